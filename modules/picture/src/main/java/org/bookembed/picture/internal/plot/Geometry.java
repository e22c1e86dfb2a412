package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * Where the nodes, names and axis of a book are, and how large, with y pointing down.
 *
 * <p>When edges leave the spine on both sides, its names would lie across them. The spine is then
 * opened into a band that holds names and axis, and the far side's edges start from its far rim.
 */
final class Geometry {
  /** In pixels: the text of an axis, and of one that names groups. */
  private static final double AXIS_TEXT = 16;

  private static final double GROUP_TEXT = 21;

  /**
   * The height of arcs grows at least with this power of their width. Below a half, nested ones
   * could cross.
   */
  private static final double FLATTEST_GROWTH = 0.55;

  final Book book;
  final Placement placement;
  final Theme theme;
  final Names names;
  final double extent;

  /** Whether there are pages outside the circle. */
  final boolean isRing;

  /** Whether the spine runs downwards. */
  final boolean isVertical;

  /** The length that lines and gaps are measured in. */
  final double unit;

  /** The size of the axis' text, or 0 if there is no axis. */
  final double axisText;

  final List<Ticks.Tick> ticks;

  /**
   * The distances from the spine to where its names end, to the axis' line, and to where its text
   * ends.
   */
  final double labelReach;

  final double rail;
  final double axisReach;

  /** The width of the opened spine, or 0. */
  final double band;

  private final Optional<WordSpacing> words;
  private final double medianSize;
  private final boolean hasLoops;
  private final DoubleUnaryOperator heights;

  Geometry(Book book, Placement given, Theme theme, boolean twoSided) {
    this.book = book;
    this.theme = theme;
    placement = given.withGapFactor(theme.depth);
    extent = placement.extent();
    Book whole = book.whole();
    isRing = twoSided && is(Arrangement.CIRCLE);
    isVertical =
        is(Arrangement.COLUMNS) || (is(Arrangement.ARCS) && book.spec.has(FigureOption.VERTICAL));
    words =
        book.spine.isSentence && is(Arrangement.ARCS) && !isVertical && placement.ruler.isEmpty()
            ? WordSpacing.of(whole, theme, extent)
            : Optional.empty();
    double step = leastStep();
    unit = words.map(w -> 1.1 * w.size).orElse(plainUnit(step));
    double[] sizes = whole.aesthetics.nodeSize.clone();
    Arrays.sort(sizes);
    medianSize = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    hasLoops = !theme.isBare() && whole.edges.stream().anyMatch(Book.Link::isLoop);
    heights = heights(step);
    names =
        new Names(
            book,
            placement,
            theme,
            !isVertical && !is(Arrangement.CIRCLE),
            labelOffset(0),
            words.map(w -> OptionalDouble.of(w.size)).orElse(OptionalDouble.empty()));
    double longest = names.reach(0);
    labelReach = labelOffset(0) + longest;
    double text = axisTextSize(book, theme);
    boolean axis =
        !theme.isBare()
            && book.spine.scale.isPresent()
            && words.isEmpty()
            && text >= 0.9 * theme.smallestText
            && (placement.ruler.isPresent() || !names.showsAxis);
    axisText = axis ? text : 0;
    rail =
        labelReach
            + (placement.ruler.isPresent() ? 1.1 : names.haveLeaders() ? 0.8 : 0.25) * axisText;
    Font font = theme.font(text);
    double slot = placement.slotLength(0) * (is(Arrangement.CIRCLE) ? 1 + 2 * rail / extent : 1);
    ticks =
        book.spine
            .scale
            .filter(any -> axis)
            .map(
                scale ->
                    new Ticks(
                            scale,
                            placement.ruler,
                            book.spec.has(FigureOption.FULL_LABELS),
                            isVertical ? 1 : 2,
                            label -> (isVertical ? 0.8 * text : Fonts.width(label, font)) / slot)
                        .chosen)
            .orElse(List.of());
    axisReach =
        rail
            + (isVertical
                ? 0.8 * axisText
                    + ticks.stream()
                        .mapToDouble(tick -> Fonts.width(tick.text, font))
                        .max()
                        .orElse(0)
                : (1.6 + Ticks.ROW * ticks.stream().mapToInt(tick -> tick.row).max().orElse(0))
                    * axisText);
    band =
        twoSided && (longest > 0 || axis || hasLoops)
            ? axisReach + 0.25 * axisText + 0.5 * unit
            : 0;
  }

