package org.bookembed.solver;

import java.util.Arrays;
import java.util.stream.Collectors;

/** It is proven that no drawing keeps the rules. */
public final class RuleConflictException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int NAMED = 8;

  private final String reason;
  private final int[] nodes;
  private final int[] edges;

  /**
   * Creates the refusal; {@code reason} is a sentence, without its full stop, about these nodes and
   * edges.
   */
  public RuleConflictException(String reason, int[] nodes, int[] edges) {
    super(reason + ":" + some(" nodes ", nodes) + some(" edges ", edges) + ".");
    this.reason = reason;
    this.nodes = nodes.clone();
    this.edges = edges.clone();
  }

  private static String some(String noun, int[] numbers) {
    return numbers.length == 0
        ? ""
        : Arrays.stream(numbers)
            .limit(NAMED)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", ", noun, numbers.length > NAMED ? " and more" : ""));
  }

  /** Returns the message without the numbers, for a caller who has names to put there. */
  public String reason() {
    return reason;
  }

  /** Returns the nodes whose pins are at odds. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns the edges whose pins are at odds. */
  public int[] edges() {
    return edges.clone();
  }
}
