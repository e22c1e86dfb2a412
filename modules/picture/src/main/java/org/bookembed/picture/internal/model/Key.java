package org.bookembed.picture.internal.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** One part of a legend: what the colours, sizes or dashes of a picture stand for. */
public final class Key {
  /** What its samples are. */
  public enum Kind {
    LINES,
    DOTS,
    RAMP,
    NONE
  }

  /** The variant of a swatch for deleted edges. */
  public static final int DELETED = -1;

  /** The variant of a swatch for edges of negative weight. */
  public static final int NEGATIVE = -2;

  /** A sample with its meaning. */
  public static final class Entry {
    public final String text;

    /** What follows the text in a full legend, such as "18 edges"; or nothing. */
    public final String counts;

    public final Swatch swatch;

    /** The width of a line or the radius of a dot; 0 for the usual one. */
    public final double size;

    public Entry(String text, String counts, Swatch swatch, double size) {
      this.text = text;
      this.counts = counts;
      this.swatch = swatch;
      this.size = size;
    }

    public Entry(String text, Swatch swatch) {
      this(text, "", swatch, 0);
    }

    @Override
    public String toString() {
      return text + counts + swatch.hashCode();
    }
  }

  public final String title;
  public final Kind kind;

  /** A ramp has its colours from low to high, with text at both ends. */
  public final List<Entry> entries;

  public Key(String title, Kind kind, List<Entry> entries) {
    this.title = title;
    this.kind = kind;
    this.entries = entries;
  }

  /** Returns the key with sizes that were shares of the largest turned into lengths. */
  public Key sized(DoubleUnaryOperator length) {
    return new Key(
        title,
        kind,
        entries.stream()
            .map(
                entry ->
                    entry.size == 0
                        ? entry
                        : new Entry(
                            entry.text,
                            entry.counts,
                            entry.swatch,
                            length.applyAsDouble(entry.size)))
            .collect(Collectors.toList()));
  }

  @Override
  public String toString() {
    return title + kind + entries;
  }
}
