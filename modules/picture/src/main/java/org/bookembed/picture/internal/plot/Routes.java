package org.bookembed.picture.internal.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The curve of every edge. Edges between the same nodes get lanes of their own that add no
 * crossing; where there are too many or there is no room, they share one wider curve.
 */
final class Routes {
  private static final int MOST_LANES = 4;

  /** The length of a stub, in units. */
  private static final double STUB = 1.6;

  /** Lanes lie at least so many line widths apart. */
  private static final double LEAST_GAP = 1.6;

  /**
   * The share of the way to the next node by which a chord or a line may swerve. Below a half, no
   * two meet.
   */
  private static final double SWERVE = 0.48;

  /**
   * Outside a ring, height grows with this power of the width, so that long arches do not dwarf the
   * circle.
   */
  private static final double RING_GROWTH = 0.7;

  /** Lanes may make the picture this much taller. */
  private static final double MOST_GROWTH = 1.5;

  private final Geometry geometry;
  private final Book book;
  private final Pages pages;

  /**
   * For each edge, those with its ends on its side, or null if it is alone; and its index among
   * them.
   */
  private final int[] @Nullable [] twins;

  private final int[] lane;
  private final BitSet merged = new BitSet();

  /** The height of an arch that was raised, or 0. */
  private final double[] height;

  /** Takes the width of each edge, and the size of its label, which is empty if it has none. */
  Routes(
      Geometry geometry, Pages pages, IntToDoubleFunction width, IntFunction<Rectangle2D> label) {
    this.geometry = geometry;
    this.pages = pages;
    book = geometry.book;
    twins = new int[book.edges.size()][];
    lane = new int[twins.length];
    height = new double[twins.length];
    Map<Integer, IntStream.Builder> sides = new TreeMap<>();
    for (int page : pages.backToFront()) {
      Arrays.stream(book.edgesOn(page))
          .forEach(
              sides.computeIfAbsent(
                  geometry.theme.panels || !book.kind.isOnOneLine()
                      ? page
                      : pages.isFar(page) ? 1 : 0,
                  side -> IntStream.builder()));
    }
    for (IntStream.Builder side : sides.values()) {
      int[] edges = side.build().toArray();
      double widest = bundle(edges, width);
      if (edges.length > 0
          && isArched(book.edges.get(edges[0]).page)
          && (widest > 0 || Arrays.stream(edges).anyMatch(e -> !label.apply(e).isEmpty()))) {
        raise(edges, widest, label);
      }
    }
  }

  private boolean isArched(int page) {
    return geometry.is(Arrangement.ARCS) || (geometry.isRing && pages.isFar(page));
  }

  /** Finds the twins, and returns the width of the widest. */
  private double bundle(int[] edges, IntToDoubleFunction width) {
    long[] pairs = Arrays.stream(edges).mapToLong(this::pair).sorted().toArray();
    Set<Long> repeated =
        IntStream.range(1, pairs.length)
            .filter(i -> pairs[i] == pairs[i - 1])
            .mapToObj(i -> pairs[i])
            .collect(Collectors.toSet());
    double widest = 0;
    for (List<Integer> group :
        Arrays.stream(edges)
            .filter(e -> !repeated.isEmpty() && repeated.contains(pair(e)))
            .boxed()
            .collect(Collectors.groupingBy(this::pair))
            .values()) {
      int[] members =
          group.stream()
              .sorted(
                  Comparator.<Integer>comparingInt(e -> book.edges.get(e).page)
                      .thenComparingInt(e -> pages.swatch(e).color.getRGB())
                      .thenComparingInt(e -> book.edges.get(e).source))
              .mapToInt(e -> e)
              .toArray();
      double own = Arrays.stream(members).mapToDouble(width).max().orElse(0);
      Book.Link link = book.edges.get(members[0]);
      widest = Math.max(widest, own);
      boolean crowded =
          members.length > MOST_LANES
              || (!isArched(link.page)
                  && link.source != link.target
                  && room(link) < LEAST_GAP * own * (members.length - 1));
      for (int i = 0; i < members.length; i++) {
        twins[members[i]] = members;
        lane[members[i]] = i;
        merged.set(members[i], crowded);
      }
    }
    return widest;
  }

