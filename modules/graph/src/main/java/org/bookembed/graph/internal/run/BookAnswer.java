package org.bookembed.graph.internal.run;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Claim;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.solver.Solution;
import org.bookembed.solver.Start;

/** The answer for a book or for tracks, with the solver's own, and what further pages would buy. */
public final class BookAnswer extends Answer {
  public final Question question;
  public final Solution solution;
  public final PageCurve curve;

  BookAnswer(
      Drawing drawing,
      Claim claim,
      double seconds,
      Question question,
      Solution solution,
      PageCurve curve) {
    super(
        drawing,
        claim,
        solution.algorithm(),
        seconds,
        Arrays.stream(drawing.kind.isOnOneLine() ? solution.witness() : new int[0])
            .map(e -> question.edges[e])
            .toArray());
    this.question = question;
    this.solution = solution;
    this.curve = curve;
  }

  @Override
  public String verdict() {
    OptionalDouble budget = solution.problem().budget();
    return super.verdict()
        + (budget.isEmpty()
            ? ""
            : " The budget of "
                + Words.number(budget.getAsDouble())
                + solution
                    .withinBudget()
                    .map(within -> within ? " is enough." : " is not enough.")
                    .orElse(" could not be decided in the time."));
  }

  @Override
  public int[] moved(Drawing start) {
    Start from = question.start();
    return from.isEmpty()
        ? new int[2]
        : new int[] {solution.movedNodes(from), solution.movedEdges(from)};
  }
}
