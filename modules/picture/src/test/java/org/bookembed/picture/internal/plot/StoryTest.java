package org.bookembed.picture.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Area;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.source.SecondGraph;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Test;

/** Highlight, ribbons, regions and comparisons, and marks that once misled. */
class StoryTest {
  @Test
  void aHighlightIsDarkAndOnTopAndItsNeighboursAreNamedFirst() {
    Picture picture =
        new Sample(
                400,
                "7-300 7-301 7-20:2 "
                    + IntStream.range(0, 40)
                        .mapToObj(i -> "100-" + (200 + i))
                        .collect(Collectors.joining(" ")))
            .with(FigureOption.HIGHLIGHT, "h")
            .with(FigureOption.WIDTH, "85mm")
            .arcs();
    List<Mark> edges = Sample.marks(picture, "edge");
    assertThat(edges.subList(40, 43))
        .allMatch(mark -> mark.subject.edge < 3 && Swatch.brightness(mark.color) < 0.5);
    assertThat(edges.subList(0, 40)).allMatch(mark -> Swatch.brightness(mark.color) > 0.8);
    assertThat(picture.scene.marks(MarkGroup.NAMES).map(mark -> mark.subject.node).limit(5))
        .containsExactly(7, 20, 300, 301, 100);
    assertThat(
            Sample.marks(
                new Sample(3, "0-1 1-2")
                    .edges("tie", "kin", "foe")
                    .with(FigureOption.HIGHLIGHT, "tie=foe")
                    .arcs(),
                "highlight"))
        .extracting(mark -> mark.subject.edge)
        .containsExactly(1);
  }

  private static Sample classes() {
    return new Sample(8, "0-4 1-4 1-5 0-5 2-6 3-7 2-7 0-1 1-2")
        .by("class", v -> List.of("Bone", "Cancer", "Ear", "Eye").get(v / 2))
        .with(FigureOption.BUNDLE, "true");
  }

  private static boolean ribbonsCross(Picture picture) {
    List<Mark> ribbons = Sample.marks(picture, "ribbon");
    Area both = new Area(ribbons.get(ribbons.size() - 1).shape);
    both.intersect(new Area(ribbons.get(ribbons.size() - 2).shape));
    return both.getBounds2D().getWidth() > 1;
  }

  @Test
  void ribbonsHaveCountsAndNamesButNoCrossingsAndFreeGroupsSuitThem() {
    for (Arrangement shape : List.of(Arrangement.CIRCLE, Arrangement.ARCS)) {
      Picture picture = classes().picture(shape);
      assertThat(Sample.marks(picture, "ribbon")).hasSize(3);
      assertThat(Sample.marks(picture, "edge")).isEmpty();
      assertThat(Sample.texts(picture, MarkGroup.EDGE_LABELS)).containsExactly("4", "3", "1");
      assertThat(Sample.texts(picture, MarkGroup.NAMES))
          .containsExactlyInAnyOrder("Bone", "Cancer", "Ear", "Eye");
      assertThat(Sample.legend(picture))
          .contains("1 edge within groups")
          .doesNotContain("crossing");
      assertThat(ribbonsCross(picture)).isTrue();
      assertThat(ribbonsCross(classes().movingGroups().picture(shape))).isFalse();
    }
    Picture lit = classes().with(FigureOption.HIGHLIGHT, "B").picture(Arrangement.CIRCLE);
    assertThat(lit.scene.marks(MarkGroup.EDGES).map(mark -> mark.role.split(" ")[0]))
        .containsExactly("ribbon", "ribbon", "ribbon", "edge", "edge", "edge", "edge");
    assertThat(
            Sample.marks(new Sample(3, "0-2").with(FigureOption.BUNDLE, "true").arcs(), "ribbon"))
        .as("without an order, each node is a group")
        .hasSize(1);
  }

  private static Sample genome() {
    return new Sample(
            Collections.nCopies(10_000, "G"),
            "5010-5020 5011-5019 5100-5110 5300-9000 10-5200 20-30 40-52")
        .by("base", v -> v + 1)
        .with(FigureOption.WIDTH, "170mm");
  }

