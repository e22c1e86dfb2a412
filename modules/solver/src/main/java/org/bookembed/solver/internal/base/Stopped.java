package org.bookembed.solver.internal.base;

/** Unwinds an engine whose time or allowance of work is used up. What it reported stays valid. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Carries no stack trace. */
  public Stopped() {
    super(null, null, false, false);
  }
}
