package org.bookembed.solver;

import java.util.function.Supplier;
import org.bookembed.solver.internal.queues.QueueSearch;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Settling;

/** The entry point for queue layouts: pages on which no edge lies strictly inside another. */
public final class QueueSolver {
  private QueueSolver() {}

  /**
   * Hears of the first answer and of each better value or bound, as a {@link Monitor} does for a
   * book.
   */
  public interface Listener {
    /**
     * Is called from the solver's threads. Building the {@code best} layout takes a pass over the
     * graph, so do it on a thread of your own.
     */
    void progress(double value, double lowerBound, Supplier<QueueSolution> best);
  }

  /**
   * Returns the fewest queues found. In a fixed order they are exact, whatever the time limit.
   *
   * @param problem {@link Problem#pages} without crossings, with any {@link Moves} but no rules
   * @throws NotApplicableException if an algorithm is named
   */
  public static QueueSolution solve(Problem problem, Options options) {
    return solve(problem, options, (value, bound, best) -> {});
  }

  /** Like the other. The options' monitor is only asked whether to stop. */
  public static QueueSolution solve(Problem problem, Options options, Listener listener) {
    if (problem.goal() != Goal.PAGES || problem.maxCrossings() > 0 || !problem.rules().isEmpty()) {
      throw new IllegalArgumentException(
          "Queues take the problem of the fewest pages, without crossings per edge and without"
              + " rules.");
    }
    Run run = BookSolver.startAuto(options, "queues");
    Settling settling = new Settling(run, problem);
    Answer answer =
        QueueSearch.solve(
            problem,
            run,
            options.start(),
            (value, bound, best) -> {
              if (options.stopsWhenSettled()) {
                settling.update(value, bound);
              }
              listener.progress(
                  value, bound, () -> new QueueSolution(problem, best.get(), Ending.RUNNING));
            });
    return new QueueSolution(problem, answer, run.ending());
  }
}
