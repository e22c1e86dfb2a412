package org.bookembed.plugin.internal.graph;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.bookembed.solver.internal.core.Ints;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * Where each node goes, as a function of its track and position alone, in units of the least
 * distance between neighbours. Because of that, Preview can tell from the columns whether a graph
 * still lies as a layout left it, so these formulas are part of what is stored.
 */
public final class Placement {
  /** A graph attribute: the scale of the last layout, or 0 if only the statistic has run. */
  static final String SCALE = "bookembed.scale";

  private static final double SMALLEST_EXTENT = 1000;
  private static final double LARGEST_EXTENT = 40_000;

  /** Keeps every node off the origin, where Gephi's GEXF export leaves the position out. */
  private static final double OFF_ORIGIN = 0.5;

  public final Arrangement arrangement;
  private final int[] lineLength;
  private final int longest;
  private double scale = 1;

  /** Takes the track and the position of every node. */
  Placement(Arrangement arrangement, int[] track, int[] position) {
    this.arrangement = arrangement;
    lineLength = Ints.filled(Ints.max(track) + 1, 1);
    for (int v = 0; v < track.length; v++) {
      lineLength[track[v]] = Math.max(lineLength[track[v]], position[v]);
    }
    longest = Ints.max(lineLength);
  }

  /** Returns the distance between neighbours on a line, in Gephi's coordinates. */
  public double step(int track) {
    return scale * longest / lineLength[track];
  }

  /** Returns the width of the figure, in Gephi's coordinates. */
  public double extent() {
    return scale * (arrangement == Arrangement.CIRCLE ? 2 * radius() : Math.max(2, longest));
  }

  double scale() {
    return scale;
  }

  /** Leaves a gap at the top of the circle, to show where the order begins. */
  private int slots() {
    return longest + 1 + longest / 50;
  }

  private double radius() {
    return 0.5 / Math.sin(Math.PI / slots());
  }

  private int levels() {
    return Math.max(1, lineLength.length / 2);
  }

  private double rowGap() {
    return Math.max(1.5, longest / (3.0 + levels()));
  }

  /** Returns the angle of a position on the circle, clockwise from the top. */
  public double angle(int position) {
    return 2 * Math.PI * (position + (slots() - longest - 1) / 2.0) / slots();
  }

  /** Returns the height of a row. Odd tracks lie above the spine and even ones below. */
  public double across(int track) {
    int level = track % 2 == 1 ? (track + 1) / 2 : -track / 2;
    return scale * (OFF_ORIGIN + level * rowGap());
  }

  /** Returns the place of a node, with y pointing up. */
  Point2D at(int track, int position) {
    if (arrangement == Arrangement.CIRCLE) {
      double angle = angle(position);
      return new Point2D.Double(
          scale * radius() * Math.sin(angle), scale * radius() * Math.cos(angle));
    }
    double along = scale * ((position - 0.5) / lineLength[track] - 0.5) * longest;
    double across = across(track);
    return arrangement == Arrangement.COLUMNS
        ? new Point2D.Double(across, -along)
        : new Point2D.Double(along, across);
  }

  /** Scales so that neighbours of these radii do not touch, within Overview's coordinate limit. */
  void fit(int[] track, int[] position, IntToDoubleFunction radius) {
    scale = 1;
    int[] order = Ints.order(track.length, v -> Ints.pair(track[v], position[v]));
    double needed = SMALLEST_EXTENT / extent();
    for (int i = 0; i < order.length; i++) {
      int v = order[i];
      double next =
          i + 1 < order.length && track[order[i + 1]] == track[v]
              ? radius.applyAsDouble(order[i + 1])
              : 0;
      double room =
          Math.max(
              1.25 * (radius.applyAsDouble(v) + next) / step(track[v]),
              lineLength.length > 1 ? 2.5 * radius.applyAsDouble(v) / rowGap() : 0);
      needed = room > needed ? room : needed;
    }
    scale =
        Math.min(
            needed,
            LARGEST_EXTENT
                / Math.max(extent(), lineLength.length > 1 ? 2 * levels() * rowGap() + 1 : 0));
  }

  /**
   * Returns the placement that the graph's nodes are in, if any. A project knows its layout's scale
   * and must match it exactly; a file that was imported may have been shifted and scaled.
   */
  public static Optional<Placement> recognise(GraphModel model) {
    ToIntFunction<Element> positionOf = BookColumns.POSITION.reader(model, 0);
    ToIntFunction<Element> trackOf = BookColumns.TRACK.reader(model, 0);
    if (BookColumns.POSITION.in(model).isEmpty() || BookColumns.PAGE.in(model).isEmpty()) {
      return Optional.empty();
    }
    Node[] nodes =
        Arrays.stream(model.getGraph().getNodes().toArray())
            .filter(node -> positionOf.applyAsInt(node) > 0)
            .toArray(Node[]::new);
    int[] track = Arrays.stream(nodes).mapToInt(trackOf).toArray();
    int[] position = Arrays.stream(nodes).mapToInt(positionOf).toArray();
    if (nodes.length == 0 || Arrays.stream(track).anyMatch(t -> t < 0 || t > nodes.length)) {
      return Optional.empty();
    }
    Object known = model.getGraph().getAttribute(SCALE);
    boolean tracks = BookColumns.TRACK.reader(model, -1).applyAsInt(nodes[0]) >= 0;
    return (tracks
            ? Stream.of(Arrangement.ROWS, Arrangement.COLUMNS)
            : Stream.of(Arrangement.ARCS, Arrangement.CIRCLE))
        .map(arrangement -> new Placement(arrangement, track, position))
        .filter(
            placement ->
                placement.matches(
                    nodes, track, position, known instanceof Double ? (Double) known : Double.NaN))
        .findFirst();
  }

  private boolean matches(Node[] nodes, int[] track, int[] position, double knownScale) {
    double dx = 0;
    double dy = 0;
    if (Double.isNaN(knownScale)) {
      Point2D first = at(track[0], position[0]);
      int far =
          Ints.order(nodes.length, v -> -Ints.key(at(track[v], position[v]).distance(first)))[0];
      double distance = at(track[far], position[far]).distance(first);
      scale =
          distance == 0
              ? SMALLEST_EXTENT / extent()
              : Math.hypot(nodes[far].x() - nodes[0].x(), nodes[far].y() - nodes[0].y()) / distance;
      dx = nodes[0].x() - scale * first.getX();
      dy = nodes[0].y() - scale * first.getY();
    } else {
      scale = knownScale;
    }
    for (int v = 0; v < nodes.length; v++) {
      if (at(track[v], position[v]).distance(nodes[v].x() - dx, nodes[v].y() - dy)
          > 0.01 * scale + 1e-6 * extent()) {
        return false;
      }
    }
    return scale > 0;
  }
}
