package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.CurveIndex;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.mark.Trace;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.LayerLooks;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/**
 * Storylines: a line for each character from scene to scene, with a mark where some meet. Lengths
 * are in ems until they are drawn.
 */
public final class StoryPlot implements Plot {
  /** The height of one step of {@link StoryLevels}. */
  private static final double STEP = 0.56;

  /** The distance between scenes: without a sheet, and at most. */
  private static final double USUAL_PITCH = 1.7;

  private static final double WIDEST_PITCH = 9;

  /** A name comes again after so long a stretch. */
  private static final double REPEAT = 26;

  /** A name with a leader lies at most so far above or below all lines. */
  private static final double MOST_BEYOND = 8;

  private final Book book;
  private final Theme theme;
  private final LayerLooks looks;
  private final Emphasis emphasis;
  private final SlotRows rows;
  private final int[] level;

  /** The nodes of each character, scene by scene. The characters who appear most come first. */
  private final List<int[]> lines;

  private final Color[] colors;
  private final BitSet highlighted = new BitSet();

  /**
   * By row: where its scene is, and how far before that the lines are level to leave room for
   * names.
   */
  private final double[] place;

  private final double[] zone;
  private final double step;
  private final double pitch;
  private final double em;

  public StoryPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    looks = book.aesthetics.layers;
    emphasis = new Emphasis(book);
    rows = SlotRows.of(book, e -> false);
    level = StoryLevels.of(book, rows);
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
    colors = new Color[level.length];
    Palette palette = book.aesthetics.pagePalette;
    for (int i = 0; i < lines.size(); i++) {
      for (int v : lines.get(i)) {
        colors[v] =
            theme.medium.visible(
                book.aesthetics.colorsNodes
                    ? book.aesthetics.nodeSwatch[v].color
                    : i < 2 * palette.size() ? palette.get(i, true).color : theme.shade(0.5));
        highlighted.set(
            looks.character[v],
            highlighted.get(looks.character[v]) || book.aesthetics.highlightedNodes.get(v));
      }
    }
    int count = rows.rows.length;
    int top = Math.max(1, Arrays.stream(level).max().orElse(1));
    double width =
        theme.isPrint ? theme.room.getWidth() / theme.smallestText - 1.4 : Double.POSITIVE_INFINITY;
    step =
        Math.min(
            STEP, theme.isPrint ? (theme.room.getHeight() / theme.smallestText - 4) / top : STEP);
    zone = new double[count];
    double least = Math.min(USUAL_PITCH, 0.62 * width / count);
    lines.stream()
        .filter(line -> hasName(line[0]))
        .forEach(
            line ->
                zone[row(line[0])] =
                    Math.max(zone[row(line[0])], nameWidth(line[0]) - least * freeBefore(line[0])));
    double spare = Math.max(0, width - least * (count - 1) - zone[0]);
    double share = Math.min(1, spare / Math.max(1e-9, Arrays.stream(zone).skip(1).sum()));
    Arrays.setAll(zone, r -> r == 0 ? zone[0] : share * zone[r]);
    pitch =
        Double.isFinite(width)
            ? Math.min(WIDEST_PITCH, (width - Arrays.stream(zone).sum()) / Math.max(1, count - 1))
            : Math.min(WIDEST_PITCH, Math.max(USUAL_PITCH, 55.0 / count));
    place = zone.clone();
    IntStream.range(1, count).forEach(r -> place[r] += place[r - 1] + pitch);
    em =
        theme.isPrint
            ? theme.smallestText
            : placement.extent() / Math.max(Math.max(30, place[count - 1]), step * top);
  }

  /** Returns whether the book is drawn as storylines. */
  public static boolean suits(Book book) {
    return book.aesthetics.layers.character.length > 0;
  }

  private int row(int node) {
    return rows.rowOf[rows.ofNode[node]];
  }

  private boolean hasName(int node) {
    return !theme.isBare() && theme.medium.nodeLabels && !book.nodes.get(node).label.isBlank();
  }

  private String label(int node) {
    return book.shorten(book.nodes.get(node).label, 40);
  }

  private double nameWidth(int node) {
    return Fonts.width(label(node), theme.font(1)) + 0.85;
  }

  /**
   * Returns whether no line comes near a level, in steps, on its way to a row from the one before.
   */
  private boolean isFree(int row, double at, double margin) {
    return Arrays.stream(rows.rows[row])
            .map(slot -> rows.node[slot])
            .filter(v -> v >= 0)
            .noneMatch(
                v -> {
                  int before =
                      v > 0 && looks.character[v - 1] == looks.character[v] && row(v - 1) == row - 1
                          ? level[v - 1]
                          : level[v];
                  return Math.min(before, level[v]) - margin < at
                      && at < Math.max(before, level[v]) + margin
                      && (before != level[v] || level[v] != at);
                })
        && (row == 0
            || Arrays.stream(rows.rows[row - 1])
                .map(slot -> rows.node[slot])
                .noneMatch(v -> v >= 0 && Math.abs(level[v] - at) < margin));
  }

  /** Returns for how many scenes before a node its level is free. */
  private int freeBefore(int node) {
    int free = 0;
    while (free < row(node) && free < 12 && isFree(row(node) - free, level[node], 1.2)) {
      free++;
    }
    return free;
  }

  private Point2D point(double x, double steps) {
    return new Point2D.Double(em * x, em * step * steps);
  }

  @Override
  public Point2D at(int node) {
    return point(place[row(node)], level[node]);
  }

  private Color color(int node, boolean lit) {
    return lit || !emphasis.isOn || highlighted.get(looks.character[node])
        ? colors[node]
        : theme.pale(colors[node]);
  }

  private Trace curve(int edge) {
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

  private double lineWidth() {
    return Math.max(theme.isPrint ? 0 : theme.pixel, em * Math.min(0.15, 0.5 * step))
        * theme.medium.thickness;
  }

  private void strokes(Scene scene, IntStream edges, boolean lit, CurveIndex drawn) {
    edges.forEach(
        e -> {
          int from = book.edges.get(e).source;
          Trace curve = curve(e);
          drawn.add(looks.character[from], curve);
          scene
              .on(MarkGroup.EDGES, Subject.edge(e))
              .stroke(
                  curve,
                  new Ink(
                      color(from, lit),
                      lineWidth() * (lit || highlighted.get(looks.character[from]) ? 1.5 : 1),
                      "edge page-1"));
        });
  }

  @Override
  public void draw(Scene scene) {
    double radius = em * Math.min(0.36, Math.min(0.42 * pitch, 0.7 * step));
    CurveIndex drawn = new CurveIndex(2 * em);
    Indices.grouped(level.length, v -> looks.meeting[v]).values().stream()
        .filter(met -> met.length > 1)
        .forEach(
            met -> {
              IntSummaryStatistics span = Arrays.stream(met).map(v -> level[v]).summaryStatistics();
              double x = at(met[0]).getX();
              Shape mark =
                  new RoundRectangle2D.Double(
                      x - radius,
                      em * step * span.getMin() - radius,
                      2 * radius,
                      em * step * (span.getMax() - span.getMin()) + 2 * radius,
                      2 * radius,
                      2 * radius);
              drawn.add(
                  -1,
                  new Line2D.Double(x, em * step * span.getMin(), x, em * step * span.getMax()));
              scene.on(MarkGroup.BANDS).fill(mark, theme.shade(0.17), "meeting");
            });
    strokes(
        scene,
        Arrays.stream(
            Indices.sorted(
                theme.medium.showEdges ? book.edges.size() : 0,
                e -> highlighted.get(looks.character[book.edges.get(e).source]) ? 1 : 0)),
        false,
        drawn);
    looks.appearing.stream()
        .forEach(
            v ->
                scene
                    .on(MarkGroup.NODES, Subject.node(v))
                    .fill(
                        Curves.disc(at(v), Math.max(0.58 * radius, 0.7 * lineWidth())),
                        color(v, false),
                        "node"));
    List<int[]> named =
        lines.stream()
            .filter(line -> hasName(line[0]))
            .sorted(Comparator.comparing(line -> !highlighted.get(looks.character[line[0]])))
            .collect(Collectors.toList());
    BitSet written = new BitSet();
    named.stream()
        .filter(line -> write(scene, Subject.node(line[0]), name(line[0]), drawn))
        .forEach(line -> written.set(line[0]));
    named.stream()
        .filter(line -> !repeat(scene, line, written.get(line[0]), drawn))
        .collect(Collectors.toList())
        .forEach(line -> lead(scene, line[0], drawn));
    if (!theme.isBare()) {
      axis(scene);
    }
  }

  private boolean write(Scene scene, Subject subject, Text text, CurveIndex drawn) {
    return drawn.count(text, -2) == 0 && scene.on(MarkGroup.NAMES, subject).write(text);
  }

  /**
   * Writes a name above or in its line where that is level and there is room: at once if its start
   * had none, and then at intervals. Returns whether the line has a name now.
   */
  private boolean repeat(Scene scene, int[] line, boolean written, CurveIndex drawn) {
    double next = written ? place[row(line[0])] + REPEAT : 0;
    boolean first = !written;
    for (int i = 0; i < line.length; i++) {
      int v = line[i];
      double x = place[row(v)];
      boolean last = i + 1 == line.length;
      int after =
          IntStream.range(i, line.length)
                  .filter(k -> level[line[k]] != level[v])
                  .findFirst()
                  .orElse(line.length)
              - 1;
      if (x >= next
          && (last ? first : place[row(line[after])] - x >= 0.6 * nameWidth(v))
          && x + nameWidth(v) < place[place.length - 1] + 0.7) {
        Text text =
            new Text(
                label(v),
                theme.font(em),
                textColor(v),
                last ? point(x + 0.55, level[v]) : point(x + 0.3, level[v] - 0.68 / step),
                0,
                0);
        Subject subject = first ? Subject.node(line[0]) : Subject.NONE;
        if (write(scene, subject, text, drawn)
            || (!last
                && place[row(line[after])] - x >= nameWidth(v)
                && interrupt(scene, subject, v, drawn))) {
          first = false;
          next = x + REPEAT;
        }
      }
    }
    return !first;
  }

  /**
   * Writes a name in the nearest free place above or below the start of its line, with a leader.
   */
  private void lead(Scene scene, int node, CurveIndex drawn) {
    Point2D start = at(node);
    double top = Arrays.stream(level).max().orElse(0);
    double spare =
        Math.min(
                MOST_BEYOND,
                theme.isPrint ? (theme.room.getHeight() / em - 4 - step * top) / 2 : MOST_BEYOND)
            / step;
    double half = em * nameWidth(node) / 2;
    double x =
        Math.max(half, Math.min(em * place[place.length - 1] - half + 0.6 * em, start.getX()));
    for (int k = 2; k < 2 * (top + spare); k++) {
      double at = level[node] + (k % 2 == 0 ? -1 : 1) * (k - k % 2) / 2.0;
      Text text =
          new Text(
              label(node),
              theme.font(em),
              textColor(node),
              new Point2D.Double(x, em * step * at),
              0,
              0.5);
      if (at >= -spare && at <= top + spare && write(scene, Subject.node(node), text, drawn)) {
        Line2D leader =
            new Line2D.Double(
                start.getX(),
                start.getY(),
                start.getX(),
                text.anchor.getY() + Math.signum(level[node] - at) * 0.55 * em);
        scene
            .on(MarkGroup.AXIS)
            .stroke(leader, new Ink(textColor(node), 0.05 * em, Ink.Dash.DOTTED, "leader"));
        drawn.add(-1, leader);
        return;
      }
    }
  }

  /** Writes a name in a gap of its own line, if nothing else runs there. */
  private boolean interrupt(Scene scene, Subject subject, int node, CurveIndex drawn) {
    Text text =
        new Text(
            label(node),
            theme.font(em),
            textColor(node),
            point(place[row(node)] + 0.45, level[node]),
            0,
            0);
    boolean written =
        drawn.count(text, looks.character[node]) == 0
            && scene.on(MarkGroup.NAMES, subject).write(text);
    if (written) {
      scene.on(MarkGroup.EDGE_LABELS).fill(text.box(0.04 * em), theme.medium.paper, "plate");
    }
    return written;
  }

  private Color textColor(int node) {
    return Swatch.mix(color(node, false), theme.medium.textColor, 0.35);
  }

  /** Names as many scenes as have room, at even intervals. */
  private void axis(Scene scene) {
    IntFunction<String> title =
        r ->
            book.spine.lineNames.isEmpty()
                ? Integer.toString(rows.layer[r])
                : book.shorten(book.spine.lineNames.get(rows.layer[r] - 1), 24);
    double widest =
        IntStream.range(0, place.length)
                .mapToDouble(r -> Fonts.width(title.apply(r), theme.font(1)))
                .max()
                .orElse(0)
            + 0.8;
    int every =
        IntStream.iterate(1, k -> k + 1)
            .flatMap(k -> IntStream.of(1, 2, 5).map(m -> m * (int) Math.pow(10, k - 1)))
            .filter(k -> k * pitch >= widest || k >= place.length)
            .findFirst()
            .orElseThrow();
    Rectangle2D all = scene.bounds();
    double y = all.getMaxY() + 0.5 * em;
    Ink ink = new Ink(theme.shade(0.45), 0.05 * em, "tick");
    scene
        .on(MarkGroup.AXIS)
        .stroke(new Line2D.Double(em * place[0], y, em * place[place.length - 1], y), ink);
    for (int r : Indices.where(place.length, k -> k == 0 || rows.layer[k] % every == 0)) {
      double half = Fonts.width(title.apply(r), theme.font(em)) / 2 + 0.2 * em;
      if (scene.write(
          new Text(
              title.apply(r),
              theme.font(em),
              theme.shade(0.7),
              new Point2D.Double(
                  Math.max(
                      all.getMinX() + half,
                      Math.min(all.getMaxX() + 0.6 * em - half, em * place[r])),
                  y + em),
              0,
              0.5))) {
        scene.stroke(new Line2D.Double(em * place[r], y, em * place[r], y + 0.3 * em), ink);
      }
    }
  }

  /** A character is lit from start to end. */
  @Override
  public void light(Scene scene, Focus focus) {
    int[] nodes = focus.tried >= 0 ? new int[] {book.edges.get(focus.tried).source} : focus.nodes;
    Set<Integer> lit =
        Arrays.stream(nodes).mapToObj(v -> looks.character[v]).collect(Collectors.toSet());
    strokes(
        scene,
        IntStream.range(0, book.edges.size())
            .filter(e -> lit.contains(looks.character[book.edges.get(e).source])),
        true,
        new CurveIndex(2 * em));
    for (int v : nodes) {
      Text text =
          new Text(
              label(v),
              theme.font(Math.max(em, 12 * theme.pixel)),
              theme.medium.textColor,
              name(v).anchor,
              0,
              1);
      if (scene.on(MarkGroup.NAMES, Subject.node(v)).write(text)) {
        scene
            .on(MarkGroup.EDGE_LABELS)
            .fill(text.box(0.08 * text.size()), theme.medium.paper, "plate");
      }
    }
  }

  @Override
  public List<Key> keys() {
    return book.aesthetics.keys;
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public long nameable() {
    return lines.stream().filter(line -> hasName(line[0])).count();
  }

  @Override
  public double typeSize() {
    return em;
  }

  @Override
  public Text name(int node) {
    return new Text(
        label(node),
        theme.font(em),
        textColor(node),
        point(place[row(node)] - 0.55, level[node]),
        0,
        1);
  }

  @Override
  public OptionalInt positionAt(int node, Point2D point) {
    return Arrays.stream(rows.rows[row(node)])
        .map(slot -> rows.node[slot])
        .filter(v -> v >= 0)
        .boxed()
        .min(Comparator.comparingDouble(v -> Math.abs(at(v).getY() - point.getY())))
        .stream()
        .mapToInt(v -> book.nodes.get(v).position)
        .findFirst();
  }
}
