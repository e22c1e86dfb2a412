package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Families of graphs, queues and certificates. */
class ResearchTest {
  private static final String PETERSEN = "IheA@GUAo";
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aFamilyIsSolvedInItsOrderAndABadLineSpoilsNoOther() throws IOException {
    Path table = folder.resolve("a.csv");
    Cli run =
        new Cli(
            "queues",
            file("all.g6", "C~\n@\nDQ\n".repeat(100)),
            "--each --move all --threads 3 -o",
            table);
    assertThat(run.exit).isEqualTo(2);
    assertThat(run.err).contains("\"3\" is left out: line 3");
    assertThat(run.out)
        .contains("Solved 200 of 300 items, all proven optimal.", "0 queues: 100", "2 queues: 100");
    List<String> rows = Files.readAllLines(table);
    assertThat(rows.subList(0, 3))
        .map(row -> row.replaceFirst("((,?[^,]*){5}).*", "$1"))
        .containsExactly("name,graph6,value,lowerBound,optimal", "1,C~,2,2,true", "2,@,0,0,true");
    assertThat(rows.stream().skip(1).map(row -> Integer.valueOf(row.split(",")[0])))
        .hasSize(200)
        .isSorted();
    assertThat(rows)
        .allMatch(row -> row.split(",").length == 10 && row.matches(".*,(settled|true|false)"));
  }

  @Test
  void aFamilyIsKnownInAPipe() {
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream("D~{\n:Fa@x^\n".getBytes(StandardCharsets.UTF_8)));
      assertThat(new Cli("pages - --each --move all --json").succeeded().out.lines())
          .map(line -> line.substring(0, line.indexOf(",\"lower")))
          .containsExactly(
              "{\"name\":\"1\",\"graph6\":\"D~{\",\"value\":3",
              "{\"name\":\"2\",\"graph6\":\":Fa@x^\",\"value\":1");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void queuesSpeakOfQueuesAndRefuseRulesByName() throws IOException {
    Path graph = file("p.g6", PETERSEN);
    assertThat(
            new Cli(
                    "queues",
                    graph,
                    "--move all -o",
                    folder.resolve("a.html"),
                    "-o",
                    folder.resolve("a.svg"))
                .succeeded()
                .out)
        .startsWith(
            "The graph fits in 2 queues, each without nestings. This is proven optimal (any"
                + " order).");
    assertThat(Files.readString(folder.resolve("a.svg")))
        .contains("Queue 2")
        .doesNotContain("crossing");
    assertThat(Files.readString(folder.resolve("a.html"))).contains("<legend>Queues</legend>");
    new Cli("queues", graph, "--page-by id").refused(2, "Queues cannot keep", "--page-by");
    new Cli("queues", graph, "--nodes", file("n.csv", "Id,book_pin\n0,1\n"))
        .refused(2, "Queues cannot keep pins", "--no-pins");
  }

  /** Runs the README's commands for Python, and returns what they print. */
  private String checks(Path proof) throws Exception {
    Programs.need("python3");
    Programs.run(
        proof,
        "sh",
        "-c",
        Files.readAllLines(proof.resolve("README.txt")).stream()
            .filter(line -> line.startsWith("  python3"))
            .collect(Collectors.joining("\n")));
    return Files.readString(proof.resolve("output")).strip();
  }

  /**
   * Goldner and Harary's graph, K3,3, the Petersen graph, and five edges whose crossings form a
   * cycle.
   */
  @ParameterizedTest
  @CsvSource({
    "pages --move all,J~TXbl`POi?,3",
    "pages --move all,EFz_,3",
    "queues --move all," + PETERSEN + ",2",
    "pages,DUW,3"
  })
  void aRefereeCanCheckTheProofAndRejectsADamagedOne(String command, String graph, int value)
      throws Exception {
    Path proof = folder.resolve("proof");
    JsonObject result =
        new Cli(command, file("a.g6", graph), "--json --time-limit 3600 --certificate", proof)
            .json();
    assertThat(result.get("value").getAsInt()).isEqualTo(value);
    assertThat(result.get("certified").getAsBoolean()).isTrue();
    List<String> fewer = Files.readAllLines(proof.resolve("fewer.cnf"));
    List<String> drat = Files.readAllLines(proof.resolve("fewer.drat"));
    assertThat(DratChecker.refutes(fewer, drat)).isTrue();
    assertThat(DratChecker.refutes(fewer, drat.subList(0, drat.size() - 1))).isFalse();
    assertThat(DratChecker.refutes(Files.readAllLines(proof.resolve("enough.cnf")), drat))
        .isFalse();
    assertThat(
            drat.size() < 9
                || !DratChecker.refutes(fewer, drat.subList(drat.size() - 2, drat.size())))
        .isTrue();
    assertThat(checks(proof)).isEqualTo("0");
    Programs.need("cadical");
    assertThat(Programs.run(proof, "cadical", "-q", "enough.cnf")).isEqualTo(10);
    assertThat(Programs.run(proof, "cadical", "-q", "fewer.cnf")).isEqualTo(20);
  }

  @Test
  void aWitnessDoesForAFixedOrderAndWithoutAProofNothingLooksLikeOne() throws Exception {
    Path proof = folder.resolve("proof");
    Path complete = file("k6.g6", "E~~w");
    for (String goal : List.of("pages", "queues")) {
      new Cli(goal, complete, "--certificate", proof).succeeded();
      assertThat(checks(proof)).isEqualTo("0\n3");
    }
    Files.delete(proof.resolve("output"));
    Cli hasty =
        new Cli("pages", Cli.LANGUAGES, "--move all --time-limit 0 --json --certificate", proof);
    assertThat(hasty.json().get("certified").getAsBoolean()).isFalse();
    assertThat(hasty.err).contains("No certificate: No proof was found in time");
    assertThat(proof.toFile().list()).containsOnly("drawing.csv", "README.txt");
    assertThat(Files.readString(proof.resolve("README.txt")))
        .startsWith("This folder is no certificate");
    new Cli("pages", complete, "--max-crossings 1 --certificate", proof)
        .refused(2, "--max-crossings");
  }

  @Test
  void queuesComeBackFromGexfAsQueuesUntilAnotherRun() throws IOException {
    Path file = folder.resolve("q.gexf");
    new Cli(
            "queues",
            Files.writeString(folder.resolve("q.csv"), "Source,Target\n1,3\n2,4\n"),
            "-o",
            file)
        .succeeded();
    assertThat(new Cli("draw", file).succeeded().out).startsWith("1 queue with no nestings");
    assertThat(new Cli("draw", file, "--json").succeeded().out)
        .contains("\"crossings\":1", "\"nestings\":0");
    new Cli("crossings --pages 1", file, "-o", file).succeeded();
    assertThat(new Cli("draw", file).succeeded().out).startsWith("1 page with 1 crossing");
  }
}
