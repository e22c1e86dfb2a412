package org.bookembed.graph.internal.run;

import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Settings;

/** A finished run. */
public final class Outcome {
  public final Settings settings;
  public final Answer answer;
  public final Remarks remarks;

  /** The graph as the run found it, and as it left it. */
  public final Network asked;

  public final Network result;

  Outcome(Settings settings, Answer answer, Remarks remarks, Network asked, Network result) {
    this.settings = settings;
    this.answer = answer;
    this.remarks = remarks;
    this.asked = asked;
    this.result = result;
  }

  /** Returns the answer and how sure it is, in plain sentences. */
  public String verdict() {
    return answer.verdict();
  }

  /** Returns a value with the unit of this run's, such as "12 pages". */
  public String amount(double value) {
    return settings.objective().amount(settings.kind(), value);
  }
}
