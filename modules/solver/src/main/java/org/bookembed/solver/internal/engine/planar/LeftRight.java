package org.bookembed.solver.internal.engine.planar;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Tests a simple graph for planarity and embeds it, exactly, in O(m) time and without recursion.
 *
 * <p>Source: the left-right test of de Fraysseix and Rosenstiehl, as Brandes describes it.
 * JGraphT's test takes a hundred objects per edge, and {@link PlanarPart} needs thousands of tests.
 */
final class LeftRight {
  private static final long WORK_PER_EDGE = 250;
  private static final int NONE = -1;

  private final Net net;
  private final int[] height;
  private final int[] parentEdge;
  private final int[] tail;
  private final int[] low;
  private final int[] nesting;
  private final int[] ref;
  private final int[] lowEdge;
  private final boolean[] flipped;

  /**
   * The conflict pairs: an interval of return edges, by its lowest and highest, for either side.
   */
  private final int[] lowest;

  private final int[] highest;
  private int pairs;

  private LeftRight(Net net) {
    this.net = net;
    height = Ints.filled(net.nodes, NONE);
    parentEdge = Ints.filled(net.nodes, NONE);
    tail = Ints.filled(net.size, NONE);
    low = new int[net.size];
    nesting = new int[net.size];
    ref = Ints.filled(net.size, NONE);
    lowEdge = new int[net.size];
    flipped = new boolean[net.size];
    lowest = new int[2 * net.size + 2];
    highest = new int[lowest.length];
  }

  static boolean isPlanar(Net net, Meter meter) {
    return new LeftRight(net).test(meter);
  }

  /**
   * Returns for each dart the next one round its tail. Dart 2e runs along edge e, and 2e + 1
   * against it.
   */
  static Optional<int[]> rotation(Net net, Meter meter) {
    LeftRight search = new LeftRight(net);
    return search.test(meter) ? Optional.of(search.embed()) : Optional.empty();
  }

  private int head(int e) {
    return net.from[e] + net.to[e] - tail[e];
  }

  private boolean test(Meter meter) {
    meter.charge(2000 + WORK_PER_EDGE * net.size);
    if (net.size > Math.max(1, 3 * net.nodes - 6)) {
      return false;
    }
    orient();
    int[] bottom = new int[net.size];
    int[][] out = outgoing();
    return walk(
        out,
        e -> {
          bottom[e] = pairs;
          if (parentEdge[head(e)] != e) {
            lowEdge[e] = e;
            push(NONE, NONE, e, e);
          }
        },
        e -> {
          int v = tail[e];
          if (parentEdge[head(e)] == e) {
            trim(e);
          }
          if (low[e] < height[v] && e == out[v][0]) {
            lowEdge[parentEdge[v]] = lowEdge[e];
          }
          return low[e] >= height[v] || e == out[v][0] || constrain(e, parentEdge[v], bottom[e]);
        });
  }

  /** Directs the edges depth first, and notes how far back each leads. */
  private void orient() {
    int[] second = new int[net.size];
    int[] next = net.start.clone();
    for (int root = 0; root < net.nodes; root++) {
      int v = height[root] == NONE ? root : NONE;
      height[root] = Math.max(height[root], 0);
      while (v != NONE) {
        int done = parentEdge[v];
        if (next[v] < net.start[v + 1]) {
          int u = net.neighbour[next[v]];
          done = net.edge[next[v]++];
          if (tail[done] != NONE) {
            continue;
          }
          tail[done] = v;
          second[done] = height[v];
          low[done] = height[u] == NONE ? height[v] : height[u];
          if (height[u] == NONE) {
            parentEdge[u] = done;
            height[u] = height[v] + 1;
            v = u;
            continue;
          }
        }
        v = done == NONE ? NONE : tail[done];
        if (v != NONE) {
          nesting[done] = 2 * low[done] + (second[done] < height[v] ? 1 : 0);
          int e = parentEdge[v];
          if (e != NONE) {
            second[e] =
                low[done] < low[e]
                    ? Math.min(low[e], second[done])
                    : Math.min(second[e], low[done] > low[e] ? low[done] : second[done]);
            low[e] = Math.min(low[e], low[done]);
          }
        }
      }
    }
  }

  private int[][] outgoing() {
    int[] order = Ints.order(net.size, e -> nesting[e] + 2L * net.nodes);
    int[][] out = Ints.groups(Ints.map(order, e -> tail[e]), net.nodes);
    for (int[] own : out) {
      Arrays.setAll(own, i -> order[own[i]]);
    }
    return out;
  }

  /** Goes through the tree in the order given, until leaving an edge fails. */
  private boolean walk(int[][] out, IntConsumer enter, IntPredicate leave) {
    int[] next = new int[net.nodes];
    for (int root : Ints.where(net.nodes, v -> parentEdge[v] == NONE)) {
      for (int v = root; v != root || next[v] < out[v].length; ) {
        boolean down = next[v] < out[v].length;
        int e = down ? out[v][next[v]++] : parentEdge[v];
        if (down) {
          enter.accept(e);
        }
        boolean descends = down && parentEdge[head(e)] == e;
        if (!descends && !leave.test(e)) {
          return false;
        }
        v = descends ? head(e) : tail[e];
      }
    }
    return true;
  }

