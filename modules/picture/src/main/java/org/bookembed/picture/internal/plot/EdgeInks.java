package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * The width, colour and opacity of edges, from how many there are, their weights and the highlight.
 */
final class EdgeInks {
  private static final double THICKEST = 3;

  /** Arrowheads and counts on more edges than this, for each screenful, only blot the picture. */
  private static final int MOST_ARROWS = 2500;

  /** The width of the lightest edge. */
  final double baseWidth;

  final boolean sparse;

  private final Book book;
  private final Theme theme;
  private final Emphasis emphasis;

  /** The weights without their signs. */
  private final DoubleSummaryStatistics magnitudes;

  private final double alpha;

  /** How many times thinner and fainter highlighted edges are, for there being many of them. */
  private final double highlightCrowding;

  /** Takes the number of edges that are drawn along a spine of some extent. */
  EdgeInks(Book book, Theme theme, Emphasis emphasis, double count, double extent, double unit) {
    this.book = book;
    this.theme = theme;
    this.emphasis = emphasis;
    magnitudes =
        book.whole().edges.stream()
            .mapToDouble(edge -> Math.abs(edge.weight))
            .filter(Double::isFinite)
            .summaryStatistics();
    double screens = Math.max(theme.isPrint ? 0 : 1, extent / theme.pixel / 1200);
    double density = count / screens;
    highlightCrowding =
        Math.min(2.5, Math.pow(Math.max(1, emphasis.edges.cardinality() / screens / 60), 0.33));
    double crowding = Math.pow(Math.max(1, density / (theme.isPrint ? 300 : 600)), 0.25);
    baseWidth =
        (theme.isPrint ? 0.07 : 0.088)
            * unit
            * Math.max(0, theme.medium.thickness)
            / Math.min(2.2, crowding);
    alpha =
        book.spec.number(FigureOption.OPACITY, Math.max(0.45, 0.92 / crowding))
            * theme.medium.opacity;
    sparse = density <= MOST_ARROWS && !theme.isBare();
  }

  /** The width follows the magnitude. */
  double width(double weight) {
    double share =
        (Math.abs(weight) - magnitudes.getMin()) / (magnitudes.getMax() - magnitudes.getMin());
    return baseWidth
        * (!theme.isBare() && share > 0 ? 1 + (THICKEST - 1) * Math.sqrt(Math.min(1, share)) : 1);
  }

  /** A colour that was given with an opacity keeps it, unless the figure sets one for all. */
  private Color painted(Color color) {
    return Swatch.translucent(
        theme.medium.visible(color),
        color.getAlpha() == 255 || book.spec.has(FigureOption.OPACITY)
            ? alpha * color.getAlpha() / 255
            : color.getAlpha() / 255.0);
  }

  boolean isPale(int edge) {
    return emphasis.isOn && !emphasis.edges.get(edge);
  }

  /**
   * Returns the ink of an edge. A faint one is deleted or on a page without a colour; a lit one is
   * under the pointer.
   */
  Ink ink(int edge, Swatch swatch, double width, boolean faint, boolean lit) {
    Book.Link link = book.edges.get(edge);
    boolean deleted = book.pageNames.isDeleted(link.page);
    String role =
        "edge"
            + (deleted ? " deleted" : link.page > 0 ? " page-" + link.page : "")
            + (link.isLoop() ? " loop" : link.stub != 0 ? " stub" : "");
    Ink.Dash dash =
        deleted
            ? Ink.Dash.DELETED
            : link.weight < 0 ? Ink.Dash.NEGATIVE : Ink.Dash.of(swatch.variant);
    if (lit || emphasis.edges.get(edge)) {
      Color color =
          Swatch.hasHue(swatch.color)
                  || (book.aesthetics.colorsEdges() && !deleted && !swatch.equals(Swatch.NO_VALUE))
              ? Swatch.mix(
                  theme.medium.visible(swatch.color), theme.medium.textColor, lit ? 0 : 0.12)
              : theme.medium.textColor;
      return new Ink(
          lit ? color : Swatch.translucent(color, Math.max(0.6, 1 / highlightCrowding)),
          Math.max(1.15 * width, (lit ? 1.8 : 1.3 / highlightCrowding) * theme.pixel),
          dash,
          lit ? role : role + " highlight");
    }
    if (emphasis.isOn) {
      return new Ink(Swatch.translucent(theme.pale(swatch.color), alpha), 0.8 * width, dash, role);
    }
    return faint
        ? new Ink(Swatch.translucent(swatch.color, 0.7 * alpha), 0.65 * width, dash, role)
        : new Ink(painted(swatch.color), width, dash, role);
  }

