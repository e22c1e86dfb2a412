package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bookembed.data.internal.file.SafeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands, flags, JSON and exit codes: the released interface. */
class CommandLineTest {
  @TempDir Path folder;

  @Test
  void jsonHasItsFieldsAndDecidesBudgets() {
    JsonObject json = new Cli("pages", Cli.LANGUAGES, "--order YEAR --json").json();
    assertThat(json.keySet())
        .containsExactly(
            "value", "lowerBound", "optimal", "algorithm", "seconds", "nodes", "edges");
    assertThat(json.toString())
        .contains("\"value\":9,\"lowerBound\":9,\"optimal\":true", "\"nodes\":41,\"edges\":82");
    String delete = "--order year --pages 3 --json --budget";
    assertThat(new Cli("delete", Cli.LANGUAGES, delete, 30).succeeded().out)
        .contains("\"withinBudget\":true");
    assertThat(new Cli("delete", Cli.LANGUAGES, delete, 29).succeeded().out)
        .contains("\"withinBudget\":false");
    assertThat(new Cli("delete", Cli.LANGUAGES, delete, "29 --time-limit 0").succeeded().out)
        .contains("\"withinBudget\":null");
  }

  @Test
  void theSummarySaysHowTheInputWasRead() {
    Cli run =
        new Cli(
                "tracks",
                Cli.REPOSITORY.resolve("src/examples/crews-edges.csv"),
                "--nodes",
                Cli.REPOSITORY.resolve("src/examples/crews-nodes.csv"),
                "--order launch")
            .succeeded();
    assertThat(run.out)
        .contains(
            "tracks, each without crossings. This is proven optimal",
            "has values in the order column (21 nodes",
            "read as dates");
    assertThat(run.err).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pages --order born|2|\"year\"",
        "delete --pages 2000000000|2|100,000",
        "tracks --tracks 2000000000|2|100,000",
        "pages --max-crossings -1|2|crossings per edge",
        "pages --time-limit NaN|2|time limit",
        "pages --shape cube|2|circle, arcs",
        "pages --algorithm magic|2|subset-dp",
        "delete --pages 1 --budget -1|2|budget",
        "tracks|2|odd cycle",
        "tracks --spine year=1|2|1957",
        "pages -o out.docx|2|.gexf",
        "pages -o missing/out.gexf|2|no folder",
        "pages -o out.sol|2|--tracks 1",
        "delete --pages 2 --algorithm flow|3|hitting set",
        "pages --algorithm subset-dp|3|memory",
        "crossings --pages 2 --algorithm odd-cycle|3|auto"
      })
  void refusesInOneLine(String arguments, int exit, String cause) {
    new Cli(arguments, Cli.LANGUAGES).refused(exit, cause);
  }

  @Test
  void readsPaceAndWritesItsSolution() throws IOException {
    Path instance =
        Files.writeString(
            folder.resolve("a.GR"),
            "c note\r\np ocr 2 3 3 1\r\n1\r\n2\r\n3\r\n4\r\n5\r\n1 4\r\n2 3\r\n2 3");
    assertThat(new Cli("tracks", instance, "--tracks 1 --json -o", folder.resolve("a.sol")).value())
        .isZero();
    assertThat(folder.resolve("a.sol")).hasContent("4\n3\n5");
  }

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNoDraft() throws IOException {
    Path target = Files.writeString(folder.resolve("old.gexf"), "old");
    assertThatThrownBy(
            () ->
                SafeFile.write(
                    target,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    new Cli("pages", Cli.LANGUAGES, "--order nothing -o", target).refused(2, "nothing");
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.gexf");
  }

  @Test
  void anInputIsNotOverwrittenByAFormatThatHoldsLess() throws IOException {
    Path edges = Files.writeString(folder.resolve("e.csv"), "Source,Target\n1,2\n");
    new Cli("pages", edges, "-o", edges).refused(2, "input of this run");
  }

  @Test
  void tiesMayMoveAndTheWarningSaysSo() {
    Cli fixed = new Cli("pages", Cli.LANGUAGES, "--order year").succeeded();
    assertThat(fixed.out).contains("9 pages", "optimal for this order");
    assertThat(fixed.err).contains("--move ties");
    Cli moved =
        new Cli("pages", Cli.LANGUAGES, "--order year --move ties --time-limit 60").succeeded();
    assertThat(moved.out).contains("8 pages", "optimal (ties in any order)");
    assertThat(moved.err).isEmpty();
    assertThat(new Cli("pages", Cli.LANGUAGES, "--order year --then id").succeeded().err).isEmpty();
    new Cli("pages", Cli.LANGUAGES, "--move all --algorithm greedy-cover")
        .refused(3, "cannot move");
    new Cli("pages", Cli.LANGUAGES, "--move some").refused(2, "none, ties, groups, all");
  }

  @Test
  void anOutputThatCannotBeWrittenIsAFailure() {
    PrintWriter out = new PrintWriter(new StringWriter());
    out.close();
    StringWriter err = new StringWriter();
    assertThat(
            Main.run(
                out,
                new PrintWriter(err, true),
                "pages",
                Cli.LANGUAGES.toString(),
                "--json",
                "--time-limit",
                "0"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("Cannot write to standard output");
  }

  @Test
  void weightsWhoseProductsLeaveTheDoublesAreRefusedWithARemedy(@TempDir Path scratch)
      throws IOException {
    for (String weight : List.of("1e-170", "1e300")) {
      new Cli(
              "crossings",
              Files.writeString(
                  scratch.resolve("e.csv"),
                  "Source,Target,Weight\n1,3," + weight + "\n2,4," + weight + "\n"),
              "--pages 1 --weighted")
          .refused(2, "all weights by one factor");
    }
  }

  @Test
  void comparedFilesOfOneNameAreToldApartByTheirFolders(@TempDir Path scratch) throws IOException {
    Path[] files = new Path[2];
    for (int i = 0; i < 2; i++) {
      Path own = Files.createDirectories(scratch.resolve(i == 0 ? "predicted" : "accepted"));
      files[i] =
          Files.writeString(own.resolve("a.dbn"), "GGAACC\n" + (i == 0 ? "((..))" : "(....)"));
    }
    new Cli("pages", files[0], "--compare", files[1], "-o", scratch.resolve("a.svg")).succeeded();
    assertThat(scratch.resolve("a.svg"))
        .content()
        .contains("Only in " + Path.of("predicted", "a.dbn") + ": 1 edge")
        .doesNotContain(scratch.getFileName().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a.csv;Source,Target,Weight|a,b,-1|;from \"a\" to \"b\"",
        "a.csv;Source,Target,Weight|a,b,Infinity|;Infinity",
        "a.csv;Source,Target,Weight|a,b,1|a,b,much|;a.csv: line 3: the weight",
        "a.json;{\"nodes\":[;a.json",
        "a.xlsx;PK;Excel",
        "a.gephi;PK;not a Gephi project"
      })
  void aFaultOfTheFileIsOneLineWithItsCause(String name, String lines, String cause)
      throws IOException {
    new Cli(
            "delete",
            Files.writeString(folder.resolve(name), lines.replace('|', '\n')),
            "--pages 1 --weighted")
        .refused(2, cause);
  }
}
