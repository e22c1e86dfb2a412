package org.bookembed.plugin.internal.window;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The part of a picture that a rectangle of the screen shows. Never changed. */
final class Viewport {
  /** Pixels for each unit of the picture. */
  final double scale;

  final double centreX;
  final double centreY;
  final int width;
  final int height;

  Viewport(double scale, double centreX, double centreY, int width, int height) {
    this.scale = scale;
    this.centreX = centreX;
    this.centreY = centreY;
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
  }

  static Viewport fitting(Rectangle2D area, int width, int height) {
    return new Viewport(
        Math.min(Math.max(1, width) / area.getWidth(), Math.max(1, height) / area.getHeight()),
        area.getCenterX(),
        area.getCenterY(),
        width,
        height);
  }

  Rectangle2D area() {
    return new Rectangle2D.Double(
        centreX - width / scale / 2, centreY - height / scale / 2, width / scale, height / scale);
  }

  AffineTransform toScreen() {
    return new AffineTransform(
        scale, 0, 0, scale, width / 2.0 - scale * centreX, height / 2.0 - scale * centreY);
  }

  Point2D toPicture(Point2D screen) {
    return new Point2D.Double(
        centreX + (screen.getX() - width / 2.0) / scale,
        centreY + (screen.getY() - height / 2.0) / scale);
  }

  Viewport moved(double dx, double dy) {
    return new Viewport(scale, centreX - dx / scale, centreY - dy / scale, width, height);
  }

  /** Magnifies, and keeps what lies under a point of the screen there. */
  Viewport zoomed(double factor, Point2D screen) {
    Point2D fixed = toPicture(screen);
    return new Viewport(
        scale * factor,
        fixed.getX() + (centreX - fixed.getX()) / factor,
        fixed.getY() + (centreY - fixed.getY()) / factor,
        width,
        height);
  }

  Viewport resized(int newWidth, int newHeight) {
    return new Viewport(scale, centreX, centreY, newWidth, newHeight);
  }
}
