package org.bookembed.solver.internal.engine.book;

import java.util.List;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.HeaviestPage;
import org.bookembed.solver.internal.paper.IntervalDp;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewest deletions for one page with at most two crossings for each arc, exactly.
 *
 * <p>Any weights. {@link IntervalDp}, {@link PairDp} and {@link RingDp} do the work, and give cost
 * and source.
 */
public final class OnePage {
  private OnePage() {}

  /** Returns whether one crossing-free page is asked for, and takes at most half of the time. */
  public static boolean isPlainInReach(BookPart part, Run run) {
    return part.pages == 1
        && part.allowed == 0
        && new IntervalDp(part.arcs).work() <= run.work() / 2;
  }

  /**
   * Returns whether one page with one or two crossings per arc is asked for, and can be had in
   * time.
   */
  public static boolean isCrossedInReach(BookPart part, Run run) {
    return part.pages == 1 && part.allowed > 0 && work(part, part.allowed) <= run.work();
  }

  /** Returns the work of the DP for one or two crossings per arc; for more there is none. */
  public static double work(BookPart part, int allowed) {
    return allowed == 1
        ? PairDp.work(part.arcs, part.pairs(), part.memory)
        : allowed == 2
            ? RingDp.work(part.arcs, part.pairs(), part.memory)
            : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the most crossings per arc that the part allows and whose DP takes at most so much
   * work, but two only if it allows no more.
   */
  public static int affordable(BookPart part, double work) {
    return part.allowed == 2 && work(part, 2) <= work
        ? 2
        : part.allowed > 0 && work(part, 1) <= work ? 1 : 0;
  }

  static HeaviestPage dp(Arcs arcs, int allowed) {
    return allowed == 0 ? new IntervalDp(arcs) : allowed == 1 ? new PairDp(arcs) : new RingDp(arcs);
  }

  /** Closes the part. */
  public static void solve(BookPart part, Meter meter) {
    part.close(
        part.onlyPage(dp(part.arcs, part.allowed).heaviest(part.arcs.weight, meter)),
        List.of(Algorithm.INTERVAL_DP.id(), "pair-dp", Algorithm.RING_DP.id()).get(part.allowed));
  }
}
