package org.bookembed.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;

/**
 * An immutable question: in which order of each layer do the fewest edges cross? An edge that spans
 * several layers has a place in each layer between. Two edges cross between neighbouring layers
 * when their places there are in opposite orders, and an edge within one layer crosses nothing. See
 * {@link LayerSolver}.
 */
public final class LayeredProblem {
  private final OrderedGraph graph;
  private final int[] layers;
  private final Moves moves;
  private final int[] keys;
  private final int[] pins;
  private final boolean weighted;
  private final int[] clusters;
  private final int[] parents;

  private LayeredProblem(
      OrderedGraph graph,
      int[] layers,
      Moves moves,
      int[] keys,
      int[] pins,
      boolean weighted,
      int[] clusters,
      int[] parents) {
    this.clusters = clusters;
    this.parents = parents;
    if (parents.length > 0
        && (moves == Moves.GROUPS || Arrays.stream(pins).anyMatch(pin -> pin != 0))) {
      throw new IllegalArgumentException("Clusters do not go with pins, or with moving groups.");
    }
    this.graph = graph;
    this.layers = layers;
    this.moves = moves;
    this.keys = keys;
    this.pins = pins;
    this.weighted = weighted;
  }

  /**
   * Takes a layer from 1 for each node. Any order is allowed. Nodes and the places of passing edges
   * together must not be more than {@link OrderedGraph#MAX_NODES}.
   */
  public static LayeredProblem of(OrderedGraph graph, int... layers) {
    int nodes = graph.nodeCount();
    Ranges.check("The number of layers given", layers.length, nodes, nodes);
    Arrays.stream(layers)
        .forEach(layer -> Ranges.check("A layer", layer, 1, OrderedGraph.MAX_NODES));
    long places =
        nodes
            + IntStream.range(0, graph.edgeCount())
                .mapToLong(
                    e -> Math.max(0, Math.abs(layers[graph.left(e)] - layers[graph.right(e)]) - 1))
                .sum();
    Ranges.check(
        "The number of nodes and passing edges in all layers",
        (int) Math.min(places, Integer.MAX_VALUE),
        0,
        OrderedGraph.MAX_NODES);
    return new LayeredProblem(
        graph,
        layers.clone(),
        Moves.ALL,
        new int[nodes],
        new int[nodes],
        false,
        new int[nodes],
        new int[0]);
  }

  /**
   * Says how the nodes of each layer may be ordered. Passing edges may lie anywhere between them.
   *
   * @param nodeKeys for {@link Moves#TIES} and {@link Moves#GROUPS}, a key from 0 for each node;
   *     under {@link Moves#NONE} nodes keep the order of their numbers
   */
  public LayeredProblem withMoves(Moves allowed, int... nodeKeys) {
    int[] next =
        allowed == Moves.ALL
            ? new int[layers.length]
            : allowed == Moves.NONE ? Ints.range(layers.length) : nodeKeys.clone();
    Ranges.check("The number of keys", next.length, layers.length, layers.length);
    Arrays.stream(next).forEach(key -> Ranges.check("A key", key, 0, Integer.MAX_VALUE));
    return new LayeredProblem(graph, layers, allowed, next, pins, weighted, clusters, parents);
  }

  /**
   * Takes for each node its place among the nodes of its layer, counted as in {@link
   * Rules.Builder#pinNode}, or 0.
   */
  public LayeredProblem withPins(int... places) {
    Ranges.check("The number of pins", places.length, layers.length, layers.length);
    return new LayeredProblem(
        graph, layers, moves, keys, places.clone(), weighted, clusters, parents);
  }

  /** Makes each crossing cost the product of its two edges' weights. */
  public LayeredProblem withWeightedCrossings() {
    return new LayeredProblem(graph, layers, moves, keys, pins, true, clusters, parents);
  }

  /**
   * Allows only the orders in which each cluster can have a frame that no other node enters: its
   * nodes stand together in each layer, and the clusters have one order in all layers. Passing
   * edges may lie anywhere. Keys then order only the nodes of one innermost cluster, or of none.
   * Clusters do not go with pins or {@link Moves#GROUPS}.
   *
   * @param nodeClusters for each node its innermost cluster, from 1, or 0
   * @param clusterParents for the clusters 1, 2 and so on, the smaller number of the one that holds
   *     it, or 0
   * @since 1.4.0
   */
  public LayeredProblem withClusters(int[] nodeClusters, int[] clusterParents) {
    Ranges.check(
        "The number of nodes' clusters", nodeClusters.length, layers.length, layers.length);
    Arrays.stream(nodeClusters)
        .forEach(cluster -> Ranges.check("A cluster", cluster, 0, clusterParents.length));
    IntStream.range(0, clusterParents.length)
        .forEach(i -> Ranges.check("A cluster's parent", clusterParents[i], 0, i));
    return new LayeredProblem(
        graph, layers, moves, keys, pins, weighted, nodeClusters.clone(), clusterParents.clone());
  }

  /** Returns the number of clusters. */
  public int clusterCount() {
    return parents.length;
  }

  /** Returns the node's innermost cluster, or 0. */
  public int cluster(int node) {
    return clusters[node];
  }

  /** Returns the cluster that holds another, or 0. */
  public int parent(int cluster) {
    return parents[cluster - 1];
  }

  /** Returns the graph. */
  public OrderedGraph graph() {
    return graph;
  }

  /** Returns the node's layer, from 1. */
  public int layer(int node) {
    return layers[node];
  }

  /** Returns which orders are allowed. */
  public Moves moves() {
    return moves;
  }

  /** Returns the node's key: its own number if nothing may move, and 0 if everything may. */
  public int key(int node) {
    return keys[node];
  }

  /** Returns the place that the node is pinned to, or 0. */
  public int pin(int node) {
    return pins[node];
  }

  /** Returns whether a crossing costs the product of the weights. */
  public boolean weighsCrossings() {
    return weighted;
  }
}
