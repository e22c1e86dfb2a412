package org.bookembed.plugin.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.Branding;
import org.bookembed.plugin.internal.Words;

/** Lists the pages with their colours, in rows under what a scene holds. */
final class Legend {
  private static final int MOST_ENTRIES = 16;

  private Legend() {}

  static void draw(Scene scene, Pages pages, Figure figure) {
    Style style = figure.style;
    List<Integer> numbers = style.pageColors ? pages.numbers() : List.of();
    List<Integer> entries =
        numbers.stream().limit(MOST_ENTRIES).collect(Collectors.toCollection(ArrayList::new));
    int more = numbers.size() - entries.size();
    if (!pages.edges(0).isEmpty()) {
      entries.add(0);
    }
    Rectangle2D above = scene.bounds();
    double em = Math.max(figure.extent, Math.max(above.getWidth(), above.getHeight())) / 64;
    Font font = style.font.deriveFont((float) em);
    double width =
        4.2 * em
            + entries.stream()
                .mapToDouble(q -> Caption.width(pages.describe(q, false), font))
                .max()
                .orElse(0);
    int most = Math.max(1, (int) (above.getWidth() / width));
    int rows = (entries.size() + most - 1) / most;
    int columns = rows == 0 ? 1 : (entries.size() + rows - 1) / rows;
    double left = above.getCenterX() - (columns * width - 1.6 * em) / 2;
    IntToDoubleFunction rowY = row -> above.getMaxY() + em * (2.2 + 1.6 * row);
    for (int i = 0; i < entries.size(); i++) {
      double x = left + i % columns * width;
      double y = rowY.applyAsDouble(i / columns);
      int page = entries.get(i);
      scene.stroke(
          new Line2D.Double(x, y, x + 2 * em, y),
          new Ink(
              page == 0 ? new Color(0xaaaaaa) : Branding.color(page),
              em * (page == 0 ? 0.1 : 0.28),
              page == 0,
              "legend"));
      scene.write(
          new Caption(
              pages.describe(page, false),
              font,
              style.textColor,
              new Point2D.Double(x + 2.6 * em, y),
              0,
              0));
    }
    if (more > 0) {
      scene.write(
          new Caption(
              "and " + Words.number(more) + " more",
              font,
              style.textColor,
              new Point2D.Double(above.getCenterX(), rowY.applyAsDouble(rows)),
              0,
              0.5));
    }
  }
}
