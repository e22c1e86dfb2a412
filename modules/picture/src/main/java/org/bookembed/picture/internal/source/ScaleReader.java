package org.bookembed.picture.internal.source;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Loci;
import org.bookembed.data.internal.formats.Molecule;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.model.Misplacement;
import org.bookembed.picture.internal.model.Scale;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.jspecify.annotations.Nullable;

/** Reads the values of the order column along a spine, in which a node that is gone is -1. */
final class ScaleReader {

  private ScaleReader() {}

  /** Returns the column that the run recorded for the axis. */
  static Optional<Attribute> column(Network network) {
    return RunRecord.axis(network).flatMap(network::nodeColumn);
  }

  /**
   * Returns the positions after which a strand, an item of the file or a chromosome ends, if each
   * lies in one piece.
   */
  static BitSet breaks(Network network, int[] spine) {
    List<Attribute> columns =
        Stream.of(Molecule.STRAND, Item.COLUMN, Loci.CHROMOSOME)
            .flatMap(id -> network.nodes.byId(id).stream())
            .collect(Collectors.toList());
    BitSet breaks = new BitSet();
    Set<List<String>> seen = new HashSet<>();
    List<String> last = List.of();
    for (int i = 0; i < spine.length && !columns.isEmpty(); i++) {
      int node = spine[i];
      List<String> piece =
          node < 0
              ? last
              : columns.stream().map(column -> column.text(node)).collect(Collectors.toList());
      if (!piece.equals(last) && !seen.add(piece)) {
        return new BitSet();
      }
      breaks.set(i, !piece.equals(last) && !last.isEmpty());
      last = piece;
    }
    return breaks;
  }

  /**
   * Returns the coordinates of loci in the order of their ids, if they all lie on one chromosome.
   */
  static Optional<Scale> within(Network network, int[] spine) {
    return network
        .nodes
        .byId(Loci.CHROMOSOME)
        .filter(
            column ->
                isGenome(network)
                    && Arrays.stream(spine)
                            .filter(v -> v >= 0)
                            .mapToObj(column::text)
                            .distinct()
                            .count()
                        == 1)
        .flatMap(any -> of(network, spine, Loci.START, Reading.AUTO))
        .map(
            scale -> {
              scale.areLoci = true;
              return scale;
            });
  }

  private static boolean isGenome(Network network) {
    return network.nodes.byId(Loci.CHROMOSOME).isPresent()
        && network.nodes.byId(Loci.START).isPresent()
        && RunRecord.axis(network).orElse("id").equalsIgnoreCase("id");
  }

  /** Takes the column that the run recorded or, in a file without that, one that fits the order. */
  static Optional<Scale> of(Network network, int[] spine) {
    if (isGenome(network)) {
      return within(network, spine).or(() -> of(network, spine, Loci.CHROMOSOME, Reading.TEXT));
    }
    Optional<String> named = RunRecord.axis(network);
    IntPredicate pinned = PinColumn.filled(network.nodes);
    int[] free = Arrays.stream(spine).filter(v -> v < 0 || !pinned.test(v)).toArray();
    if (named.filter(String::isEmpty).isPresent()
        && FigureSpec.of(network).has(FigureOption.BUNDLE)) {
      return of(network, spine, "id", Reading.TEXT);
    }
    if (named.isPresent()) {
      return of(network, spine, named.get(), RunRecord.reading(network));
    }
    return network.nodes.offered().stream()
        .filter(column -> !BookColumns.has(column.id) && !column.id.equals("label"))
        .sorted(Comparator.comparing(column -> column.isProperty))
        .map(column -> column.id)
        .filter(id -> isSorted(NodeColumn.named(network, id).values(free)))
        .findFirst()
        .flatMap(id -> of(network, spine, id, Reading.AUTO));
  }

  private static Optional<Scale> of(Network network, int[] spine, String name, Reading reading) {
    boolean time = name.equalsIgnoreCase(NodeColumn.TIME) && network.isDynamic();
    Optional<Attribute> column = network.nodeColumn(name);
    if (name.isEmpty() || (!time && column.isEmpty())) {
      return Optional.empty();
    }
    List<@Nullable Object> values = NodeColumn.named(network, name).values(spine);
    Ranking ranking = new Ranking(values, reading);
    boolean moments = time && !network.timeFormat().equals("double");
    double[] number =
        IntStream.range(0, values.size())
            .mapToDouble(i -> ranking.number(i) / (moments ? 1000 : 1))
            .toArray();
    String[] text = new String[number.length];
    Arrays.setAll(
        text,
        i ->
            moments && Double.isFinite(number[i])
                ? Instant.ofEpochSecond((long) number[i]).toString().replace("T00:00:00Z", "")
                : text(values.get(i)));
    // Names in the order of the alphabet need no axis, as the labels say it all. But
    // ribbons need groups, and then each node is one.
    boolean names =
        !FigureSpec.of(network).has(FigureOption.BUNDLE)
            && column.filter(found -> found.isProperty).isPresent()
            && Arrays.stream(number).allMatch(Double::isNaN);
    return names
        ? Optional.empty()
        : Optional.of(
            new Scale(
                column.map(found -> found.title).orElse("time"),
                text,
                number,
                moments || ranking.isDates(),
                Optional.of(order(network, spine, ranking))));
  }

  private static Misplacement order(Network network, int[] spine, Ranking ranking) {
    IntPredicate filled = PinColumn.filled(network.nodes);
    BitSet pinned = new BitSet();
    IntStream.range(0, spine.length)
        .filter(i -> spine[i] >= 0 && filled.test(spine[i]))
        .forEach(pinned::set);
    return new Misplacement(
        Indices.map(spine.length, i -> ranking.rank[i] == ranking.emptyRank ? -1 : ranking.rank[i]),
        ranking.readRanks,
        pinned,
        RunRecord.in(network).filter(RunRecord::movedGroups).isPresent());
  }

  private static String text(@Nullable Object value) {
    return Rows.canonical(Words.value(value));
  }

  private static boolean isSorted(List<@Nullable Object> values) {
    Ranking ranking = new Ranking(values, Reading.AUTO);
    int[] rank = Arrays.stream(ranking.rank).filter(r -> r < ranking.readRanks).toArray();
    return 2 * rank.length > values.size()
        && IntStream.range(1, rank.length)
                .map(i -> Integer.compare(rank[i], rank[i - 1]))
                .filter(way -> way != 0)
                .distinct()
                .count()
            == 1;
  }
}
