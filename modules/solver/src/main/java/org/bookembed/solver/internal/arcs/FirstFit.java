package org.bookembed.solver.internal.arcs;

import java.util.TreeSet;
import org.bookembed.solver.internal.core.Ints;

/**
 * Crossing-free pages in one sweep: each arc goes under the tightest open arc that has room for it.
 * No guarantee in general; optimal when all arcs span one gap. O(m log m).
 */
public final class FirstFit {
  private FirstFit() {}

  /** Returns a page from 0 for each arc. */
  public static int[] pages(Arcs arcs) {
    int[] page = new int[arcs.size];
    long[] covering = new long[arcs.size];
    TreeSet<Long> tops = new TreeSet<>();
    int closed = 0;
    for (int e : arcs.byLeft) {
      for (; arcs.right[closed] <= arcs.left[e]; closed++) {
        tops.remove(Ints.pair(arcs.right[closed], page[closed]));
        tops.add(covering[closed]);
      }
      Long top = tops.ceiling(Ints.pair(arcs.right[e], 0));
      covering[e] = top == null ? Ints.pair(arcs.nodes, tops.size()) : top;
      page[e] = (int) covering[e] ^ Integer.MIN_VALUE;
      tops.remove(covering[e]);
      tops.add(Ints.pair(arcs.right[e], page[e]));
    }
    return page;
  }
}
