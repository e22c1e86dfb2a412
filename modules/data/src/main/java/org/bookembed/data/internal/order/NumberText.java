package org.bookembed.data.internal.order;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them, with either a decimal point or a decimal comma. */
public final class NumberText {
  private static final int LONGEST = 80;
  private static final Pattern SPACES =
      Pattern.compile("(?<=^[+-])\\h+|(?<=\\d)(?<!\\d{4})[\\h'’](?=\\d{3}(?!\\d))");
  private static final Pattern ERA =
      Pattern.compile(
          "(?i)(?:a\\.?d\\.?\\h*)?(.*?\\d)\\h*(?:(b\\.?\\h?c\\.?(?:e\\.?)?)|a\\.?d\\.?|c\\.?e\\.?)?");
  private static final String CURRENCY = "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY)";
  private static final Pattern UNIT =
      Pattern.compile("(?<=^[+−(-]?)" + CURRENCY + "\\h*|\\h*(?:" + CURRENCY + "|[%‰])(?=\\)?$)");
  private static final Pattern WITH_POINT = pattern(",", "\\.");
  private static final Pattern WITH_COMMA = pattern("\\.", ",");

  private NumberText() {}

  private static Pattern pattern(String group, String decimal) {
    return Pattern.compile(
        "[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:"
            + group
            + "\\d{2,3})*"
            + group
            + "\\d{3})(?:"
            + decimal
            + "\\d+)?|"
            + decimal
            + "\\d+)(?:[eE][+-]?\\d{1,3})?");
  }

  /** Returns whether a text has nothing but digits, and at most 18. */
  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() <= 18;
  }

  /** Returns the number, or null if the text is none in this convention. "44 BC" is -44. */
  public static @Nullable BigDecimal parse(String text, boolean decimalComma) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    if (isDigits(text)) {
      return BigDecimal.valueOf(Long.parseLong(text));
    }
    String amount = UNIT.matcher(text).replaceFirst("");
    // Accountants put a loss in parentheses.
    amount = amount.equals(text) ? text : amount.replaceFirst("^\\((.*)\\)$", "-$1");
    Matcher era = ERA.matcher(amount.replace('−', '-').replace('–', '-'));
    if (!era.matches()) {
      return null;
    }
    String digits = SPACES.matcher(era.group(1)).replaceAll("");
    if (!(decimalComma ? WITH_COMMA : WITH_POINT).matcher(digits).matches()) {
      return null;
    }
    BigDecimal number =
        new BigDecimal(
            decimalComma ? digits.replace(".", "").replace(',', '.') : digits.replace(",", ""));
    return era.group(2) == null ? number : number.negate();
  }

  /** Returns the currency or the per cent sign of an amount, or nothing. */
  static String unit(String text) {
    Matcher unit = UNIT.matcher(text);
    return unit.find() ? NaturalText.trim(unit.group()) : "";
  }
}
