package org.bookembed.picture.internal.draw;

import java.awt.Font;

/**
 * Sets the words of a sentence side by side, each as wide as it or its relation needs, and from the
 * right if its script runs so.
 */
final class WordSpacing {
  /** The size of the labels of edges, relative to that of the words. */
  static final double RELATION_SIZE = 0.66;

  /** A short sentence is not blown up to more than a line of this many ems would be. */
  private static final double SHORTEST_LINE = 30;

  /** The size of the words. */
  final double size;

  private final double[] middle;
  private final int way;

  WordSpacing(Book book, Font font, double extent) {
    Font em = font.deriveFont(1f);
    double[] width = new double[book.spine.lineLength[0] + 1];
    book.nodes.forEach(node -> width[node.position] = Lettering.width(book, node, em));
    way =
        Fonts.runFromTheRight(
                book.nodes.stream().map(node -> node.label).filter(label -> !label.equals("ROOT")))
            ? -1
            : 1;
    double[] apart = new double[width.length];
    for (Book.Link edge : book.edges) {
      int a = book.nodes.get(edge.source).position;
      int b = book.nodes.get(edge.target).position;
      if (Math.abs(a - b) == 1) {
        apart[Math.max(a, b)] = 1.5 * RELATION_SIZE * Fonts.width(edge.label, em) + 0.9;
      }
    }
    middle = new double[width.length];
    for (int i = 2; i < width.length; i++) {
      middle[i] =
          middle[i - 1] + Math.max(Math.max(3.2, apart[i]), (width[i - 1] + width[i]) / 2 + 1);
    }
    size = extent / Math.max(SHORTEST_LINE, middle[middle.length - 1] + 2);
  }

  double x(int position) {
    return way * size * (middle[position] - middle[middle.length - 1] / 2);
  }
}
