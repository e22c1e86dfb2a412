package org.bookembed.data.internal.order;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.jspecify.annotations.Nullable;

/** Ranks the values of one column, and says how it read them and what it had doubts about. */
public final class Ranking {
  private static final Pattern APPROXIMATE =
      Pattern.compile("(?i)(?:(?:circa|about|approx|ca|c)(?:\\.\\h*|\\h+)|~\\h*)(.+)|(.+?)\\h*\\?");

  /** Equal for tied values. Values that were read come first, then stray text, then empty cells. */
  public final int[] rank;

  /** Ranks below this belong to values that were read. */
  public final int readRanks;

  /** The rank of empty cells. */
  public final int emptyRank;

  /** Completes "The column is read ...". */
  public final String phrase;

  /** Each continues a sentence that begins with the column's name. */
  public final List<String> doubts = new ArrayList<>();

  private final String[] texts;
  private final Attempt attempt;

  /** Takes numbers, other objects to be read by their text, and nulls. */
  public Ranking(List<@Nullable Object> values, Reading wanted) {
    boolean numeric = values.stream().allMatch(v -> v == null || v instanceof Number);
    texts = values.stream().map(Ranking::text).toArray(String[]::new);
    Predicate<String> missing =
        wanted == Reading.TEXT ? any -> false : Missing.among(Arrays.stream(texts));
    Arrays.setAll(texts, i -> missing.test(texts[i]) ? "" : texts[i]);
    attempt =
        numeric && wanted != Reading.TEXT
            ? new Attempt(Reading.DECIMAL_POINT)
            : wanted == Reading.AUTO ? guess() : new Attempt(wanted);
    rank = attempt.ranks();
    emptyRank = texts.length;
    boolean asText = attempt.reading == Reading.TEXT;
    readRanks =
        asText
            ? emptyRank
            : IntStream.range(0, rank.length)
                .filter(i -> attempt.numbers[i] != null)
                .map(i -> rank[i] + 1)
                .max()
                .orElse(0);
    boolean plainDates =
        attempt.reading.isDate()
            && Arrays.equals(
                attempt.numbers,
                new Attempt(
                        attempt.reading == Reading.DAY_FIRST
                            ? Reading.MONTH_FIRST
                            : Reading.DAY_FIRST)
                    .numbers);
    phrase = plainDates ? "as dates" : attempt.reading.phrase;
    if (!asText && !attempt.plain) {
      Set<String> units =
          Arrays.stream(texts)
              .map(NumberText::unit)
              .filter(unit -> !unit.isEmpty())
              .collect(Collectors.toCollection(TreeSet::new));
      if (units.size() > 1) {
        doubts.add("mixes the units " + Words.examples(units) + ", which are not converted.");
      }
      doubt(
          i -> !texts[i].isEmpty() && attempt.numbers[i] == null,
          "that cannot be read " + phrase + "; such nodes go last");
      doubt(
          i -> attempt.numbers[i] != null && APPROXIMATE.matcher(texts[i]).matches(),
          "marked as approximate, taken at face value");
      doubt(
          i -> attempt.reading.isDate() && DateText.hasShortYear(texts[i]),
          "with a two-digit year, taken to lie between 1950 and 2049");
    }
  }

  /** Returns a value as a number or, for {@link #isDates}, as seconds since 1970; else NaN. */
  public double number(int index) {
    BigDecimal number = attempt.numbers[index];
    return number == null || !attempt.reading.measures() ? Double.NaN : number.doubleValue();
  }

