package org.bookembed.graph.internal.gate;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.network.Network;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;

/** A copy of Gephi's graph that remembers which element each row came from. Never changed. */
public final class Snapshot {
  public final Gate gate;
  public final Network network;
  final Node[] nodes;
  final Edge[] edges;

  Snapshot(Gate gate, Network network, Node[] nodes, Edge[] edges) {
    this.gate = gate;
    this.network = network;
    this.nodes = nodes;
    this.edges = edges;
  }

  /** Returns the function from a node or an edge, as Gephi hands them out, to its row, or to -1. */
  public ToIntFunction<Object> rows() {
    IdentityHashMap<Object, Integer> rows = new IdentityHashMap<>(nodes.length + edges.length);
    for (Element[] all : List.of(nodes, edges)) {
      IntStream.range(0, all.length).forEach(row -> rows.put(all[row], row));
    }
    return element -> rows.getOrDefault(element, -1);
  }

  /** Returns whether each row of the other is the same element as here. */
  public boolean hasRowsOf(Snapshot other) {
    return isSame(nodes, other.nodes) && isSame(edges, other.edges);
  }

  /** Gephi's elements are equal by id, which a replacement can share. */
  private static boolean isSame(Object[] one, Object[] other) {
    return one.length == other.length
        && IntStream.range(0, one.length).allMatch(i -> one[i] == other[i]);
  }

  /**
   * Returns some nodes, or edges, as the array that Gephi's windows take. Nothing else may be done
   * with it.
   */
  public Object[] elements(boolean ofNodes, int[] rows) {
    return ofNodes
        ? Arrays.stream(rows).mapToObj(row -> nodes[row]).toArray(Node[]::new)
        : Arrays.stream(rows).mapToObj(row -> edges[row]).toArray(Edge[]::new);
  }
}
