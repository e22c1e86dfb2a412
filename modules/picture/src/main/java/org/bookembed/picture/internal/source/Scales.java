package org.bookembed.picture.internal.source;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.order.Ranking;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.picture.internal.draw.Scale;
import org.jspecify.annotations.Nullable;

/** Reads the values of the order column along a spine, in which a node that is gone is -1. */
final class Scales {
  private Scales() {}

  /** Takes the column that the run recorded or, in a file without that, one that fits the order. */
  static Optional<Scale> of(Network network, int[] spine) {
    Optional<String> named = RunRecord.axis(network);
    if (named.isPresent()) {
      return of(network, spine, named.get(), RunRecord.reading(network));
    }
    return network.nodes.offered().stream()
        .filter(column -> !BookColumns.has(column.id) && !column.id.equals("label"))
        .sorted(Comparator.comparing(column -> column.isProperty))
        .map(column -> column.id)
        .filter(id -> isSorted(NodeColumn.named(network, id).values(spine)))
        .findFirst()
        .flatMap(id -> of(network, spine, id, Reading.AUTO));
  }

  private static Optional<Scale> of(Network network, int[] spine, String name, Reading reading) {
    boolean time = name.equalsIgnoreCase(NodeColumn.TIME) && network.isDynamic();
    Optional<Attribute> column = network.nodes.lookUp(name);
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
    // Names in the order of the alphabet need no axis, as the labels say it all.
    boolean names =
        column.filter(found -> found.isProperty).isPresent()
            && Arrays.stream(number).allMatch(Double::isNaN);
    return names
        ? Optional.empty()
        : Optional.of(
            new Scale(
                column.map(found -> found.title).orElse("time"),
                text,
                number,
                moments || ranking.isDates()));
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
