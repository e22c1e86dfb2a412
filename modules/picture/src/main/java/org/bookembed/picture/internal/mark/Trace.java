package org.bookembed.picture.internal.mark;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A curve through points that lie close together. */
public final class Trace extends Path2D.Double {
  private static final long serialVersionUID = 1;

  private final transient Point2D[] points;

  /**
   * Takes the point for each share of the way. Its steps are finest at the ends, where curves turn
   * most.
   */
  public Trace(int steps, DoubleFunction<Point2D> point) {
    points =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> point.apply((1 - Math.cos(Math.PI * i / steps)) / 2))
            .toArray(Point2D[]::new);
    moveTo(points[0].getX(), points[0].getY());
    Arrays.stream(points).skip(1).forEach(next -> lineTo(next.getX(), next.getY()));
  }

  /** Takes a path as it is, which keeps its curves in files. */
  public Trace(Shape path) {
    super(path);
    List<Point2D> flat = new ArrayList<>();
    double[] at = new double[6];
    Rectangle2D box = path.getBounds2D();
    for (PathIterator steps = path.getPathIterator(null, (box.getWidth() + box.getHeight()) / 300);
        !steps.isDone();
        steps.next()) {
      steps.currentSegment(at);
      flat.add(new Point2D.Double(at[0], at[1]));
    }
    points = flat.toArray(new Point2D[0]);
  }

  public Point2D along(double t) {
    double at = t * (points.length - 1);
    int i = Math.min(points.length - 2, (int) at);
    return Curves.between(points[i], points[i + 1], at - i);
  }

  /**
   * Returns the point from which the last stretch of some length, taken as straight, runs to the
   * end.
   */
  public Point2D beforeEnd(double length) {
    Point2D end = points[points.length - 1];
    int i = points.length - 2;
    while (i > 0 && points[i].distance(end) < 0.7 * length) {
      i--;
    }
    return Curves.between(end, points[i], length / Math.max(1e-9, points[i].distance(end)));
  }

  public double distance(Point2D point) {
    return IntStream.range(1, points.length)
        .mapToDouble(i -> new Line2D.Double(points[i - 1], points[i]).ptSegDist(point))
        .min()
        .orElseThrow();
  }
}
