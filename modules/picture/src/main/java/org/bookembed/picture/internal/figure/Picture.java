package org.bookembed.picture.internal.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.plot.Plot;
import org.bookembed.picture.internal.plot.Theme;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * A {@link Book} drawn for a {@link Medium}. The window, Preview and all files show one of these.
 */
public final class Picture {
  /** The length of a spine that need not match Gephi's coordinates, nor a printed size. */
  public static final double EXTENT = 1200;

  /** From so many characters on, the user is told that a name is not on one line. */
  private static final int LONG_NAME = 30;

  public final Book book;
  public final Scene scene;
  public final Plot plot;
  public final Theme theme;

  /** The paper round all marks. It is in points if the picture is for print. */
  public final Rectangle2D sheet;

  final DrawnPlot drawing;
  final Arrangement arrangement;

  private Picture(DrawnPlot drawing, Placement placement, Rectangle2D sheet) {
    this.drawing = drawing;
    this.sheet = sheet;
    book = drawing.book;
    scene = drawing.scene;
    plot = drawing.plot;
    theme = drawing.theme;
    arrangement = placement.arrangement;
  }

  private static Placement placement(Book book, Arrangement arrangement) {
    return new Placement(arrangement.under(book.spec), book.spine.lineLength)
        .withExtent(EXTENT)
        .withRuler(book.ruler);
  }

  /**
   * Draws a spine of {@link #EXTENT} that takes the medium's pixels, however much room its names
   * then need.
   */
  public static Picture magnified(Book book, Arrangement arrangement, Medium medium) {
    Placement placement = placement(book, arrangement);
    return surrounded(
        new DrawnPlot(book, placement, Theme.forPixels(medium, book.spec, EXTENT, medium.pixels)),
        placement);
  }

  /**
   * Draws a whole sheet. Throws {@link InputException} if it has a printed size that cannot hold
   * the figure.
   */
  public static Picture of(Book book, Arrangement arrangement, Medium medium) {
    return of(book, placement(book, arrangement), medium);
  }

  /**
   * Draws a whole sheet. Without a printed size, it takes the medium's pixels and has the nodes
   * where the placement has them.
   */
  public static Picture of(Book book, Placement placement, Medium medium) {
    if (Theme.isPrint(medium, book.spec)) {
      PrintFit fit = new PrintFit(book, placement, medium);
      DrawnPlot drawing = fit.fit();
      return new Picture(drawing, placement, fit.finish(drawing));
    }
    double extent = placement.extent();
    DrawnPlot drawing =
        new DrawnPlot(book, placement, Theme.forPixels(medium, book.spec, extent, medium.pixels));
    double share = (drawing.theme.panels ? 1.8 : 1) * extent / drawing.bounds.getWidth();
    return surrounded(
        share > 0.9 || !book.kind.hasPages()
            ? drawing
            : new DrawnPlot(
                book, placement, Theme.forPixels(medium, book.spec, extent, share * medium.pixels)),
        placement);
  }

  private static Picture surrounded(DrawnPlot drawing, Placement placement) {
    Rectangle2D plot = drawing.bounds;
    Theme theme = drawing.theme;
    double size = Math.max(plot.getWidth(), plot.getHeight());
    double em =
        theme.medium.kind == Medium.Kind.FILE
            ? Math.max(placement.extent(), size) / 80
            : Math.min(12 * theme.pixel, size / 30);
    double width = Math.max(plot.getWidth(), 40 * em);
    if (theme.medium.kind != Medium.Kind.THUMBNAIL) {
      drawing.surround(
          drawing.scene,
          new Rectangle2D.Double(
              plot.getCenterX() - width / 2, plot.getY(), width, plot.getHeight()),
          em);
    }
    Rectangle2D all = drawing.scene.bounds();
    return new Picture(
        drawing, placement, Scene.grown(all, 0.025 * Math.max(all.getWidth(), all.getHeight())));
  }

  /** Returns what a reader must know not to misread the picture, or nothing. */
  public String note() {
    return String.join(" ", drawing.notes());
  }

  /** Returns what the picture leaves out or cuts short, each with its remedy. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    drawing
        .namesNote()
        .ifPresent(note -> warnings.add(note + " " + new NameAdvice(this).sentence()));
    long shortened =
        scene
            .marks(MarkGroup.NAMES)
            .filter(
                mark ->
                    mark.text != null
                        && mark.text.text.contains("…")
                        && (mark.subject.node < 0
                            || !book.nodes.get(mark.subject.node).label.contains("…")))
            .map(mark -> mark.subject)
            .distinct()
            .count();
    if (shortened > 0) {
      warnings.add(
          Words.count((double) shortened, "name")
              + (shortened == 1 ? " is" : " are")
              + " shortened. \"Full labels\" (--full-labels) keeps them whole.");
    }
    long wrapped =
        scene
                .marks(MarkGroup.NAMES)
                .filter(
                    mark ->
                        mark.subject.node >= 0
                            && mark.text != null
                            && book.nodes.get(mark.subject.node).label.length() > LONG_NAME
                            && !book.nodes.get(mark.subject.node).label.equals(mark.text.text)
                            && book.aesthetics.nodeText[mark.subject.node].isEmpty())
                .map(mark -> mark.subject)
                .distinct()
                .count()
            - shortened;
    if (wrapped > 0
        && !theme.isPrint
        && book.kind.hasPages()
        && !book.spec.has(FigureOption.FULL_LABELS)) {
      warnings.add(
          Words.count((double) wrapped, "long name")
              + (wrapped == 1 ? " is" : " are")
              + " set on two lines. \"Full labels\" (--full-labels) keeps each on one.");
    }
    return warnings;
  }

  /** Returns a warning, for outputs that draw their own letters, if no font has some of them. */
  public Optional<String> lackingFonts() {
    return Fonts.lacking(scene.texts().map(text -> text.text), theme.font(1));
  }

  /** Returns the edges of a focus, of hidden pages too, and their nodes, to lie over the scene. */
  public Scene lit(Focus focus) {
    Scene lit = theme.newScene();
    plot.light(lit, focus);
    return lit;
  }

  /**
   * Returns the page that an edge would go to if it were dropped at a point, unless that is no
   * other.
   */
  public OptionalInt pageAt(int edge, Point2D point) {
    int own = book.edges.get(edge).page;
    return plot.pageAt(point, own).stream().filter(page -> page != own).findFirst();
  }
}
