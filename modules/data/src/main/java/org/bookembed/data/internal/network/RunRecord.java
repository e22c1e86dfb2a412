package org.bookembed.data.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.order.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What the columns cannot say about the last run. It is kept in the notes of the graph, which
 * projects store, so their names never change.
 */
public final class RunRecord {
  private static final String VERDICT = "bookembed.verdict";
  private static final String AXIS = "bookembed.axis";
  private static final String READING = "bookembed.readAs";
  private static final String INPUTS = "bookembed.inputs";
  private static final String WEIGHTED = "bookembed.weighted";
  private static final String FINGERPRINT = "bookembed.fingerprint";

  public final String verdict;
  public final String axisColumn;
  public final Reading reading;
  private final Network network;

  private RunRecord(Network network) {
    this.network = network;
    verdict = network.note(VERDICT);
    axisColumn = network.note(AXIS);
    reading =
        Arrays.stream(Reading.values())
            .filter(r -> r.id().equals(network.note(READING)))
            .findFirst()
            .orElse(Reading.AUTO);
  }

  public static Optional<RunRecord> in(Network network) {
    return Optional.of(new RunRecord(network)).filter(record -> !record.verdict.isEmpty());
  }

  /** Returns whether the graph is as the run left it, so that the verdict holds. */
  public boolean fits() {
    return network.note(FINGERPRINT).equals(Long.toString(fingerprint(network)));
  }

  /** Returns the network with the words of a run, and with what its axis shows. */
  public static Network describe(
      Network network, String verdict, String axisColumn, Reading reading) {
    return network.withNotes(Map.of(VERDICT, verdict, AXIS, axisColumn, READING, reading.id()));
  }

  /**
   * Returns the network with the fingerprint of its result, and of the node columns that were read.
   */
  public static Network seal(Network network, List<String> inputs, boolean weighted) {
    Network named =
        network.withNotes(Map.of(INPUTS, String.join("\n", inputs), WEIGHTED, weighted));
    return named.withNotes(Map.of(FINGERPRINT, Long.toString(fingerprint(named))));
  }

  /** Sums up the elements, the values that the run read and those that it wrote, in any order. */
  public static long fingerprint(Network network) {
    List<Attribute> nodeColumns =
        Stream.concat(
                network.note(INPUTS).lines().map(network.nodes::lookUp),
                Stream.of(BookColumns.POSITION.in(network), BookColumns.TRACK.in(network)))
            .flatMap(Optional::stream)
            .collect(Collectors.toList());
    List<Attribute> edgeColumns = new ArrayList<>();
    BookColumns.PAGE.in(network).ifPresent(edgeColumns::add);
    if (Boolean.TRUE.equals(network.notes.get(WEIGHTED))) {
      network.edges.byId("weight").ifPresent(edgeColumns::add);
    }
    Rows nodes = network.nodes;
    long sum = 0;
    for (int v = 0; v < nodes.size; v++) {
      sum += hash(mix(0, nodes.id(v)), v, nodeColumns);
    }
    for (int e = 0; e < network.edges.size; e++) {
      sum +=
          hash(
              mix(mix(1, nodes.id(network.source(e))), nodes.id(network.target(e))),
              e,
              edgeColumns);
    }
    return sum;
  }

  private static long hash(long start, int row, List<Attribute> columns) {
    long hash = start;
    for (Attribute column : columns) {
      hash = mix(hash, column.cell(row));
    }
    return hash;
  }

  private static long mix(long hash, @Nullable Object value) {
    long mixed = (hash + (31 + Objects.hashCode(value))) * 0x9e3779b97f4a7c15L;
    return mixed ^ (mixed >>> 29);
  }
}
