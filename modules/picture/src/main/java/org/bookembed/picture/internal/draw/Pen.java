package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Shape;

/** Draws on one kind of surface, with y pointing down. */
public interface Pen {
  /** Says what the following marks stand for. */
  default void about(Subject subject) {}

  void stroke(Shape shape, Ink ink);

  void fill(Shape shape, Color color, String role);

  /** Draws the text; unless the surface has text of its own, as outlines. */
  default void write(Caption caption) {
    fill(caption.outline(), caption.color, "label");
  }
}
