package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A task is its goal's command with other defaults, and books have room for their words. */
class TasksTest {
  @TempDir Path folder;

  private String figure(String command, String options) {
    return new Drawn(folder, command, Drawn.INPUTS.resolve("club-income-and-costs.csv"), options)
        .svg
        .text;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arcs||crossings|--pages 2 --shape arcs --move all",
        "arcs|--order @degree --pages 1|crossings|--pages 1 --shape arcs --order @degree --move"
            + " ties",
        "circle||crossings|--pages 1 --shape circle --move all",
        "chord|--order @total|crossings|--pages 1 --shape circle --bundle --order @total --move"
            + " groups",
        "hierarchy||layers|--shape boxes --vertical",
        "hierarchy|--vertical=false --shape lines|layers|--shape lines",
        "sankey|--align left --node-text @in|layers|--weighted --shape ribbons --align left"
            + " --node-text @in --edge-color @source"
      })
  void aTaskDrawsWhatItStandsFor(String task, String options, String goal, String spelledOut) {
    assertThat(figure(task, Objects.toString(options, ""))).isEqualTo(figure(goal, spelledOut));
  }

  @Test
  void theHelpLeadsWithTheTasks() {
    assertThat(new Cli("--help").out)
        .containsSubsequence("arcs", "chord", "hierarchy", "sankey", "storyline", "pages");
    assertThat(new Cli("sankey --help").out).contains("bookembed sankey", "--follow");
  }

  @Test
  void twentyWordsStandLevelUnderTheirLabelledArcs() throws IOException {
    String[] words =
        "The old sailor who had crossed the ocean twice told the children a rather long story about whales yesterday ."
            .split(" ");
    String[] relations =
        "det amod nsubj nsubj aux acl:relcl det obj advmod root det iobj det advmod amod obj case nmod obl:tmod punct"
            .split(" ");
    int[] heads = {3, 3, 10, 6, 6, 3, 8, 6, 6, 0, 12, 10, 16, 15, 16, 10, 18, 16, 10, 10};
    Path sentence =
        Files.write(
            folder.resolve("s.conllu"),
            IntStream.range(0, 20)
                .mapToObj(
                    i ->
                        String.join(
                            "\t",
                            "" + (i + 1),
                            words[i],
                            "_",
                            "X",
                            "_",
                            "_",
                            "" + heads[i],
                            relations[i],
                            "_",
                            "_"))
                .collect(Collectors.toList()));
    Drawn drawn = new Drawn(folder, "pages", sentence, "--width 170mm");
    assertThat(drawn.texts(MarkGroup.NAMES)).containsExactlyInAnyOrder(words);
    assertThat(drawn.texts(MarkGroup.AXIS)).isEmpty();
    assertThat(drawn.picture.scene.texts()).allMatch(text -> text.angle == 0);
    assertThat(drawn.picture.scene.marks(MarkGroup.EDGE_LABELS).filter(mark -> mark.text != null))
        .hasSize(19)
        .allSatisfy(
            label ->
                assertThat(
                        drawn.marks("edge").stream()
                            .filter(edge -> edge.subject.equals(label.subject)))
                    .singleElement()
                    .matches(
                        arc ->
                            arc.bounds.getWidth() > label.text.width
                                && arc.bounds.getHeight() > 1.5 * label.text.size()));
  }

  @Test
  void allBasesAreShownOrNone() throws IOException {
    for (int length = 52; length < 76; length += 3) {
      Path rna =
          Files.writeString(
              folder.resolve("r.dbn"),
              "GGAUCC".repeat(13).substring(0, length) + "\n((" + ".".repeat(length - 4) + "))\n");
      assertThat(new Drawn(folder, "pages", rna, "--width 170mm").texts(MarkGroup.NAMES).size())
          .isIn(length, length > 61 ? 0 : length);
    }
  }

  @Test
  void lociStandWhereTheyAreAndARampSpansTheRegion() throws IOException {
    Path loops =
        Files.writeString(
            folder.resolve("l.bedpe"),
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        "chr1\t"
                            + (100_000 + 1000 * i)
                            + "\t"
                            + (100_500 + 1000 * i)
                            + "\tchr1\t"
                            + (2_000_000 + 1000 * i)
                            + "\t"
                            + (2_000_500 + 1000 * i)
                            + "\t.\t"
                            + (0.00001 + i / 11.0003)
                            + "\n")
                .collect(Collectors.joining("", "", "chr2\t5\t6\tchr2\t900\t901\t.\t500\n")));
    Drawn drawn =
        new Drawn(
            folder,
            "crossings",
            loops,
            "--pages 1 --to-scale --region chr1:0..3000000 --edge-color score --width 170mm");
    double[] x =
        IntStream.range(0, 24).mapToDouble(v -> drawn.picture.plot.at(v).getX()).sorted().toArray();
    assertThat((x[11] - x[0]) / (x[23] - x[0])).isCloseTo(11.0 / 1911, within(1e-4));
    assertThat(drawn.texts(MarkGroup.LEGEND)).contains("0.00001", "1").doesNotContain("500");
  }

  @Test
  void whatSaysNothingIsLeftOutAndPagesByValueSayTheirSide() throws IOException {
    Path edges =
        Files.writeString(
            folder.resolve("e.csv"), "Source,Target,kind\n1,3,letter\n2,4,visit\n5,6,letter\n");
    String nodes =
        "--nodes "
            + Files.writeString(
                folder.resolve("n.csv"),
                "Id,Label,side\n"
                    + "1,Ann,east\n"
                    + "2,Bob,east\n"
                    + "3,Cy,east\n"
                    + "4,Di,west\n"
                    + "5,Ed,west\n"
                    + "6,Flo,west\n")
            + " --shape arcs --width 120mm";
    Drawn drawn = new Drawn(folder, "pages", edges, nodes + " --page-by kind");
    assertThat(drawn.texts(MarkGroup.AXIS)).isEmpty();
    assertThat(String.join(" ", drawn.texts(MarkGroup.LEGEND)))
        .contains("letter, above", "visit, below");
    Drawn banded = new Drawn(folder, "pages", edges, nodes + " --order side --node-color side");
    assertThat(banded.svg.labels()).containsOnlyOnce("east", "west");
  }
}
