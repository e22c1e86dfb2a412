package org.bookembed.picture.internal.mark;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells how many of some curves run through a text, in a time that depends only on the curves near
 * it.
 */
public final class CurveIndex {
  /** A cell remembers no more pieces than this; where it is so crowded, no place is free anyway. */
  private static final int MOST = 48;

  private final double cell;
  private final Map<Long, List<double[]>> pieces = new HashMap<>();

  /** Takes the side of a cell, which should be about as long as a short text. */
  public CurveIndex(double cell) {
    this.cell = cell;
  }

  private long key(double x, double y) {
    return (long) Math.floor(x / cell) * 1_000_003 + (long) Math.floor(y / cell);
  }

  /** Adds a curve under a number. */
  public void add(int number, Shape curve) {
    double[] at = new double[6];
    Point2D last = new Point2D.Double();
    for (PathIterator path = curve.getPathIterator(null, cell / 40); !path.isDone(); path.next()) {
      boolean line = path.currentSegment(at) == PathIterator.SEG_LINETO;
      Point2D next = new Point2D.Double(at[0], at[1]);
      int parts = line ? (int) Math.min(2000, Math.ceil(last.distance(next) / cell)) : 0;
      double[] piece = {last.getX(), last.getY(), at[0], at[1], number};
      for (int i = 0; i < parts; i++) {
        Point2D middle = Curves.between(last, next, (i + 0.5) / parts);
        List<double[]> known =
            pieces.computeIfAbsent(key(middle.getX(), middle.getY()), any -> new ArrayList<>());
        if (known.size() < MOST) {
          known.add(piece);
        }
      }
      last = next;
    }
  }

  /** Returns how many curves run through a text, without the one of a number. */
  public int count(Text text, int own) {
    Rectangle2D near = Scene.grown(text.bounds(), cell / 2);
    double size = text.size();
    Rectangle2D box =
        new Rectangle2D.Double(
            -text.align * text.width - 0.1 * size,
            -0.52 * size,
            text.width + 0.2 * size,
            1.04 * size);
    AffineTransform inverse = AffineTransform.getRotateInstance(-text.angle);
    inverse.translate(-text.anchor.getX(), -text.anchor.getY());
    Set<Double> found = new HashSet<>();
    double[] ends = new double[4];
    for (double x = near.getMinX(); x < near.getMaxX() + cell; x += cell) {
      for (double y = near.getMinY(); y < near.getMaxY() + cell; y += cell) {
        for (double[] piece : pieces.getOrDefault(key(x, y), List.of())) {
          inverse.transform(piece, 0, ends, 0, 2);
          if (piece[4] != own && box.intersectsLine(ends[0], ends[1], ends[2], ends[3])) {
            found.add(piece[4]);
          }
        }
      }
    }
    return found.size();
  }
}
