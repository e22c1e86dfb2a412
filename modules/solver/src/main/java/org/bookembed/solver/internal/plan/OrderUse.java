package org.bookembed.solver.internal.plan;

/** How a search treats the order that it is given. */
enum OrderUse {
  /** The given order is tried too, and is kept unless another is better. */
  PREFERRED,
  /** The search stays near its start. */
  SMALL_STEPS,
  /** The given order means nothing, as in a search that only asks for a bound. */
  IGNORED
}
