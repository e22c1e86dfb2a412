package org.bookembed.solver;

import java.time.Duration;
import java.util.Objects;

/** Immutable settings of a run. Start from {@link #defaults}. */
public final class Options {
  private static final int MAX_THREADS = 1024;
  private static final Duration LONGEST = Duration.ofDays(3650);

  private final Algorithm algorithm;
  private final Duration timeLimit;
  private final long seed;
  private final int threads;
  private final Monitor monitor;
  private final Start start;
  private final boolean smallSteps;
  private final boolean settles;

  private Options(
      Algorithm algorithm,
      Duration timeLimit,
      long seed,
      int threads,
      Monitor monitor,
      Start start,
      boolean smallSteps,
      boolean settles) {
    if (timeLimit.isNegative()) {
      throw new IllegalArgumentException("The time limit must not be negative.");
    }
    this.algorithm = Objects.requireNonNull(algorithm);
    this.timeLimit = timeLimit.compareTo(LONGEST) > 0 ? LONGEST : timeLimit;
    this.seed = seed;
    this.threads = Ranges.check("The number of threads", threads, 1, MAX_THREADS);
    this.monitor = Objects.requireNonNull(monitor);
    this.start = Objects.requireNonNull(start);
    this.smallSteps = smallSteps;
    this.settles = settles;
  }

  /** Returns {@link Algorithm#AUTO} for 10 seconds with seed 1 on all cores. */
  public static Options defaults() {
    int cores = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    return new Options(
        Algorithm.AUTO,
        Duration.ofSeconds(10),
        1,
        cores,
        new Monitor() {},
        Start.none(),
        false,
        false);
  }

  /** Returns a copy with another algorithm. */
  public Options withAlgorithm(Algorithm value) {
    return new Options(value, timeLimit, seed, threads, monitor, start, smallSteps, settles);
  }

  /** Returns a copy with another time limit. Even a limit of zero yields a valid drawing. */
  public Options withTimeLimit(Duration value) {
    return new Options(algorithm, value, seed, threads, monitor, start, smallSteps, settles);
  }

  /** Returns a copy with another seed. It fixes the result of a one-thread run that is proven. */
  public Options withSeed(long value) {
    return new Options(algorithm, timeLimit, value, threads, monitor, start, smallSteps, settles);
  }

  /** Returns a copy with another number of threads. */
  public Options withThreads(int value) {
    return new Options(algorithm, timeLimit, seed, value, monitor, start, smallSteps, settles);
  }

  /** Returns a copy that reports to, and can be cancelled by, the monitor. */
  public Options withMonitor(Monitor value) {
    return new Options(algorithm, timeLimit, seed, threads, value, start, smallSteps, settles);
  }

  /**
   * Returns a copy that carries on from a drawing. If that keeps the rules, the result is no worse,
   * and it is that very drawing unless a better one is found.
   */
  public Options withStart(Start value) {
    return new Options(algorithm, timeLimit, seed, threads, monitor, value, smallSteps, settles);
  }

  /**
   * Returns a copy that stays near its start, as after an edit: it makes no fresh attempts, takes
   * back the changes that gain nothing, and keeps the start's page numbers.
   */
  public Options withSmallSteps(boolean value) {
    return new Options(algorithm, timeLimit, seed, threads, monitor, start, value, settles);
  }

  /**
   * Returns a copy that ends before its time limit once neither value nor bound is likely to move.
   * It is off by default, and only {@link Algorithm#AUTO} heeds it.
   */
  public Options withStopWhenSettled(boolean value) {
    return new Options(algorithm, timeLimit, seed, threads, monitor, start, smallSteps, value);
  }

  /** Returns whether the search may end once it has settled. */
  public boolean stopsWhenSettled() {
    return settles;
  }

  /** Returns the drawing to carry on from. */
  public Start start() {
    return start;
  }

  /** Returns whether the search stays near its start. */
  public boolean takesSmallSteps() {
    return smallSteps;
  }

  /** Returns the algorithm. */
  public Algorithm algorithm() {
    return algorithm;
  }

  /** Returns the time limit. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the monitor. */
  public Monitor monitor() {
    return monitor;
  }
}
