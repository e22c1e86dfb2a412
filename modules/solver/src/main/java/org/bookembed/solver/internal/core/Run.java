package org.bookembed.solver.internal.core;

import java.util.SplittableRandom;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Options;

/** The clock, the cancel flag and the random source of one call of the solver. */
public final class Run {
  private final Options options;
  private final Thread caller = Thread.currentThread();
  private final SplittableRandom random;
  private final long start = System.nanoTime();
  private volatile long allowed;

  /** Starts the clock. */
  public Run(Options options) {
    this.options = options;
    random = new SplittableRandom(options.seed());
    allowed = options.timeLimit().toNanos();
  }

  public Algorithm algorithm() {
    return options.algorithm();
  }

  public int threads() {
    return options.threads();
  }

  /** Returns a random source of its own for one engine. */
  public synchronized SplittableRandom random() {
    return random.split();
  }

  /** Returns the work that one thread does, roughly, in the whole time limit. */
  public long work() {
    return options.timeLimit().toNanos();
  }

  /**
   * Ends the search early by half the time that it took to get here, to finish the answer in time.
   */
  public void reserveTimeToFinish() {
    allowed = work() - Math.min(work() / 4, (System.nanoTime() - start) / 2);
  }

  /** Returns whether time is up or the run was cancelled. */
  public boolean isOver() {
    return System.nanoTime() - start >= allowed
        || options.monitor().isCancelled()
        || caller.isInterrupted();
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
