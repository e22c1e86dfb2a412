package org.bookembed.picture.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.source.BookSource;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Test;

/** A layered picture shows what is counted. */
class LayeredPlotTest {
  private static List<Line2D> pieces(Shape line) {
    List<Line2D> pieces = new ArrayList<>();
    Point2D last = null;
    double[] at = new double[6];
    for (PathIterator steps = line.getPathIterator(null, 1e-4); !steps.isDone(); steps.next()) {
      steps.currentSegment(at);
      Point2D next = new Point2D.Double(at[0], at[1]);
      if (last != null) {
        pieces.add(new Line2D.Double(last, next));
      }
      last = next;
    }
    return pieces;
  }

  private static double heightAt(List<Line2D> pieces, double x) {
    return pieces.stream()
        .filter(piece -> (piece.getX1() - x) * (piece.getX2() - x) <= 0)
        .mapToDouble(
            piece ->
                piece.getY1()
                    + (x - piece.getX1())
                        / (piece.getX2() - piece.getX1())
                        * (piece.getY2() - piece.getY1()))
        .findFirst()
        .orElse(Double.NaN);
  }

  @Test
  void curvesCrossExactlyAsOftenAsIsCounted() {
    for (int seed = 0; seed < 12; seed++) {
      Book book =
          BookSource.visible(
              Sample.layered(Collections.nCopies(10, "Name"), 4, new Random(seed * 7919L))
                  .edges("weight", 1, 5, 2)
                  .with(FigureOption.BOXES, seed % 2 == 0 ? "true" : "")
                  .network());
      LayerGeometry geometry =
          LayerGeometry.of(
              book, Theme.forPixels(Medium.file(), book.spec, 1000, 1000), false, 1000);
      LayerPaths paths = new LayerPaths(geometry);
      List<double[]> heights =
          IntStream.range(0, book.edges.size())
              .filter(e -> geometry.rows.courses[e].length > 0)
              .mapToObj(e -> pieces(paths.line(e)))
              .map(
                  line ->
                      IntStream.range(0, 1000).mapToDouble(i -> heightAt(line, i + 0.37)).toArray())
              .collect(Collectors.toList());
      int seen = 0;
      for (int a = 0; a < heights.size(); a++) {
        for (double[] other : heights.subList(0, a)) {
          double[] own = heights.get(a);
          double[] gaps =
              IntStream.range(0, 1000)
                  .mapToDouble(i -> own[i] - other[i])
                  .filter(gap -> Math.abs(gap) > 1e-2)
                  .toArray();
          seen +=
              (int) IntStream.range(1, gaps.length).filter(i -> gaps[i] * gaps[i - 1] < 0).count();
        }
      }
      assertThat(seen).as("seed " + seed).isEqualTo((int) book.totalCrossings(false));
    }
  }

  private static Sample flow() {
    return new Sample(List.of("Coal", "Gas", "Power", "Homes"), "0>2 1>2 2>3 1>3")
        .nodes("book_layer", v -> Math.max(1, v))
        .nodes("book_position", v -> v == 1 ? 2 : 1)
        .nodes("stage", v -> List.of("Fuel", "Fuel", "Plant", "Use").get(v))
        .edges("book_route", "", "", "", "2")
        .edges("weight", 30, 10, 25, 20);
  }

  @Test
  void aSankeyNodeIsAsTallAsItsFlowAndStagesAreNamed() {
    Picture picture = flow().with(FigureOption.BUNDLE, "true").picture(Arrangement.ACROSS);
    double[] heights =
        Sample.marks(picture, "node").stream()
            .mapToDouble(mark -> mark.bounds.getHeight())
            .toArray();
    assertThat(Arrays.stream(heights).map(height -> 30 * height / heights[0]).toArray())
        .containsExactly(new double[] {30, 30, 40, 45}, within(1e-6));
    assertThat(Sample.marks(picture, "ribbon")).hasSize(4);
    assertThat(Sample.texts(picture, MarkGroup.AXIS))
        .map(String::strip)
        .containsExactly("Fuel", "Plant", "Use");
    assertThat(Sample.legend(picture)).startsWith("Weight");
    Point2D inRibbon = Curves.between(picture.plot.at(0), picture.plot.at(2), 0.2);
    assertThat(picture.scene.subjectAt(inRibbon, 1)).isEqualTo(Subject.edge(0));
  }

