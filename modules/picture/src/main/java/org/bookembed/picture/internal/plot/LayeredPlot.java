package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Totals;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Layers: a hierarchy of points or boxes, or a Sankey diagram of ribbons between nodes that are as
 * broad as their flow.
 */
public final class LayeredPlot implements Plot {
  private final Book book;
  private final Theme theme;
  private final LayerGeometry geometry;
  private final LayerContent content;
  private final LayerEdgePainter edges;
  private final LayerNodePainter nodes;
  private int unlabelled;

  public LayeredPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    geometry =
        LayerGeometry.of(
            book, theme, placement.arrangement == Arrangement.DOWN, placement.extent());
    content = geometry.content;
    edges = new LayerEdgePainter(geometry, placement.extent());
    nodes = new LayerNodePainter(geometry);
  }

  @Override
  public void draw(Scene scene) {
    nodes.frames(scene);
    IntStream.range(0, book.nodes.size()).forEach(v -> nodes.draw(scene, v, false));
    unlabelled =
        edges.draw(scene, Indices.where(book.edges.size(), any -> theme.medium.showEdges), false);
    if (!theme.isBare()) {
      headings(scene);
    }
  }

  @Override
  public void light(Scene scene, Focus focus) {
    int[] lit =
        IntStream.concat(Arrays.stream(focus.edges), IntStream.of(focus.tried).filter(e -> e >= 0))
            .toArray();
    IntStream.concat(
            Arrays.stream(focus.nodes),
            Arrays.stream(lit)
                .mapToObj(book.edges::get)
                .flatMapToInt(link -> IntStream.of(link.source, link.target)))
        .distinct()
        .forEach(v -> nodes.draw(scene, v, true));
    edges.draw(scene, lit, true);
  }

  /** The names of the layers stay within the figure. */
  private void headings(Scene scene) {
    List<String> titles = book.spine.lineNames;
    Rectangle2D all = scene.bounds();
    double em = geometry.em;
    for (int row :
        Indices.where(
            geometry.axis.length,
            r -> geometry.rows.layer[r] > 0 && geometry.rows.layer[r] <= titles.size())) {
      String title = book.shorten(titles.get(geometry.rows.layer[row] - 1), 30);
      Point2D at =
          geometry.point(
              geometry.axis[row] + (content.centred ? 0 : geometry.measure.trail[row] / 2), 0);
      double half = Fonts.width(title, theme.font(em)) / 2 + 0.2 * em;
      scene
          .on(MarkGroup.AXIS)
          .write(
              new Text(
                  title,
                  theme.font(em),
                  theme.shade(0.7),
                  content.down
                      ? new Point2D.Double(all.getMinX() - em, at.getY())
                      : new Point2D.Double(
                          Math.max(all.getMinX() + half, Math.min(all.getMaxX() - half, at.getX())),
                          all.getMinY() - em),
                  0,
                  content.down ? 1 : 0.5));
    }
  }

  /** A count of layers and edges is shown only if the full legend was asked for. */
  @Override
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    if (book.spec.text(FigureOption.LEGEND).equals("all")) {
      keys.add(
          new Key(
              "",
              Key.Kind.NONE,
              List.of(
                  new Key.Entry(
                      Words.count(book.layers.count(), "layer"),
                      book.text().contents(1),
                      Swatch.PLAIN,
                      0))));
    }
    // A key that only repeats the names of the nodes says nothing.
    Set<String> written =
        IntStream.range(0, book.nodes.size())
            .filter(v -> !geometry.measure.nodes[v].name.isEmpty())
            .mapToObj(v -> book.nodes.get(v).label)
            .collect(Collectors.toSet());
    book.aesthetics.keys.stream()
        .filter(
            key ->
                key.kind != Key.Kind.DOTS
                    || !key.entries.stream()
                        .allMatch(
                            entry ->
                                entry.size > 0
                                    ? content.ribbons || content.boxes
                                    : written.contains(entry.text)))
        .forEach(
            key ->
                keys.add(
                    content.ribbons
                        ? key
                        : edges.inks.matched(
                            key.sized(share -> Math.max(0.07, 0.7 * share) * geometry.em))));
    keys.add(content.ribbons ? widthKey() : edges.inks.weightKey());
    return keys;
  }

  /** The sample is the round weight whose ribbon is about as broad as the type is high. */
  private Key widthKey() {
    double most = 1.2 / geometry.unit;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double weight = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    boolean shown =
        Double.isFinite(weight)
            && book.edges.stream().anyMatch(link -> link.weight != 1)
            && !book.spec.text(FigureOption.NODE_TEXT).equals(Totals.TOTAL);
    return new Key(
        "Weight",
        Key.Kind.LINES,
        shown
            ? List.of(
                new Key.Entry(
                    book.spec.amount(weight),
                    "",
                    new Swatch(theme.shade(0.35), 0),
                    weight * geometry.unit * geometry.em))
            : List.of());
  }

  @Override
  public List<String> notes() {
    long within =
        IntStream.range(0, content.ribbons ? book.edges.size() : 0)
            .filter(geometry::isArch)
            .count();
    return Stream.of(
            within == 0
                ? ""
                : "Within a layer, and not to scale: " + Words.count((double) within, "flow") + ".",
            content.ribbons && book.edges.stream().anyMatch(link -> link.weight < 0)
                ? "A hollow ribbon is a negative flow."
                : "",
            geometry.rows.framesAreBroken
                ? "No frames are drawn, as the order takes a cluster apart."
                : "",
            EdgeLabels.note(unlabelled))
        .filter(note -> !note.isEmpty())
        .collect(Collectors.toList());
  }

  @Override
  public long nameable() {
    return IntStream.range(0, book.nodes.size()).filter(content::hasName).count();
  }

  @Override
  public double typeSize() {
    return geometry.em;
  }

  @Override
  public Point2D at(int node) {
    return geometry.point(geometry.along(node), geometry.across(node));
  }

  @Override
  public Text name(int node) {
    return new Text(
        content.emphasis.name(node),
        theme.font(geometry.em),
        theme.medium.textColor,
        nodes.nameAt(node),
        0,
        0.5);
  }

  @Override
  public OptionalInt positionAt(int node, Point2D point) {
    double across = geometry.measured(point)[1];
    return Arrays.stream(geometry.rows.rows[geometry.row(node)])
        .map(slot -> geometry.rows.node[slot])
        .filter(v -> v >= 0)
        .boxed()
        .min(Comparator.comparingDouble(v -> Math.abs(geometry.across(v) - across)))
        .stream()
        .mapToInt(v -> book.nodes.get(v).position)
        .findFirst();
  }

  /** Well beyond the last layer lies a new one. */
  @Override
  public OptionalInt layerAt(Point2D point) {
    double along = geometry.measured(point)[0];
    int[] layer = geometry.rows.layer;
    return IntStream.range(0, layer.length)
        .filter(r -> layer[r] > 0)
        .boxed()
        .min(
            Comparator.comparingDouble(
                r -> Math.max(geometry.start(r) - along, along - geometry.end(r))))
        .stream()
        .mapToInt(r -> layer[r] + (r + 1 == layer.length && along > geometry.end(r) + 1.5 ? 1 : 0))
        .findFirst();
  }

  @Override
  public int positionIn(int layer, Point2D point) {
    double across = geometry.measured(point)[1];
    return 1
        + IntStream.range(0, book.nodes.size())
            .filter(v -> content.layer(v) == layer && geometry.across(v) < across)
            .map(v -> book.nodes.get(v).position)
            .max()
            .orElse(0);
  }
}
