package org.bookembed.plugin.internal.picture;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.graph.Arrangement;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.bookembed.plugin.internal.graph.Placement;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * The geometry of a picture, with y pointing down: where nodes and labels are, and how large.
 *
 * <p>When edges leave the spine on both sides, its labels would lie across them. The spine is then
 * opened into a band that holds the labels, and the far side's edges start from the band's far rim.
 */
public final class Figure {
  private static final int LONGEST_LABEL = 30;

  /** Labels are thinned out rather than made smaller than this share of the width. */
  private static final double SMALLEST_TEXT = 1.0 / 240;

  private static final double THINNED_TEXT = 1.0 / 110;
  private static final double LARGEST_TEXT = 1.0 / 42;

  final Placement placement;
  final Style style;
  final Node[] nodes;
  final ToIntFunction<Element> track;
  final double extent;

  /** The length that lines and gaps are measured in. */
  final double unit;

  private final ToIntFunction<Element> position;
  private final double shrink;
  private final double largestRadius;
  private final double band;

  Figure(GraphModel model, Placement placement, Node[] nodes, Style style, boolean twoSided) {
    this.placement = placement;
    this.nodes = nodes;
    this.style = style;
    track = BookColumns.TRACK.reader(model, 0);
    position = BookColumns.POSITION.reader(model, 0);
    extent = placement.extent();
    double step =
        Arrays.stream(nodes)
            .mapToDouble(node -> placement.step(track.applyAsInt(node)))
            .min()
            .orElse(extent);
    unit = Math.max(extent / 95, Math.min(step, extent / 30));
    double median =
        Arrays.stream(nodes)
            .mapToDouble(Node::size)
            .sorted()
            .skip(nodes.length / 2)
            .findFirst()
            .orElse(1);
    shrink = Math.min(1, 0.3 * step / Math.max(median, 1e-9));
    largestRadius = Arrays.stream(nodes).mapToDouble(this::radius).max().orElse(0);
    double longest =
        Arrays.stream(nodes)
            .filter(node -> track.applyAsInt(node) == 0)
            .mapToDouble(
                node ->
                    label(node).isEmpty()
                        ? 0
                        : labelOffset(node) + Caption.width(label(node), font(node)))
            .max()
            .orElse(0);
    band = twoSided && longest > 0 ? longest + 0.6 * unit : 0;
  }

  boolean is(Arrangement arrangement) {
    return placement.arrangement == arrangement;
  }

  /** Returns the radius with which the node is drawn. */
  public double radius(Node node) {
    double step = placement.step(track.applyAsInt(node));
    return Math.min(0.8 * step, Math.max(0.17 * Math.min(step, unit), shrink * node.size()));
  }

  /** Returns where the node is drawn. */
  public Point2D at(Node node) {
    int line = track.applyAsInt(node);
    return line > 0 && line % 2 == 0 ? rim(node) : plain(node);
  }

  static Point2D plain(Node node) {
    return new Point2D.Double(node.x(), -node.y());
  }

  /** Returns the node's place beyond the band. */
  Point2D rim(Node node) {
    return moved(plain(node), farSide(), band);
  }

  boolean hasBand() {
    return band > 0;
  }

  /** Returns the direction from the spine to the even pages and tracks. */
  private Point2D farSide() {
    return is(Arrangement.COLUMNS) ? new Point2D.Double(-1, 0) : new Point2D.Double(0, 1);
  }

  /** Returns the direction in which the node's label runs. */
  Point2D outward(Node node) {
    if (is(Arrangement.CIRCLE)) {
      double angle = placement.angle(position.applyAsInt(node));
      return new Point2D.Double(Math.sin(angle), -Math.cos(angle));
    }
    return moved(new Point2D.Double(), farSide(), track.applyAsInt(node) % 2 == 1 ? -1 : 1);
  }

  private int labelEvery(Node node) {
    double room = 0.78 * placement.step(track.applyAsInt(node)) / extent;
    return style.everyLabel || room >= SMALLEST_TEXT
        ? 1
        : 5 * (int) Math.ceil(THINNED_TEXT / room / 5);
  }

  /** Returns the label, or nothing if the node has none or is passed over on a crowded line. */
  String label(Node node) {
    return position.applyAsInt(node) % labelEvery(node) == 0
        ? Words.shorten(style.nodeLabel.apply(node), LONGEST_LABEL)
        : "";
  }

  Font font(Node node) {
    double room = 0.78 * placement.step(track.applyAsInt(node)) * labelEvery(node);
    return style.font.deriveFont(
        (float) (Math.min(room, LARGEST_TEXT * extent) * style.font.getSize2D() / 12));
  }

  /**
   * Returns the distance from the node to its label; labels line up unless a node is very large.
   */
  double labelOffset(Node node) {
    return Math.max(radius(node), Math.min(largestRadius, 0.4 * unit)) + 0.25 * unit;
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
