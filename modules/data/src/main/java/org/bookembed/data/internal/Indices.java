package org.bookembed.data.internal;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Sorting and grouping of the indices 0, 1, 2, ... of arrays. */
public final class Indices {
  private Indices() {}

  public static int[] map(int size, IntUnaryOperator value) {
    return IntStream.range(0, size).map(value).toArray();
  }

  public static int[] where(int size, IntPredicate test) {
    return IntStream.range(0, size).filter(test).toArray();
  }

  /** Returns the indices below {@code size}, stably sorted by their keys. */
  public static int[] sorted(int size, IntUnaryOperator key) {
    return IntStream.range(0, size)
        .mapToLong(i -> ((long) key.applyAsInt(i) << 32) + i)
        .sorted()
        .mapToInt(packed -> (int) packed)
        .toArray();
  }

  /** Returns the indices by their keys, each group in rising order. */
  public static NavigableMap<Integer, int[]> grouped(int size, IntUnaryOperator key) {
    NavigableMap<Integer, int[]> groups = new TreeMap<>();
    int[] order = sorted(size, key);
    for (int from = 0, to = 1; to <= size; to++) {
      if (to == size || key.applyAsInt(order[to]) != key.applyAsInt(order[from])) {
        groups.put(key.applyAsInt(order[from]), Arrays.copyOfRange(order, from, to));
        from = to;
      }
    }
    return groups;
  }

  /** Returns for each index below {@code size} where it stands among the chosen, or -1. */
  public static int[] numbering(int[] chosen, int size) {
    int[] number = map(size, any -> -1);
    for (int i = 0; i < chosen.length; i++) {
      number[chosen[i]] = i;
    }
    return number;
  }
}