  /**
   * On a long spine the usual arc would be too low to see, so height grows more slowly than width.
   */
  private DoubleUnaryOperator heights(double step) {
    Book whole = book.whole();
    double[] spans =
        step > 0.3 * unit || !is(Arrangement.ARCS)
            ? new double[0]
            : whole.edges.stream()
                .mapToDouble(
                    edge ->
                        placement.slotLength(0)
                            * Math.abs(
                                placement.slot(0, whole.nodes.get(edge.source).position)
                                    - placement.slot(0, whole.nodes.get(edge.target).position)))
                .filter(span -> span > 0)
                .sorted()
                .toArray();
    double ratio = theme.arcHeight / 2;
    double wanted = Math.min(1.2 * unit, extent / 40) * Math.min(1, 4 * ratio);
    if (spans.length == 0 || ratio * spans[spans.length / 2] >= wanted) {
      return width -> ratio * width;
    }
    double longest = spans[spans.length - 1];
    double tallest = ratio * Math.max(longest, extent / 3);
    double usual = spans[spans.length / 2] / longest;
    double power =
        usual >= 1
            ? 1
            : Math.max(FLATTEST_GROWTH, Math.min(1, Math.log(wanted / tallest) / Math.log(usual)));
    return width -> tallest * Math.pow(width / longest, power);
  }

  double arcHeight(double width) {
    return heights.applyAsDouble(width);
  }

  boolean is(Arrangement arrangement) {
    return placement.arrangement == arrangement;
  }

  int track(int node) {
    return book.nodes.get(node).track;
  }

  double slot(int node) {
    return placement.slot(track(node), book.nodes.get(node).position);
  }

  private double leastRadius() {
    return (theme.isPrint ? 1.2 : 0.7) * theme.pixel;
  }

  private double usualRadius(int track) {
    return words.isPresent()
        ? 0.12 * unit
        : Math.max(leastRadius(), Math.min(0.3 * placement.step(track), 0.24 * unit));
  }

  private double largestRadius(int track) {
    return theme.medium.nodeScale
        * (book.aesthetics.sizesNodes
            ? Math.max(
                theme.isPrint ? 6 * theme.pixel : 0,
                Math.max(
                    2 * usualRadius(track), Math.min(0.55 * placement.step(track), 0.7 * unit)))
            : 1.9 * usualRadius(track));
  }

  /**
   * Returns the radius for a share of the largest, where size shows a number. The least can still
   * be seen.
   */
  double sizedRadius(int track, double share) {
    return Math.max(
        theme.isPrint ? leastRadius() : Math.min(2.2 * theme.pixel, largestRadius(track) / 3),
        share * largestRadius(track));
  }

  double radius(int node) {
    double size = book.aesthetics.nodeSize[node];
    double relative = medianSize > 0 ? size / medianSize : 1;
    return book.aesthetics.sizesNodes
        ? sizedRadius(track(node), size)
        : Math.max(
            theme.isPrint ? leastRadius() : 0,
            theme.medium.nodeScale
                * usualRadius(track(node))
                * (relative > 0.6 ? Math.min(1.9, relative) : 0.6));
  }

  /** Returns the length of a loop, or of a share of it for an inner one of several. */
  double loopLength(int node, double share) {
    return 0.5 * radius(node) + share * unit;
  }

  /** Returns the distance from a line to its names, which clears the largest node and the loops. */
  double labelOffset(int track) {
    return largestRadius(track) + (hasLoops ? 1.15 : 0.15) * unit;
  }

