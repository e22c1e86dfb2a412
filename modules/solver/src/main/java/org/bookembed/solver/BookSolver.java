package org.bookembed.solver;

import org.bookembed.solver.internal.plan.Search;
import org.bookembed.solver.internal.run.Answer;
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
   */
  public static Solution solve(Problem problem, Options options) {
    Run run =
        new Run(
            new Limits(
                options.algorithm(),
                options.timeLimit(),
                options.seed(),
                options.threads(),
                options.monitor()::isCancelled));
    Settling settling = new Settling(run, problem.graph().edgeCount());
    Answer answer =
        new Search(
                problem,
                run,
                (value, bound, best) -> {
                  if (options.stopsWhenSettled() && options.algorithm() == Algorithm.AUTO) {
                    settling.hear(value, bound);
                  }
                  options
                      .monitor()
                      .progress(
                          value, bound, () -> new Solution(problem, best.get(), Ending.RUNNING));
                })
            .solve(options.start(), options.takesSmallSteps());
    return new Solution(problem, answer, run.ending());
  }
}
