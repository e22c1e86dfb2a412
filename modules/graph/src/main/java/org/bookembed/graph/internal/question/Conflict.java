package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.solver.RuleConflictException;

/** Rules that cannot all be kept, with the rows that are at odds. */
public final class Conflict extends InputException {
  private static final long serialVersionUID = 1;
  private static final int NAMED = 6;

  private final int[] edges;

  /** Whether pins are among the rules at odds, so that a run without them may do. */
  public final boolean hasPins;

  /** Takes the reason that no pin can be kept at all. */
  public Conflict(String message) {
    super(message);
    edges = new int[0];
    hasPins = true;
  }

  /** Puts the user's names to the solver's refusal. */
  public Conflict(Network network, int[] nodeRows, int[] edgeRows, RuleConflictException refusal) {
    super(
        (hasPins(network, nodeRows, edgeRows, refusal) ? "A pin (book_pin) cannot be kept. " : "")
            + refusal.reason()
            + ": "
            + names(network, nodeRows, edgeRows, refusal)
            + ". Nothing was changed.",
        refusal);
    edges = Arrays.stream(refusal.edges()).map(e -> edgeRows[e]).toArray();
    hasPins = hasPins(network, nodeRows, edgeRows, refusal);
  }

  private static boolean hasPins(
      Network network, int[] nodeRows, int[] edgeRows, RuleConflictException refusal) {
    return Arrays.stream(refusal.nodes())
            .map(v -> nodeRows[v])
            .anyMatch(PinColumn.filled(network.nodes))
        || Arrays.stream(refusal.edges())
            .map(e -> edgeRows[e])
            .anyMatch(PinColumn.filled(network.edges));
  }

  /** Returns the message with the way round it, for a run that the user has started. */
  public String withAdvice() {
    return getMessage()
        + (hasPins
            ? " Clear the pins, or untick \"Use pins\" (--no-pins) to run without them."
            : "");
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
