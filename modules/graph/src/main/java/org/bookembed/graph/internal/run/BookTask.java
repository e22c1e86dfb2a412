package org.bookembed.graph.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bookembed.data.internal.drawing.Claim;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.question.KnownBounds;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Ending;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Options;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.Solution;
import org.bookembed.solver.Start;

/** Asks the solver for pages, deleted edges, crossings or tracks. */
final class BookTask implements Task {
  /** The share of the time limit that a report's chart may take. */
  private static final double CHART_SHARE = 0.2;

  private final Question question;
  private final Problem problem;
  private final boolean chart;
  private final Optional<Job.Place> edit;

  BookTask(Question question, OptionalDouble budget, boolean chart, Optional<Job.Place> edit) {
    this.question = question;
    this.chart = chart;
    this.edit = edit;
    problem =
        budget.isPresent() ? question.problem.withBudget(budget.getAsDouble()) : question.problem;
  }

  @Override
  public Remarks remarks() {
    return question.remarks;
  }

  @Override
  public List<String> pageNames() {
    return question.rules.pageNames;
  }

  @Override
  public Answer solve(Options given, Task.Progress progress) {
    KnownBounds bounds = new KnownBounds(question.network, question.problem);
    Start start = question.start();
    Options near =
        edit.map(
                place ->
                    given.withNeighbourhood(question.around(place.nodes, place.edges, place.share)))
            .orElse(given)
            .withStart(start);
    Options options =
        question.settings.isOn(Setting.RESUME) && near.algorithm() == Algorithm.AUTO
            ? near.withKnownBound(bounds.best())
            : near;
    Duration chartTime =
        Duration.ofNanos((long) (chart ? options.timeLimit().toNanos() * CHART_SHARE : 0));
    long began = System.nanoTime();
    Solution solution;
    try {
      solution =
          BookSolver.solve(
              problem,
              options
                  .withTimeLimit(options.timeLimit().minus(chartTime))
                  .withMonitor(
                      new Monitor() {
                        @Override
                        public boolean isCancelled() {
                          return progress.isCancelled();
                        }

                        @Override
                        public void progress(
                            double value, double lowerBound, Supplier<Solution> best) {
                          progress.report(value, lowerBound, () -> question.drawing(best.get()));
                        }
                      }));
    } catch (RuleConflictException refusal) {
      throw new Conflict(question.network, question.nodes, question.edges, refusal);
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    warnIfUnfinished(solution, options.algorithm());
    return new BookAnswer(
        question.drawing(solution).on(bounds.with(question.network, solution.lowerBound())),
        new Claim(
            question.settings.objective(),
            solution.value(),
            solution.lowerBound(),
            problem.moves(),
            question.rules.phrases,
            solution.ending() == Ending.SETTLED,
            problem.countsCrossings() ? baseline() : 0),
        seconds,
        question,
        solution,
        // The chart asks for other numbers of pages, for which a known bound does not hold.
        new PageCurve(
            solution, given.withStart(start).withTimeLimit(chartTime), progress::isCancelled));
  }

  /** Counts the crossings with all edges on one page or track, in the given order. */
  private double baseline() {
    OrderedGraph graph = problem.graph();
    boolean book = question.settings.kind().isOnOneLine();
    return new Drawing.Builder(question.network, question.settings.kind())
        .nodes(question.nodes, v -> problem.onSpine(v) ? 0 : 1, v -> v + 1)
        .edges(
            question.edges,
            e -> book || problem.onSpine(graph.left(e)) != problem.onSpine(graph.right(e)) ? 1 : 0)
        .build()
        .value(question.settings.objective());
  }

  private void warnIfUnfinished(Solution solution, Algorithm algorithm) {
    boolean approximation =
        algorithm == Algorithm.GREEDY_COVER && solution.ending() == Ending.FINISHED;
    if (algorithm != Algorithm.AUTO && solution.ending() != Ending.DECIDED && !approximation) {
      question.remarks.warnings.add(
          algorithm.id()
              + " has not finished; where it did not, the drawing is the greedy one that it starts"
              + " from. Try auto, or more time.");
    }
  }
}
