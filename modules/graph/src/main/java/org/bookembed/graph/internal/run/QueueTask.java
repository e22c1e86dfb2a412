package org.bookembed.graph.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.PinColumn;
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
      throw new InputException(
          "Queues cannot keep pins, and "
              + PinColumn.ID
              + " has "
              + question.rules.phrases.get(0)
              + ". Clear them, or untick \"Use pins\" (--no-pins).");
    }
  }

  @Override
  public int[] nodes() {
    return question.nodes;
  }

  @Override
  public int[] edges() {
    return question.edges;
  }

  @Override
  public Remarks remarks() {
    return question.remarks;
  }

  @Override
  public String amount(double value) {
    return Words.count(value, "queue");
  }

  @Override
  public TaskResult solve(Options options, Task.Progress progress) {
    long began = System.nanoTime();
    QueueSolution solution =
        QueueSolver.solve(
            question.problem,
            progress.stopping(options).withStart(question.start()),
            (value, bound, best) ->
                progress.report(value, bound, () -> question.withColumns(best.get())));
    TaskResult answer =
        new TaskResult(
            solution.value(),
            solution.lowerBound(),
            solution.algorithm(),
            (System.nanoTime() - began) / 1e9,
            question.withColumns(solution),
            "The graph fits in "
                + amount(solution.value())
                + (solution.value() > 1 ? ", each" : "")
                + " without nestings. "
                + Verdict.certainty(
                    solution.isOptimal(),
                    solution.lowerBound(),
                    "needed",
                    Verdict.scope(question.problem.moves(), List.of(), solution.isOptimal()))
                + Verdict.ending(solution.ending()));
    answer.settled = solution.ending() == Ending.SETTLED;
    answer.witness = Arrays.stream(solution.witness()).map(e -> question.edges[e]).toArray();
    answer.question = Optional.of(question);
    return answer;
  }
}
