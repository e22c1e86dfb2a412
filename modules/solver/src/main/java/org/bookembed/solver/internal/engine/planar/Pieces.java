package org.bookembed.solver.internal.engine.planar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * A triangulation as its separating triangles divide it. Each such triangle counts as a face until
 * it is opened, so what is seen from the outside in has none. O(m).
 */
final class Pieces {
  final Plane plane;
  private final int[] successor;

  /** For each dart a stack of the triangles that it bounds, the widest on top: their next darts. */
  private final int[] top;

  private final int[] below;
  private final int[] following;

  /** The face of the dart is the outer one. */
  Pieces(Plane plane, int outer, Meter meter) {
    this.plane = plane;
    Net net = plane.net;
    meter.charge(300L * net.size);
    successor = plane.successor.clone();
    int[] angle = new int[successor.length];
    int[] found = spread(outer, angle);
    int[][] later = Plane.later(net);
    IntStream.Builder corners = IntStream.builder();
    for (int[] own : later) {
      for (int first : own) {
        for (int second : later[plane.head(first)]) {
          for (int third : own) {
            if (plane.head(third) == plane.head(second)
                && successor[first] != second
                && successor[second ^ 1] != (first ^ 1)) {
              Arrays.stream(inward(new int[] {first, second, third ^ 1}, found, angle))
                  .forEach(corners);
            }
          }
        }
      }
    }
    int[] darts = corners.build().toArray();
    following = Ints.of(darts.length, i -> darts[i % 3 == 2 ? i - 2 : i + 1]);
    top = Ints.filled(successor.length, -1);
    below = new int[darts.length];
    for (int i :
        Ints.order(
            darts.length,
            k ->
                Math.floorMod(
                    angle[darts[k % 3 == 0 ? k + 2 : k - 1] ^ 1] - angle[darts[k]],
                    net.degree(plane.head(darts[k] ^ 1))))) {
      below[i] = top[darts[i]];
      top[darts[i]] = i;
      successor[darts[i]] = following[i];
    }
  }

  /**
   * Searches breadth first from outside, numbers the darts of each node from the way it came, and
   * returns when it came.
   */
  private int[] spread(int outer, int[] angle) {
    int[] found = Ints.filled(plane.net.nodes, -1);
    int[] queue = new int[found.length];
    queue[0] = turn(outer, 1);
    found[plane.head(outer ^ 1)] = 0;
    for (int i = 0, size = 1; i < size; i++) {
      for (int k = 0, d = queue[i]; k == 0 || d != queue[i]; k++, d = turn(d, 1)) {
        angle[d] = k;
        if (found[plane.head(d)] < 0) {
          found[plane.head(d)] = size;
          queue[size++] = d ^ 1;
        }
      }
    }
    return found;
  }

  /**
   * Directs a triangle so that its inside is on the side of its darts' faces. The search reached
   * its first node from outside.
   */
  private int[] inward(int[] darts, int[] found, int[] angle) {
    int first = Ints.order(3, i -> found[plane.head(darts[i] ^ 1)])[0];
    return angle[darts[first]] < angle[darts[(first + 2) % 3] ^ 1]
        ? darts
        : new int[] {darts[2] ^ 1, darts[1] ^ 1, darts[0] ^ 1};
  }

  int turn(int dart, int way) {
    return Plane.turn(successor, dart, way);
  }

  /** Returns the three darts of a dart's face. */
  int[] face(int dart) {
    return new int[] {dart, successor[dart], successor[successor[dart]]};
  }

  /** Returns whether a dart's face has something inside. */
  boolean isClosed(int dart) {
    return top[dart] >= 0;
  }

  void open(int[] face) {
    for (int d : face) {
      top[d] = below[top[d]];
      successor[d] = top[d] < 0 ? plane.successor[d] : following[top[d]];
    }
  }

  /** Returns the neighbours of a node that lie strictly between two others, going round one way. */
  int[] fan(int centre, int from, int to, int way) {
    return IntStream.iterate(
            turn(plane.dart(centre, from), way), d -> plane.head(d) != to, d -> turn(d, way))
        .map(plane::head)
        .toArray();
  }
}
