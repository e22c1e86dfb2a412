package org.bookembed.plugin.internal.window;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Shows the picture. The UI thread only copies finished images, so panning and zooming cost the
 * same for any graph; a sharp image for the new place follows from another thread.
 */
final class BookCanvas extends JComponent {
  private static final long serialVersionUID = 1;
  private static final int SETTLE_MILLIS = 80;
  private static final long PATIENCE_NANOS = 250_000_000;
  private static final double REACH_PIXELS = 5;

  /** Zooming stops where neighbours are this many pixels apart. */
  private static final double WIDEST_STEP = 150;

  private final transient LatestJobRunner painter = new LatestJobRunner();
  final transient Overlays overlays;
  private final Timer settle = new Timer(SETTLE_MILLIS, event -> refresh(true));
  private final transient Consumer<String> status;
  private transient Optional<Book> book = Optional.empty();
  private transient ViewOptions choice;

  /** Empty while the picture is fitted to the window. */
  private transient Optional<Viewport> chosenView = Optional.empty();

  /** The view of a drag's frames, whose bounds change. */
  private transient Optional<Viewport> frozenView = Optional.empty();

  private transient Optional<Rendering> rendering = Optional.empty();
  private transient Optional<Rendering> backdrop = Optional.empty();

  /**
   * Whether the picture is that of a drag; and whether, once dropped, it only waits for the next
   * book.
   */
  private boolean previewing;

  private boolean holding;