  @Test
  void aRegionHasItsTrueAxisAndStubsAndALongSpineShowsShortArcs() {
    Picture part = genome().with(FigureOption.REGION, "5001..5400").arcs();
    assertThat(part.book.nodes).hasSize(400);
    assertThat(Sample.texts(part, MarkGroup.AXIS))
        .contains("5100", "5200")
        .allMatch(text -> text.matches("5[0-4]\\d\\d"));
    assertThat(Sample.marks(part, "edge")).hasSize(5);
    assertThat(Sample.marks(part, "stub")).hasSize(2);
    Picture whole = genome().arcs();
    assertThat(Sample.marks(whole, "edge"))
        .allMatch(mark -> mark.shape.getBounds2D().getHeight() > 1.5);
    assertThat(whole.scene.marks(MarkGroup.NAMES)).isEmpty();
    assertThat(Sample.marks(whole, "base")).isEmpty();
    assertThat(
            new Sample(40, "0-9")
                .by("day", v -> 1648 + v / 2 + "-0" + (3 + v % 2) + "-01")
                .with(FigureOption.REGION, "1650..1659")
                .arcs()
                .book
                .nodes)
        .hasSize(20);
  }

  @Test
  void aSecondGraphLiesBelowAndSharedEdgesAreToldApart() {
    Network first = new Sample(5, "0-2 1-3:2 3-4").network();
    Network both =
        new SecondGraph(
                "old",
                "new",
                List.of(
                    new SecondGraph.Edge(2, 0, false, 1, "", 1),
                    new SecondGraph.Edge(2, 4, false, 1, "", 1)),
                "")
            .in(first);
    Picture picture = Picture.of(BookSource.visible(both), Arrangement.ARCS, Medium.file());
    Map<Integer, Mark> edges =
        Sample.marks(picture, "edge").stream()
            .collect(Collectors.toMap(mark -> mark.subject.edge, mark -> mark));
    assertThat(edges.values())
        .allMatch(
            mark -> mark.bounds.getCenterY() > picture.plot.at(0).getY() == mark.subject.edge >= 3);
    assertThat(edges.get(0).color)
        .isEqualTo(edges.get(3).color)
        .isNotIn(edges.get(1).color, edges.get(4).color);
    assertThat(Sample.legend(picture))
        .contains(
            "old, above",
            "new, below",
            "In both: 1 edge",
            "Only in old: 2 edges",
            "Only in new: 1 edge");
  }

  @Test
  void noTickOrBandClaimsANodeThatIsPinnedOutsideItsValue() {
    Picture picture =
        new Sample(9, "0-8")
            .by("year", v -> v == 2 ? 1614 : v < 6 ? 1569 : 1650)
            .nodes("book_pin", v -> v == 2 ? 3 : null)
            .arcs();
    assertThat(String.join(" ", Sample.texts(picture, MarkGroup.NAMES))).contains("† C (1614)");
    assertThat(Sample.texts(picture, MarkGroup.AXIS)).contains("1569").doesNotContain("1614");
    assertThat(Sample.marks(picture, "band"))
        .isNotEmpty()
        .noneMatch(
            band ->
                band.bounds.getMinX() < picture.plot.at(2).getX()
                    && picture.plot.at(2).getX() < band.bounds.getMaxX());
  }

  @Test
  void loopsAreClearOfArrowheadsStrandsAreBrokenAndNoLineRunsThroughALabel() {
    Picture loops = new Sample(3, "0>0 1>1 0>1 1>0 2>1").picture(Arrangement.CIRCLE);
    assertThat(Sample.marks(loops, "loop"))
        .hasSize(2)
        .allMatch(
            loop ->
                Sample.marks(loops, "arrow").stream()
                    .noneMatch(head -> loop.shape.intersects(head.bounds)));
    Picture duplex = new Sample(6, "0-5").nodes("strand", v -> v < 4 ? "A" : "B").arcs();
    assertThat(Sample.marks(duplex, "break"))
        .singleElement()
        .matches(
            mark ->
                mark.bounds.getX() > duplex.plot.at(3).getX()
                    && mark.bounds.getMaxX() < duplex.plot.at(4).getX());
    Picture labels =
        new Sample(6, "0-3 1-4 2-5 0-4 1-5")
            .edges("text", "a label that is as long as its arc is")
            .with(FigureOption.EDGE_TEXT, "text")
            .arcs();
    assertThat(Sample.marks(labels, "plate"))
        .hasSize(5)
        .hasSameSizeAs(Sample.texts(labels, MarkGroup.EDGE_LABELS));
  }

