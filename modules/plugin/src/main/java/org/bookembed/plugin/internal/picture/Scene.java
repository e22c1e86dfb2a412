package org.bookembed.plugin.internal.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A finished picture that any {@link Pen} can draw, so that all outputs agree. */
public final class Scene implements Pen {
  private final List<Consumer<Pen>> marks = new ArrayList<>();
  private @Nullable Rectangle2D bounds;

  /** Returns a box that holds every mark. */
  public Rectangle2D bounds() {
    return bounds == null ? new Rectangle2D.Double(0, 0, 1, 1) : bounds.getBounds2D();
  }

  /** Returns the {@link #bounds} with a margin. */
  public Rectangle2D sheet() {
    return grown(bounds(), 0.025 * Math.max(bounds().getWidth(), bounds().getHeight()));
  }

  /** Draws the marks in order. */
  public void draw(Pen pen) {
    marks.forEach(mark -> mark.accept(pen));
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    add(grown(shape.getBounds2D(), ink.width / 2), pen -> pen.stroke(shape, ink));
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    add(shape.getBounds2D(), pen -> pen.fill(shape, color, role));
  }

  @Override
  public void write(Caption caption) {
    if (!caption.text.isBlank()) {
      add(caption.bounds(), pen -> pen.write(caption));
    }
  }

  /** Makes room for something that is drawn by other means. */
  void reserve(Rectangle2D box) {
    bounds = bounds == null ? box : bounds.createUnion(box);
  }

  private void add(Rectangle2D box, Consumer<Pen> mark) {
    reserve(box);
    marks.add(mark);
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
