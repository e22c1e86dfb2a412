package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.CurveIndex;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.mark.Trace;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.LayerLooks;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/** Storylines: a line for each character from scene to scene, with a mark where some meet. */
public final class StoryPlot implements Plot {
  private final Book book;
  private final Theme theme;
  private final LayerLooks looks;
  private final StoryGeometry geometry;
  private final double em;

  /** By node. */
  private final Color[] colors;

  /** By character. */
  private final BitSet highlighted = new BitSet();

  public StoryPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    looks = book.aesthetics.layers;
    geometry = new StoryGeometry(book, theme, placement.extent());
    em = geometry.em;
    colors = new Color[book.nodes.size()];
    Palette palette = book.aesthetics.pagePalette;
    for (int i = 0; i < geometry.lines.size(); i++) {
      for (int v : geometry.lines.get(i)) {
        colors[v] =
            theme.medium.visible(
                book.aesthetics.colorsNodes || Swatch.hasHue(book.aesthetics.nodeSwatch[v].color)
                    ? book.aesthetics.nodeSwatch[v].color
                    : i < 2 * palette.size() ? palette.get(i, true).color : theme.shade(0.5));
      }
    }
    book.aesthetics.highlightedNodes.stream()
        .map(v -> looks.character[v])
        .forEach(highlighted::set);
  }

  /** Returns whether the book is drawn as storylines. */
  public static boolean suits(Book book) {
    return book.aesthetics.layers.character.length > 0;
  }

  @Override
  public Point2D at(int node) {
    return geometry.at(node);
  }

  private boolean isHighlighted(int node) {
    return highlighted.get(looks.character[node]);
  }

  private Color color(int node) {
    return highlighted.isEmpty() || isHighlighted(node) ? colors[node] : theme.pale(colors[node]);
  }

  private Color textColor(int node) {
    return Swatch.mix(color(node), theme.medium.textColor, 0.35);
  }

  private double lineWidth() {
    return Math.max(theme.isPrint ? 0 : theme.pixel, em * Math.min(0.15, 0.5 * geometry.step))
        * theme.medium.thickness;
  }

  private Trace stroke(Scene scene, int edge, boolean lit) {
    int from = book.edges.get(edge).source;
    Trace curve = geometry.curve(edge);
    scene
        .on(MarkGroup.EDGES, Subject.edge(edge))
        .stroke(
            curve,
            new Ink(
                lit ? colors[from] : color(from),
                lineWidth() * (lit || isHighlighted(from) ? 1.5 : 1),
                "edge page-1"));
    return curve;
  }

  @Override
  public void draw(Scene scene) {
    double radius = em * Math.min(0.36, Math.min(0.42 * geometry.pitch, 0.7 * geometry.step));
    CurveIndex drawn = new CurveIndex(2 * em);
    Indices.grouped(colors.length, v -> looks.meeting[v]).values().stream()
        .filter(met -> met.length > 1)
        .forEach(
            met -> {
              DoubleSummaryStatistics span =
                  Arrays.stream(met).mapToDouble(v -> at(v).getY()).summaryStatistics();
              double x = at(met[0]).getX();
              drawn.add(-1, new Line2D.Double(x, span.getMin(), x, span.getMax()));
              scene
                  .on(MarkGroup.BANDS)
                  .fill(
                      new RoundRectangle2D.Double(
                          x - radius,
                          span.getMin() - radius,
                          2 * radius,
                          span.getMax() - span.getMin() + 2 * radius,
                          2 * radius,
                          2 * radius),
                      theme.shade(0.17),
                      "meeting");
            });
    for (int e :
        Indices.sorted(
            theme.medium.showEdges ? book.edges.size() : 0,
            k -> isHighlighted(book.edges.get(k).source) ? 1 : 0)) {
      drawn.add(looks.character[book.edges.get(e).source], stroke(scene, e, false));
    }
    looks.appearing.stream()
        .forEach(
            v ->
                scene
                    .on(MarkGroup.NODES, Subject.node(v))
                    .fill(
                        Curves.disc(at(v), Math.max(0.58 * radius, 0.7 * lineWidth())),
                        color(v),
                        "node"));
    new StoryNames(geometry, theme, scene, drawn, looks.character, this::textColor)
        .write(
            geometry.lines.stream()
                .filter(line -> geometry.hasName(line[0]))
                .sorted(Comparator.comparing(line -> !isHighlighted(line[0])))
                .collect(Collectors.toList()));
    if (!theme.isBare()) {
      axis(scene);
    }
  }

  /** Names as many scenes as have room, at even intervals. */
  private void axis(Scene scene) {
    int[] layer = geometry.rows.layer;
    IntFunction<String> title =
        r ->
            book.spine.lineNames.isEmpty()
                ? Integer.toString(layer[r])
                : book.shorten(book.spine.lineNames.get(layer[r] - 1), 24);
    double widest =
        IntStream.range(0, layer.length)
                .mapToDouble(r -> Fonts.width(title.apply(r), theme.font(1)))
                .max()
                .orElse(0)
            + 0.8;
    int every =
        IntStream.range(0, 8)
            .flatMap(k -> IntStream.of(1, 2, 5).map(m -> m * (int) Math.pow(10, k)))
            .filter(k -> k * geometry.pitch >= widest)
            .findFirst()
            .orElse(layer.length);
    Rectangle2D all = scene.bounds();
    double y = all.getMaxY() + 0.5 * em;
    Ink ink = new Ink(theme.shade(0.45), 0.05 * em, "tick");
    scene
        .on(MarkGroup.AXIS)
        .stroke(new Line2D.Double(em * geometry.place[0], y, em * geometry.end(), y), ink);
    for (int r : Indices.where(layer.length, k -> k == 0 || layer[k] % every == 0)) {
      double x = em * geometry.place[r];
      double half = Fonts.width(title.apply(r), theme.font(em)) / 2 + 0.2 * em;
      if (scene.write(
          new Text(
              title.apply(r),
              theme.font(em),
              theme.shade(0.7),
              new Point2D.Double(
                  Math.max(all.getMinX() + half, Math.min(all.getMaxX() + 0.6 * em - half, x)),
                  y + em),
              0,
              0.5))) {
        scene.stroke(new Line2D.Double(x, y, x, y + 0.3 * em), ink);
      }
    }
  }

  /** A character is lit from start to end. */
  @Override
  public void light(Scene scene, Focus focus) {
    int[] nodes = focus.tried >= 0 ? new int[] {book.edges.get(focus.tried).source} : focus.nodes;
    Set<Integer> lit =
        Arrays.stream(nodes).mapToObj(v -> looks.character[v]).collect(Collectors.toSet());
    for (int e :
        Indices.where(
            book.edges.size(), k -> lit.contains(looks.character[book.edges.get(k).source]))) {
      stroke(scene, e, true);
    }
    for (int v : nodes) {
      Text text =
          name(v)
              .below(
                  geometry.label(v),
                  theme.font(Math.max(em, 12 * theme.pixel)),
                  theme.medium.textColor,
                  0);
      if (scene.on(MarkGroup.NAMES, Subject.node(v)).write(text)) {
        scene
            .on(MarkGroup.EDGE_LABELS)
            .fill(text.box(0.08 * text.size()), theme.medium.paper, "plate");
      }
    }
  }

  @Override
  public List<Key> keys() {
    return book.aesthetics.keys;
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public long nameable() {
    return geometry.lines.stream().filter(line -> geometry.hasName(line[0])).count();
  }

  @Override
  public double typeSize() {
    return em;
  }

  @Override
  public Text name(int node) {
    return new Text(
        geometry.label(node),
        theme.font(em),
        textColor(node),
        Curves.moved(at(node), new Point2D.Double(-0.55, 0), em),
        0,
        1);
  }

  @Override
  public OptionalInt positionAt(int node, Point2D point) {
    return geometry
        .nodes(geometry.row(node))
        .boxed()
        .min(Comparator.comparingDouble(v -> Math.abs(at(v).getY() - point.getY())))
        .stream()
        .mapToInt(v -> book.nodes.get(v).position)
        .findFirst();
  }
}
