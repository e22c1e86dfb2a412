package org.bookembed.picture.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.plot.Theme;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Says which sheet would hold all names of a picture that leaves some out. A size is estimated from
 * the spine's length, and then drawn, and enlarged until the names do fit.
 */
final class NameAdvice {
  private static final int LARGEST_MM = 2000;
  private static final int STEP_MM = 5;
  private static final int ENLARGEMENTS = 6;

  /** The first enlargement is by this share, the second by twice as much, and so on. */
  private static final double GROWTH = 0.12;

  /** With more edges the trials would take too long, and the advice is called an estimate. */
  private static final int MOST_EDGES_TRIED = 3000;

  private final Picture picture;
  private final Book book;
  private final boolean tried;

  NameAdvice(Picture picture) {
    this.picture = picture;
    book = picture.book;
    tried = book.edges.size() <= MOST_EDGES_TRIED;
  }

  String sentence() {
    List<String> sheets = book.kind.hasPages() ? sheets() : sheetOfLayers();
    return sheets.isEmpty()
        ? "Say who comes first (--label-by, --always-label), or draw a region (--region)."
        : "At "
            + Words.number(book.spec.number(FigureOption.FONT_SIZE, 7))
            + (tried ? " pt, all would fit " : " pt, all should fit ")
            + String.join(", or ", sheets)
            + ".";
  }

  /** Layers hold all their names on a sheet without limits, so the size of that is enough. */
  private List<String> sheetOfLayers() {
    Rectangle2D all =
        new DrawnPlot(
                book,
                new Placement(picture.arrangement, book.spine.lineLength),
                Theme.forRoom(
                    picture.theme.medium,
                    book.spec,
                    Double.POSITIVE_INFINITY,
                    Double.POSITIVE_INFINITY))
            .bounds;
    double around = Math.max(0, picture.sheet.getHeight() - picture.drawing.bounds.getHeight());
    long wide = rounded(1.02 * all.getWidth() / FigureSpec.POINTS_PER_MM + 4);
    long high = rounded((1.02 * all.getHeight() + around) / FigureSpec.POINTS_PER_MM + 4);
    // Wrapped names may need far less.
    for (double share : tried ? new double[] {0.4, 0.55, 0.75} : new double[0]) {
      long less = rounded(share * wide);
      if (less <= LARGEST_MM
          && namesAll(
              book.spec
                  .with(FigureOption.WIDTH, less + "mm")
                  .with(FigureOption.HEIGHT, high + "mm"),
              picture.arrangement)) {
        wide = less;
        break;
      }
    }
    return Math.max(wide, high) > LARGEST_MM
        ? List.of()
        : List.of(
            "a sheet of "
                + wide
                + " by "
                + high
                + " mm (--width "
                + wide
                + "mm --height "
                + high
                + "mm)");
  }

  private List<String> sheets() {
    Theme theme = picture.theme;
    double em = Theme.typeSize(book.spec);
    double length = 1.03 * picture.plot.lengthForAllNames() / theme.smallestText * em;
    boolean round = picture.arrangement == Arrangement.CIRCLE;
    boolean vertical = book.spec.has(FigureOption.VERTICAL);
    List<String> sheets = new ArrayList<>();
    if (!vertical) {
      double wide =
          round
              ? length / Math.PI * (book.spec.has(FigureOption.RING) ? 1.7 : 1) + 46 * em
              : length + 8 * em;
      size(book.spec, picture.arrangement, FigureOption.WIDTH, wide)
          .ifPresent(mm -> sheets.add("a width of " + mm + " mm (--width " + mm + "mm)"));
    }
    double around =
        theme.isPrint ? picture.sheet.getHeight() - picture.drawing.bounds.getHeight() : 10 * em;
    String flags = vertical ? "--height " : "--vertical --height ";
    size(
            book.spec.with(FigureOption.VERTICAL, true),
            round ? Arrangement.ARCS : picture.arrangement,
            FigureOption.HEIGHT,
            length + around + 6 * em)
        .ifPresent(mm -> sheets.add("a vertical figure " + mm + " mm high (" + flags + mm + "mm)"));
    return sheets;
  }

  /** Returns the millimetres of one side at which all names fit, from an estimate in points. */
  private OptionalLong size(
      FigureSpec spec, Arrangement arrangement, FigureOption side, double estimate) {
    LongPredicate fits = mm -> !tried || namesAll(spec.with(side, mm + "mm"), arrangement);
    long enough = rounded(estimate / FigureSpec.POINTS_PER_MM);
    long tooSmall = enough;
    for (int i = 1; enough > LARGEST_MM || !fits.test(enough); i++) {
      if (i == ENLARGEMENTS || enough > LARGEST_MM) {
        return OptionalLong.empty();
      }
      tooSmall = enough;
      enough = rounded((1 + GROWTH * i) * enough);
    }
    while (enough > (1 + GROWTH) * tooSmall + STEP_MM) {
      long middle = rounded((tooSmall + enough) / 2.0);
      if (fits.test(middle)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return OptionalLong.of(enough);
  }

  private static long rounded(double millimetres) {
    return STEP_MM * (long) Math.ceil(millimetres / STEP_MM);
  }

  private boolean namesAll(FigureSpec spec, Arrangement arrangement) {
    Book resized =
        new Book(
            book.kind,
            book.layers,
            book.nodes,
            book.edges,
            book.spine,
            book.pageNames,
            book.aesthetics,
            spec);
    Medium medium = picture.theme.medium;
    try {
      return Picture.of(
              resized, arrangement, medium.kind == Medium.Kind.FILE ? medium : Medium.file())
          .drawing
          .namesNote()
          .isEmpty();
    } catch (InputException tooSmall) {
      return false;
    }
  }
}
