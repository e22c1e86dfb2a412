package org.bookembed.data.internal.drawing;

import java.math.RoundingMode;
import org.bookembed.data.internal.Words;

/** What a run makes as small as it can, and within which limits. Never changed. */
public final class Objective {
  /** What is counted. */
  public enum Measure {
    /** Pages, tracks or queues. */
    PAGES,
    DELETED,
    CROSSINGS
  }

  public final Measure measure;

  /** Whether a deleted edge costs its weight, and a crossing the product of two. */
  public final boolean weighted;

  /** The pages or tracks that were given, or 0. */
  public final int pageLimit;

  /** The crossings that each edge may have, unless crossings are what is counted. */
  public final int maxCrossings;

  public Objective(Measure measure, boolean weighted, int pageLimit, int maxCrossings) {
    this.measure = measure;
    this.weighted = weighted;
    this.pageLimit = pageLimit;
    this.maxCrossings = maxCrossings;
  }

  /** Returns a value with its unit, such as "12 pages". */
  public String amount(Kind kind, double value) {
    double shown = Words.rounded(value, RoundingMode.HALF_EVEN);
    if (measure == Measure.DELETED) {
      return weighted
          ? "deleted weight " + Words.number(shown)
          : Words.count(shown, "deleted edge");
    }
    return Words.count(
        shown, measure == Measure.PAGES ? kind.noun : weighted ? "weighted crossing" : "crossing");
  }
}
