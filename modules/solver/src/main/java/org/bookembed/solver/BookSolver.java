package org.bookembed.solver;

import org.bookembed.solver.internal.plan.Repair;
import org.bookembed.solver.internal.plan.Search;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Settling;
import org.bookembed.solver.internal.run.Verifier;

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
   * @throws WeightRangeException if crossings are weighted, and their cost is too large or too
   *     small for a double
   */
  public static Solution solve(Problem problem, Options options) {
    Verifier.checkProducts(problem);
    Run run = start(options);
    Settling settling = new Settling(run, problem);
    Ledger.Listener listener =
        (value, bound, best) -> {
          if (options.stopsWhenSettled() && options.algorithm() == Algorithm.AUTO) {
            settling.update(value, bound);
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

  private static Run start(Options options) {
    return new Run(
        new Limits(
            options.algorithm(),
            options.timeLimit(),
            options.seed(),
            options.threads(),
            options.monitor()::isCancelled,
            System::nanoTime));
  }

  /** Starts the clock for a kind of problem that has no named algorithms. */
  static Run startAuto(Options options, String kind) {
    if (options.algorithm() != Algorithm.AUTO) {
      throw new NotApplicableException(options.algorithm(), "is for books, not for " + kind);
    }
    return start(options);
  }
}
