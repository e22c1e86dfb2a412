package org.bookembed.solver;

/** The run ended before it had found a drawing that keeps the rules. There may still be one. */
public final class NoDrawingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the notice. */
  public NoDrawingException() {
    super(
        "No drawing that keeps the rules was found in the time. There may still be one: allow more"
            + " time, or loosen a rule.");
  }
}
