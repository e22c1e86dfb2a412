package org.bookembed.picture.internal.figure;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.plot.BookPlot;
import org.bookembed.picture.internal.plot.LayeredPlot;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.plot.Plot;
import org.bookembed.picture.internal.plot.RibbonPlot;
import org.bookembed.picture.internal.plot.StoryPlot;
import org.bookembed.picture.internal.plot.Theme;
import org.bookembed.picture.internal.spec.FigureOption;

/** One plot, drawn, with the title, legend and caption that can be measured and set round it. */
final class DrawnPlot {
  private static final double TITLE_SIZE = 1.3;

  final Book book;
  final Theme theme;
  final Plot plot;
  final Scene scene;

  /** The box round the plot alone. */
  final Rectangle2D bounds;

  /** The nodes that should be named, and those that are. */
  final long nameable;

  final long named;

  DrawnPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    plot =
        StoryPlot.suits(book)
            ? new StoryPlot(book, placement, theme)
            : !book.kind.hasPages()
                ? new LayeredPlot(book, placement, theme)
                : RibbonPlot.suits(book, theme.medium)
                    ? new RibbonPlot(book, placement, theme)
                    : new BookPlot(book, placement, theme);
    scene = theme.newScene();
    plot.draw(scene);
    bounds = scene.bounds();
    nameable = plot.nameable();
    named =
        scene
            .marks(MarkGroup.NAMES)
            .map(mark -> mark.subject)
            .filter(subject -> !subject.isNone())
            .distinct()
            .count();
  }

  /** Returns a sentence such as "52 of 187 names fit.", unless all do. */
  Optional<String> namesNote() {
    return named < nameable
        ? Optional.of(
            Words.number((double) named)
                + " of "
                + Words.count((double) nameable, "name")
                + " fit.")
        : Optional.empty();
  }

  /** Returns what a reader must know not to misread the picture. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(plot.notes());
    notes.addAll(book.aesthetics.notes);
    Optional.of(book.aesthetics.comparison)
        .filter(text -> !text.isEmpty() && theme.medium.kind != Medium.Kind.FILE)
        .ifPresent(notes::add);
    outOfOrder().ifPresent(notes::add);
    namesNote().ifPresent(notes::add);
    return notes;
  }

  /** Returns whether anything stands round the plot. */
  boolean hasText() {
    return book.spec.has(FigureOption.TITLE)
        || book.spec.has(FigureOption.CAPTION)
        || !notes().isEmpty()
        || plot.keys().stream().anyMatch(key -> !key.entries.isEmpty());
  }

  private Optional<String> outOfOrder() {
    return book.spine
        .scale
        .filter(any -> IntStream.range(0, book.nodes.size()).anyMatch(book::isOutOfOrder))
        .map(scale -> "†: pinned outside the order of " + book.shorten(scale.title, 30) + ".");
  }

  /**
   * Draws the title above a box and the legend and caption below it, as wide as the box is, and
   * returns the box with them.
   */
  Rectangle2D surround(Scene target, Rectangle2D box, double em) {
    Font large = theme.font(TITLE_SIZE * em);
    List<String> title =
        Fonts.wrap(book.spec.text(FigureOption.TITLE), large, box.getWidth() - em / 2);
    double top =
        box.getY() - (title.isEmpty() ? 0 : 0.7 * em + 1.2 * large.getSize2D() * title.size());
    write(target, title, large, box.getX(), top);
    String wanted = book.spec.text(FigureOption.LEGEND);
    List<String> notes =
        theme.medium.kind != Medium.Kind.FILE
            ? List.of()
            : wanted.equals("keys") ? outOfOrder().stream().collect(Collectors.toList()) : notes();
    double start = box.getMaxY() + 0.6 * em;
    double bottom =
        wanted.equals("none")
            ? start
            : new Legend(
                    target, theme, new Rectangle2D.Double(box.getX(), start, box.getWidth(), 0), em)
                .draw(plot.keys(), notes);
    List<String> caption =
        Fonts.wrap(book.spec.text(FigureOption.CAPTION), theme.font(em), box.getWidth() - em / 2);
    bottom += caption.isEmpty() || bottom == start ? 0 : 0.5 * em;
    bottom = write(target, caption, theme.font(em), box.getX(), bottom);
    return new Rectangle2D.Double(
        box.getX(),
        top,
        box.getWidth(),
        (bottom == start ? box.getMaxY() : bottom + 0.1 * em) - top);
  }

  private double write(Scene target, List<String> lines, Font font, double left, double top) {
    double line = 1.2 * font.getSize2D();
    IntStream.range(0, lines.size())
        .forEach(
            i ->
                target
                    .on(MarkGroup.TITLES)
                    .write(
                        new Text(
                            lines.get(i),
                            font,
                            theme.medium.textColor,
                            new Point2D.Double(left + 0.15 * line, top + (i + 0.55) * line),
                            0,
                            0)));
    return top + lines.size() * line;
  }
}
