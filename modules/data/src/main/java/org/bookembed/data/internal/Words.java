package org.bookembed.data.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers and lists as they appear in messages, the same in every locale. */
public final class Words {
  private static final int EXAMPLES = 3;
  private static final int LONGEST = 60;

  private Words() {}

  /** Returns the number with grouped thousands and at most ten significant decimals. */
  public static String number(double value) {
    if (value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e16)) {
      return Double.toString(value);
    }
    return new DecimalFormat("#,##0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }

  /** Returns a number to six significant digits, but with all of its whole ones. */
  public static double rounded(double value, RoundingMode mode) {
    if (value == Math.rint(value) || !Double.isFinite(value)) {
      return value;
    }
    // A sum of decimals may lie just below the number that it stands for.
    BigDecimal exact = new BigDecimal(value, new MathContext(13));
    return (Math.abs(value) >= 1e5
            ? exact.setScale(0, mode)
            : exact.round(new MathContext(6, mode)))
        .doubleValue();
  }

  /** Returns "1 page" or "3 pages". */
  public static String count(double count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a user's text in quotes, on one line and of limited length. */
  public static String quote(Object text) {
    return '"' + shorten(String.valueOf(text), LONGEST) + '"';
  }

  /** Returns the text on one line, cut to this many characters. */
  public static String shorten(String text, int longest) {
    String line =
        text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
    return line.codePointCount(0, line.length()) <= longest
        ? line
        : line.substring(0, line.offsetByCodePoints(0, longest - 1)) + "…";
  }

  /** Returns the first few items in quotes. */
  public static String examples(Collection<?> items) {
    return list(items, EXAMPLES);
  }

  /** Returns up to {@code most} items in quotes, and how many more there are. */
  public static String list(Collection<?> items, int most) {
    return items.stream().limit(most).map(Words::quote).collect(Collectors.joining(", "))
        + (items.size() > most ? " and " + number(items.size() - most) + " more" : "");
  }

  /** Returns the innermost message of a failure, on one line. */
  public static String cause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof InputException)) {
      root = root.getCause();
    }
    if (root instanceof AccessDeniedException) {
      return "permission denied";
    }
    return shorten(
            Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName()), 400)
        .trim();
  }

  /** Returns the extension of a file's name in lower case, or nothing. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'))
        ? ""
        : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Replaces the characters that XML cannot hold in any form. */
  public static String xmlText(String text) {
    IntPredicate legal =
        c ->
            c >= 0x20
                ? (c < 0xd800 || c > 0xdfff) && c != 0xfffe && c != 0xffff
                : c == '\t' || c == '\n' || c == '\r';
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= 0x20 && text.charAt(plain) < 0xd800) {
      plain++;
    }
    return plain == text.length()
        ? text
        : text.codePoints()
            .mapToObj(c -> Character.toString(legal.test(c) ? c : 0xfffd))
            .collect(Collectors.joining());
  }

  /** Returns a cell as a reader would write it: 3 for 3.0, and nothing for no value. */
  public static String value(@Nullable Object cell) {
    String text = Objects.toString(cell, "").strip();
    return cell instanceof Double || cell instanceof Float
        ? text.replaceFirst("\\.0$|^-?Infinity$|^NaN$", "")
        : text;
  }

  /** Returns a word with its first letter a capital. */
  public static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Returns "a, b and c". */
  public static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns names and values as one line of plain characters, to keep in a note. */
  public static String pairs(Map<String, String> values) {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(
                pair ->
                    pair.getKey()
                        + "="
                        + java.net.URLEncoder.encode(pair.getValue(), StandardCharsets.UTF_8))
            .collect(Collectors.joining("&"));
  }

  /** Reads such a line. */
  public static Map<String, String> pairs(String line) {
    return Pattern.compile("([\\w.]+)=((?:[\\w.*+-]|%\\p{XDigit}{2})*+)")
        .matcher(line)
        .results()
        .collect(
            Collectors.toMap(
                pair -> pair.group(1),
                pair -> java.net.URLDecoder.decode(pair.group(2), StandardCharsets.UTF_8),
                (first, second) -> second));
  }

  /** Returns a measured number for a picture, with six digits at most. */
  public static String amount(double value) {
    return amount(value, 6);
  }

  /**
   * Returns a number with some significant digits but all of its whole ones, without an exponent
   * unless it is tiny or huge, and without commas in what may be a year.
   */
  public static String amount(double value, int digits) {
    if (!Double.isFinite(value)) {
      return number(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    boolean extreme = value != 0 && (Math.abs(value) < 1e-7 || Math.abs(value) >= 1e16);
    BigDecimal rounded =
        exact
            .round(
                new MathContext(
                    extreme ? digits : Math.max(digits, exact.precision() - exact.scale())))
            .stripTrailingZeros();
    String text =
        extreme
            ? rounded.toString().replace("E+", "e").replace("E", "e")
            : Math.abs(value) < 1e4 ? rounded.toPlainString() : number(rounded.doubleValue());
    return text.replace('-', '−');
  }

  /**
   * Returns advice about options, which ends a message, in the form that {@link #withoutOptions}
   * removes.
   */
  public static String forCommandLine(String advice) {
    return " (" + advice + ")";
  }

  /** Returns an option with its value, as it is typed in a shell. */
  public static String option(String flag, String value) {
    return flag + " " + (value.matches("[\\p{L}\\p{N}_.-]+") ? value : "\"" + value + "\"");
  }

  /**
   * Returns a message for the desktop: without the brackets that speak of options of the command
   * line.
   */
  public static String withoutOptions(String message) {
    return message.replaceAll(" \\((?:[^()\"]* )?--[a-z](?:[^()\"]|\"[^\"]*\")*+\\)", "");
  }
}
