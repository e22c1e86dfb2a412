package org.bookembed.data.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;

/** The lines of a text, with their numbers for messages. */
public final class Lines {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h\\ufeff]+");

  private final List<String> lines;

  /** Reads the whole text. */
  public Lines(Reader reader) throws IOException {
    lines = new ArrayList<>();
    BufferedReader text = new BufferedReader(reader);
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      lines.add(lines.isEmpty() && line.startsWith("\ufeff") ? line.substring(1) : line);
    }
  }

  /** Returns the number of the last line. */
  public int last() {
    return lines.size();
  }

  /** Returns a line by its number from 1. */
  public String get(int number) {
    return lines.get(number - 1);
  }

  public String[] words(int number) {
    return split(get(number));
  }

  public static String[] split(String line) {
    return SPACES.splitAsStream(line).filter(word -> !word.isEmpty()).toArray(String[]::new);
  }

  public static InputException fault(int line, String cause) {
    return new InputException("line " + Math.max(1, line) + ": " + cause);
  }

  /** Returns a whole number in a range, or throws with the line. */
  public static int number(String word, int min, int max, String what, int line) {
    if (!isWhole(word) || Long.parseLong(word) < min || Long.parseLong(word) > max) {
      throw fault(
          line,
          what
              + " must be from "
              + Words.number(min)
              + " to "
              + Words.number(max)
              + ", not "
              + Words.quote(word));
    }
    return Integer.parseInt(word);
  }

  /** Returns whether a word is nothing but a few digits. */
  public static boolean isWhole(String word) {
    return !word.isEmpty()
        && word.length() <= 18
        && word.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
