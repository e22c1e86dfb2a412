package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bookembed.cli.internal.command.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the program ends when something goes wrong that is not in the input. */
class MainTest {
  private final StringWriter err = new StringWriter();

  @Test
  void tooLittleMemorySaysHowToGetMore() {
    assertThat(Main.report(new IllegalStateException(new OutOfMemoryError()), new PrintWriter(err)))
        .isEqualTo(2);
    assertThat(err.toString()).contains("out of memory", "JAVA_OPTS=-Xmx").hasLineCount(1);
  }

  @Test
  void aBugAsksToBeReportedWithItsTrace() {
    assertThat(Main.report(new IllegalStateException("odd"), new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("please report", "IllegalStateException: odd", "MainTest");
  }

  @Test
  void aMistypedOptionPointsToTheHelpOfItsCommand() {
    Cli run = new Cli("pages x.csv --colour");
    assertThat(run.exit).isEqualTo(2);
    assertThat(run.err).contains("--colour", "bookembed pages --help");
    assertThat(new Cli("--version").succeeded().out).startsWith("bookembed ");
  }

  @Test
  void anArgumentFileKeepsEveryLetterAndJsonIsUtf8(@TempDir Path folder) throws IOException {
    Path edges = Files.writeString(folder.resolve("e.dbn"), ">Łódź\nGAAAC\n(...)\n");
    Path words = Files.write(folder.resolve("words.txt"), List.of("--each", "", "--json"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    assertThat(Main.start(out, errors, "pages", "" + edges, "--arguments", "" + words)).isZero();
    assertThat(out.toString(StandardCharsets.UTF_8)).startsWith("{").contains("Łódź");
    assertThat(Main.start(out, errors, "pages", "--arguments", folder + "/none.txt")).isEqualTo(2);
    assertThat(errors.toString(StandardCharsets.UTF_8)).contains("Cannot read", "none.txt");
  }

  @Test
  void lettersThatWindowsHasLostAreToldFromAQuestion() {
    assertThat(Arguments.mangled(new String[] {"--title", "?ód?"}, false))
        .get()
        .asString()
        .contains("\"?ód?\"", "--arguments");
    assertThat(Arguments.mangled(new String[] {"--title", "Who wrote to whom?"}, false)).isEmpty();
  }
}
