package org.bookembed.picture.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.Sample;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Mark;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.spec.FigureOption;
import org.junit.jupiter.api.Test;

/** Text that takes several lines is broken so that a reader sees what belongs together. */
class WrappingTest {
  private static Picture crowded(String width) {
    return new Sample(
            IntStream.range(0, 200)
                .mapToObj(
                    v ->
                        v % 3 == 0
                            ? "Field " + v
                            : "International and Regional Airport of Town " + v)
                .collect(Collectors.toList()),
            "10-40 70-100:2 130-160:3")
        .with(FigureOption.WIDTH, width)
        .arcs();
  }

  @Test
  void theLinesOfOneNameAreNearerToEachOtherThanToTheNextName() {
    List<Mark> lines =
        crowded("170mm")
            .scene
            .marks(MarkGroup.NAMES)
            .sorted(Comparator.comparingDouble(mark -> mark.text.anchor.getX()))
            .collect(Collectors.toList());
    int wrapped = 0;
    for (int i = 1; i + 2 < lines.size(); i++) {
      if (lines.get(i).subject.equals(lines.get(i + 1).subject)) {
        assertThat(Math.min(gapAfter(lines, i - 1), gapAfter(lines, i + 1)))
            .isGreaterThan(1.3 * gapAfter(lines, i));
        wrapped++;
      }
    }
    assertThat(wrapped).isGreaterThanOrEqualTo(6);
  }

  private static double gapAfter(List<Mark> lines, int line) {
    return lines.get(line + 1).text.anchor.getX() - lines.get(line).text.anchor.getX();
  }

  @Test
  void notesAreBrokenBetweenEachOtherBeforeOneIsBrokenItself() {
    for (int width = 85; width < 110; width += 4) {
      assertThat(Sample.texts(crowded(width + "mm"), MarkGroup.LEGEND))
          .anyMatch(line -> line.matches(".*\\d+ of 200 names fit\\..*"));
    }
  }
}
