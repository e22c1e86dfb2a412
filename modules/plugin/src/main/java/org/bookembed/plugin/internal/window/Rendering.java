package org.bookembed.plugin.internal.window;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.bookembed.picture.internal.figure.EditorMarks;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.plot.Medium;

/** One picture of a book, made for one magnification, and its image. Made off the UI thread. */
final class Rendering {
  private static final int FITTING_ROUNDS = 3;

  final ViewOptions choice;
  final Picture picture;

  /** The area that a fitted view shows. */
  final Rectangle2D sheet;

  /** The magnification that its text and lines were sized for. */
  private final double pictureScale;

  final Viewport viewport;
  final Raster raster;

  /** The marks of the pins, and what a reader must know of the picture. */
  final Scene pins;

  final String note;

  private Rendering(
      ViewOptions choice,
      Picture picture,
      Rectangle2D sheet,
      double pictureScale,
      Viewport viewport,
      double margin,
      double density) {
    this.pictureScale = pictureScale;
    this.sheet = sheet;
    this.choice = choice;
    this.picture = picture;
    this.viewport = viewport;
    pins = EditorMarks.pins(picture);
    note = (picture.note() + " " + picture.lackingFonts().orElse("")).strip();
    raster =
        new Raster(
            viewport.resized(
                viewport.width + 2 * (int) (margin * viewport.width),
                viewport.height + 2 * (int) (margin * viewport.height)),
            density,
            choice.paper);
  }

  /**
   * Shows all, where it would lie without a filter. Names take their room in pixels, so the
   * magnification is found by trying.
   */
  static Rendering fitted(Book book, ViewOptions choice, int width, int height, double density) {
    double scale = 0.9 * width / Picture.EXTENT;
    for (int round = 1; ; round++) {
      Picture whole = picture(book.whole(), choice, scale, width, height);
      Viewport viewport = Viewport.fitting(whole.sheet, width, height);
      if (round == FITTING_ROUNDS || Math.abs(viewport.scale / scale - 1) < 0.03) {
        return new Rendering(
            choice,
            book == book.whole() ? whole : picture(book, choice, scale, width, height),
            whole.sheet,
            scale,
            viewport,
            0,
            density);
      }
      scale = viewport.scale;
    }
  }

  /**
   * Shows a part, with a margin to pan into, and keeps the last picture if only the place is new.
   */
  static Rendering of(
      Book book, ViewOptions choice, Viewport viewport, double density, Optional<Rendering> last) {
    Picture picture =
        last.filter(
                rendering ->
                    rendering.picture.book == book
                        && rendering.choice == choice
                        && rendering.viewport.scale == viewport.scale)
            .map(rendering -> rendering.picture)
            .orElseGet(
                () -> picture(book, choice, viewport.scale, viewport.width, viewport.height));
    return new Rendering(choice, picture, picture.sheet, viewport.scale, viewport, 0.2, density);
  }

  /** Shows another book exactly where this one is, as a frame of a drag. */
  Rendering with(Book book, Viewport view, double density) {
    return new Rendering(
        choice,
        picture(book, choice, pictureScale, view.width, view.height),
        sheet,
        pictureScale,
        view,
        0,
        density);
  }

  private static Picture picture(
      Book book, ViewOptions choice, double scale, int width, int height) {
    return Picture.magnified(
        book,
        choice.arrangement(book),
        choice.forScreen(Medium.Kind.SCREEN, scale, (double) width / height));
  }
}
