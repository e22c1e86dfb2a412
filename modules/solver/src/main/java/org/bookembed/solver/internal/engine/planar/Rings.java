package org.bookembed.solver.internal.engine.planar;

import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;

/** Numbers in doubly linked rings; at first each is alone in its own. */
final class Rings {
  final int[] next;
  private final int[] previous;

  Rings(int size) {
    next = Ints.range(size);
    previous = Ints.range(size);
  }

  /** Puts a lone number right after another for a side of 1, and right before it for -1. */
  void insert(int lone, int beside, int side) {
    int before = side > 0 ? beside : previous[beside];
    next[lone] = next[before];
    previous[lone] = before;
    previous[next[before]] = lone;
    next[before] = lone;
  }

  /** Puts several there, the first nearest. */
  void insertAll(int[] lone, int beside, int side) {
    for (int i = lone.length - 1; i >= 0; i--) {
      insert(lone[i], beside, side);
    }
  }

  /** Returns the members of a ring that are below a limit, from one of them on. */
  int[] from(int first, int limit) {
    return IntStream.concat(
            IntStream.of(first), IntStream.iterate(next[first], v -> v != first, v -> next[v]))
        .filter(v -> v < limit)
        .toArray();
  }
}