  private long pair(int edge) {
    Book.Link link = book.edges.get(edge);
    return link.stub != 0
        ? -1L - edge
        : (long) Math.min(link.source, link.target) << 32 | Math.max(link.source, link.target);
  }

  /** Returns how far apart the outermost lanes of a chord or a line would be. */
  private double room(Book.Link link) {
    PageSide plain = new PageSide(geometry::at, -1, new Point2D.Double(), false);
    Shape one = swerved(link, plain, 1);
    Point2D middle = Curves.along(swerved(link, plain, -1), 0.5);
    return Curves.distance(one, middle);
  }

  private void raise(int[] edges, double widest, IntFunction<Rectangle2D> label) {
    double gap = Math.max(0.42 * geometry.unit, 1.5 * LEAST_GAP * widest);
    for (; ; gap /= 2) {
      boolean noRoom = gap < LEAST_GAP * widest;
      int[] drawn =
          Arrays.stream(edges)
              .filter(e -> book.edges.get(e).source != book.edges.get(e).target)
              .toArray();
      Arrays.stream(drawn).filter(e -> noRoom && twins[e] != null).forEach(merged::set);
      int[] own =
          Arrays.stream(Indices.sorted(drawn.length, i -> lane[drawn[i]]))
              .map(i -> drawn[i])
              .filter(e -> !merged.get(e) || lane[e] == 0)
              .toArray();
      List<ArcHeights.Arch> arches = new ArrayList<>();
      // Round a ring, an arch may also lie inside one that began a whole turn earlier.
      for (int turn = 0; turn < (geometry.isRing ? 2 : 1); turn++) {
        for (int e : own) {
          double[] span = span(book.edges.get(e), turn);
          Rectangle2D box = label.apply(e);
          arches.add(
              new ArcHeights.Arch(
                  span[0],
                  span[1],
                  plainHeight(span[1] - span[0]),
                  box.getWidth(),
                  box.getHeight(),
                  twins[e] != null && !merged.get(e)));
        }
      }
      ArcHeights.raise(arches, gap);
      IntStream.range(0, own.length).forEach(i -> height[own[i]] = arches.get(i).height);
      if (noRoom
          || widest == 0
          || arches.stream().mapToDouble(arch -> arch.height).max().orElse(0)
              <= MOST_GROWTH * arches.stream().mapToDouble(arch -> arch.plain).max().orElse(0)
                  + 8 * geometry.unit) {
        return;
      }
    }
  }

  private double rim() {
    return geometry.extent / 2 + geometry.band;
  }

  private double angle(int node) {
    return geometry.placement.angle(geometry.slot(node));
  }

  /** Returns the ends of an arch along the line, or along the ring the short way round. */
  private double[] span(Book.Link link, int turns) {
    double a = geometry.isRing ? angle(link.source) : geometry.along(link.source);
    double b = geometry.isRing ? angle(link.target) : geometry.along(link.target);
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    if (!geometry.isRing) {
      return new double[] {low, high};
    }
    int wraps = high - low > Math.PI ? 1 : 0;
    return new double[] {
      rim() * ((wraps > 0 ? high : low) + 2 * Math.PI * turns),
      rim() * ((wraps > 0 ? low : high) + 2 * Math.PI * (turns + wraps))
    };
  }

  private double plainHeight(double width) {
    return geometry.isRing
        ? geometry.theme.arcHeight
            * geometry.extent
            / 2
            * Math.pow(width / (Math.PI * rim()), RING_GROWTH)
        : geometry.arcHeight(width);
  }

  /** Returns the height of the tallest arch that was raised, or 0. */
  double tallest() {
    return Arrays.stream(height).max().orElse(0);
  }

  /** Returns the edges that share this one's curve, itself included. */
  int[] sharing(int edge) {
    int[] members = twins[edge];
    return members != null && merged.get(edge) ? members : new int[] {edge};
  }

