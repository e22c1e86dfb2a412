package org.bookembed.solver.internal.run;

import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;

/**
 * Decides when a search has settled, from the work at which value and bound last moved. It counts
 * work, not time, so a slow machine does not give up sooner.
 */
public final class Settling {
  /**
   * The least work without an improvement: this much, and more for each pair of edges, as a sweep
   * of a search costs that.
   */
  private static final double QUIET = 1.5e8;

  private static final double QUIET_PER_PAIR = 1e4;

  /** Where value and bound are this close, a proof is worth a longer wait. */
  private static final double CLOSE = 0.7;

  private static final double LONGER_IF_CLOSE = 10;

  /** The wait also lasts so many times the work that the last improvement took. */
  private static final double AFTER_VALUE = 2;

  private static final double AFTER_BOUND = 1;

  /**
   * Up to so many nodes all orders can be tried, and up to so many a SAT solver finds the pages.
   */
  private static final int EASY = 10;

  private static final int EASY_FOR_PAGES = 16;

  private final Run run;
  private final double quiet;
  private double value = Double.POSITIVE_INFINITY;
  private double bound;
  private long valueAt;
  private long boundAt;

  /**
   * Lets the run go on until it has heard of a value. A problem that an exact method ends with ease
   * never settles.
   */
  public Settling(Run run, Problem problem) {
    this(
        run,
        problem.graph().edgeCount(),
        problem.graph().nodeCount() <= (problem.goal() == Goal.PAGES ? EASY_FOR_PAGES : EASY));
  }

  /** The same for a problem of so many edges that is not known to be easy. */
  public Settling(Run run, int edges) {
    this(run, edges, false);
  }

  private Settling(Run run, int edges, boolean easy) {
    this.run = run;
    quiet = easy ? Double.POSITIVE_INFINITY : QUIET + QUIET_PER_PAIR * edges * edges;
  }

  /** Records the present value and bound, and sets the work at which the run counts as settled. */
  public synchronized void update(double newValue, double newBound) {
    valueAt = newValue < value ? run.spent() : valueAt;
    boundAt = newBound > bound ? run.spent() : boundAt;
    value = newValue;
    bound = newBound;
    double wait = bound >= CLOSE * value || bound + 1 >= value ? LONGER_IF_CLOSE * quiet : quiet;
    run.settleAt(
        (long)
            Math.max(
                valueAt + Math.max(wait, AFTER_VALUE * valueAt),
                boundAt + Math.max(wait / 2, AFTER_BOUND * boundAt)));
  }
}
