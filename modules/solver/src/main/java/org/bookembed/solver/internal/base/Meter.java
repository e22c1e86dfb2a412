package org.bookembed.solver.internal.base;

import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * Counts one engine's work and polls for the end of the run. A unit is about a nanosecond.
 * Decisions rest on counted work, never on the clock, so that a run on one thread is reproducible.
 */
public final class Meter {
  /** The work after which an engine that can pause should hand its thread back. */
  public static final long SLICE = 4_000_000;

  private static final long POLL = 200_000;

  private final BooleanSupplier over;
  private final LongConsumer account;
  private long used;
  private long limit = Long.MAX_VALUE;
  private long nextPoll = POLL;

  /** Creates a meter that throws {@link Stopped} soon after {@code over} turns true. */
  public Meter(BooleanSupplier over) {
    this(over, work -> {});
  }

  /** Like the other, and books its work on an account each time that it polls. */
  public Meter(BooleanSupplier over, LongConsumer account) {
    this.over = over;
    this.account = account;
  }

  /** Returns a meter that never stops, for work that must be finished. */
  public static Meter endless() {
    return new Meter(() -> false);
  }

  public long used() {
    return used;
  }

  /** Counts work, and throws {@link Stopped} if no more is wanted. */
  public void charge(long work) {
    used += work;
    if (used >= nextPoll) {
      account.accept(used - nextPoll + POLL);
      nextPoll = used + POLL;
      if (used > limit || over.getAsBoolean()) {
        throw new Stopped();
      }
    }
  }

  /** Counts work that is done already; the next {@link #charge} may stop. */
  public void owe(long work) {
    used += work;
  }

  /** Runs a task for at most the given work, and returns whether it came to its end. */
  public boolean attempt(long work, Runnable task) {
    long outer = limit;
    limit = used + Math.min(work, outer - used);
    try {
      task.run();
      return true;
    } catch (Stopped stopped) {
      return false;
    } finally {
      limit = outer;
    }
  }
}
