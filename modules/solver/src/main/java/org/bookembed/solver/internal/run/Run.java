package org.bookembed.solver.internal.run;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Ending;
import org.bookembed.solver.internal.base.Meter;
import org.jspecify.annotations.Nullable;

/** The clock, the cancel flag and the random source of one call of the solver. */
public final class Run {
  private final Limits limits;
  private final Thread caller = Thread.currentThread();
  private final SplittableRandom random;
  private final long start;
  private final @Nullable Run outer;
  private final AtomicLong spent = new AtomicLong();
  private volatile long settlesAt = Long.MAX_VALUE;
  private volatile boolean finishing;
  private long kept;
  private volatile long allowed;
  private volatile Ending ending = Ending.FINISHED;

  /** Starts the clock. */
  public Run(Limits limits) {
    this(limits, null);
  }

  private Run(Limits limits, @Nullable Run outer) {
    this.limits = limits;
    this.outer = outer;
    start = limits.clock.getAsLong();
    random = new SplittableRandom(limits.seed);
    allowed = limits.nanos;
  }

  /**
   * Runs a whole search as one step of an engine: on the calling thread, for counted work instead
   * of time, and at the meter's expense.
   */
  public <T> T inside(
      long work, long seed, Meter meter, BooleanSupplier useless, Function<Run, T> search) {
    Run inner =
        new Run(
            new Limits(Algorithm.AUTO, Duration.ofNanos(work), seed, 1, useless, limits.clock),
            this);
    T result = search.apply(inner);
    meter.owe(inner.spent());
    return result;
  }

  /** Returns the work that was done, for each thread. */
  public long spent() {
    return spent.get() / threads();
  }

  /**
   * Returns how much of the search's time has passed, from 0 to 1. Decisions that rest on it are
   * not reproducible.
   */
  public double elapsed() {
    return (isInner() ? (double) spent() : limits.clock.getAsLong() - start) / Math.max(1, allowed);
  }

  /**
   * Returns the share of the time before which no decision may rest on {@link #elapsed}. On one
   * thread that is half, so that a run which ends by then is reproducible.
   */
  public double clockCountsFrom() {
    return threads() > 1 || isInner() ? 0 : 0.5;
  }

  /**
   * Lets the search end as settled once it has {@link #spent} this much, unless it is told
   * otherwise before.
   */
  public void settleAt(long work) {
    settlesAt = work;
  }

  /** Returns whether this run is a step {@link #inside} another. */
  public boolean isInner() {
    return outer != null;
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
   * Ends the search early: by half the time that it took to get here, to finish the answer in time,
   * and by the work given, which {@link #resume} gives back.
   */
  public void reserveTimeToFinish(long work) {
    kept = work;
    finishing = false;
    allowed =
        isInner()
            ? work()
            : work() - kept - Math.min(work() / 4, (limits.clock.getAsLong() - start) / 2);
  }

  /** Opens the time that was kept for the step after the search. */
  public void resume() {
    finishing = true;
    allowed = work() - Math.max(0, work() - allowed - kept);
  }

  /** Returns whether time is up or the run was cancelled. */
  public boolean isOver() {
    if (outer != null) {
      return spent() >= allowed || limits.cancelled.getAsBoolean() || outer.isOver();
    }
    boolean cancelled = limits.cancelled.getAsBoolean() || caller.isInterrupted();
    boolean settled = !finishing && spent() >= settlesAt;
    boolean over = cancelled || settled || limits.clock.getAsLong() - start >= allowed;
    if (over && ending == Ending.FINISHED) {
      ending = cancelled ? Ending.CANCELLED : settled ? Ending.SETTLED : Ending.TIME_LIMIT;
    }
    return over;
  }

  /** Returns what first made {@link #isOver} true, if anything did. */
  public Ending ending() {
    return ending;
  }

  /** Returns a meter that stops with the run. */
  public Meter meter() {
    return meter(() -> false);
  }

  /** Returns a meter that stops with the run, or once its work is of no more use. */
  public Meter meter(BooleanSupplier useless) {
    return new Meter(() -> useless.getAsBoolean() || isOver(), spent::addAndGet);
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
