package org.bookembed.data.internal.drawing;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.solver.Moves;

/**
 * The words for a drawing, from the drawing itself, the claim of its run and what is visible now.
 * "Optimal" appears only when value and bound meet, and the graph is as the run left it.
 */
public final class Verdict {
  /** A bound below this share of the value tells a reader nothing. */
  private static final double TELLING = 0.1;

  /** The claim of the run, if it still holds. */
  public final Optional<Claim> claim;

  /** Whether the graph has changed since the drawing was made. */
  public final boolean isStale;

  private final Drawing drawing;
  private final Kind kind;

  /** Takes the claim of a run that has just ended. */
  public Verdict(Drawing drawing, Claim claim) {
    this.drawing = drawing;
    this.claim = Optional.of(claim);
    kind = drawing.kind;
    isStale = false;
  }

  /** Takes the claim that the drawing's network keeps. */
  public Verdict(Drawing drawing) {
    this.drawing = drawing;
    kind = drawing.kind;
    Optional<RunRecord> record = RunRecord.in(drawing.network);
    claim =
        record
            .filter(RunRecord::fits)
            .flatMap(
                run ->
                    Claim.read(run.claim).or(() -> EarlierReleases.claim(run.sentences, drawing)))
            .filter(found -> found.isMetBy(drawing));
    isStale = record.isPresent() ? claim.isEmpty() : drawing.hasGaps();
  }

  /** Returns the sentences about all that the drawing covers. */
  public String ofTheRun() {
    return sentences("The graph");
  }

  /** Returns whether a filter hides some of the drawing. */
  public boolean isPartlyHidden() {
    Network network = drawing.network;
    return !Arrays.stream(drawing.placed).allMatch(network.nodes::isVisible)
        || !Arrays.stream(drawing.edges()).allMatch(network.edges::isVisible);
  }

  /**
   * Returns the sentences for a reader who sees what the filter shows.
   *
   * @param part the summary of what is shown of the drawing, unless that is all of it
   */
  public String asShown(Optional<String> part) {
    int[] visible = drawing.network.edges.visible();
    long uncovered =
        visible.length
            - Arrays.stream(drawing.placedEdges(visible)).filter(e -> drawing.page[e] >= 0).count();
    return (uncovered == 0
            ? ""
            : Words.number((double) uncovered)
                + " of "
                + Words.count(visible.length, "edge")
                + " took no part in the run, and "
                + (uncovered == 1 ? "is" : "are")
                + " not counted. ")
        + part.map(summary -> "Shown: " + summary + ". The whole run: ")
            .orElse(uncovered == 0 ? "" : "For the rest: ")
        + sentences(uncovered == 0 ? "The graph" : "That part");
  }

  private String sentences(String subject) {
    return claim
        .map(
            run ->
                answer(run, subject)
                    + " "
                    + certainty(run)
                    + withinASide()
                    + (run.settled
                        ? " The search stopped early, as neither was likely to move."
                        : ""))
        .orElseGet(
            () ->
                drawing.summary()
                    + ", as the book_* columns say. They hold no proof; a run gives one.");
  }

  private boolean joinsTheSides(int edge) {
    return kind != Kind.TRACKS
        || (drawing.line[drawing.network.source(edge)] == 0)
            != (drawing.line[drawing.network.target(edge)] == 0);
  }

  private String answer(Claim run, String subject) {
    Objective objective = run.objective;
    String amount = objective.amount(kind, run.value);
    int[] edges = drawing.edges();
    long out = Arrays.stream(edges).filter(e -> drawing.page[e] == 0 && joinsTheSides(e)).count();
    String pinnedOut = Words.count((double) out, "edge") + " pinned out";
    String allowance =
        objective.maxCrossings == 0
            ? (drawing.size() > 1 ? ", each" : "") + " without " + kind.conflict + "s."
            : " with at most " + Words.count(objective.maxCrossings, "crossing") + " per edge.";
    String given = Words.count(kind.hasPages() ? objective.pageLimit : drawing.size(), kind.noun);
    switch (objective.measure) {
      case PAGES:
        return subject
            + (out == 0 ? "" : ", less " + pinnedOut + ",")
            + (kind == Kind.QUEUES ? " fits in " : " fits on ")
            + amount
            + allowance;
      case DELETED:
        return "Deleting "
            + Words.number((double) out)
            + " of "
            + Words.count(edges.length, "edge")
            + (objective.weighted
                ? ", of total weight " + number(run.value, RoundingMode.HALF_EVEN) + ","
                : "")
            + " lets the rest fit on "
            + given
            + allowance;
      default:
        return amount
            + (kind.hasPages() ? " on " : " in ")
            + given
            + (out == 0 ? "" : " with " + pinnedOut)
            + (run.value < run.baseline * (1 - 1e-9)
                ? ", down from "
                    + number(run.baseline, RoundingMode.HALF_EVEN)
                    + " on one "
                    + kind.noun
                    + " in the given order."
                : ".");
    }
  }

  private static String number(double value, RoundingMode mode) {
    return Words.number(Words.rounded(value, mode));
  }

  private String certainty(Claim run) {
    String bound = number(run.lowerBound, RoundingMode.FLOOR);
    String words;
    if (run.isOptimal()) {
      words = "This is proven optimal";
    } else if (run.lowerBound < TELLING * run.value) {
      words = "Fewer may be possible";
    } else if (run.objective.measure == Objective.Measure.DELETED && run.objective.weighted) {
      words = "A weight of at least " + bound + " is unavoidable";
    } else {
      words =
          "At least "
              + bound
              + (run.lowerBound == 1 ? " is " : " are ")
              + (run.objective.measure == Objective.Measure.PAGES ? "needed" : "unavoidable");
    }
    return words + scope(run) + ".";
  }

  static String orders(Moves moves) {
    return Map.of(
            Moves.TIES,
            "ties in any order",
            Moves.GROUPS,
            "groups in any order",
            Moves.ALL,
            "any order")
        .getOrDefault(moves, "");
  }

  /** Names the drawings that the bound speaks of, unless they are those of the given order. */
  private String scope(Claim run) {
    String orders = orders(run.moves);
    List<String> terms = new ArrayList<>(run.rules);
    terms.add(
        0,
        kind.hasPages()
            ? orders
            : orders.isEmpty() ? "these layers" : orders + " within these layers");
    terms.remove("");
    return !terms.isEmpty()
        ? " (" + String.join(", ", terms) + ")"
        : run.isOptimal() ? " for this order" : "";
  }

  private String withinASide() {
    int[] edges = drawing.edges();
    long within = Arrays.stream(edges).filter(e -> !joinsTheSides(e)).count();
    return within == 0
        ? ""
        : " Left out, as they lie within one side: "
            + Words.number((double) within)
            + " of "
            + Words.count(edges.length, "edge")
            + ".";
  }
}
