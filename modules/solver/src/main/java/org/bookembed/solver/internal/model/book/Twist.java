package org.bookembed.solver.internal.model.book;

import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * A largest set of arcs that all cross each other, which bounds the pages from below.
 *
 * <p>Over one gap of the spine it is a longest sequence that rises in both ends. The same sequence
 * over all arcs that touch a range of gaps bounds the range, so most gaps are never visited. Exact
 * unless the work runs out. O(n m log m) at worst, close to O(m log² m) on real graphs.
 */
public final class Twist {
  private final Arcs arcs;
  private final Meter meter;
  private final boolean longest;
  private int[] best;

  /** Searches for at most the given work. */
  public Twist(Arcs arcs, Meter meter, long work) {
    this.arcs = arcs;
    this.meter = meter;
    best = new int[Math.min(1, arcs.size)];
    longest = meter.attempt(work, () -> search(arcs.byLeft, 0, arcs.nodes - 2));
  }

  /** Returns the pages that a twist of this length needs, with d crossings allowed per arc. */
  public static int pagesFor(int length, int allowed) {
    return (length + allowed) / (allowed + 1);
  }

  /** Returns the arcs, from left to right. */
  public int[] arcs() {
    return best;
  }

  /** Returns whether the search was finished, so that no longer twist exists. */
  public boolean isLongest() {
    return longest;
  }

  private void search(int[] touching, int firstGap, int lastGap) {
    if (touching.length <= best.length || rising(touching).length <= best.length) {
      return;
    }
    int gap = (firstGap + lastGap) >>> 1;
    int[] here = rising(Ints.filter(touching, e -> arcs.left[e] <= gap && gap < arcs.right[e]));
    if (here.length > best.length) {
      best = here;
    }
    if (firstGap < gap) {
      search(Ints.filter(touching, e -> arcs.left[e] < gap), firstGap, gap - 1);
    }
    if (gap < lastGap) {
      search(Ints.filter(touching, e -> arcs.right[e] > gap + 1), gap + 1, lastGap);
    }
  }

  private int[] rising(int[] byLeft) {
    meter.charge(60L * byLeft.length);
    int[] ends = new int[byLeft.length];
    int[] length = new int[byLeft.length];
    int most = 0;
    for (int i = 0; i < byLeft.length; i++) {
      length[i] = Ints.below(ends, most, arcs.right[byLeft[i]]);
      ends[length[i]] = arcs.right[byLeft[i]];
      most = Math.max(most, length[i] + 1);
    }
    int[] sequence = new int[most];
    for (int i = byLeft.length - 1; most > 0; i--) {
      if (length[i] == most - 1) {
        sequence[--most] = byLeft[i];
      }
    }
    return sequence;
  }
}
