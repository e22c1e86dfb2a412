package org.bookembed.solver.internal.model.book;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;

/** Counts crossings in O(m log m) by a sweep with a Fenwick tree, without listing the pairs. */
public final class Crossings {
  private Crossings() {}

  /** Returns for each arc how many cross it when all lie on one page. */
  public static int[] degrees(Arcs arcs) {
    long[] ones = new long[arcs.size];
    Arrays.fill(ones, 1);
    long[] sums = sums(arcs, ones);
    return Ints.of(arcs.size, e -> (int) sums[e]);
  }

  /** Returns for each arc the sum of the values of those that cross it, modulo 2^64. */
  public static long[] sums(Arcs arcs, long[] value) {
    // The prefix up to r holds the arcs that began earlier and end before r, and those that begin
    // later and pass over r. Less the arcs that are already closed, these cross the arc ending at
    // r.
    long[] tree = new long[arcs.nodes + 2];
    for (int e = 0; e < arcs.size; e++) {
      add(tree, arcs.left[e] + 1, value[e]);
      add(tree, arcs.right[e], -value[e]);
    }
    long[] sums = new long[arcs.size];
    long closedSum = 0;
    for (int from = 0, to = 0, closed = 0; from < arcs.size; from = to) {
      int node = arcs.left[arcs.byLeft[from]];
      for (; arcs.right[closed] <= node; closed++) {
        closedSum += value[closed];
      }
      for (; to < arcs.size && arcs.left[arcs.byLeft[to]] == node; to++) {
        int e = arcs.byLeft[to];
        add(tree, node + 1, -value[e]);
        add(tree, arcs.right[e], value[e]);
      }
      for (int i = from; i < to; i++) {
        int e = arcs.byLeft[i];
        sums[e] = -closedSum;
        for (int k = arcs.right[e]; k > 0; k &= k - 1) {
          sums[e] += tree[k];
        }
      }
      for (int i = from; i < to; i++) {
        add(tree, arcs.right[arcs.byLeft[i]] + 1, value[arcs.byLeft[i]]);
      }
    }
    return sums;
  }

  private static void add(long[] tree, int index, long value) {
    for (int k = index; k < tree.length; k += k & -k) {
      tree[k] += value;
    }
  }

  /** Returns the crossings on one page, each counted with the product of the two weights. */
  public static long total(Arcs arcs) {
    long[] sums = sums(arcs, arcs.weight);
    long total = 0;
    for (int e = 0; e < arcs.size; e++) {
      total += sums[e] * arcs.weight[e];
    }
    return total / 2;
  }

  /** Returns the {@link #total(Arcs)} over all pages of an assignment. */
  public static long total(Arcs arcs, int[] page) {
    long total = 0;
    for (int[] members : Ints.groups(page, Ints.max(page) + 1)) {
      total += total(arcs.subset(members));
    }
    return total;
  }
}