  /** Returns where the node is drawn. */
  Point2D at(int node) {
    return track(node) > 0 && track(node) % 2 == 0 ? rim(node) : plain(node);
  }

  /** Returns the node's coordinate along a straight line. */
  double along(int node) {
    return isVertical ? plain(node).getY() : plain(node).getX();
  }

  Point2D plain(int node) {
    return place(track(node), slot(node));
  }

  Point2D place(int track, double slot) {
    Point2D point = placement.atSlot(track, slot);
    return isVertical && is(Arrangement.ARCS)
        ? new Point2D.Double(point.getY(), point.getX())
        : new Point2D.Double(
            words.isPresent()
                ? words
                    .get()
                    .x((int) Math.max(1, Math.min(book.spine.lineLength[0], Math.round(slot))))
                : point.getX(),
            -point.getY());
  }

  /**
   * Returns the position on a node's line that is nearest to a point, wherever across the line that
   * lies.
   */
  int positionAt(int node, Point2D point) {
    int track = track(node);
    return IntStream.rangeClosed(1, book.spine.lineLength[track])
        .boxed()
        .min(
            Comparator.comparingDouble(
                position -> place(track, placement.slot(track, position)).distanceSq(point)))
        .orElseThrow();
  }

  /** Returns the node's place beyond the band. */
  Point2D rim(int node) {
    return Curves.moved(plain(node), outward(0, slot(node)), band);
  }

  /** Returns the direction in which the node's name runs. */
  Point2D outward(int node) {
    return outward(track(node), slot(node));
  }

  /** Returns the direction in which names run from this place. */
  Point2D outward(int track, double slot) {
    if (is(Arrangement.CIRCLE)) {
      double angle = placement.angle(slot);
      return new Point2D.Double(Math.sin(angle), -Math.cos(angle));
    }
    double sign = track % 2 == 1 || (track > 0 && theme.panels) ? -1 : 1;
    return isVertical ? new Point2D.Double(-sign, 0) : new Point2D.Double(0, sign);
  }

  /** Returns the point at a distance from the spine, on the side of its names. */
  Point2D beside(double slot, double distance) {
    return Curves.moved(place(0, slot), outward(0, slot), distance);
  }

  /**
   * Returns the course of a border between two slots of the spine, from one distance to another. It
   * bends as the leaders do, so that each name stays on the side of its node.
   */
  List<Point2D> border(double slot, Optional<NameRow> row, double from, double to, Point2D shift) {
    double moved = row.map(found -> names.border(found, slot)).orElse(slot);
    List<Point2D> course = new ArrayList<>(List.of(beside(slot, from)));
    if (moved != slot) {
      course.add(beside(slot, labelOffset(0)));
      course.add(beside(moved, labelOffset(0) + 0.65 * row.orElseThrow().leader()));
      course.add(beside(moved, labelReach));
    }
    if (moved == slot || to > labelReach) {
      course.add(beside(slot, Math.min(rail, to)));
      course.add(beside(slot, to));
    }
    course.replaceAll(point -> Curves.moved(point, shift, 1));
    return course;
  }

  private static double axisTextSize(Book book, Theme theme) {
    boolean groups = book.spine.scale.filter(scale -> scale.direction() == 0).isPresent();
    return theme.isPrint
        ? theme.smallestText
        : theme.panels
            ? theme.largestText
            : Math.min(
                (groups ? 1 : 0.85) * theme.largestText,
                (groups ? GROUP_TEXT : AXIS_TEXT) * theme.pixel);
  }

  private double leastStep() {
    return IntStream.range(0, book.spine.lineLength.length)
        .mapToDouble(track -> Math.sqrt(placement.step(track) * placement.slotLength(track)))
        .min()
        .orElse(extent);
  }

  private double plainUnit(double step) {
    double text = theme.isPrint ? theme.largestText : theme.medium.largestText * theme.pixel;
    return Math.max(15 * theme.pixel, Math.min(step, Math.min(1.6 * text, extent / 12)));
  }
}
