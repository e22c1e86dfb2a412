package org.bookembed.plugin.internal.window;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.model.Subject;

/**
 * Resting lights up, a click selects, the right button opens the menu, the wheel zooms, and a
 * double click fits. For dragging, see {@link Drags}.
 */
final class CanvasMouse extends MouseAdapter {
  private static final int REST_MILLIS = 70;
  private static final double ZOOM_PER_NOTCH = 1.25;

  /** A press becomes a drag after so many pixels. */
  private static final double SLOP = 4;

  /** With more edges there is no background left to pan by, so only a selected edge is dragged. */
  private static final int DENSE = 5000;

  private final BookCanvas canvas;
  private final Selection selection;
  private final Drags drags;
  private final Consumer<Point> menu;
  private final Timer rest;
  private Point last = new Point();
  private Optional<MouseEvent> press = Optional.empty();
  private Optional<Drags.Drag> drag = Optional.empty();

  CanvasMouse(BookCanvas canvas, Selection selection, Drags drags, Consumer<Point> menu) {
    this.canvas = canvas;
    this.selection = selection;
    this.drags = drags;
    this.menu = menu;
    rest = new Timer(REST_MILLIS, event -> hover());
    rest.setRepeats(false);
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
    canvas.addMouseWheelListener(this);
  }

  /** Ends the drag that is under way, and returns whether there was one. */
  boolean cancel() {
    boolean dragging = drag.isPresent();
    drag.ifPresent(Drags.Drag::cancel);
    drag = Optional.empty();
    press = Optional.empty();
    return dragging;
  }

  private void hover() {
    Subject under = canvas.subjectAt(last);
    canvas.setCursor(
        Cursor.getPredefinedCursor(under.isNone() ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
    canvas.light(under);
  }

  private static boolean adds(MouseEvent event) {
    return event.isShiftDown() || event.isControlDown() || event.isMetaDown();
  }

  @Override
  public void mousePressed(MouseEvent event) {
    rest.stop();
    cancel();
    canvas.requestFocusInWindow();
    press =
        Optional.of(event)
            .filter(any -> !popUp(event) && !SwingUtilities.isRightMouseButton(event));
  }

  private boolean popUp(MouseEvent event) {
    if (event.isPopupTrigger()) {
      Subject under = canvas.subjectAt(event.getPoint());
      if (!under.isNone() && !selection.subjects().contains(under)) {
        selection.set(List.of(under));
      }
      menu.accept(event.getPoint());
    }
    return event.isPopupTrigger();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (drag.isEmpty()) {
      drag =
          press
              .filter(start -> start.getPoint().distance(event.getPoint()) >= SLOP)
              .map(this::begin);
    }
    drag.ifPresent(present -> present.moveTo(event.getPoint()));
  }

  private Drags.Drag begin(MouseEvent start) {
    Point at = start.getPoint();
    Subject under = canvas.subjectAt(at);
    canvas.light(Subject.NONE);
    if (adds(start) && canvas.rendering().isPresent()) {
      return drags.frame(at, selection);
    }
    if ((under.node < 0 && under.edge < 0) || !SwingUtilities.isLeftMouseButton(start)) {
      return drags.pan(at);
    }
    Picture picture = canvas.rendering().orElseThrow().picture;
    boolean selected = selection.subjects().contains(under);
    if (picture.book.hasRibbons()
        || (under.edge >= 0
            && (!picture.book.kind.hasPages()
                || picture.book.edges.get(under.edge).row < 0
                || (!selected && picture.book.edges.size() > DENSE)))) {
      return drags.pan(at);
    }
    if (under.node >= 0 || !selected) {
      selection.set(List.of(under));
    }
    return under.node >= 0
        ? drags.node(picture, under.node, start.getPoint())
        : drags.edge(picture, under.edge, at, selection.rows(false));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    Optional<Drags.Drag> ended = drag;
    boolean clicked = press.isPresent() && ended.isEmpty();
    drag = Optional.empty();
    press = Optional.empty();
    ended.ifPresent(present -> present.drop(event.getPoint()));
    if (!popUp(event) && clicked) {
      Subject under = canvas.subjectAt(event.getPoint());
      if (adds(event)) {
        selection.toggle(under);
      } else {
        selection.set(List.of(under));
      }
      canvas.light(under);
      if (event.getClickCount() == 2 && under.isNone()) {
        canvas.fit();
      }
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    last = event.getPoint();
    rest.restart();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    rest.stop();
    canvas.light(Subject.NONE);
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    mouseExited(event);
    if (drag.isEmpty()) {
      canvas.zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), event.getPoint());
    }
  }
}
