package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Swatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Sankey diagram states its amounts truly, and a storyline shows who meets whom. */
class FlowsTest {
  private static final Path EXAMPLES = Cli.REPOSITORY.resolve("src/examples");
  private static final Offset<Double> CLOSE = within(0.01);

  @TempDir Path folder;

  private Drawn sankey(String file, String options) {
    return new Drawn(
        folder, "sankey", Drawn.INPUTS.resolve(file), (options + " --width 120mm").strip());
  }

  private static double ratio(Drawn drawn, String one, String other) {
    return drawn.box(one).getHeight() / drawn.box(other).getHeight();
  }

  /** Returns how much of a vertical line a ribbon covers. */
  private static double widthAt(Mark ribbon, double x) {
    return IntStream.range(0, 4000)
            .filter(
                i ->
                    ribbon.shape.contains(
                        x, ribbon.bounds.getY() + ribbon.bounds.getHeight() * i / 4000))
            .count()
        * ribbon.bounds.getHeight()
        / 4000;
  }

  @Test
  void theLeastWeightPointsBack() {
    Drawn drawn = sankey("metal-with-recycling.csv", "");
    assertThat(Stream.of("Mine", "Smelter", "Factory", "Use").map(name -> drawn.box(name).getX()))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(drawn.marks("return"))
        .map(mark -> drawn.book.edges.get(mark.subject.edge).weight)
        .containsExactlyInAnyOrder(10.0, 30.0);
  }

  @Test
  void aReturnFlowLeavesOnTheRightEntersOnTheLeftAndDoublesNoNode() {
    Drawn drawn = sankey("materials-with-recycling.csv", "");
    assertThat(ratio(drawn, "Recycling", "Processed")).isCloseTo(0.9 / 7.9, CLOSE);
    Rectangle2D back = drawn.edge("Recycling", "Processed").bounds;
    assertThat(back.getMaxX())
        .isGreaterThan(drawn.box("Recycling").getMaxX() + drawn.box("Recycling").getHeight());
    assertThat(back.getMinX())
        .isLessThan(drawn.box("Processed").getMinX() - drawn.box("Recycling").getHeight());
    assertThat(sankey("club-income-and-costs.csv", "").texts(MarkGroup.NAMES))
        .containsSequence("Budget", "100");
  }

  @Test
  void aFlowToItsOwnNodeHasItsTrueWidth() {
    Drawn drawn = sankey("visits-with-repeats.csv", "");
    double unit =
        drawn.box("Home").getHeight()
            / drawn.book.edges.get(drawn.edge("Home", "Search").subject.edge).weight;
    assertThat(widthAt(drawn.edge("Search", "Search"), drawn.box("Search").getCenterX()) / unit)
        .isCloseTo(45, within(0.5));
  }

  @Test
  void aNegativeFlowIsHollowAndNamed() {
    Drawn drawn = sankey("accounts-with-refunds.csv", "");
    assertThat(drawn.marks("negative")).containsExactly(drawn.edge("Refunds", "Revenue"));
    assertThat(drawn.run.err).contains("\"Refunds\" → \"Revenue\" (−120)");
  }

  @Test
  void aNodeIsAsTallAsItsRecords() {
    Drawn drawn =
        sankey(
            "survey-with-dropouts.csv", "--stages First,Second --count People --node-text @share");
    assertThat(ratio(drawn, "Yes", "No")).isCloseTo(2, CLOSE);
    assertThat(drawn.texts(MarkGroup.NAMES)).contains("66.7%", "33.3%");
  }

  @Test
  void theLargestNodesHaveHuesOfTheirOwnAndNoRibbonIsGrey() {
    for (String colours : List.of("", " --node-color value")) {
      Drawn drawn = sankey("goods-many-values.csv", "--stages Shop,Good --count Sales" + colours);
      assertThat(Stream.of("Market", "Online", "Wheat", "Rice").map(name -> drawn.mark(name).color))
          .doesNotHaveDuplicates();
      assertThat(drawn.marks("ribbon")).allMatch(mark -> Swatch.hasHue(mark.color));
    }
  }

  @Test
  void weightsOfZeroHaveNoKey() {
    assertThat(
            new Drawn(
                    folder, "layers", Drawn.INPUTS.resolve("flows-all-zero.csv"), "--shape ribbons")
                .texts(MarkGroup.LEGEND))
        .isEmpty();
  }

