package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.bookembed.data.internal.Words;

/** Lists the pages with their colours, in rows under what a scene holds. */
final class Legend {
  private Legend() {}

  static void draw(Scene scene, Pages pages, Figure figure) {
    Style style = figure.style;
    Rectangle2D above = scene.bounds();
    double em = Math.max(figure.extent, Math.max(above.getWidth(), above.getHeight())) / 70;
    Font font = style.font.deriveFont((float) em);
    Map<String, Ink> entries = entries(figure.book, pages, style, em);
    double width =
        4.2 * em
            + entries.keySet().stream()
                .mapToDouble(text -> Caption.width(text, font))
                .max()
                .orElse(0);
    int most = Math.max(1, (int) (above.getWidth() / width));
    int rows = (entries.size() + most - 1) / most;
    int columns = rows == 0 ? 1 : (entries.size() + rows - 1) / rows;
    double left = above.getCenterX() - (columns * width - 1.6 * em) / 2;
    IntToDoubleFunction rowY = row -> above.getMaxY() + em * (2.2 + 1.6 * row);
    int i = 0;
    for (Map.Entry<String, Ink> entry : entries.entrySet()) {
      double x = left + i % columns * width;
      double y = rowY.applyAsDouble(i++ / columns);
      scene.stroke(new Line2D.Double(x, y, x + 2 * em, y), entry.getValue());
      scene.write(
          new Caption(
              entry.getKey(), font, style.textColor, new Point2D.Double(x + 2.6 * em, y), 0, 0));
    }
    scene.write(
        new Caption(
            note(pages, figure),
            font,
            style.shade(0.7),
            new Point2D.Double(above.getCenterX(), rowY.applyAsDouble(rows) + 0.2 * em),
            0,
            0.5));
  }

  private static Map<String, Ink> entries(Book book, Pages pages, Style style, double em) {
    Map<String, Ink> entries = new LinkedHashMap<>();
    List<Integer> rest = pages.numbers.subList(pages.colored, pages.numbers.size());
    if (style.edgeColor == null) {
      for (int page : pages.numbers.subList(0, pages.colored)) {
        entries.put(
            book.title(page) + ": " + book.contents(page),
            new Ink(pages.color(page), 0.28 * em, false, "legend"));
      }
      if (!rest.isEmpty()) {
        entries.put(
            Words.count(rest.size(), "more " + book.noun())
                + ": "
                + Words.count(
                    rest.stream().mapToInt(page -> book.edgesOn(page).length).sum(), "edge"),
            new Ink(pages.recededColor(), 0.14 * em, false, "legend"));
      }
    }
    if (pages.showsDeleted) {
      entries.put(
          (pages.drawsDeleted() ? "Deleted: " : "Deleted, not drawn: ")
              + book.contents(Book.DELETED),
          new Ink(pages.color(Book.DELETED), 0.1 * em, true, "legend"));
    }
    return entries;
  }

  /** Returns what a reader must know not to misread the picture. */
  static String note(Pages pages, Figure figure) {
    Book book = figure.book;
    List<String> sentences = new ArrayList<>();
    if (figure.is(Arrangement.CIRCLE) && figure.axisText > 0) {
      sentences.add(
          "Clockwise by " + Words.shorten(book.spine.scale.orElseThrow().title, 30) + ".");
    }
    if (!figure.style.pages.isEmpty()
        && pages.numbers.size() < book.pages().size()
        && !pages.numbers.isEmpty()) {
      sentences.add(
          "Showing "
              + pages.numbers.size()
              + " of "
              + Words.count(book.pages().size(), book.noun())
              + ", with "
              + Words.number(pages.edgeCount())
              + " of "
              + Words.count(book.edges.size(), "edge")
              + ".");
    }
    if (!figure.style.panels
        && (figure.is(Arrangement.CIRCLE) ? pages.numbers.size() > 1 : pages.numbers.size() > 2)) {
      sentences.add("Edges of different " + book.noun() + "s may cross.");
    }
    return String.join(" ", sentences);
  }
}
