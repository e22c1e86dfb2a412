package org.bookembed.solver.internal.model.book;

import org.bookembed.solver.internal.base.Meter;

/** Finds a heaviest set of arcs that may share one page. */
public interface HeaviestPage {
  /** Returns the arcs of the set, given a weight per arc. Arcs of weight 0 or less are left out. */
  int[] heaviest(long[] weight, Meter meter);
}
