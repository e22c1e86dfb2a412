package org.bookembed.solver.internal.engine.planar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Draws a plane graph along a cycle through all nodes of each of its {@link Pieces}.
 *
 * <p>Without separating triangles that takes two pages (Whitney; Kainen and Overbay), and with
 * nothing but nested triangles three (Heath). The inside of a triangle goes right beside one
 * corner, and its edges to either other corner share a page. Where no such place is left the result
 * has crossings. Near-linear time.
 */
final class NestedCycles {
  /** A node has a place for itself and one on either side. */
  private static final int PLACES = 3;

  private final Plane plane;
  private final Pieces pieces;
  private final WhitneyPath paths;
  private final Rings spine;
  private final int[] page;
  private final int[] place;
  private final Deque<Triangle> waiting = new ArrayDeque<>();

  /**
   * A triangle whose inside is to be drawn: its corners as they follow on the spine from the one it
   * lies beside.
   */
  private static final class Triangle {
    int[] darts = {};
    int[] corners = {};

    /** The page of the edges to the second and the third corner, or -1 where there are none. */
    int[] pages = {};

    int side;
    int slot;
  }

  private NestedCycles(Plane plane, int outer, Meter meter) {
    this.plane = plane;
    pieces = new Pieces(plane, outer, meter);
    paths = new WhitneyPath(pieces, meter);
    spine = new Rings(plane.net.nodes);
    page = new int[plane.given.size];
    place = new int[plane.net.nodes];
  }

  /** Takes a dart of the outer face. */
  static Layout of(Plane plane, int outer, Meter meter) {
    NestedCycles drawing = new NestedCycles(plane, outer, meter);
    int[] face = drawing.pieces.face(outer);
    Triangle root = new Triangle();
    root.darts = new int[] {face[2] ^ 1, face[1] ^ 1, face[0] ^ 1};
    root.corners = Ints.map(root.darts, plane::head);
    root.pages = new int[] {-1, -1};
    root.side = 1;
    drawing.spine.insertAll(Arrays.copyOfRange(root.corners, 1, 3), root.corners[0], 1);
    if (plane.net.nodes > 3) {
      drawing.new Piece(root, meter).draw();
    }
    while (!drawing.waiting.isEmpty()) {
      Triangle next = drawing.waiting.pop();
      drawing.pieces.open(next.darts);
      drawing.new Piece(next, meter).draw();
    }
    return new Layout(drawing.spine.from(root.corners[0], plane.given.nodes), drawing.page);
  }

  /**
   * The inside of one triangle, on a line of its own: first corner, path, second corner, third
   * corner.
   */
  private final class Piece {
    private final Triangle outer;
    private final int[] path;
    private final int way;
    private final ArcIndex sight;
    private final BitSet taken = new BitSet();
    private final List<int[]> closed = new ArrayList<>();

    Piece(Triangle outer, Meter meter) {
      this.outer = outer;
      int a = outer.corners[0];
      int b = outer.corners[1];
      int c = outer.corners[2];
      way =
          Arrays.stream(outer.darts).anyMatch(d -> plane.head(d ^ 1) == a && plane.head(d) == b)
              ? 1
              : -1;
      path =
          paths.through(
              new WhitneyPath.Disc(
                  pieces.fan(a, c, b, -way),
                  pieces.fan(c, a, b, way),
                  pieces.fan(b, c, a, way),
                  way));
      meter.charge(3000 + 1500L * path.length);
      IntStream.range(0, path.length).forEach(i -> place[path[i]] = PLACES * (i + 1));
      IntStream.range(0, 3)
          .forEach(i -> place[outer.corners[i]] = i == 0 ? 0 : PLACES * (path.length + i));
      sight = new ArcIndex(PLACES * (path.length + 3));
      spine.insertAll(path, a, outer.side);
      if (path.length == 1 && outer.slot == 0) {
        // Only the outermost triangle has a choice, and its faces are stacked like any others.
        outer.pages = new int[] {0, 1};
      }
    }

