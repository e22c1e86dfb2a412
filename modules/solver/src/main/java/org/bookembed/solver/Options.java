package org.bookembed.solver;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Immutable settings of a run. Start from {@link #defaults}. */
public final class Options {
  private static final int MAX_THREADS = 1024;
  private static final Duration LONGEST = Duration.ofDays(3650);

  /** Changed only while a copy is made. */
  private static final class Values {
    Algorithm algorithm = Algorithm.AUTO;
    Duration timeLimit = Duration.ofSeconds(10);
    long seed = 1;
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    Monitor monitor = new Monitor() {};
    Start start = Start.none();
    boolean smallSteps;
    boolean settles;
    double knownBound;
    Optional<Neighbourhood> neighbourhood = Optional.empty();
  }

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  private Options with(Consumer<Values> change) {
    Values next = new Values();
    next.algorithm = values.algorithm;
    next.timeLimit = values.timeLimit;
    next.seed = values.seed;
    next.threads = values.threads;
    next.monitor = values.monitor;
    next.start = values.start;
    next.smallSteps = values.smallSteps;
    next.settles = values.settles;
    next.knownBound = values.knownBound;
    next.neighbourhood = values.neighbourhood;
    change.accept(next);
    return new Options(next);
  }

  /** Returns {@link Algorithm#AUTO} for 10 seconds with seed 1 on all cores. */
  public static Options defaults() {
    return new Options(new Values());
  }

  /** Returns a copy with another algorithm. */
  public Options withAlgorithm(Algorithm value) {
    return with(next -> next.algorithm = Objects.requireNonNull(value));
  }

  /** Returns a copy with another time limit. Even a limit of zero yields a valid drawing. */
  public Options withTimeLimit(Duration value) {
    if (value.isNegative()) {
      throw new IllegalArgumentException("The time limit must not be negative.");
    }
    return with(next -> next.timeLimit = value.compareTo(LONGEST) > 0 ? LONGEST : value);
  }

  /**
   * Returns a copy with another seed. With the time limit, it fixes the result of a one-thread run
   * that ends by itself in the first half of that time.
   */
  public Options withSeed(long value) {
    return with(next -> next.seed = value);
  }

  /** Returns a copy with another number of threads. */
  public Options withThreads(int value) {
    return with(
        next -> next.threads = Ranges.check("The number of threads", value, 1, MAX_THREADS));
  }

  /** Returns a copy that reports to, and can be cancelled by, the monitor. */
  public Options withMonitor(Monitor value) {
    return with(next -> next.monitor = Objects.requireNonNull(value));
  }

  /**
   * Returns a copy that carries on from a drawing. If that keeps the rules, the result is no worse,
   * and it is that very drawing unless a better one is found.
   */
  public Options withStart(Start value) {
    return with(next -> next.start = Objects.requireNonNull(value));
  }

  /**
   * Returns a copy that goes on from its start alone: it makes no fresh attempts, takes back the
   * changes that gain nothing, and keeps the start's page numbers. Any gain justifies a change; to
   * limit the changes, use {@link #withNeighbourhood}.
   */
  public Options withSmallSteps(boolean value) {
    return with(next -> next.smallSteps = value);
  }

  /**
   * Returns a copy that repairs its start after an edit. It minimises the value plus a small charge
   * for each other node and edge that moves, and moves more than the neighbourhood's share only if
   * it finds no drawing otherwise. With a share of 0 it refuses instead, by a {@link
   * RuleConflictException}. It always uses {@link Algorithm#AUTO}.
   */
  public Options withNeighbourhood(Neighbourhood value) {
    return with(next -> next.neighbourhood = Optional.of(value));
  }

  /**
   * Returns a copy that starts from a lower bound, such as that of an earlier run on this problem
   * or on one with more drawings. The caller answers for it: it is not proven again.
   */
  public Options withKnownBound(double value) {
    if (value < 0 || !Double.isFinite(value)) {
      throw new IllegalArgumentException("A bound must be 0 or more, not " + value + ".");
    }
    return with(next -> next.knownBound = value);
  }

  /**
   * Returns a copy that ends before its time limit once neither value nor bound is likely to move.
   * It is off by default, and only {@link Algorithm#AUTO} heeds it.
   */
  public Options withStopWhenSettled(boolean value) {
    return with(next -> next.settles = value);
  }

  /** Returns whether the search may end once it has settled. */
  public boolean stopsWhenSettled() {
    return values.settles;
  }

  /** Returns the drawing to carry on from. */
  public Start start() {
    return values.start;
  }

  /** Returns whether the search goes on from its start alone. */
  public boolean takesSmallSteps() {
    return values.smallSteps;
  }

  /** Returns the place of the edit that is to be repaired, if any. */
  public Optional<Neighbourhood> neighbourhood() {
    return values.neighbourhood;
  }

  /** Returns the lower bound that the run starts from. */
  public double knownBound() {
    return values.knownBound;
  }

  /** Returns the algorithm. */
  public Algorithm algorithm() {
    return values.algorithm;
  }

  /** Returns the time limit. */
  public Duration timeLimit() {
    return values.timeLimit;
  }

  /** Returns the seed. */
  public long seed() {
    return values.seed;
  }

  /** Returns the number of threads. */
  public int threads() {
    return values.threads;
  }

  /** Returns the monitor. */
  public Monitor monitor() {
    return values.monitor;
  }
}
