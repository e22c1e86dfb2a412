package org.bookembed.solver.internal.model.book;

import org.bookembed.solver.internal.base.Ints;

/**
 * A vertex cover: each arc belongs to the end that has more arcs, its hub. The arcs of one hub
 * never cross, so one page per hub is a drawing. O(m).
 */
public final class Stars {
  private Stars() {}

  /** Returns the hub of each arc. */
  public static int[] hubs(Arcs arcs) {
    int[] degree = new int[arcs.nodes];
    for (int e = 0; e < arcs.size; e++) {
      degree[arcs.left[e]]++;
      degree[arcs.right[e]]++;
    }
    return Ints.of(
        arcs.size,
        e -> degree[arcs.left[e]] >= degree[arcs.right[e]] ? arcs.left[e] : arcs.right[e]);
  }

  /** Returns a page from 0 for each arc, the largest star first. */
  public static int[] pages(Arcs arcs) {
    int[] hub = hubs(arcs);
    long[] lightness = new long[arcs.nodes];
    for (int e = 0; e < arcs.size; e++) {
      lightness[hub[e]] -= arcs.weight[e] + 1;
    }
    int[] number = Ints.inverse(Ints.order(lightness));
    return Ints.map(hub, v -> number[v]);
  }
}
