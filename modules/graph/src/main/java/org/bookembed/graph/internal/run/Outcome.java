package org.bookembed.graph.internal.run;

import java.util.function.Supplier;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.gate.Patch;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.solver.Solution;

/** A finished run. */
public final class Outcome {
  public final Question question;
  public final Solution solution;

  /** The graph as the run left it. */
  public final Network result;

  /** The time of solving alone. */
  public final double seconds;

  public final PageCurve curve;

  /** Gives all that the run wrote, to undo it. */
  public final Supplier<Patch> changes;

  Outcome(
      Question question,
      Solution solution,
      Network result,
      double seconds,
      PageCurve curve,
      Supplier<Patch> changes) {
    this.changes = changes;
    this.question = question;
    this.solution = solution;
    this.result = result;
    this.seconds = seconds;
    this.curve = curve;
  }

  /** Returns the answer and how sure it is, in plain sentences. */
  public String verdict() {
    return RunRecord.in(result).orElseThrow().verdict;
  }

  /** Returns a value with the unit of this run's, such as "12 pages". */
  public String amount(double value) {
    return Verdict.amount(solution.problem(), question.settings.isWeighted(), value);
  }
}
