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

  private final Run run;
  private final Meter meter;
  private final long start;
  private final long length;
  private final double startTime;

  /** Starts a round of this much work. */
  public Schedule(Run run, long length, Meter meter) {
    this.run = run;
    this.meter = meter;
    this.length = length;
    start = meter.used();
    startTime = Math.max(run.elapsed(), run.clockCountsFrom());
  }

  /** Returns a number that rises from 0, and is 1 when the round is over. */
  public double progress() {
    double work = (double) (meter.used() - start) / length;
    double end = startTime < END - GRACE / 10 ? END : Math.max(1, startTime + 1e-3);
    double time = (run.elapsed() - startTime) / (end - startTime);
    return Math.max(work, Math.min(time, 2 * (time - GRACE)));
  }
}
