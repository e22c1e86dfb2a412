package org.bookembed.solver;

/**
 * The cost of weighted crossings is too large or too small for a double. The message says what to
 * do with the weights.
 *
 * @since 1.4.0
 */
public final class WeightRangeException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  /** Takes a message that can be shown as it is. */
  public WeightRangeException(String message) {
    super(message);
  }
}
