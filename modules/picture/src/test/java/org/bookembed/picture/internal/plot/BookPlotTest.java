package org.bookembed.picture.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Test;

/** The edges, names and axis of a book, in pictures that once misled. */
class BookPlotTest {
  private static Sample letters() {
    return new Sample(4, "0>2 2>0 0>2 2>3")
        .edges("act", "asks", "answers", "reminds", "tells")
        .with(FigureOption.EDGE_TEXT, "act");
  }

  @Test
  void parallelEdgesHaveCurvesAndLabelsOfTheirOwn() {
    Picture picture = letters().arcs();
    assertThat(Sample.marks(picture, "edge"))
        .extracting(mark -> mark.bounds)
        .doesNotHaveDuplicates();
    assertThat(Sample.texts(picture, MarkGroup.EDGE_LABELS)).contains("asks", "answers", "reminds");
    assertThat(Sample.marks(picture, "arrow")).hasSize(4);
    assertThat(Sample.marks(letters().with(FigureOption.NO_ARROWS, "true").arcs(), "arrow"))
        .isEmpty();
  }

  @Test
  void manyParallelEdgesShareAWiderCurveWithTheirCount() {
    Picture picture = new Sample(3, "0>1 ".repeat(12) + "1>2").arcs();
    assertThat(Sample.texts(picture, MarkGroup.EDGE_LABELS)).containsExactly("×12");
    DoubleSummaryStatistics widths =
        Sample.marks(picture, "edge").stream()
            .mapToDouble(mark -> mark.ink.width)
            .summaryStatistics();
    assertThat(widths.getMax()).isGreaterThan(3 * widths.getMin());
  }

  @Test
  void widthFollowsTheMagnitudeAndTheSignIsExplained() {
    Picture picture = new Sample(4, "0-1 1-2 2-3").edges("weight", -0.9, 0, 0.9).arcs();
    List<Mark> edges = Sample.marks(picture, "edge");
    assertThat(edges.get(0).ink.width)
        .isEqualTo(edges.get(2).ink.width)
        .isGreaterThan(2 * edges.get(1).ink.width);
    assertThat(edges)
        .extracting(mark -> mark.ink.dash)
        .containsExactly(Ink.Dash.NEGATIVE, Ink.Dash.SOLID, Ink.Dash.SOLID);
    assertThat(Sample.legend(picture)).contains("negative");
  }

  @Test
  void anAxisThatWouldRepeatTheLabelsIsLeftOut() {
    Picture picture =
        new Sample(List.of("10", "20", "30", "40"), "0-2 1-3:2")
            .by("number", v -> 10 + 10 * v)
            .arcs();
    assertThat(picture.scene.texts().map(text -> text.text))
        .containsOnlyOnce("10", "20", "30", "40");
  }

  @Test
  void aRingHasItsEvenPagesOutsideAndACircleSaysThatItOverlays() {
    assertThat(Sample.legend(new Sample(4, "0-2 1-3:2").picture(Arrangement.CIRCLE)))
        .contains("overlaid");
    Picture ring =
        new Sample(4, "0-2 1-3:2").with(FigureOption.RING, "true").picture(Arrangement.CIRCLE);
    assertThat(Sample.legend(ring)).doesNotContain("overlaid");
    for (int page = 1; page <= 2; page++) {
      List<Point2D> course = Sample.course(Sample.marks(ring, "page-" + page).get(0).shape);
      assertThat(course.get(course.size() / 2).distance(0, 0) > course.get(0).distance(0, 0))
          .as("page " + page)
          .isEqualTo(page == 2);
    }
  }

  @Test
  void labelsAreWholeOnRequest() {
    String name = "Philippus Aureolus Theophrastus Bombastus von Hohenheim called Paracelsus";
    for (String full : List.of("", "true")) {
      Picture picture =
          new Sample(List.of(name, "b"), "0-1")
              .with(FigureOption.FULL_LABELS, full)
              .picture(Arrangement.CIRCLE);
      assertThat(Sample.texts(picture, MarkGroup.NAMES).contains(name)).isEqualTo(!full.isEmpty());
    }
  }

  @Test
  void aLongRnaShowsItsBasesAsTicks() {
    List<String> bases =
        IntStream.range(0, 360)
            .mapToObj(v -> "" + "GGCAAUGCC".charAt(v % 9))
            .collect(Collectors.toList());
    List<Mark> ticks =
        Sample.marks(new Sample(bases, "0-8 1-7").by("base", v -> v + 1).arcs(), "base");
    assertThat(ticks).hasSize(360);
    assertThat(ticks.stream().map(tick -> tick.color).distinct()).hasSize(4);
  }

  @Test
  void panelsHaveLabelsWhereThereIsRoom() {
    Picture picture = new Sample(4, "0-2 1-3:2").with(FigureOption.PANELS, "true").arcs();
    assertThat(Sample.texts(picture, MarkGroup.NAMES)).filteredOn("A"::equals).hasSize(2);
  }

  @Test
  void theLegendExplainsEdgesThatTookNoPartInTheRun() {
    assertThat(Sample.legend(new Sample(4, "0-2 1-3 0-3").edges("book_page", 1, -1, -1).arcs()))
        .contains("Page 1: 1 edge", "Not in the run: 2 edges");
  }
}
