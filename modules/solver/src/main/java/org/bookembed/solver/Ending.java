package org.bookembed.solver;

/** Why a run ended. Later releases may add constants. */
public enum Ending {
  /** It has not: the drawing was fetched from a {@link Monitor} on the way. */
  RUNNING,
  /** The value met the bound, or the budget was decided. */
  DECIDED,
  /** Every algorithm came to its end without a proof, as an approximation does. */
  FINISHED,
  /** The time was up. */
  TIME_LIMIT,
  /** The monitor cancelled the run, or its thread was interrupted. */
  CANCELLED,

  /** Neither value nor bound was likely to move; see {@link Options#withStopWhenSettled}. */
  SETTLED
}
