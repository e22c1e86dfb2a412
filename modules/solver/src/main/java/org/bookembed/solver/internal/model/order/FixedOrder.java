package org.bookembed.solver.internal.model.order;

import org.bookembed.solver.internal.base.Meter;

/** The engines for a fixed order, as the order search may use them. */
public interface FixedOrder {
  /**
   * Solves the part in one order and offers the result to it. That takes about the given work, or a
   * dozen times as much if the order promises fewer pages than the best.
   *
   * @param pages a page or -1 for each edge to start from, which need not be valid
   */
  void solve(int[] order, int[] pages, long work, Meter meter);
}
