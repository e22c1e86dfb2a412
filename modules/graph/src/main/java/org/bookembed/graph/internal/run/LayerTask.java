package org.bookembed.graph.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.question.KnownBounds;
import org.bookembed.graph.internal.question.LayerQuestion;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.solver.Ending;
import org.bookembed.solver.LayerSolver;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredProblem;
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
    return Words.count(
        value, question.problem.weighsCrossings() ? "weighted crossing" : "crossing");
  }

  @Override
  public TaskResult solve(Options given, Task.Progress progress) {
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
                  progress.report(value, bound, () -> question.withColumns(best.get())));
    } catch (RuleConflictException refusal) {
      throw new Conflict(question.network, question.nodes, question.edges, refusal);
    }
    TaskResult answer =
        new TaskResult(
            solution.value(),
            solution.lowerBound(),
            solution.algorithm(),
            (System.nanoTime() - began) / 1e9,
            bounds.with(question.withColumns(solution), solution.lowerBound()),
            verdict(solution));
    answer.settled = solution.ending() == Ending.SETTLED;
    answer.movedNodes =
        start.isEmpty()
            ? 0
            : Indices.where(
                    question.nodes.length, v -> start.position(v) != solution.drawing().position(v))
                .length;
    return answer;
  }

  private String verdict(LayeredSolution solution) {
    LayeredProblem problem = question.problem;
    int pins = Indices.where(question.nodes.length, v -> problem.pin(v) != 0).length;
    List<String> rules = new ArrayList<>(List.of("these layers"));
    if (pins > 0) {
      rules.add(Words.count(pins, "pin"));
    }
    return amount(solution.value())
        + " in "
        + Words.count(
            IntStream.range(0, question.nodes.length).map(problem::layer).max().orElse(0), "layer")
        + ". "
        + Verdict.certainty(
            solution.isOptimal(),
            solution.lowerBound(),
            "unavoidable",
            Verdict.scope(problem.moves(), rules, solution.isOptimal())
                .replace(", these layers", " within these layers"))
        + Verdict.ending(solution.ending());
  }
}
