package org.bookembed.data.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;

/** The brackets of RNA structures: four kinds of signs, and then the letters. */
final class Pairing {
  static final String OPENING = "([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  static final String CLOSING = ")]}>abcdefghijklmnopqrstuvwxyz";
  private static final String UNPAIRED = ".-:,_~+";

  private Pairing() {}

  /**
   * Pairs the bases, which have a sign each. Of a pair of letters, the one that comes first opens.
   */
  static void pair(Molecule molecule, String signs, IntFunction<String> place) {
    Map<Integer, Deque<Integer>> open = new TreeMap<>();
    Map<Integer, Character> opener = new HashMap<>();
    for (int i = 0; i < signs.length(); i++) {
      char sign = signs.charAt(i);
      int level = Math.max(OPENING.indexOf(sign), CLOSING.indexOf(sign));
      if (level < 0) {
        if (UNPAIRED.indexOf(sign) < 0) {
          throw new InputException(
              place.apply(i) + ": " + Words.quote(sign) + " is neither a dot nor a bracket");
        }
        continue;
      }
      Deque<Integer> stack = open.computeIfAbsent(level, key -> new ArrayDeque<>());
      if (sign
          == opener.computeIfAbsent(
              level, key -> Character.isLetter(sign) ? sign : OPENING.charAt(key))) {
        stack.push(i);
      } else if (stack.isEmpty()) {
        throw new InputException(
            place.apply(i) + ": the bracket " + sign + " of base " + (i + 1) + " closes nothing");
      } else {
        molecule.bases.get(i).partner = stack.element();
        molecule.bases.get(stack.pop()).partner = i;
      }
    }
    open.values().stream()
        .flatMap(Deque::stream)
        .findFirst()
        .ifPresent(
            i -> {
              throw new InputException(
                  place.apply(i)
                      + ": the bracket "
                      + signs.charAt(i)
                      + " of base "
                      + (i + 1)
                      + " is never closed");
            });
  }
}
