package org.bookembed.picture.internal.draw;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.RectangularShape;

/** The courses of edges. Two of one kind cross exactly where their ends interleave. */
final class Curves {
  /** A chord this close to a diameter, in radians, is drawn straight. */
  private static final double STRAIGHT = 1e-3;

  private Curves() {}

  /** Returns half an ellipse over a level line, up for side -1 and down for side 1. */
  static Shape arch(Point2D from, Point2D to, int side, double heightRatio) {
    double half = (to.getX() - from.getX()) / 2;
    double height = Math.abs(half) * heightRatio;
    return new Arc2D.Double(
        from.getX() + half - Math.abs(half),
        from.getY() - height,
        2 * Math.abs(half),
        2 * height,
        half > 0 ? 180 : 0,
        half > 0 ? 180 * side : -180 * side,
        Arc2D.OPEN);
  }

  /** Returns the arc that meets the circle at right angles: a line of the hyperbolic plane. */
  static Shape chord(Point2D from, Point2D to, Point2D centre) {
    double ax = from.getX() - centre.getX();
    double ay = from.getY() - centre.getY();
    double bx = to.getX() - centre.getX();
    double by = to.getY() - centre.getY();
    double turn = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    if (Math.PI - Math.abs(turn) < STRAIGHT) {
      return new Line2D.Double(from, to);
    }
    double out = 0.5 / Math.pow(Math.cos(turn / 2), 2);
    double x = centre.getX() + out * (ax + bx);
    double y = centre.getY() + out * (ay + by);
    Arc2D arc = new Arc2D.Double();
    arc.setArcByCenter(
        x,
        y,
        from.distance(x, y),
        Math.toDegrees(Math.atan2(y - from.getY(), from.getX() - x)),
        Math.toDegrees(Math.copySign(Math.PI - Math.abs(turn), turn)),
        Arc2D.OPEN);
    return arc;
  }

  /** Returns a point of a line or an arc, from its start at 0 to its end at 1. */
  static Point2D along(Shape curve, double t) {
    if (curve instanceof Arc2D) {
      Arc2D arc = (Arc2D) curve;
      double angle = Math.toRadians(arc.getAngleStart() + t * arc.getAngleExtent());
      return new Point2D.Double(
          arc.getCenterX() + arc.getWidth() / 2 * Math.cos(angle),
          arc.getCenterY() - arc.getHeight() / 2 * Math.sin(angle));
    }
    Line2D line = (Line2D) curve;
    return new Point2D.Double(
        line.getX1() + t * (line.getX2() - line.getX1()),
        line.getY1() + t * (line.getY2() - line.getY1()));
  }

  /** Returns the point of the curve that lies at a distance from its end. */
  static Point2D beforeEnd(Shape curve, double distance) {
    Point2D end = along(curve, 1);
    double near = 1;
    double far = 0.3;
    for (int i = 0; i < 18; i++) {
      double middle = (near + far) / 2;
      if (along(curve, middle).distance(end) < distance) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return along(curve, far);
  }

  /** Returns about how far a point that lies near a line, an arc or a ring is from it. */
  static double distance(Shape curve, Point2D point) {
    if (curve instanceof Line2D) {
      return ((Line2D) curve).ptSegDist(point);
    }
    RectangularShape oval = (RectangularShape) curve;
    double a = oval.getWidth() / 2;
    double b = oval.getHeight() / 2;
    double x = (point.getX() - oval.getCenterX()) / a;
    double y = (point.getY() - oval.getCenterY()) / b;
    if (curve instanceof Arc2D
        && !((Arc2D) curve).containsAngle(Math.toDegrees(Math.atan2(-y, x)))) {
      return Double.POSITIVE_INFINITY;
    }
    double norm = Math.hypot(x, y);
    return Math.abs(norm - 1) * norm / Math.hypot(x / a, y / b);
  }
}
