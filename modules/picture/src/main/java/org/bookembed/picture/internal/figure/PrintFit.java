package org.bookembed.picture.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.plot.Theme;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Finds the largest plot that fits a sheet, once title, legend and caption have their room. Text
 * has a fixed size, so the spine's length and the depth of the arcs are found by trying.
 */
final class PrintFit {
  private static final double MM = FigureSpec.POINTS_PER_MM;

  /** The longer side of A4, and the height of the text on such a page. */
  private static final double USUAL_WIDTH = 297 * MM;

  private static final double USUAL_HEIGHT = 250 * MM;
  private static final double MARGIN = 2;
  private static final double FLATTEST = 0.08;
  private static final int TRIES = 12;

  /**
   * Layers with more nodes than this stay on a page, unless a height is given; others are as high
   * as their names need.
   */
  private static final int MOST_NAMED_ON_ANY_HEIGHT = 400;

  private final Book book;
  private final Placement placement;
  private final Medium medium;
  private final FigureSpec spec;
  private final double em;
  private final double width;
  private final double height;
  private final boolean round;
  private final boolean vertical;
  private final int panels;

  PrintFit(Book book, Placement placement, Medium medium) {
    this.book = book;
    this.placement = placement;
    this.medium = medium;
    spec = book.spec;
    em = Theme.typeSize(spec);
    boolean layers = !book.kind.hasPages();
    width =
        spec.number(FigureOption.WIDTH, layers ? Double.POSITIVE_INFINITY : USUAL_WIDTH)
            - 2 * MARGIN;
    height =
        spec.number(
                FigureOption.HEIGHT,
                layers && book.nodes.size() <= MOST_NAMED_ON_ANY_HEIGHT
                    ? Double.POSITIVE_INFINITY
                    : Math.max(USUAL_HEIGHT, 1.5 * width))
            - 2 * MARGIN;
    round = placement.arrangement == Arrangement.CIRCLE;
    vertical =
        placement.arrangement == Arrangement.COLUMNS
            || (!round && book.kind.hasPages() && spec.has(FigureOption.VERTICAL));
    panels =
        !Theme.hasPanels(medium, spec) || book.hasRibbons() || spec.has(FigureOption.ONLY_PAGE)
            ? 1
            : Math.max(1, medium.pages.isEmpty() ? book.pages().size() : medium.pages.size());
  }

  /** Throws {@link InputException} if the sheet is too small. */
  DrawnPlot fit() {
    return (book.kind.hasPages() ? fitBook() : fitLayers()).orElseThrow(this::tooSmall);
  }

  /** Layers measure themselves. They only need to learn what title, legend and caption leave. */
  private Optional<DrawnPlot> fitLayers() {
    double wide = width;
    double high = height;
    for (int i = 0; i < TRIES && wide > 4 * em && high > 2 * em; i++) {
      DrawnPlot tried =
          new DrawnPlot(
              book,
              placement.withExtent(Math.min(width, USUAL_WIDTH)),
              Theme.forRoom(medium, spec, wide, high));
      double all = tried.surround(tried.theme.newScene(), textBox(tried), em).getHeight();
      if (all <= height && tried.bounds.getWidth() <= width) {
        return Optional.of(tried);
      }
      wide -= tried.bounds.getWidth() > width ? tried.bounds.getWidth() - width + 0.2 * em * i : 0;
      high =
          all > height
              ? Math.min(high, tried.bounds.getHeight() + em) - (all - height) - 0.2 * em * i
              : high;
    }
    return Optional.empty();
  }

