package org.bookembed.solver.internal.engine.book;

import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.HeaviestPage;
import org.bookembed.solver.internal.paper.IntervalDp;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewest deletions for one page with no crossing, or with one for each arc, exactly.
 *
 * <p>Any weights. {@link IntervalDp} and {@link PairDp} do the work, and give cost and source.
 */
public final class OnePage {
  private OnePage() {}

  /** Returns whether one crossing-free page is asked for, and takes at most half of the time. */
  public static boolean isPlainInReach(BookPart part, Run run) {
    return part.pages == 1
        && part.allowed == 0
        && new IntervalDp(part.arcs).work() <= run.work() / 2;
  }

  /** Returns whether one page with one crossing per arc is asked for, and can be had in time. */
  public static boolean isPairedInReach(BookPart part, Run run) {
    return part.pages == 1
        && part.allowed == 1
        && PairDp.work(part.arcs, part.pairs(), part.memory) <= run.work();
  }

  /** Closes the part. */
  public static void solve(BookPart part, Meter meter) {
    boolean plain = part.allowed == 0;
    HeaviestPage dp = plain ? new IntervalDp(part.arcs) : new PairDp(part.arcs);
    part.close(
        part.onlyPage(dp.heaviest(part.arcs.weight, meter)),
        plain ? Algorithm.INTERVAL_DP.id() : "pair-dp");
  }
}
