package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;

/** Draws nodes, their labels and the faint lines that guide the eye along them. */
final class NodePainter {
  private final Figure figure;
  private final Scene scene;
  private final Style style;

  NodePainter(Figure figure, Scene scene) {
    this.figure = figure;
    this.scene = scene;
    style = figure.style;
  }

  /** A node of the spine appears again, smaller, on the far rim of the band. */
  static double radius(Figure figure, int node, Leaf leaf) {
    return leaf.onRim && figure.track(node) == 0
        ? Math.min(figure.radius(node), 0.15 * figure.unit)
        : figure.radius(node);
  }

  void guide(Shape shape) {
    scene.stroke(
        shape,
        new Ink(
            style.shade(0.16), Math.max(0.7 * figure.pixel, 0.04 * figure.unit), false, "guide"));
  }

  /** Draws the line or the circle that the spine's nodes lie on. */
  void spine(Point2D shift) {
    guide(
        figure.is(Arrangement.CIRCLE)
            ? Figure.disc(shift, figure.extent / 2)
            : new Line2D.Double(
                Figure.moved(figure.place(0, 1), shift, 1),
                Figure.moved(figure.place(0, figure.book.spine.lineLength[0]), shift, 1)));
  }

  void dot(int node, Leaf leaf) {
    int rgba = figure.book.nodes.get(node).rgba;
    scene.about(Subject.node(node));
    scene.fill(
        Figure.disc(leaf.at.apply(node), radius(figure, node, leaf)),
        (rgba & 0xffffff) == 0 ? style.shade(0.8) : new Color(rgba),
        "node");
    scene.about(Subject.NONE);
  }

  /** Draws the node's label, if it has one in this picture. */
  void label(int node, Leaf leaf) {
    scene.about(Subject.node(node));
    scene.write(caption(node, leaf, figure.lettering.label(node), figure.lettering.font(node)));
    scene.about(Subject.NONE);
  }

  Caption caption(int node, Leaf leaf, String text, Font font) {
    Book.Vertex vertex = figure.book.nodes.get(node);
    Point2D outward = figure.outward(vertex.track, vertex.position);
    Point2D start = Figure.moved(leaf.at.apply(node), outward, figure.labelOffset(vertex.track));
    return figure.lettering.isUpright(node)
        ? new Caption(
            text,
            font,
            style.textColor,
            Figure.moved(start, outward, 0.6 * font.getSize2D()),
            0,
            0.5)
        : Caption.ray(text, font, style.textColor, start, outward);
  }

  /** Leads the eye from a label across the band. */
  void leader(int node) {
    int position = figure.book.nodes.get(node).position;
    double from = figure.labelOffset(0) + figure.lettering.length(node) + 0.2 * figure.unit;
    double to = figure.axisText > 0 ? figure.labelReach : figure.band;
    if (!figure.lettering.label(node).isEmpty() && !figure.lettering.upright && from < to) {
      guide(new Line2D.Double(figure.beside(position, from), figure.beside(position, to)));
    }
  }
}