  /** The status gets a sentence about what is lit, or else about the picture. */
  BookCanvas(ViewOptions choice, Consumer<String> status) {
    this.choice = choice;
    this.status = status;
    overlays = new Overlays(status, this::repaint);
    settle.setRepeats(false);
    setOpaque(true);
    setFocusable(true);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            settle.restart();
          }
        });
  }

  void show(Optional<Book> next, ViewOptions nextChoice) {
    boolean urgent = nextChoice != choice;
    if (next.isEmpty()
        || !next.map(BookCanvas::framing).equals(book.map(BookCanvas::framing))
        || nextChoice.form != choice.form
        || (urgent && nextChoice.form == ViewOptions.Form.PANELS)) {
      chosenView = Optional.empty();
    }
    if (next.isEmpty()) {
      rendering = Optional.empty();
    }
    if (!next.equals(book)) {
      previewing &= !holding;
      holding = false;
    }
    if (next.isEmpty()
        || rendering.filter(shown -> !hasElementsOf(shown.picture.book, next.get())).isPresent()) {
      overlays.cover(Optional.empty());
      overlays.hold(Optional.empty());
    }
    book = next;
    choice = nextChoice;
    backdrop = Optional.empty();
    refresh(urgent);
    repaint();
  }

  /** Returns whether an index means the same node or edge in both books. */
  static boolean hasElementsOf(Book one, Book other) {
    return one.nodes.size() == other.nodes.size()
        && one.edges.size() == other.edges.size()
        && IntStream.range(0, one.nodes.size())
            .allMatch(v -> one.nodes.get(v).row == other.nodes.get(v).row)
        && IntStream.range(0, one.edges.size())
            .allMatch(e -> one.edges.get(e).row == other.edges.get(e).row);
  }

  /** Returns the picture on the screen, if its subjects are those of the present book. */
  private Optional<Rendering> current() {
    return rendering.filter(
        shown ->
            book.filter(
                    present ->
                        present == shown.picture.book || hasElementsOf(present, shown.picture.book))
                .isPresent());
  }

  Point2D toPicture(Point2D screen) {
    return viewport().map(view -> view.toPicture(screen)).orElse(screen);
  }

  /** Shows a shape in the pixels of the screen, with a hint. */
  void guide(Optional<Shape> shape, String hint) {
    overlays.guide(shape);
    status.accept(hint);
  }

  /**
   * Shows a frame of a drag with a line about it, in the view that the drag began in. Both are made
   * off the UI thread.
   */
  void preview(Supplier<Book> frame, Function<Book, String> words) {
    rendering.ifPresent(
        base -> {
          previewing = true;
          holding = false;
          Viewport view = viewport().orElseThrow();
          frozenView = Optional.of(view);
          double density = density();
          painter.submit(
              false,
              overtaken -> {
                Book moved = frame.get();
                Rendering next = base.with(moved, view, density);
                next.raster.paint(next.picture.scene, () -> false);
                String text = words.apply(moved);
                SwingUtilities.invokeLater(
                    () -> {
                      if (previewing && next.choice == choice) {
                        rendering = Optional.of(next);
                        overlays.cover(current());
                        status.accept(text);
                      }
                    });
              });
        });
  }

  /** Keeps the last frame until there is a new book. */
  void holdPreview() {
    holding = true;
  }

  /** Ends the frames of a drag that has been dropped. */
  void releasePreview() {
    if (holding) {
      endPreview();
    }
  }

  void endPreview() {
    previewing = false;
    holding = false;
    refresh(true);
  }

  private double density() {
    return getGraphicsConfiguration() == null
        ? 1
        : getGraphicsConfiguration().getDefaultTransform().getScaleX();
  }

  Optional<Rendering> rendering() {
    return rendering;
  }

  boolean isFitted() {
    return chosenView.isEmpty();
  }

  Optional<Viewport> viewport() {
    return chosenView
        .or(() -> frozenView)
        .map(view -> view.resized(getWidth(), getHeight()))
        .or(() -> rendering.map(shown -> Viewport.fitting(shown.sheet, getWidth(), getHeight())));
  }

  void fit() {
    chosenView = Optional.empty();
    refresh(true);
  }

  void pan(double dx, double dy) {
    viewport().ifPresent(view -> look(view.moved(dx, dy)));
  }

  void zoom(double factor, Point2D fixed) {
    rendering.ifPresent(
        shown -> {
          Viewport view = viewport().orElseThrow();
          double whole = Viewport.fitting(shown.sheet, getWidth(), getHeight()).scale;
          double most =
              Math.max(4 * whole, WIDEST_STEP * shown.picture.book.nodes.size() / Picture.EXTENT);
          if (view.scale * factor <= whole && factor < 1) {
            fit();
          } else {
            look(view.zoomed(Math.min(factor, most / view.scale), fixed));
          }
        });
  }

  void zoom(double factor) {
    // Arcs are read along their spine, which need not lie in the middle of the picture.
    double y =
        rendering
            .filter(
                shown ->
                    choice.form == ViewOptions.Form.LINE
                        && isFitted()
                        && !shown.picture.book.spec.has(FigureOption.VERTICAL))
            .map(
                shown ->
                    viewport()
                        .orElseThrow()
                        .toScreen()
                        .transform(new Point2D.Double(), null)
                        .getY())
            .orElse(getHeight() / 2.0);
    zoom(factor, new Point2D.Double(getWidth() / 2.0, y));
  }

  /** Moves a node into view if it is not. */
  void reveal(int node) {
    rendering
        .filter(
            shown ->
                !isFitted()
                    && choice.form != ViewOptions.Form.PANELS
                    && book.equals(Optional.of(shown.picture.book)))
        .ifPresent(
            shown -> {
              Viewport view = viewport().orElseThrow();
              Point2D at = shown.picture.plot.at(node);
              if (!view.area().contains(at)) {
                look(new Viewport(view.scale, at.getX(), at.getY(), view.width, view.height));
              }
            });
  }

  private void look(Viewport view) {
    chosenView = Optional.of(view);
    settle.restart();
    repaint();
  }

  Subject subjectAt(Point2D screen) {
    return current()
        .map(
            shown -> {
              Viewport view = viewport().orElseThrow();
              return shown.picture.scene.subjectAt(
                  view.toPicture(screen), REACH_PIXELS / view.scale);
            })
        .orElse(Subject.NONE);
  }

  /** Lights up a node or an edge of the present book. */
  void light(Subject subject) {
    overlays.point(subject);
  }

  private void refresh(boolean urgent) {
    if (book.isEmpty() || getWidth() == 0 || getHeight() == 0 || previewing) {
      return;
    }
    Book wanted = book.get();
    ViewOptions how = choice;
    Optional<Viewport> view = chosenView.flatMap(any -> viewport());
    Optional<Rendering> last = rendering;
    Dimension size = getSize();
    double density = density();
    painter.submit(
        urgent,
        overtaken -> {
          Rendering next =
              view.map(part -> Rendering.of(wanted, how, part, density, last))
                  .orElseGet(() -> Rendering.fitted(wanted, how, size.width, size.height, density));
          // With nothing of the kind on the screen, a slow picture is shown as it grows.
          boolean growing = last.filter(old -> old.choice == how).isEmpty();
          long[] shownAt = {System.nanoTime()};
          boolean whole =
              next.raster.paint(
                  next.picture.scene,
                  () -> {
                    if (growing && System.nanoTime() - shownAt[0] > PATIENCE_NANOS) {
                      shownAt[0] = System.nanoTime();
                      SwingUtilities.invokeLater(() -> arrive(next, false));
                    }
                    return overtaken.getAsBoolean();
                  });
          if (whole) {
            SwingUtilities.invokeLater(() -> arrive(next, view.isEmpty()));
          }
        });
  }

  private void arrive(Rendering next, boolean showsAll) {
    if (book.isPresent() && next.choice == choice && !previewing) {
      rendering = Optional.of(next);
      frozenView = Optional.empty();
      backdrop = showsAll ? rendering : backdrop;
      overlays.cover(current());
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(choice.paper);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    viewport()
        .ifPresent(
            view ->
                rendering.ifPresent(
                    shown -> {
                      Graphics2D screen = (Graphics2D) graphics;
                      backdrop
                          .filter(
                              all ->
                                  !shown.raster.viewport.area().contains(view.area())
                                      && all != shown)
                          .ifPresent(all -> all.raster.copyTo(screen, view));
                      shown.raster.copyTo(screen, view);
                      overlays.paint(screen, view);
                    }));
  }

  /** Returns the options after whose change a place in the picture is no longer the same place. */
  private static List<String> framing(Book book) {
    return Stream.of(
            FigureOption.VERTICAL, FigureOption.REGION, FigureOption.BUNDLE, FigureOption.PANELS)
        .map(book.spec::text)
        .collect(Collectors.toList());
  }
}
