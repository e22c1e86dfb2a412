package org.bookembed.solver.internal.run;

import org.bookembed.solver.internal.base.Meter;

/**
 * How far a round of annealing has come. It is planned in counted work, which is reproducible. But
 * if the machine is too slow to do that work before the run ends, the clock takes over, so that the
 * round is cold by then.
 */
public final class Schedule {
  /** The last round ends at this share of the run, which leaves time to finish its drawing. */
  private static final double END = 0.96;

  /**
   * The clock counts only after this share of the time left, so that it never touches a short
   * round.
   */
  private static final double GRACE = 0.15;

  /** With a gap this small a proof may be near, and one thread keeps to its plan. */
  private static final long NEAR_PROOF = 30;

  private final Run run;
  private final Meter meter;
  private final long start;
  private final long length;
  private final double startTime;
  private final boolean mayHurry;

  /** Starts a round of this much work. */
  public Schedule(Run run, Part part, long length, Meter meter) {
    this.run = run;
    this.meter = meter;
    this.length = length;
    start = meter.used();
    startTime = run.elapsed();
    mayHurry = followsClock(run, part);
  }

  /** Returns whether decisions about a part may rest on the clock. */
  public static boolean followsClock(Run run, Part part) {
    return run.threads() > 1 || run.isInner() || part.value() - part.bound() > NEAR_PROOF;
  }

  /** Returns a number that rises from 0, and is 1 when the round is over. */
  public double progress() {
    double work = (double) (meter.used() - start) / length;
    double end = startTime < END - GRACE / 10 ? END : Math.max(1, startTime + 1e-3);
    double time = mayHurry ? (run.elapsed() - startTime) / (end - startTime) : 0;
    return Math.max(work, Math.min(time, 2 * (time - GRACE)));
  }
}
