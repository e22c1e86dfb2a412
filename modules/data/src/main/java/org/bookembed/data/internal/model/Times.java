package org.bookembed.data.internal.model;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.order.DateText;

/** Reads moments and sets of them, and remembers how they were written. */
public final class Times {
  /** How moments are written. Dates are kept as milliseconds since 1970. */
  public enum Format {
    DOUBLE,
    DATE,
    DATETIME
  }

  private static final Pattern INFINITE = Pattern.compile("(?i)([+-]?)inf(inity)?");

  public Format format = Format.DOUBLE;
  public ZoneId zone = ZoneOffset.UTC;

  /** Whether the file says that it uses timestamps, not intervals. */
  public boolean stamped;

  /** Returns a moment, or throws {@link InputException}. */
  public double moment(String written) {
    String text = written.strip();
    Matcher infinite = INFINITE.matcher(text);
    if (infinite.matches()) {
      return infinite.group(1).equals("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (Typing.isPlainNumber(text) && (format == Format.DOUBLE || !text.matches("\\d{4}"))) {
      return Double.parseDouble(text) + 0.0;
    }
    BigDecimal seconds = DateText.parse(text, true);
    BigDecimal monthFirst = DateText.parse(text, false);
    if (seconds == null || monthFirst == null || seconds.compareTo(monthFirst) != 0) {
      throw new InputException(Words.quote(written) + " is not a time such as 1650 or 1650-03-14");
    }
    boolean clock = text.contains(":");
    format = clock || format == Format.DATETIME ? Format.DATETIME : Format.DATE;
    long offset =
        clock && DateText.hasZone(text)
            ? 0
            : zone.getRules()
                .getOffset(LocalDateTime.ofEpochSecond(seconds.longValue(), 0, ZoneOffset.UTC))
                .getTotalSeconds();
    return seconds.subtract(BigDecimal.valueOf(offset)).movePointRight(3).doubleValue();
  }

  /** Returns whether a text looks like Gephi's {@code <[1, 2]; [4, 5]>}, or like {@code [1, 2]}. */
  static boolean isSet(String text) {
    return text.matches("(?s)\\s*(<empty>|<?\\s*[\\[(].*[\\])]\\s*>?)\\s*");
  }

  /** Reads a set of intervals, or of moments. */
  public List<Span> set(String text, boolean moments) {
    List<Span> spans = new ArrayList<>();
    for (List<String> group : Brackets.groups(text)) {
      if (moments) {
        group.forEach(time -> spans.add(Span.moment(moment(time), "")));
      } else if (group.size() == 2) {
        spans.add(Span.interval(moment(group.get(0)), moment(group.get(1)), ""));
      } else {
        throw new InputException(
            Words.quote(text) + " is not a set of intervals such as <[1650, 1700]>");
      }
    }
    return spans;
  }

  /**
   * Reads values over time: {@code <[1, a]; [2, b]>} at moments, {@code <[1, 2, a]>} in intervals.
   */
  List<Span> values(String text) {
    List<Span> spans = new ArrayList<>();
    for (List<String> group : Brackets.groups(text)) {
      if (group.size() != 2 && group.size() != 3) {
        throw new InputException(
            Words.quote(text) + " is not a value over time such as <[1650, 1700, 5]>");
      }
      spans.add(
          group.size() == 2
              ? Span.moment(moment(group.get(0)), group.get(1))
              : Span.interval(moment(group.get(0)), moment(group.get(1)), group.get(2)));
    }
    return spans;
  }

  /**
   * Sorts spans and takes out overlaps, which Gephi cannot hold; {@code lost} hears of lost values.
   */
  static List<Span> disjoint(List<Span> given, Consumer<Span> lost) {
    List<Span> spans = new ArrayList<>(given);
    spans.sort(
        Comparator.<Span>comparingDouble(span -> span.from).thenComparingDouble(span -> span.to));
    List<Span> result = new ArrayList<>();
    for (Span span : spans) {
      Span last = result.isEmpty() ? null : result.get(result.size() - 1);
      if (last == null
          || span.from > last.to
          || (span.from == last.to && (span.to > span.from || last.from < last.to))) {
        result.add(span);
      } else if (last.text.equals(span.text)) {
        result.set(
            result.size() - 1,
            span.to > last.to ? Span.interval(last.from, span.to, span.text) : last);
      } else if (last.to == Double.POSITIVE_INFINITY && last.from < span.from) {
        // A value without an end lasts until the next one starts.
        result.set(result.size() - 1, Span.interval(last.from, span.from, last.text));
        result.add(span);
      } else {
        lost.accept(span);
      }
    }
    return result;
  }
}
