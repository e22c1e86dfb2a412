package org.bookembed.graph.internal.run;

import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Settings;

/** A finished run. */
public final class Outcome {
  public final Settings settings;
  public final TaskResult answer;
  public final Remarks remarks;

  /** The rows that took part. */
  public final int[] nodes;

  public final int[] edges;

  /** The graph as the run left it. */
  public final Network result;

  private final Task task;

  Outcome(Task task, Settings settings, TaskResult answer, Network result) {
    this.task = task;
    this.settings = settings;
    this.answer = answer;
    this.result = result;
    remarks = task.remarks();
    nodes = task.nodes();
    edges = task.edges();
  }

  /** Returns the answer and how sure it is, in plain sentences. */
  public String verdict() {
    return RunRecord.in(result).orElseThrow().verdict;
  }

  /** Returns a value with the unit of this run's, such as "12 pages". */
  public String amount(double value) {
    return task.amount(value);
  }
}
