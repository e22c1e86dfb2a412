package org.bookembed.solver;

import org.bookembed.solver.internal.book.BookSearch;
import org.bookembed.solver.internal.core.Ledger;
import org.bookembed.solver.internal.core.Run;
import org.bookembed.solver.internal.tracks.TrackSearch;

/** The entry point. Calls are independent and may run side by side. */
public final class BookSolver {
  private BookSolver() {}

  /**
   * Returns the best drawing found before the bounds meet, time runs out, the monitor cancels or
   * the calling thread is interrupted.
   *
   * @throws NotApplicableException if the algorithm that was named cannot take the problem
   */
  public static Solution solve(Problem problem, Options options) {
    Run run = new Run(options);
    Ledger ledger =
        new Ledger(
            problem,
            (value, bound, best) ->
                options.monitor().progress(value, bound, () -> new Solution(problem, best.get())));
    if (problem.goal() == Goal.TRACKS) {
      new TrackSearch(problem, run, ledger).solve();
    } else {
      new BookSearch(problem, run, ledger).solve();
    }
    return new Solution(problem, ledger.answer());
  }
}
