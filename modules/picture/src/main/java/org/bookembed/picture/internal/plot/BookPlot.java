package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/** A book with each edge as a curve on its page. */
public final class BookPlot implements Plot {
  private final Book book;
  private final Theme theme;
  private final Pages pages;
  private final Geometry geometry;
  private final EdgePainter edges;
  private final PageLayout layout;
  private final boolean drawsNodes;

  public BookPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    drawsNodes =
        !theme.isBare()
            && (!theme.medium.leavesNodes
                || theme.isPrint
                || theme.panels
                || book.aesthetics.highlights()
                || book.spec.has(FigureOption.REGION)
                || book.spec.has(FigureOption.PALETTE)
                || IntStream.range(0, book.nodes.size()).anyMatch(book::isOutOfOrder));
    pages = new Pages(book, placement.arrangement, theme);
    geometry = new Geometry(book, placement, theme, pages.isTwoSided());
    edges = new EdgePainter(geometry, pages);
    layout =
        theme.panels
            ? new Panels(geometry, pages, edges)
            : new OneSpine(geometry, pages, edges, drawsNodes);
  }

  @Override
  public void draw(Scene scene) {
    layout.draw(scene);
  }

  @Override
  public void light(Scene scene, Focus focus) {
    NodePainter nodes = new NodePainter(geometry, scene, true);
    Map<Integer, Set<Integer>> byPage = new TreeMap<>();
    Arrays.stream(focus.edges)
        .filter(edge -> !theme.panels || pages.numbers.contains(book.edges.get(edge).page))
        .forEach(
            edge ->
                byPage
                    .computeIfAbsent(book.edges.get(edge).page, page -> new TreeSet<>())
                    .add(edge));
    if (focus.tried >= 0) {
      // A deleted edge is tried on every page where something is in its way.
      byPage.computeIfAbsent(book.edges.get(focus.tried).page, page -> new TreeSet<>());
      byPage.values().forEach(group -> group.add(focus.tried));
    }
    if (byPage.isEmpty()) {
      byPage.put(1, Set.of());
    }
    Map<Integer, IntStream.Builder> byPanel = new TreeMap<>();
    byPage.forEach(
        (page, group) ->
            IntStream.concat(
                    Arrays.stream(focus.nodes),
                    group.stream()
                        .flatMapToInt(
                            edge ->
                                IntStream.of(
                                    book.edges.get(edge).source, book.edges.get(edge).target)))
                .distinct()
                .forEach(
                    node -> {
                      nodes.dot(node, layout.side(page));
                      nodes.dot(node, layout.named(page));
                      byPanel
                          .computeIfAbsent(theme.panels ? page : 1, any -> IntStream.builder())
                          .add(node);
                    }));
    byPanel.forEach(
        (page, lit) ->
            nodes.names(
                geometry.names.lit(lit.build().distinct().toArray(), focus.nodes),
                any -> true,
                layout.named(page)));
    byPage.forEach(
        (page, group) ->
            edges.draw(
                scene,
                group.stream().mapToInt(edge -> edge).toArray(),
                edge -> layout.side(page),
                true));
  }

  @Override
  public List<Key> keys() {
    List<Key> keys =
        new ArrayList<>(
            theme.medium.kind == Medium.Kind.FILE ? pages.keys(geometry.isVertical) : List.of());
    // Bands that have the colours of their groups, and their names, are a key already.
    Set<String> bands =
        geometry.ticks.stream()
            .filter(tick -> book.aesthetics.colorsGroups && tick.from < tick.to)
            .map(tick -> tick.text)
            .collect(Collectors.toSet());
    book.aesthetics.keys.stream()
        .filter(
            key ->
                key.kind != Key.Kind.DOTS
                    || !key.entries.stream()
                        .allMatch(entry -> entry.size == 0 && bands.contains(entry.text)))
        .forEach(key -> keys.add(key.sized(share -> geometry.sizedRadius(0, share))));
    if (geometry.names.tickLength > 0) {
      keys.add(
          new Key(
              "Bases",
              Key.Kind.DOTS,
              book.nodes.stream()
                  .filter(node -> node.track == 0)
                  .map(Names::base)
                  .filter(base -> base >= 0)
                  .distinct()
                  .sorted()
                  .map(
                      base ->
                          new Key.Entry(
                              Names.BASES.substring(base, base + 1),
                              new Swatch(NodePainter.baseColor(base, theme), 1)))
                  .collect(Collectors.toList())));
    }
    keys.replaceAll(edges.inks::matched);
    keys.add(edges.inks.weightKey());
    return keys;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    new AxisPainter(geometry).note().ifPresent(notes::add);
    notes.addAll(pages.notes());
    notes.addAll(edges.notes());
    return notes;
  }

  @Override
  public long nameable() {
    return lengthForAllNames() == 0
            || theme.panels
            || (!book.kind.isOnOneLine()
                && (!theme.medium.pages.isEmpty() || book.spec.has(FigureOption.ONLY_PAGE)))
        ? 0
        : book.nodes.stream().filter(node -> !node.label.isBlank()).count();
  }

  @Override
  public double lengthForAllNames() {
    return geometry.names.lengthForAll();
  }

  @Override
  public Point2D at(int node) {
    return layout.named(1).at.apply(node);
  }

  @Override
  public Text name(int node) {
    Point2D start =
        Curves.moved(at(node), geometry.outward(node), geometry.labelOffset(geometry.track(node)));
    if (geometry.names.isUpright(geometry.track(node))) {
      double size = geometry.names.size(geometry.track(node));
      return new Text(
          geometry.names.emphasis.name(node),
          theme.font(size),
          theme.medium.textColor,
          Curves.moved(start, geometry.outward(node), 0.6 * size),
          0,
          0.5);
    }
    return Text.ray(
        geometry.names.emphasis.name(node),
        theme.font(theme.crowdedText),
        theme.medium.textColor,
        start,
        geometry.outward(node));
  }

  @Override
  public OptionalInt positionAt(int node, Point2D point) {
    return geometry.track(node) > 0 && book.spec.has(FigureOption.REGION)
        ? OptionalInt.empty()
        : OptionalInt.of(geometry.positionAt(node, layout.local(point)));
  }

  @Override
  public OptionalInt pageAt(Point2D point, int from) {
    return layout.pageAt(point, from);
  }

  @Override
  public Map<Integer, Swatch> pageSwatches() {
    return pages.numbers.stream()
        .filter(any -> pages.areColored())
        .collect(Collectors.toMap(page -> page, pages::ofPage));
  }

  @Override
  public Map<Integer, Rectangle2D> panels() {
    return layout.panels();
  }

  @Override
  public OptionalDouble radiusForGephi(int node) {
    return drawsNodes ? OptionalDouble.empty() : OptionalDouble.of(geometry.radius(node));
  }

  @Override
  public boolean isFar(int page) {
    return pages.isFar(page);
  }
}
