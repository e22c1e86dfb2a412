package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import org.bookembed.data.internal.Words;

/** Draws edges as arcs, chords, straight lines or loops, with their arrows and labels. */
final class EdgePainter {
  private static final double THICKEST = 3;

  /** Arrowheads on more edges than this, for each screenful, only blot the nodes. */
  private static final int MOST_ARROWS = 2500;

  private final Figure figure;
  private final Pages pages;
  private final Style style;
  private final DoubleSummaryStatistics weights;
  private final double baseWidth;
  private final double alpha;
  private final boolean arrows;

  EdgePainter(Figure figure, Pages pages) {
    this.figure = figure;
    this.pages = pages;
    style = figure.style;
    weights =
        figure.book.edges.stream()
            .mapToDouble(edge -> edge.weight)
            .filter(Double::isFinite)
            .summaryStatistics();
    double density =
        pages.edgeCount()
            / (style.panels ? Math.max(1.0, pages.numbers.size()) : 1)
            / Math.max(1, style.pixels / 1200);
    double crowding = Math.pow(Math.max(1, density / 600), 0.25);
    baseWidth = figure.unit * 0.088 * Math.max(0, style.thickness) / Math.min(2.2, crowding);
    alpha = Math.max(0.45, 0.92 / crowding) * style.opacity;
    arrows = style.arrowSize > 0 && density <= MOST_ARROWS;
  }

  private Ink ink(int edge, boolean lit) {
    Book.Link link = figure.book.edges.get(edge);
    int page = link.page;
    double share = (link.weight - weights.getMin()) / (weights.getMax() - weights.getMin());
    double width =
        baseWidth
            * (style.weighted && share > 0
                ? 1 + (THICKEST - 1) * Math.sqrt(Math.min(1, share))
                : 1);
    String role =
        (link.source == link.target ? "loop" : "edge")
            + (page > 0 ? " page-" + page : page == Book.DELETED ? " deleted" : "");
    if (lit) {
      return new Ink(
          page > 0 ? pages.color(page) : style.textColor,
          Math.max(width, 1.8 * figure.pixel),
          page == Book.DELETED,
          role);
    }
    IntFunction<Color> own = style.edgeColor;
    if (page == Book.DELETED) {
      return new Ink(
          Style.translucent(pages.color(page), alpha * (pages.numbers.isEmpty() ? 0.9 : 0.5)),
          0.7 * width,
          true,
          role);
    }
    if (own == null && pages.recedes(page)) {
      return new Ink(
          Style.translucent(pages.recededColor(), 0.7 * alpha), 0.6 * width, false, role);
    }
    return new Ink(
        Style.translucent(own == null ? pages.color(page) : own.apply(edge), alpha),
        width,
        false,
        role);
  }

  void draw(Scene scene, int edge, Leaf leaf, boolean lit) {
    Book.Link link = figure.book.edges.get(edge);
    Ink ink = ink(edge, lit);
    Shape curve = curve(link, leaf);
    double tipRadius = NodePainter.radius(figure, link.target, leaf);
    scene.about(Subject.edge(edge));
    scene.stroke(curve, ink);
    if (link.directed
        && arrows
        && !ink.dashed
        && (lit || !pages.recedes(link.page))
        && leaf.at.apply(link.source).distance(leaf.at.apply(link.target))
            > 3 * ink.width + 2 * tipRadius) {
      arrow(scene, curve, ink, tipRadius);
    }
    scene.about(Subject.NONE);
  }

  /** Writes the label on the middle of its edge. It hides the lines behind it, so it comes last. */
  void label(Scene scene, int edge, Leaf leaf) {
    Book.Link link = figure.book.edges.get(edge);
    if (link.label.isEmpty()
        || !(style.edgeLabels || (figure.book.spine.isSentence && style.nodeLabels))) {
      return;
    }
    String text = Words.shorten(link.label, 40);
    double size = WordSpacing.RELATION_SIZE * figure.unit / 1.1;
    Font font = style.font.deriveFont((float) size);
    Shape curve = curve(link, leaf);
    Rectangle2D box = curve.getBounds2D();
    Point2D middle =
        link.source == link.target
            ? new Point2D.Double(box.getCenterX(), box.getMinY() - 0.62 * size)
            : Curves.along(curve, 0.5);
    double width = Caption.width(text, font) + 0.4 * size;
    scene.about(Subject.edge(edge));
    scene.fill(
        new Rectangle2D.Double(
            middle.getX() - width / 2, middle.getY() - 0.5 * size, width, 1.1 * size),
        style.paper,
        "plate");
    scene.write(new Caption(text, font, style.shade(0.85), middle, 0, 0.5));
    scene.about(Subject.NONE);
  }

  private Shape curve(Book.Link link, Leaf leaf) {
    Point2D from = leaf.at.apply(link.source);
    Point2D to = leaf.at.apply(link.target);
    if (link.source == link.target) {
      double inside = 0.6 * NodePainter.radius(figure, link.target, leaf);
      double radius = inside + 0.14 * figure.unit;
      Book.Vertex node = figure.book.nodes.get(link.source);
      Point2D away = figure.outward(node.track, node.position);
      return Figure.disc(
          Figure.moved(from, away, (leaf.onRim ? 1 : -1) * (inside + radius)), radius);
    }
    return figure.is(Arrangement.ARCS)
        ? Curves.arch(from, to, leaf.side, style.arcHeight)
        : figure.is(Arrangement.CIRCLE)
            ? Curves.chord(from, to, leaf.shift)
            : new Line2D.Double(from, to);
  }

  private void arrow(Scene scene, Shape curve, Ink ink, double tipRadius) {
    double length = style.arrowSize * (2.2 * baseWidth + 2.2 * ink.width);
    Point2D tip = Curves.beforeEnd(curve, tipRadius);
    Point2D base = Curves.beforeEnd(curve, tipRadius + length);
    Point2D across = new Point2D.Double(base.getY() - tip.getY(), tip.getX() - base.getX());
    Path2D head =
        new Path2D.Double(
            new Line2D.Double(Figure.moved(base, across, 0.38), Figure.moved(base, across, -0.38)));
    head.lineTo(tip.getX(), tip.getY());
    head.closePath();
    scene.fill(head, ink.color, "arrow");
  }
}
