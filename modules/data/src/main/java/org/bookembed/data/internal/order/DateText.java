package org.bookembed.data.internal.order;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them. A year or a month without a day stands for its beginning. */
public final class DateText {
  private static final int LONGEST = 90;
  private static final int CENTURY_PIVOT = 50;
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          Map.entry("est", -5),
          Map.entry("edt", -4),
          Map.entry("cst", -6),
          Map.entry("cdt", -5),
          Map.entry("mst", -7),
          Map.entry("mdt", -6),
          Map.entry("pst", -8),
          Map.entry("pdt", -7),
          Map.entry("bst", 1),
          Map.entry("cet", 1),
          Map.entry("cest", 2),
          Map.entry("eet", 2),
          Map.entry("eest", 3),
          Map.entry("jst", 9));

  /** Hour, minute, second, half of the day, name of the zone, and offset. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|(?<=\\d)t|,?\\h+(?:at\\h+)?)(\\d{1,3})(?::(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?|(?=\\h*[ap]\\.?m\\b))\\h*(?:([ap])\\.?m\\b\\.?)?\\h*(z|utc|gmt|"
              + String.join("|", ZONES.keySet())
              + ")?([+-]\\d\\d(?::?\\d\\d)?)?(?:\\h*\\([^)]*\\)|\\[[^]]*\\])?(?=\\h|$)");

  private static final String PERIOD =
      "[qh][1-4]|[1-4][qh]|w\\d\\d|spring|summer|autumn|fall|winter";
  private static final Pattern PERIOD_FIRST =
      Pattern.compile("(?<period>" + PERIOD + ")[\\h/'-]*(?:fy)?(?<year>\\d{4}|\\d\\d)");
  private static final Pattern PERIOD_LAST =
      Pattern.compile("(?:fy)?(?<year>\\d{4}|\\d\\d)[\\h/:-]*(?<period>" + PERIOD + ")");

  /** Spreadsheets write a month and its year like this, and a day and its month the other way. */
  private static final Pattern MONTH_YEAR =
      Pattern.compile("(\\p{L}+)\\.?(?:-|/|\\h?['’])(\\d\\d)");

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
    return SHORT_YEAR.matcher(text).matches() || MONTH_YEAR.matcher(text).matches();
  }

  /** Returns whether a date names the zone of its time. */
  public static boolean hasZone(String text) {
    Matcher time = TIME.matcher(NaturalText.fold(text));
    return time.find() && (time.group(5) != null || time.group(6) != null);
  }

  /** Returns the seconds since midnight, or null if the text is no time of day and no duration. */
  static @Nullable BigDecimal clock(String text) {
    Matcher time =
        TIME.matcher(NaturalText.fold(text).replace("noon", "12 pm").replace("midnight", "12 am"));
    try {
      return text.length() <= LONGEST && time.matches() ? secondsOfDay(time) : null;
    } catch (DateTimeException noZone) {
      return null;
    }
  }

  /** Returns the seconds since 1970, or null if the text is no date in this convention. */
  public static @Nullable BigDecimal parse(String text, boolean dayFirst) {
    if (text.length() > LONGEST) {
      return null;
    }
    String folded = NaturalText.fold(text);
    Matcher time = TIME.matcher(folded);
    boolean timed = (folded.indexOf(':') >= 0 || folded.indexOf('m') >= 0) && time.find();
    try {
      LocalDate date =
          date(
              timed
                  ? (folded.substring(0, time.start()) + folded.substring(time.end())).strip()
                  : folded,
              dayFirst);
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
    int hour = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
    }
    int offset =
        time.group(6) != null
            ? ZoneOffset.of(time.group(6)).getTotalSeconds()
            : 3600 * ZONES.getOrDefault(Objects.toString(time.group(5)), 0);
    return new BigDecimal(Objects.requireNonNullElse(time.group(3), "0").replace(',', '.'))
        .add(
            BigDecimal.valueOf(
                3600L * hour
                    + 60L * Integer.parseInt(Objects.requireNonNullElse(time.group(2), "0"))
                    - offset));
  }

  /** Reads a quarter, a half-year, an ISO week or a season, of which winter opens its year. */
  private static LocalDate period(String period, int year) {
    int season =
        List.of("winter", "spring", "summer", "autumn").indexOf(period.replace("fall", "autumn"));
    int number = season >= 0 ? season + 1 : Integer.parseInt(period.replaceAll("\\D", ""));
    if (season < 0 && period.startsWith("w")) {
      return LocalDate.of(year, 1, 4)
          .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number)
          .with(DayOfWeek.MONDAY);
    }
    return LocalDate.of(year, 1 + (number - 1) * (period.contains("h") ? 6 : 3), 1);
  }

  private static @Nullable LocalDate date(String text, boolean dayFirst) {
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      return LocalDate.of(
          Integer.parseInt(iso.group(1)), orFirst(iso.group(2)), orFirst(iso.group(3)));
    }
    Matcher local = YEAR_LAST.matcher(text);
    if (!local.matches()) {
      for (Pattern pattern : List.of(PERIOD_FIRST, PERIOD_LAST)) {
        Matcher period = pattern.matcher(text);
        // Without a separator, H101 is more likely a code than a half-year.
        if (period.matches() && (period.group("year").length() == 4 || !text.matches("[hw]\\d+"))) {
          return period(period.group("period"), year(period.group("year")));
        }
      }
      Matcher monthYear = MONTH_YEAR.matcher(text);
      return withMonthName(
          monthYear.matches() && isMonthName(monthYear.group(1))
              ? monthYear.group(1) + " " + year(monthYear.group(2))
              : text);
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
    return isMonthName(name) ? LocalDate.of(0, month, orFirst(only)) : null;
  }

  /** Returns whether a word is the whole name of a month, or the beginning of the English one. */
  private static boolean isMonthName(String word) {
    String names = month(word) == 0 ? "" : MONTHS.get(month(word) - 1);
    return names.startsWith(word) || (" " + names + " ").contains(" " + word + " ");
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
