package org.bookembed.solver.internal.engine.order;

import org.bookembed.solver.internal.base.Meter;

/**
 * Lets a recursive search pause, and go on where it was. The search numbers the choices of each
 * level in the sequence in which it tries them, and asks before it takes one.
 */
final class SearchCheckpoint {
  private final int[] path;

  /** The levels of the path that lead to the first choice not yet taken; 0 once that is reached. */
  private int marked;

  private boolean paused;
  private long pauseAt;

  SearchCheckpoint(int levels) {
    path = new int[levels];
  }

  /** Runs the search for about this much more work, and returns whether it has ended. */
  boolean resume(Runnable search, long work, Meter meter) {
    paused = false;
    pauseAt = meter.used() + work;
    search.run();
    return !paused;
  }

  /** Returns whether to take a choice now. */
  boolean takes(int level, int choice, Meter meter) {
    if (paused || (level < marked && choice < path[level])) {
      return false;
    }
    if (level < marked) {
      marked = choice > path[level] || level + 1 == marked ? 0 : marked;
    } else if (meter.used() > pauseAt) {
      paused = true;
      marked = level + 1;
    }
    path[level] = choice;
    return !paused;
  }
}
