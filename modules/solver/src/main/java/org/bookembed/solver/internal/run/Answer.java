package org.bookembed.solver.internal.run;

import java.util.Optional;
import org.bookembed.solver.Problem;

/** A drawing with what the search claims about it, before the {@link Verifier} has seen it. */
public final class Answer {
  /** Stands for no drawing. */
  public static final Answer NONE =
      new Answer(
          new Drawing(new int[0], new int[0], new int[0]),
          Double.POSITIVE_INFINITY,
          0,
          "",
          new int[0]);

  /** Two sums of the same weights differ by less than this share. */
  public static final double NOISE = 1e-12;

  public final Drawing drawing;
  public final double value;
  public final double bound;
  public final String algorithm;
  public final int[] witness;

  /** Takes over the arguments. */
  public Answer(Drawing drawing, double value, double bound, String algorithm, int[] witness) {
    this.drawing = drawing;
    this.value = value;
    this.bound = bound;
    this.algorithm = algorithm;
    this.witness = witness;
  }

  /** Returns what a value and a bound say about the problem's budget. */
  public static Optional<Boolean> decide(Problem problem, double value, double bound) {
    if (problem.budget().isEmpty()) {
      return Optional.empty();
    }
    double budget = problem.budget().getAsDouble();
    return value <= budget || bound > budget ? Optional.of(value <= budget) : Optional.empty();
  }
}
