package org.bookembed.picture.internal.mark;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.RectangularShape;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The courses of edges. Two of one kind cross exactly where their ends interleave. */
public final class Curves {
  /** A chord this close to a diameter, in radians, is drawn straight. */
  private static final double STRAIGHT = 1e-3;

  private static final int STEPS = 48;

  private Curves() {}

  /** Returns half an ellipse over a level line, up for side -1 and down for side 1. */
  public static Shape arch(Point2D from, Point2D to, int side, double heightRatio) {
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

  /**
   * Returns half an ellipse beside an upright line, to the right for side -1 and to the left for
   * side 1.
   */
  public static Shape uprightArch(Point2D from, Point2D to, int side, double heightRatio) {
    double half = (to.getY() - from.getY()) / 2;
    double height = Math.abs(half) * heightRatio;
    return new Arc2D.Double(
        from.getX() - height,
        from.getY() + half - Math.abs(half),
        2 * height,
        2 * Math.abs(half),
        half > 0 ? 90 : 270,
        half > 0 ? 180 * side : -180 * side,
        Arc2D.OPEN);
  }

  /** Returns a loop that leaves a point in a direction and comes back. */
  public static Shape loop(Point2D at, Point2D direction, double length) {
    Point2D across = new Point2D.Double(-direction.getY(), direction.getX());
    return new Trace(
        STEPS / 2,
        t ->
            moved(
                moved(at, direction, length * Math.sin(Math.PI * t)),
                across,
                0.42 * length * Math.sin(2 * Math.PI * t) * Math.sin(Math.PI * t)));
  }

  public static Point2D moved(Point2D from, Point2D direction, double distance) {
    return new Point2D.Double(
        from.getX() + distance * direction.getX(), from.getY() + distance * direction.getY());
  }

  public static Shape disc(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }

  /**
   * Returns a disc for 0, and else a square, a triangle, a diamond or a triangle on its tip, of
   * about the disc's area.
   */
  public static Shape glyph(int kind, Point2D centre, double radius) {
    int own = kind % 5;
    if (own == 0) {
      return disc(centre, radius);
    }
    int corners = own % 2 == 0 ? 3 : 4;
    double turn = own == 1 ? Math.PI / 4 : own == 4 ? Math.PI : 0;
    Point2D[] points =
        IntStream.range(0, corners)
            .mapToDouble(i -> turn + 2 * Math.PI * i / corners)
            .mapToObj(
                angle ->
                    moved(
                        centre,
                        new Point2D.Double(Math.sin(angle), -Math.cos(angle)),
                        (corners == 3 ? 1.3 : 1.2) * radius))
            .toArray(Point2D[]::new);
    return polygon(Arrays.asList(points));
  }

  public static Path2D polyline(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(next -> path.lineTo(next.getX(), next.getY()));
    return path;
  }

  public static Path2D polygon(List<Point2D> corners) {
    Path2D path = polyline(corners);
    path.closePath();
    return path;
  }

  /** Returns the arc that meets the circle at right angles: a line of the hyperbolic plane. */
  public static Shape chord(Point2D from, Point2D to, Point2D centre) {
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
  public static Shape swerving(Point2D from, Point2D toward, Point2D to, Point2D centre) {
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
  public static Shape bowing(Point2D from, Point2D toward, Point2D to) {
    return new Trace(STEPS / 2, t -> bowed(from, toward, to, t));
  }

  private static Point2D bowed(Point2D from, Point2D toward, Point2D to, double t) {
    return between(between(from, toward, t), between(toward, to, t), t);
  }

  /**
   * Returns half an ellipse that is wrapped round a circle, from one angle by a turn, both
   * clockwise from the top.
   */
  public static Shape wrapped(double radius, double angle, double turn, double height) {
    return new Trace(
        2 * STEPS + (int) (2 * STEPS * Math.abs(turn)),
        t -> {
          double out = radius + 2 * height * Math.sqrt(t * (1 - t));
          return new Point2D.Double(
              out * Math.sin(angle + t * turn), -out * Math.cos(angle + t * turn));
        });
  }

  public static Point2D between(Point2D from, Point2D to, double share) {
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }

  /** Returns where the line through two points meets that through two others. */
  public static Point2D meeting(Point2D a, Point2D b, Point2D c, Point2D d) {
    double dx = d.getX() - c.getX();
    double dy = d.getY() - c.getY();
    return between(
        a,
        b,
        ((c.getX() - a.getX()) * dy - (c.getY() - a.getY()) * dx)
            / ((b.getX() - a.getX()) * dy - (b.getY() - a.getY()) * dx));
  }

  /** Returns a point of a line, an arc or a trace, from its start at 0 to its end at 1. */
  public static Point2D along(Shape curve, double t) {
    if (curve instanceof Trace) {
      return ((Trace) curve).along(t);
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
  public static Point2D beforeEnd(Shape curve, double distance) {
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
  public static double distance(Shape curve, Point2D point) {
    if (curve instanceof Trace) {
      return ((Trace) curve).distance(point);
    }
    if (curve instanceof Line2D) {
      return ((Line2D) curve).ptSegDist(point);
    }
    if (!(curve instanceof RectangularShape)) {
      return Double.POSITIVE_INFINITY;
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

  /**
   * Gives the kind and the coordinates of each segment of a shape, with quadratic curves as cubic
   * ones.
   */
  public static void segments(
      Shape shape, @Nullable AffineTransform map, BiConsumer<Integer, double[]> segment) {
    double[] p = new double[6];
    double[] last = {0, 0};
    for (PathIterator path = shape.getPathIterator(map); !path.isDone(); path.next()) {
      int kind = path.currentSegment(p);
      double x = last[last.length - 2];
      double y = last[last.length - 1];
      last =
          kind == PathIterator.SEG_QUADTO
              ? new double[] {
                (x + 2 * p[0]) / 3,
                (y + 2 * p[1]) / 3,
                (p[2] + 2 * p[0]) / 3,
                (p[3] + 2 * p[1]) / 3,
                p[2],
                p[3]
              }
              : Arrays.copyOf(p, kind == PathIterator.SEG_CUBICTO ? 6 : 2);
      segment.accept(kind == PathIterator.SEG_QUADTO ? PathIterator.SEG_CUBICTO : kind, last);
    }
  }
}
