package org.bookembed.toolkit;

import java.util.List;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Claim;
import org.bookembed.graph.internal.run.Outcome;

/**
 * What a {@link Run} has found and proven. The drawing itself is in the graph.
 *
 * @since 1.4.0
 */
public final class Result {
  private final Claim claim;
  private final String verdict;
  private final List<String> warnings;

  Result(Outcome outcome) {
    claim = outcome.answer.claim;
    verdict = outcome.verdict();
    warnings =
        outcome.remarks.warnings.stream()
            .map(Words::withoutOptions)
            .collect(Collectors.toUnmodifiableList());
  }

  /**
   * Returns the pages, tracks, queues, deleted edges or crossings of the drawing, or their weight.
   */
  public double value() {
    return claim.value;
  }

  /** Returns a value that no allowed drawing is below. */
  public double lowerBound() {
    return claim.lowerBound;
  }

  /** Returns whether value and bound meet. */
  public boolean isOptimal() {
    return claim.isOptimal();
  }

  /** Returns the answer and how sure it is, in sentences whose wording may change. */
  public String verdict() {
    return verdict;
  }

  /** Returns what may not be as it was meant, such as nodes without a value in the order. */
  public List<String> warnings() {
    return warnings;
  }
}
