package org.bookembed.solver.internal.engine.order;

import org.bookembed.solver.internal.base.Meter;

/** The engines for a fixed order, as the order search may use them. */
public interface FixedOrder {
  /**
   * Solves the part in one order for about the given work, and offers the result to it.
   *
   * @param pages a page or -1 for each edge to start from, which need not be valid; or none
   */
  void solve(int[] order, int[] pages, long work, Meter meter);
}
