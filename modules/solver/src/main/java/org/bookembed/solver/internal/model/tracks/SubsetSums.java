package org.bookembed.solver.internal.model.tracks;

/** The sum of any subset of up to 30 numbers in O(1), from one table for each half of the bits. */
public final class SubsetSums {
  private final int half;
  private final long[] lower;
  private final long[] upper;

  public SubsetSums(long[] values) {
    half = values.length / 2;
    lower = table(values, 0, half);
    upper = table(values, half, values.length - half);
  }

  private static long[] table(long[] values, int from, int bits) {
    long[] sums = new long[1 << bits];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + values[from + Integer.numberOfTrailingZeros(set)];
    }
    return sums;
  }

  public long of(int set) {
    return lower[set & (lower.length - 1)] + upper[set >>> half];
  }
}
