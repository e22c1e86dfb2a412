package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerLooks;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.picture.internal.model.Style;
import org.bookembed.picture.internal.spec.FigureOption;

/** What a layered picture is to show, before anything has a size. */
final class LayerContent {
  /** Texts with more characters are cut, unless full labels are wanted. */
  private static final int LONGEST = 300;

  final Book book;
  final Theme theme;
  final Emphasis emphasis;
  final LayerLooks looks;
  final boolean down;
  final boolean ribbons;
  final boolean boxes;

  /** Whether the nodes of a row have their middles in line, rather than their starts. */
  final boolean centred;

  /**
   * The side of a node on which its loops lie: 0 towards the start of its row, and 1 towards the
   * end.
   */
  final int loopSide;

  /** By node: its edges to earlier layers, and to later ones. */
  final int[][] degree;

  final BitSet hasNeighbourInLayer = new BitSet();

  /** Whether the labels of edges get room of their own, rather than lie on their edges. */
  final boolean reservesLabels;

  private final BitSet hasLoop = new BitSet();
  private final Font font;

  LayerContent(Book book, Theme theme, boolean down, boolean roomForLabels) {
    this.book = book;
    this.theme = theme;
    this.down = down;
    emphasis = new Emphasis(book);
    looks = book.aesthetics.layers;
    font = theme.font(1);
    ribbons = book.spec.has(FigureOption.BUNDLE);
    boxes = !ribbons && book.spec.has(FigureOption.BOXES);
    centred =
        down
            || !boxes
            || IntStream.range(0, book.nodes.size())
                .anyMatch(v -> looks.ofNode.apply(v).outline != Style.Outline.BOX);
    loopSide = down == boxes ? 1 : 0;
    reservesLabels = roomForLabels && !ribbons;
    degree = new int[2][book.nodes.size()];
    for (Book.Link link : book.edges) {
      int way = Integer.compare(layer(link.target), layer(link.source));
      hasLoop.set(link.source, hasLoop.get(link.source) || link.isLoop());
      if (way == 0 && !link.isLoop()) {
        hasNeighbourInLayer.set(link.source);
        hasNeighbourInLayer.set(link.target);
      }
      degree[way > 0 ? 1 : 0][link.source] += Math.abs(way);
      degree[way > 0 ? 0 : 1][link.target] += Math.abs(way);
    }
  }

  int layer(int node) {
    return book.nodes.get(node).track;
  }

  boolean isVisible(int edge) {
    return looks.ofEdge.apply(edge).line != Style.Line.INVISIBLE;
  }

  boolean isBackward(int edge) {
    return layer(book.edges.get(edge).source) > layer(book.edges.get(edge).target);
  }

  /**
   * Returns whether an edge joins two boxes of one layer that have no node and no loop between
   * them.
   */
  boolean isStraight(SlotRows rows, int edge) {
    int from = rows.ofNode[book.edges.get(edge).source];
    int to = rows.ofNode[book.edges.get(edge).target];
    return boxes
        && from != to
        && !hasLoop.get(rows.node[loopSide == 1 ? Math.min(from, to) : Math.max(from, to)])
        && rows.rowOf[from] == rows.rowOf[to]
        && IntStream.range(Math.min(from, to) + 1, Math.max(from, to))
            .allMatch(slot -> rows.node[slot] < 0);
  }

  /** Returns whether a node has a name that the picture should show. */
  boolean hasName(int node) {
    Style style = looks.ofNode.apply(node);
    return !book.nodes.get(node).label.isBlank()
        && !theme.isBare()
        && (theme.medium.nodeLabels || emphasis.isForced(node))
        && style.line != Style.Line.INVISIBLE
        && style.outline != Style.Outline.POINT;
  }

  Label name(int node, double limit) {
    return hasName(node)
        ? text(book.nodes.get(node).label, book.aesthetics.nodeText[node], limit)
        : Label.NONE;
  }

  /** In boxes, and in a graph from DOT, edges show the labels that they have. */
  boolean hasLabel(int edge) {
    return !book.edges.get(edge).label.isBlank()
        && isVisible(edge)
        && (EdgeLabels.areWanted(book, theme)
            || (!theme.isBare()
                && theme.medium.nodeLabels
                && (boxes || looks.ofEdge.apply(edge) != Style.PLAIN)));
  }

  Label label(int edge, double limit) {
    return hasLabel(edge) ? text(book.edges.get(edge).label, "", limit) : Label.NONE;
  }

  Label text(String text, String lesser, double limit) {
    return theme.isBare()
        ? Label.NONE
        : Label.of(
            text.length() > LONGEST ? book.shorten(text, LONGEST) : text,
            book.shorten(lesser, 60),
            font,
            limit,
            ribbons && !down);
  }
}
