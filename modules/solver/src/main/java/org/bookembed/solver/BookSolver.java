package org.bookembed.solver;

import org.bookembed.solver.internal.plan.Repair;
import org.bookembed.solver.internal.plan.Search;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Settling;

/** The entry point. Calls are independent and may run side by side. */
public final class BookSolver {
  private BookSolver() {}

  /**
   * Returns the best drawing found before the bounds meet, time runs out, the monitor cancels or
   * the calling thread is interrupted.
   *
   * @throws NotApplicableException if the algorithm that was named cannot take the problem
   * @throws RuleConflictException if it is proven that no drawing keeps the rules
   * @throws NoDrawingException if the run ends before a drawing that keeps them is found
   * @throws ArithmeticException if crossings are weighted, and their cost is too large or too small
   *     for a double
   */
  public static Solution solve(Problem problem, Options options) {
    checkProducts(problem);
    Run run =
        new Run(
            new Limits(
                options.algorithm(),
                options.timeLimit(),
                options.seed(),
                options.threads(),
                options.monitor()::isCancelled,
                System::nanoTime));
    Settling settling = new Settling(run, problem.graph().edgeCount());
    Ledger.Listener listener =
        (value, bound, best) -> {
          if (options.stopsWhenSettled() && options.algorithm() == Algorithm.AUTO) {
            settling.hear(value, bound);
          }
          options
              .monitor()
              .progress(value, bound, () -> new Solution(problem, best.get(), Ending.RUNNING));
        };
    Answer answer =
        options
            .neighbourhood()
            .map(
                edit ->
                    new Repair(problem, run, listener, options.start(), edit)
                        .solve(options.knownBound()))
            .orElseGet(
                () ->
                    new Search(problem, run, listener, options.knownBound())
                        .solve(options.start(), options.takesSmallSteps()));
    return new Solution(problem, answer, run.ending());
  }

  private static void checkProducts(Problem problem) {
    double earlier = 0;
    double pairs = 0;
    for (int e = 0; problem.weighsCrossings() && e < problem.graph().edgeCount(); e++) {
      pairs += earlier * problem.graph().weight(e);
      earlier += problem.graph().weight(e);
    }
    if (pairs > Double.MAX_VALUE / 4) {
      throw new ArithmeticException(
          "The weights are too large to weigh crossings: their products add up to more than 4e307."
              + " Divide all weights by one factor.");
    }
  }
}
