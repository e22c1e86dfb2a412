package org.bookembed.data.internal.drawing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;

/** Takes a {@link Drawing} to and from the {@code book_*} columns. */
public final class DrawingColumns {
  private static final Pattern PLACES = Pattern.compile("[\\d\\s]*");

  private DrawingColumns() {}

  /** Returns the drawing of a graph, unless its columns are missing, empty or not of our making. */
  public static Optional<Drawing> read(Network network) {
    if (BookColumns.POSITION.in(network).isEmpty() || BookColumns.PAGE.in(network).isEmpty()) {
      return Optional.empty();
    }
    Kind kind = kind(network);
    int[] position = BookColumns.POSITION.read(network, 0);
    int[] line =
        kind.lineColumn().map(column -> column.read(network, 0)).orElse(new int[position.length]);
    int[] placed = Indices.where(position.length, v -> position[v] > 0);
    boolean plausible =
        placed.length > 0
            && Arrays.stream(placed)
                .allMatch(
                    v ->
                        line[v] >= (kind.hasPages() ? 0 : 1)
                            && line[v] <= Math.max(placed.length, Problem.MAX_PAGES)
                            && position[v] <= OrderedGraph.MAX_NODES);
    return plausible
        ? Optional.of(
            new Drawing(
                network,
                kind,
                line,
                position,
                BookColumns.PAGE.read(network, Drawing.UNCOVERED),
                routes(network),
                clusters(network, kind, placed)))
        : Optional.empty();
  }

  /** The kind is told by which of the further columns have values. */
  static Kind kind(Network network) {
    BiPredicate<BookColumns, Integer> reaches =
        (column, least) ->
            column.in(network).isPresent()
                && Arrays.stream(column.read(network, Integer.MIN_VALUE))
                    .anyMatch(value -> value >= least);
    if (reaches.test(BookColumns.LAYER, 1)) {
      return Kind.LAYERS;
    }
    if (reaches.test(BookColumns.TRACK, 1)
        || (reaches.test(BookColumns.TRACK, 0)
            && reaches.test(BookColumns.PAGE, 0)
            && !reaches.test(BookColumns.PAGE, 1))) {
      return Kind.TRACKS;
    }
    return reaches.test(BookColumns.NESTINGS, 0) || EarlierReleases.hasQueues(network)
        ? Kind.QUEUES
        : Kind.BOOK;
  }

  static Clusters clusters(Network network, Kind kind, int[] nodes) {
    return BookColumns.CLUSTER
        .in(network)
        .filter(any -> kind == Kind.LAYERS)
        .map(column -> new Clusters(nodes, network.nodes.size, v -> Clusters.names(column.text(v))))
        .orElse(Clusters.NONE);
  }

  /** A text that is no route gives the place 0, which no layer has. */
  static IntFunction<int[]> routes(Network network) {
    Optional<Attribute> column = BookColumns.ROUTE.in(network);
    return edge -> {
      String text = column.map(cells -> cells.text(edge)).orElse("").strip();
      return text.isEmpty()
          ? new int[0]
          : !PLACES.matcher(text).matches()
              ? new int[] {0}
              : Arrays.stream(text.split("\\s+"))
                  .mapToInt(word -> word.length() > 9 ? 0 : Integer.parseInt(word))
                  .toArray();
    };
  }

  /** Returns the drawing's network with it in its columns, and no value of an earlier drawing. */
  public static Network write(Drawing drawing) {
    Network next = drawing.network;
    int[] edges = drawing.edges();
    for (BookColumns column : BookColumns.values()) {
      if (column == BookColumns.CLUSTER
          ? drawing.clusters.count() > 0
          : drawing.kind.columns().contains(column)) {
        int[] rows = column.onNodes ? drawing.placed : edges;
        IntFunction<@Nullable Object> cell = cells(drawing, column);
        next = column.write(next, rows, i -> cell.apply(rows[i]));
      } else if (column.in(next).isPresent()) {
        next = column.write(next, new int[0], row -> null);
      }
    }
    return next;
  }

  private static IntFunction<@Nullable Object> cells(Drawing drawing, BookColumns column) {
    switch (column) {
      case PAGE:
        return e -> drawing.page[e];
      case DELETED:
        return e -> drawing.page[e] == 0;
      case POSITION:
        return v -> drawing.position[v];
      case CROSSINGS:
      case NESTINGS:
        int[] counts = column == BookColumns.CROSSINGS ? drawing.crossings() : drawing.conflicts();
        return e -> counts[e];
      case CLUSTER:
        return drawing.clusters::path;
      case ROUTE:
        return e ->
            drawing.layers.route(e).length == 0
                ? null
                : Arrays.stream(drawing.layers.route(e))
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
      default:
        return v -> drawing.line[v];
    }
  }
}
