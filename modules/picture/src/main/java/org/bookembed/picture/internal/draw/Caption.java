package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** One line of text, centred across its line on an anchor point. */
public final class Caption {
  final String text;
  final Font font;
  final Color color;
  final Point2D anchor;

  /** Radians, clockwise on the screen. */
  final double angle;

  /** Where along the text the anchor is: 0 at its start, 0.5 in the middle, 1 at its end. */
  final double align;

  Caption(String text, Font font, Color color, Point2D anchor, double angle, double align) {
    this.text = text;
    this.font = font;
    this.color = color;
    this.anchor = anchor;
    this.angle = angle;
    this.align = align;
  }

  /** Returns text that runs from a point in a direction, turned so that it is never upside down. */
  static Caption ray(String text, Font font, Color color, Point2D from, Point2D direction) {
    boolean flip = direction.getX() < -1e-9 || (direction.getX() < 1e-9 && direction.getY() > 0);
    double sign = flip ? -1 : 1;
    return new Caption(
        text,
        font,
        color,
        from,
        Math.atan2(sign * direction.getY(), sign * direction.getX()),
        flip ? 1 : 0);
  }

  /** Returns how far below the anchor the baseline lies. */
  double baseline() {
    return 0.35 * font.getSize2D();
  }

  /** Returns the map from the text's own frame, with its baseline starting at the origin. */
  AffineTransform frame(double width) {
    AffineTransform frame = AffineTransform.getTranslateInstance(anchor.getX(), anchor.getY());
    frame.rotate(angle);
    frame.translate(-align * width, baseline());
    return frame;
  }

  /** Returns a box round the text, with room for a viewer whose font is a little wider. */
  Rectangle2D bounds() {
    double width = 1.05 * Fonts.width(text, font);
    return frame(width)
        .createTransformedShape(
            new Rectangle2D.Double(0, -font.getSize2D(), width, 1.3 * font.getSize2D()))
        .getBounds2D();
  }

  /** Returns how far a point is from the text. */
  double distance(Point2D point) {
    double width = Fonts.width(text, font);
    Point2D along = new Point2D.Double(Math.cos(angle), Math.sin(angle));
    return Math.max(
        0,
        new Line2D.Double(
                    Figure.moved(anchor, along, -align * width),
                    Figure.moved(anchor, along, (1 - align) * width))
                .ptSegDist(point)
            - 0.3 * font.getSize2D());
  }

  Shape outline() {
    AffineTransform frame = frame(Fonts.width(text, font));
    frame.scale(font.getSize2D() / Fonts.SIZE, font.getSize2D() / Fonts.SIZE);
    return frame.createTransformedShape(Fonts.outline(text, font));
  }
}