  private Optional<DrawnPlot> fitBook() {
    int first =
        IntStream.rangeClosed(1, panels)
            .filter(
                count ->
                    Math.ceil(panels / (double) count)
                            * (round || vertical ? 1.15 : 0.6)
                            * width
                            / count
                        <= Math.min(height, 1.3 * width))
            .findFirst()
            .orElse(panels);
    for (int columns = first; columns <= Math.min(panels, first + 2) && width > 6 * em; columns++) {
      double across =
          round
              ? 0.17 * Math.min(width / columns, height)
              : vertical
                  ? 0.28 * width / columns
                  : 0.27 * Math.min(height * columns / panels, 1.1 * width / columns);
      for (double share : new double[] {1, 0.55}) {
        Optional<DrawnPlot> found =
            fit(Math.max(3, share * Math.min(vertical ? 24 : 14, across / em)), columns);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private InputException tooSmall() {
    return new InputException(
        "A sheet of "
            + DoubleStream.of(width, height)
                .filter(Double::isFinite)
                .mapToObj(side -> Long.toString(Math.round((side + 2 * MARGIN) / MM)))
                .collect(Collectors.joining(" by "))
            + " mm cannot hold this figure with type of "
            + Words.number(spec.number(FigureOption.FONT_SIZE, 7))
            + " pt. Make it wider or higher (--width, --height), the type smaller (--font-size) or"
            + " the legend shorter (--legend keys)"
            + (panels > 1 ? ", or draw fewer pages (--only-page)" : "")
            + (spec.has(FigureOption.FULL_LABELS)
                ? ", or let labels be shortened (without --full-labels)"
                : "")
            + ".");
  }

  private Optional<DrawnPlot> fit(double nameRoom, int columns) {
    double rows = Math.ceil(panels / (double) columns);
    double longest =
        vertical
            ? Math.max(
                0.6 * width / columns,
                1.5 * em * Arrays.stream(book.spine.lineLength).max().orElse(1))
            : Double.MAX_VALUE;
    double length =
        Math.min(
            longest,
            vertical
                ? 0.85 * height / rows
                : round ? 0.6 * Math.min(width / columns, height / rows) : 0.95 * width / columns);
    double depth = 1;
    double[] last = {};
    double bestScore = 0;
    Optional<DrawnPlot> best = Optional.empty();
    for (int i = 0; i < TRIES && length >= 4 * em; i++) {
      DrawnPlot tried =
          new DrawnPlot(
              book,
              placement.withExtent(length),
              Theme.forPrint(medium, spec, depth, nameRoom, columns));
      double spareX = width - tried.bounds.getWidth();
      double spareY =
          height - tried.surround(tried.theme.newScene(), textBox(tried), em).getHeight();
      double along =
          round
              ? Math.min(spareX / columns, spareY / rows)
              : vertical ? spareY / rows : spareX / columns;
      double across = round ? 0 : vertical ? spareX : spareY;
      boolean fits = spareX >= 0 && spareY >= 0;
      if (fits && length * Math.pow(depth, 0.2) > bestScore) {
        bestScore = length * Math.pow(depth, 0.2);
        best = Optional.of(tried);
      }
      if ((fits
              && (along < 0.015 * length || length >= longest)
              && (depth == 1 || across < 0.04 * width))
          || (i >= 5 && best.isPresent())) {
        break;
      }
      // Each further try keeps more in hand, as the choice of names makes the size jump.
      double reserve = 0.003 * (1 + i * i / 2.0);
      double next =
          Math.min(
              longest,
              length
                  + (along - reserve * length) / (round && spec.has(FigureOption.RING) ? 1.5 : 1));
      double size = vertical ? tried.bounds.getWidth() : tried.bounds.getHeight();
      double slope =
          last.length > 0 && Math.abs(length * depth - last[0]) > 0.02 * last[0]
              ? (size - last[1]) / (length * depth - last[0])
              : 0;
      last = new double[] {length * depth, size};
      double product =
          length * depth
              + (across - reserve * size) / (slope > 0.05 ? slope : size / (length * depth));
      // Arcs that cannot be flatter leave only a shorter spine.
      next = !round && depth == FLATTEST && across < 0 ? Math.min(next, 0.75 * length) : next;
      depth = round ? 1 : Math.max(FLATTEST, Math.min(1, product / next));
      length = next;
    }
    return best;
  }

  /**
   * Returns the plot's box, as wide as text may run. Without a width the sheet is only as wide as
   * it needs to be.
   */
  private Rectangle2D textBox(DrawnPlot drawing) {
    Rectangle2D plot = drawing.bounds;
    double wide =
        spec.has(FigureOption.WIDTH)
            ? width
            : Math.min(
                width,
                Math.max(
                    plot.getWidth(),
                    drawing.hasText() ? (book.kind.hasPages() ? 36 : 18) * em : 0));
    return new Rectangle2D.Double(
        plot.getCenterX() - wide / 2, plot.getY(), wide, plot.getHeight());
  }

  /** Sets the text round a drawing that fits, and returns the sheet. */
  Rectangle2D finish(DrawnPlot drawing) {
    return Scene.grown(drawing.surround(drawing.scene, textBox(drawing), em), MARGIN);
  }
}
