package org.bookembed.graph.internal.run;

import java.util.Arrays;
import java.util.List;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.Claim;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.solver.Ending;
import org.bookembed.solver.Options;
import org.bookembed.solver.QueueSolution;
import org.bookembed.solver.QueueSolver;

/** Asks the solver for the fewest queues. */
final class QueueTask implements Task {
  private final Question question;

  /** Throws {@link InputException} if the graph has pins. */
  QueueTask(Question question) {
    this.question = question;
    if (!question.problem.rules().isEmpty()) {
      throw new Conflict(
          "Queues cannot keep pins, and "
              + PinColumn.ID
              + " has "
              + question.rules.phrases.get(0)
              + ".");
    }
  }

  @Override
  public Remarks remarks() {
    return question.remarks;
  }

  @Override
  public Answer solve(Options options, Task.Progress progress) {
    long began = System.nanoTime();
    QueueSolution solution =
        QueueSolver.solve(
            question.problem,
            progress.stopping(options).withStart(question.start()),
            (value, bound, best) ->
                progress.report(value, bound, () -> question.drawing(best.get())));
    double seconds = (System.nanoTime() - began) / 1e9;
    return new Answer(
        question.drawing(solution),
        new Claim(
            question.settings.objective(),
            solution.value(),
            solution.lowerBound(),
            question.problem.moves(),
            List.of(),
            solution.ending() == Ending.SETTLED,
            0),
        solution.algorithm(),
        seconds,
        Arrays.stream(solution.witness()).map(e -> question.edges[e]).toArray());
  }
}
