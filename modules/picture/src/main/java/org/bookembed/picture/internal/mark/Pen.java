package org.bookembed.picture.internal.mark;

import java.awt.Color;
import java.awt.Shape;
import org.bookembed.picture.internal.model.Subject;

/** Draws on one kind of surface, with y pointing down. */
public interface Pen {
  /** Says which group the following marks belong to. */
  default void begin(MarkGroup layer) {}

  /** Says what the following marks stand for. */
  default void about(Subject subject) {}

  void stroke(Shape shape, Ink ink);

  void fill(Shape shape, Color color, String role);

  /** Draws the text; unless the surface has text of its own, as outlines. */
  default void write(Text text) {
    fill(text.outline(), text.color, "label");
  }
}
