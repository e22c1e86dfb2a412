package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins, a page per value, direction, weights and resuming, from files. */
class RulesTest {
  @TempDir Path folder;

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace(' ', '\n') + "\n");
  }

  private static List<Object> edges(String column) {
    return Arrays.stream(Toolkit.model().getGraph().getEdges().toArray())
        .map(edge -> edge.getAttribute(column))
        .collect(Collectors.toList());
  }

  private static int position(String id) {
    return (Integer) Toolkit.model().getGraph().getNode(id).getAttribute("book_position");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pages",
        "delete --pages 2",
        "crossings --pages 2",
        "crossings --pages 2 --move all",
        "pages --move ties"
      })
  void pinsTypedIntoTablesAreKeptAndNeverCleared(String goal) throws IOException {
    Path edges = file("e.csv", "Source,Target,book_pin 1,3,2 2,4, 3,5,0 1,5,-1");
    Path nodes = file("n.csv", "Id,book_pin 1,-1 2, 3, 4,1 5,");
    assertThat(Cli.inGephi(goal, edges, "--nodes", nodes).succeeded().out).contains("pin");
    assertThat(List.of(position("1"), position("4"))).containsExactly(5, 1);
    assertThat(edges("book_page").get(0)).isEqualTo(2);
    assertThat(edges("book_deleted")).containsExactly(false, false, true, false);
    Cli.inGephi(goal, edges, "--nodes", nodes, "--no-pins").succeeded();
    assertThat(edges("book_deleted")).containsOnly(false);
    assertThat(edges("book_pin")).containsExactly(2, null, 0, -1);
  }

  @Test
  void pinsThatCannotBeKeptAreNamedAndNothingIsWritten() throws IOException {
    Path out = folder.resolve("o.gexf");
    Path edges = file("e.csv", "Source,Target,book_pin a,c,3 b,d,3");
    Path nodes = file("n.csv", "Id a b c d");
    Cli.inGephi("pages", edges, "--nodes", nodes, "-o", out).refused(2, "cross", "a", "d");
    Cli.inGephi("crossings", edges, "--pages 2 -o", out).refused(2, "past the 2 given");
    Cli.inGephi(
            "crossings",
            edges,
            "--pages 3 --nodes",
            file("m.csv", "Id,book_pin a,4 b,-1 c, d,"),
            "-o",
            out)
        .refused(2, "\"a\"", "\"b\"");
    Cli.inGephi("pages", file("f.csv", "Source,Target,book_pin a,c,top"), "-o", out)
        .refused(2, "book_pin", "top");

    assertThat(out).doesNotExist();
  }

  @Test
  void aNamedAlgorithmRefusesARuleThatItCannotKeep() throws IOException {
    Cli.inGephi(
            "delete",
            file("e.csv", "Source,Target,book_pin 1,3,2 2,4,"),
            "--pages 2 --algorithm subset-dp")
        .refused(3, "subset-dp");
  }

  @Test
  void eachValueHasItsPageAndNamesItInTheLegend() throws IOException {
    Path edges =
        file("e.csv", "Source,Target,kind,book_pin 1,3,trade, 2,4,trade, 1,4,kin, 2,3,kin,2");
    assertThat(
            Cli.inGephi(
                    "crossings",
                    edges,
                    "--pages 2 --page-by kind --json -o",
                    folder.resolve("o.svg"))
                .value())
        .isEqualTo(1);
    assertThat(edges("book_page")).containsExactly(2, 2, 1, 2);
    assertThat(folder.resolve("o.svg")).content().contains("kin: 1 edge", "trade: 3 edges");
    assertThat(
            Cli.inGephi("crossings", edges, "--pages 2 --page-by kind --move all --json").value())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"forward, 1", "backward, -1"})
  void edgesPointOneWayButForThoseOnACycle(String direction, int sign) throws IOException {
    Cli run =
        Cli.inGephi(
                "pages",
                file("e.csv", "Source,Target 3,1 1,4 4,2 3,2 5,6 6,5 2,5"),
                "--move all --direction",
                direction)
            .succeeded();
    assertThat(
            Stream.of("3", "1", "4", "2", "5")
                .map(id -> sign * position(id))
                .collect(Collectors.toList()))
        .isSorted();
    assertThat(run.err).contains("2 edges", "cycle");
  }

  @Test
  void aCrossingCostsTheProductOfTheWeights() throws IOException {
    Path edges = file("e.csv", "Source,Target,Weight 1,4,2 2,5,3 3,6,50");
    assertThat(Cli.inGephi("crossings", edges, "--pages 2 --weighted --json").value()).isEqualTo(6);
    assertThat(edges("book_crossings")).containsExactly(1, 1, 0);
    assertThat(
            Cli.inGephi(
                    "tracks",
                    file("t.csv", "Source,Target,Weight 1,a,2 2,a,3 1,b,5 2,b,7"),
                    "--nodes",
                    file("n.csv", "Id,side 1,s 2,s a,f b,f"),
                    "--spine side=s --tracks 1 --weighted --json")
                .value())
        .isEqualTo(14);
  }

  @Test
  void resumingNeverLosesWhatWasFound() {
    Path solved = folder.resolve("o.gexf");
    double found =
        Cli.inGephi(
                "crossings", Cli.LANGUAGES, "--pages 2 --move all --time-limit 1 --json -o", solved)
            .value();
    assertThat(
            Cli.inGephi("crossings", solved, "--pages 2 --move all --time-limit 0 --json").value())
        .isGreaterThan(found);
    assertThat(
            Cli.inGephi("crossings", solved, "--pages 2 --move all --time-limit 0 --json --resume")
                .value())
        .isLessThanOrEqualTo(found);
  }

  @Test
  void anOrderThatIsAlreadyBestStays() throws IOException {
    Cli.inGephi("pages", file("e.csv", "Source,Target 1,2 1,8 2,5 3,4 5,8 6,7 9,10"), "--move all")
        .succeeded();
    assertThat(IntStream.rangeClosed(1, 10)).allMatch(v -> position("" + v) == v);
  }

  @Test
  void moreFreedomKeepsWhatLessFreedomFinds() throws IOException {
    Random random = new Random(1);
    StringBuilder edges = new StringBuilder("Source,Target");
    for (int page = 0; page < 3; page++) {
      List<Integer> rim = IntStream.rangeClosed(1, 300).boxed().collect(Collectors.toList());
      while (rim.size() > 3) {
        int ear = 1 + random.nextInt(rim.size() - 2);
        edges.append(" " + rim.get(ear - 1) + "," + rim.get(ear + 1));
        rim.remove(ear);
      }
    }
    assertThat(
            Cli.inGephi(
                    "crossings",
                    file("e.csv", edges.toString()),
                    "--pages 3 --move all --threads 1 --time-limit 30 --json")
                .value())
        .isZero();
  }

  @Test
  void oneHugeWeightDoesNotRoundTheOthersAway() throws IOException {
    assertThat(
            Cli.inGephi(
                    "delete",
                    file("e.csv", "Source,Target,Weight 1,3,1e20 2,5,1 4,8,10 6,9,9 7,9,9"),
                    "--pages 1 --weighted --json")
                .value())
        .isEqualTo(11);
  }

  @Test
  void aColumnThatIsNearlyNamedForPinsIsMentioned() throws IOException {
    assertThat(Cli.inGephi("pages", file("e.csv", "Source,Target,Book-Pin 1,2,3")).succeeded().err)
        .contains("\"Book-Pin\" is not read as pins");
  }

  @Test
  void aPinLeftFromAnotherLayoutIsNamedWithAWayRoundIt() throws IOException {
    Path file =
        Files.writeString(folder.resolve("pinned.csv"), "Source,Target,book_pin\n1,3,2\n2,4,\n");
    for (String command : List.of("crossings --pages 1", "queues")) {
      new Cli(command, file).refused(2, "book_pin", "--no-pins");
      new Cli(command, file, "--no-pins").succeeded();
    }
  }
}
