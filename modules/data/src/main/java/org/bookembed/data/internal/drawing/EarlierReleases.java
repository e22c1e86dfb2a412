package org.bookembed.data.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.solver.Moves;

/** Reads what projects up to release 1.3.0 stored in place of a {@link Claim}: its sentences. */
final class EarlierReleases {
  private static final String NUMBER = "(\\d(?:[\\d,.]*\\d)?(?:E-?\\d+)?)";

  private EarlierReleases() {}

  /** Release 1.3.0 had no column that tells queues from a book. */
  static boolean hasQueues(Network network) {
    return RunRecord.in(network)
        .filter(record -> record.sentences.startsWith("The graph fits in"))
        .isPresent();
  }

  /** Takes a drawing that is still as its run left it. */
  static Optional<Claim> claim(String sentences, Drawing drawing) {
    boolean deleted = sentences.startsWith("Deleting");
    boolean fewest = sentences.startsWith("The graph");
    if (!deleted && !fewest && number(sentences, "^" + NUMBER + " (?:weighted )?crossing") < 0) {
      return Optional.empty();
    }
    Objective objective =
        new Objective(
            fewest
                ? Objective.Measure.PAGES
                : deleted ? Objective.Measure.DELETED : Objective.Measure.CROSSINGS,
            sentences.matches("[^(]*(of total weight|weighted crossing).*"),
            fewest ? 0 : (int) Math.max(0, number(sentences, " on " + NUMBER + " (?:page|track)")),
            (int) Math.max(0, number(sentences, "at most " + NUMBER + " crossing")));
    Matcher scope =
        Pattern.compile("(?:optimal|needed|unavoidable|possible) \\((.*)\\)\\.").matcher(sentences);
    List<String> rules = new ArrayList<>();
    if (scope.find()) {
      rules.addAll(List.of(scope.group(1).replace(" within these layers", "").split(", ", -1)));
      rules.remove("these layers");
    }
    Moves moves =
        Arrays.stream(Moves.values())
            .filter(way -> rules.contains(Verdict.orders(way)))
            .findFirst()
            .orElse(Moves.NONE);
    rules.remove(Verdict.orders(moves));
    double value = drawing.value(objective);
    double bound = Math.max(0, number(sentences, "[Aa]t least " + NUMBER));
    return Optional.of(
        new Claim(
            objective,
            value,
            sentences.contains("This is proven optimal") ? value : bound < value ? bound : 0,
            moves,
            rules,
            sentences.contains("stopped early"),
            Math.max(0, number(sentences, "down from " + NUMBER))));
  }

  /** Returns the number that a pattern finds, or -1. */
  private static double number(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    String digits = found.find() ? found.group(1).replace(",", "") : "";
    return Typing.isPlainNumber(digits) ? Double.parseDouble(digits) : -1;
  }
}
