package org.bookembed.plugin.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.gephi.graph.api.Node;

/** Draws nodes, their labels and the faint lines that guide the eye along them. */
final class NodePainter {
  private static final Color GUIDE = new Color(128, 128, 128, 70);
  private static final Color PLAIN_NODE = new Color(0x3b4650);

  private final Figure figure;
  private final Scene scene;

  NodePainter(Figure figure, Scene scene) {
    this.figure = figure;
    this.scene = scene;
  }

  void guide(Shape shape) {
    scene.stroke(shape, new Ink(GUIDE, 0.045 * figure.unit, false, "guide"));
  }

  /** Draws the line through some nodes of one row. */
  void guide(Node[] line, Function<Node, Point2D> at) {
    Comparator<Node> along = Comparator.<Node>comparingDouble(Node::x).thenComparingDouble(Node::y);
    if (line.length > 1) {
      guide(
          new Line2D.Double(
              at.apply(Collections.min(List.of(line), along)),
              at.apply(Collections.max(List.of(line), along))));
    }
  }

  void dot(Node node, Point2D at, double radius) {
    scene.fill(
        Figure.disc(at, radius),
        (node.getRGBA() & 0xffffff) == 0 ? PLAIN_NODE : new Color(node.getRGBA()),
        "node");
  }

  /** Returns how far from the node the label reaches. */
  double label(Node node, Point2D at, Point2D outward) {
    String label = figure.label(node);
    Font font = figure.font(node);
    scene.write(
        Caption.ray(
            label,
            font,
            figure.style.textColor,
            Figure.moved(at, outward, figure.labelOffset(node)),
            outward));
    return figure.labelOffset(node) + (label.isEmpty() ? 0 : Caption.width(label, font));
  }
}
