package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.util.Optional;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Book;

/**
 * Sets the words of a sentence side by side, each as wide as it or its relation needs, and from the
 * right if its script runs so.
 */
final class WordSpacing {
  /** A short sentence is not blown up to more than a line of this many ems would be. */
  private static final double SHORTEST_LINE = 30;

  /** The size of the words. */
  final double size;

  private final double[] middle;
  private final int way;

  /**
   * Takes the size of the edges' labels and of second lines, relative to that of the words, and the
   * air between them from 0 to 1.
   */
  private WordSpacing(Book book, Theme theme, double extent, double small, double air) {
    Font em = theme.font(1);
    double[] width = new double[book.spine.lineLength[0] + 1];
    for (int v = 0; v < book.nodes.size(); v++) {
      width[book.nodes.get(v).position] =
          Math.max(
              Fonts.width(book.nodes.get(v).label, em),
              Math.max(small, Names.SECOND_LINE) * Fonts.width(book.aesthetics.nodeText[v], em));
    }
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
        apart[Math.max(a, b)] =
            (theme.isPrint ? 1 + 0.15 * air : 1.5) * small * Fonts.width(edge.label, em)
                + 0.35
                + 0.55 * air;
      }
    }
    middle = new double[width.length];
    for (int i = 2; i < width.length; i++) {
      middle[i] =
          middle[i - 1]
              + Math.max(
                  Math.max(
                      theme.isPrint ? 1.2 + 0.8 * air : 3.2, air < 0 ? 0.6 * apart[i] : apart[i]),
                  (width[i - 1] + width[i]) / 2 + 0.4 + 0.6 * Math.max(0, air));
    }
    double fitting =
        extent / (middle[middle.length - 1] + 0.3 + (width[1] + width[width.length - 1]) / 2);
    size = Math.min(fitting, theme.isPrint ? theme.largestText : extent / SHORTEST_LINE);
  }

  /**
   * Returns nothing if the words would be too small to print side by side. With no air left, the
   * labels of the shortest arcs may overhang them.
   */
  static Optional<WordSpacing> of(Book book, Theme theme, double extent) {
    double[][] tries = {
      {EdgeLabels.SIZE, 1}, {0.8, 1}, {0.9, 1}, {1, 1}, {1, 0.5}, {1, 0}, {1, -0.1}
    };
    for (double[] tried : tries) {
      WordSpacing spacing = new WordSpacing(book, theme, extent, tried[0], tried[1]);
      if (!theme.isPrint || tried[0] * spacing.size >= theme.smallestText) {
        return Optional.of(spacing);
      }
    }
    return Optional.empty();
  }

  double x(int position) {
    return way * size * (middle[position] - middle[middle.length - 1] / 2);
  }
}
