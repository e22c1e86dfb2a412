package org.bookembed.solver.internal.base;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** Small operations on arrays of indices. */
public final class Ints {
  private static final int RADIX_FROM = 200;

  private Ints() {}

  /** Returns f(0), ..., f(size - 1). */
  public static int[] of(int size, IntUnaryOperator f) {
    int[] result = new int[size];
    Arrays.setAll(result, f);
    return result;
  }

  public static int[] range(int size) {
    return of(size, i -> i);
  }

  public static int[] filled(int size, int value) {
    int[] result = new int[size];
    Arrays.fill(result, value);
    return result;
  }

  public static int[] map(int[] values, IntUnaryOperator f) {
    return of(values.length, i -> f.applyAsInt(values[i]));
  }

  /** Returns the indices below {@code size} that pass the test, in order. */
  public static int[] where(int size, IntPredicate test) {
    int[] result = new int[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(i)) {
        result[count++] = i;
      }
    }
    return Arrays.copyOf(result, count);
  }

  public static int[] filter(int[] values, IntPredicate test) {
    return map(where(values.length, i -> test.test(values[i])), i -> values[i]);
  }

  /** Returns the largest value, and at least 0. */
  public static int max(int[] values) {
    int max = 0;
    for (int value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  public static int[] inverse(int[] permutation) {
    int[] result = new int[permutation.length];
    for (int i = 0; i < result.length; i++) {
      result[permutation[i]] = i;
    }
    return result;
  }

  /** Follows pointers to an index that points to itself, and shortens the way for next time. */
  public static int follow(int[] next, int start) {
    int i = start;
    while (next[i] != i) {
      next[i] = next[next[i]];
      i = next[i];
    }
    return i;
  }

  /** Shuffles the array in place and returns it. */
  public static int[] shuffle(int[] values, SplittableRandom random) {
    for (int i = values.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
    return values;
  }

  /** Returns how many entries of a sorted array are smaller than the key. */
  public static int below(int[] sorted, int key) {
    return below(sorted, sorted.length, key);
  }

  /** Returns how many of the first {@code size} entries, which are sorted, are below the key. */
  public static int below(int[] sorted, int size, int key) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns, for each label below {@code count}, its indices in order. Negative ones are skipped.
   */
  public static int[][] groups(int[] label, int count) {
    int[] size = new int[count];
    for (int value : label) {
      if (value >= 0) {
        size[value]++;
      }
    }
    int[][] groups = new int[count][];
    Arrays.setAll(groups, g -> new int[size[g]]);
    for (int i = label.length - 1; i >= 0; i--) {
      if (label[i] >= 0) {
        groups[label[i]][--size[label[i]]] = i;
      }
    }
    return groups;
  }

  /** Returns a key that sorts by {@code first}, then by {@code second}. */
  public static long pair(int first, int second) {
    return ((long) first << 32) + ((long) second - Integer.MIN_VALUE);
  }

  /** Returns a key that sorts like the number, which must not be negative. */
  public static long key(double number) {
    return Double.doubleToLongBits(number);
  }

  /** Returns the values, stably sorted by their keys. */
  public static int[] sorted(int[] values, IntToLongFunction key) {
    return map(order(values.length, i -> key.applyAsLong(values[i])), i -> values[i]);
  }

  /** Returns the indices below {@code size}, stably sorted by their keys. */
  public static int[] order(int size, IntToLongFunction key) {
    long[] keys = new long[size];
    Arrays.setAll(keys, key);
    return order(keys);
  }

  /** Returns the indices of the keys, stably sorted. Linear time: the JDK has no indirect sort. */
  public static int[] order(long[] keys) {
    int[] order = range(keys.length);
    if (keys.length < RADIX_FROM) {
      for (int i = 1; i < keys.length; i++) {
        int j = i;
        for (; j > 0 && keys[order[j - 1]] > keys[i]; j--) {
          order[j] = order[j - 1];
        }
        order[j] = i;
      }
      return order;
    }
    long varying = 0;
    for (long key : keys) {
      varying |= key ^ keys[0];
    }
    int[] next = new int[keys.length];
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      varying &= ~(2047L << shift);
      int[] start = new int[2049];
      for (long key : keys) {
        start[digit(key, shift) + 1]++;
      }
      for (int d = 0; d < 2048; d++) {
        start[d + 1] += start[d];
      }
      for (int i : order) {
        next[start[digit(keys[i], shift)]++] = i;
      }
      int[] swap = order;
      order = next;
      next = swap;
    }
    return order;
  }

  private static int digit(long key, int shift) {
    return (int) ((key ^ Long.MIN_VALUE) >>> shift) & 2047;
  }

  /** Returns the distinct values in rising order. */
  public static int[] distinct(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return map(where(sorted.length, i -> i == 0 || sorted[i] != sorted[i - 1]), i -> sorted[i]);
  }

  /** Returns for each value how many distinct ones are smaller. */
  public static int[] ranks(int[] values) {
    int[] distinct = distinct(values);
    return map(values, value -> below(distinct, value));
  }
}
