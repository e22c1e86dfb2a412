package org.bookembed.data.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Words;
import org.bookembed.solver.Moves;

/**
 * What a run has proven about its drawing. A project keeps it in a note, as numbers and names, and
 * {@link Verdict} finds the words. Never changed.
 */
public final class Claim {
  public final Objective objective;
  public final double value;
  public final double lowerBound;

  /** The orders that the bound speaks of. */
  public final Moves moves;

  /** The rules that it speaks of, such as "2 pins". */
  public final List<String> rules;

  /** Whether the search ended because neither value nor bound was likely to move. */
  public final boolean settled;

  /** The crossings of all edges on one page or track in the given order, or 0 if not counted. */
  public final double baseline;

  public Claim(
      Objective objective,
      double value,
      double lowerBound,
      Moves moves,
      List<String> rules,
      boolean settled,
      double baseline) {
    this.objective = objective;
    this.value = value;
    this.lowerBound = lowerBound;
    this.moves = moves;
    this.rules = List.copyOf(rules);
    this.settled = settled;
    this.baseline = baseline;
  }

  public boolean isOptimal() {
    return value == lowerBound;
  }

  /** Returns whether a drawing has this value, as far as sums of weights can be told apart. */
  public boolean isMetBy(Drawing drawing) {
    double total =
        objective.weighted
            ? Arrays.stream(drawing.edges()).mapToDouble(drawing.network::weight).sum()
            : 0;
    double rounding = 1e-9 * total * (objective.measure == Objective.Measure.CROSSINGS ? total : 1);
    return Math.abs(drawing.value(objective) - value) <= rounding;
  }

  /** Returns the claim as one line of text. Projects store it, so the keys never change. */
  public String write() {
    return Words.pairs(
        Map.of(
            "measure", objective.measure.name(),
            "weighted", "" + objective.weighted,
            "pages", "" + objective.pageLimit,
            "maxCrossings", "" + objective.maxCrossings,
            "value", "" + value,
            "bound", "" + lowerBound,
            "moves", moves.name(),
            "rules", String.join("\n", rules),
            "settled", "" + settled,
            "baseline", "" + baseline));
  }

  /** Reads such a line; a damaged one claims nothing. */
  static Optional<Claim> read(String text) {
    Map<String, String> values = Words.pairs(text);
    UnaryOperator<String> value = key -> values.getOrDefault(key, "");
    try {
      return Optional.of(
          new Claim(
              new Objective(
                  Objective.Measure.valueOf(value.apply("measure")),
                  Boolean.parseBoolean(value.apply("weighted")),
                  Integer.parseInt(value.apply("pages")),
                  Integer.parseInt(value.apply("maxCrossings"))),
              Double.parseDouble(value.apply("value")),
              Double.parseDouble(value.apply("bound")),
              Moves.valueOf(value.apply("moves")),
              value.apply("rules").lines().collect(Collectors.toList()),
              Boolean.parseBoolean(value.apply("settled")),
              Double.parseDouble(value.apply("baseline"))));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }
}
