package org.bookembed.picture.internal.mark;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bookembed.picture.internal.model.Subject;
import org.jspecify.annotations.Nullable;

/** The marks of a picture, by group. Any {@link Pen} can draw them, so all outputs agree. */
public final class Scene {
  /** The side of a cell of the index of texts, in the size of the first. */
  private static final double CELL = 3;

  private final Map<MarkGroup, List<Mark>> groups = new EnumMap<>(MarkGroup.class);
  private final Map<Long, List<Mark>> textsByCell = new HashMap<>();
  private final double thinnest;
  private double cell;
  private @Nullable Rectangle2D bounds;
  private List<Mark> open = new ArrayList<>();
  private Subject subject = Subject.NONE;

  /** No line is drawn thinner than this. */
  public Scene(double thinnest) {
    this.thinnest = thinnest;
    groups.put(MarkGroup.EDGES, open);
  }

  /** Says where the following marks go and what they stand for, and returns this. */
  public Scene on(MarkGroup group, Subject next) {
    open = groups.computeIfAbsent(group, any -> new ArrayList<>());
    subject = next;
    return this;
  }

  public Scene on(MarkGroup group) {
    return on(group, Subject.NONE);
  }

  public void stroke(Shape shape, Ink ink) {
    Ink visible = ink.width >= thinnest ? ink : new Ink(ink.color, thinnest, ink.dash, ink.role);
    add(
        new Mark(
            subject,
            ink.role,
            ink.color,
            shape,
            grown(shape.getBounds2D(), visible.width / 2),
            visible,
            null));
  }

  public void fill(Shape shape, Color color, String role) {
    add(new Mark(subject, role, color, shape, shape.getBounds2D(), null, null));
  }

  /** Returns whether a text would overlap none that is written. */
  public boolean hasRoom(Text text) {
    Rectangle2D box = text.bounds();
    return textsByCell.isEmpty()
        || cells(box)
            .mapToObj(key -> textsByCell.getOrDefault(key, List.of()))
            .flatMap(List::stream)
            .noneMatch(
                mark ->
                    mark.bounds.intersects(box)
                        && text.overlaps(Objects.requireNonNull(mark.text)));
  }

  /** Writes all of some lines, or none if one would overlap an earlier text, and returns which. */
  public boolean write(Text... lines) {
    if (!Arrays.stream(lines).allMatch(line -> line.text.isBlank() || hasRoom(line))) {
      return false;
    }
    for (Text line : lines) {
      if (!line.text.isBlank()) {
        Mark mark = new Mark(subject, "label", line.color, line.box(0), line.bounds(), null, line);
        cell = cell > 0 ? cell : CELL * line.size();
        cells(mark.bounds)
            .forEach(key -> textsByCell.computeIfAbsent(key, any -> new ArrayList<>()).add(mark));
        add(mark);
      }
    }
    return true;
  }

  /**
   * A text that is far larger than the first would cover too many cells, so only its middle is
   * indexed.
   */
  private LongStream cells(Rectangle2D box) {
    double width = Math.min(box.getWidth(), 100 * cell) / 2;
    double height = Math.min(box.getHeight(), 100 * cell) / 2;
    return LongStream.rangeClosed(
            (long) Math.floor((box.getCenterX() - width) / cell),
            (long) Math.floor((box.getCenterX() + width) / cell))
        .flatMap(
            x ->
                LongStream.rangeClosed(
                        (long) Math.floor((box.getCenterY() - height) / cell),
                        (long) Math.floor((box.getCenterY() + height) / cell))
                    .map(y -> x * 1_000_003 + y));
  }

  private void add(Mark mark) {
    reserve(mark.bounds);
    open.add(mark);
  }

  /** Makes room for something that is drawn by other means. */
  public void reserve(Rectangle2D box) {
    if (bounds == null) {
      bounds = box.getBounds2D();
    } else {
      bounds.add(box);
    }
  }

  /** Returns a box that holds every mark. */
  public Rectangle2D bounds() {
    return bounds == null ? new Rectangle2D.Double(0, 0, 1, 1) : bounds.getBounds2D();
  }

  /** Returns the marks from back to front. */
  public Stream<Mark> marks() {
    return groups.values().stream().flatMap(List::stream);
  }

  public Stream<Mark> marks(MarkGroup group) {
    return groups.getOrDefault(group, List.of()).stream();
  }

  public Stream<Text> texts() {
    return marks().flatMap(mark -> Stream.ofNullable(mark.text));
  }

  public int markCount() {
    return groups.values().stream().mapToInt(List::size).sum();
  }

  /** Draws all marks. */
  public void draw(Pen pen) {
    draw(pen, grown(bounds(), 1), () -> false);
  }

  /** Draws the marks that reach into an area, and returns false if it was told to give up. */
  public boolean draw(Pen pen, Rectangle2D area, BooleanSupplier giveUp) {
    for (Map.Entry<MarkGroup, List<Mark>> group : groups.entrySet()) {
      if (!group.getValue().isEmpty()) {
        pen.begin(group.getKey());
      }
      for (Mark mark : group.getValue()) {
        if (mark.bounds.intersects(area)) {
          if (giveUp.getAsBoolean()) {
            return false;
          }
          mark.draw(pen);
        }
      }
    }
    return true;
  }

  /** Returns the nodes whose marks lie wholly in an area or, if there are none, such edges. */
  public Set<Subject> subjectsIn(Rectangle2D area) {
    Set<Subject> inside =
        marks()
            .filter(
                mark ->
                    (mark.subject.node >= 0 || mark.subject.edge >= 0)
                        && area.contains(mark.bounds))
            .map(mark -> mark.subject)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (inside.stream().anyMatch(found -> found.node >= 0)) {
      inside.removeIf(found -> found.node < 0);
    }
    return inside;
  }

  /**
   * Returns the node, or else the edge, or else the group that is nearest to a point and within
   * reach of it.
   */
  public Subject subjectAt(Point2D point, double reach) {
    Rectangle2D near = grown(new Rectangle2D.Double(point.getX(), point.getY(), 0, 0), reach);
    Subject nearest = Subject.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (List<Mark> marks : groups.values()) {
      for (Mark mark : marks) {
        if (!mark.subject.isNone() && mark.bounds.intersects(near)) {
          double distance = mark.distance(point);
          double rank =
              mark.subject.group >= 0 ? 2 * reach : distance - (mark.subject.node >= 0 ? reach : 0);
          if (distance <= reach && rank <= least) {
            least = rank;
            nearest = mark.subject;
          }
        }
      }
    }
    return nearest;
  }

  public static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
