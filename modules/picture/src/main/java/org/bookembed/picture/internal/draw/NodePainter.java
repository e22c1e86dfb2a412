package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import org.bookembed.picture.internal.Branding;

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
        ? Math.min(
            figure.book.dress.sizesNodes ? 0.3 * figure.placement.step(0) : figure.radius(node),
            0.15 * figure.unit)
        : figure.radius(node);
  }

  void guide(Shape shape) {
    scene.stroke(
        shape,
        new Ink(style.shade(0.16), Math.max(0.7 * figure.pixel, 0.04 * figure.unit), "guide"));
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
        (rgba & 0xffffff) == 0 && !figure.book.dress.colorsNodes
            ? style.shade(0.8)
            : new Color(rgba),
        "node");
    scene.about(Subject.NONE);
  }

  /** Draws the node's label if it is wanted, or else the tick for its base. */
  void label(int node, Leaf leaf, boolean wanted) {
    Book.Vertex vertex = figure.book.nodes.get(node);
    if (wanted) {
      label(node, leaf, figure.lettering.font(node));
    } else if (figure.lettering.tickLength > 0 && vertex.track == 0) {
      Point2D start =
          Figure.moved(leaf.at.apply(node), figure.outward(node), figure.labelOffset(0));
      scene.about(Subject.node(node));
      scene.stroke(
          new Line2D.Double(
              start, Figure.moved(start, figure.outward(node), figure.lettering.tickLength)),
          new Ink(baseColor(Lettering.base(vertex), style), figure.placement.step(0), "base"));
      scene.about(Subject.NONE);
    }
  }

  /** Green, blue, yellow and red, as sequence viewers have them, in the shades of our palette. */
  static Color baseColor(int base, Style style) {
    return base < 0 ? style.shade(0.25) : Branding.color(new int[] {3, 1, 5, 2, 2}[base]);
  }

  void label(int node, Leaf leaf, Font font) {
    Book book = figure.book;
    Book.Vertex vertex = book.nodes.get(node);
    Point2D outward = figure.outward(node);
    Point2D start = Figure.moved(leaf.at.apply(node), outward, figure.labelOffset(vertex.track));
    double size = font.getSize2D();
    boolean upright = figure.lettering.isUpright(node);
    Caption first =
        upright
            ? new Caption(
                Lettering.label(book, vertex),
                font,
                style.textColor,
                Figure.moved(start, outward, 0.6 * size),
                0,
                0.5)
            : Caption.ray(Lettering.label(book, vertex), font, style.textColor, start, outward);
    Point2D down = new Point2D.Double(-Math.sin(first.angle), Math.cos(first.angle));
    double apart = Lettering.LINE_HEIGHT * size * (1 + Lettering.SECOND_LINE) / 2;
    Point2D anchor =
        Figure.moved(first.anchor, down, upright || vertex.text.isEmpty() ? 0 : -0.42 * apart);
    scene.about(Subject.node(node));
    scene.write(new Caption(first.text, font, first.color, anchor, first.angle, first.align));
    if (!vertex.text.isEmpty()) {
      scene.write(
          new Caption(
              Lettering.text(book, vertex),
              font.deriveFont((float) (Lettering.SECOND_LINE * size)),
              style.shade(0.65),
              Figure.moved(anchor, down, apart),
              first.angle,
              first.align));
    }
    scene.about(Subject.NONE);
  }

  /**
   * Leads the eye from a label across the band or, on an axis to scale, to where its value truly
   * lies.
   */
  void leader(int node) {
    double slot = figure.slot(node);
    double from = figure.labelOffset(0) + figure.lettering.length(node) + 0.2 * figure.unit;
    double to = figure.axisText > 0 ? figure.labelReach : figure.band;
    if (figure.lettering.isShown(node) && !figure.lettering.upright && from < to) {
      guide(new Line2D.Double(figure.beside(slot, from), figure.beside(slot, to)));
    }
    double value =
        figure
            .book
            .spine
            .scale
            .map(scale -> scale.number[figure.book.nodes.get(node).position - 1])
            .orElse(Double.NaN);
    figure
        .placement
        .ruler
        .filter(
            any -> figure.axisText > 0 && figure.lettering.isShown(node) && Double.isFinite(value))
        .ifPresent(
            ruler ->
                scene.stroke(
                    new Line2D.Double(
                        figure.beside(slot, figure.labelReach + 0.1 * figure.axisText),
                        figure.beside(ruler.slotOf(value), figure.rail)),
                    new Ink(style.shade(0.4), 0.05 * figure.axisText, "guide")));
  }
}
