package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.bookembed.data.internal.Words;

/**
 * Says under a picture what its colours, sizes and dashes stand for, and what a reader must know
 * not to misread it.
 */
final class Legend {
  private static final double LINE = 1.65;
  private static final double GAP = 1.6;
  private static final double RAMP = 9;

  /** Something to set in a row: it is drawn with its left end at a point. */
  private static final class Piece {
    final double width;
    final Consumer<Point2D> drawing;

    Piece(double width, Consumer<Point2D> drawing) {
      this.width = width;
      this.drawing = drawing;
    }
  }

  private final Scene scene;
  private final Pages pages;
  private final Figure figure;
  private final EdgePainter edges;
  private final Book book;
  private final Style style;
  private final Rectangle2D above;
  private final double em;
  private final Font font;
  private double y;

  Legend(Scene scene, Pages pages, Figure figure, EdgePainter edges) {
    this.scene = scene;
    this.pages = pages;
    this.figure = figure;
    this.edges = edges;
    book = figure.book;
    style = figure.style;
    above = scene.bounds();
    em =
        style.pageLegend
            ? Math.max(figure.extent, Math.max(above.getWidth(), 0.8 * above.getHeight())) / 64
            : Math.min(12 * figure.pixel, Math.max(above.getWidth(), above.getHeight()) / 30);
    font = style.font.deriveFont((float) em);
    y = above.getMaxY() + 0.6 * em;
  }

  void draw() {
    if (style.pageLegend && !style.panels) {
      flow(pageEntries(), GAP * em);
    }
    List<Key> keys = new ArrayList<>(book.dress.keys);
    if (figure.lettering.tickLength > 0) {
      keys.add(
          new Key(
              "Bases",
              Key.Kind.DOTS,
              book.nodes.stream()
                  .filter(node -> node.track == 0)
                  .map(Lettering::base)
                  .filter(base -> base >= 0)
                  .distinct()
                  .sorted()
                  .map(
                      base ->
                          new Key.Entry(
                              Lettering.BASES.substring(base, base + 1),
                              NodePainter.baseColor(base, style),
                              0))
                  .collect(Collectors.toList())));
    }
    List<List<Piece>> groups =
        keys.stream().map(this::entries).collect(Collectors.toCollection(ArrayList::new));
    groups.add(weights());
    groups.removeIf(List::isEmpty);
    List<Piece> row = new ArrayList<>();
    // Keys share a row for as long as they fit.
    for (List<Piece> group : groups) {
      if (!row.isEmpty() && width(row, GAP * em) + width(group, GAP * em) + 3 * GAP * em > room()) {
        flow(row, GAP * em);
        row = new ArrayList<>();
      }
      if (!row.isEmpty()) {
        row.add(new Piece(0.5 * em, at -> {}));
      }
      row.addAll(group);
    }
    flow(row, GAP * em);
    if (style.pageLegend) {
      flow(
          sentences(pages, figure, edges).stream()
              .map(sentence -> text(sentence, font, style.shade(0.7)))
              .collect(Collectors.toList()),
          0.4 * em);
    }
  }

  private double room() {
    return Math.max(above.getWidth(), 40 * em);
  }

  private static double width(List<Piece> row, double gap) {
    return row.stream().mapToDouble(piece -> piece.width + gap).sum() - gap;
  }

  /** Sets pieces in centred rows of about equal length. */
  private void flow(List<Piece> pieces, double gap) {
    double all = width(pieces, gap);
    double aim = all / Math.ceil(all / room());
    for (int from = 0, to = 1; to <= pieces.size(); to++) {
      double width = width(pieces.subList(from, to), gap);
      if (to == pieces.size() || width >= aim || width + gap + pieces.get(to).width > room()) {
        y += LINE * em;
        double x = above.getCenterX() - width / 2;
        for (Piece piece : pieces.subList(from, to)) {
          piece.drawing.accept(new Point2D.Double(x, y));
          x += piece.width + gap;
        }
        from = to;
      }
    }
  }

  private Piece text(String text, Font own, Color color) {
    return new Piece(
        Fonts.width(text, own), at -> scene.write(new Caption(text, own, color, at, 0, 0)));
  }

  private Piece entry(double sampleWidth, Consumer<Point2D> sample, String words) {
    Piece text = text(words, font, style.textColor);
    return new Piece(
        sampleWidth + 0.5 * em + text.width,
        at -> {
          sample.accept(at);
          text.drawing.accept(new Point2D.Double(at.getX() + sampleWidth + 0.5 * em, at.getY()));
        });
  }

  private Piece line(Color color, double width, Ink.Dash dash, String text) {
    return entry(
        2 * em,
        at ->
            scene.stroke(
                new Line2D.Double(at.getX(), at.getY(), at.getX() + 2 * em, at.getY()),
                new Ink(color, width, dash, "legend")),
        text);
  }

  private Piece heading(String title) {
    return new Piece(
        Fonts.width(title, font.deriveFont(Font.ITALIC)) - 0.7 * em,
        text(title, font.deriveFont(Font.ITALIC), style.shade(0.75)).drawing);
  }

