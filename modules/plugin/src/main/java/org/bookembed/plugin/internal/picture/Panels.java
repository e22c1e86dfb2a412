package org.bookembed.plugin.internal.picture;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.bookembed.plugin.internal.graph.Arrangement;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;

/** Draws a grid with one small picture per page. */
final class Panels {
  private static final int MOST_LABELLED_NODES = 40;

  private final Figure figure;
  private final Scene scene;
  private final Pages pages;
  private final EdgePainter edges;
  private final NodePainter nodes;
  private final Node[] spine;
  private final boolean labelled;

  Panels(Figure figure, Scene scene, Pages pages, EdgePainter edges) {
    this.figure = figure;
    this.scene = scene;
    this.pages = pages;
    this.edges = edges;
    nodes = new NodePainter(figure, scene);
    spine =
        Arrays.stream(figure.nodes)
            .filter(node -> figure.track.applyAsInt(node) == 0)
            .toArray(Node[]::new);
    labelled = figure.nodes.length <= MOST_LABELLED_NODES;
  }

  void draw() {
    List<Integer> shown = pages.numbers();
    Rectangle2D cell = cell();
    int columns =
        (int)
            Math.max(
                1,
                Math.min(
                    shown.size(),
                    Math.round(
                        Math.sqrt(2.0 * shown.size() * cell.getHeight() / cell.getWidth()))));
    Font font =
        figure.style.font.deriveFont(
            (float) Math.min(cell.getWidth() / 24, cell.getWidth() * columns / 60));
    double em = font.getSize2D();
    for (int i = 0; i < shown.size(); i++) {
      Point2D shift =
          new Point2D.Double(
              i % columns * (cell.getWidth() + 2 * em),
              Math.floorDiv(i, columns) * (cell.getHeight() + 4 * em));
      drawPanel(shown.get(i), node -> Figure.moved(at(node), shift, 1));
      scene.write(
          new Caption(
              pages.describe(shown.get(i), true),
              font,
              figure.style.textColor,
              Figure.moved(
                  new Point2D.Double(cell.getCenterX(), cell.getMaxY() + 1.2 * em), shift, 1),
              0,
              0.5));
    }
  }

  /** In its own panel every track lies where the first one does. */
  private Point2D at(Node node) {
    int track = figure.track.applyAsInt(node);
    double across = figure.placement.across(Math.min(track, 1)) - figure.placement.across(track);
    return figure.is(Arrangement.COLUMNS)
        ? new Point2D.Double(node.x() + across, -node.y())
        : new Point2D.Double(node.x(), -node.y() - across);
  }

  private Point2D outward(Node node) {
    int track = figure.track.applyAsInt(node);
    return Figure.moved(
        new Point2D.Double(), figure.outward(node), track > 0 && track % 2 == 0 ? -1 : 1);
  }

  /** Returns a box that any one panel fits in. */
  private Rectangle2D cell() {
    Scene probe = new Scene();
    NodePainter painter = new NodePainter(figure, probe);
    for (Node node : figure.nodes) {
      painter.dot(node, at(node), figure.radius(node));
      if (labelled) {
        painter.label(node, at(node), outward(node));
      }
    }
    Rectangle2D box = probe.bounds();
    if (figure.is(Arrangement.ARCS)) {
      double widest =
          pages.numbers().stream()
              .flatMap(q -> pages.edges(q).stream())
              .mapToDouble(e -> Math.abs(e.getSource().x() - e.getTarget().x()))
              .max()
              .orElse(0);
      box.add(box.getX(), box.getY() - widest / 2 * figure.style.arcHeight);
    }
    return box;
  }

  private void drawPanel(int page, Function<Node, Point2D> at) {
    if (figure.is(Arrangement.CIRCLE)) {
      nodes.guide(
          Figure.disc(
              Figure.moved(at.apply(spine[0]), figure.outward(spine[0]), -figure.extent / 2),
              figure.extent / 2));
    } else {
      nodes.guide(spine, at);
    }
    Set<Node> touched = new LinkedHashSet<>(labelled ? List.of(spine) : List.of());
    for (Edge edge : pages.edges(page)) {
      edges.draw(
          edge,
          page,
          at.apply(edge.getSource()),
          at.apply(edge.getTarget()),
          -1,
          figure.radius(edge.getTarget()));
      touched.add(edge.getSource());
      touched.add(edge.getTarget());
    }
    for (Node node : touched) {
      nodes.dot(node, at.apply(node), figure.radius(node));
      if (labelled) {
        nodes.label(node, at.apply(node), outward(node));
      }
    }
  }
}
