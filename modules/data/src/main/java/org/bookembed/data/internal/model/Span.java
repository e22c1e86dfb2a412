package org.bookembed.data.internal.model;

import org.bookembed.data.internal.InputException;

/** An interval or a moment, and the text of the value that holds then, if there is one. */
public final class Span {
  public final double from;
  public final double to;
  public final boolean isMoment;
  public final String text;

  private Span(double from, double to, boolean isMoment, String text) {
    this.from = from;
    this.to = to;
    this.isMoment = isMoment;
    this.text = text;
  }

  /** Takes infinite ends for open ones. */
  public static Span interval(double from, double to, String text) {
    if (from > to) {
      throw new InputException("an interval ends before it starts");
    }
    return new Span(from, to, false, text);
  }

  public static Span moment(double time, String text) {
    return new Span(time, time, Double.isFinite(time), text);
  }

  public static Span always(String text) {
    return interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, text);
  }

  /** Returns the same while with another value. */
  public Span holding(String value) {
    return new Span(from, to, isMoment, value);
  }
}
