package org.bookembed.solver.internal.pages;

import java.util.Arrays;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.arcs.Arcs;
import org.bookembed.solver.internal.arcs.IntervalDp;
import org.bookembed.solver.internal.arcs.PageFiller;
import org.bookembed.solver.internal.book.Piece;
import org.bookembed.solver.internal.bounds.TwistBounds;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Meter;

/**
 * Pages by greedy set cover: each page is a largest crossing-free set of the arcs that are left.
 *
 * <p>Any arcs and any d. At most (d + 1)(ln m + 1) times the fewest pages. Each page is then filled
 * up to its allowance of crossings, which only shrinks what is left. O(n m) per page. Source: the
 * paper's approximation theorem and its corollary.
 */
public final class GreedyCover {
  private GreedyCover() {}

  /** Makes the cover the piece's drawing, even where the first answer was better. */
  public static void solve(Piece piece, Meter meter) {
    Arcs arcs = piece.arcs;
    IntervalDp dp = new IntervalDp(arcs);
    PageFiller filler = new PageFiller(arcs, piece.allowed);
    int[] order = PageFiller.promisingFirst(arcs);
    int[] page = Ints.filled(arcs.size, -1);
    long[] uncovered = new long[arcs.size];
    int pages = 0;
    for (int left = arcs.size; left > 0; pages++) {
      Arrays.setAll(uncovered, e -> page[e] < 0 ? 1 : 0);
      int[] members = dp.heaviest(uncovered, meter);
      for (int e : members) {
        page[e] = pages;
      }
      int[] waiting = Ints.filter(order, e -> page[e] < 0);
      left = filler.fill(page, pages, members, waiting, waiting.length, meter);
    }
    piece.part.replace(page, pages, Algorithm.GREEDY_COVER.id());
    TwistBounds.pages(piece, meter);
  }
}
