package org.bookembed.solver.internal.layers;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * Assigns layers so that every edge goes down and the edges are short.
 *
 * <p>Up to {@link #EXACT_EDGES} edges their total length is least: the layers are the potentials of
 * a minimum-cost flow (Gansner, Koutsofios, North and Vo, "A technique for drawing directed
 * graphs"). Larger graphs start from longest paths and move single nodes, in O(m) a pass.
 */
public final class Layering {
  private static final int EXACT_EDGES = 6000;
  private static final int PASSES = 60;

  private final int nodes;
  private final int[] rank;
  private final int[] from;
  private final int[] to;
  private final int[] length;

  /**
   * Takes edges that go from the end of the lower rank to that of the higher, each with its least
   * length.
   */
  public Layering(int[] rank, int[] sources, int[] targets, int[] lengths) {
    this.rank = rank;
    nodes = rank.length;
    int[] edges = Ints.where(sources.length, e -> sources[e] != targets[e]);
    from = Ints.map(edges, e -> rank[sources[e]] < rank[targets[e]] ? sources[e] : targets[e]);
    to = Ints.of(edges.length, i -> sources[edges[i]] + targets[edges[i]] - from[i]);
    length = Ints.map(edges, e -> lengths[e]);
  }

  /** Puts each node as early as it can be, or those that lead nowhere last. */
  public int[] earliest(boolean sinksLast) {
    int[] depth = longestPaths(nodes, from, to, e -> length[e]);
    BitSet leadsOn = new BitSet();
    Arrays.stream(from).forEach(leadsOn::set);
    int end = Ints.max(depth);
    return Ints.of(nodes, v -> 1 + (sinksLast && !leadsOn.get(v) && depth[v] > 0 ? end : depth[v]));
  }

  public int[] latest() {
    int[] height = longestPaths(nodes, to, from, e -> length[e]);
    int end = Ints.max(height);
    return Ints.map(height, left -> 1 + end - left);
  }

  /** Makes the edges short. Each connected component starts in layer 1. */
  public int[] shortest() {
    int[] layer = longestPaths(nodes, from, to, e -> length[e]);
    if (from.length > EXACT_EDGES) {
      moveSingleNodes(layer, Ints.inverse(rank));
    } else if (from.length > 0) {
      shorten(layer);
    }
    int[] component = components(nodes, from, to);
    int[] top = Ints.filled(nodes, Integer.MAX_VALUE);
    IntStream.range(0, nodes)
        .forEach(v -> top[component[v]] = Math.min(top[component[v]], layer[v]));
    return Ints.of(nodes, v -> layer[v] - top[component[v]] + 1);
  }

  /** Returns for each node the first node of its connected component. */
  static int[] components(int nodes, int[] from, int[] to) {
    int[] root = Ints.range(nodes);
    for (int e = 0; e < from.length; e++) {
      int a = Ints.follow(root, from[e]);
      int b = Ints.follow(root, to[e]);
      root[Math.max(a, b)] = Math.min(a, b);
    }
    return Ints.of(nodes, v -> Ints.follow(root, v));
  }

  /** Returns the length of the longest path to each node of an acyclic graph. */
  static int[] longestPaths(int nodes, int[] from, int[] to, IntUnaryOperator length) {
    int[][] out = Ints.groups(from, nodes);
    int[] waiting = new int[nodes];
    Arrays.stream(to).forEach(v -> waiting[v]++);
    int[] depth = new int[nodes];
    Deque<Integer> ready =
        IntStream.range(0, nodes)
            .filter(v -> waiting[v] == 0)
            .boxed()
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!ready.isEmpty()) {
      for (int e : out[ready.remove()]) {
        depth[to[e]] = Math.max(depth[to[e]], depth[from[e]] + length.applyAsInt(e));
        if (--waiting[to[e]] == 0) {
          ready.add(to[e]);
        }
      }
    }
    return depth;
  }

  private void shorten(int[] layer) {
    Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
    int[] supply = new int[layer.length];
    for (int e = 0; e < from.length; e++) {
      graph.addVertex(from[e]);
      graph.addVertex(to[e]);
      graph.addEdge(from[e], to[e], e);
      graph.setEdgeWeight(e, layer[to[e]] - layer[from[e]] - length[e]);
      supply[from[e]]++;
      supply[to[e]]--;
    }
    CapacityScalingMinimumCostFlow<Integer, Integer> flow = new CapacityScalingMinimumCostFlow<>();
    flow.getMinimumCostFlow(
        new MinimumCostFlowProblem.MinimumCostFlowProblemImpl<>(
            graph, v -> supply[v], e -> CapacityScalingMinimumCostFlow.CAP_INF));
    flow.getDualSolution().forEach((v, potential) -> layer[v] += (int) Math.round(potential));
  }

  /** A node with as many edges in as out goes down too, which makes room for those above it. */
  private void moveSingleNodes(int[] layer, int[] sorted) {
    int[][] out = Ints.groups(from, layer.length);
    int[][] in = Ints.groups(to, layer.length);
    for (int pass = 0; pass < PASSES; pass++) {
      boolean down = pass % 2 == 0;
      for (int i = 0; i < sorted.length; i++) {
        int v = sorted[down ? sorted.length - 1 - i : i];
        int[] ahead = down ? out[v] : in[v];
        if (ahead.length > 0 && 2 * ahead.length >= out[v].length + in[v].length) {
          int room = Integer.MAX_VALUE;
          for (int e : ahead) {
            room = Math.min(room, layer[to[e]] - layer[from[e]] - length[e]);
          }
          layer[v] += down ? room : -room;
        }
      }
    }
  }
}
