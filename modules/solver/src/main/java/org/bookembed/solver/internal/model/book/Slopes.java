package org.bookembed.solver.internal.model.book;

import org.bookembed.solver.internal.base.Ints;

/**
 * Pages by the slope of the chords when the nodes lie evenly on a circle: the construction that is
 * optimal, or conjectured to be, for complete graphs (Damiani, D'Antona and Salemi). O(m).
 */
public final class Slopes {
  private Slopes() {}

  /** Returns crossing-free pages: two neighbouring slopes make one zigzag. */
  public static int[] zigzags(Arcs arcs) {
    return Ints.of(arcs.size, e -> (arcs.left[e] + arcs.right[e]) % arcs.nodes / 2);
  }

  /** Deals the slopes to the pages in equal blocks, starting at the given one. */
  public static int[] blocks(Arcs arcs, int pages, int shift) {
    return Ints.of(
        arcs.size,
        e ->
            (int)
                ((long) (arcs.left[e] + arcs.right[e] + shift) % arcs.nodes * pages / arcs.nodes));
  }
}
