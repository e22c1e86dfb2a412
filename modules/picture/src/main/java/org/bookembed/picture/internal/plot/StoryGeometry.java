package org.bookembed.picture.internal.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Trace;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.LayerLooks;
import org.bookembed.picture.internal.model.SlotRows;

/**
 * Where the lines of a story run. Lengths are in ems, but for the points and curves that it
 * returns.
 */
final class StoryGeometry {
  /** The height of one step of {@link StoryLevels}. */
  private static final double STEP = 0.56;

  /** The distance between scenes: without a sheet, and at most. */
  private static final double USUAL_PITCH = 1.7;

  private static final double WIDEST_PITCH = 9;

  /** The share of a sheet's width that the scenes keep, however much room the names want. */
  private static final double LEAST_SHARE = 0.62;

  final SlotRows rows;
  final int[] level;
  final int top;

  /** The nodes of each character, scene by scene. The characters who appear most come first. */
  final List<int[]> lines;

  /** By row: where its scene is. */
  final double[] place;

  final double step;
  final double pitch;

  /** The size of the type, in the picture's units. */
  final double em;

  private final Book book;
  private final Theme theme;

  /** By node: its character's node in the scene before, or itself. */
  private final int[] before;

  /** By row: how far before its scene the lines are level, to leave room for names. */
  private final double[] zone;

  StoryGeometry(Book book, Theme theme, double extent) {
    this.book = book;
    this.theme = theme;
    LayerLooks looks = book.aesthetics.layers;
    rows = SlotRows.of(book, e -> false);
    level = StoryLevels.of(book, rows);
    before = Indices.map(level.length, v -> v);
    book.edges.forEach(link -> before[link.target] = link.source);
    lines =
        Indices.grouped(level.length, v -> looks.character[v]).values().stream()
            .map(
                line ->
                    Arrays.stream(Indices.sorted(line.length, i -> row(line[i])))
                        .map(i -> line[i])
                        .toArray())
            .sorted(
                Comparator.comparingLong(
                    line -> -Arrays.stream(line).filter(looks.appearing::get).count()))
            .collect(Collectors.toList());
    int count = rows.rows.length;
    top = Math.max(1, Arrays.stream(level).max().orElse(1));
    double width =
        theme.isPrint ? theme.room.getWidth() / theme.smallestText - 1.4 : Double.POSITIVE_INFINITY;
    step =
        Math.min(
            STEP, theme.isPrint ? (theme.room.getHeight() / theme.smallestText - 4) / top : STEP);
    zone = new double[count];
    double least = Math.min(USUAL_PITCH, LEAST_SHARE * width / count);
    lines.stream()
        .map(line -> line[0])
        .filter(this::hasName)
        .forEach(v -> zone[row(v)] = Math.max(zone[row(v)], nameWidth(v) - least * freeBefore(v)));
    double spare = Math.max(0, width - least * (count - 1) - zone[0]);
    double share = Math.min(1, spare / Math.max(1e-9, Arrays.stream(zone).skip(1).sum()));
    Arrays.setAll(zone, r -> r == 0 ? zone[0] : share * zone[r]);
    pitch =
        Math.min(
            WIDEST_PITCH,
            Double.isFinite(width)
                ? (width - Arrays.stream(zone).sum()) / Math.max(1, count - 1)
                : Math.max(USUAL_PITCH, 30.0 / count));
    place = zone.clone();
    IntStream.range(1, count).forEach(r -> place[r] += place[r - 1] + pitch);
    em = theme.isPrint ? theme.smallestText : extent / Math.max(Math.max(30, end()), step * top);
  }

  /** Returns where the last scene is. */
  double end() {
    return place[place.length - 1];
  }

  int row(int node) {
    return rows.rowOf[rows.ofNode[node]];
  }

  IntStream nodes(int row) {
    return Arrays.stream(rows.rows[row]).map(slot -> rows.node[slot]).filter(v -> v >= 0);
  }

  boolean hasName(int node) {
    return !theme.isBare() && theme.medium.nodeLabels && !book.nodes.get(node).label.isBlank();
  }

  String label(int node) {
    return book.shorten(book.nodes.get(node).label, 40);
  }

  /** Returns the width of a name with the room round it. */
  double nameWidth(int node) {
    return Fonts.width(label(node), theme.font(1)) + 0.85;
  }

  /** Returns for how many scenes before a node no line comes near its level. */
  private int freeBefore(int node) {
    int free = 0;
    while (free < row(node) && free < 12 && isFree(row(node) - free, level[node])) {
      free++;
    }
    return free;
  }

  private boolean isFree(int row, int at) {
    return nodes(row)
            .filter(v -> before[v] != v)
            .noneMatch(
                v ->
                    Math.min(level[before[v]], level[v]) - 1 <= at
                        && at <= Math.max(level[before[v]], level[v]) + 1)
        && nodes(row - 1).noneMatch(v -> Math.abs(level[v] - at) <= 1);
  }

  Point2D point(double x, double steps) {
    return new Point2D.Double(em * x, em * step * steps);
  }

  Point2D at(int node) {
    return point(place[row(node)], level[node]);
  }

  Trace curve(int edge) {
    Book.Link link = book.edges.get(edge);
    Point2D from = at(link.source);
    Point2D to = at(link.target);
    double start = from.getX() + 0.1 * pitch * em;
    double end = to.getX() - em * (zone[row(link.target)] + 0.1 * pitch);
    Path2D path = new Path2D.Double();
    path.moveTo(from.getX(), from.getY());
    if (from.getY() != to.getY()) {
      path.lineTo(start, from.getY());
      path.curveTo((start + end) / 2, from.getY(), (start + end) / 2, to.getY(), end, to.getY());
    }
    path.lineTo(to.getX(), to.getY());
    return new Trace(path);
  }
}
