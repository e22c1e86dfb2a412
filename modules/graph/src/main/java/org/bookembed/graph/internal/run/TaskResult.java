package org.bookembed.graph.internal.run;

import java.util.Optional;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.question.Question;

/** What a {@link Task} has found. Whoever solves it fills it in, once. */
public final class TaskResult {
  public final double value;
  public final double lowerBound;
  public final String algorithm;

  /** The time of solving alone. */
  public final double seconds;

  /** Whether the search ended because neither value nor bound was likely to move. */
  public boolean settled;

  /**
   * How many nodes and edges lie elsewhere than at the start; for an edit, beside what was edited.
   */
  public int movedNodes;

  public int movedEdges;

  /** What was asked, unless it was about layers. */
  public Optional<Question> question = Optional.empty();

  /** The details of a book. */
  public Optional<BookAnswer> book = Optional.empty();

  /** The rows of edges that conflict in pairs, and so prove some of the bound. */
  public int[] witness = {};

  /** The network with the drawing in its columns. */
  final Network columns;

  final String verdict;

  TaskResult(
      double value,
      double lowerBound,
      String algorithm,
      double seconds,
      Network columns,
      String verdict) {
    this.value = value;
    this.lowerBound = lowerBound;
    this.algorithm = algorithm;
    this.seconds = seconds;
    this.columns = columns;
    this.verdict = verdict;
  }

  public boolean isOptimal() {
    return value == lowerBound;
  }
}
