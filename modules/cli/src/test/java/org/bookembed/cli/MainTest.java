package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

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
}
