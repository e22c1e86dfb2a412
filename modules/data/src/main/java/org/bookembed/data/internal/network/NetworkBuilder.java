package org.bookembed.data.internal.network;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Network} straight from a file's dataset, with the columns and defaults that Gephi
 * would give it.
 */
public final class NetworkBuilder {
  /** The size that Gephi's importers give to a node. */
  public static final float NODE_SIZE = 10;

  private static final int BLACK = 0xff000000;

  private NetworkBuilder() {}

  /**
   * Returns whether a finished dataset has only plain values. Times and lists are spelt by Gephi's
   * graph store, so they go through that.
   */
  public static boolean isPlain(Dataset dataset) {
    return !dataset.times.stamped
        && Stream.of(dataset.nodes, dataset.edges)
            .flatMap(
                rows ->
                    Stream.concat(rows.fields().stream(), Stream.of(rows.existence, rows.weights)))
            .noneMatch(field -> field.timed || (field.type != null && field.type.isArray()));
  }

  /**
   * Returns the id that a field's column gets beside those that are taken, which are in lower case.
   */
  public static String columnId(Field field, Predicate<String> taken) {
    String wanted =
        (BookColumns.has(field.title) ? field.title : field.id.isBlank() ? "column" : field.id)
            .toLowerCase(Locale.ROOT);
    String id = wanted;
    for (int copy = 2; taken.test(id); copy++) {
      id = wanted + " " + copy;
    }
    return id;
  }

  /** Takes a finished dataset that {@link #isPlain}. */
  public static Network of(Dataset dataset) {
    Elements nodes = dataset.nodes;
    Elements edges = dataset.edges;
    int[] order = dataset.nodeOrder();
    int[] number = Indices.numbering(order, order.length);
    Network.Frame frame = new Network.Frame();
    frame.source = Indices.map(edges.size(), e -> number[dataset.source(e)]);
    frame.target = Indices.map(edges.size(), e -> number[dataset.target(e)]);
    frame.kinds = new Object[edges.size()];
    frame.sizes = new float[order.length];
    float[] places = new float[3 * order.length];
    for (int e = 0; e < edges.size(); e++) {
      frame.directed.set(e, dataset.isDirected(e));
      frame.kinds[e] = "".equals(edges.kinds.text(e)) ? null : edges.kinds.text(e);
    }
    Elements.Viz none = new Elements.Viz();
    for (int v = 0; v < order.length; v++) {
      Elements.Viz viz = nodes.givenViz(order[v]).orElse(none);
      frame.sizes[v] = Float.isNaN(viz.size) ? NODE_SIZE : viz.size;
      places[3 * v] = Float.isNaN(viz.x) ? 0 : viz.x;
      places[3 * v + 1] = Float.isNaN(viz.y) ? 0 : viz.y;
      places[3 * v + 2] = Float.isNaN(viz.z) ? 0 : viz.z;
    }
    Weights weights = dataset.weights();
    Double one = 1.0;
    int[] all = Indices.map(edges.size(), e -> e);
    Attribute weight =
        column(
            "weight",
            "Weight",
            Double.class,
            all,
            e ->
                weights.field.text(e) == null
                    ? one
                    : Double.valueOf(weights.value(weights.field.text(e))));
    return new Network(
        frame,
        rows(
            nodes,
            order,
            row -> Objects.requireNonNullElse(nodes.labels.text(row), nodes.id(row)),
            List.of(),
            BLACK),
        rows(edges, all, edges.labels::text, List.of(weight), 0),
        places,
        dataset.meta.containsKey(Network.FROM_YED) ? Map.of(Network.FROM_YED, true) : Map.of());
  }

  private static Attribute column(
      String id, String title, Class<?> type, int[] order, IntFunction<@Nullable Object> value) {
    return new Attribute(id, title, type, Attribute.Timing.NONE, true, null, cells(order, value));
  }

  private static @Nullable Object[] cells(int[] order, IntFunction<@Nullable Object> value) {
    @Nullable Object[] cells = new Object[order.length];
    Arrays.setAll(cells, i -> value.apply(order[i]));
    return cells;
  }

  private static Rows rows(
      Elements given,
      int[] order,
      IntFunction<@Nullable Object> label,
      List<Attribute> more,
      int plainColor) {
    List<Attribute> columns =
        new ArrayList<>(
            List.of(
                column("id", "Id", String.class, order, given::id),
                column("label", "Label", String.class, order, label),
                new Attribute(
                    "timeset",
                    "Timestamp",
                    String.class,
                    Attribute.Timing.SET_OF_TIMES,
                    true,
                    null,
                    new Object[order.length])));
    columns.addAll(more);
    Set<String> ids =
        columns.stream().map(column -> column.id).collect(Collectors.toCollection(HashSet::new));
    for (Field field : given.fields()) {
      String id = columnId(field, ids::contains);
      Object initial = field.typed(field.initial);
      ids.add(id);
      columns.add(
          new Attribute(
              id,
              field.title.isEmpty() ? id : field.title,
              Objects.requireNonNull(field.type),
              Attribute.Timing.NONE,
              false,
              initial,
              cells(
                  order,
                  row -> {
                    Object value = field.value(row);
                    return value == null ? initial : value;
                  })));
    }
    BitSet visible = new BitSet();
    visible.set(0, order.length);
    return new Rows(
        columns,
        Indices.map(
            order.length,
            i ->
                given
                    .givenViz(order[i])
                    .map(viz -> viz.color)
                    .map(Color::getRGB)
                    .orElse(plainColor)),
        visible);
  }
}
