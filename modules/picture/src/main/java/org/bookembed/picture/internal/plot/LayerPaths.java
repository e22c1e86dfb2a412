package org.bookembed.picture.internal.plot;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Trace;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.SlotRows;

/**
 * The curves of a layered picture's edges. All edges in one gap follow one kind of curve, so two of
 * them cross exactly if their order changes.
 */
final class LayerPaths {
  /** How far along a gap a curve keeps the direction in which it began. */
  private static final double BEND = 0.42;

  /** The distance of a Bézier curve's handles that makes a quarter of a circle. */
  private static final double QUARTER = 0.5523;

  private final LayerGeometry geometry;
  private final LayerMeasure measure;
  private final SlotRows rows;
  private final Book book;

  /**
   * For a straight edge within a layer: how far along it is moved, to part it from others between
   * the same nodes.
   */
  private final Map<Integer, Double> parted = new HashMap<>();

  /** The rows at whose start, and at whose end, edges arrive. */
  private final BitSet[] heads = {new BitSet(), new BitSet()};

  LayerPaths(LayerGeometry geometry) {
    this.geometry = geometry;
    measure = geometry.measure;
    rows = geometry.rows;
    book = geometry.content.book;
    IntStream.range(0, book.edges.size())
        .forEach(
            e ->
                heads[geometry.content.isBackward(e) ? 1 : 0].set(
                    geometry.row(book.edges.get(e).target)));
    int[] straight =
        Indices.where(
            book.edges.size(),
            e -> geometry.content.isStraight(rows, e) && geometry.content.isVisible(e));
    Indices.grouped(straight.length, i -> rows.ofNode[earlier(straight[i])])
        .values()
        .forEach(
            group ->
                IntStream.range(0, group.length)
                    .forEach(
                        i ->
                            parted.put(
                                straight[group[i]],
                                group.length == 1 ? 0 : 0.8 * i / (group.length - 1) - 0.4)));
  }

  /** Returns the end of an edge that has the smaller slot. */
  private int earlier(int edge) {
    Book.Link link = book.edges.get(edge);
    return rows.ofNode[link.source] <= rows.ofNode[link.target] ? link.source : link.target;
  }

  /** Collects a path from points that are given along and across. */
  private final class Pen {
    final Path2D path = new Path2D.Double();
    double along;
    double across;

    void line(double toAlong, double toAcross) {
      Point2D to = geometry.point(toAlong, toAcross);
      if (path.getCurrentPoint() == null) {
        path.moveTo(to.getX(), to.getY());
      } else if (toAlong != along || toAcross != across) {
        path.lineTo(to.getX(), to.getY());
      }
      along = toAlong;
      across = toAcross;
    }

    /** Takes two handles and an end. */
    void curve(double... at) {
      Point2D one = geometry.point(at[0], at[1]);
      Point2D two = geometry.point(at[2], at[3]);
      Point2D to = geometry.point(at[4], at[5]);
      path.curveTo(one.getX(), one.getY(), two.getX(), two.getY(), to.getX(), to.getY());
      along = at[4];
      across = at[5];
    }

    void bend(double toAlong, double toAcross) {
      double lead = BEND * (toAlong - along);
      curve(along + lead, across, toAlong - lead, toAcross, toAlong, toAcross);
    }

    /** Turns round to another level, and reaches a distance further along on the way. */
    void turn(double reach, double toAcross) {
      double start = along;
      double corner =
          Math.signum(toAcross - across)
              * Math.min(Math.abs(reach), Math.abs(toAcross - across) / 2);
      curve(
          start + QUARTER * reach,
          across,
          start + reach,
          across + (1 - QUARTER) * corner,
          start + reach,
          across + corner);
      line(along, toAcross - corner);
      curve(
          along,
          toAcross - (1 - QUARTER) * corner,
          start + QUARTER * reach,
          toAcross,
          start,
          toAcross);
    }
  }

  /** Returns the middle line of an edge, from the border of its source to that of its target. */
  Trace line(int edge) {
    Book.Link link = book.edges.get(edge);
    Pen pen = new Pen();
    if (geometry.content.ribbons && geometry.flows.isRibbon(edge)) {
      side(pen, edge, 0, !geometry.content.isBackward(edge) && !link.isLoop());
    } else if (link.isLoop()) {
      loop(pen, edge);
    } else if (rows.courses[edge].length > 0) {
      follow(pen, edge, 0, !geometry.content.isBackward(edge));
    } else if (geometry.isArch(edge)) {
      int row = geometry.row(link.source);
      double span = Math.abs(geometry.across(link.source) - geometry.across(link.target));
      double from = geometry.archPort(edge, link.source);
      double to = geometry.archPort(edge, link.target);
      pen.line(border(link.source, from, -1), geometry.across(link.source) + from);
      double start = geometry.content.ribbons ? pen.along : geometry.start(row);
      double room = start - (row == 0 ? 0 : geometry.end(row - 1));
      pen.line(start - 0.2 * Math.min(2, room), pen.across);
      pen.turn(-Math.min(0.6 * room, 0.6 + 0.1 * span), geometry.across(link.target) + to);
      pen.line(border(link.target, to, -1), pen.across);
    } else {
      double off = parted.getOrDefault(edge, 0.0);
      double way = Math.signum(geometry.across(link.target) - geometry.across(link.source));
      for (int v : new int[] {link.source, link.target}) {
        double along = straightLevel(edge) + off;
        pen.line(
            along,
            geometry.across(v)
                + (v == link.source ? way : -way)
                    * measure.nodes[v].borderAcross(along - geometry.along(v)));
      }
    }
    return new Trace(pen.path);
  }

