package org.bookembed.solver.internal.engine.book;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.HeaviestPage;

/**
 * A heaviest set of arcs with at most one crossing each: exact deletion to one page for d = 1.
 *
 * <p>In such a set two crossing arcs a-c and b-d are crossed by nothing else, so they cut the spine
 * into the independent stretches a..b, b..c and c..d and act like one arc a-d. That extends the
 * interval recurrence. O(n b² + x) time at worst and O(n b) memory, for x crossing pairs and a
 * reach of b nodes.
 */
public final class PairDp implements HeaviestPage {

  private final Arcs arcs;
  private final int[][] starting;
  private final long[][] best;
  private final int[][] blockStart;
  private final long[][] blockValue;
  private final int[] blocks;
  private final long[] pairValue;
  private final long[] lone;

  /** Prepares any number of solves on arcs whose {@link #work} is finite. */
  public PairDp(Arcs arcs) {
    this.arcs = arcs;
    int n = arcs.nodes;
    starting = Ints.groups(arcs.left, n);
    best = new long[n][];
    int[] length = rowLengths(arcs);
    Arrays.setAll(best, a -> new long[length[a]]);
    blockStart = new int[n][4];
    blockValue = new long[n][4];
    blocks = new int[n];
    pairValue = new long[n];
    lone = new long[n];
  }

  /**
   * Returns the work of one solve, or infinity if a few of these tables would not fit in memory.
   */
  public static double work(Arcs arcs, long crossingPairs, long memory) {
    double cells = Arrays.stream(rowLengths(arcs)).asDoubleStream().sum();
    double blocks = Math.min(cells, (double) crossingPairs + arcs.size);
    return 8 * cells + 18 * blocks > memory / 4.0
        ? Double.POSITIVE_INFINITY
        : 8 * cells + 5.0 * crossingPairs + blocks * cells / arcs.nodes / 100;
  }

  /** A row reaches as far as two arcs can lead from its node; the first one spans everything. */
  private static int[] rowLengths(Arcs arcs) {
    int[] reach = Ints.range(arcs.nodes);
    for (int e = 0; e < arcs.size; e++) {
      reach[arcs.left[e]] = arcs.right[e];
    }
    for (int v = 1; v < reach.length; v++) {
      reach[v] = Math.max(reach[v], reach[v - 1]);
    }
    return Ints.of(arcs.nodes, a -> (a == 0 ? arcs.nodes : reach[reach[a]] + 1) - a);
  }

  private long within(int a, int b) {
    return best[a][b - a];
  }

  @Override
  public int[] heaviest(long[] weight, Meter meter) {
    Arrays.fill(blocks, 0);
    for (int a = arcs.nodes - 1; a >= 0; a--) {
      solveRow(a, weight, meter);
    }
    IntStream.Builder chosen = IntStream.builder();
    Deque<int[]> stretches = new ArrayDeque<>();
    stretches.push(new int[] {0, arcs.nodes - 1});
    while (!stretches.isEmpty()) {
      int[] stretch = stretches.pop();
      meter.charge(50 + 2L * blocks[stretch[1]]);
      trace(stretch[0], stretch[1], weight, chosen, stretches);
    }
    return chosen.build().toArray();
  }

  private void solveRow(int a, long[] weight, Meter meter) {
    long[] row = best[a];
    Arrays.fill(pairValue, a, a + row.length, 0);
    Arrays.fill(lone, a, a + row.length, 0);
    for (int e : starting[a]) {
      lone[arcs.right[e]] += Math.max(0, weight[e]);
    }
    for (int d = a + 1, passed = 0; d < a + row.length; d++) {
      long split = row[d - 1 - a];
      for (int i = 0; i < blocks[d]; i++) {
        split = Math.max(split, row[blockStart[d][i] - a] + blockValue[d][i]);
      }
      row[d - a] = Math.max(split, pairValue[d]) + lone[d];
      meter.charge(6L + 2L * blocks[d]);
      if (row[d - a] > split) {
        addBlock(a, d, row[d - a]);
      }
      for (; passed < starting[a].length && arcs.right[starting[a][passed]] == d; passed++) {
        pairUp(starting[a][passed], weight, meter);
      }
    }
  }

  private void addBlock(int a, int d, long value) {
    if (blocks[d] == blockStart[d].length) {
      blockStart[d] = Arrays.copyOf(blockStart[d], 2 * blocks[d]);
      blockValue[d] = Arrays.copyOf(blockValue[d], 2 * blocks[d]);
    }
    blockStart[d][blocks[d]] = a;
    blockValue[d][blocks[d]++] = value;
  }

  /** Notes the value of e with each arc that crosses it from the right. */
  private void pairUp(int e, long[] weight, Meter meter) {
    int c = arcs.right[e];
    for (int b = arcs.left[e] + 1; b < c && weight[e] > 0; b++) {
      int i = starting[b].length - 1;
      for (; i >= 0 && arcs.right[starting[b][i]] > c; i--) {
        int f = starting[b][i];
        pairValue[arcs.right[f]] = Math.max(pairValue[arcs.right[f]], value(e, f, weight));
      }
      meter.charge(5L * (starting[b].length - i));
    }
  }

  private long value(int e, int f, long[] weight) {
    return weight[f] <= 0
        ? 0
        : weight[e]
            + weight[f]
            + within(arcs.left[e], arcs.left[f])
            + within(arcs.left[f], arcs.right[e])
            + within(arcs.right[e], arcs.right[f]);
  }

  private void trace(
      int a, int d, long[] weight, IntStream.Builder chosen, Deque<int[]> stretches) {
    long rest = within(a, d);
    for (int e = Ints.below(arcs.right, d); e < arcs.size && arcs.right[e] == d; e++) {
      if (arcs.left[e] == a && weight[e] > 0) {
        chosen.add(e);
        rest -= weight[e];
      }
    }
    if (rest == 0) {
      return;
    }
    if (within(a, d - 1) == rest) {
      stretches.push(new int[] {a, d - 1});
      return;
    }
    for (int i = 0; i < blocks[d] && blockStart[d][i] > a; i++) {
      int b = blockStart[d][i];
      if (within(a, b) + blockValue[d][i] == rest) {
        stretches.push(new int[] {a, b});
        stretches.push(new int[] {b, d});
        return;
      }
    }
    for (int f = Ints.below(arcs.right, d); f < arcs.size && arcs.right[f] == d; f++) {
      for (int e : starting[a]) {
        if (weight[e] > 0 && arcs.left[f] > a && arcs.cross(e, f) && value(e, f, weight) == rest) {
          chosen.add(e).add(f);
          stretches.push(new int[] {a, arcs.left[f]});
          stretches.push(new int[] {arcs.left[f], arcs.right[e]});
          stretches.push(new int[] {arcs.right[e], d});
          return;
        }
      }
    }
    throw new IllegalStateException("The table has no way to its own value.");
  }
}