  private void push(int leftLow, int leftHigh, int rightLow, int rightHigh) {
    lowest[2 * pairs] = leftLow;
    highest[2 * pairs] = leftHigh;
    lowest[2 * pairs + 1] = rightLow;
    highest[2 * pairs++ + 1] = rightHigh;
  }

  private boolean conflicts(int interval, int e) {
    return highest[interval] != NONE && low[highest[interval]] > low[e];
  }

  /**
   * Puts the return edges of e on one side, and those of its elder siblings that are in their way
   * on the other.
   */
  private boolean constrain(int e, int parent, int bottom) {
    int[] left = {NONE, NONE};
    int[] right = {NONE, NONE};
    while (pairs > bottom) {
      pairs--;
      int side = 2 * pairs + (highest[2 * pairs] == NONE ? 1 : 0);
      if (highest[side ^ 1] != NONE) {
        return false;
      }
      if (low[lowest[side]] > low[parent]) {
        extend(right, side);
      } else {
        ref[lowest[side]] = lowEdge[parent];
      }
    }
    while (pairs > 0 && (conflicts(2 * pairs - 2, e) || conflicts(2 * pairs - 1, e))) {
      pairs--;
      int side = 2 * pairs + (conflicts(2 * pairs + 1, e) ? 1 : 0);
      if (conflicts(side ^ 1, e)) {
        return false;
      }
      extend(right, side ^ 1);
      extend(left, side);
    }
    if (left[0] != NONE || right[0] != NONE) {
      push(left[0], left[1], right[0], right[1]);
    }
    return true;
  }

  /** Hangs an interval of the stack below one that is being built. */
  private void extend(int[] built, int interval) {
    if (highest[interval] != NONE) {
      if (built[0] == NONE) {
        built[1] = highest[interval];
      } else {
        ref[built[0]] = highest[interval];
      }
      built[0] = lowest[interval];
    }
  }

  private int lowOf(int interval) {
    return highest[interval] == NONE ? Integer.MAX_VALUE : low[lowest[interval]];
  }

  /**
   * Drops the return edges that end at the tail of a tree edge, and ties that edge to the highest
   * one left.
   */
  private void trim(int e) {
    int u = tail[e];
    while (pairs > 0 && Math.min(lowOf(2 * pairs - 2), lowOf(2 * pairs - 1)) == height[u]) {
      pairs--;
      if (highest[2 * pairs] != NONE) {
        flipped[lowest[2 * pairs]] = true;
      }
    }
    for (int side = 2 * pairs - 2; side >= 0 && side < 2 * pairs; side++) {
      while (highest[side] != NONE && head(highest[side]) == u) {
        highest[side] = ref[highest[side]];
      }
      if (highest[side] == NONE && lowest[side] != NONE) {
        ref[lowest[side]] = lowest[side ^ 1];
        flipped[lowest[side]] = true;
        lowest[side] = NONE;
      }
    }
    if (low[e] < height[u]) {
      int left = highest[2 * pairs - 2];
      int right = highest[2 * pairs - 1];
      ref[e] = left != NONE && (right == NONE || low[left] > low[right]) ? left : right;
    }
  }

  private int[] embed() {
    int[] chain = new int[net.size];
    for (int e = 0; e < net.size; e++) {
      int length = 0;
      for (int f = e; ref[f] != NONE; f = ref[f]) {
        chain[length++] = f;
      }
      while (length > 0) {
        int f = chain[--length];
        flipped[f] ^= flipped[ref[f]];
        ref[f] = NONE;
      }
      nesting[e] *= flipped[e] ? -1 : 1;
    }
    int[][] out = outgoing();
    Rings rings = new Rings(2 * net.size);
    IntUnaryOperator dart = e -> 2 * e + (tail[e] == net.from[e] ? 0 : 1);
    for (int[] own : out) {
      for (int i = 1; i < own.length; i++) {
        rings.insert(dart.applyAsInt(own[i]), dart.applyAsInt(own[i - 1]), 1);
      }
    }
    int[] left = new int[net.nodes];
    int[] right = new int[net.nodes];
    walk(
        out,
        e -> {
          int w = head(e);
          int back = dart.applyAsInt(e) ^ 1;
          if (parentEdge[w] == e) {
            if (out[w].length > 0) {
              rings.insert(back, dart.applyAsInt(out[w][0]), -1);
            }
            left[tail[e]] = back ^ 1;
            right[tail[e]] = back ^ 1;
          } else if (flipped[e]) {
            rings.insert(back, left[w], -1);
            left[w] = back;
          } else {
            rings.insert(back, right[w], 1);
          }
        },
        e -> true);
    return rings.next;
  }
}
