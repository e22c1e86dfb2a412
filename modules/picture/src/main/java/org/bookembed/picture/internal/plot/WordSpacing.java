package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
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

  /** Takes the size of the edges' labels and of second lines, relative to that of the words. */
  private WordSpacing(Book book, Theme theme, double extent, double small) {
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
            (theme.isPrint ? 1.15 : 1.5) * small * Fonts.width(edge.label, em) + 0.9;
      }
    }
    middle = new double[width.length];
    for (int i = 2; i < width.length; i++) {
      middle[i] =
          middle[i - 1]
              + Math.max(
                  Math.max(theme.isPrint ? 2 : 3.2, apart[i]), (width[i - 1] + width[i]) / 2 + 1);
    }
    double fitting = extent / (middle[middle.length - 1] + 2);
    size = Math.min(fitting, theme.isPrint ? theme.largestText : extent / SHORTEST_LINE);
  }

  /** Returns nothing if the words would be too small to print side by side. */
  static Optional<WordSpacing> of(Book book, Theme theme, double extent) {
    return DoubleStream.of(EdgeLabels.SIZE, 0.8, 0.9, 1)
        .mapToObj(small -> Map.entry(small, new WordSpacing(book, theme, extent, small)))
        .filter(
            tried -> !theme.isPrint || tried.getKey() * tried.getValue().size >= theme.smallestText)
        .map(Map.Entry::getValue)
        .findFirst();
  }

  double x(int position) {
    return way * size * (middle[position] - middle[middle.length - 1] / 2);
  }
}
