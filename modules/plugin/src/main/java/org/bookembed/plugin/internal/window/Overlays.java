package org.bookembed.plugin.internal.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.bookembed.picture.internal.figure.EditorMarks;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.output.ScreenPen;

/**
 * What lies over the picture: the lit edges on a veil, the pins, the selection and the guide of a
 * drag. It lives on the UI thread.
 */
final class Overlays {
  private static final Color GUIDE = new Color(0xc2185b);

  private final LatestJobRunner lighter = new LatestJobRunner();
  private final Consumer<String> status;
  private final Runnable repaint;
  private Optional<Rendering> rendering = Optional.empty();
  private Optional<Raster> veil = Optional.empty();
  private List<Scene> marks = List.of();
  private Set<Subject> selected = Set.of();
  private Subject pointed = Subject.NONE;
  private Optional<Function<Book, Focus>> held = Optional.empty();
  private Optional<Shape> guide = Optional.empty();

  /** The status gets a sentence about what is lit, or else about the picture. */
  Overlays(Consumer<String> status, Runnable repaint) {
    this.status = status;
    this.repaint = repaint;
  }

  /** Lies over another picture, or over none. Its book must have the subjects that are set. */
  void cover(Optional<Rendering> next) {
    rendering = next;
    veil = Optional.empty();
    mark();
    relight();
  }

  void select(Set<Subject> subjects) {
    selected = subjects;
    held = Optional.empty();
    mark();
    relight();
  }

  /** Lights up what is under the pointer. */
  void point(Subject subject) {
    if (!subject.equals(pointed)) {
      pointed = subject;
      relight();
    }
  }

  /** Keeps something lit whenever the pointer rests on nothing, until the selection changes. */
  void hold(Optional<Function<Book, Focus>> focus) {
    held = focus;
    pointed = Subject.NONE;
    relight();
  }

  void guide(Optional<Shape> shape) {
    guide = shape;
    repaint.run();
  }

  private void mark() {
    marks =
        rendering
            .map(shown -> List.of(EditorMarks.halos(shown.picture, selected), shown.pins))
            .orElse(List.of());
  }

  private void relight() {
    Subject subject = pointed;
    Optional<Function<Book, Focus>> wanted =
        subject.isNone() ? held : Optional.of(book -> new Focus(book, subject));
    if (wanted.isEmpty() || rendering.isEmpty()) {
      lighter.submit(true, overtaken -> {});
      veil = Optional.empty();
      status.accept(rendering.map(shown -> shown.note).orElse(""));
      repaint.run();
      return;
    }
    Rendering shown = rendering.get();
    lighter.submit(
        true,
        overtaken -> {
          Focus focus = wanted.get().apply(shown.picture.book);
          Raster next = shown.raster.veil(shown.choice.paper);
          if (next.paint(shown.picture.lit(focus), overtaken)) {
            SwingUtilities.invokeLater(
                () -> {
                  if (!overtaken.getAsBoolean()) {
                    veil = Optional.of(next);
                    status.accept(focus.text);
                    repaint.run();
                  }
                });
          }
        });
  }

  void paint(Graphics2D screen, Viewport view) {
    veil.ifPresent(raster -> raster.copyTo(screen, view));
    Graphics2D own = ScreenPen.smooth((Graphics2D) screen.create());
    guide.ifPresent(
        shape -> {
          own.setColor(GUIDE);
          own.setStroke(
              new BasicStroke(
                  1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0));
          own.draw(shape);
        });
    own.transform(view.toScreen());
    marks.forEach(scene -> scene.draw(new ScreenPen(own), view.area(), () -> false));
    own.dispose();
  }
}
