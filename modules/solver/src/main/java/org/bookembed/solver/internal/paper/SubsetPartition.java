package org.bookembed.solver.internal.paper;

import org.bookembed.solver.internal.base.Meter;

/**
 * Splits a small set into at most p groups of least total cost: the (min, +) subset convolution of
 * the paper's Theorems on pages and tracks.
 *
 * <p>Precondition: a cost for each of the 2^k subsets, 0 for the empty one. Exact. The highest
 * element can always go into the group taken first, so each level has one element fewer than the
 * one above: O(2^k) time for two groups and O(3^k) for any number, in twice the cost table's
 * memory.
 */
public final class SubsetPartition {
  private SubsetPartition() {}

  /** Returns the bytes needed for k elements, the cost table included. */
  public static double bytes(int k, int groups) {
    return Math.pow(2, k) * (groups > 2 ? 16 : 8);
  }

  /** Returns the work needed for k elements, the cost table included. */
  public static double work(int k, int groups) {
    return Math.pow(2, k) * k + (groups > 2 ? Math.pow(3, k) / 2 : 0);
  }

  /** Returns the groups as bit masks; some may be empty. */
  public static int[] split(long[] cost, int groups, Meter meter) {
    int k = Integer.numberOfTrailingZeros(cost.length);
    int levels = Math.max(1, Math.min(groups, k));
    long[][] best = new long[levels + 1][];
    best[1] = cost;
    for (int q = 2; q < levels; q++) {
      best[q] = new long[1 << (k - (levels - q))];
      for (int set = 1; set < best[q].length; set++) {
        int rest = bestRest(cost, best[q - 1], set, meter);
        best[q][set] = cost[set ^ rest] + best[q - 1][rest];
      }
    }
    int[] result = new int[levels];
    int set = cost.length - 1;
    for (int q = levels; q > 1; q--) {
      int rest = bestRest(cost, best[q - 1], set, meter);
      result[q - 1] = set ^ rest;
      set = rest;
    }
    result[0] = set;
    return result;
  }

  private static int bestRest(long[] cost, long[] below, int set, Meter meter) {
    int free = set ^ Integer.highestOneBit(set);
    int best = 0;
    long least = cost[set];
    for (int rest = free; rest > 0; rest = (rest - 1) & free) {
      long total = cost[set ^ rest] + below[rest];
      if (total < least) {
        least = total;
        best = rest;
      }
    }
    meter.charge(2L << Integer.bitCount(free));
    return best;
  }
}
