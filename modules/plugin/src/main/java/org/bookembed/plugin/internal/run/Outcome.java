package org.bookembed.plugin.internal.run;

import org.bookembed.plugin.internal.graph.Snapshot;
import org.bookembed.solver.Solution;

/** A finished run. */
public final class Outcome {
  public final Snapshot snapshot;
  public final Solution solution;

  /** The time of solving alone. */
  public final double seconds;

  public final PageCurve curve;

  Outcome(Snapshot snapshot, Solution solution, double seconds, PageCurve curve) {
    this.snapshot = snapshot;
    this.solution = solution;
    this.seconds = seconds;
    this.curve = curve;
  }

  /** Returns the answer and how sure it is, in plain sentences. */
  public String verdict() {
    return Verdict.sentences(solution, snapshot.settings.isWeighted());
  }

  /** Returns a value with the unit of this run's, such as "12 pages". */
  public String amount(double value) {
    return Verdict.amount(solution.problem(), snapshot.settings.isWeighted(), value);
  }
}
