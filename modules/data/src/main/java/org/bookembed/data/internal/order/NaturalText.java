package org.bookembed.data.internal.order;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Orders text without regard to case, accents beside their letters and "2" before "10". */
public final class NaturalText {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Map<Character, String> UNMARKED =
      Map.of(
          'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'đ', "d", 'ð', "d", 'þ', "th", 'ı',
          "i", 'ς', "σ");

  private NaturalText() {}

  /** Returns the text in lower case and without accents. */
  public static String fold(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.chars().allMatch(c -> c < 128)) {
      return lower;
    }
    StringBuilder folded = new StringBuilder();
    MARKS
        .matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD))
        .replaceAll("")
        .chars()
        .forEach(c -> folded.append(UNMARKED.getOrDefault((char) c, String.valueOf((char) c))));
    return folded.toString();
  }

  /** Returns a string that sorts, by plain comparison, where the text belongs. */
  static String key(String text) {
    String folded = fold(text);
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < folded.length(); ) {
      int end = i;
      while (end < folded.length() && folded.charAt(end) >= '0' && folded.charAt(end) <= '9') {
        end++;
      }
      if (end == i) {
        key.append(folded.charAt(i++));
      } else {
        while (i < end - 1 && folded.charAt(i) == '0') {
          i++;
        }
        key.append('0').append((char) (end - i)).append(folded, i, end);
        i = end;
      }
    }
    return key.append('\0')
        .append(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
        .toString();
  }

  /** Removes white space, non-breaking and zero-width spaces included, from both ends. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b';
  }
}
