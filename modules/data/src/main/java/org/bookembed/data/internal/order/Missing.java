package org.bookembed.data.internal.order;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that programs and people write where there is no value. */
public final class Missing {
  private static final Set<String> SURE =
      Set.of("n/a", "#n/a", "n.a.", "n.a", "n/a.", "<na>", "#na");
  private static final Set<String> AMONG_NUMBERS = Set.of("na", "null", "none", "nan", "nat");

  private Missing() {}

  /** Returns whether the text can mean nothing else, wherever it stands. */
  public static boolean isSure(String text) {
    return isOneOf(text, SURE);
  }

  /** Returns whether the text means no value where a number or a date is expected. */
  public static boolean isNoNumber(String text) {
    return isSure(text) || isOneOf(text, AMONG_NUMBERS);
  }

  /** Returns the test for a column of text. Among codes of two capitals, NA is one more. */
  public static Predicate<String> among(Stream<String> column) {
    Set<Boolean> codes =
        column
            .filter(text -> !text.isEmpty() && !text.equals("NA") && !isSure(text))
            .map(text -> text.length() == 2 && text.chars().allMatch(Character::isUpperCase))
            .collect(Collectors.toSet());
    boolean coded = codes.equals(Set.of(true));
    return text -> isSure(text) || text.equals("NULL") || (!coded && text.equals("NA"));
  }

  private static boolean isOneOf(String text, Set<String> words) {
    return text.length() > 1
        && text.length() < 5
        && "nN#<".indexOf(text.charAt(0)) >= 0
        && words.contains(text.toLowerCase(Locale.ROOT));
  }
}
