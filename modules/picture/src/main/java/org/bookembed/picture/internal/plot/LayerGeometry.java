package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerCoordinates;
import org.bookembed.picture.internal.model.SlotRows;

/**
 * Where the rows, nodes and frames of a layered picture are, in ems, and how that maps onto the
 * picture.
 *
 * <p>Each row is a band that holds its nodes with their names. Edges run straight through the bands
 * and bend only in the gaps between them, so none passes a box or a text.
 */
final class LayerGeometry {
  /** The space between a node and the lane of a return flow. */
  static final double LANE = 0.45;

  /** A gap grows by this share of the furthest that an edge moves across in it. */
  private static final double SLANT = 0.13;

  /** A Sankey diagram without a sheet has at least this length, and each of its rows the other. */
  private static final double FLOW_LENGTH = 64;

  private static final double FLOW_PITCH = 9;

  final LayerMeasure measure;
  final LayerContent content;
  final SlotRows rows;
  final Flows flows;

  /** The breadth that a weight of 1 takes in a ribbon. */
  final double unit;

  final double[] middle;

  /** By end of its course and edge: the distance from the middle of its node at which it runs. */
  final double[][] ports;

  /** The axis of each row. */
  final double[] axis;

  /** The size of the type, in the picture's units. */
  final double em;

  /** Where across each frame's name has its middle, or NaN if edges leave it no room. */
  final double[] frameName;

  /**
   * Lays the book out on the theme's sheet or, if it has none, at the size that it needs. That is
   * then scaled to an extent.
   */
  static LayerGeometry of(Book book, Theme theme, boolean down, double extent) {
    double type = theme.smallestText;
    double width = theme.isPrint ? theme.room.getWidth() / type - 0.3 : Double.POSITIVE_INFINITY;
    double height = theme.isPrint ? theme.room.getHeight() / type - 0.3 : Double.POSITIVE_INFINITY;
    // The names of the layers stand above them, or to their left.
    List<String> headings = book.spine.lineNames;
    height -= down || headings.isEmpty() ? 0 : 2;
    width -=
        headings.isEmpty() || !down
            ? 0
            : 1.3
                + headings.stream()
                    .mapToDouble(name -> Fonts.width(book.shorten(name, 30), theme.font(1)))
                    .max()
                    .orElse(0);
    double length = down ? height : width;
    double breadth = down ? width : height;
    BitSet roomy = new BitSet();
    while (true) {
      LayerGeometry geometry =
          new LayerGeometry(
              LayerFit.measure(book, theme, down, length, breadth, roomy), length, breadth, extent);
      int[] struck =
          Indices.where(
              geometry.frameName.length, f -> Double.isNaN(geometry.frameName[f]) && !roomy.get(f));
      if (struck.length == 0) {
        return geometry;
      }
      // A second failure gives all frames their room, so that the tries are few.
      roomy.set(0, roomy.isEmpty() ? 0 : geometry.frameName.length);
      Arrays.stream(struck).forEach(roomy::set);
    }
  }

  private LayerGeometry(LayerMeasure measure, double room, double roomAcross, double extent) {
    this.measure = measure;
    content = measure.content;
    rows = measure.rows;
    flows = new Flows(content, rows);
    double least = measure.breadth();
    double[] none = new double[rows.courses.length];
    double length =
        !content.ribbons || Double.isFinite(room)
            ? room
            : Math.max(
                1.15 * measure.length(),
                content.down
                    ? FLOW_PITCH * (rows.rows.length - 0.5)
                    : Math.max(FLOW_LENGTH, FLOW_PITCH * rows.rows.length));
    double breadth;
    if (content.ribbons) {
      double usual =
          !content.down
              ? Math.min(0.55 * length, FLOW_LENGTH)
              : Double.isFinite(roomAcross) ? 2 * FLOW_LENGTH : FLOW_LENGTH;
      breadth = Math.max(least, Math.min(roomAcross, Math.max(1.45 * least, usual)));
      unit = unit(breadth, length);
      ports = flows.ports(unit);
      middle =
          new LayerCoordinates(
                  rows,
                  flows.reach(measure, unit),
                  ports,
                  Arrays.stream(flows.weight).map(weight -> unit * weight).toArray(),
                  breadth,
                  false)
              .middle;
    } else {
      breadth =
          Math.max(
              least,
              Math.min(
                  roomAcross,
                  Math.min(
                          2 * least, 1.25 * LayerCoordinates.breadthIfStraight(rows, measure.reach))
                      + 0.15 * least));
      unit = 0;
      middle =
          new LayerCoordinates(
                  rows, measure.reach, new double[][] {none, none}, none, breadth, true)
              .middle;
      ports = Ports.spread(measure, middle);
    }
    axis = axes(length);
    frameName =
        IntStream.range(0, measure.frameLabels.length).mapToDouble(this::frameName).toArray();
    double along = axis.length == 0 ? 1 : end(axis.length - 1);
    DoubleSummaryStatistics used =
        IntStream.range(0, middle.length)
            .boxed()
            .flatMapToDouble(
                slot ->
                    DoubleStream.of(
                        middle[slot] - measure.reach[0][slot],
                        middle[slot] + measure.reach[1][slot]))
            .summaryStatistics();
    em =
        content.theme.isPrint
            ? content.theme.smallestText
            : extent
                / Math.max(
                    Math.max(30, along), content.ribbons ? breadth : used.getMax() - used.getMin());
  }

