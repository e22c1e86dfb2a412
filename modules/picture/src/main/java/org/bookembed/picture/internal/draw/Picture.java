package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A {@link Book} drawn in a {@link Style}. The window, Preview and all files show one of these. */
public final class Picture {
  /** The width of a figure that need not match Gephi's coordinates. */
  public static final double EXTENT = 1200;

  public final Scene scene = new Scene();
  public final Figure figure;
  public final Book book;

  /** Whether the scene has drawn the nodes wherever they are needed. */
  public final boolean drewNodes;

  private final Pages pages;
  private final EdgePainter edges;
  private final Spread spread;

  /** Draws a figure that is {@link #EXTENT} wide. */
  public Picture(Book book, Arrangement arrangement, Style style) {
    this(
        book,
        new Placement(arrangement, book.spine.lineLength)
            .withExtent(EXTENT)
            .withRuler(book.dress.ruler),
        style);
  }

  /** Draws the nodes where the placement has them. */
  public Picture(Book book, Placement placement, Style style) {
    this.book = book;
    pages = new Pages(book, placement.arrangement, style);
    drewNodes = style.drawNodes || style.panels;
    figure = new Figure(book, placement, style, pages.isTwoSided());
    edges = new EdgePainter(figure, pages);
    spread = style.panels ? new Panels(figure, pages, edges) : new OneSpine(figure, pages, edges);
    spread.draw(scene);
    if (style.legend) {
      new Legend(scene, pages, figure, edges).draw();
    }
  }

  /**
   * Returns a picture for a sheet as wide as the style's pixels, labels and all panels included.
   */
  public static Picture forSheet(Book book, Placement placement, Style style) {
    Picture picture = new Picture(book, placement, style);
    double share =
        (style.panels ? 1.8 : 1) * placement.extent() / picture.scene.bounds().getWidth();
    if (share > 0.9) {
      return picture;
    }
    style.pixels *= share;
    return new Picture(book, placement, style);
  }

  /** Like {@link #forSheet(Book, Placement, Style)}, with a figure {@link #EXTENT} wide. */
  public static Picture forSheet(Book book, Arrangement arrangement, Style style) {
    return forSheet(
        book,
        new Placement(arrangement, book.spine.lineLength)
            .withExtent(EXTENT)
            .withRuler(book.dress.ruler),
        style);
  }

  /** Returns what a reader must know not to misread the picture, or nothing. */
  public String note() {
    return String.join(" ", Legend.sentences(pages, figure, edges));
  }

  /** Returns a warning, for outputs that draw their own letters, if no font has some of them. */
  public Optional<String> lackingFonts() {
    return Fonts.lacking(scene.texts(), figure.style.font);
  }

  /** Returns whether some label had no room. */
  private boolean lacksLabels() {
    return IntStream.range(0, book.nodes.size()).anyMatch(node -> !figure.lettering.isShown(node));
  }

  /** Returns the edges of a focus, of hidden pages too, and their nodes, to lie over the scene. */
  public Scene lit(Focus focus) {
    Scene lit = new Scene();
    NodePainter nodes = new NodePainter(figure, lit);
    Map<Integer, Set<Integer>> byPage = new TreeMap<>();
    Arrays.stream(focus.edges)
        .filter(edge -> !figure.style.panels || pages.numbers.contains(book.edges.get(edge).page))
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
    byPage.forEach(
        (page, group) -> {
          Leaf leaf = spread.leaf(page);
          edges.draw(lit, group.stream().mapToInt(edge -> edge).toArray(), edge -> leaf, true);
        });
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
                      nodes.dot(node, spread.leaf(page));
                      nodes.dot(node, spread.labelled(page));
                      if (figure.lettering.isShown(node)) {
                        nodes.label(node, spread.labelled(page), true);
                      } else if (focus.nodes.length == 1 && node == focus.nodes[0]) {
                        nodes.label(
                            node,
                            spread.labelled(page),
                            figure.style.font.deriveFont((float) (12 * figure.pixel)));
                      }
                    }));
    return lit;
  }

  /** Returns what only the editor shows: a mark on each pinned node and edge that is drawn. */
  public Scene pins() {
    return new Marks(figure, pages, edges.routes, spread).pins();
  }

  /** Returns a halo round each of these nodes and edges. */
  public Scene selected(Collection<Subject> subjects) {
    return new Marks(figure, pages, edges.routes, spread).halos(subjects);
  }

  /** Returns the position on a node's line that is nearest to a point. */
  public int positionAt(int node, Point2D point) {
    return figure.positionAt(node, spread.local(point));
  }

  /**
   * Returns the page that an edge would go to if it were dropped at a point, unless that is no
   * other: the page of the panel or the side there.
   */
  public OptionalInt pageAt(int edge, Point2D point) {
    int own = book.edges.get(edge).page;
    return spread.pageAt(point, own).stream().filter(page -> page != own).findFirst();
  }

  /** Returns the labels of all nodes, small enough not to overlap, if some had no room. */
  public Scene finePrint() {
    Scene print = new Scene();
    if (!figure.style.panels && figure.style.nodeLabels && lacksLabels()) {
      NodePainter nodes = new NodePainter(figure, print);
      for (int node = 0; node < book.nodes.size(); node++) {
        Font font =
            figure.style.font.deriveFont(
                (float)
                    Math.min(
                        figure.lettering.font(node).getSize2D(),
                        figure.placement.step(figure.track(node)) / 1.2));
        nodes.label(node, spread.labelled(1), font);
      }
    }
    return print;
  }
}