  public boolean isDates() {
    return attempt.reading.isDate();
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isNaN(number)
          ? ""
          : Double.isInfinite(number) ? Math.signum(number) + "E999" : value.toString();
    }
    return value == null ? "" : NaturalText.trim(value.toString());
  }

  private void doubt(IntPredicate test, String what) {
    List<String> found =
        IntStream.range(0, texts.length)
            .filter(test)
            .mapToObj(i -> texts[i])
            .collect(Collectors.toList());
    if (!found.isEmpty()) {
      doubts.add(
          "has "
              + Words.count(found.size(), "value")
              + " "
              + what
              + ": "
              + Words.examples(new LinkedHashSet<>(found))
              + ".");
    }
  }

  private Attempt guess() {
    long filled = Arrays.stream(texts).filter(text -> !text.isEmpty()).count();
    List<Attempt> attempts = new ArrayList<>(List.of(new Attempt(Reading.DECIMAL_POINT)));
    if (attempts.get(0).plain) {
      return attempts.get(0);
    }
    attempts.add(new Attempt(Reading.DECIMAL_COMMA));
    if (attempts.get(0).read == filled && looksLikeSections()) {
      return sections(attempts.get(0));
    }
    for (Reading next :
        List.of(
            Reading.DAY_FIRST,
            Reading.MONTH_FIRST,
            Reading.SEASONS,
            Reading.CLOCK,
            Reading.WEEKDAYS,
            Reading.SECTIONS,
            Reading.ROMAN)) {
      if (next == Reading.MONTH_FIRST
          ? attempts.size() > 2
          : attempts.stream().allMatch(a -> a.read < filled)) {
        Attempt attempt = new Attempt(next);
        // C, D and M alone are more likely letters, and MIX among other words is a word.
        if (next != Reading.ROMAN
            || (attempt.read == filled
                && Arrays.stream(texts).anyMatch(text -> text.length() > 1))) {
          attempts.add(attempt);
        }
      }
    }
    Attempt best = attempts.stream().reduce((a, b) -> b.read > a.read ? b : a).orElseThrow();
    if (2L * best.read < filled) {
      doubt(
          i -> best.numbers[i] != null && best.reading.compareTo(Reading.DECIMAL_COMMA) <= 0,
          "of numbers among mostly text, so all of it is ordered as text");
      return new Attempt(Reading.TEXT);
    }
    for (Attempt rival : attempts) {
      boolean sameKind =
          rival != best
              && rival.reading.isDate() == best.reading.isDate()
              && Stream.of(rival, best)
                  .allMatch(a -> a.reading.compareTo(Reading.MONTH_FIRST) <= 0);
      if (sameKind
          && rival.read == best.read
          && !Arrays.equals(rival.numbers, best.numbers)
          && !Arrays.equals(rival.ranks(), best.ranks())) {
        String example = texts[Arrays.mismatch(rival.numbers, best.numbers)];
        doubts.add(
            "is ambiguous: "
                + Words.quote(example)
                + " was read "
                + best.reading.phrase
                + ", and reading it "
                + rival.reading.phrase
                + " gives another order. Decide with \"Read order as\" (--read-as "
                + best.reading.id()
                + " or "
                + rival.reading.id()
                + ").");
      }
    }
    return best;
  }

  /** Decimals have equally many digits or no zero at their end; 1.9 beside 1.10 has neither. */
  private boolean looksLikeSections() {
    return Arrays.stream(texts).allMatch(text -> text.matches("|\\d+(\\.(0|[1-9]\\d?))?"))
        && Arrays.stream(texts).anyMatch(text -> text.matches("\\d+\\.[1-9]0"))
        && Arrays.stream(texts).anyMatch(text -> text.matches("\\d+\\.\\d"));
  }

  private Attempt sections(Attempt decimals) {
    Attempt sections = new Attempt(Reading.SECTIONS);
    if (!Arrays.equals(sections.ranks(), decimals.ranks())) {
      doubt(
          i -> texts[i].matches("\\d+\\.[1-9]0"),
          "read as a section number and not as a decimal; decide with \"Read order as\" (--read-as"
              + " sections or decimal-point)");
    }
    return sections;
  }

  /** The column under one reading. */
  private final class Attempt {
    final Reading reading;
    final @Nullable BigDecimal[] numbers = new BigDecimal[texts.length];
    int read;

    /** Whether all values are whole numbers in digits alone, which leaves nothing to doubt. */
    final boolean plain;

    Attempt(Reading reading) {
      this.reading = reading;
      plain =
          reading == Reading.DECIMAL_POINT && Arrays.stream(texts).allMatch(NumberText::isDigits);
      for (int i = 0; i < texts.length; i++) {
        numbers[i] = reading.parse(texts[i]);
        Matcher approximate = numbers[i] == null ? APPROXIMATE.matcher(texts[i]) : null;
        if (approximate != null && approximate.matches()) {
          numbers[i] = reading.parse(approximate.group(approximate.group(1) == null ? 2 : 1));
        }
        read += numbers[i] == null ? 0 : 1;
      }
    }

    int[] ranks() {
      if (plain) {
        return plainRanks();
      }
      String[] keys = new String[texts.length];
      Arrays.setAll(keys, i -> numbers[i] == null ? NaturalText.key(texts[i]) : "");
      Comparator<Integer> order =
          Comparator.<Integer, BigDecimal>comparing(
                  i -> numbers[i], Comparator.nullsLast(Comparator.naturalOrder()))
              .thenComparing(i -> keys[i]);
      Integer[] sorted =
          IntStream.range(0, texts.length)
              .filter(i -> !texts[i].isEmpty())
              .boxed()
              .sorted(order)
              .toArray(Integer[]::new);
      int[] ranks = Indices.map(texts.length, any -> texts.length);
      for (int k = 0; k < sorted.length; k++) {
        ranks[sorted[k]] =
            k > 0 && order.compare(sorted[k - 1], sorted[k]) == 0 ? ranks[sorted[k - 1]] : k;
      }
      return ranks;
    }

    /** The same many times faster, for the ids of large graphs. */
    private int[] plainRanks() {
      long[] values =
          Arrays.stream(numbers)
              .mapToLong(value -> value == null ? -1 : 2 * value.longValue())
              .toArray();
      long[] sorted = Arrays.stream(values).filter(value -> value >= 0).sorted().toArray();
      // An odd number is never found, and would go before the first of the next even one.
      return Indices.map(
          values.length,
          i -> values[i] < 0 ? values.length : ~Arrays.binarySearch(sorted, values[i] - 1));
    }
  }
}
