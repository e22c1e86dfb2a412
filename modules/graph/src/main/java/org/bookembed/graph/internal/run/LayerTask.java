package org.bookembed.graph.internal.run;

import org.bookembed.data.internal.drawing.Claim;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.question.KnownBounds;
import org.bookembed.graph.internal.question.LayerQuestion;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.solver.Ending;
import org.bookembed.solver.LayerSolver;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredSolution;
import org.bookembed.solver.Options;
import org.bookembed.solver.RuleConflictException;

/** Asks the solver for the order of each layer. */
final class LayerTask implements Task {
  private final LayerQuestion question;
  private final boolean edited;

  /** After an edit the other nodes stay as they are, and only passing edges find new routes. */
  LayerTask(LayerQuestion question, boolean edited) {
    this.question = question;
    this.edited = edited;
  }

  @Override
  public Remarks remarks() {
    return question.remarks;
  }

  @Override
  public Answer solve(Options given, Task.Progress progress) {
    KnownBounds bounds = new KnownBounds(question.network, question.problem);
    LayeredDrawing start = question.start();
    Options options =
        progress
            .stopping(given)
            .withSmallSteps(edited)
            .withKnownBound(question.settings.isOn(Setting.RESUME) ? bounds.best() : 0);
    long began = System.nanoTime();
    LayeredSolution solution;
    try {
      solution =
          LayerSolver.solve(
              question.problem,
              options,
              start,
              (value, bound, best) ->
                  progress.report(value, bound, () -> question.drawing(best.get())));
    } catch (RuleConflictException refusal) {
      throw new Conflict(question.network, question.nodes, question.edges, refusal);
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    return new Answer(
        question.drawing(solution).on(bounds.with(question.network, solution.lowerBound())),
        new Claim(
            question.settings.objective(),
            solution.value(),
            solution.lowerBound(),
            question.problem.moves(),
            question.rules(),
            solution.ending() == Ending.SETTLED,
            0),
        solution.algorithm(),
        seconds,
        new int[0]);
  }
}
