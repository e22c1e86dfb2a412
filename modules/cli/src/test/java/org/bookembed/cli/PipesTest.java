package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bookembed.cli.internal.command.Arguments;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the program does as a process of its own: pipes, signals and encodings. */
class PipesTest {
  @TempDir Path folder;

  private ProcessBuilder program(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=windows-1252",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectError(folder.resolve("err").toFile());
  }

  @Test
  void anArgumentFileAndTheJsonKeepEveryLetter() throws Exception {
    Files.writeString(folder.resolve("a.csv"), "Miasto,Łąka\nŁódź,x\n");
    Files.writeString(
        folder.resolve("args"), "\ufefflayers\r\na.csv\r\n--stages\r\nMiasto,Łąka\r\n--json\r\n");
    Process process = program("--arguments", "args").start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("Miasto: Łódź", "Łąka: x");
  }

  @Test
  void questionMarksThatMayHaveBeenLettersAreNamed() {
    assertThat(Arguments.mangled(new String[] {"--title", "?ód?"}, false))
        .get()
        .asString()
        .contains("--arguments");
    assertThat(Arguments.mangled(new String[] {"--title", "Who wrote?"}, false)).isEmpty();
  }

  @Test
  void aReaderThatHasLeftIsNoError() throws Exception {
    Process process = program("pages", "-", "-o", "-", "--to", "gexf").start();
    process.getInputStream().close();
    try (OutputStream in = process.getOutputStream()) {
      in.write("Source,Target\na,b\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("err")).content().doesNotContain("Cannot");
  }

  @Test
  void aFullDiskUnderEachIsAFailedWrite() throws Exception {
    Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));
    Files.writeString(folder.resolve("a.g6"), "C~\nC~\n");
    Process process =
        program("pages", "a.g6", "--each", "--json").redirectOutput(new File("/dev/full")).start();
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(folder.resolve("err"))
        .content()
        .contains("Cannot write")
        .doesNotContain("Cannot read");
  }

  @Test
  void anIdlePipeHoldsBackNeitherResultsNorCtrlC() throws Exception {
    Programs.need("kill");
    Programs.need("env");
    ProcessBuilder builder = program("pages", "-", "--from", "g6", "--each", "--json");
    // A build in the background passes on that the signal is to be ignored.
    Assumptions.assumeTrue(Programs.run(folder, "env", "--default-signal=INT", "true") == 0);
    builder.command().addAll(0, List.of("env", "--default-signal=INT"));
    Process process = builder.start();
    try {
      process.getOutputStream().write("C~\nC~\n".getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      assertThat(
              new BufferedReader(
                      new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))
                  .readLine())
          .contains("\"value\":2");
      Programs.run(folder, "kill", "-INT", Long.toString(process.pid()));
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(folder.resolve("err")).content().contains("before the stop");
    } finally {
      process.destroyForcibly();
    }
  }
}
