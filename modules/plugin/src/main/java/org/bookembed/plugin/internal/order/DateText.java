package org.bookembed.plugin.internal.order;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them. A year or a month without a day stands for its beginning. */
final class DateText {
  private static final int LONGEST = 60;
  private static final int CENTURY_PIVOT = 50;
  private static final Pattern TIME =
      Pattern.compile(
          "(.+?)(?:t|,?\\h+)(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?\\h*([ap]m)?\\h*(z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(-?\\d{3,6})(?:[-/.](\\d{1,2})(?:[-/.](\\d{1,2}))?)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?:(\\d{1,2})[-/.]\\h?)?(\\d{1,2})[-/.]\\h?(\\d{2,4})");
  private static final Pattern WORD = Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|\\p{L}+");
  private static final Pattern FILLER =
      Pattern.compile("of|the|de|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?");

  /** English, German, French, Spanish, Italian, Dutch and Portuguese, without accents. */
  private static final List<String> MONTHS =
      List.of(
          "january januar janvier enero gennaio januari janeiro",
          "february februar fevrier febrero febbraio februari fevereiro",
          "march marz mars marzo maart marco",
          "april avril abril aprile",
          "may mai mayo maggio mei maio",
          "june juni juin junio giugno junho",
          "july juli juillet julio luglio julho",
          "august aout agosto augustus",
          "september septembre septiembre settembre setembro",
          "october oktober octobre octubre ottobre outubro",
          "november novembre noviembre novembro",
          "december dezember decembre diciembre dicembre dezembro");

  private static final Pattern SHORT_YEAR =
      Pattern.compile("\\d{1,2}[-/. ]+(?:\\d{1,2}|\\p{L}+)[-/. ]+\\d\\d(?:\\h.*)?");

  private DateText() {}

  /** Returns whether the date has a year of two digits, which is taken to lie in 1950 to 2049. */
  static boolean hasShortYear(String text) {
    return SHORT_YEAR.matcher(text).matches();
  }

  /** Returns the seconds since 1970, or null if the text is no date in this convention. */
  static @Nullable BigDecimal parse(String text, boolean dayFirst) {
    if (text.length() > LONGEST) {
      return null;
    }
    String folded = NaturalText.fold(text);
    Matcher time = TIME.matcher(folded);
    boolean timed = folded.indexOf(':') >= 0 && time.matches();
    try {
      LocalDate date = date(timed ? time.group(1) : folded, dayFirst);
      if (date == null) {
        return null;
      }
      BigDecimal seconds = BigDecimal.valueOf(date.toEpochDay() * 86_400);
      return timed ? seconds.add(secondsOfDay(time)) : seconds;
    } catch (DateTimeException | NumberFormatException notADate) {
      return null;
    }
  }

  private static BigDecimal secondsOfDay(Matcher time) {
    int hour = Integer.parseInt(time.group(2));
    if (time.group(5) != null) {
      hour = hour % 12 + (time.group(5).equals("pm") ? 12 : 0);
    }
    String zone = time.group(6);
    int offset =
        zone == null || Character.isLetter(zone.charAt(0))
            ? 0
            : ZoneOffset.of(zone).getTotalSeconds();
    return new BigDecimal(Objects.requireNonNullElse(time.group(4), "0"))
        .add(BigDecimal.valueOf(3600L * hour + 60L * Integer.parseInt(time.group(3)) - offset));
  }

  private static @Nullable LocalDate date(String text, boolean dayFirst) {
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      return LocalDate.of(
          Integer.parseInt(iso.group(1)), orFirst(iso.group(2)), orFirst(iso.group(3)));
    }
    Matcher local = YEAR_LAST.matcher(text);
    if (!local.matches()) {
      return withMonthName(text);
    }
    if (local.group(1) == null) {
      return local.group(3).length() < 4 || text.contains(".")
          ? null
          : LocalDate.of(year(local.group(3)), orFirst(local.group(2)), 1);
    }
    return LocalDate.of(
        year(local.group(3)),
        orFirst(local.group(dayFirst ? 2 : 1)),
        orFirst(local.group(dayFirst ? 1 : 2)));
  }

  private static @Nullable LocalDate withMonthName(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    String name = "";
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (word.group(1) != null) {
        numbers.add(word.group(1));
      } else if (!FILLER.matcher(word.group()).matches()) {
        month = month == 0 ? month(word.group()) : 0;
        name = word.group();
        if (month == 0) {
          return null;
        }
      }
    }
    if (month == 0 || numbers.size() > 2) {
      return null;
    }
    if (numbers.size() == 2) {
      int yearAt = numbers.get(0).length() > 2 ? 0 : 1;
      return LocalDate.of(year(numbers.get(yearAt)), month, orFirst(numbers.get(1 - yearAt)));
    }
    String only = numbers.isEmpty() ? "1" : numbers.get(0);
    if (only.length() > 2) {
      return LocalDate.of(year(only), month, 1);
    }
    // Without a year, "Gen 3" or "Set 2" is more likely a chapter than an Italian date.
    String names = MONTHS.get(month - 1);
    return names.startsWith(name) || (" " + names + " ").contains(" " + name + " ")
        ? LocalDate.of(0, month, orFirst(only))
        : null;
  }

  private static int month(String word) {
    for (int i = 0; i < MONTHS.size() && word.length() >= 3; i++) {
      if ((" " + MONTHS.get(i) + " ").contains(" " + word + (word.length() > 4 ? " " : ""))) {
        return i + 1;
      }
    }
    return 0;
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
  }

  private static int orFirst(@Nullable String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }
}
