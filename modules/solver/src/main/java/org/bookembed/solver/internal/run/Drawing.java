package org.bookembed.solver.internal.run;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;

/** Pages of the caller's edges and places of its nodes, numbered as the public API states them. */
public final class Drawing {
  public final int[] page;
  public final int[] track;
  public final int[] position;

  /** Takes over the arrays and renumbers pages and tracks from 1, the fullest first. */
  public Drawing(int[] page, int[] track, int[] position) {
    this.page = page;
    this.track = track;
    this.position = position;
    long[] emptiness = new long[Math.max(Ints.max(page), Ints.max(track)) + 1];
    for (int q : page) {
      emptiness[q]--;
    }
    emptiness[0] = Long.MIN_VALUE;
    int[] number = Ints.inverse(Ints.order(emptiness));
    Arrays.setAll(page, e -> number[page[e]]);
    Arrays.setAll(track, v -> number[track[v]]);
  }
}