  /**
   * Returns edges in the order of drawing: dark ones over pale ones, and the highlighted on top.
   */
  int[] backToFront(int[] edges) {
    if (!emphasis.isOn && !book.aesthetics.colorsEdges()) {
      return edges;
    }
    double paper = Swatch.brightness(theme.medium.paper);
    return Arrays.stream(
            Indices.sorted(
                edges.length,
                i ->
                    (emphasis.edges.get(edges[i]) ? 1000 : 0)
                        + (book.aesthetics.colorsEdges() && book.edges.get(edges[i]).page > 0
                            ? (int)
                                (255
                                    * Math.abs(
                                        paper
                                            - Swatch.brightness(
                                                book.aesthetics.edgeSwatch[edges[i]].color)))
                            : 0)))
        .map(i -> edges[i])
        .toArray();
  }

  /** Returns a key with its lines as opaque as the edges are. */
  Key matched(Key key) {
    return key.kind != Key.Kind.LINES
        ? key
        : new Key(
            key.title,
            key.kind,
            key.entries.stream()
                .map(
                    entry ->
                        new Key.Entry(
                            entry.text,
                            entry.counts,
                            new Swatch(
                                emphasis.isOn ? entry.swatch.color : painted(entry.swatch.color),
                                entry.swatch.variant),
                            entry.size))
                .collect(Collectors.toList()));
  }

  Key weightKey() {
    boolean signed = book.edges.stream().anyMatch(edge -> edge.weight < 0);
    List<Key.Entry> entries = new ArrayList<>();
    if (magnitudes.getMin() < magnitudes.getMax()) {
      DoubleStream.of(magnitudes.getMin(), magnitudes.getMax())
          .forEach(
              weight ->
                  entries.add(
                      new Key.Entry(
                          (signed && weight > 0 ? "±" : "") + Words.amount(weight),
                          "",
                          new Swatch(theme.shade(0.6), 0),
                          width(weight))));
    }
    if (signed) {
      entries.add(new Key.Entry("negative", new Swatch(theme.shade(0.6), Key.NEGATIVE)));
    }
    return new Key("Weight", Key.Kind.LINES, theme.medium.showEdges ? entries : List.of());
  }

  /** Returns whether an edge has an arrowhead. */
  boolean hasArrow(int edge) {
    return wantsArrow(edge) && (sparse || emphasis.edges.get(edge));
  }

  /** Returns whether it would have one among few edges. */
  boolean wantsArrow(int edge) {
    Book.Link link = book.edges.get(edge);
    return link.directed
        && !theme.isBare()
        && !book.spec.has(FigureOption.NO_ARROWS)
        && theme.medium.arrowSize > 0
        && !book.pageNames.isDeleted(link.page);
  }

  /** Draws an arrowhead that ends a distance before the end of a curve. */
  void arrow(Scene scene, Shape curve, Color color, double width, double distance) {
    double length = theme.medium.arrowSize * (2.2 * baseWidth + 2.2 * width);
    Point2D tip = Curves.beforeEnd(curve, distance);
    Point2D base = Curves.beforeEnd(curve, distance + length);
    Point2D across = new Point2D.Double(base.getY() - tip.getY(), tip.getX() - base.getX());
    scene.fill(
        Curves.polygon(
            List.of(tip, Curves.moved(base, across, 0.38), Curves.moved(base, across, -0.38))),
        color,
        "arrow");
  }
}
