package org.bookembed.plugin.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/** Draws with Java 2D: Preview's canvas and PNG files. */
public final class ScreenPen implements Pen {
  private final Graphics2D graphics;

  /** Draws in the present coordinates of the graphics. */
  public ScreenPen(Graphics2D graphics) {
    this.graphics = graphics;
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    graphics.setColor(ink.color);
    graphics.setStroke(
        new BasicStroke(
            (float) ink.width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            ink.dashed && ink.dash() > 0 ? new float[] {ink.dash()} : null,
            0));
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    graphics.setColor(color);
    graphics.fill(shape);
  }
}
