package org.bookembed.plugin.internal.order;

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
    if (this == TEXT) {
      return null;
    }
    return isDate()
        ? DateText.parse(text, this == DAY_FIRST)
        : NumberText.parse(text, this == DECIMAL_COMMA);
  }
}
