package org.bookembed.picture.internal.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.plot.Theme;
import org.bookembed.picture.internal.spec.FigureOption;

/** Sets the keys and notes of a picture in centred rows. */
final class Legend {
  private static final double LINE = 1.4;
  private static final double GAP = 1.3;
  private static final double RAMP = 7;

  /** Something to set in a row: it is drawn with the middle of its left end at a point. */
  private static final class Piece {
    final double width;
    final double height;
    final Consumer<Point2D> drawing;

    Piece(double width, double height, Consumer<Point2D> drawing) {
      this.width = width;
      this.height = height;
      this.drawing = drawing;
    }
  }

  private final Scene scene;
  private final Theme theme;
  private final Rectangle2D room;
  private final double em;
  private final Font font;
  private final boolean counts;
  private double y;

  /** Takes the strip below whose top the legend goes, and the size of its text. */
  Legend(Scene scene, Theme theme, Rectangle2D room, double em) {
    this.scene = scene;
    this.theme = theme;
    this.room = room;
    this.em = em;
    font = theme.font(em);
    counts = !theme.spec.text(FigureOption.LEGEND).equals("keys");
    y = room.getY();
  }

  /**
   * Draws the keys, which share a row for as long as they fit, and then the notes. Returns where it
   * ends.
   */
  double draw(List<Key> keys, List<String> notes) {
    scene.on(MarkGroup.LEGEND);
    List<Piece> row = new ArrayList<>();
    for (Key key : keys) {
      List<Piece> group = key.entries.isEmpty() ? List.of() : pieces(key);
      if (!group.isEmpty()
          && !row.isEmpty()
          && width(row) + width(group) + 3 * GAP * em > room.getWidth()) {
        flow(row);
        row = new ArrayList<>();
      }
      if (!group.isEmpty() && !row.isEmpty()) {
        row.add(new Piece(0, 0, at -> {}));
      }
      row.addAll(group);
    }
    flow(row);
    for (String line : lines(notes, room.getWidth() - em / 2)) {
      scene.write(
          new Text(
              line,
              font,
              theme.shade(0.72),
              new Point2D.Double(room.getCenterX(), y + 0.7 * em),
              0,
              0.5));
      y += 1.25 * em;
    }
    return y;
  }

  /** Gives each note its own lines, unless running them together takes fewer. */
  private List<String> lines(List<String> notes, double width) {
    List<String> together = Fonts.wrap(String.join(" ", notes), font, width);
    List<String> apart = new ArrayList<>();
    notes.forEach(note -> apart.addAll(Fonts.wrap(note, font, width)));
    return apart.size() <= together.size() ? apart : together;
  }

  private double width(List<Piece> row) {
    return row.stream().mapToDouble(piece -> piece.width + GAP * em).sum() - GAP * em;
  }

  /** Sets pieces in rows of about equal length, each as high as its tallest. */
  private void flow(List<Piece> pieces) {
    double all = width(pieces);
    double aim = all / Math.ceil(all / room.getWidth());
    for (int from = 0, to = 1; to <= pieces.size(); to++) {
      List<Piece> row = pieces.subList(from, to);
      double width = width(row);
      if (to == pieces.size()
          || width >= aim
          || width + GAP * em + pieces.get(to).width > room.getWidth()) {
        double height = row.stream().mapToDouble(piece -> piece.height).max().orElse(0);
        double x = room.getCenterX() - width / 2;
        for (Piece piece : row) {
          piece.drawing.accept(new Point2D.Double(x, y + height / 2));
          x += piece.width + GAP * em;
        }
        y += height;
        from = to;
      }
    }
  }

  /** Text that is wider than the room goes on further lines. */
  private Piece text(String text, Color color, double taken) {
    List<String> lines = Fonts.wrap(text, font, Math.max(2 * em, room.getWidth() - taken - em / 2));
    return new Piece(
        lines.stream().mapToDouble(line -> Fonts.width(line, font)).max().orElse(0),
        em * (LINE + 1.15 * Math.max(0, lines.size() - 1)),
        at ->
            IntStream.range(0, lines.size())
                .forEach(
                    i ->
                        scene.write(
                            new Text(
                                lines.get(i),
                                font,
                                color,
                                new Point2D.Double(
                                    at.getX(),
                                    at.getY() + 1.15 * em * (i - (lines.size() - 1) / 2.0)),
                                0,
                                0))));
  }

  private Piece entry(Piece sample, String words) {
    double taken = sample.width + (sample.width > 0 ? 0.4 * em : 0);
    Piece text = text(words, theme.medium.textColor, taken);
    return new Piece(
        taken + text.width,
        Math.max(sample.height, text.height),
        at -> {
          sample.drawing.accept(at);
          text.drawing.accept(new Point2D.Double(at.getX() + taken, at.getY()));
        });
  }

  private String shortened(String text) {
    return Words.shorten(text, theme.spec.has(FigureOption.FULL_LABELS) ? Integer.MAX_VALUE : 60);
  }

  private List<Piece> pieces(Key key) {
    List<Piece> pieces =
        key.kind == Key.Kind.RAMP
            ? new ArrayList<>(List.of(ramp(key.entries)))
            : key.entries.stream()
                .map(
                    entry ->
                        entry(
                            sample(key.kind, entry),
                            shortened(entry.text)
                                + (counts && !entry.counts.isEmpty() ? ": " + entry.counts : "")))
                .collect(Collectors.toCollection(ArrayList::new));
    if (!key.title.isEmpty()) {
      Piece title = text(shortened(key.title), theme.shade(0.72), 0);
      pieces.add(0, new Piece(title.width - 0.5 * em, title.height, title.drawing));
    }
    return pieces;
  }

  private Piece sample(Key.Kind kind, Key.Entry entry) {
    if (kind == Key.Kind.LINES) {
      Ink.Dash dash = Ink.Dash.of(entry.swatch.variant);
      double length = (dash == Ink.Dash.SOLID ? 1.5 : 2.2) * em;
      Ink ink =
          new Ink(
              entry.swatch.color,
              entry.size > 0 ? entry.size : (dash == Ink.Dash.SOLID ? 0.2 : 0.11) * em,
              dash,
              "legend");
      return new Piece(
          length,
          ink.width + 0.4 * em,
          at ->
              scene.stroke(
                  new Line2D.Double(at.getX(), at.getY(), at.getX() + length, at.getY()), ink));
    }
    double radius = entry.size > 0 ? entry.size : 0.33 * em;
    return kind == Key.Kind.NONE
        ? new Piece(0, 0, at -> {})
        : new Piece(
            2 * radius,
            2 * radius + 0.4 * em,
            at ->
                theme.dot(
                    scene,
                    entry.swatch,
                    new Point2D.Double(at.getX() + radius, at.getY()),
                    radius,
                    "legend"));
  }

  private Piece ramp(List<Key.Entry> entries) {
    Piece low = text(entries.get(0).text, theme.medium.textColor, 0);
    double length = Math.min(RAMP * em, room.getWidth() / 3);
    double step = length / entries.size();
    return entry(
        new Piece(
            low.width + 0.4 * em + length,
            low.height,
            at -> {
              low.drawing.accept(at);
              IntStream.range(0, entries.size())
                  .forEach(
                      i ->
                          scene.fill(
                              new Rectangle2D.Double(
                                  at.getX() + low.width + 0.4 * em + i * step,
                                  at.getY() - 0.35 * em,
                                  1.1 * step,
                                  0.7 * em),
                              entries.get(i).swatch.color,
                              "legend"));
            }),
        entries.get(entries.size() - 1).text);
  }
}
