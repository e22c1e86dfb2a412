package org.bookembed.picture.internal.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Pen;

/** Draws with Java 2D: Preview's canvas and PNG files. */
public final class ScreenPen implements Pen {
  private final Graphics2D graphics;

  /** Draws in the present coordinates of the graphics. */
  public ScreenPen(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Switches antialiasing on, and returns the graphics. */
  public static Graphics2D smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return graphics;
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
            ink.dash == Ink.Dash.SOLID ? null : ink.dashes(1),
            0));
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    graphics.setColor(color);
    graphics.fill(shape);
  }
}
