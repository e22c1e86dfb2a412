package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerLooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every name has room, and DOT means what it says. */
class HierarchyTest {
  private static final List<String> WORDS =
      List.of(
          "a",
          "core",
          "Thermal generation",
          "org.example:http-client:2.1",
          "readConfigurationFile",
          "Q",
          "two\\nlines");

  @TempDir Path folder;

  private Drawn dot(String body, String options) throws IOException {
    return new Drawn(
        folder,
        "hierarchy",
        Files.writeString(folder.resolve("in.gv"), "digraph {" + body + "}"),
        (options + " --font-size 7 --time-limit 0.02").strip());
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String randomDot(Random random) {
    int count = 3 + random.nextInt(16);
    StringBuilder text =
        new StringBuilder("rankdir=" + pick(random, "TB", "TB", "LR", "BT", "RL") + ";");
    int open = 0;
    for (int v = 0; v < count; v++) {
      if (random.nextInt(5) == 0 && open < 2) {
        text.append("subgraph cluster" + v + " {label=\"Part " + v + "\";");
        open++;
      }
      text.append(
          "n"
              + v
              + " [label=\""
              + WORDS.get(random.nextInt(WORDS.size()))
              + "\" shape="
              + pick(random, "box", "box", "box", "ellipse", "diamond")
              + "];");
      if (open > 0 && random.nextInt(3) == 0) {
        text.append("}");
        open--;
      }
    }
    text.append("}".repeat(open));
    for (int e = count + random.nextInt(count); e > 0; e--) {
      text.append(
          "n"
              + random.nextInt(count)
              + " -> n"
              + random.nextInt(count)
              + pick(random, "", "", "", " [label=uses]", " [constraint=false]")
              + ";");
    }
    return text.toString();
  }

  @Test
  void noLineRunsThroughANameNoBoxMeetsAnotherAndFramesHoldTheirOwn() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 104_729L);
      String text = randomDot(random);
      Drawn drawn =
          dot(
              text,
              pick(
                  random,
                  "--shape boxes",
                  "--shape boxes",
                  "--shape lines",
                  "--shape boxes --width 250mm"));
      String about = "seed " + seed + ": " + text;
      assertThat(drawn.picture.scene.marks(MarkGroup.NAMES).map(mark -> mark.subject).distinct())
          .as(about)
          .hasSameSizeAs(drawn.book.nodes);
      assertThat(drawn.texts(MarkGroup.EDGE_LABELS))
          .as(about)
          .hasSize((int) drawn.book.edges.stream().filter(link -> !link.label.isEmpty()).count());
      assertThat(drawn.texts(MarkGroup.AXIS))
          .as(about)
          .hasSameSizeAs(drawn.marks("cluster"))
          .hasSize(text.split("subgraph").length - 1);
      assertThat(drawn.struck()).as(about).isEmpty();
      checkBoxes(drawn, about);
    }
  }

  private static void checkBoxes(Drawn drawn, String about) {
    LayerLooks looks = drawn.book.aesthetics.layers;
    for (Mark node : drawn.marks("node")) {
      assertThat(drawn.marks("node"))
          .as(about)
          .noneMatch(other -> other != node && other.bounds.intersects(node.bounds));
      assertThat(drawn.marks("edge"))
          .as(about)
          .noneMatch(
              edge -> {
                Book.Link link = drawn.book.edges.get(edge.subject.edge);
                return link.source != node.subject.node
                    && link.target != node.subject.node
                    && Drawn.pieces(edge.shape).stream()
                        .anyMatch(piece -> piece.intersects(node.bounds));
              });
      for (Mark frame : drawn.marks("cluster")) {
        boolean own =
            IntStream.iterate(
                    looks.frame.applyAsInt(node.subject.node),
                    f -> f >= 0,
                    f -> looks.frames.get(f).parent)
                .anyMatch(f -> f == frame.subject.frame);
        assertThat(own ? frame.bounds.contains(node.bounds) : !frame.bounds.intersects(node.bounds))
            .as(about)
            .isTrue();
      }
    }
  }

  @Test
  void aParentStandsOverItsChildrenWhichKeepTheirOrder() throws IOException {
    Drawn drawn = dot("r -> {z y x}; z -> {w v u t}; x -> {s q}; y -> p", "");
    assertThat(Stream.of("w", "v", "u", "t", "p", "s", "q").map(name -> drawn.box(name).getX()))
        .isSorted();
    assertThat(drawn.box("z").getCenterX())
        .isCloseTo((drawn.box("w").getCenterX() + drawn.box("t").getCenterX()) / 2, within(0.7));
    assertThat(drawn.box("y").getCenterX()).isCloseTo(drawn.box("p").getCenterX(), within(0.01));
    assertThat(drawn.marks("arrow")).hasSize(10).allMatch(head -> head.bounds.getHeight() > 3);
    assertThat(drawn.svg.withClass("path", "node"))
        .map(node -> node.getAttribute("data-id"))
        .contains("r", "q")
        .hasSize(11);
  }

  @Test
  void stylesRanksAndDirectionsMeanWhatTheySay() throws IOException {
    Drawn drawn =
        dot(
            "rankdir=RL; a -> b [style=dashed color=\"0 1 1\"]; b -> c; a -> d [style=invis]; c ->"
                + " d [constraint=false]; {rank=same; c e} b [style=filled fillcolor=navy]; d"
                + " [label=\"\"]; e [shape=record label=\"{x|y}\"]; subgraph cluster_k {label=\"K"
                + " <1>\"; a}",
            "");
    assertThat(drawn.box("a").getX()).isGreaterThan(drawn.box("b").getMaxX());
    assertThat(drawn.box("c").getMaxX()).isCloseTo(drawn.box("x | y").getMaxX(), within(0.01));
    assertThat(drawn.marks("edge")).hasSize(3);
    assertThat(drawn.edge("a", "b").ink.dash).isEqualTo(Ink.Dash.LONG);
    assertThat(drawn.edge("a", "b").color.getRGB() & 0xffffff).isEqualTo(0xff0000);
    assertThat(drawn.mark("b").color).isEqualTo(new Color(0x80));
    assertThat(drawn.picture.scene.texts().filter(text -> text.text.equals("b")))
        .singleElement()
        .matches(text -> text.color.equals(Color.WHITE));
    assertThat(drawn.svg.labels()).containsExactlyInAnyOrder("a", "b", "c", "x | y", "K <1>");
    assertThat(drawn.svg.withClass("path", "cluster"))
        .singleElement()
        .matches(frame -> frame.getAttribute("data-id").equals("cluster_k"));
    assertThat(drawn.run.err).containsOnlyOnce("Drawn as a box with its text: \"record\"");
  }

  @Test
  void namesWrapBeforeAnyIsLeftOutAndTheAdvisedSheetHoldsAll() throws IOException {
    String chain =
        IntStream.range(0, 5)
            .mapToObj(i -> "\"org.example.group" + i + ":some-long-artifact:jar:1.2\"")
            .collect(Collectors.joining(" -> ", "rankdir=LR;", ""));
    assertThat(dot(chain, "--width 170mm").run.err).doesNotContain("names fit");
    Drawn tight = dot(chain, "--width 60mm");
    assertThat(tight.struck()).isEmpty();
    assertThat(tight.picture.sheet.getWidth()).isCloseTo(60 * 72 / 25.4, within(0.01));
    Matcher advice =
        Pattern.compile("of 5 names fit.*\\((--width \\d+mm --height \\d+mm)\\)")
            .matcher(tight.run.err);
    assertThat(advice.find()).as(tight.run.err).isTrue();
    assertThat(dot(chain, advice.group(1)).run.err).doesNotContain("names fit");
  }

  @Test
  void aColumnMakesFrames() throws IOException {
    Path nodes =
        Files.writeString(folder.resolve("n.csv"), "Id,team\na,Red\nb,Blue\nc,Red\nd,Blue\ne,\n");
    Drawn drawn =
        new Drawn(
            folder,
            "hierarchy",
            Files.writeString(folder.resolve("e.csv"), "Source,Target\na,d\nb,c\ne,c\n"),
            "--nodes " + nodes + " --cluster team");
    assertThat(drawn.texts(MarkGroup.AXIS)).containsExactlyInAnyOrder("Red", "Blue");
    assertThat(drawn.run.out).contains("1 crossing", "proven optimal");
    checkBoxes(drawn, "teams");
  }
}
