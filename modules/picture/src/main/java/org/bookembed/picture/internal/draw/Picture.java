package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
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
    this(book, new Placement(arrangement, book.spine.lineLength).withExtent(EXTENT), style);
  }

  /** Draws the nodes where the placement has them. */
  public Picture(Book book, Placement placement, Style style) {
    this.book = book;
    pages = new Pages(book, style);
    drewNodes = style.drawNodes || style.panels;
    figure =
        new Figure(
            book,
            placement,
            style,
            !style.panels && OneSpine.isTwoSided(placement.arrangement, pages));
    edges = new EdgePainter(figure, pages);
    spread = style.panels ? new Panels(figure, pages, edges) : new OneSpine(figure, pages, edges);
    spread.draw(scene);
    if (style.legend && !style.panels) {
      Legend.draw(scene, pages, figure);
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
        book, new Placement(arrangement, book.spine.lineLength).withExtent(EXTENT), style);
  }

  /** Returns what a reader must know not to misread the picture, or nothing. */
  public String note() {
    return Legend.note(pages, figure);
  }

  /** Returns the edges of a focus, of hidden pages too, and their nodes, to lie over the scene. */
  public Scene lit(Focus focus) {
    Scene lit = new Scene();
    Scene labels = new Scene();
    Map<Integer, Set<Integer>> ends = new TreeMap<>();
    Map<Integer, Leaf> leaves = new HashMap<>();
    BiConsumer<Integer, Integer> draw =
        (edge, page) -> {
          Leaf leaf = leaves.computeIfAbsent(page, spread::leaf);
          edges.draw(lit, edge, leaf, true);
          edges.label(labels, edge, leaf);
          Collections.addAll(
              ends.computeIfAbsent(page, q -> new TreeSet<>()),
              book.edges.get(edge).source,
              book.edges.get(edge).target);
        };
    Set<Integer> crossed = new TreeSet<>();
    for (int edge : focus.edges) {
      int page = book.edges.get(edge).page;
      if (!figure.style.panels || pages.numbers.contains(page)) {
        draw.accept(edge, page);
        crossed.add(page);
      }
    }
    if (focus.subject.edge >= 0) {
      // A deleted edge is tried on every page where something is in its way.
      crossed.add(book.edges.get(focus.subject.edge).page);
      crossed.forEach(page -> draw.accept(focus.subject.edge, page));
    } else if (ends.isEmpty()) {
      ends.put(1, Set.of(focus.subject.node));
    }
    labels.draw(lit);
    NodePainter nodes = new NodePainter(figure, lit);

    ends.forEach(
        (page, group) -> {
          Leaf leaf = leaves.computeIfAbsent(page, spread::leaf);
          Leaf front = spread.labelled(page);

          for (int node : group) {
            nodes.dot(node, leaf);
            nodes.dot(node, front);
            nodes.label(node, front);
            if (node == focus.subject.node && figure.lettering.label(node).isEmpty()) {
              lit.write(
                  nodes.caption(
                      node,
                      front,
                      Lettering.shown(book.nodes.get(node)),
                      figure.style.font.deriveFont((float) (12 * figure.pixel))));
            }
          }
        });
    return lit;
  }

  /** Returns the labels of all nodes, small enough not to overlap, if some had no room. */
  public Scene finePrint() {
    Scene print = new Scene();
    if (!figure.style.panels
        && figure.style.nodeLabels
        && IntStream.range(0, book.nodes.size())
            .anyMatch(node -> figure.lettering.label(node).isEmpty())) {
      NodePainter nodes = new NodePainter(figure, print);
      for (int node = 0; node < book.nodes.size(); node++) {
        Font font =
            figure.style.font.deriveFont(
                (float)
                    Math.min(
                        figure.lettering.font(node).getSize2D(),
                        figure.placement.step(figure.track(node)) / 1.2));
        print.about(Subject.node(node));
        print.write(
            nodes.caption(node, spread.labelled(1), Lettering.shown(book.nodes.get(node)), font));
      }
    }
    return print;
  }
}
