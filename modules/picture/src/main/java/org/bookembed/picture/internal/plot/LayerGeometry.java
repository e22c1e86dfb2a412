package org.bookembed.picture.internal.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bookembed.data.internal.drawing.LayerOrder;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Trace;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerCoordinates;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Where the layers, nodes and edges of a layered book are. "Along" runs from layer to layer, and
 * "across" within a layer.
 *
 * <p>Where there is room, each layer has a zone for its names, through which passing edges run
 * straight. All edges between two layers follow one curve, so two of them cross exactly if their
 * order changes.
 */
final class LayerGeometry {
  /** The share of the length that the zones of names may take. */
  private static final double ZONES = 0.66;

  /** The share of the breadth that the fullest layer takes. */
  private static final double FULL = 0.94;

  /** To make long edges straight, the plot may be so many times as broad as its fullest layer. */
  private static final double STRAIGHT = 2;

  final Book book;
  final Theme theme;
  final boolean down;
  final boolean ribbons;
  final int count;
  final LayerNames names;

  /** Half the length of a node along the layers. */
  final double half;

  /** Whether no edge runs through a name. */
  final boolean namesAreClear;

  /** The breadth that a weight of 1 takes in a ribbon. */
  final double unitWidth;

  final double breadth;
  final int[][] courses;

  private final LayerOrder layers;
  private final double em;
  private final double[] flow;
  private final double[] start;
  private final double[] zone;
  private final double squeeze;
  private final LayerCoordinates coordinates;
  private final Map<Integer, NavigableMap<Double, Integer>> nodesByPlace = new HashMap<>();

  LayerGeometry(Book book, Placement placement, Theme theme, Emphasis emphasis) {
    this.book = book;
    this.theme = theme;
    layers = book.layers;
    down = placement.arrangement == Arrangement.DOWN;
    ribbons = book.spec.has(FigureOption.BUNDLE);
    count = layers.count();
    courses = LayerCoordinates.courses(book);
    double width = placement.extent();
    em =
        theme.isPrint
            ? theme.smallestText
            : Math.min(theme.largestText, 13 * theme.pixel) * theme.nameScale();
    int fullest = Arrays.stream(book.spine.lineLength).max().orElse(1);
    names = new LayerNames(book, theme, emphasis, down, em, v -> nameLimit(v, width));
    flow = flows();
    double[] room = room();
    double needed = LayerCoordinates.widest(layers, room) / FULL;
    double slack = ribbons ? 1 : slackForStraightEdges(room, needed);
    double tallest =
        theme.medium.kind == Medium.Kind.FILE
            ? 1.4 * width
            : Math.max(0.5, 1 / theme.medium.aspect) * width;
    breadth =
        down
            ? width
            : theme.depth
                * Math.min(
                    tallest,
                    ribbons
                        ? Math.max(0.55 * width, 1.7 * needed)
                        : Math.max(
                            1.15 * slack * needed, Math.min(0.6 * width, 2.1 * slack * needed)));
    double length =
        down
            ? theme.depth
                * Math.min(
                    tallest, Math.max(0.6 * width, count * 5 * em) * Math.min(1, (count - 0.5) / 2))
            : width;
    half =
        ribbons
            ? Math.min(0.45 * em, 0.15 * length / count)
            : Math.min(
                (book.aesthetics.sizesNodes ? 0.7 : 0.26) * em,
                Math.min(
                    0.25 * length / count,
                    (book.aesthetics.sizesNodes ? 0.7 : 0.4) * breadth / fullest));
    squeeze =
        ribbons
            ? Math.min(1, 0.5 * breadth / needed)
            : Math.min(breadth / needed, Math.max(1, Math.min(2, breadth / needed / slack)));
    Arrays.setAll(room, slot -> squeeze * room[slot]);
    unitWidth = ribbons ? unitWidth(room) : 0;
    double[] thickness = thickness(room, unitWidth);
    coordinates =
        new LayerCoordinates(
            book,
            courses,
            thickness,
            IntStream.range(0, courses.length).mapToDouble(this::width).toArray(),
            breadth);
    IntStream.range(0, book.nodes.size())
        .forEach(
            v -> nodesByPlace.computeIfAbsent(layer(v), any -> new TreeMap<>()).put(across(v), v));
    zone = new double[count + 1];
    Arrays.stream(names.wanted)
        .filter(v -> !ribbons && layer(v) > 1 && layer(v) < count)
        .forEach(v -> zone[layer(v)] = Math.max(zone[layer(v)], reach(v)));
    boolean zoned = squeeze > 0.8 && Arrays.stream(zone).sum() <= ZONES * length;
    namesAreClear = zoned && !ribbons;
    Arrays.setAll(zone, l -> zoned ? zone[l] : 0);
    double gap = (length - Arrays.stream(zone).sum()) / Math.max(1, count - 1);
    start = new double[count + 1];
    for (int l = 2; l <= count; l++) {
      start[l] = start[l - 1] + zone[l - 1] + gap;
    }
  }

