package org.bookembed.solver.internal.run;

import java.util.SplittableRandom;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Ending;
import org.bookembed.solver.internal.base.Meter;

/** The clock, the cancel flag and the random source of one call of the solver. */
public final class Run {
  private final Limits limits;
  private final Thread caller = Thread.currentThread();
  private final SplittableRandom random;
  private final long start = System.nanoTime();
  private volatile long allowed;
  private volatile Ending ending = Ending.FINISHED;

  /** Starts the clock. */
  public Run(Limits limits) {
    this.limits = limits;
    random = new SplittableRandom(limits.seed);
    allowed = limits.nanos;
  }

  public Algorithm algorithm() {
    return limits.algorithm;
  }

  public int threads() {
    return limits.threads;
  }

  /** Returns a random source of its own for one engine. */
  public synchronized SplittableRandom random() {
    return random.split();
  }

  /** Returns the work that one thread does, roughly, in the whole time limit. */
  public long work() {
    return limits.nanos;
  }

  /**
   * Ends the search early by half the time that it took to get here, to finish the answer in time.
   */
  public void reserveTimeToFinish() {
    allowed = work() - Math.min(work() / 4, (System.nanoTime() - start) / 2);
  }

  /** Returns whether time is up or the run was cancelled. */
  public boolean isOver() {
    boolean cancelled = limits.cancelled.getAsBoolean() || caller.isInterrupted();
    boolean over = cancelled || System.nanoTime() - start >= allowed;
    if (over && ending == Ending.FINISHED) {
      ending = cancelled ? Ending.CANCELLED : Ending.TIME_LIMIT;
    }
    return over;
  }

  /** Returns what first made {@link #isOver} true, if anything did. */
  public Ending ending() {
    return ending;
  }

  /** Returns a meter that stops with the run. */
  public Meter meter() {
    return new Meter(this::isOver);
  }

  /** Returns the bytes for the tables of one part; all parts may be at work at the same time. */
  public static long memory(int partSize, int totalSize) {
    return memory() / Math.max(1, totalSize) * partSize;
  }

  /** Returns the bytes that one large table may take. */
  public static long memory() {
    return Runtime.getRuntime().maxMemory() / 5 * 3;
  }
}
