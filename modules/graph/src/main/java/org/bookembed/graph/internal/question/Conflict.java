package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.solver.RuleConflictException;

/** Rules that cannot all be kept, with the rows that are at odds. */
public final class Conflict extends InputException {
  private static final long serialVersionUID = 1;
  private static final int NAMED = 6;

  private final int[] edges;

  /** Puts the user's names to the solver's refusal. */
  public Conflict(Question question, RuleConflictException refusal) {
    super(refusal.reason() + ": " + names(question, refusal) + ". Nothing was changed.", refusal);
    edges = Arrays.stream(refusal.edges()).map(e -> question.edges[e]).toArray();
  }

  private static String names(Question question, RuleConflictException refusal) {
    int all = refusal.nodes().length + refusal.edges().length;
    return Stream.concat(
                Arrays.stream(refusal.nodes()).mapToObj(v -> Words.quote(question.name(v))),
                Arrays.stream(refusal.edges())
                    .mapToObj(e -> question.network.describe(question.edges[e])))
            .limit(NAMED)
            .collect(Collectors.joining(", "))
        + (all > NAMED ? " and " + Words.number(all - NAMED) + " more" : "");
  }

  /** Returns the rows of the edges that are in each other's way. */
  public int[] edges() {
    return edges.clone();
  }
}
