package org.bookembed.picture.internal.draw;

import java.awt.Color;

/** How a line is drawn. */
public final class Ink {
  /** The kinds of line, each with the length of its dashes and gaps in widths. */
  enum Dash {
    SOLID(0),
    DELETED(4),
    NEGATIVE(1.7);

    private final double length;

    Dash(double length) {
      this.length = length;
    }
  }

  final Color color;
  final double width;

  /** The length of a dash and of a gap, or 0. */
  final float dash;

  /** Names what the line is, such as "edge page-2"; SVG keeps it as the class. */
  final String role;

  Ink(Color color, double width, String role) {
    this(color, width, Dash.SOLID, role);
  }

  Ink(Color color, double width, Dash dash, String role) {
    this.color = color;
    this.width = width;
    this.dash = (float) (dash.length * width);
    this.role = role;
  }
}
