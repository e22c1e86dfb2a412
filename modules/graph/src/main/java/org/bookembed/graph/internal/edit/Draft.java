package org.bookembed.graph.internal.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.graph.internal.question.WholeLine;
import org.bookembed.solver.Rules;
import org.jspecify.annotations.Nullable;

/**
 * A book while an {@link Edit} changes it: its pins, and the drawing that the search will start
 * from.
 */
final class Draft {
  private final Drawing book;
  private final Network network;
  private final Map<Integer, Integer> nodePins = new HashMap<>();
  private final Map<Integer, Integer> edgePins = new HashMap<>();
  private final Map<Integer, Integer> layerPins = new HashMap<>();
  private final IntPredicate wasPinned;
  private final IntPredicate edgeWasPinned;
  private final int[] page;
  private int[] position;
  private @Nullable WholeLine wholeLine;

  Draft(Drawing book) {
    this.book = book;
    network = book.network;
    position = book.position;
    page = book.page.clone();
    wasPinned = PinColumn.filled(network.nodes);
    edgeWasPinned = PinColumn.filled(network.edges);
  }

  int[] nodes(List<Object> ids) {
    return rows(network.nodes, ids, v -> position[v] > 0);
  }

  int[] edges(List<Object> ids) {
    return rows(
        network.edges,
        ids,
        e -> position[network.source(e)] > 0 && position[network.target(e)] > 0);
  }

  private static int[] rows(Rows rows, List<Object> ids, IntPredicate inBook) {
    Set<Object> wanted = new HashSet<>(ids);
    int[] found =
        Indices.where(rows.size, row -> wanted.contains(rows.id(row)) && inBook.test(row));
    if (found.length < wanted.size()) {
      throw new InputException("What was selected is no longer in the book.");
    }
    return found;
  }

  private IntStream line(int node) {
    return Arrays.stream(book.placed).filter(v -> book.line[v] == book.line[node]);
  }

  /** Returns the edges that share the track of a free node. */
  private IntStream fan(int node) {
    return IntStream.range(0, book.line[node] == 0 || !book.kind.hasPages() ? 0 : page.length)
        .filter(e -> page[e] > 0 && (network.source(e) == node || network.target(e) == node));
  }

  void move(int node, int wanted) {
    position =
        LineShift.moved(
            book.line, position, v -> nodePins.containsKey(v) || wasPinned.test(v), node, wanted);
  }

  /**
   * Pins a node to another layer, where it starts at a position. The pins of places in the two
   * layers go, as their places are no longer the same.
   */
  void moveToLayer(int node, int layer, int wanted) {
    int from = book.line[node];
    int[] old = position;
    position =
        Indices.map(
            old.length,
            v ->
                v == node
                    ? wanted
                    : old[v]
                        + (book.line[v] == layer && old[v] >= wanted
                            ? 1
                            : book.line[v] == from && old[v] > old[node] ? -1 : 0));
    layerPins.put(node, layer);
    nodePins.put(node, PinColumn.NONE);
    Arrays.stream(book.placed)
        .filter(v -> wasPinned.test(v) && (book.line[v] == from || book.line[v] == layer))
        .forEach(v -> nodePins.put(v, PinColumn.NONE));
  }

  void pinHere(int node) {
    if (wholeLine == null) {
      wholeLine =
          new WholeLine(
              network.with(network.nodes.showing(v -> position[v] > 0), network.edges),
              new LastRun(book).settings);
    }
    pin(
        node,
        wholeLine.pin(node, (int) line(node).filter(v -> position[v] <= position[node]).count()));
  }

  /** Returns the rows of the nodes, or the edges, whose pins have changed. */
  int[] edited(boolean ofNodes) {
    return (ofNodes ? nodePins : edgePins)
        .keySet().stream().mapToInt(row -> row).sorted().toArray();
  }

  /**
   * A place on a track means little unless the node stays on that track, for which one of its edges
   * is pinned too.
   */
  private void pin(int node, int place) {
    nodePins.put(node, place);
    if (book.line[node] > 0 && book.lineLengths().length > 2) {
      fan(node).limit(1).forEach(e -> edgePins.put(e, page[e]));
    }
  }

  void pinAtEnd(int[] nodes, boolean first) {
    Map<Integer, Integer> taken = new HashMap<>();
    int way = first ? 1 : -1;
    int[] before = position;
    for (int i : Indices.sorted(nodes.length, k -> way * before[nodes[k]])) {
      move(nodes[i], first ? 0 : Integer.MAX_VALUE);
      pin(nodes[i], way * taken.merge(book.line[nodes[i]], 1, Integer::sum));
    }
  }

  /** On tracks the free node goes along, and with it the pins of its other edges. */
  void pinEdge(int edge, int pin) {
    if (!book.kind.hasPages()) {
      throw new InputException("Layers have no pages, and leave no edge out.");
    }
    if (pin > 0) {
      IntStream.of(network.source(edge), network.target(edge))
          .flatMap(this::fan)
          .filter(edgeWasPinned)
          .forEach(e -> edgePins.put(e, pin));
    }
    edgePins.put(edge, pin);
    page[edge] = pin == Rules.KEPT ? Math.max(0, page[edge]) : pin;
  }

  void unpin(int[] nodes, int[] edges) {
    Arrays.stream(nodes).forEach(v -> nodePins.put(v, PinColumn.NONE));
    Arrays.stream(nodes).forEach(v -> layerPins.put(v, PinColumn.NONE));
    IntStream.concat(
            Arrays.stream(edges), Arrays.stream(nodes).filter(wasPinned).flatMap(this::fan))
        .forEach(e -> edgePins.put(e, PinColumn.NONE));
  }

  void unpinAll() {
    unpin(new int[0], Indices.where(page.length, edgeWasPinned));
    IntStream.range(0, position.length).forEach(v -> layerPins.put(v, PinColumn.NONE));
    IntStream.range(0, position.length)
        .filter(wasPinned)
        .forEach(v -> nodePins.put(v, PinColumn.NONE));
  }

  /** Returns the changed network. What is visible in it is the book, whatever the filter shows. */
  Network network() {
    int[] edges =
        Arrays.stream(book.placedEdges(network.edges.all())).filter(e -> page[e] >= 0).toArray();
    int[] number = Indices.numbering(edges, page.length);
    Network next =
        network.with(
            PinColumn.with(
                    PinColumn.with(network.nodes, PinColumn.OF_LAYERS, layerPins),
                    PinColumn.ID,
                    nodePins)
                .showing(v -> position[v] > 0),
            PinColumn.with(network.edges, PinColumn.ID, edgePins).showing(e -> number[e] >= 0));
    return BookColumns.PAGE.write(
        BookColumns.POSITION.write(next, book.placed, i -> position[book.placed[i]]),
        edges,
        i -> page[edges[i]]);
  }
}
