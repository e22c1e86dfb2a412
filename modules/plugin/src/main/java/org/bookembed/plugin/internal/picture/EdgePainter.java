package org.bookembed.plugin.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.bookembed.plugin.internal.Branding;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.graph.Arrangement;
import org.gephi.graph.api.Edge;

/** Draws edges as arcs, straight lines or loops, with their arrows and labels. */
final class EdgePainter {
  private static final double THICKEST = 4;

  private final Figure figure;
  private final Style style;
  private final Scene scene;
  private final ToDoubleFunction<Edge> weight;
  private final DoubleSummaryStatistics weights;
  private final double baseWidth;
  private final double alpha;

  EdgePainter(
      Figure figure, Scene scene, Edge[] edges, ToDoubleFunction<Edge> weight, double zoom) {
    this.figure = figure;
    this.scene = scene;
    this.weight = weight;
    style = figure.style;
    weights = Arrays.stream(edges).mapToDouble(weight).filter(Double::isFinite).summaryStatistics();
    double crowding = Math.sqrt(Math.max(1, edges.length / 600.0));
    baseWidth =
        zoom
            * figure.unit
            * 0.085
            * Math.max(0, style.thickness)
            / Math.min(3, Math.sqrt(crowding));
    alpha = Math.max(0.4, 0.92 / Math.sqrt(crowding)) * Math.max(0, Math.min(1, style.opacity));
  }

  /**
   * Returns the ink of a page; page 0 is deletion and a negative one an edge added since the run.
   */
  private Ink ink(int page, Color own, double scale, String kind) {
    Color color =
        page == 0 ? new Color(0x999999) : style.pageColors && page > 0 ? Branding.color(page) : own;
    return new Ink(
        new Color(
            color.getRed(),
            color.getGreen(),
            color.getBlue(),
            (int) (255 * alpha * (page == 0 ? 0.5 : 1))),
        baseWidth * scale * (page == 0 ? 0.75 : 1),
        page == 0,
        kind + (page > 0 ? " page-" + page : page == 0 ? " deleted" : ""));
  }

  /** Draws an edge between two points. An arc bends up for side -1 and down for side 1. */
  void draw(Edge edge, int page, Point2D from, Point2D to, int side, double tipRadius) {
    double share =
        (weight.applyAsDouble(edge) - weights.getMin()) / (weights.getMax() - weights.getMin());
    Ink ink =
        ink(
            page,
            style.edgeColor.apply(edge),
            share > 0 ? 1 + (THICKEST - 1) * Math.sqrt(Math.min(1, share)) : 1,
            edge.isSelfLoop() ? "loop" : "edge");
    Point2D middle;
    if (edge.isSelfLoop()) {
      double radius = 0.6 * tipRadius + 0.14 * figure.unit;
      Point2D away = figure.outward(edge.getSource());
      scene.stroke(Figure.disc(Figure.moved(from, away, -0.6 * tipRadius - radius), radius), ink);
      middle = Figure.moved(from, away, -0.6 * tipRadius - 2 * radius);
    } else if (figure.is(Arrangement.ARCS)) {
      double half = (to.getX() - from.getX()) / 2;
      double height = Math.abs(half) * style.arcHeight;
      scene.stroke(
          new Arc2D.Double(
              from.getX() + half - Math.abs(half),
              from.getY() - height,
              2 * Math.abs(half),
              2 * height,
              half > 0 ? 180 : 0,
              half > 0 ? 180 * side : -180 * side,
              Arc2D.OPEN),
          ink);
      DoubleFunction<Point2D> along =
          t ->
              new Point2D.Double(
                  from.getX() + half * (1 + Math.cos(Math.PI * t)),
                  from.getY() + side * height * Math.sin(Math.PI * t));
      arrow(edge, ink, along, tipRadius);
      middle = along.apply(0.5);
    } else {
      scene.stroke(new Line2D.Double(from, to), ink);
      DoubleFunction<Point2D> along =
          t ->
              new Point2D.Double(
                  to.getX() + t * (from.getX() - to.getX()),
                  to.getY() + t * (from.getY() - to.getY()));
      arrow(edge, ink, along, tipRadius);
      middle = along.apply(0.5);
    }
    String label = Words.shorten(style.edgeLabel.apply(edge), 40);
    if (!label.isEmpty()) {
      Font font = style.font.deriveFont((float) (0.55 * figure.unit));
      scene.write(
          new Caption(
              label,
              font,
              style.textColor,
              new Point2D.Double(
                  middle.getX(), middle.getY() + side * (0.35 * figure.unit + ink.width / 2)),
              0,
              0.5));
    }
  }

  /** {@code along} runs from the target at 0 to the source at 1. */
  private void arrow(Edge edge, Ink ink, DoubleFunction<Point2D> along, double tipRadius) {
    if (!edge.isDirected() || style.arrowSize <= 0 || ink.dashed) {
      return;
    }
    double length = style.arrowSize * (2.2 * baseWidth + 2.2 * ink.width);
    Point2D tip = atDistance(along, tipRadius);
    Point2D base = atDistance(along, tipRadius + length);
    Point2D across = new Point2D.Double(base.getY() - tip.getY(), tip.getX() - base.getX());
    Path2D head =
        new Path2D.Double(
            new Line2D.Double(Figure.moved(base, across, 0.38), Figure.moved(base, across, -0.38)));
    head.lineTo(tip.getX(), tip.getY());
    head.closePath();
    scene.fill(head, ink.color, "arrow");
  }

  private static Point2D atDistance(DoubleFunction<Point2D> along, double distance) {
    Point2D target = along.apply(0);
    double near = 0;
    double far = 0.7;
    for (int i = 0; i < 18; i++) {
      double middle = (near + far) / 2;
      if (along.apply(middle).distance(target) < distance) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return along.apply(far);
  }
}
