package org.bookembed.solver.internal.run;

import java.util.Map;

/**
 * An independent part of a problem: its best assignment so far, that assignment's value and a lower
 * bound. Engines on any thread meet here.
 */
public class Part {
  /** The value of a part that has no drawing yet, and the bound of one that can have none. */
  public static final long NO_DRAWING = 1L << 60;

  /** What its values count in; the ledger sets this. */
  Units units = Units.WHOLE;

  private final Ledger ledger;
  private volatile int[] best;
  private volatile long value;
  private volatile long bound;
  private volatile String method;

  /** Starts with a first assignment; {@link Ledger#add} makes the part count. */
  public Part(Ledger ledger, int[] first, long value, String method) {
    this.ledger = ledger;
    this.best = first;
    this.value = value;
    this.method = method;
  }

  /** Returns the best assignment, which must not be changed. */
  public int[] best() {
    return best;
  }

  public long value() {
    return value;
  }

  /** Returns the best assignment and its value, both as they were at one moment. */
  public Map.Entry<int[], Long> bestWithValue() {
    synchronized (ledger) {
      return Map.entry(best, value);
    }
  }

  /** Returns a value below which no improvement is possible or of any use. */
  public long bound() {
    return Math.max(bound, ledger.sharedBound());
  }

  public boolean hasDrawing() {
    return value < NO_DRAWING;
  }

  String method() {
    return method;
  }

  /** Returns whether work on this part can no longer change the answer. */
  public boolean isClosed() {
    return value <= bound() || ledger.isDecided();
  }

  /** Keeps a copy of the assignment if it is better than the best, and returns whether it was. */
  public boolean offer(int[] assignment, long newValue, String by) {
    synchronized (ledger) {
      if (newValue >= value) {
        return false;
      }
      replace(assignment, newValue, by);
      return true;
    }
  }

  /** Keeps a copy of the assignment whatever its value. */
  public void replace(int[] assignment, long newValue, String by) {
    synchronized (ledger) {
      long change = newValue - value;
      best = assignment.clone();
      value = newValue;
      method = by;
      ledger.changed(units, change, 0, bound);
    }
  }

  /** Records a proven lower bound. */
  public void raise(long newBound, String by) {
    if (newBound <= bound) {
      return;
    }
    synchronized (ledger) {
      if (newBound > bound) {
        long change = newBound - bound;
        bound = newBound;
        if (bound >= value) {
          method = by;
        }
        ledger.changed(units, 0, change, newBound);
      }
    }
  }

  /** Records an assignment that is proven optimal. */
  public void close(int[] assignment, long optimum, String by) {
    synchronized (ledger) {
      if (optimum > value) {
        throw new IllegalStateException(by + " claims an optimum that was already beaten.");
      }
      replace(assignment, optimum, by);
      raise(optimum, by);
    }
  }
}
