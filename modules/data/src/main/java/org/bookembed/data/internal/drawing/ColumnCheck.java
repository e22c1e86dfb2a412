package org.bookembed.data.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Recounts the book that the columns of a network hold, whoever made it, and names what in them
 * does not agree.
 */
public final class ColumnCheck {
  private static final int EMPTY = Integer.MIN_VALUE;

  /** Its positions count from 1 without gaps. */
  public final Drawing drawing;

  public final List<String> warnings = new ArrayList<>();
  private final Network network;
  private final Kind kind;
  private final int[] position;
  private final int[] track;
  private final int[] page;

  /** Throws {@link InputException} if there is no book, or its columns contradict each other. */
  public ColumnCheck(Network network) {
    this.network = network;
    Arrays.stream(BookColumns.values()).forEach(column -> column.checkNumbers(network));
    position = BookColumns.POSITION.read(network, EMPTY);
    kind = DrawingColumns.kind(network);
    track =
        kind.lineColumn()
            .map(column -> column.read(network, EMPTY))
            .orElse(new int[position.length]);
    page = BookColumns.PAGE.read(network, EMPTY);
    int[] nodes = Indices.where(position.length, v -> position[v] != EMPTY);
    if (nodes.length == 0) {
      throw new InputException(
          "There is no book to draw: no node has a book_position. Solve the graph first, or give"
              + " that column.");
    }
    int first = kind.hasPages() ? 0 : 1;
    refuseNodes(
        nodes,
        v -> track[v] < first || track[v] > Problem.MAX_PAGES,
        "book_"
            + kind.noun
            + " is empty or not from "
            + first
            + " to "
            + Words.number(Problem.MAX_PAGES));
    Arrays.setAll(track, v -> position[v] != EMPTY ? track[v] : 0);
    number(nodes);
    if (nodes.length < position.length) {
      warnings.add(
          "Not drawn, for lack of a book_position: "
              + Words.count(position.length - nodes.length, "node")
              + ".");
    }
    int[] edges = settlePages();
    IntFunction<int[]> routes = DrawingColumns.routes(network);
    drawing =
        new Drawing(
            network,
            kind,
            track,
            Indices.map(position.length, v -> Math.max(0, position[v])),
            Indices.map(page.length, e -> Math.max(Drawing.UNCOVERED, page[e])),
            routes,
            DrawingColumns.clusters(network, kind, nodes));
    refuseEdges(
        e -> page[e] != EMPTY && drawing.layers.unrouted.get(e),
        "book_route does not give a free place in each layer that these edges pass");
    int[] crossed = drawing.crossings();
    int[] claimed = BookColumns.CROSSINGS.read(network, EMPTY);
    int[] wrong =
        Arrays.stream(edges).filter(e -> claimed[e] != EMPTY && claimed[e] != crossed[e]).toArray();
    if (wrong.length > 0) {
      warnings.add(
          "book_crossings does not agree with the drawing, and was counted anew: "
              + names(wrong, network::describe)
              + ".");
    }
  }

  private static String names(int[] rows, IntFunction<String> name) {
    return Arrays.stream(rows).limit(4).mapToObj(name).collect(Collectors.joining(", "))
        + (rows.length > 4 ? " and " + Words.number(rows.length - 4) + " more" : "");
  }

  private static void refuse(int[] rows, IntFunction<String> name, String fault) {
    if (rows.length > 0) {
      throw new InputException(
          "The columns do not describe a book. " + fault + ": " + names(rows, name) + ".");
    }
  }

  private void refuseNodes(int[] nodes, IntPredicate test, String fault) {
    refuse(
        Arrays.stream(nodes).filter(test).toArray(),
        v -> Words.quote(network.nodes.name(v)),
        fault);
  }

  private void refuseEdges(IntPredicate test, String fault) {
    refuse(Indices.where(page.length, test), network::describe, fault);
  }

  /** Any numbers that put each line in order will do. */
  private void number(int[] nodes) {
    Map<List<Integer>, Long> uses =
        Arrays.stream(nodes)
            .mapToObj(v -> List.of(track[v], position[v]))
            .collect(Collectors.groupingBy(place -> place, Collectors.counting()));
    refuseNodes(
        nodes,
        v -> uses.getOrDefault(List.of(track[v], position[v]), 0L) > 1,
        "These nodes share a book_position");
    int[] length = new int[Arrays.stream(track).max().orElse(0) + 1];
    int[] given = position.clone();
    for (int i : Indices.sorted(nodes.length, k -> given[nodes[k]])) {
      position[nodes[i]] = ++length[track[nodes[i]]];
    }
    if (!Arrays.equals(given, position)) {
      warnings.add(
          "book_position did not count from 1 without gaps, and was numbered anew in its order.");
    }
  }

  /** Returns the edges that have a page, or are deleted. */
  private int[] settlePages() {
    IntPredicate placed =
        e -> position[network.source(e)] != EMPTY && position[network.target(e)] != EMPTY;
    Optional<Attribute> flags = BookColumns.DELETED.in(network);
    IntFunction<@Nullable Object> deleted = e -> flags.isEmpty() ? null : flags.get().cell(e);
    IntUnaryOperator own =
        e ->
            (track[network.source(e)] == 0) == (track[network.target(e)] == 0)
                ? 0
                : track[network.source(e)] + track[network.target(e)];
    refuseEdges(
        e -> page[e] != EMPTY && (page[e] < 0 || page[e] > Problem.MAX_PAGES),
        "book_page is not from 0 to " + Words.number(Problem.MAX_PAGES));
    refuseEdges(
        e -> page[e] != EMPTY && Boolean.valueOf(page[e] != 0).equals(deleted.apply(e)),
        "book_page and book_deleted disagree");
    refuseEdges(
        e -> page[e] > 0 && !placed.test(e),
        "These edges have a book_page, but an end without a book_position");
    refuseEdges(
        e -> kind == Kind.TRACKS && page[e] > 0 && page[e] != own.applyAsInt(e),
        "book_page is not the book_track of the edge's free end");
    boolean none = BookColumns.PAGE.in(network).isEmpty();
    Arrays.setAll(
        page,
        e ->
            !placed.test(e)
                ? EMPTY
                : Boolean.TRUE.equals(deleted.apply(e))
                    ? 0
                    : !none ? page[e] : kind == Kind.TRACKS ? own.applyAsInt(e) : 1);
    int[] lacking = Indices.where(page.length, e -> placed.test(e) && page[e] == EMPTY);
    refuseEdges(
        e -> !kind.hasPages() && page[e] != EMPTY && page[e] != 1,
        "In layers every edge has the book_page 1, but for");
    if (none && kind.isOnOneLine() && page.length > 0) {
      warnings.add("There is no column book_page, so all edges lie on page 1.");
    } else if (lacking.length > 0) {
      warnings.add(
          "Drawn in grey and not counted, for lack of a book_page: "
              + names(lacking, network::describe)
              + ".");
    }
    return Indices.where(page.length, e -> page[e] != EMPTY);
  }
}
