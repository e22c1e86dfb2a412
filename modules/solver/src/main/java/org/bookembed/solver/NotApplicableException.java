package org.bookembed.solver;

/** The algorithm that was named does not solve this problem, or the input is past its reach. */
public final class NotApplicableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the refusal; {@code reason} continues a sentence that begins with the algorithm. */
  public NotApplicableException(Algorithm algorithm, String reason) {
    super(algorithm.id() + " " + reason + ". The algorithm auto handles this input.");
  }
}
