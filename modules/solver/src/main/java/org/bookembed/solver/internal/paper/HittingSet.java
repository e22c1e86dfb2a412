package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import org.bookembed.solver.internal.model.book.Arcs;

/** The paper's greedy hitting set: the fewest gaps of the spine such that each arc spans one. */
public final class HittingSet {
  private HittingSet() {}

  /** Returns the gaps in rising order; gap g lies between the nodes g and g + 1. O(m). */
  public static int[] of(Arcs arcs) {
    int[] gaps = new int[arcs.size];
    int count = 0;
    for (int e = 0; e < arcs.size; e++) {
      if (count == 0 || gaps[count - 1] < arcs.left[e]) {
        gaps[count++] = arcs.right[e] - 1;
      }
    }
    return Arrays.copyOf(gaps, count);
  }
}
