package org.bookembed.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;

/** The words of a command line, which may also come from a file, where no letter is lost. */
public final class Arguments {
  /** The option that names such a file. */
  public static final String FILE = "--arguments";

  /** A question mark that ends no question. */
  private static final Pattern MANGLED = Pattern.compile("(?<![\\p{L}\\p{N}])\\?|\\?\\S");

  private Arguments() {}

  /** Returns the words with the lines of each argument file after its name. */
  public static String[] expanded(String[] given, Consumer<String> warn) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      if (given[i].equals(FILE) && i + 1 < given.length) {
        words.addAll(lines(given[++i], warn));
        words.addAll(List.of(FILE, given[i]));
      } else {
        words.add(given[i]);
      }
    }
    return words.toArray(String[]::new);
  }

  private static List<String> lines(String name, Consumer<String> warn) {
    try {
      return new InputFile(Path.of(name), warn)
          .wholeText()
          .lines()
          .filter(line -> !line.isBlank())
          .collect(Collectors.toList());
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new InputException("Cannot read " + name + ": " + Words.cause(e) + ".", e);
    }
  }

  /**
   * Returns a warning if Java on Windows seems to have put question marks for the letters that the
   * code page lacks. After a failure, any question mark is suspect.
   */
  public static Optional<String> mangled(String[] given, boolean failed) {
    return Arrays.stream(given)
        .filter(word -> failed ? word.contains("?") : MANGLED.matcher(word).find())
        .findFirst()
        .map(
            word ->
                "Windows gives Java a \"?\" for each letter outside its code page, as perhaps in "
                    + Words.quote(word)
                    + ". Save the arguments in a UTF-8 file, one on each line, and give "
                    + FILE
                    + " FILE.");
  }
}
