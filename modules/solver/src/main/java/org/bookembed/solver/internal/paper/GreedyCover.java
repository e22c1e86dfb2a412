package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.run.Run;

/**
 * Pages by greedy set cover: each page is a largest crossing-free set of the arcs that are left.
 *
 * <p>Any arcs and any d. At most (d + 1)(ln m + 1) times the fewest pages. Each page is then filled
 * up to its allowance of crossings, which only shrinks what is left. O(n m) per page. Source: the
 * paper's approximation theorem and its corollary.
 */
public final class GreedyCover {
  private GreedyCover() {}

  /** Returns whether there is time for one cover; its later pages take less than the first. */
  public static boolean isInReach(BookPart part, Run run) {
    return new IntervalDp(part.arcs).work() / 3.0 * part.value() <= run.work();
  }

  /** Makes the cover the part's drawing, even where the first answer was better. */
  public static void solve(BookPart part, Meter meter) {
    int[] page = cover(part, 0, meter);
    part.replace(page, Ints.max(page) + 1L, Algorithm.GREEDY_COVER.id());
    part.raiseByTwist(meter);
  }

  /**
   * Offers covers that take the most crossed arcs first, more or less strongly. These give up the
   * guarantee, but on large graphs they need far fewer pages.
   */
  public static void offerWeighted(BookPart part, Meter meter) {
    for (double power : new double[] {2, 1, 4}) {
      part.offer(cover(part, power, meter), Algorithm.GREEDY_COVER.id());
    }
  }

  /** Weighs each arc by a power of its crossings with the arcs that are left. */
  private static int[] cover(BookPart part, double power, Meter meter) {
    Arcs arcs = part.arcs;
    IntervalDp dp = new IntervalDp(arcs);
    PageFiller filler = new PageFiller(arcs, part.allowed);
    int[] page = Ints.filled(arcs.size, -1);
    long[] weight = new long[arcs.size];
    for (int pages = 0, left = arcs.size; left > 0; pages++) {
      meter.charge(250L * arcs.size);
      Arrays.setAll(weight, e -> page[e] < 0 ? 1 : 0);
      long[] degree = Crossings.sums(arcs, weight);
      double most = 1.0 + Arrays.stream(degree).max().orElse(0);
      Arrays.setAll(
          weight, e -> page[e] < 0 ? 1 + (long) (1e6 * Math.pow(degree[e] / most, power)) : 0);
      int[] members = dp.heaviest(weight, meter);
      for (int e : members) {
        page[e] = pages;
      }
      int[] waiting = Ints.sorted(Ints.where(arcs.size, e -> page[e] < 0), e -> -weight[e]);
      left = filler.fill(page, pages, members, waiting, waiting.length, meter);
    }
    return page;
  }
}
