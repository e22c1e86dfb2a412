package org.bookembed.plugin.internal.window;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.Timer;
import org.bookembed.picture.internal.draw.Subject;

/** Dragging pans, the wheel zooms, resting lights up, a click pins, and a double click fits. */
final class CanvasMouse extends MouseAdapter {
  private static final int REST_MILLIS = 70;
  private static final double ZOOM_PER_NOTCH = 1.25;

  private final BookCanvas canvas;
  private final Timer rest;
  private Point last = new Point();
  private Subject pinned = Subject.NONE;

  CanvasMouse(BookCanvas canvas) {
    this.canvas = canvas;
    rest = new Timer(REST_MILLIS, event -> hover());
    rest.setRepeats(false);
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
    canvas.addMouseWheelListener(this);
  }

  /** Keeps a subject lit whenever the mouse rests on nothing else. */
  void pin(Subject subject) {
    pinned = subject;
    canvas.light(subject);
  }

  private void hover() {
    Subject under = canvas.subjectAt(last);
    canvas.light(under.isNone() ? pinned : under);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    last = event.getPoint();
    canvas.requestFocusInWindow();
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    pin(canvas.subjectAt(event.getPoint()));
    if (event.getClickCount() == 2) {
      canvas.fit();
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    rest.stop();
    canvas.pan(event.getX() - last.x, event.getY() - last.y);
    last = event.getPoint();
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    last = event.getPoint();
    rest.restart();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    rest.stop();
    canvas.light(pinned);
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    rest.stop();
    canvas.light(pinned);
    canvas.zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), event.getPoint());
  }
}