  private double straightLevel(int edge) {
    return Math.min(
        geometry.along(book.edges.get(edge).source), geometry.along(book.edges.get(edge).target));
  }

  private double border(int node, double port, int way) {
    return geometry.along(node)
        + way
            * (geometry.content.ribbons
                ? measure.nodes[node].halfAlong
                : measure.nodes[node].borderAlong(port));
  }

  private void loop(Pen pen, int edge) {
    int node = book.edges.get(edge).source;
    Extent own = measure.nodes[node];
    int way = 2 * geometry.content.loopSide - 1;
    double half = Math.min(0.4, 0.55 * own.halfAlong);
    double along = geometry.along(node);
    double foot = geometry.across(node) + way * own.borderAcross(half);
    double far = foot + (geometry.across(node) + way * (measure.turn[edge] - 0.1) - foot) / 0.75;
    double swell = Math.min(1.1, Math.abs(far - foot));
    pen.line(along - half, foot);
    pen.curve(along - swell, far, along + swell, far, along + half, foot);
  }

  /** Adds an edge's course, shifted across the rows, from its first slot or from its last. */
  private void follow(Pen pen, int edge, double shift, boolean forward) {
    int[] course = rows.courses[edge];
    int last = course.length - 1;
    int way = forward ? 1 : -1;
    for (int step = 0; step <= last; step++) {
      int i = forward ? step : last - step;
      int row = rows.rowOf[course[i]];
      double level = geometry.level(edge, i) + shift;
      if (step == 0) {
        pen.line(border(rows.node[course[i]], level - geometry.middle[course[i]], way), level);
      } else {
        pen.bend(edge(row, -way), level);
      }
      pen.line(
          step == last
              ? border(rows.node[course[i]], level - geometry.middle[course[i]], -way)
              : edge(row, way),
          level);
    }
  }

  /**
   * Returns where edges stop bending before a row, for -1, or begin after it. Arrowheads need a
   * straight piece.
   */
  private double edge(int row, int way) {
    if (geometry.content.ribbons) {
      return geometry.axis[row] + way * measure.barHalf();
    }
    int later = way > 0 ? row + 1 : row;
    double straight =
        heads[(way + 1) / 2].get(row)
            ? Math.min(
                0.75 * LayerMeasure.ARROW, 0.33 * (geometry.start(later) - geometry.end(later - 1)))
            : 0;
    return way > 0 ? geometry.end(row) + straight : geometry.start(row) - straight;
  }

  /**
   * Adds a line that keeps a distance from a ribbon's middle. That of a return flow has a turn at
   * either end.
   */
  private void side(Pen pen, int edge, double shift, boolean forward) {
    Flows flows = geometry.flows;
    if (!flows.returns(edge)) {
      follow(pen, edge, shift, forward);
      return;
    }
    Book.Link link = book.edges.get(edge);
    for (int step = 0; step < 2; step++) {
      int end = forward ? step : 1 - step;
      int node = end == 0 ? link.target : link.source;
      int way = 2 * end - 1;
      double port = geometry.across(node) + geometry.unit * flows.port[end][edge] - shift;
      double lane = geometry.across(node) + geometry.ports[end][edge] + shift;
      double reach = way * Math.abs(lane - port) / 2;
      if (step == 0) {
        pen.line(border(node, 0, way), port);
        pen.turn(reach, lane);
        if (!link.isLoop()) {
          follow(pen, edge, shift, forward);
        }
      } else {
        pen.line(border(node, 0, way), lane);
        pen.turn(reach, port);
      }
    }
  }

  /**
   * Returns the outline of a share of an edge's ribbon. It is at least a hairline wide, and a broad
   * one leaves a hairline to its neighbours.
   */
  Shape ribbon(int edge, double share) {
    double width = geometry.unit * geometry.flows.weight[edge];
    double half = Math.max(width - Math.min(0.05, width / 20), 0.045) / 2;
    Pen pen = new Pen();
    side(pen, edge, -half, true);
    side(pen, edge, (2 * share - 1) * half, false);
    pen.path.closePath();
    return pen.path;
  }

  /** Returns the middle of the room that an edge's label has. */
  Point2D labelAt(int edge) {
    LayerContent content = geometry.content;
    Label label = measure.edgeLabels[edge];
    double along = content.down ? label.height : label.width;
    double across = content.down ? label.width : label.height;
    int slot = rows.ofLabel[edge];
    if (slot >= 0) {
      int row = rows.rowOf[slot];
      return geometry.point(
          geometry.axis[row] + (measure.trail[row] - measure.lead[row]) / 2,
          geometry.middle[slot] + (content.down ? 0.3 + across / 2 : -0.1 - across / 2));
    }
    int node = earlier(edge);
    boolean straight = content.isStraight(rows, edge);
    double off = parted.getOrDefault(edge, 0.0);
    return geometry.point(
        straight
            ? straightLevel(edge) + off + (off > 0 ? 1 : -1) * (along / 2 + 0.1)
            : geometry.along(node),
        geometry.across(node)
            + (straight ? 1 : 2 * content.loopSide - 1)
                * (measure.offset[edge] + 0.2 + across / 2));
  }
}
