package org.bookembed.data.internal.file;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running a cell as a formula, by an apostrophe that reading takes off.
 */
public final class Guard {
  /** Text that needs a guard, after any guards that it already has. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "'*(?:[\\t\\r].*|\\h*+[=@].*|\\h*+[+-](?![\\d.,]*(?:[eE][+-]?\\d+)?$).*|)",
          Pattern.DOTALL);

  private Guard() {}

  /** An empty text gets one too, which tells it from no value. */
  public static String add(String text) {
    return (text.isEmpty()
                || "'=@\t\r+-".indexOf(text.charAt(0)) >= 0
                || Character.isSpaceChar(text.charAt(0)))
            && FORMULA.matcher(text).matches()
        ? "'" + text
        : text;
  }

  public static String remove(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }
}
