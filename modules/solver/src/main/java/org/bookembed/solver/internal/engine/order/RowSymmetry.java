package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Finds the renamings of one row of a two-row graph that, with some renaming of the other, leave it
 * as it is. By backtracking.
 */
final class RowSymmetry {
  private final long[][] weight;
  private final int[] zone;
  private final Meter meter;

  /**
   * Takes the weight between each node of the row and each of the other. Nodes keep their zones.
   */
  RowSymmetry(long[][] weight, int[] zone, Meter meter) {
    this.weight = weight;
    this.zone = zone;
    this.meter = meter;
  }

  /**
   * Returns those of a set of nodes that no symmetry which keeps the fixed ones maps to an earlier
   * one.
   */
  int firstOfTheirKind(int[] fixed, int set) {
    int[] rest = Ints.where(zone.length, x -> (set >> x & 1) == 1);
    int first = 0;
    for (int x : rest) {
      int[] from =
          IntStream.concat(
                  IntStream.concat(Arrays.stream(fixed), IntStream.of(x)),
                  Arrays.stream(rest).filter(y -> y != x))
              .toArray();
      int[] to = from.clone();
      boolean alike = false;
      for (int earlier = first; earlier != 0 && !alike; earlier &= earlier - 1) {
        int y = Integer.numberOfTrailingZeros(earlier);
        to[fixed.length] = y;
        alike = completes(from, to, fixed.length + 1, set & ~(1 << y));
      }
      first |= alike ? 0 : 1 << x;
    }
    return first;
  }

  private boolean completes(int[] from, int[] to, int count, int unused) {
    if (zone[from[count - 1]] != zone[to[count - 1]]
        || !Arrays.deepEquals(columns(from, count), columns(to, count))) {
      return false;
    }
    for (int rest = unused; rest != 0; rest &= rest - 1) {
      to[count] = Integer.numberOfTrailingZeros(rest);
      if (completes(from, to, count + 1, unused & ~Integer.lowestOneBit(rest))) {
        return true;
      }
    }
    return unused == 0;
  }

  /** Returns, sorted, each other node's weights to the first few of these, and its total. */
  private long[][] columns(int[] row, int count) {
    long[][] columns = new long[weight[0].length][count + 1];
    meter.charge(columns.length * (60L + 2L * zone.length + 6L * count));
    for (int u = 0; u < columns.length; u++) {
      for (int i = 0; i < count; i++) {
        columns[u][i] = weight[row[i]][u];
      }
      for (long[] own : weight) {
        columns[u][count] += own[u];
      }
    }
    Arrays.sort(columns, Arrays::compare);
    return columns;
  }
}
