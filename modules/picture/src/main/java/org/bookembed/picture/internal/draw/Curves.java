package org.bookembed.picture.internal.draw;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.RectangularShape;

/** The courses of edges. Two of one kind cross exactly where their ends interleave. */
final class Curves {
  /** A chord this close to a diameter, in radians, is drawn straight. */
  private static final double STRAIGHT = 1e-3;

  private static final int STEPS = 48;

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

  /**
   * Returns a chord that swerves towards a point. It is bent as the others are: a straight one of
   * Klein's model becomes a line of Poincaré's.
   */
  static Shape swerving(Point2D from, Point2D toward, Point2D to, Point2D centre) {
    double radius = from.distance(centre);
    return new Trace(
        STEPS,
        t -> {
          Point2D straight = bowed(from, toward, to, t);
          return between(
              centre,
              straight,
              1 / (1 + Math.sqrt(Math.max(0, 1 - straight.distanceSq(centre) / radius / radius))));
        });
  }

  /** Returns a line that bows towards a point. */
  static Shape bowing(Point2D from, Point2D toward, Point2D to) {
    return new Trace(STEPS / 2, t -> bowed(from, toward, to, t));
  }

  private static Point2D bowed(Point2D from, Point2D toward, Point2D to, double t) {
    return between(between(from, toward, t), between(toward, to, t), t);
  }

  /**
   * Returns half an ellipse that is wrapped round a circle, from one angle by a turn, both
   * clockwise from the top.
   */
  static Shape wrapped(double radius, double angle, double turn, double height) {
    return new Trace(
        2 * STEPS + (int) (2 * STEPS * Math.abs(turn)),
        t -> {
          double out = radius + 2 * height * Math.sqrt(t * (1 - t));
          return new Point2D.Double(
              out * Math.sin(angle + t * turn), -out * Math.cos(angle + t * turn));
        });
  }

  static Point2D between(Point2D from, Point2D to, double share) {
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }

  /** Returns where the line through two points meets that through two others. */
  static Point2D meeting(Point2D a, Point2D b, Point2D c, Point2D d) {
    double dx = d.getX() - c.getX();
    double dy = d.getY() - c.getY();
    return between(
        a,
        b,
        ((c.getX() - a.getX()) * dy - (c.getY() - a.getY()) * dx)
            / ((b.getX() - a.getX()) * dy - (b.getY() - a.getY()) * dx));
  }

  /** Returns a point of a line, an arc, a ring or a trace, from its start at 0 to its end at 1. */
  static Point2D along(Shape curve, double t) {
    if (curve instanceof Trace) {
      return ((Trace) curve).along(t);
    }
    if (curve instanceof Ellipse2D) {
      return along(new Arc2D.Double(curve.getBounds2D(), -90, 360, Arc2D.OPEN), t);
    }
    if (curve instanceof Arc2D) {
      Arc2D arc = (Arc2D) curve;
      double angle = Math.toRadians(arc.getAngleStart() + t * arc.getAngleExtent());
      return new Point2D.Double(
          arc.getCenterX() + arc.getWidth() / 2 * Math.cos(angle),
          arc.getCenterY() - arc.getHeight() / 2 * Math.sin(angle));
    }
    return between(((Line2D) curve).getP1(), ((Line2D) curve).getP2(), t);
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
    if (curve instanceof Trace) {
      return ((Trace) curve).distance(point);
    }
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
