package org.bookembed.solver.internal.engine.book;

/** What the deletion engines of one part tell each other. An array is empty until it is known. */
public final class DeletionHints {
  /** The Lagrangian's best prices, in its own scale. */
  public volatile long[] prices = {};

  /** The page resolver's latest drawing: good in its large structure, even when not the best. */
  volatile int[] drawing = {};
}