  private List<Piece> entries(Key key) {
    List<Piece> pieces = new ArrayList<>();
    if (!key.title.isEmpty()) {
      pieces.add(heading(book.shorten(key.title, 40)));
    }
    if (key.kind == Key.Kind.RAMP) {
      Piece low = text(key.entries.get(0).text, font, style.textColor);
      double step = RAMP * em / key.entries.size();
      pieces.add(
          entry(
              low.width + (0.5 + RAMP) * em,
              at -> {
                low.drawing.accept(at);
                for (int i = 0; i < key.entries.size(); i++) {
                  scene.fill(
                      new Rectangle2D.Double(
                          at.getX() + low.width + 0.5 * em + i * step,
                          at.getY() - 0.4 * em,
                          1.05 * step,
                          0.8 * em),
                      key.entries.get(i).color,
                      "legend");
                }
              },
              key.entries.get(key.entries.size() - 1).text));
      return pieces;
    }
    for (Key.Entry entry : key.entries) {
      String text = book.shorten(entry.text, 40);
      double radius = entry.size > 0 ? figure.sizedRadius(0, entry.size) : 0.38 * em;
      pieces.add(
          key.kind == Key.Kind.LINES
              ? line(style.visible(entry.color), 0.24 * em, Ink.Dash.SOLID, text)
              : entry(
                  2 * radius,
                  at ->
                      scene.fill(
                          Figure.disc(new Point2D.Double(at.getX() + radius, at.getY()), radius),
                          entry.color,
                          "legend"),
                  text));
      y += entry.size == 1 ? Math.max(0, radius - 0.8 * em) : 0;
    }
    return pieces;
  }

  private List<Piece> weights() {
    List<Piece> pieces = new ArrayList<>();
    boolean signed = book.edges.stream().anyMatch(edge -> edge.weight < 0);
    Color grey = style.shade(0.6);
    if (style.showEdges && (edges.isWeighted() || signed)) {
      pieces.add(heading("Weight"));
      DoubleStream.of(edges.magnitudes.getMin(), edges.magnitudes.getMax())
          .filter(any -> edges.isWeighted())
          .forEach(
              weight ->
                  pieces.add(
                      line(
                          grey,
                          edges.width(weight),
                          Ink.Dash.SOLID,
                          (signed && weight > 0 ? "±" : "") + Words.amount(weight))));
      if (signed) {
        pieces.add(line(grey, 0.2 * em, Ink.Dash.NEGATIVE, "negative"));
      }
    }
    return pieces;
  }

  private List<Piece> pageEntries() {
    List<Piece> pieces = new ArrayList<>();
    List<Integer> rest = pages.numbers.subList(pages.colored, pages.numbers.size());
    if (pages.areColored()) {
      pages
          .numbers
          .subList(0, pages.colored)
          .forEach(
              page ->
                  pieces.add(
                      line(
                          pages.color(page),
                          0.28 * em,
                          Ink.Dash.SOLID,
                          book.title(page) + ": " + book.contents(page))));
    } else if (pages.numbers.size() == 2 && !pages.areOverlaid() && !book.spine.hasTracks) {
      // The side tells the page.
      pages.numbers.forEach(
          page ->
              pieces.add(
                  text(
                      book.title(page)
                          + (figure.isRing
                              ? pages.isFar(page) ? ", outside: " : ", inside: "
                              : pages.isFar(page) ? ", below: " : ", above: ")
                          + book.contents(page),
                      font,
                      style.textColor)));
    }
    if (!rest.isEmpty()) {
      pieces.add(
          line(
              pages.recededColor(),
              0.14 * em,
              Ink.Dash.SOLID,
              Words.count(rest.size(), "more " + book.noun())
                  + ": "
                  + Words.count(
                      rest.stream().mapToInt(page -> book.edgesOn(page).length).sum(), "edge")));
    }
    if (pages.showsDeleted) {
      pieces.add(
          line(
              pages.color(Book.DELETED),
              0.1 * em,
              Ink.Dash.DELETED,
              (pages.drawsDeleted() ? "Deleted: " : "Deleted, not drawn: ")
                  + book.contents(Book.DELETED)));
    }
    return pieces;
  }

  /** Returns what a reader must know not to misread the picture. */
  static List<String> sentences(Pages pages, Figure figure, EdgePainter edges) {
    Book book = figure.book;
    List<String> sentences = new ArrayList<>();
    if (figure.is(Arrangement.CIRCLE) && figure.axisText > 0) {
      sentences.add(
          "Clockwise by "
              + book.shorten(book.spine.scale.orElseThrow().title, 30)
              + (figure.placement.ruler.isPresent() ? ", to scale." : "."));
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
    if (pages.areOverlaid()) {
      sentences.add(
          Words.count(pages.numbers.size(), book.noun())
              + " are overlaid; crossings between different "
              + book.noun()
              + "s do not count.");
    }
    if (edges.showsCounts()) {
      sentences.add("×: so many edges share a curve.");
    }
    sentences.addAll(book.dress.notes);
    return sentences;
  }
}
