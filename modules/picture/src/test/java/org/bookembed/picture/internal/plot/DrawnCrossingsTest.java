package org.bookembed.picture.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The curves in the picture cross exactly as often as the columns say. */
class DrawnCrossingsTest {
  private static final int NODES = 14;

  static Stream<Arguments> forms() {
    Map<FigureOption, String> panels = Map.of(FigureOption.PANELS, "true");
    return Stream.of(
            List.of(Arrangement.ARCS, 2, Map.of()),
            List.of(Arrangement.ARCS, 3, Map.of()),
            List.of(Arrangement.ARCS, 2, Map.of(FigureOption.VERTICAL, "true")),
            List.of(Arrangement.ARCS, 3, panels),
            List.of(Arrangement.ARCS, 2, Map.of(FigureOption.EDGE_TEXT, "weight")),
            List.of(Arrangement.CIRCLE, 2, Map.of()),
            List.of(Arrangement.CIRCLE, 3, Map.of(FigureOption.RING, "true")),
            List.of(Arrangement.CIRCLE, 2, panels),
            List.of(Arrangement.ROWS, 2, Map.of()),
            List.of(Arrangement.COLUMNS, 2, Map.of()),
            List.of(Arrangement.ROWS, 3, panels))
        .flatMap(
            form ->
                IntStream.range(0, 4)
                    .mapToObj(seed -> Arguments.of(form.get(0), form.get(1), form.get(2), seed)));
  }

  /** With tracks, the first half of the nodes is the spine, and the others take turns. */
  private static Sample random(boolean tracks, int pages, Random random) {
    int spine = tracks ? NODES / 2 : NODES;
    StringJoiner edges = new StringJoiner(" ");
    for (int e = 0; e < 34; e++) {
      int a = random.nextInt(spine);
      int b = tracks ? spine + random.nextInt(spine) : random.nextInt(spine);
      int page = 1 + (tracks ? b - spine : random.nextInt(pages)) % pages;
      for (int twin = e % 4 > 0 ? 0 : random.nextInt(6); twin >= 0; twin--) {
        edges.add((twin % 2 == 0 ? a + ">" + b : b + ">" + a) + ":" + page);
      }
    }
    int[] year = {1500};
    Sample sample =
        new Sample(NODES, edges.toString())
            .by("year", v -> year[0] += random.nextInt(3) == 0 ? 90 : random.nextInt(4))
            .edges("weight", 1, 3, 2, 1, 1);
    return !tracks
        ? sample
        : sample
            .nodes("book_track", v -> v < spine ? 0 : 1 + (v - spine) % pages)
            .nodes("book_position", v -> 1 + (v < spine ? v : (v - spine) / pages));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void onEveryPage(Arrangement shape, int pages, Map<FigureOption, String> options, int seed) {
    Sample sample =
        random(shape == Arrangement.ROWS || shape == Arrangement.COLUMNS, pages, new Random(seed))
            .with(FigureOption.TO_SCALE, seed % 2 == 0 ? "" : "true");
    options.forEach(sample::with);
    Picture picture = sample.picture(shape);
    assertThat(picture.book.totalCrossings(false)).isPositive();
    assertThat(Sample.marks(picture, "edge")).hasSameSizeAs(picture.book.edges);
    for (int page : picture.book.pages()) {
      List<List<Point2D>> curves =
          Sample.marks(picture, "edge").stream()
              .filter(mark -> mark.role.equals("edge page-" + page))
              .map(mark -> Sample.course(mark.shape))
              .collect(Collectors.toList());
      long drawn = 0;
      for (int i = 0; i < curves.size(); i++) {
        for (List<Point2D> other : curves.subList(0, i)) {
          drawn += meetings(curves.get(i), other);
        }
      }
      assertThat(drawn).as("page " + page).isEqualTo(picture.book.crossingsOn(page));
    }
  }

  /**
   * Counts the points where two curves cross, once they have parted from the nodes that they share.
   */
  private static int meetings(List<Point2D> whole, List<Point2D> other) {
    int first = 0;
    int end = whole.size();
    while (first < end && touches(other, whole.get(first))) {
      first++;
    }
    while (first < end && touches(other, whole.get(end - 1))) {
      end--;
    }
    List<Point2D> one = whole.subList(first, end);
    int count = 0;
    Rectangle2D reach = new Rectangle2D.Double(other.get(0).getX(), other.get(0).getY(), 0, 0);
    other.forEach(reach::add);
    reach.setRect(reach.getX() - 1, reach.getY() - 1, reach.getWidth() + 2, reach.getHeight() + 2);
    for (int i = 1; i < one.size(); i++) {
      if (reach.intersectsLine(new Line2D.Double(one.get(i - 1), one.get(i)))) {
        count += meetings(one.get(i - 1), one.get(i), other);
      }
    }
    return count;
  }

  private static int meetings(Point2D a, Point2D b, List<Point2D> curve) {
    int count = 0;
    Point2D from = curve.get(0);
    boolean left = side(a, b, from) > 0;
    for (Point2D to : curve) {
      if (left != side(a, b, to) > 0) {
        left = !left;
        count += side(from, to, a) > 0 != side(from, to, b) > 0 ? 1 : 0;
      }
      from = to;
    }
    return count;
  }

  private static boolean touches(List<Point2D> curve, Point2D point) {
    return IntStream.range(1, curve.size())
        .anyMatch(j -> new Line2D.Double(curve.get(j - 1), curve.get(j)).ptSegDist(point) <= 0.15);
  }

  private static double side(Point2D from, Point2D to, Point2D point) {
    return (to.getX() - from.getX()) * (point.getY() - from.getY())
        - (to.getY() - from.getY()) * (point.getX() - from.getX());
  }
}
