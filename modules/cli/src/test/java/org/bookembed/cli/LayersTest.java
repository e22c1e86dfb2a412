package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command for layers, from files to files. */
class LayersTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void everyKindOfEdgeAndNodeIsDrawnAndRecountedFromEachFormat() throws IOException {
    Path edges = file("e.csv", "Source,Target\na,d\nb,c\na,c\nb,d\ne,a\na,e\na,b\nc,c\nc,x\n");
    Path nodes = file("n.csv", "Id,born\na,1600\nb,1600\nc,1630\nd,1630\ne,1660\nalone,1660\nx,\n");
    Cli run =
        new Cli(
            "layers",
            edges,
            "--nodes",
            nodes,
            "--layer born --json -o",
            folder.resolve("a.gexf"),
            "-o",
            folder.resolve("a.json"),
            "-o",
            folder.resolve("a.csv"),
            "--output-nodes",
            folder.resolve("b.csv"),
            "-o",
            folder.resolve("a.svg"),
            "-o",
            folder.resolve("a.html"),
            "-o",
            folder.resolve("a.gephi"));
    assertThat(run.value()).isEqualTo(1);
    assertThat(run.json().get("layers").getAsJsonArray())
        .map(layer -> layer.getAsJsonArray().size())
        .containsExactly(2, 2, 2, 1);
    assertThat(run.err)
        .contains(
            "form the last layer (1 node)",
            "within one layer are drawn, but their crossings are not counted (1 edge)");
    String svg = Files.readString(folder.resolve("a.svg"));
    assertThat(svg.split("class=\"edge")).hasSize(10);
    assertThat(svg).contains("1630", "alone");
    for (Object[] input :
        new Object[][] {
          {folder.resolve("a.gexf")},
          {folder.resolve("a.json")},
          {folder.resolve("a.gephi")},
          {folder.resolve("a.csv"), "--nodes", folder.resolve("b.csv")}
        }) {
      Cli drawn =
          new Cli(
              Stream.of(new Object[] {"draw --json --shape ribbons"}, input)
                  .flatMap(Arrays::stream)
                  .toArray());
      assertThat(drawn.json().get("crossings").getAsInt()).isEqualTo(1);
      assertThat(drawn.json().get("layers")).isEqualTo(run.json().get("layers"));
      assertThat(drawn.err).isEmpty();
    }
    assertThat(
            new Cli(
                    "layers",
                    folder.resolve("a.gexf"),
                    "--layer born --resume --time-limit 0 --seed 5 --json")
                .json()
                .get("layers"))
        .isEqualTo(run.json().get("layers"));
  }

  @Test
  void stagesWeighTheirCrossingsAndKeepAnOrderAndPins() throws IOException {
    Path table = file("t.csv", "was,is,n\na,a,1\na,b,10\nb,a,20\nb,b,2\n");
    assertThat(new Cli("layers", table, "--stages was,is --count n --weighted --json").value())
        .isEqualTo(2);
    assertThat(
            new Cli("layers", table, "--stages was,is --count n --weighted --order label --json")
                .value())
        .isEqualTo(200);
    assertThat(
            new Cli(
                    "layers",
                    table,
                    "--stages was,is --count n --weighted --json --nodes",
                    file("p.csv", "Id,book_pin\nwas: b,1\nis: b,1\n"))
                .value())
        .isEqualTo(200);
  }

  @Test
  void whatLayersCannotDoIsRefusedByName() throws IOException {
    new Cli("layers", Cli.LANGUAGES, "--direction forward")
        .refused(2, "Layers cannot keep", "--direction");
    new Cli("layers", Cli.LANGUAGES, "--shape arcs").refused(2, "lines, boxes, ribbons");
    new Cli("layers", Cli.LANGUAGES, "--algorithm subset-dp")
        .refused(3, "is for books, not for layers");
    new Cli("layers", Cli.LANGUAGES, "--count n").refused(2, "--stages");
    new Cli(
            "layers",
            file(
                "e.csv",
                "Source,Target\n"
                    + IntStream.range(0, 3000)
                        .mapToObj(v -> v + "," + (v + 3000))
                        .collect(Collectors.joining("\n"))),
            "--layer id")
        .refused(2, "\"id\" gives 6,000 layers", "fewer values");
    new Cli(
            "draw",
            file("r.csv", "Source,Target,book_route\na,b,1 2\n"),
            "--nodes",
            file("n.csv", "Id,book_layer,book_position\na,1,1\nb,3,1\n"))
        .refused(2, "book_route");
  }
}
