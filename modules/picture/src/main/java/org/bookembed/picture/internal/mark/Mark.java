package org.bookembed.picture.internal.mark;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.bookembed.picture.internal.model.Subject;
import org.jspecify.annotations.Nullable;

/** One line, filled shape or text of a {@link Scene}. Never changed. */
public final class Mark {
  public final Subject subject;

  /** Names what it is, such as "edge page-2" or "node". */
  public final String role;

  public final Color color;

  /** For a text, its box. */
  public final Shape shape;

  public final Rectangle2D bounds;

  /** Only a line has one. */
  public final @Nullable Ink ink;

  public final @Nullable Text text;

  Mark(
      Subject subject,
      String role,
      Color color,
      Shape shape,
      Rectangle2D bounds,
      @Nullable Ink ink,
      @Nullable Text text) {
    this.subject = subject;
    this.role = role;
    this.color = color;
    this.shape = shape;
    this.bounds = bounds;
    this.ink = ink;
    this.text = text;
  }

  public void draw(Pen pen) {
    pen.about(subject);
    if (text != null) {
      pen.write(text);
    } else if (ink != null) {
      pen.stroke(shape, ink);
    } else {
      pen.fill(shape, color, role);
    }
  }

  /** Returns about how far a point that lies near the mark is from it. */
  double distance(Point2D point) {
    if (text != null) {
      return text.distance(point);
    }
    if (ink != null) {
      return Math.max(0, Curves.distance(shape, point) - ink.width / 2);
    }
    if (role.endsWith("ribbon")) {
      return shape.contains(point) ? 0 : Double.POSITIVE_INFINITY;
    }
    double beyond =
        point.distance(bounds.getCenterX(), bounds.getCenterY())
            - Math.min(bounds.getWidth(), bounds.getHeight()) / 2;
    return shape.contains(point) ? Math.min(0, beyond) : beyond;
  }
}
