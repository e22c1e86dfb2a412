package org.bookembed.data.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.Reading;

/**
 * What the columns cannot say about the last run. It is kept in the notes of the graph, which
 * projects store, so their names never change.
 */
public final class RunRecord {
  private static final String VERDICT = "bookembed.verdict";
  private static final String CLAIM = "bookembed.claim";
  private static final String AXIS = "bookembed.axis";
  private static final String READING = "bookembed.readAs";
  private static final String INPUTS = "bookembed.inputs";
  private static final String WEIGHTED = "bookembed.weighted";
  private static final String FINGERPRINT = "bookembed.fingerprint";
  private static final String PAGE_BY = "bookembed.pageBy";
  private static final String PAGE_NAMES = "bookembed.pageNames";
  private static final String PINNED = "bookembed.pinned";
  private static final String SETTINGS = "bookembed.settings";

  /** What the run has proven, as text. */
  public final String claim;

  /** What releases up to 1.3.0 kept instead. */
  public final String sentences;

  /** The values that the first pages stand for, if there was a page per value. */
  public final List<String> pageNames;

  /** The run's settings as text; empty before release 1.2.0. */
  public final String settings;

  private final Network network;

  private RunRecord(Network network) {
    this.network = network;
    claim = network.note(CLAIM);
    sentences = network.note(VERDICT);

    pageNames = network.note(PAGE_NAMES).lines().collect(Collectors.toList());
    settings = network.note(SETTINGS);
  }

  public static Optional<RunRecord> in(Network network) {
    return Optional.of(new RunRecord(network))
        .filter(record -> !(record.claim + record.sentences + record.settings).isEmpty());
  }

  /**
   * Returns the name of the column that the axis shows, if a run or the user has said which, or
   * that there is none.
   */
  public static Optional<String> axis(Network network) {
    return Optional.ofNullable(network.notes.get(AXIS)).map(Object::toString);
  }

  /** Returns how that column is read. */
  public static Reading reading(Network network) {
    return Arrays.stream(Reading.values())
        .filter(r -> r.id().equals(network.note(READING)))
        .findFirst()
        .orElse(Reading.AUTO);
  }

  /** Returns the network with another column for its axis. */
  public static Network withAxis(Network network, String column, Reading reading) {
    return network.withNotes(Map.of(AXIS, column, READING, reading.id()));
  }

  /** Returns whether the graph is as the run left it, so that the verdict holds. */
  public boolean fits() {
    return network.note(FINGERPRINT).equals(Long.toString(fingerprint(network)));
  }

  /** Returns the network with the claim and the settings of a run, and the names of its pages. */
  public static Network describe(
      Network network, String claim, String settings, List<String> pageNames) {
    return network.withNotes(
        Map.of(
            SETTINGS,
            settings,
            CLAIM,
            claim,
            VERDICT,
            "",
            PAGE_NAMES,
            pageNames.stream()
                .map(name -> Words.shorten(name, Integer.MAX_VALUE))
                .collect(Collectors.joining("\n"))));
  }

  /**
   * Returns the network with the fingerprint of its result, and of what was read: these node
   * columns, and perhaps the weights, the pins and a column for the pages.
   */
  public static Network seal(
      Network network, List<String> inputs, boolean weighted, boolean pinned, String pageBy) {
    Network named =
        network.withNotes(
            Map.of(
                INPUTS,
                String.join("\n", inputs),
                WEIGHTED,
                weighted,
                PINNED,
                pinned,
                PAGE_BY,
                pageBy));
    return named.withNotes(Map.of(FINGERPRINT, Long.toString(fingerprint(named))));
  }

  /** Sums up the elements, the values that the run read and those that it wrote, in any order. */
  public static long fingerprint(Network network) {
    List<Attribute> nodeColumns =
        Stream.concat(
                network.note(INPUTS).lines().map(network::nodeColumn),
                Stream.of(
                    BookColumns.POSITION.in(network),
                    BookColumns.TRACK.in(network),
                    BookColumns.LAYER.in(network),
                    BookColumns.CLUSTER.in(network)))
            .flatMap(Optional::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    List<Attribute> edgeColumns = new ArrayList<>();
    BookColumns.PAGE.in(network).ifPresent(edgeColumns::add);
    BookColumns.ROUTE.in(network).ifPresent(edgeColumns::add);
    if (Boolean.TRUE.equals(network.notes.get(WEIGHTED))) {
      network.edges.byId("weight").ifPresent(edgeColumns::add);
    }
    if (!network.note(PAGE_BY).isEmpty()) {
      network.edgeColumn(network.note(PAGE_BY)).ifPresent(edgeColumns::add);
    }
    // A column of pins without a value is as good as none.
    if (Boolean.TRUE.equals(network.notes.get(PINNED))) {
      filledPins(network.nodes).ifPresent(nodeColumns::add);
      filledPins(network.edges).ifPresent(edgeColumns::add);
      network
          .nodes
          .lookUp(PinColumn.OF_LAYERS)
          .filter(any -> Arrays.stream(PinColumn.layers(network)).anyMatch(layer -> layer > 0))
          .ifPresent(nodeColumns::add);
    }
    Rows nodes = network.nodes;
    int[] ids = Indices.map(nodes.size, v -> nodes.id(v).hashCode());
    long sum = 0;
    for (int v = 0; v < nodes.size; v++) {
      sum += hash(mix(0, ids[v]), v, nodeColumns);
    }
    for (int e = 0; e < network.edges.size; e++) {
      sum += hash(mix(mix(1, ids[network.source(e)]), ids[network.target(e)]), e, edgeColumns);
    }
    return sum;
  }

  private static Optional<Attribute> filledPins(Rows rows) {
    return rows.lookUp(PinColumn.ID)
        .filter(column -> IntStream.range(0, rows.size).anyMatch(PinColumn.filled(rows)));
  }

  private static long hash(long start, int row, List<Attribute> columns) {
    long hash = start;
    for (Attribute column : columns) {
      hash = mix(hash, Objects.hashCode(column.cell(row)));
    }
    return hash;
  }

  private static long mix(long hash, int value) {
    long mixed = (hash + (31 + value)) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }

  /** Returns whether the run was free to reorder the groups of equal values. */
  public boolean movedGroups() {
    return "groups".equalsIgnoreCase(Words.pairs(settings).get("bookembed.move"));
  }
}
