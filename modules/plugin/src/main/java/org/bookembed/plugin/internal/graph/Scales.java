package org.bookembed.plugin.internal.graph;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.plugin.internal.order.Ranking;
import org.bookembed.plugin.internal.order.Reading;
import org.bookembed.plugin.internal.picture.Scale;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeFormat;
import org.jspecify.annotations.Nullable;

/** Reads the values of the order column along a spine, in which a node that is gone is null. */
final class Scales {
  private Scales() {}

  /** Takes the column that the run recorded or, in a file without that, one that fits the order. */
  static Optional<Scale> stored(GraphModel model, List<@Nullable Node> spine) {
    Optional<RunRecord> record = RunRecord.in(model);
    if (record.isPresent()) {
      return of(model, spine, record.get().axisColumn, record.get().reading);
    }
    return NodeColumn.offered(model).stream()
        .filter(
            column ->
                BookColumns.typeOf(column.getId()).isEmpty() && !column.getId().equals("label"))
        .sorted(Comparator.comparing(Column::isProperty))
        .map(Column::getId)
        .filter(id -> isSorted(values(model, spine, NodeColumn.named(model, id))))
        .findFirst()
        .flatMap(id -> of(model, spine, id, Reading.AUTO));
  }

  static Optional<Scale> of(
      GraphModel model, List<@Nullable Node> spine, String name, Reading reading) {
    boolean time = name.equalsIgnoreCase(NodeColumn.TIME) && model.isDynamic();
    Optional<Column> column = NodeColumn.lookUp(model, name);
    if (name.isEmpty() || (!time && column.isEmpty())) {
      return Optional.empty();
    }
    List<@Nullable Object> values = values(model, spine, NodeColumn.named(model, name));
    Ranking ranking = new Ranking(values, reading);
    boolean moments = time && model.getTimeFormat() != TimeFormat.DOUBLE;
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
        column.filter(Column::isProperty).isPresent()
            && Arrays.stream(number).allMatch(Double::isNaN);
    return names
        ? Optional.empty()
        : Optional.of(
            new Scale(
                column.map(NodeColumn::title).orElse("time"),
                text,
                number,
                moments || ranking.isDates()));
  }

  private static String text(@Nullable Object value) {
    String text = NodeColumn.canonical(Objects.toString(value, ""));
    return value instanceof Number ? text.replaceFirst("\\.0$|^-?Infinity$|^NaN$", "") : text;
  }

  private static List<@Nullable Object> values(
      GraphModel model, List<@Nullable Node> spine, NodeColumn column) {
    Graph graph = model.getGraphVisible();
    return spine.stream()
        .map(node -> node == null ? null : column.value(node, graph))
        .collect(Collectors.toList());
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
