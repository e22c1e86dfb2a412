package org.bookembed.solver.internal.run;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.OrderedGraph;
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

  /** Returns whether all sums of the problem's weights are exact as doubles. */
  public static boolean hasWholeWeights(Problem problem) {
    OrderedGraph graph = problem.graph();
    return IntStream.range(0, graph.edgeCount())
            .allMatch(e -> graph.weight(e) == Math.rint(graph.weight(e)))
        && IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).sum() < Units.ROOM;
  }

  /**
   * Returns what a value and a bound say about the problem's budget. Unless the weights are whole,
   * a value is good to 13 digits and a bound to ten, and a budget is not missed by less.
   */
  public static Optional<Boolean> decide(Problem problem, double value, double bound) {
    if (problem.budget().isEmpty()) {
      return Optional.empty();
    }
    double budget = problem.budget().getAsDouble();
    if (value <= budget || (value <= budget * (1 + NOISE / 10) && !hasWholeWeights(problem))) {
      return Optional.of(true);
    }
    return bound > budget * (1 + 1000 * NOISE) || (bound > budget && hasWholeWeights(problem))
        ? Optional.of(false)
        : Optional.empty();
  }
}
