package org.bookembed.solver.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Combines several orders: each layer is taken from one of them, or from its mirror image where the
 * rules allow, so that the crossings are fewest. Exact, by a shortest path through the layers; O(k²
 * m log n) for k orders.
 */
final class Splice {
  private Splice() {}

  static int[] of(ProperGraph graph, LayerRules rules, List<int[]> given, Meter meter) {
    List<int[]> orders = new ArrayList<>(given);
    if (rules.free) {
      given.forEach(
          order ->
              orders.add(
                  Ints.of(
                      graph.size,
                      i ->
                          order[
                              graph.first[graph.layer[i]]
                                  + graph.first[graph.layer[i] + 1]
                                  - 1
                                  - i])));
    }
    int count = orders.size();
    int[][] at = orders.stream().map(Ints::inverse).toArray(int[][]::new);
    int[][] cameFrom = new int[graph.layers][count];
    long[] cost = new long[count];
    for (int l = 0; l + 1 < graph.layers; l++) {
      long[] next = new long[count];
      Arrays.fill(next, Long.MAX_VALUE);
      for (int b = 0; b < count; b++) {
        for (int k = 0; k < count; k++) {
          int a = (b + k) % count;
          if (cost[a] < next[b]) {
            long sum = cost[a] + graph.crossings(l, orders.get(a), at[b]);
            meter.owe(graph.countingWork() / graph.layers);
            if (sum < next[b]) {
              next[b] = sum;
              cameFrom[l + 1][b] = a;
            }
          }
        }
      }
      cost = next;
    }
    int best = 0;
    for (int b = 1; b < count; b++) {
      best = cost[b] < cost[best] ? b : best;
    }
    int[] result = new int[graph.size];
    for (int l = graph.layers - 1; l >= 0; best = cameFrom[l--][best]) {
      System.arraycopy(orders.get(best), graph.first[l], result, graph.first[l], graph.width(l));
    }
    rules.alignClusters(result);
    return result;
  }
}
