package org.bookembed.solver.internal.layers;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;

/**
 * Quick orders: each layer in turn is sorted by the mean place of its vertices' neighbours, down
 * and up again.
 *
 * <p>Any graph and rules; no guarantee. O(m log n) a sweep. Source: Sugiyama, Tagawa and Toda,
 * "Methods for visual understanding of hierarchical system structures".
 */
final class Barycentres {
  private final ProperGraph graph;
  private final LayerRules rules;
  final int[] order;
  private final int[] at;
  private int sweeps;

  /** Starts from a breadth-first search, which keeps neighbours together. */
  Barycentres(ProperGraph graph, LayerRules rules, SplittableRandom random) {
    this.graph = graph;
    this.rules = rules;
    int[] seen = new int[graph.size];
    int[] queue = new int[graph.size];
    int count = 0;
    for (int root : Ints.shuffle(Ints.range(graph.size), random)) {
      int next = count;
      if (seen[root] == 0) {
        queue[count] = root;
        seen[root] = ++count;
      }
      for (; next < count; next++) {
        for (int side = 0; side < 2; side++) {
          for (int s = graph.start[side][queue[next]];
              s < graph.start[side][queue[next] + 1];
              s++) {
            int u = graph.other[side][s];
            if (seen[u] == 0) {
              queue[count] = u;
              seen[u] = ++count;
            }
          }
        }
      }
    }
    order = rules.order(v -> seen[v]);
    at = Ints.inverse(order);
  }

  /**
   * Sorts every layer once. A vertex without a neighbour on the side that counts stays where it is.
   */
  void sweep() {
    int side = sweeps++ % 2;
    for (int step = 1; step < graph.layers; step++) {
      int l = side == ProperGraph.UP ? step : graph.layers - 1 - step;
      int[] slots =
          IntStream.range(graph.first[l], graph.first[l + 1])
              .filter(i -> graph.degree(side, order[i]) > 0)
              .toArray();
      int[] sorted = Ints.sorted(Ints.map(slots, i -> order[i]), v -> Ints.key(mean(side, v)));
      IntStream.range(0, slots.length).forEach(k -> order[slots[k]] = sorted[k]);
      rules.repair(l, order);
      IntStream.range(graph.first[l], graph.first[l + 1]).forEach(i -> at[order[i]] = i);
    }
    if (rules.clusters.count > 0) {
      rules.alignClusters(order);
      IntStream.range(0, order.length).forEach(i -> at[order[i]] = i);
    }
  }

  private double mean(int side, int v) {
    double sum = 0;
    double total = 0;
    for (int s = graph.start[side][v]; s < graph.start[side][v + 1]; s++) {
      sum += (double) graph.weight[side][s] * at[graph.other[side][s]];
      total += (double) graph.weight[side][s];
    }
    return sum / total;
  }
}
