package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finished picture that any {@link Pen} can draw, so that all outputs agree. */
public final class Scene implements Pen {
  private final List<Mark> marks = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private @Nullable Rectangle2D bounds;
  private Subject subject = Subject.NONE;

  /** Returns a box that holds every mark. */
  public Rectangle2D bounds() {
    return bounds == null ? new Rectangle2D.Double(0, 0, 1, 1) : bounds.getBounds2D();
  }

  /** Returns the {@link #bounds} with a margin. */
  public Rectangle2D sheet() {
    return grown(bounds(), 0.025 * Math.max(bounds().getWidth(), bounds().getHeight()));
  }

  /** Draws the marks in order. */
  public void draw(Pen pen) {
    draw(pen, sheet(), () -> false);
  }

  /** Draws the marks that reach into an area, and returns false if it was told to give up. */
  public boolean draw(Pen pen, Rectangle2D area, BooleanSupplier giveUp) {
    for (Mark mark : marks) {
      if (mark.box.intersects(area)) {
        if (giveUp.getAsBoolean()) {
          return false;
        }
        pen.about(mark.subject);
        mark.drawing.accept(pen);
      }
    }
    return true;
  }

  /** Returns every text that is written. */
  public Stream<String> texts() {
    return texts.stream();
  }

  public int markCount() {
    return marks.size();
  }

  /** Returns the nodes whose marks lie wholly in an area or, if there are none, such edges. */
  public Set<Subject> subjectsIn(Rectangle2D area) {
    Set<Subject> inside =
        marks.stream()
            .filter(mark -> !mark.subject.isNone() && area.contains(mark.box))
            .map(mark -> mark.subject)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (inside.stream().anyMatch(found -> found.node >= 0)) {
      inside.removeIf(found -> found.node < 0);
    }
    return inside;
  }

  /** Returns the node, or else the edge, that is nearest to a point and within reach of it. */
  public Subject subjectAt(Point2D point, double reach) {
    Rectangle2D near = grown(new Rectangle2D.Double(point.getX(), point.getY(), 0, 0), reach);
    Subject nearest = Subject.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (Mark mark : marks) {
      if (!mark.subject.isNone() && mark.box.intersects(near)) {
        double distance = mark.distance.applyAsDouble(point);
        double rank = distance - (mark.subject.node >= 0 ? reach : 0);
        if (distance <= reach && rank <= least) {
          least = rank;
          nearest = mark.subject;
        }
      }
    }
    return nearest;
  }

  @Override
  public void about(Subject next) {
    subject = next;
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    add(
        grown(shape.getBounds2D(), ink.width / 2),
        pen -> pen.stroke(shape, ink),
        point -> Curves.distance(shape, point));
  }

  @Override
  public void fill(Shape shape, Color color, String role) {
    Rectangle2D box = shape.getBounds2D();
    add(
        box,
        pen -> pen.fill(shape, color, role),
        point -> point.distance(box.getCenterX(), box.getCenterY()) - box.getWidth() / 2);
  }

  @Override
  public void write(Caption caption) {
    if (!caption.text.isBlank()) {
      texts.add(caption.text);
      add(caption.bounds(), pen -> pen.write(caption), caption::distance);
    }
  }

  /** Makes room for something that is drawn by other means. */
  public void reserve(Rectangle2D box) {
    if (bounds == null) {
      bounds = box.getBounds2D();
    } else {
      bounds.add(box);
    }
  }

  private void add(Rectangle2D box, Consumer<Pen> drawing, ToDoubleFunction<Point2D> distance) {
    reserve(box);
    marks.add(new Mark(box, subject, drawing, distance));
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }

  private static final class Mark {
    final Rectangle2D box;
    final Subject subject;
    final Consumer<Pen> drawing;
    final ToDoubleFunction<Point2D> distance;

    Mark(
        Rectangle2D box,
        Subject subject,
        Consumer<Pen> drawing,
        ToDoubleFunction<Point2D> distance) {
      this.box = box;
      this.subject = subject;
      this.drawing = drawing;
      this.distance = distance;
    }
  }
}