  @Test
  void aLongEdgeIsStraightAndNoLineRunsThroughAName() {
    Picture picture =
        new Sample(List.of("Top", "First child", "Second", "Third", "End"), "0>1 1>2 2>3 3>4 0>4")
            .nodes("book_layer", v -> v + 1)
            .nodes("book_position", v -> 1)
            .edges("book_route", "", "", "", "", "2 2 2")
            .picture(Arrangement.ACROSS);
    List<Line2D> passing = pieces(Sample.marks(picture, "edge").get(4).shape);
    assertThat(
            IntStream.of(1, 2, 3)
                .mapToDouble(v -> heightAt(passing, picture.plot.at(v).getX() + 0.1))
                .distinct())
        .hasSize(1);
    assertThat(picture.scene.marks(MarkGroup.NAMES))
        .hasSize(5)
        .allMatch(
            name ->
                Sample.marks(picture, "edge").stream()
                    .flatMap(edge -> pieces(edge.shape).stream())
                    .noneMatch(piece -> piece.intersects(name.shape.getBounds2D())));
  }

  @Test
  void verticalLayersRunDownwardsAndAHighlightIsDark() {
    Picture picture =
        flow()
            .with(FigureOption.VERTICAL, "true")
            .with(FigureOption.HIGHLIGHT, "Coal")
            .picture(Arrangement.ACROSS);
    assertThat(picture.plot.at(0).getY())
        .isEqualTo(picture.plot.at(1).getY())
        .isLessThan(picture.plot.at(2).getY());
    assertThat(Sample.marks(picture, "highlight"))
        .singleElement()
        .matches(mark -> mark.subject.edge == 0);
  }

  @Test
  void theLegendOfQueuesSpeaksOfQueuesAndNestings() {
    assertThat(Sample.legend(new Sample(6, "0-2 1-3 0-5:2 1-4:3").asQueues().arcs()))
        .contains("Queue 1: 2 edges Queue 2", "nestings between different queues")
        .doesNotContain("crossing");
    assertThat(Sample.legend(new Sample(4, "0-3 1-2").asQueues().arcs())).contains("1 nesting");
  }

  /** A chain of nodes winds round the long edge. */
  @Test
  void aLongEdgeStaysStraightWhereNodesPressOnItFromBothSides() {
    int layers = 12;
    IntPredicate above = l -> l % 2 == 0;
    String route =
        IntStream.range(1, layers - 1)
            .mapToObj(l -> above.test(l) ? "2" : "1")
            .collect(Collectors.joining(" "));
    Object[] routes =
        Stream.concat(Stream.of(route), Collections.nCopies(layers - 1, "").stream()).toArray();
    Picture picture =
        new Sample(
                layers,
                IntStream.range(1, layers)
                    .mapToObj(v -> (v - 1) + ">" + v)
                    .collect(Collectors.joining(" ", "0>" + (layers - 1) + " ", "")))
            .nodes("book_layer", v -> v + 1)
            .nodes("book_position", v -> 1)
            .edges("book_route", routes)
            .picture(Arrangement.ACROSS);
    List<Line2D> passing = pieces(Sample.marks(picture, "edge").get(0).shape);
    assertThat(
            IntStream.range(1, layers - 1)
                .mapToLong(
                    v -> Math.round(100 * heightAt(passing, picture.plot.at(v).getX() + 0.1)))
                .distinct())
        .hasSize(1);
  }

  @Test
  void noNameCoversANodeOrRunsIntoTheNextName() {
    for (int seed = 0; seed < 6; seed++) {
      Picture picture =
          Sample.layered(Collections.nCopies(60, "Hubberthorne"), 10, new Random(seed))
              .with(FigureOption.VERTICAL, seed % 2 == 0 ? "true" : "")
              .with(FigureOption.WIDTH, "85mm")
              .picture(Arrangement.ACROSS);
      List<Mark> names = picture.scene.marks(MarkGroup.NAMES).collect(Collectors.toList());
      assertThat(names).hasSizeGreaterThan(10);
      for (Mark name : names) {
        assertThat(Sample.marks(picture, "node"))
            .noneMatch(node -> name.shape.intersects(node.bounds));
        Rectangle2D spaced = name.shape.getBounds2D();
        spaced.setRect(spaced.getX() - 1, spaced.getY(), spaced.getWidth() + 2, spaced.getHeight());
        assertThat(names).noneMatch(other -> other != name && other.shape.intersects(spaced));
      }
    }
  }
}
