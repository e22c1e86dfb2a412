package org.bookembed.solver.internal.paper;

import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;

/**
 * The paper's balanced separator: among arcs with at most c crossings each, at most 3(c + 1) whose
 * removal leaves two sides, of at most two thirds each, that do not cross. O(m log m).
 */
final class Separator {
  /** Labels of {@link #sides}. */
  static final int CUT = 0;

  static final int FIRST = 1;
  static final int SECOND = 2;

  private Separator() {}

  /** Returns a label for each of at least one arc. */
  static int[] sides(Arcs arcs) {
    int m = arcs.size;
    int[] span = spans(arcs);
    int[] side = Ints.filled(m, SECOND);
    int roof = -1;
    for (int e = 0; e < m; e++) {
      if (3 * span[e] >= m && 3 * span[e] <= 2 * m) { // Case 1: one arc spans a fair share.
        for (int f = 0; f < e; f++) {
          side[f] = arcs.inside(f, e) ? FIRST : SECOND;
        }
        cutAround(arcs, e, side);
        return side;
      }
      roof = 3 * span[e] > 2 * m && roof < 0 ? e : roof;
    }
    // Case 3 is case 2 under the innermost arc that spans too much, without that arc itself.
    int outer = roof;
    int[] region = Ints.where(m, e -> outer < 0 || arcs.inside(e, outer));
    // Case 2: take outermost arcs from the left, with all under them, until a third is reached.
    int[] maximal = new int[region.length];
    int count = 0;
    for (int e : region) {
      while (count > 0 && arcs.inside(maximal[count - 1], e)) {
        count--;
      }
      maximal[count++] = e;
    }
    int taken = 0;
    for (int i = 0; i < count; i++) {
      for (; taken < region.length && region[taken] <= maximal[i]; taken++) {
        side[region[taken]] = FIRST;
      }
      if (3 * taken >= m || i == count - 1) {
        cutAround(arcs, maximal[i], side);
        break;
      }
    }
    if (outer >= 0) {
      cutAround(arcs, outer, side);
    }
    return side;
  }

  private static void cutAround(Arcs arcs, int e, int[] side) {
    for (int f = 0; f < arcs.size; f++) {
      if (f == e || arcs.cross(e, f)) {
        side[f] = CUT;
      }
    }
  }

  /** Returns for each arc how many lie inside it. */
  private static int[] spans(Arcs arcs) {
    int[] tree = new int[arcs.nodes + 1];
    int[] span = new int[arcs.size];
    for (int e = 0; e < arcs.size; e++) {
      int index = arcs.nodes - arcs.left[e];
      for (int k = index; k > 0; k &= k - 1) {
        span[e] += tree[k];
      }
      for (int k = index; k < tree.length; k += k & -k) {
        tree[k]++;
      }
    }
    return span;
  }
}