  @Test
  void aNameThatHasMovedAsideStillStandsOnTheBandOfItsGroup() {
    for (Arrangement shape : List.of(Arrangement.ARCS, Arrangement.CIRCLE)) {
      Picture picture =
          new Sample(120, "17-60 18-61 19-62 20-63 21-64 22-65 19-90 20-91 18-99")
              .by("class", v -> "Class " + (char) ('a' + v / 20))
              .with(FigureOption.WIDTH, "85mm")
              .picture(shape);
      List<Mark> bands = Sample.marks(picture, "band");
      assertThat(bands).hasSize(6);
      assertThat(picture.scene.marks(MarkGroup.NAMES))
          .hasSizeBetween(20, 119)
          .allMatch(
              name ->
                  bands
                      .get(name.subject.node / 20)
                      .shape
                      .contains(name.bounds.getCenterX(), name.bounds.getCenterY()));
    }
  }

  @Test
  void aHighlightOfManyEdgesIsNoBlot() {
    IntFunction<Mark> highlighted =
        count ->
            Sample.marks(
                    new Sample(
                            900,
                            IntStream.range(1, 900)
                                .mapToObj(v -> (v <= count ? "0-" : "899-") + v)
                                .collect(Collectors.joining(" ")))
                        .with(FigureOption.HIGHLIGHT, "n0")
                        .with(FigureOption.WIDTH, "170mm")
                        .arcs(),
                    "highlight")
                .get(0);
    assertThat(highlighted.apply(5).color.getAlpha()).isEqualTo(255);
    assertThat(highlighted.apply(800).color.getAlpha()).isBetween(140, 200);
    assertThat(highlighted.apply(800).ink.width).isLessThan(0.7 * highlighted.apply(5).ink.width);
  }

  @Test
  void theLongNameOfAGroupIsWrappedBesideItsRibbons() {
    Picture picture =
        new Sample(4, "0-2 1-3")
            .by("class", v -> v < 2 ? "Bone" : "Connective tissue disorder")
            .with(FigureOption.BUNDLE, "true")
            .with(FigureOption.WIDTH, "85mm")
            .picture(Arrangement.CIRCLE);
    assertThat(Sample.texts(picture, MarkGroup.NAMES))
        .containsExactlyInAnyOrder("Bone", "Connective", "tissue disorder");
  }

  @Test
  void coordinatesThatDoNotAllFitAreLeftToTheAxis() {
    Picture picture =
        new Sample(
                IntStream.range(0, 200)
                    .mapToObj(v -> "chr" + (1 + v / 100) + ":" + v + "000-" + v + "500")
                    .collect(Collectors.toList()),
                "0-5 120-150")
            .by("chrom", v -> "chr" + (1 + v / 100))
            .with(FigureOption.WIDTH, "170mm")
            .with(FigureOption.ALWAYS_LABEL, "n5")
            .arcs();
    assertThat(Sample.texts(picture, MarkGroup.NAMES)).containsExactly("chr1:5000-5500");
    assertThat(Sample.texts(picture, MarkGroup.AXIS)).containsExactly("chr1", "chr2");
    assertThat(picture.warnings()).isEmpty();
  }

  @Test
  void anAxisWithoutRoundValuesShowsItsShortOnes() {
    Picture picture =
        new Sample(200, "0-9")
            .by("longitude", v -> v % 5 == 2 ? v + ".31" : v + ".683333")
            .with(FigureOption.WIDTH, "85mm")
            .arcs();
    assertThat(Sample.texts(picture, MarkGroup.AXIS))
        .hasSizeGreaterThan(3)
        .allMatch(text -> text.endsWith(".31"));
  }
}
