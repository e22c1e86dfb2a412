package org.bookembed.graph.internal.edit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.solver.Rules;

/**
 * One thing that the user does by hand. It sets pins, and changes the book's columns to where the
 * search then starts. Elements are named by their ids, which outlast their rows.
 */
public final class Edit {
  /** Such as "Leave out 2 edges". */
  public final String name;

  private final Consumer<Draft> steps;

  private Edit(String name, Consumer<Draft> steps) {
    this.name = name;
    this.steps = steps;
  }

  /**
   * Returns the book as the edit leaves it, or throws {@link InputException} if its elements are
   * gone.
   */
  Draft applyTo(Drawing book) {
    Draft draft = new Draft(book);
    steps.accept(draft);
    return draft;
  }

  private static List<Object> ids(Rows rows, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(rows::id).collect(Collectors.toList());
  }

  private static String nodeNames(Network seen, int[] nodes) {
    return nodes.length == 1
        ? Words.quote(seen.nodes.name(nodes[0]))
        : Words.count(nodes.length, "node");
  }

  private static String edgeNames(Network seen, int[] edges) {
    return edges.length == 1 ? seen.describe(edges[0]) : Words.count(edges.length, "edge");
  }

  /**
   * Pins a node at a position of its line. Here and below, rows are those of the network that the
   * user saw.
   */
  public static Edit place(Network seen, int node, int position) {
    List<Object> ids = ids(seen.nodes, new int[] {node});
    return new Edit(
        "Move " + nodeNames(seen, new int[] {node}),
        draft -> {
          int v = draft.nodes(ids)[0];
          draft.move(v, position);
          draft.pinHere(v);
        });
  }

  /** Pins a node to another layer, and puts it at a position there. */
  public static Edit toLayer(Network seen, int node, int layer, int position) {
    List<Object> ids = ids(seen.nodes, new int[] {node});
    return new Edit(
        "Move " + nodeNames(seen, new int[] {node}) + " to layer " + layer,
        draft -> draft.moveToLayer(draft.nodes(ids)[0], layer, position));
  }

  public static Edit pinHere(Network seen, int[] nodes) {
    List<Object> ids = ids(seen.nodes, nodes);
    return new Edit(
        "Pin " + nodeNames(seen, nodes),
        draft -> Arrays.stream(draft.nodes(ids)).forEach(draft::pinHere));
  }

  /** Pins nodes at one end of their lines, in their present sequence. */
  public static Edit pinAtEnd(Network seen, int[] nodes, boolean first) {
    List<Object> ids = ids(seen.nodes, nodes);
    return new Edit(
        "Put " + nodeNames(seen, nodes) + (first ? " first" : " last"),
        draft -> draft.pinAtEnd(draft.nodes(ids), first));
  }

  /** Gives edges a pin of {@link Rules#pinEdge}. */
  public static Edit pinEdges(Network seen, int[] edges, int pin) {
    List<Object> ids = ids(seen.edges, edges);
    String names = edgeNames(seen, edges);
    return new Edit(
        pin == Rules.OUT
            ? "Leave out " + names
            : pin == Rules.KEPT
                ? "Always keep " + names
                : "Move "
                    + names
                    + " to "
                    + DrawingColumns.read(seen).map(drawing -> drawing.kind).orElse(Kind.BOOK).noun
                    + " "
                    + pin,
        draft -> Arrays.stream(draft.edges(ids)).forEach(e -> draft.pinEdge(e, pin)));
  }

  public static Edit unpin(Network seen, int[] nodes, int[] edges) {
    List<Object> nodeIds = ids(seen.nodes, nodes);
    List<Object> edgeIds = ids(seen.edges, edges);
    return new Edit(
        "Unpin "
            + (edges.length == 0
                ? nodeNames(seen, nodes)
                : nodes.length == 0 ? edgeNames(seen, edges) : "the selection"),
        draft -> draft.unpin(draft.nodes(nodeIds), draft.edges(edgeIds)));
  }

  public static Edit clearPins() {
    return new Edit("Clear the pins", Draft::unpinAll);
  }

  /** Changes nothing, so that the search just goes on. */
  static Edit improve() {
    return new Edit("Improve", draft -> {});
  }
}
