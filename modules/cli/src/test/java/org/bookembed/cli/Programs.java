package org.bookembed.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** The outside programs that some tests need. */
final class Programs {
  private Programs() {}

  /** Skips the test, with a notice, unless the program is on the PATH. */
  static void need(String name) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    if (!found) {
      System.err.println("Notice: " + name + " is not on the PATH, so a test is skipped.");
    }
    Assumptions.assumeTrue(found);
  }

  /**
   * Runs a program in a folder, with its output in the file "output" there, and returns its exit
   * code.
   */
  static int run(Path folder, String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("output").toFile())
        .start()
        .waitFor();
  }
}
