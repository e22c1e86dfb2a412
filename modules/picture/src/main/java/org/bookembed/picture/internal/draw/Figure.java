package org.bookembed.picture.internal.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The geometry of a picture, with y pointing down: where nodes, labels and axis are, and how large.
 *
 * <p>When edges leave the spine on both sides, its labels would lie across them. The spine is then
 * opened into a band that holds labels and axis, and the far side's edges start from its far rim.
 */
public final class Figure {
  final Book book;
  final Placement placement;
  final Style style;
  final Lettering lettering;
  final double extent;

  /** The length of one pixel. */
  final double pixel;

  /** The length that lines and gaps are measured in. */
  final double unit;

  /** The size of the axis' text, or 0 if there is no axis. */
  final double axisText;

  /** The distance from the spine to where its labels end and the axis begins. */
  final double labelReach;

  /** The width of the opened spine, or 0. */
  final double band;

  private final Optional<WordSpacing> words;
  private final double medianSize;

  Figure(Book book, Placement placement, Style style, boolean twoSided) {
    this.book = book;
    this.placement = placement;
    this.style = style;
    extent = placement.extent();
    pixel = extent / style.pixels;
    words =
        book.spine.isSentence && is(Arrangement.ARCS)
            ? Optional.of(new WordSpacing(book, style.font, extent))
            : Optional.empty();
    double step =
        IntStream.range(0, book.spine.lineLength.length)
            .mapToDouble(placement::step)
            .min()
            .orElse(extent);
    unit =
        words
            .map(w -> 1.1 * w.size)
            .orElse(
                Math.max(
                    15 * pixel,
                    Math.min(step, Math.min(1.6 * style.largestText * pixel, extent / 12))));
    medianSize =
        book.nodes.stream()
            .mapToDouble(node -> node.size)
            .sorted()
            .skip(book.nodes.size() / 2)
            .findFirst()
            .orElse(1);
    lettering =
        new Lettering(
            book,
            placement,
            style,
            pixel,
            words.map(w -> OptionalDouble.of(w.size)).orElse(OptionalDouble.empty()));
    double longest =
        IntStream.range(0, book.nodes.size())
            .filter(v -> track(v) == 0)
            .mapToDouble(lettering::length)
            .max()
            .orElse(0);
    labelReach = labelOffset(0) + longest;
    double text = style.panels ? extent / 36 : Math.min(0.8 * style.largestText, 14) * pixel;
    boolean axis =
        style.axis
            && book.spine.scale.isPresent()
            && words.isEmpty()
            && text >= 0.9 * style.smallestText * pixel;
    axisText = axis ? text : 0;
    band = twoSided && (longest > 0 || axis) ? labelReach + 2.1 * axisText + 0.5 * unit : 0;
  }

  boolean is(Arrangement arrangement) {
    return placement.arrangement == arrangement;
  }

  int track(int node) {
    return book.nodes.get(node).track;
  }

  private double usualRadius(int track) {
    return words.isPresent()
        ? 0.12 * unit
        : Math.max(0.7 * pixel, Math.min(0.3 * placement.step(track), 0.24 * unit));
  }

  /** Returns the radius with which the node is drawn. */
  public double radius(int node) {
    double relative = medianSize > 0 ? book.nodes.get(node).size / medianSize : 1;
    return style.nodeScale
        * usualRadius(track(node))
        * (relative > 0.6 ? Math.min(1.9, relative) : 0.6);
  }

  /** Returns the distance from a line to its labels, which clears the largest node. */
  double labelOffset(int track) {
    return 1.9 * style.nodeScale * usualRadius(track) + 0.15 * unit;
  }

  /** Returns where the node is drawn. */
  public Point2D at(int node) {
    return track(node) > 0 && track(node) % 2 == 0 ? rim(node) : plain(node);
  }

  Point2D plain(int node) {
    Book.Vertex vertex = book.nodes.get(node);
    return place(vertex.track, vertex.position);
  }

  Point2D place(int track, double position) {
    Point2D point = placement.at(track, position);
    return new Point2D.Double(
        words.map(w -> w.x((int) position)).orElse(point.getX()), -point.getY());
  }

  /** Returns the node's place beyond the band. */
  Point2D rim(int node) {
    return moved(plain(node), outward(0, 1), band);
  }

  /** Returns the direction in which labels run from this place. */
  Point2D outward(int track, double position) {
    if (is(Arrangement.CIRCLE)) {
      double angle = placement.angle(position);
      return new Point2D.Double(Math.sin(angle), -Math.cos(angle));
    }
    double sign = track % 2 == 1 || (track > 0 && style.panels) ? -1 : 1;
    return is(Arrangement.COLUMNS) ? new Point2D.Double(-sign, 0) : new Point2D.Double(0, sign);
  }

  /** Returns the point at a distance from the spine, on the side of its labels. */
  Point2D beside(double position, double distance) {
    return moved(place(0, position), outward(0, position), distance);
  }

  static Point2D moved(Point2D from, Point2D direction, double distance) {
    return new Point2D.Double(
        from.getX() + distance * direction.getX(), from.getY() + distance * direction.getY());
  }

  static Shape disc(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }
}