  @Test
  void totalsHaveTheirUnitAndSinksComeLast() {
    Drawn drawn =
        new Drawn(
            folder,
            "sankey",
            EXAMPLES.resolve("glass.csv"),
            "--unit kt --digits 2 --edge-text weight --width 120mm");
    assertThat(drawn.svg.labels()).contains("Furnace", "125 kt", "8.4 kt");
    assertThat(drawn.box("Breakage").getX()).isEqualTo(drawn.box("Landfill").getX());
  }

  @Test
  void aCohortKeepsItsPlaceAndAHighlightFollowsItsRecords() {
    String options = "--stages Faculty,Second,Third --count Students --follow Outcome";
    Drawn drawn = new Drawn(folder, "sankey", EXAMPLES.resolve("students.csv"), options);
    assertThat(drawn.texts(MarkGroup.LEGEND)).contains("Graduated", "Left");
    Rectangle2D bar = drawn.box("Full time");
    List<List<Color>> faces =
        Stream.of(bar.getMinX() - 0.01, bar.getMaxX() + 0.01)
            .map(
                x ->
                    IntStream.range(0, 50)
                        .mapToObj(
                            i ->
                                drawn.marks("ribbon").stream()
                                    .filter(
                                        mark ->
                                            mark.shape.intersects(
                                                x - 0.001,
                                                bar.getY()
                                                    + bar.getHeight() * (i + 0.37) / 50
                                                    - 0.7,
                                                0.002,
                                                1.4))
                                    .findFirst()
                                    .orElseThrow()
                                    .color)
                        .collect(Collectors.toList()))
            .collect(Collectors.toList());
    assertThat(faces.get(0)).isEqualTo(faces.get(1));
    Drawn lit =
        new Drawn(
            folder, "sankey", EXAMPLES.resolve("students.csv"), options + " --highlight Arts");
    double[] shares = lit.book.aesthetics.layers.highlightedShare;
    assertThat(
            IntStream.range(0, shares.length)
                .filter(e -> lit.book.nodes.get(lit.book.edges.get(e).target).track == 3)
                .mapToDouble(e -> shares[e] * lit.book.edges.get(e).weight)
                .sum())
        .isCloseTo(160, CLOSE);
    assertThat(lit.marks("highlight")).isNotEmpty();
  }

  @Test
  void aTableOfFlowsIsAChordDiagram() {
    Drawn drawn = new Drawn(folder, "chord", EXAMPLES.resolve("glass.csv"), "");
    assertThat(drawn.marks("band")).hasSameSizeAs(drawn.book.nodes);
    assertThat(drawn.svg.labels()).contains("Furnace");
  }

  @Test
  void aStorylineNamesEachLineAndMarksEachMeeting() {
    Path play = EXAMPLES.resolve("voyage.csv");
    Drawn drawn =
        new Drawn(
            folder, "storyline", play, "--story Who,Day,Place --width 170mm --highlight Cook");
    assertThat(drawn.texts(MarkGroup.NAMES)).contains("Captain", "Cook", "Stowaway", "Pilot");
    assertThat(drawn.struck()).isEmpty();
    assertThat(drawn.texts(MarkGroup.AXIS)).startsWith("1", "2").endsWith("9");
    for (Mark meeting : drawn.marks("meeting")) {
      assertThat(
              drawn.marks("node").stream()
                  .filter(node -> meeting.bounds.contains(node.bounds))
                  .map(node -> drawn.book.aesthetics.layers.meeting[node.subject.node]))
          .hasSizeGreaterThan(1)
          .satisfies(met -> assertThat(Set.copyOf(met)).hasSize(1));
    }
    assertThat(drawn.marks("meeting")).hasSize(17);
    assertThat(
            drawn.marks("edge").stream()
                .filter(edge -> Swatch.hasHue(edge.color) && edge.ink.width > 1.2)
                .map(
                    edge ->
                        drawn.book.nodes.get(drawn.book.edges.get(edge.subject.edge).source).label)
                .distinct())
        .containsExactly("Cook");
    assertThat(
            new Drawn(folder, "storyline", play, "--story Who,Day,Place --region 3..5")
                .texts(MarkGroup.AXIS))
        .containsExactly("3", "4", "5");
    new Cli("storyline", play).refused(2, "--story WHO,WHEN");
  }

  @Test
  void previewNamesBoxesBarsAndLinesWithoutBeingAsked() {
    Cli.inGephi("sankey", EXAMPLES.resolve("glass.csv")).succeeded();
    assertThat(Svg.fromPreview().labels()).contains("Furnace", "125");
    Cli.inGephi("hierarchy", EXAMPLES.resolve("shop.gv")).succeeded();
    assertThat(Svg.fromPreview().labels()).contains("Gateway", "browse", "Front");
  }
}
