package org.bookembed.data.internal.order;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways in which the text of an order column can be read. Earlier ones win a tie. */
public enum Reading {
  AUTO("automatically"),
  DECIMAL_POINT("as numbers"),
  DECIMAL_COMMA("as numbers with a decimal comma"),
  DAY_FIRST("as dates, day before month"),
  MONTH_FIRST("as dates, month before day"),
  SEASONS("as spans of years"),
  CLOCK("as times of day"),
  WEEKDAYS("as days of the week"),
  SECTIONS("as section numbers"),
  ROMAN("as Roman numerals"),
  TEXT("as text");

  /** Completes "The column is read ...". */
  public final String phrase;

  Reading(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the name used on the command line and in saved settings. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isDate() {
    return this == DAY_FIRST || this == MONTH_FIRST;
  }

  @Nullable BigDecimal parse(String text) {
    switch (this) {
      case TEXT:
        return null;
      case DAY_FIRST:
      case MONTH_FIRST:
        return DateText.parse(text, this == DAY_FIRST);
      case SEASONS:
        return SeriesText.season(text);
      case CLOCK:
        return DateText.clock(text);
      case WEEKDAYS:
        return SeriesText.weekday(text);
      case SECTIONS:
        return SeriesText.section(text);
      case ROMAN:
        return SeriesText.roman(text);
      default:
        return NumberText.parse(text, this == DECIMAL_COMMA);
    }
  }

  /** Returns whether its numbers are amounts, which an axis can round, and not just an order. */
  boolean measures() {
    return compareTo(SEASONS) <= 0;
  }
}