  /**
   * Returns the largest unit at which the rows fit the breadth, and the turns of return flows the
   * length.
   */
  private double unit(double breadth, double length) {
    double largest = Arrays.stream(flows.total).max().orElse(0);
    double[] turns = flows.turns();
    double low = 0;
    double high = largest > 0 ? Math.min(Double.MAX_VALUE, breadth / largest) : 0;
    for (int i = 0; i < 16; i++) {
      double tried = (low + high) / 2;
      boolean fits =
          LayerCoordinates.leastBreadth(rows, flows.reach(measure, tried)) <= 0.94 * breadth
              && fixedLength() + Arrays.stream(leastGaps(turns, tried)).sum() <= length;
      low = fits ? tried : low;
      high = fits ? high : tried;
    }
    return low;
  }

  private double fixedLength() {
    return measure.length() - Arrays.stream(measure.gap).sum();
  }

  /** Returns the least gap before each row, and that after the last. */
  private double[] leastGaps(double[] turns, double scale) {
    int count = turns.length;
    IntToDoubleFunction turn =
        r -> r < 0 || r == count || turns[r] == 0 ? 0 : scale * turns[r] + LANE;
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            r ->
                Math.max(
                    r == 0 ? 0 : measure.gap[r - 1],
                    turn.applyAsDouble(r - 1)
                        + turn.applyAsDouble(r)
                        + (count == 0
                            ? 0
                            : r == 0
                                ? 0.5 - measure.lead[0]
                                : r == count
                                    ? 0.5 - measure.trail[r - 1]
                                    : content.ribbons && scale > 0
                                        ? Math.min(1, measure.gap[r - 1])
                                        : 0)))
        .toArray();
  }

  private double[] axes(double length) {
    int count = rows.rows.length;
    double[] gap = leastGaps(flows.turns(), unit);
    double[] wish = new double[count + 1];
    for (int e = 0; e < rows.courses.length; e++) {
      for (int i = 1; i < rows.courses[e].length; i++) {
        int row = rows.rowOf[rows.courses[e][i]];
        wish[row] = Math.max(wish[row], SLANT * Math.abs(level(e, i) - level(e, i - 1)));
      }
    }
    for (int e : Indices.where(rows.courses.length, this::isArch)) {
      int row = rows.rowOf[rows.ofNode[content.book.edges.get(e).source]];
      gap[row] =
          Math.max(
              gap[row],
              row == 0
                  ? Math.min(2.2, length - fixedLength() - Arrays.stream(gap).sum() + gap[0])
                  : 0);
      wish[row] = Math.max(wish[row], row == 0 ? 0 : 1.2);
    }
    double spare = Math.max(0, length - fixedLength() - Arrays.stream(gap).sum());
    if (content.ribbons) {
      // The shortest gaps grow first, until all is used.
      double[] sorted = Arrays.stream(gap, Math.min(1, count), count).sorted().toArray();
      double even = 0;
      for (int k = 1; k <= sorted.length && (k == 1 || even > sorted[k - 1]); k++) {
        even = (spare + Arrays.stream(sorted, 0, k).sum()) / k;
      }
      for (int r = 1; r < count; r++) {
        gap[r] = Math.max(gap[r], even);
      }
    } else {
      // A sheet that has its width anyway may as well be filled.
      IntStream.range(1, count)
          .forEach(
              r ->
                  wish[r] +=
                      content.down || Double.isInfinite(length) ? 0 : 2 * measure.gap[r - 1]);
      double share = Math.min(1, spare / Math.max(1e-9, Arrays.stream(wish).sum()));
      Arrays.setAll(gap, r -> gap[r] + share * wish[r]);
    }
    double[] places = new double[count];
    for (int r = 0; r < count; r++) {
      places[r] =
          (r == 0 ? 0 : places[r - 1] + measure.trail[r - 1] + measure.margin[1][r - 1])
              + gap[r]
              + measure.margin[0][r]
              + measure.lead[r];
    }
    return places;
  }

  /** Returns whether an edge joins two nodes of one layer by way of the gap before it. */
  boolean isArch(int edge) {
    Book.Link link = content.book.edges.get(edge);
    return !link.isLoop()
        && content.layer(link.source) == content.layer(link.target)
        && !content.isStraight(rows, edge);
  }

  /** Looks for the first stretch of a frame's head that no edge enters and that holds its name. */
  private double frameName(int frame) {
    Label label = measure.frameLabels[frame];
    if (label.isEmpty() || !content.down) {
      return label.isEmpty() ? 0 : middle[rows.borders[2 * frame][0]] + 0.2 + label.height / 2;
    }
    int start = rows.borders[2 * frame][0];
    int end = rows.borders[2 * frame + 1][0];
    double from = middle[start];
    for (double line :
        DoubleStream.concat(
                IntStream.range(0, rows.courses.length)
                    .filter(content::isVisible)
                    .boxed()
                    .flatMapToDouble(e -> entries(e, start, end)),
                DoubleStream.of(middle[end]))
            .sorted()
            .toArray()) {
      if (line - from >= label.width + 0.75) {
        return from + 0.4 + label.width / 2;
      }
      from = Math.max(from, line);
    }
    return Double.NaN;
  }

  /** Returns where an edge enters the slots between two others from the gap before them. */
  private DoubleStream entries(int edge, int start, int end) {
    int[] course = rows.courses[edge];
    int i = course.length == 0 ? 0 : rows.rowOf[start] - rows.rowOf[course[0]];
    Book.Link link = content.book.edges.get(edge);
    return isArch(edge)
        ? IntStream.of(link.source, link.target)
            .map(v -> rows.ofNode[v])
            .filter(slot -> start < slot && slot < end)
            .mapToDouble(slot -> middle[slot] + archPort(edge, rows.node[slot]))
        : i > 0 && i < course.length && start < course[i] && course[i] < end
            ? DoubleStream.of(level(edge, i))
            : DoubleStream.empty();
  }

  /** An arch is attached beyond the ports of the node's other edges. */
  double archPort(int edge, int node) {
    Book.Link link = content.book.edges.get(edge);
    Extent own = measure.nodes[node];
    return Math.signum(across(link.source + link.target - node) - across(node))
        * (own.portReach() == 0 ? 0 : (own.portReach() + own.halfAcross) / 2.2);
  }

  /** Returns where across an edge is at the i-th slot of its course. */
  double level(int edge, int i) {
    int[] course = rows.courses[edge];
    return middle[course[i]]
        + (i == 0 ? ports[0][edge] : i == course.length - 1 ? ports[1][edge] : 0);
  }

  /** Returns where the band of a row begins. */
  double start(int row) {
    return axis[row] - measure.lead[row] - measure.margin[0][row];
  }

  double end(int row) {
    return axis[row] + measure.trail[row] + measure.margin[1][row];
  }

  int row(int node) {
    return rows.rowOf[rows.ofNode[node]];
  }

  double along(int node) {
    return axis[row(node)] + measure.nodes[node].shift;
  }

  double across(int node) {
    return middle[rows.ofNode[node]];
  }

  Point2D point(double along, double across) {
    double on = em * (content.looks.mirrored ? -along : along);
    return content.down ? new Point2D.Double(em * across, on) : new Point2D.Double(on, em * across);
  }

  /** Returns a point of the picture as along and across. */
  double[] measured(Point2D point) {
    return new double[] {
      (content.down ? point.getY() : point.getX()) / em * (content.looks.mirrored ? -1 : 1),
      (content.down ? point.getX() : point.getY()) / em
    };
  }

  Rectangle2D box(double fromAlong, double fromAcross, double toAlong, double toAcross) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(point(fromAlong, fromAcross), point(toAlong, toAcross));
    return box;
  }

  /** Returns the box of a node's mark. */
  Rectangle2D box(int node) {
    Extent own = measure.nodes[node];
    double half = content.ribbons ? Math.max(0.04, unit * flows.total[node] / 2) : own.halfAcross;
    return box(
        along(node) - own.halfAlong,
        across(node) - half,
        along(node) + own.halfAlong,
        across(node) + half);
  }
}
