package org.bookembed.picture.internal.draw;

import java.awt.Color;

/** How a line is drawn. */
public final class Ink {
  final Color color;
  final double width;
  final boolean dashed;

  /** Names what the line is, such as "edge page-2"; SVG keeps it as the class. */
  final String role;

  Ink(Color color, double width, boolean dashed, String role) {
    this.color = color;
    this.width = width;
    this.dashed = dashed;
    this.role = role;
  }

  /** Returns the length of a dash and of a gap. */
  float dash() {
    return (float) (4 * width);
  }
}
