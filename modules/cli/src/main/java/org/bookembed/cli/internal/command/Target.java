package org.bookembed.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.SafeFile;

/** A place to write to: a file, or for the name "-" standard output. Either gets all or nothing. */
final class Target {
  final Path file;

  /** An extension. */
  final String format;

  Target(Path file, String format) {
    this.file = file;
    this.format = format;
  }

  boolean isStream() {
    return file.toString().equals("-");
  }

  boolean replaces(Path input) {
    return !isStream() && SafeFile.isSame(input, file);
  }

  /** Writes the content, and returns this. */
  Target write(SafeFile.Content content) {
    return into(path -> SafeFile.write(path, content));
  }

  /** Lets a step make a file, which then takes the target's place. Returns this. */
  Target into(Consumer<Path> step) {
    if (!isStream()) {
      step.accept(file);
      return this;
    }
    try {
      Path draft = Files.createTempFile("bookembed-", "." + format);
      draft.toFile().deleteOnExit();
      step.accept(draft);
      Files.copy(draft, System.out);
      Files.delete(draft);
      if (System.out.checkError() && !StandardOutput.hasNoReader()) {
        throw new IOException("it is closed or full");
      }
      return this;
    } catch (IOException e) {
      throw new InputException("Cannot write to standard output: " + Words.cause(e) + ".", e);
    }
  }

  @Override
  public String toString() {
    return isStream() ? "standard output" : file.toString();
  }
}
