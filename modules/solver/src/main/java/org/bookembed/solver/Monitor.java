package org.bookembed.solver;

import java.util.function.Supplier;

/** Watches and stops a run. Methods are called from the solver's threads and must be quick. */
public interface Monitor {
  /** Returns true to end the run, which then returns its best drawing so far. */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Reports the first answer and each better value or bound, one call at a time.
   *
   * @param best builds a checked drawing at least as good as {@code value}. That takes up to a pass
   *     over the graph, so call it later and from a thread of your own.
   */
  default void progress(double value, double lowerBound, Supplier<Solution> best) {}
}
