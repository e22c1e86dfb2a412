package org.bookembed.solver;

/** Which orders of the spine are allowed. See {@link Problem#withMoves}. */
public enum Moves {
  /** The given order alone. */
  NONE,
  /** Nodes with equal keys may change places. */
  TIES,
  /** Nodes with equal keys stay together, and the groups may move too. */
  GROUPS,
  /** Any order. */
  ALL
}
