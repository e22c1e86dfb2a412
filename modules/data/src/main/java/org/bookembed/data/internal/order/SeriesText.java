package org.bookembed.data.internal.order;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the values of other series as numbers that rise with them; null for any other text. */
final class SeriesText {
  private static final Pattern SEASON = Pattern.compile("(\\d{4})\\h?[-/–]\\h?(\\d{4}|\\d{1,2})");
  private static final Pattern SECTION =
      Pattern.compile("(?:§\\h*|[vV])?(\\d{1,9}(?:\\.\\d{1,9}){0,9})\\.?");
  private static final Pattern ROMAN =
      Pattern.compile("M{0,4}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4})");
  private static final int[] ROMAN_VALUES = {1, 5, 10, 50, 100, 500, 1000};

  /** English, German, French, Spanish, Italian and Dutch, without accents. */
  private static final List<String> WEEKDAYS =
      List.of(
          "monday mon montag lundi lunes lunedi maandag",
          "tuesday tue tues dienstag mardi martes martedi dinsdag",
          "wednesday wed weds mittwoch mercredi miercoles mercoledi woensdag",
          "thursday thu thur thurs donnerstag jeudi jueves giovedi donderdag",
          "friday fri freitag vendredi viernes venerdi vrijdag",
          "saturday sat samstag sonnabend samedi sabado sabato zaterdag",
          "sunday sun sonntag dimanche domingo domenica zondag");

  private SeriesText() {}

  /** Reads 1999-00, 1999/2000 and 1914-1918 by their start, and then by their end. */
  static @Nullable BigDecimal season(String text) {
    Matcher season = SEASON.matcher(text);
    if (!season.matches()) {
      return text.length() == 4 && text.chars().allMatch(c -> c >= '0' && c <= '9')
          ? new BigDecimal(text)
          : null;
    }
    int start = Integer.parseInt(season.group(1));
    int cycle = (int) Math.pow(10, season.group(2).length());
    int length = Math.floorMod(Integer.parseInt(season.group(2)) - start, cycle);
    return length == 0 || length > cycle / 5
        ? null
        : BigDecimal.valueOf(start).add(BigDecimal.valueOf(length - 1L, 4));
  }

  /** The week begins on Monday. */
  static @Nullable BigDecimal weekday(String text) {
    String word = " " + NaturalText.fold(text).replace(".", "") + " ";
    return text.contains(" ")
        ? null
        : IntStream.range(0, WEEKDAYS.size())
            .filter(day -> (" " + WEEKDAYS.get(day) + " ").contains(word))
            .mapToObj(BigDecimal::valueOf)
            .findFirst()
            .orElse(null);
  }

  /** Reads 1.9, 1.10 and 1.10.2 in that order. */
  static @Nullable BigDecimal section(String text) {
    Matcher section = SECTION.matcher(text);
    if (!section.matches()) {
      return null;
    }
    BigDecimal number = BigDecimal.ZERO;
    String[] parts = section.group(1).split("\\.", -1);
    for (int i = 0; i < parts.length; i++) {
      number = number.add(BigDecimal.valueOf(Long.parseLong(parts[i]) + 1, 10 * i));
    }
    return number;
  }

  static @Nullable BigDecimal roman(String text) {
    String numeral =
        (text.equals(text.toLowerCase(Locale.ROOT)) ? text.toUpperCase(Locale.ROOT) : text)
            .replaceFirst("\\.$", "");
    if (numeral.isEmpty() || !ROMAN.matcher(numeral).matches()) {
      return null;
    }
    int[] values = numeral.chars().map(c -> ROMAN_VALUES["IVXLCDM".indexOf(c)]).toArray();
    return BigDecimal.valueOf(
        IntStream.range(0, values.length)
            .map(i -> i + 1 < values.length && values[i] < values[i + 1] ? -values[i] : values[i])
            .sum());
  }
}