    void draw() {
      List<Integer> above = new ArrayList<>();
      for (int i = 0; i < path.length; i++) {
        int first = plane.dart(path[i], i == 0 ? outer.corners[0] : path[i - 1]);
        int after = i + 1 < path.length ? path[i + 1] : outer.corners[1];
        boolean top = true;
        for (int d = first, seen = 0; seen == 0 || d != first; d = pieces.turn(d, way), seen++) {
          top &= plane.head(d) != after;
          int other = place[plane.head(d)];
          if (plane.isGiven(d) && (other == 0 || other > place[path[i]])) {
            if (top
                || other == 0
                || (other == place[path[i]] + PLACES && pageTo(plane.head(d)) < 0)) {
              above.add(d);
            } else {
              put(
                  d,
                  pageTo(plane.head(d)) >= 0
                      ? pageTo(plane.head(d))
                      : Math.max(0, Math.max(outer.pages[0], outer.pages[1])));
            }
          }
          if (pieces.isClosed(d)
              && Arrays.stream(pieces.face(d))
                  .map(e -> place[plane.head(e)])
                  .noneMatch(at -> at > 0 && at < place[plane.head(first ^ 1)])) {
            closed.add(pieces.face(d));
          }
        }
      }
      boolean stacked =
          path.length == 1
              && !closed.isEmpty()
              && outer.pages[0] != outer.pages[1]
              && Math.min(outer.pages[0], outer.pages[1]) >= 0;
      int third =
          IntStream.range(0, 3)
              .filter(q -> q != outer.pages[0] && q != outer.pages[1])
              .findFirst()
              .orElseThrow();
      above.forEach(
          d ->
              put(
                  d,
                  stacked
                      ? third
                      : sight.firstClear(place[plane.head(d)], place[plane.head(d ^ 1)], -1)));
      for (int[] face : closed) {
        Triangle inner = stacked ? stack(face, third) : bestPlace(face);
        taken.set(inner.slot);
        IntStream.range(0, 2)
            .filter(i -> inner.pages[i] >= 0)
            .forEach(i -> sight.add(inner.slot, place[inner.corners[i + 1]], inner.pages[i]));
        waiting.push(inner);
      }
    }

    private int pageTo(int node) {
      return node == outer.corners[1]
          ? outer.pages[0]
          : node == outer.corners[2] ? outer.pages[1] : -1;
    }

    private void put(int dart, int q) {
      page[dart / 2] = q;
      sight.add(place[plane.head(dart)], place[plane.head(dart ^ 1)], q);
    }

    private Triangle beside(int[] face, int corner, int side) {
      Triangle inner = new Triangle();
      inner.darts = face;
      inner.corners =
          Ints.sorted(
              Ints.map(face, plane::head),
              v -> Math.floorMod(side * (place[v] - place[corner]), PLACES * (path.length + 3)));
      inner.side = side * outer.side;
      inner.slot = place[corner] + side;
      return inner;
    }

    /** The three faces round a single node always fit on three pages, in this way. */
    private Triangle stack(int[] face, int third) {
      IntPredicate has = i -> Arrays.stream(face).anyMatch(d -> plane.head(d) == outer.corners[i]);
      Triangle inner =
          !has.test(1)
              ? beside(face, outer.corners[0], 1)
              : beside(face, path[0], has.test(0) ? 1 : -1);
      inner.pages =
          Ints.of(2, i -> pageTo(inner.corners[i + 1]) < 0 ? third : pageTo(inner.corners[i + 1]));
      return inner;
    }

    private Triangle bestPlace(int[] face) {
      int[] reached =
          Ints.map(
              Ints.where(3, i -> isReached(face[i], face[(i + 2) % 3] ^ 1)),
              i -> plane.head(face[i] ^ 1));
      // Two corners can share a page only if a single node is next to both.
      boolean single =
          plane.net.degree(plane.head(plane.successor[face[0]])) == 3
              && plane.head(plane.successor[face[0]]) == plane.head(plane.successor[face[1]]);
      Triangle best = new Triangle();
      int least = Integer.MAX_VALUE;
      for (int k = 0; k < 6; k++) {
        int corner = plane.head(face[k / 2]);
        int side = 1 - 2 * (k % 2);
        if (place[corner] + side < 0 || place[corner] > PLACES * path.length) {
          continue;
        }
        Triangle inner = beside(face, corner, side);
        inner.pages = new int[] {-1, -1};
        int cost = taken.get(inner.slot) ? 1000 : 0;
        for (int i : Ints.order(2, j -> -pageTo(inner.corners[j + 1]))) {
          int v = inner.corners[i + 1];
          if (Arrays.stream(reached).anyMatch(u -> u == v)) {
            inner.pages[i] =
                pageTo(v) >= 0
                    ? pageTo(v)
                    : sight.firstClear(inner.slot, place[v], single ? -1 : inner.pages[1 - i]);
            cost +=
                sight.isClear(inner.slot, place[v], inner.pages[i])
                    ? inner.pages[i] * inner.pages[i] * inner.pages[i]
                    : 500;
          }
        }
        if (cost < least) {
          least = cost;
          best = inner;
        }
      }
      return best;
    }

    /** Returns whether a given edge leaves a corner between two darts. */
    private boolean isReached(int from, int to) {
      int d = Plane.turn(plane.successor, from, 1);
      while (d != to && !plane.isGiven(d)) {
        d = Plane.turn(plane.successor, d, 1);
      }
      return d != to;
    }
  }
}
