package org.bookembed.plugin.internal.window;

import java.util.Optional;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Picture;
import org.bookembed.picture.internal.draw.Scene;

/** One picture of a book, made for one magnification, and its image. Made off the UI thread. */
final class Take {
  private static final int FITTING_ROUNDS = 3;

  final Choice choice;
  final Picture picture;

  /** The magnification that its text and lines were sized for. */
  private final double pictureScale;

  final Viewport viewport;
  final Raster raster;

  /** The marks of the pins, and what a reader must know of the picture. */
  final Scene pins;

  final String note;

  private Take(
      Choice choice,
      Picture picture,
      double pictureScale,
      Viewport viewport,
      double margin,
      double density) {
    this.pictureScale = pictureScale;
    this.choice = choice;
    this.picture = picture;
    this.viewport = viewport;
    pins = picture.pins();
    note = (picture.note() + " " + picture.lackingFonts().orElse("")).strip();
    raster =
        new Raster(
            viewport.resized(
                viewport.width + 2 * (int) (margin * viewport.width),
                viewport.height + 2 * (int) (margin * viewport.height)),
            density,
            choice.paper);
  }

  /** Shows all. Labels take their room in pixels, so the magnification is found by trying. */
  static Take fitted(Book book, Choice choice, int width, int height, double density) {
    double scale = 0.9 * width / Picture.EXTENT;
    for (int round = 1; ; round++) {
      Picture picture = picture(book, choice, scale, width, height);
      Viewport viewport = Viewport.fitting(picture.scene.sheet(), width, height);
      if (round == FITTING_ROUNDS || Math.abs(viewport.scale / scale - 1) < 0.03) {
        return new Take(choice, picture, scale, viewport, 0, density);
      }
      scale = viewport.scale;
    }
  }

  /**
   * Shows a part, with a margin to pan into, and keeps the last picture if only the place is new.
   */
  static Take of(Book book, Choice choice, Viewport viewport, double density, Optional<Take> last) {
    Picture picture =
        last.filter(
                take ->
                    take.picture.book == book
                        && take.choice == choice
                        && take.viewport.scale == viewport.scale)
            .map(take -> take.picture)
            .orElseGet(
                () -> picture(book, choice, viewport.scale, viewport.width, viewport.height));
    return new Take(choice, picture, viewport.scale, viewport, 0.2, density);
  }

  /** Shows another book exactly where this one is, as a frame of a drag. */
  Take with(Book book, Viewport view, double density) {
    return new Take(
        choice,
        picture(book, choice, pictureScale, view.width, view.height),
        pictureScale,
        view,
        0,
        density);
  }

  private static Picture picture(Book book, Choice choice, double scale, int width, int height) {
    return new Picture(
        book, choice.arrangement(book), choice.style(scale, (double) width / height));
  }
}
