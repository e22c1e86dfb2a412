package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Part;

/**
 * The fewest crossings between narrow layers, as a shortest path through all orders of each layer.
 *
 * <p>Any rules; exact. Orders of a layer are listed so that each differs from the one before by a
 * swap of neighbours (Steinhaus, Johnson and Trotter), which makes a step O(1). Layers of a and b
 * vertices take O(a! b!).
 */
final class PermutationDp {
  private static final int WIDEST = 8;
  private final ProperGraph graph;
  private final LayerRules rules;

  PermutationDp(ProperGraph graph, LayerRules rules) {
    this.graph = graph;
    this.rules = rules;
  }

  private long orders(int l) {
    return LongStream.rangeClosed(1, graph.width(l)).reduce(1, (a, b) -> a * b);
  }

  /** Returns about the work, which is infinite if a layer is too wide. */
  double work() {
    return IntStream.range(0, graph.layers).anyMatch(l -> graph.width(l) > WIDEST)
        ? Double.POSITIVE_INFINITY
        : IntStream.range(1, graph.layers)
            .mapToDouble(l -> orders(l - 1) * (2.0 * orders(l) + 1500))
            .sum();
  }

  /** Returns for each step the left of the two places that are swapped. */
  private static int[] swaps(int width) {
    if (width < 2) {
      return new int[0];
    }
    int[] fewer = swaps(width - 1);
    return Ints.of(
        (fewer.length + 1) * width - 1,
        i -> {
          boolean leftwards = i / width % 2 == 0;
          return i % width == width - 1
              ? fewer[i / width] + (leftwards ? 1 : 0)
              : leftwards ? width - 2 - i % width : i % width;
        });
  }

  int[] solve(Meter meter) {
    int[] order = Ints.range(graph.size);
    int[][] cameFrom = new int[graph.layers][];
    long[] cost = new long[0];
    for (int l = 0; l < graph.layers; l++) {
      int[] swaps = swaps(graph.width(l));
      long[] next = new long[swaps.length + 1];
      cameFrom[l] = new int[next.length];
      int[] pairs = new int[swaps.length];
      boolean[] allowed = new boolean[next.length];
      int[] own = Ints.range(graph.width(l));
      int first = graph.first[l];
      for (int k = 0; k < next.length; k++) {
        allowed[k] = rules.free || keeps(l, own, order);
        if (k < swaps.length) {
          pairs[k] = own[swaps[k]] * WIDEST + own[swaps[k] + 1];
          swap(own, swaps[k]);
        }
      }
      IntStream.range(first, graph.first[l + 1]).forEach(i -> order[i] = i);
      if (l > 0) {
        relax(l, cost, pairs, next, cameFrom[l], meter);
      }
      Arrays.setAll(next, k -> allowed[k] ? next[k] : Part.NO_DRAWING);
      cost = next;
    }
    int best = 0;
    for (int k = 1; k < cost.length; k++) {
      best = cost[k] < cost[best] ? k : best;
    }
    for (int l = graph.layers - 1; l >= 0; best = cameFrom[l--][best]) {
      int[] swaps = swaps(graph.width(l));
      for (int k = 0; k < best; k++) {
        swap(order, graph.first[l] + swaps[k]);
      }
    }
    return order;
  }

  /** An order keeps the rules if repairing it changes nothing. */
  private boolean keeps(int l, int[] own, int[] scratch) {
    int first = graph.first[l];
    IntStream.range(0, own.length).forEach(i -> scratch[first + i] = first + own[i]);
    rules.repair(l, scratch);
    return IntStream.range(0, own.length).allMatch(i -> scratch[first + i] == first + own[i]);
  }

  private static void swap(int[] values, int i) {
    int left = values[i];
    values[i] = values[i + 1];
    values[i + 1] = left;
  }

  /**
   * Goes from each order of the layer above to each of layer l; step k puts the first of pair k
   * after the second.
   */
  private void relax(int l, long[] cost, int[] pairs, long[] next, int[] cameFrom, Meter meter) {
    Arrays.fill(next, Part.NO_DRAWING);
    int[] swaps = swaps(graph.width(l - 1));
    int[] above = Ints.range(graph.width(l - 1));
    long[] change = new long[WIDEST * WIDEST];
    for (int a = 0; a < cost.length; a++) {
      if (cost[a] < Part.NO_DRAWING) {
        long sum = cost[a] + prices(l, Ints.inverse(above), change);
        for (int b = 0; b < next.length; b++) {
          if (sum < next[b]) {
            next[b] = sum;
            cameFrom[b] = a;
          }
          sum += b < pairs.length ? change[pairs[b]] : 0;
        }
        meter.charge(2L * next.length + 1500);
      }
      if (a < swaps.length) {
        swap(above, swaps[a]);
      }
    }
  }

  /** Fills in what each swap in layer l costs, and returns the crossings of its first order. */
  private long prices(int l, int[] placeAbove, long[] change) {
    int[] start = graph.start[ProperGraph.UP];
    int[] other = graph.other[ProperGraph.UP];
    long[] weight = graph.weight[ProperGraph.UP];
    int first = graph.first[l];
    long sum = 0;
    for (int u = 0; u < graph.width(l); u++) {
      for (int v = u + 1; v < graph.width(l); v++) {
        long difference = 0;
        for (int r = start[first + u]; r < start[first + u + 1]; r++) {
          for (int s = start[first + v]; s < start[first + v + 1]; s++) {
            int sign =
                Integer.signum(
                    placeAbove[other[s] - graph.first[l - 1]]
                        - placeAbove[other[r] - graph.first[l - 1]]);
            difference += sign * weight[r] * weight[s];
            sum += sign < 0 ? weight[r] * weight[s] : 0;
          }
        }
        change[u * WIDEST + v] = difference;
        change[v * WIDEST + u] = -difference;
      }
    }
    return sum;
  }
}