  private double nameLimit(int node, double width) {
    if (down) {
      return width / book.spine.lineLength[layer(node)] - em;
    }
    return layer(node) == 1 || layer(node) == count
        ? theme.nameRoom * em
        : Math.min(theme.nameRoom * em, ZONES * width / Math.max(1, count - 2));
  }

  int layer(int node) {
    return book.nodes.get(node).track;
  }

  private int slot(int node) {
    return layers.slot(layer(node), book.nodes.get(node).position);
  }

  private double weight(int edge) {
    return Double.isFinite(book.edges.get(edge).weight) ? Math.abs(book.edges.get(edge).weight) : 0;
  }

  /** Returns for each slot the larger of what flows in and what flows out. */
  private double[] flows() {
    double[][] sides = new double[2][layers.firstSlot(count + 1)];
    for (int e = 0; e < courses.length; e++) {
      for (int i = 1; i < courses[e].length; i++) {
        sides[0][courses[e][i - 1]] += weight(e);
        sides[1][courses[e][i]] += weight(e);
      }
    }
    return IntStream.range(0, sides[0].length)
        .mapToDouble(slot -> Math.max(sides[0][slot], sides[1][slot]))
        .toArray();
  }

  /** Returns the breadth that each slot needs without its flow. */
  private double[] room() {
    double[] room = new double[flow.length];
    Arrays.stream(courses)
        .flatMapToInt(Arrays::stream)
        .forEach(slot -> room[slot] = (ribbons ? 0.2 : 0.45) * em);
    IntStream.range(0, book.nodes.size())
        .forEach(
            v ->
                room[slot(v)] =
                    Math.max(
                        (book.aesthetics.sizesNodes && !ribbons ? 1.6 : 1.15) * em,
                        names.across[v]));
    return room;
  }

  /** A node that is broader than its name needs only a gap beside its flow. */
  private double[] thickness(double[] room, double unit) {
    return IntStream.range(0, room.length)
        .mapToDouble(
            slot -> Math.max(room[slot], unit * flow[slot] + Math.min(room[slot], 0.7 * em)))
        .toArray();
  }

  private double unitWidth(double[] room) {
    double low = 0;
    double high =
        breadth / Math.max(Double.MIN_NORMAL * 1e9, LayerCoordinates.widest(layers, flow));
    for (int i = 0; i < 16; i++) {
      double unit = (low + high) / 2;
      boolean fits = LayerCoordinates.widest(layers, thickness(room, unit)) <= FULL * breadth;
      low = fits ? unit : low;
      high = fits ? high : unit;
    }
    return low;
  }

  double width(int edge) {
    return unitWidth * weight(edge);
  }

  double flow(int node) {
    return flow[slot(node)];
  }

  /** Returns the distance from a node's middle to where its name begins. */
  double nameOffset() {
    return half + 0.3 * em;
  }

  private double reach(int node) {
    return names.along[node] == 0 ? 0 : nameOffset() + names.along[node] + 0.25 * em;
  }

  Point2D point(double along, double across) {
    return down ? new Point2D.Double(across, along) : new Point2D.Double(along, across);
  }

  double along(int layer) {
    return start[layer];
  }

  double across(int node) {
    return coordinates.middle[slot(node)];
  }

  double across(int layer, int position) {
    return coordinates.middle[layers.slot(layer, position)];
  }

  /** Returns how many times the needed breadth makes long edges straight, within a limit. */
  private double slackForStraightEdges(double[] room, double needed) {
    return Math.min(
        STRAIGHT, LayerCoordinates.widestIfStraight(layers, courses, room) / FULL / needed);
  }

