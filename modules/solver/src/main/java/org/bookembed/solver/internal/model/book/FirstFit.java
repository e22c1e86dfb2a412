package org.bookembed.solver.internal.model.book;

import java.util.TreeSet;
import org.bookembed.solver.internal.base.Ints;

/**
 * Pages in one sweep: each arc goes to the page with the nearest wall that still lets it end. A
 * wall is the end of the first open arc that it could not cross. No guarantee in general; optimal
 * when no crossing is allowed and all arcs span one gap. O(m (d + log m)).
 */
public final class FirstFit {
  /** A larger allowance is left for others to use, as it would make the sweep slow. */
  private static final int MOST_CROSSINGS = 128;

  private final Arcs arcs;
  private final int allowed;
  private final int[] page;
  private final int[] crossings;

  /** The open arcs of a page form a list by rising right end: its first, and each one's next. */
  private final int[] first;

  private final int[] next;
  private final long[] wall;
  private final TreeSet<Long> walls = new TreeSet<>();

  private FirstFit(Arcs arcs, int allowed) {
    this.arcs = arcs;
    this.allowed = Math.min(allowed, MOST_CROSSINGS);
    page = new int[arcs.size];
    crossings = new int[arcs.size];
    first = Ints.filled(arcs.size, -1);
    next = new int[arcs.size];
    wall = new long[arcs.size];
  }

  /** Returns a page from 0 for each arc, with at most {@code allowed} crossings per arc. */
  public static int[] pages(Arcs arcs, int allowed) {
    FirstFit fit = new FirstFit(arcs, allowed);
    int closed = 0;
    for (int e : arcs.byLeft) {
      for (; arcs.right[closed] <= arcs.left[e]; closed++) {
        int q = fit.page[closed];
        fit.first[q] = fit.next[fit.first[q]];
        fit.moveWall(q);
      }
      fit.open(e);
    }
    return fit.page;
  }

  private void open(int e) {
    Long nearest = walls.ceiling(Ints.pair(arcs.right[e], 0));
    int q = nearest == null ? walls.size() : nearest.intValue() ^ Integer.MIN_VALUE;
    page[e] = q;
    int before = -1;
    for (next[e] = first[q];
        next[e] >= 0 && arcs.right[next[e]] < arcs.right[e];
        next[e] = next[before]) {
      before = next[e];
      crossings[before]++;
      crossings[e]++;
    }
    if (before < 0) {
      first[q] = e;
    } else {
      next[before] = e;
    }
    moveWall(q);
  }

  private void moveWall(int q) {
    int e = first[q];
    for (int passed = 0; e >= 0 && passed < allowed && crossings[e] < allowed; passed++) {
      e = next[e];
    }
    long moved = Ints.pair(e < 0 ? arcs.nodes : arcs.right[e], q);
    if (moved != wall[q]) {
      walls.remove(wall[q]);
      walls.add(moved);
      wall[q] = moved;
    }
  }
}
