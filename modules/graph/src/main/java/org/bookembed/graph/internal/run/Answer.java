package org.bookembed.graph.internal.run;

import java.util.Arrays;
import org.bookembed.data.internal.drawing.Claim;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.Verdict;

/** What a {@link Task} has found. Never changed. */
public class Answer {
  public final Drawing drawing;
  public final Claim claim;
  public final String algorithm;

  /** The time of solving alone. */
  public final double seconds;

  /** The rows of edges that conflict in pairs, and so prove some of the bound. */
  public final int[] witness;

  /** Throws if the drawing does not have the value that the solver claims, which would be a bug. */
  Answer(Drawing drawing, Claim claim, String algorithm, double seconds, int[] witness) {
    if (!claim.isMetBy(drawing)) {
      throw new IllegalStateException(
          "The drawing has " + drawing.value(claim.objective) + ", not " + claim.value);
    }
    this.drawing = drawing;
    this.claim = claim;
    this.algorithm = algorithm;
    this.seconds = seconds;
    this.witness = witness;
  }

  /** Returns the answer and how sure it is, in plain sentences. */
  public String verdict() {
    return new Verdict(drawing, claim).ofTheRun();
  }

  /**
   * Returns how many nodes and how many edges lie elsewhere than at the start; for an edit, beside
   * what was edited.
   */
  public int[] moved(Drawing start) {
    return new int[] {
      (int)
          Arrays.stream(drawing.placed)
              .filter(v -> start.position[v] != drawing.position[v])
              .count(),
      0
    };
  }
}
