package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Trace;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Style;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/** Draws the edges of a layered picture as lines or ribbons, with their arrowheads and labels. */
final class LayerEdgePainter {
  private static final double RIBBON_OPACITY = 0.42;

  final EdgeInks inks;
  private final LayerGeometry geometry;
  private final LayerContent content;
  private final LayerPaths paths;
  private final Book book;
  private final Theme theme;

  LayerEdgePainter(LayerGeometry geometry, double extent) {
    this.geometry = geometry;
    content = geometry.content;
    book = content.book;
    theme = content.theme;
    paths = new LayerPaths(geometry);
    inks =
        new EdgeInks(
            book,
            theme,
            content.emphasis,
            book.edges.size(),
            theme.isPrint ? Math.max(extent, 1200 * theme.pixel * book.edges.size() / 600) : extent,
            Math.max(
                    geometry.em,
                    theme.isPrint ? 0 : theme.isBare() ? 9 * theme.pixel : 6 * theme.pixel)
                * (theme.isPrint ? 1.1 : 0.9));
  }

  private Swatch swatch(int edge) {
    Aesthetics aesthetics = book.aesthetics;
    Optional<Color> own = content.looks.ofEdge.apply(edge).color;
    return aesthetics.colorsEdges()
        ? aesthetics.edgeSwatch[edge]
        : book.edges.get(edge).page < 1
            ? Swatch.NO_VALUE
            : own.isPresent()
                ? aesthetics.pagePalette.given(own.get())
                : content.boxes || aesthetics.nodesHaveHues || aesthetics.pagePalette.isGrey()
                    ? new Swatch(theme.shade(content.boxes ? 0.8 : 0.55), 0)
                    : aesthetics.pagePalette.get(0, true);
  }

  /** Returns a line as a style of DOT wants it. */
  static Ink styled(Ink ink, Style style) {
    return new Ink(
        ink.color,
        ink.width * style.thickness,
        style.line == Style.Line.DASHED
            ? Ink.Dash.LONG
            : style.line == Style.Line.DOTTED ? Ink.Dash.DOTTED : ink.dash,
        ink.role);
  }

  /** Returns how many labels had no room. */
  int draw(Scene scene, int[] edges, boolean lit) {
    EdgeLabels labels = new EdgeLabels(theme, geometry.em * 1.1 / EdgeLabels.SIZE);
    for (int e : inks.backToFront(Arrays.stream(edges).filter(content::isVisible).toArray())) {
      Book.Link link = book.edges.get(e);
      Trace line = paths.line(e);
      boolean pale = inks.isPale(e) && !lit;
      scene.on(MarkGroup.EDGES, Subject.edge(e));
      if (content.ribbons && geometry.flows.isRibbon(e)) {
        ribbon(scene, e, lit);
      } else {
        line(scene, e, line, lit);
      }
      Label label = geometry.measure.edgeLabels[e];
      if (!label.isEmpty()) {
        Color color =
            pale
                ? theme.shade(0.45)
                : content
                    .looks
                    .ofEdge
                    .apply(e)
                    .textColor
                    .map(theme.medium::visible)
                    .orElse(theme.shade(0.85));
        scene
            .on(MarkGroup.EDGE_LABELS, Subject.edge(e))
            .write(
                label.set(
                    theme.font(geometry.em),
                    paths.labelAt(e),
                    content.down ? 0 : 0.5,
                    color,
                    color));
      } else if (!content.reservesLabels) {
        labels.add(e, line, pale || !content.hasLabel(e) ? "" : book.shorten(link.label, 40));
      }
    }
    return labels.draw(scene);
  }

  private void line(Scene scene, int edge, Trace line, boolean lit) {
    Style style = content.looks.ofEdge.apply(edge);
    Ink ink =
        styled(
            inks.ink(edge, swatch(edge), inks.width(book.edges.get(edge).weight), false, lit),
            style);
    boolean headed =
        style.head != Style.Head.NONE
            && (inks.hasArrow(edge) || (content.boxes && inks.wantsArrow(edge)));
    double length =
        theme.medium.arrowSize
            * Math.max(
                2.5 * ink.width,
                geometry.em
                    * LayerMeasure.ARROW
                    * Math.min(1, geometry.measure.terms.gaps)
                    * (content.boxes ? 0.9 : 0.7));
    Point2D tip = line.along(1);
    Point2D base =
        geometry.rows.courses[edge].length == 0
            ? line.beforeEnd(length)
            : Curves.moved(
                tip, geometry.point(content.isBackward(edge) ? 1 : -1, 0), length / geometry.em);
    Point2D across = new Point2D.Double(base.getY() - tip.getY(), tip.getX() - base.getX());
    scene.stroke(line, ink);
    Color solid = Swatch.mix(theme.medium.paper, ink.color, ink.color.getAlpha() / 255.0);
    if (headed && style.head == Style.Head.BAR) {
      Point2D middle = Curves.between(tip, base, 0.25);
      scene.stroke(
          new Line2D.Double(Curves.moved(middle, across, 0.6), Curves.moved(middle, across, -0.6)),
          new Ink(solid, 0.25 * length, "arrow"));
    } else if (headed) {
      scene.fill(
          Curves.polygon(
              List.of(tip, Curves.moved(base, across, 0.38), Curves.moved(base, across, -0.38))),
          solid,
          "arrow");
    }
  }

  /** A negative flow is hollow. A return flow is darker, and has a mark that points its way. */
  private void ribbon(Scene scene, int edge, boolean lit) {
    Color color =
        Swatch.mix(
            theme.medium.visible(swatch(edge).color),
            theme.medium.textColor,
            geometry.flows.returns(edge) ? 0.45 : 0);
    double[] shares = content.looks.highlightedShare;
    double share =
        lit ? 1 : shares.length > 0 ? shares[edge] : content.emphasis.edges.get(edge) ? 1 : 0;
    boolean negative = book.edges.get(edge).weight < 0;
    double opacity = share >= 1 ? 0.75 : book.spec.number(FigureOption.OPACITY, RIBBON_OPACITY);
    Shape outline = paths.ribbon(edge, 1);
    Color shown = content.emphasis.isOn && share < 1 ? theme.pale(color) : color;
    scene.fill(
        outline,
        Swatch.translucent(shown, opacity * (negative ? 0.15 : 1)),
        "edge ribbon"
            + (negative ? " negative" : "")
            + (geometry.flows.returns(edge) ? " return" : ""));
    if (share > 0 && share < 1) {
      scene.fill(paths.ribbon(edge, share), Swatch.translucent(color, 0.75), "highlight ribbon");
    }
    if (negative) {
      scene.stroke(outline, new Ink(shown, 0.07 * geometry.em, Ink.Dash.DELETED, "outline"));
    }
    if (geometry.flows.returns(edge) && !theme.isBare() && !book.spec.has(FigureOption.NO_ARROWS)) {
      double size = Math.max(0.5, Math.min(1, 0.7 * geometry.unit * geometry.flows.weight[edge]));
      Book.Link link = book.edges.get(edge);
      for (int end = 0; end < (link.isLoop() ? 1 : 2); end++) {
        int node = end == 0 ? link.target : link.source;
        double along = geometry.along(node);
        double lane = geometry.across(node) + geometry.ports[end][edge];
        scene.fill(
            Curves.polygon(
                List.of(
                    geometry.point(along - size / 2, lane),
                    geometry.point(along + size / 2, lane - 0.42 * size),
                    geometry.point(along + size / 2, lane + 0.42 * size))),
            Swatch.mix(shown, theme.medium.textColor, 0.5),
            "arrow");
      }
    }
  }
}
