package org.bookembed.picture.internal.plot;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.bookembed.data.internal.Words;

/** One degree of roundness of an axis: every 50, every year, every hour. */
final class TickUnit {
  private static final double DAY = 86_400;
  private static final double YEAR = 365.2425 * DAY;
  private static final int FINEST = 30;

  /** About the distance between two round values. */
  final double step;

  /** Gives the first round value that is not below its argument. */
  final DoubleUnaryOperator ceiling;

  final DoubleFunction<String> label;

  private TickUnit(double step, DoubleUnaryOperator ceiling, DoubleFunction<String> label) {
    this.step = step;
    this.ceiling = ceiling;
    this.label = label;
  }

  /** Returns ever finer roundings for numbers up to this size. */
  static List<TickUnit> ofNumbers(double largest) {
    List<TickUnit> levels = new ArrayList<>();
    int top = (int) Math.floor(Math.log10(Math.max(largest, 1e-200)));
    for (int i = 0; i < FINEST; i++) {
      BigDecimal step = BigDecimal.valueOf(i % 2 == 0 ? 5 : 1).scaleByPowerOfTen(top - i / 2);
      double size = step.doubleValue();
      DoubleFunction<BigDecimal> nearest =
          x -> step.multiply(BigDecimal.valueOf(Math.rint(x / size)));
      levels.add(
          new TickUnit(
              size,
              x -> nearest.apply(size * Math.ceil(x / size - 1e-9)).doubleValue(),
              x -> largest < 1e5 ? Words.number(x).replace(",", "") : Words.number(x)));
    }
    return levels;
  }

  /** Returns ever finer roundings for seconds since 1970. */
  static List<TickUnit> ofDates() {
    List<TickUnit> levels = new ArrayList<>();
    for (int years : new int[] {1000, 500, 100, 50, 10, 5, 1}) {
      levels.add(months(12 * years, "u"));
    }
    for (int months : new int[] {6, 3, 1}) {
      levels.add(months(months, "MMM u"));
    }
    levels.add(
        new TickUnit(
            15 * DAY,
            x -> Math.min(monthCeiling(x, 1), monthCeiling(x - 14 * DAY, 1) + 14 * DAY),
            format("d MMM")));
    levels.add(seconds(DAY, "d MMM"));
    for (double minutes : new double[] {360, 60, 15, 5, 1}) {
      levels.add(seconds(60 * minutes, "HH:mm"));
    }
    return levels;
  }

  private static TickUnit months(int months, String pattern) {
    return new TickUnit(months * YEAR / 12, x -> monthCeiling(x, months), format(pattern));
  }

  private static TickUnit seconds(double step, String pattern) {
    return new TickUnit(step, x -> step * Math.ceil(x / step), format(pattern));
  }

  private static double monthCeiling(double seconds, int months) {
    LocalDateTime before = time(seconds - 1);
    long month =
        (Math.floorDiv(12L * before.getYear() + before.getMonthValue() - 1, months) + 1) * months;
    return LocalDate.of(0, 1, 1).plusMonths(month).toEpochDay() * DAY;
  }

  private static DoubleFunction<String> format(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    return seconds -> format.format(time(seconds));
  }

  private static LocalDateTime time(double seconds) {
    return LocalDateTime.ofEpochSecond((long) Math.ceil(seconds), 0, ZoneOffset.UTC);
  }
}