  /** Returns the nodes that may reach into an area, and a few beside it. */
  IntStream nodesNear(Rectangle2D area) {
    double from = (down ? area.getMinY() : area.getMinX()) - half;
    double to = (down ? area.getMaxY() : area.getMaxX()) + half;
    double low = down ? area.getMinX() : area.getMinY();
    double high = down ? area.getMaxX() : area.getMaxY();
    return IntStream.rangeClosed(1, count)
        .filter(l -> from <= start[l] && start[l] <= to)
        .mapToObj(l -> nodesByPlace.getOrDefault(l, Collections.emptyNavigableMap()))
        .flatMap(
            row ->
                row
                    .subMap(
                        Objects.requireNonNullElse(row.floorKey(low), low),
                        true,
                        Objects.requireNonNullElse(row.ceilingKey(high), high),
                        true)
                    .values()
                    .stream())
        .mapToInt(node -> node);
  }

  Point2D at(int node) {
    return point(start[layer(node)], across(node));
  }

  /** Returns the middle line of an edge, from its source to its target. */
  Shape line(int edge) {
    Book.Link link = book.edges.get(edge);
    if (link.isLoop()) {
      return Curves.loop(at(link.source), point(-0.7, -0.7), 2 * half + 0.8 * em);
    }
    if (courses[edge].length == 0) {
      return layer(link.source) == layer(link.target)
          ? beside(link)
          : new Line2D.Double(at(link.source), at(link.target));
    }
    Path2D path = new Path2D.Double();
    follow(path, edge, 0, layer(link.source) < layer(link.target));
    return new Trace(path);
  }

  /** An edge within a layer is an arc on the side that has no names. */
  private Shape beside(Book.Link link) {
    int way = layer(link.source) == 1 && count > 1 ? 1 : -1;
    double span = Math.abs(across(link.source) - across(link.target));
    double gap = count > 1 ? start[2] - start[1] : breadth;
    double ratio = Math.min(0.8, 0.7 * gap / Math.max(span, 1e-9));
    return down
        ? Curves.arch(at(link.source), at(link.target), way, ratio)
        : Curves.uprightArch(at(link.source), at(link.target), -way, ratio);
  }

  /**
   * Returns the outline of an edge's ribbon. It is at least a hairline wide, and a broad one leaves
   * a hairline to its neighbours.
   */
  Shape ribbon(int edge) {
    double side =
        Math.max(width(edge) - Math.min(0.8 * theme.pixel, width(edge) / 10), 0.6 * theme.pixel)
            / 2;
    Path2D path = new Path2D.Double();
    follow(path, edge, -side, true);
    follow(path, edge, side, false);
    path.closePath();
    return path;
  }

  /** Adds an edge's course to a path, shifted across the layers. */
  private void follow(Path2D path, int edge, double shift, boolean forward) {
    Book.Link link = book.edges.get(edge);
    int first = layer(link.source) < layer(link.target) ? link.source : link.target;
    int last = courses[edge].length - 1;
    for (int step = 0; step <= last; step++) {
      int i = forward ? step : last - step;
      int l = layer(first) + i;
      double inset = ribbons ? half : 0;
      double from =
          i == 0 ? start[l] + Math.max(inset, zone[l] > 0 ? reach(first) : 0) : start[l] - inset;
      double to = i == last ? from : start[l] + Math.max(inset, zone[l]);
      double level = coordinates.at(edge, i) + shift;
      Point2D entry = point(forward ? from : to, level);
      Point2D previous = path.getCurrentPoint();
      if (previous == null) {
        path.moveTo(entry.getX(), entry.getY());
      } else if (step == 0) {
        path.lineTo(entry.getX(), entry.getY());
      } else {
        Point2D lead =
            down
                ? new Point2D.Double(0, entry.getY() - previous.getY())
                : new Point2D.Double(entry.getX() - previous.getX(), 0);
        Point2D one = Curves.moved(previous, lead, 0.45);
        Point2D two = Curves.moved(entry, lead, -0.45);
        path.curveTo(one.getX(), one.getY(), two.getX(), two.getY(), entry.getX(), entry.getY());
      }
      if (to > from) {
        path.lineTo(
            point(forward ? to : from, level).getX(), point(forward ? to : from, level).getY());
      }
    }
  }
}
