package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.solver.RuleConflictException;

/** Rules that cannot all be kept, with the rows that are at odds. */
public final class Conflict extends InputException {
  private static final long serialVersionUID = 1;
  private static final int NAMED = 6;

  private final int[] edges;

  /** Puts the user's names to the solver's refusal. */
  public Conflict(Network network, int[] nodeRows, int[] edgeRows, RuleConflictException refusal) {
    super(
        refusal.reason()
            + ": "
            + names(network, nodeRows, edgeRows, refusal)
            + ". Nothing was changed.",
        refusal);
    edges = Arrays.stream(refusal.edges()).map(e -> edgeRows[e]).toArray();
  }

  private static String names(
      Network network, int[] nodeRows, int[] edgeRows, RuleConflictException refusal) {
    int all = refusal.nodes().length + refusal.edges().length;
    return Stream.concat(
                Arrays.stream(refusal.nodes())
                    .mapToObj(v -> Words.quote(network.nodes.name(nodeRows[v]))),
                Arrays.stream(refusal.edges()).mapToObj(e -> network.describe(edgeRows[e])))
            .limit(NAMED)
            .collect(Collectors.joining(", "))
        + (all > NAMED ? " and " + Words.number(all - NAMED) + " more" : "");
  }

  /** Returns the rows of the edges that are in each other's way. */
  public int[] edges() {
    return edges.clone();
  }
}
