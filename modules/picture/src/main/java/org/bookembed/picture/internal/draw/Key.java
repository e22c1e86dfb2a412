package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.util.List;

/** One part of a legend: what the colours or the sizes of a picture stand for. */
public final class Key {
  /** What its samples are. */
  public enum Kind {
    LINES,
    DOTS,
    RAMP
  }

  /** A sample with its meaning. */
  public static final class Entry {
    final String text;
    final Color color;

    /** For a dot, its radius as a share of the largest; 0 for the usual one. */
    final double size;

    public Entry(String text, Color color, double size) {
      this.text = text;
      this.color = color;
      this.size = size;
    }

    @Override
    public String toString() {
      return text + color.getRGB();
    }
  }

  final String title;
  final Kind kind;

  /** A ramp has its colours from low to high, with text at both ends. */
  final List<Entry> entries;

  public Key(String title, Kind kind, List<Entry> entries) {
    this.title = title;
    this.kind = kind;
    this.entries = entries;
  }

  @Override
  public String toString() {
    return title + kind + entries;
  }
}
