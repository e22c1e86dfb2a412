package org.bookembed.solver.internal.engine.pairs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An inequality that every division into groups keeps: over the pairs of some items, the sum of the
 * products of their vectors, with signs, is at least a constant. Vectors of one group have the
 * product 1, and those of two groups -1 / (groups - 1).
 */
final class Cut {
  /** Its pairs as places in the lower half of a square table: those that are added come first. */
  private final int[] cells;

  private final int added;

  final double least;

  /** Its Lagrange multiplier. */
  double price;

  /**
   * Takes items below the size, with the complement for a negative sign. Signs differ only in an
   * odd number of items, which must be three if there are more than two groups.
   */
  Cut(int size, int groups, int... members) {
    cells = new int[members.length * (members.length - 1) / 2];
    int front = 0;
    int back = cells.length;
    for (int a = 1; a < members.length; a++) {
      for (int b = 0; b < a; b++) {
        int one = item(members[a]);
        int other = item(members[b]);
        cells[(members[a] ^ members[b]) < 0 ? --back : front++] =
            Math.max(one, other) * size + Math.min(one, other);
      }
    }
    added = front;
    Arrays.sort(cells, 0, added);
    Arrays.sort(cells, added, cells.length);
    least = added < cells.length ? -(members.length - 1) / 2.0 : least(groups, members.length);
  }

  /** Returns the constant for so many members with one sign. */
  static double least(int groups, int size) {
    return ((double) groups * CliquePacking.forcedPairs(size, groups) - size * (size - 1) / 2.0)
        / (groups - 1);
  }

  static int item(int member) {
    return member ^ (member >> 31);
  }

  int pairs() {
    return cells.length;
  }

  /** Returns by how much the products keep the inequality. */
  double slack(double[] products) {
    double sum = -least;
    for (int i = 0; i < cells.length; i++) {
      sum += sign(i) * products[cells[i]];
    }
    return sum;
  }

  /** Adds a multiple of its coefficients to a table. */
  void addTo(double[] table, double factor) {
    for (int i = 0; i < cells.length; i++) {
      table[cells[i]] += sign(i) * factor;
    }
  }

  /** Without a branch, which the processor could not predict. */
  private int sign(int i) {
    return ((added - 1 - i) >> 31) | 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut
        && added == ((Cut) other).added
        && Arrays.equals(cells, ((Cut) other).cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }
}
