package org.bookembed.picture.internal.mark;

import java.awt.Color;

/** How a line is drawn. */
public final class Ink {
  /** The kinds of line, each with the lengths of its dashes and gaps in widths. */
  @SuppressWarnings("ImmutableEnumChecker") // The patterns are never handed out.
  public enum Dash {
    NEGATIVE(1.7, 1.7),
    DELETED(4, 4),
    SOLID,
    LONG(6, 2.2),
    DOTTED(1, 1.6),
    DASH_DOT(6, 1.8, 1, 1.8);

    private final double[] pattern;

    Dash(double... pattern) {
      this.pattern = pattern;
    }

    /** Returns the dashes of a swatch's variant. */
    public static Dash of(int variant) {
      return values()[(variant + 2) % values().length];
    }
  }

  public final Color color;
  public final double width;
  public final Dash dash;

  /** Names what the line is, such as "edge page-2"; SVG keeps it as the class. */
  public final String role;

  public Ink(Color color, double width, String role) {
    this(color, width, Dash.SOLID, role);
  }

  public Ink(Color color, double width, Dash dash, String role) {
    this.color = color;
    this.width = width;
    this.dash = dash;
    this.role = role;
  }

  /** Returns the lengths of dashes and gaps at a scale; none for a solid line. */
  public float[] dashes(double scale) {
    float[] lengths = new float[dash.pattern.length];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = (float) (dash.pattern[i] * width * scale);
    }
    return lengths;
  }
}
