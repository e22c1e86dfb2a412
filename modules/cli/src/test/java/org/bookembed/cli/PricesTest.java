package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A certificate for deletions convinces its checker, and only if it is true. */
class PricesTest {
  @TempDir Path folder;

  private String check() throws IOException, InterruptedException {
    Programs.need("python3");
    Process python =
        new ProcessBuilder("python3", "check.py")
            .directory(folder.resolve("c").toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return python.waitFor() + " " + said;
  }

  private void damage(String file, String from, String to) throws IOException {
    Path path = folder.resolve("c").resolve(file);
    Files.writeString(path, Files.readString(path).replaceAll(from, to));
  }

  private JsonObject certify(String edges, String options) throws IOException {
    return new Cli(
            "delete",
            Files.writeString(folder.resolve("e.csv"), edges),
            options,
            "--json --certificate",
            folder.resolve("c"))
        .json();
  }

  /** The search for prices ends as soon as they suffice, also with weights that are not whole. */
  @Test
  @Timeout(120)
  void theCheckerAcceptsAnOptimumAndRejectsADamagedDrawingOrAGreaterClaim() throws Exception {
    String edges = "Source,Target,Weight\n1,5,2.5\n2,6,1\n3,7,4\n4,8,0.25\n1,2,3\n3,3,1\n";
    assertThat(
            certify(edges, "--pages 2 --weighted --time-limit 3600")
                .get("certified")
                .getAsBoolean())
        .isTrue();
    assertThat(check()).startsWith("0 ").contains("optimal", "5/4");
    damage("drawing.csv", "(?m)^2,6,0,", "2,6,1,");
    assertThat(check()).startsWith("1 ").contains("cross");
    certify(edges, "--pages 2");
    assertThat(check()).startsWith("0 ");
    damage("prices.csv", "(?m),[\\d.]+$", ",1");
    assertThat(check()).startsWith("1 ").contains("The prices prove 0, not 2");
  }

  /** Without time, there are no good prices. */
  @Test
  void theReadmeSaysWhatWeakPricesProve() throws Exception {
    String edges =
        IntStream.range(0, 8)
            .boxed()
            .flatMap(u -> IntStream.range(0, u).mapToObj(v -> u + "," + v))
            .collect(Collectors.joining("\n", "Source,Target\n", "\n"));
    assertThat(certify(edges, "--pages 3 --time-limit 0").get("certified").getAsBoolean())
        .isFalse();
    assertThat(folder.resolve("c/README.txt"))
        .content()
        .contains("The prices prove only that at least");
    assertThat(check()).startsWith("0 ").doesNotContain("optimal");
    new Cli(
            "delete",
            folder.resolve("e.csv"),
            "--pages 2 --move all --certificate",
            folder.resolve("c"))
        .refused(2, "--move");
  }

  @Test
  void aSmallGraphIsProvenAndAnOuterplanarOneGetsTwoQueues() throws IOException {
    JsonObject small =
        new Cli(
                "pages",
                Files.writeString(folder.resolve("g.g6"), "IrE?~lLW_\n"),
                "--move all --threads 1 --json")
            .json();
    assertThat(List.of(small.get("value").getAsInt(), small.get("lowerBound").getAsInt()))
        .containsExactly(3, 3);
    Random random = new Random(5);
    List<Integer> rim = new ArrayList<>(List.of(0, 1));
    StringBuilder edges = new StringBuilder("Source,Target\n0,1\n");
    for (int v = 2; v < 300; v++) {
      int at = random.nextInt(rim.size());
      edges.append(rim.get(at) + "," + v + "\n" + rim.get((at + 1) % rim.size()) + "," + v + "\n");
      rim.add(at + 1, v);
    }
    assertThat(
            new Cli(
                    "queues",
                    Files.writeString(folder.resolve("o.csv"), edges),
                    "--move all --json")
                .value())
        .isEqualTo(2);
  }
}
