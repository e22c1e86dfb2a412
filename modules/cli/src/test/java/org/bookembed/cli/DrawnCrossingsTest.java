package org.bookembed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The curves in the picture cross exactly as often as the columns say. */
class DrawnCrossingsTest {
  @TempDir Path folder;

  static Stream<Arguments> forms() {
    return Stream.of(
            "crossings --pages 2 --shape arcs",
            "crossings --pages 3 --shape arcs",
            "crossings --pages 2 --shape circle",
            "crossings --pages 3 --shape ring",
            "crossings --pages 3 --shape arcs --panels",
            "crossings --pages 2 --shape circle --panels",
            "crossings --pages 2 --shape arcs --edge-text weight",
            "tracks --tracks 2 --spine side=0",
            "tracks --tracks 2 --spine side=0 --vertical",
            "tracks --tracks 3 --spine side=0 --panels")
        .flatMap(
            form ->
                IntStream.range(0, 4)
                    .mapToObj(
                        seed -> Arguments.of(form + (seed % 2 == 0 ? "" : " --to-scale"), seed)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void onEveryPage(String form, int seed) throws IOException {
    Random random = new Random(seed);
    boolean tracks = form.startsWith("tracks");
    StringBuilder nodes = new StringBuilder("Id,year,side\n");
    StringBuilder edges = new StringBuilder("Source,Target,Weight\n");
    for (int v = 0, year = 1500;
        v < 14;
        v++, year += random.nextInt(3) == 0 ? 90 : random.nextInt(4)) {
      nodes.append(v + "," + year + "," + v % 2 + "\n");
    }
    for (int e = 0; e < 34; e++) {
      int a = random.nextInt(14);
      int b = tracks ? 2 * random.nextInt(7) + 1 - a % 2 : random.nextInt(14);
      for (int twin = e % 4 > 0 ? 0 : random.nextInt(6); twin >= 0; twin--) {
        edges.append(
            (twin % 2 == 0 ? a + "," + b : b + "," + a) + "," + (1 + random.nextInt(3)) + "\n");
      }
    }
    Path picture = folder.resolve("o.svg");
    Cli.inGephi(
            form,
            Files.writeString(folder.resolve("e.csv"), edges),
            "--nodes",
            Files.writeString(folder.resolve("n.csv"), nodes),
            "--order year --time-limit 0 -o",
            picture)
        .succeeded();
    Map<Integer, Integer> ends =
        Arrays.stream(Toolkit.model().getGraph().getEdges().toArray())
            .collect(
                Collectors.toMap(
                    edge -> (Integer) edge.getAttribute("book_page"),
                    edge -> (Integer) edge.getAttribute("book_crossings"),
                    Integer::sum));
    assertThat(ends.values()).anyMatch(count -> count > 0);
    Svg svg = new Svg(Files.readString(picture));
    assertThat(svg.withClass("path", "edge")).hasSize(Toolkit.model().getGraph().getEdgeCount());
    ends.forEach(
        (page, count) -> {
          List<List<Point2D>> curves =
              svg.withClass("path", "page-" + page).stream()
                  .filter(path -> path.getAttribute("class").equals("edge page-" + page))
                  .map(Svg::course)
                  .collect(Collectors.toList());
          int drawn = 0;
          for (int i = 0; i < curves.size(); i++) {
            for (List<Point2D> other : curves.subList(0, i)) {
              drawn += meetings(curves.get(i), other);
            }
          }
          assertThat(2 * drawn).as("page " + page).isEqualTo(count);
        });
  }

  /**
   * Counts the points where two curves cross, once they have parted from the nodes that they share.
   */
  private static int meetings(List<Point2D> whole, List<Point2D> other) {
    int[] apart =
        IntStream.range(0, whole.size())
            .filter(
                i ->
                    IntStream.range(1, other.size())
                        .allMatch(
                            j ->
                                Line2D.ptSegDist(
                                        other.get(j - 1).getX(),
                                        other.get(j - 1).getY(),
                                        other.get(j).getX(),
                                        other.get(j).getY(),
                                        whole.get(i).getX(),
                                        whole.get(i).getY())
                                    > 0.15))
            .toArray();
    List<Point2D> one =
        apart.length == 0 ? List.of() : whole.subList(apart[0], apart[apart.length - 1] + 1);
    int count = 0;
    for (int i = 1; i < one.size(); i++) {
      for (int j = 1; j < other.size(); j++) {
        Point2D a = one.get(i - 1);
        Point2D b = one.get(i);
        double before = side(other.get(j - 1), other.get(j), a);
        double after = side(other.get(j - 1), other.get(j), b);
        if (before > 0 != after > 0
            && side(a, b, other.get(j - 1)) > 0 != side(a, b, other.get(j)) > 0) {
          count++;
        }
      }
    }
    return count;
  }

  private static double side(Point2D from, Point2D to, Point2D point) {
    return (to.getX() - from.getX()) * (point.getY() - from.getY())
        - (to.getY() - from.getY()) * (point.getX() - from.getX());
  }
}