  /** Returns the edge's index among those with its ends. */
  int lane(int edge) {
    return lane[edge];
  }

  boolean hasShared() {
    return !merged.isEmpty();
  }

  Shape curve(int edge, PageSide leaf) {
    Book.Link link = book.edges.get(edge);
    int[] members = twins[edge];
    boolean apart = members != null && !merged.get(edge);
    Point2D from = leaf.at.apply(link.source);
    Point2D to = leaf.at.apply(link.target);
    if (link.stub != 0) {
      return stub(link, leaf);
    }
    if (link.source == link.target) {
      return Curves.loop(
          Curves.moved(
              geometry.theme.panels ? from : geometry.at(link.source),
              geometry.outward(link.source),
              0.5 * geometry.radius(link.source)),
          geometry.outward(link.source),
          geometry.loopLength(
              link.source,
              apart ? (lane[edge] + 1.0) / Objects.requireNonNull(members).length : 1));
    }
    double raised = height[sharing(edge)[0]];
    if (geometry.is(Arrangement.ARCS)) {
      double width = from.distance(to);
      double ratio = 2 * (raised > 0 ? raised : plainHeight(width)) / width;
      return geometry.isVertical
          ? Curves.uprightArch(from, to, leaf.side, ratio)
          : Curves.arch(from, to, leaf.side, ratio);
    }
    if (geometry.isRing && leaf.side > 0) {
      double[] span = span(link, 0);
      double turn = angle(link.target) - angle(link.source);
      return Curves.wrapped(
          rim(),
          angle(link.source),
          Math.abs(turn) > Math.PI ? turn - Math.copySign(2 * Math.PI, turn) : turn,
          raised > 0 ? raised : plainHeight(span[1] - span[0]));
    }
    return swerved(
        link, leaf, members != null && apart ? 2.0 * lane[edge] / (members.length - 1) - 1 : 0);
  }

  /** Returns the beginning of an edge that leaves the region, bent towards where it goes. */
  private Shape stub(Book.Link link, PageSide leaf) {
    Point2D from = leaf.at.apply(link.source);
    Point2D out = geometry.outward(link.source);
    Point2D rise = Curves.moved(from, out, leaf.side * STUB * geometry.unit);
    Point2D ahead =
        geometry.is(Arrangement.CIRCLE)
            ? new Point2D.Double(-out.getY(), out.getX())
            : new Point2D.Double(Math.abs(out.getY()), Math.abs(out.getX()));
    return Curves.bowing(
        from, rise, Curves.moved(rise, ahead, 0.6 * link.stub * STUB * geometry.unit));
  }

  /** Returns the chord or the line in a lane from -1 to 1. */
  private Shape swerved(Book.Link link, PageSide leaf, double way) {
    Point2D from = leaf.at.apply(link.source);
    Point2D to = leaf.at.apply(link.target);
    Placement placement = geometry.placement;
    if (geometry.is(Arrangement.CIRCLE)) {
      if (way == 0) {
        return Curves.chord(from, to, leaf.shift);
      }
      double low = Math.min(geometry.slot(link.source), geometry.slot(link.target));
      double high = Math.max(geometry.slot(link.source), geometry.slot(link.target));
      double by = way * SWERVE * placement.step(0) / placement.slotLength(0);
      return Curves.swerving(
          from,
          Curves.moved(
              Curves.meeting(
                  geometry.place(0, low),
                  geometry.place(0, high - by),
                  geometry.place(0, low + by),
                  geometry.place(0, high)),
              leaf.shift,
              1),
          to,
          leaf.shift);
    }
    double by =
        way
            * SWERVE
            / 2
            * Math.min(
                placement.step(geometry.track(link.source)),
                placement.step(geometry.track(link.target)));
    return way == 0
        ? new Line2D.Double(from, to)
        : Curves.bowing(
            from,
            Curves.moved(
                Curves.between(from, to, 0.5),
                geometry.is(Arrangement.ROWS) ? new Point2D.Double(1, 0) : new Point2D.Double(0, 1),
                by),
            to);
  }
}
