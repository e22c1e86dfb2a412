package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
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
  /** In pixels: the text of an axis, and of one that names groups. */
  private static final double AXIS_TEXT = 16;

  private static final double GROUP_TEXT = 21;

  final Book book;
  final Placement placement;
  final Style style;
  final Lettering lettering;
  final double extent;

  /** Whether there are pages outside the circle. */
  final boolean isRing;

  /** The length of one pixel. */
  final double pixel;

  /** The length that lines and gaps are measured in. */
  final double unit;

  /** The size of the axis' text, or 0 if there is no axis. */
  final double axisText;

  final List<Ticks.Tick> ticks;

  /**
   * The distances from the spine to where its labels end, to the axis' line, and to where its text
   * ends.
   */
  final double labelReach;

  final double rail;
  final double axisReach;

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
    isRing = twoSided && is(Arrangement.CIRCLE);
    words =
        book.spine.isSentence && is(Arrangement.ARCS) && placement.ruler.isEmpty()
            ? Optional.of(new WordSpacing(book, style.font, extent))
            : Optional.empty();
    double step =
        IntStream.range(0, book.spine.lineLength.length)
            .mapToDouble(track -> Math.sqrt(placement.step(track) * placement.slotLength(track)))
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
    boolean groups = book.spine.scale.filter(scale -> scale.direction() == 0).isPresent();
    double text =
        style.panels
            ? extent / 36
            : Math.min((groups ? 1 : 0.85) * style.largestText, groups ? GROUP_TEXT : AXIS_TEXT)
                * pixel;
    boolean axis =
        style.axis
            && book.spine.scale.isPresent()
            && words.isEmpty()
            && text >= 0.9 * style.smallestText * pixel
            && (placement.ruler.isPresent() || !lettering.showsAxis);
    axisText = axis ? text : 0;
    rail = labelReach + (placement.ruler.isPresent() ? 1.1 : 0.25) * axisText;
    Font font = style.font.deriveFont((float) text);
    double slot = placement.slotLength(0) * (is(Arrangement.CIRCLE) ? 1 + 2 * rail / extent : 1);
    ticks =
        book.spine
            .scale
            .filter(any -> axis)
            .map(
                scale ->
                    new Ticks(
                            scale,
                            placement.ruler,
                            book.dress.fullLabels,
                            label -> Fonts.width(label, font) / slot)
                        .chosen)
            .orElse(List.of());
    axisReach =
        rail
            + (1.6 + Ticks.ROW * ticks.stream().mapToInt(tick -> tick.row).max().orElse(0))
                * axisText;
    band = twoSided && (longest > 0 || axis) ? axisReach + 0.25 * axisText + 0.5 * unit : 0;
  }

  boolean is(Arrangement arrangement) {
    return placement.arrangement == arrangement;
  }

  int track(int node) {
    return book.nodes.get(node).track;
  }

  double slot(int node) {
    return placement.slot(track(node), book.nodes.get(node).position);
  }

  private double usualRadius(int track) {
    return words.isPresent()
        ? 0.12 * unit
        : Math.max(0.7 * pixel, Math.min(0.3 * placement.step(track), 0.24 * unit));
  }

  private double largestRadius(int track) {
    return style.nodeScale
        * (book.dress.sizesNodes
            ? Math.max(2 * usualRadius(track), Math.min(0.55 * placement.step(track), 0.7 * unit))
            : 1.9 * usualRadius(track));
  }

  /**
   * Returns the radius for a share of the largest, where size shows a number. The least can still
   * be seen.
   */
  double sizedRadius(int track, double share) {
    return Math.max(Math.min(2.2 * pixel, largestRadius(track) / 3), share * largestRadius(track));
  }

  /** Returns the radius with which the node is drawn. */
  public double radius(int node) {
    double size = book.nodes.get(node).size;
    double relative = medianSize > 0 ? size / medianSize : 1;
    return book.dress.sizesNodes
        ? sizedRadius(track(node), size)
        : style.nodeScale
            * usualRadius(track(node))
            * (relative > 0.6 ? Math.min(1.9, relative) : 0.6);
  }

  /** Returns the distance from a line to its labels, which clears the largest node. */
  double labelOffset(int track) {
    return largestRadius(track) + 0.15 * unit;
  }

  /** Returns where the node is drawn. */
  public Point2D at(int node) {
    return track(node) > 0 && track(node) % 2 == 0 ? rim(node) : plain(node);
  }

  Point2D plain(int node) {
    return place(track(node), slot(node));
  }

  Point2D place(int track, double slot) {
    Point2D point = placement.atSlot(track, slot);
    return new Point2D.Double(
        words.isPresent() ? words.get().x((int) slot) : point.getX(), -point.getY());
  }

  /**
   * Returns the position on a node's line that is nearest to a point, wherever across the line that
   * lies.
   */
  int positionAt(int node, Point2D point) {
    int track = track(node);
    return IntStream.rangeClosed(1, book.spine.lineLength[track])
        .boxed()
        .min(
            Comparator.comparingDouble(
                position -> place(track, placement.slot(track, position)).distanceSq(point)))
        .orElseThrow();
  }

  /** Returns the node's place beyond the band. */
  Point2D rim(int node) {
    return moved(plain(node), outward(0, slot(node)), band);
  }

  /** Returns the direction in which the node's label runs. */
  Point2D outward(int node) {
    return outward(track(node), slot(node));
  }

  /** Returns the direction in which labels run from this place. */
  Point2D outward(int track, double slot) {
    if (is(Arrangement.CIRCLE)) {
      double angle = placement.angle(slot);
      return new Point2D.Double(Math.sin(angle), -Math.cos(angle));
    }
    double sign = track % 2 == 1 || (track > 0 && style.panels) ? -1 : 1;
    return is(Arrangement.COLUMNS) ? new Point2D.Double(-sign, 0) : new Point2D.Double(0, sign);
  }

  /** Returns the point at a distance from the spine, on the side of its labels. */
  Point2D beside(double slot, double distance) {
    return moved(place(0, slot), outward(0, slot), distance);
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
