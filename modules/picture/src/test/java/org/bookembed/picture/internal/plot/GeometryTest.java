package org.bookembed.picture.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Scale;
import org.junit.jupiter.api.Test;

/** The axis and the courses of edges. */
class GeometryTest {
  private static List<String> ticks(double[] numbers, boolean dates, double positionsPerLetter) {
    String[] text = Arrays.stream(numbers).mapToObj(x -> "" + (long) x).toArray(String[]::new);
    return texts(new Scale("x", text, numbers, dates, Optional.empty()), positionsPerLetter);
  }

  private static List<String> texts(Scale scale, double positionsPerLetter) {
    return new Ticks(scale, Optional.empty(), false, 2, text -> positionsPerLetter * text.length())
        .chosen.stream()
            .map(tick -> (tick.from < tick.to ? "band " : "") + tick.text)
            .collect(Collectors.toList());
  }

  @Test
  void basesAreCountedInRoundNumbersInEitherDirection() {
    assertThat(ticks(IntStream.rangeClosed(1, 420).asDoubleStream().toArray(), false, 16))
        .containsExactly("100", "200", "300", "400");
    assertThat(ticks(IntStream.rangeClosed(1, 420).mapToDouble(i -> 421 - i).toArray(), false, 16))
        .containsExactly("400", "300", "200", "100");
  }

  @Test
  void aStretchWhereValuesThinOutIsNotLeftBare() {
    double[] years =
        IntStream.range(0, 60).mapToDouble(i -> i < 40 ? 1600 + i : 1640 + 3 * (i - 40)).toArray();
    assertThat(ticks(years, false, 1))
        .contains("1610", "1620")
        .allMatch(year -> Arrays.binarySearch(years, Double.parseDouble(year)) >= 0)
        .anyMatch(year -> year.compareTo("1660") > 0);
  }

  @Test
  void datesOnAnEvenLineAreThoseOfItsNodes() {
    LocalDate[] days =
        IntStream.range(0, 100)
            .mapToObj(i -> LocalDate.of(1964, 6, 2).plusDays(11L * i))
            .toArray(LocalDate[]::new);
    String[] text = Arrays.stream(days).map(LocalDate::toString).toArray(String[]::new);
    Scale scale =
        new Scale(
            "x",
            text,
            Arrays.stream(days).mapToDouble(day -> 86_400.0 * day.toEpochDay()).toArray(),
            true,
            Optional.empty());
    assertThat(texts(scale, 1.5)).hasSizeBetween(3, 7).isSubsetOf(text);
  }

  @Test
  void sharedValuesBecomeBands() {
    assertThat(
            ticks(IntStream.range(0, 30).mapToDouble(i -> 1600 + i / 10 * 7).toArray(), false, 1))
        .containsExactly("band 1600", "band 1607", "band 1614");
    double[] none = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    assertThat(
            texts(
                new Scale("x", new String[] {"a", "a", "b", "b"}, none, false, Optional.empty()),
                1))
        .containsExactly("band a", "band b");
  }

  @Test
  void bentChordsCrossExactlyWhereStraightOnesDo() {
    int n = 9;
    Placement circle = new Placement(Arrangement.CIRCLE, new int[] {n}).withExtent(1000);
    int[][] pairs =
        IntStream.range(0, n * n)
            .mapToObj(i -> new int[] {1 + i / n, 1 + i % n})
            .filter(p -> p[0] != p[1])
            .toArray(int[][]::new);
    Function<int[], Shape> chord =
        p -> Curves.chord(circle.at(0, p[0]), circle.at(0, p[1]), new Point2D.Double());
    for (int[] one : pairs) {
      assertThat(Curves.along(chord.apply(one), 1).distance(circle.at(0, one[1]))).isLessThan(1e-6);
      assertThat(Curves.along(chord.apply(one), 0.5).distance(0, 0)).isLessThan(400);
      for (int[] other : pairs) {
        if (one[0] < other[0] && one[0] < one[1] && other[0] < other[1]) {
          assertThat(meet(chord.apply(one), chord.apply(other)))
              .isEqualTo(other[0] < one[1] && one[1] < other[1]);
        }
      }
    }
  }

  private static boolean meet(Shape one, Shape other) {
    BiFunction<Shape, Integer, Line2D> piece =
        (curve, i) ->
            new Line2D.Double(Curves.along(curve, i / 41.0), Curves.along(curve, (i + 1) / 41.0));
    return IntStream.range(0, 39 * 39)
        .anyMatch(k -> piece.apply(one, 1 + k / 39).intersectsLine(piece.apply(other, 1 + k % 39)));
  }
}
