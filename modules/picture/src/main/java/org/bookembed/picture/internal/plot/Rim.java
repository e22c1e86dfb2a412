package org.bookembed.picture.internal.plot;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * The circle or the line that a diagram of groups stands on. Places along it run from 0 to its
 * length.
 */
final class Rim {
  final double length;
  final boolean round;
  final boolean vertical;

  private final double extent;
  private final double arcHeight;

  Rim(Arrangement arrangement, double extent, Theme theme) {
    this.extent = extent;
    round = arrangement == Arrangement.CIRCLE;
    vertical = !round && theme.spec.has(FigureOption.VERTICAL);
    length = round ? Math.PI * extent : extent;
    arcHeight = 1.3 * theme.arcHeight;
  }

  Point2D outward(double place) {
    double angle = 2 * Math.PI * place / length;
    return round
        ? new Point2D.Double(Math.sin(angle), -Math.cos(angle))
        : vertical ? new Point2D.Double(-1, 0) : new Point2D.Double(0, 1);
  }

  /** Returns the point at a distance outside a place. */
  Point2D at(double place, double distance) {
    double along = round ? 0 : place - extent / 2;
    return Curves.moved(
        vertical ? new Point2D.Double(0, along) : new Point2D.Double(along, 0),
        outward(place),
        distance + (round ? extent / 2 : 0));
  }

  /** Returns points from one place to another, at a distance outside. */
  List<Point2D> along(double from, double to, double distance) {
    int parts = round ? 1 + (int) (360 * Math.abs(to - from) / length) : 1;
    return IntStream.rangeClosed(0, parts)
        .mapToObj(i -> at(from + (to - from) * i / parts, distance))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  Shape bar(double from, double to, double inner, double outer) {
    List<Point2D> outline = along(from, to, inner);
    outline.addAll(along(to, from, outer));
    return Curves.polygon(outline);
  }

  /** Returns the chord or the arc between two places. */
  Shape curve(double from, double to) {
    return round
        ? Curves.chord(at(from, 0), at(to, 0), new Point2D.Double())
        : vertical
            ? Curves.uprightArch(at(from, 0), at(to, 0), -1, arcHeight)
            : Curves.arch(at(from, 0), at(to, 0), -1, arcHeight);
  }

  /** Returns a ribbon of some width between two middles. */
  Shape ribbon(double one, double other, double width) {
    Path2D path = Curves.polyline(along(one - width / 2, one + width / 2, 0));
    path.append(curve(one + width / 2, other - width / 2), true);
    path.append(Curves.polyline(along(other - width / 2, other + width / 2, 0)), true);
    path.append(curve(other + width / 2, one - width / 2), true);
    path.closePath();
    return path;
  }
}
