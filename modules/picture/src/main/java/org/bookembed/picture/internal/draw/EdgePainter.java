package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;

/** Draws edges in their inks, with their arrows and labels. */
final class EdgePainter {
  private static final double THICKEST = 3;

  /** A curve that many edges share is at most this many lines wide. */
  private static final double WIDEST_SHARED = 6;

  /** Arrowheads and counts on more edges than this, for each screenful, only blot the picture. */
  private static final int MOST_ARROWS = 2500;

  final Routes routes;

  /** The weights without their signs. */
  final DoubleSummaryStatistics magnitudes;

  private final Figure figure;
  private final Book book;
  private final Pages pages;
  private final Style style;
  private final double baseWidth;
  private final double alpha;
  private final boolean sparse;
  private final boolean labelled;

  EdgePainter(Figure figure, Pages pages) {
    this.figure = figure;
    this.pages = pages;
    book = figure.book;
    style = figure.style;
    magnitudes =
        book.edges.stream()
            .mapToDouble(edge -> Math.abs(edge.weight))
            .filter(Double::isFinite)
            .summaryStatistics();
    double density =
        pages.edgeCount()
            / (style.panels ? Math.max(1.0, pages.numbers.size()) : 1)
            / Math.max(1, style.pixels / 1200);
    double crowding = Math.pow(Math.max(1, density / 600), 0.25);
    baseWidth = figure.unit * 0.088 * Math.max(0, style.thickness) / Math.min(2.2, crowding);
    alpha = Math.max(0.45, 0.92 / crowding) * style.opacity;
    sparse = density <= MOST_ARROWS;
    labelled =
        style.edgeLabels
            || (style.nodeLabels && book.spine.isSentence)
            || (style.legend && book.dress.labelsEdges);
    routes =
        new Routes(
            figure,
            pages,
            edge -> width(book.edges.get(edge).weight),
            edge -> EdgeLabels.box(figure, label(edge)));
  }

  /** The width follows the magnitude. */
  double width(double weight) {
    double share =
        (Math.abs(weight) - magnitudes.getMin()) / (magnitudes.getMax() - magnitudes.getMin());
    return baseWidth
        * (style.weighted && share > 0 ? 1 + (THICKEST - 1) * Math.sqrt(Math.min(1, share)) : 1);
  }

  /** Returns whether widths differ. */
  boolean isWeighted() {
    return style.weighted && magnitudes.getMin() < magnitudes.getMax();
  }

  /** Returns whether some curve bears a count. */
  boolean showsCounts() {
    return sparse && routes.hasShared() && style.legend;
  }

  private Ink ink(int edge, boolean lit) {
    Book.Link link = book.edges.get(edge);
    int page = link.page;
    int[] sharing = routes.sharing(edge);
    double width = width(link.weight);
    if (sharing.length > 1) {
      // Each is narrower than the one under it, so every colour keeps a stripe.
      width =
          Math.min(
                  WIDEST_SHARED * baseWidth,
                  width(magnitudes.getMin()) * (1 + Math.sqrt(sharing.length - 1.0))
                      + width(
                          Arrays.stream(sharing)
                              .mapToDouble(e -> Math.abs(book.edges.get(e).weight))
                              .max()
                              .orElse(0))
                      - baseWidth)
              * (sharing.length - routes.lane(edge))
              / sharing.length;
    }
    String role =
        "edge"
            + (page > 0 ? " page-" + page : page == Book.DELETED ? " deleted" : "")
            + (link.source == link.target ? " loop" : "");
    Ink.Dash dash =
        page == Book.DELETED
            ? Ink.Dash.DELETED
            : link.weight < 0 ? Ink.Dash.NEGATIVE : Ink.Dash.SOLID;
    if (lit) {
      return new Ink(
          page > 0 ? pages.colorOf(edge) : style.textColor,
          Math.max(width, 1.8 * figure.pixel),
          dash,
          role);
    }
    if (page == Book.DELETED) {
      return new Ink(
          Style.translucent(pages.color(page), alpha * (pages.numbers.isEmpty() ? 0.9 : 0.5)),
          0.7 * width,
          dash,
          role);
    }
    return pages.recedes(page)
        ? new Ink(Style.translucent(pages.recededColor(), 0.7 * alpha), 0.6 * width, dash, role)
        : new Ink(Style.translucent(pages.colorOf(edge), alpha), width, dash, role);
  }

  /** Draws edges on their leaves, and then their labels. */
  void draw(Scene scene, int[] edges, IntFunction<Leaf> leafOf, boolean lit) {
    EdgeLabels labels = new EdgeLabels(figure);
    int[] order =
        routes.hasShared()
            ? Arrays.stream(
                    Indices.sorted(
                        edges.length,
                        i -> routes.sharing(edges[i]).length > 1 ? routes.lane(edges[i]) : 0))
                .map(i -> edges[i])
                .toArray()
            : edges;
    for (int edge : order) {
      Leaf leaf = leafOf.apply(edge);
      Shape curve = routes.curve(edge, leaf);
      draw(scene, edge, curve, leaf, lit);
      int[] sharing = routes.sharing(edge);
      if ((labelled || showsCounts()) && sharing[0] == edge) {
        labels.add(
            edge,
            curve,
            sharing.length == 1 ? label(edge) : showsCounts() ? sharedLabel(sharing) : "");
      }
    }
    labels.draw(scene);
  }

  private String label(int edge) {
    return labelled ? book.shorten(book.edges.get(edge).label, 40) : "";
  }

  private String sharedLabel(int[] sharing) {
    return (Arrays.stream(sharing).mapToObj(this::label).distinct().count() == 1
                ? label(sharing[0]) + " "
                : "")
            .stripLeading()
        + "×"
        + Words.number(sharing.length);
  }

  private void draw(Scene scene, int edge, Shape curve, Leaf leaf, boolean lit) {
    Book.Link link = book.edges.get(edge);
    Ink ink = ink(edge, lit);
    scene.about(Subject.edge(edge));
    scene.stroke(curve, ink);
    if (link.directed
        && sparse
        && book.dress.arrows
        && style.arrowSize > 0
        && link.page != Book.DELETED
        && (lit || !pages.recedes(link.page))) {
      int[] sharing = routes.sharing(edge);
      double width = sharing.length == 1 ? ink.width : 0.7 * ink(sharing[0], lit).width;
      double tipRadius = NodePainter.radius(figure, link.target, leaf);
      boolean first =
          sharing.length == 1
              || routes.lane(edge) == 0
              || book.edges.get(sharing[routes.lane(edge) - 1]).source != link.source;
      if (first
          && leaf.at.apply(link.source).distance(leaf.at.apply(link.target))
              > 3 * width + 2 * tipRadius) {
        arrow(scene, curve, ink.color, width, tipRadius);
      }
    }
    scene.about(Subject.NONE);
  }

  private void arrow(Scene scene, Shape curve, Color color, double width, double tipRadius) {
    double length = style.arrowSize * (2.2 * baseWidth + 2.2 * width);
    Point2D tip = Curves.beforeEnd(curve, tipRadius);
    Point2D base = Curves.beforeEnd(curve, tipRadius + length);
    Point2D across = new Point2D.Double(base.getY() - tip.getY(), tip.getX() - base.getX());
    Path2D head =
        new Path2D.Double(
            new Line2D.Double(Figure.moved(base, across, 0.38), Figure.moved(base, across, -0.38)));
    head.lineTo(tip.getX(), tip.getY());
    head.closePath();
    scene.fill(head, color, "arrow");
  }
}
