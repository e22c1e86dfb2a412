package org.bookembed.graph.internal.run;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.question.KnownBounds;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Ending;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Options;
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
  public List<String> pageNames() {
    return question.rules.pageNames;
  }

  @Override
  public String amount(double value) {
    return Verdict.amount(problem, question.settings.isWeighted(), value);
  }

  @Override
  public TaskResult solve(Options given, Task.Progress progress) {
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
                          progress.report(
                              value, lowerBound, () -> question.withColumns(best.get()));
                        }
                      }));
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
            new Verdict(question, solution).sentences());
    warnIfUnfinished(solution, options.algorithm());
    answer.settled = solution.ending() == Ending.SETTLED;
    answer.witness =
        Arrays.stream(problem.goal() == Goal.TRACKS ? new int[0] : solution.witness())
            .map(e -> question.edges[e])
            .toArray();
    if (!start.isEmpty()) {
      answer.movedNodes = solution.movedNodes(start);
      answer.movedEdges = solution.movedEdges(start);
    }
    answer.question = Optional.of(question);
    answer.book =
        Optional.of(
            new BookAnswer(
                question,
                solution,
                // The chart asks for other numbers of pages, for which a known bound does not hold.
                new PageCurve(
                    solution,
                    given.withStart(start).withTimeLimit(chartTime),
                    progress::isCancelled)));
    return answer;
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
