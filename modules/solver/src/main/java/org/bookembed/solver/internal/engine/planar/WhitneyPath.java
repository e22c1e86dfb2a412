package org.bookembed.solver.internal.engine.planar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * A path through all nodes of a triangulated disc without separating triangles, from one corner to
 * another.
 *
 * <p>The border must consist of three sides without chords; then the path exists (Whitney). It
 * walks one side, collects the pockets between that side and the shortest path beside it, and goes
 * on with the rest of the disc. Near-linear time in practice, O(n²) at worst.
 */
final class WhitneyPath {
  private final Pieces pieces;
  private final Meter meter;

  /**
   * Marks that hold for one disc: a node's number on the base or the far side, and its first and
   * last step along the near side.
   */
  private final int[] onBorder;

  private final int[] firstStep;
  private final int[] lastStep;

  /**
   * The base runs from the start to the end, the near side from the start to the third corner, and
   * the far side on to the end.
   */
  static final class Disc {
    final int[] base;
    final int[] near;
    final int[] far;

    /** Turning this way at a node of the near side leads from the one before through the disc. */
    final int way;

    Disc(int[] base, int[] near, int[] far, int way) {
      this.base = base;
      this.near = near;
      this.far = far;
      this.way = way;
    }
  }

  WhitneyPath(Pieces pieces, Meter meter) {
    this.pieces = pieces;
    this.meter = meter;
    onBorder = new int[pieces.plane.net.nodes];
    firstStep = Ints.filled(onBorder.length, -1);
    lastStep = new int[onBorder.length];
  }

  int[] through(Disc whole) {
    IntStream.Builder path = IntStream.builder().add(whole.base[0]);
    Deque<Disc> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Disc disc = open.pop();
      if (disc.near.length > 1 && disc.far.length > 1) {
        List<Disc> parts = new Division(disc).parts;
        Collections.reverse(parts);
        parts.forEach(open::push);
      } else if (disc.base.length > 1) {
        path.add(last(disc.base));
      }
    }
    return path.build().toArray();
  }

  private static int last(int[] nodes) {
    return nodes[nodes.length - 1];
  }

  private static int[] slice(int[] nodes, int first, int last) {
    return Arrays.copyOfRange(nodes, first, last + 1);
  }

  /** Makes a disc of two sides; if these are one edge, it is a single step. */
  private static Disc between(int[] base, int[] other, int way) {
    return new Disc(
        base,
        slice(other, 0, other.length / 2),
        slice(other, other.length / 2, other.length - 1),
        way);
  }

  /** The smaller discs that the path crosses, in its order. */
  private final class Division {
    final List<Disc> parts = new ArrayList<>();
    private final Disc disc;
    private final int[] near;
    private final int way;

    /**
     * The neighbours of the near side in order, and the index on that side that each step belongs
     * to.
     */
    private final int[] beside;

    private final int[] owner;

    Division(Disc disc) {
      this.disc = disc;
      near = disc.near;
      way = disc.way;
      IntStream.Builder nodes = IntStream.builder().add(disc.base[1]);
      IntStream.Builder owners = IntStream.builder().add(0);
      for (int i = 0; i + 1 < near.length; i++) {
        for (int v : pieces.fan(near[i], i == 0 ? disc.base[1] : near[i - 1], near[i + 1], way)) {
          nodes.add(v);
          owners.add(i);
        }
      }
      beside = nodes.add(last(near)).build().toArray();
      owner = owners.add(near.length - 2).build().toArray();
      meter.charge(1500 + 150L * beside.length + 6L * (disc.base.length + disc.far.length));
      for (int step = 0; step < beside.length; step++) {
        firstStep[beside[step]] = firstStep[beside[step]] < 0 ? step : firstStep[beside[step]];
        lastStep[beside[step]] = step;
      }
      divide();
      Arrays.stream(beside).forEach(v -> firstStep[v] = -1);
    }

    private void divide() {
      int[] base = disc.base;
      int[] far = disc.far;
      int end = last(base);
      int from = Ints.max(Ints.where(base.length, i -> firstStep[base[i]] >= 0));
      int to = Ints.max(Ints.where(far.length - 1, i -> firstStep[far[i]] >= 0));
      IntStream.range(0, near.length).forEach(i -> onBorder[near[i]] = i + 1);
      int[] touched = touched(base[from]);
      if (touched[0] > 0) {
        parts.add(
            new Disc(
                slice(near, 0, touched[0]),
                slice(base, 0, from - 1),
                arc(base[from], base[from - 1], near[touched[0]], true, true),
                -way));
      }
      pockets(base[from], touched);
      if (base[from] == end && last(touched) > 0) {
        parts.add(
            new Disc(
                new int[] {near[last(touched)], end},
                slice(near, last(touched), near.length - 1),
                far,
                way));
      } else {
        int[] shortest = alongside(base[from], far[to]);
        int leaving = last(touched(far[to]));
        int[] tail = slice(near, to == 0 ? near.length - 2 : leaving, near.length - 1);
        parts.add(new Disc(new int[] {tail[0], far[to]}, tail, slice(far, 0, to), way));
        int[] back = Ints.of(shortest.length, i -> shortest[shortest.length - 1 - i]);
        int[] rest = slice(far, to, far.length - 1);
        parts.add(
            base[from] == end
                ? between(rest, back, -way)
                : new Disc(rest, back, slice(base, from, base.length - 1), -way));
      }
      Arrays.stream(near).forEach(v -> onBorder[v] = 0);
    }

    /** Returns the shortest path beside the near side, and adds the pockets that it leaves. */
    private int[] alongside(int first, int last) {
      Net net = pieces.plane.net;
      IntStream.Builder path = IntStream.builder().add(first);
      for (int w = first; w != last; ) {
        int next = beside[Math.min(lastStep[w] + 1, firstStep[last])];
        meter.charge(10L * net.degree(w));
        for (int k = net.start[w]; k < net.start[w + 1]; k++) {
          int u = net.neighbour[k];
          next = firstStep[u] > firstStep[next] && firstStep[u] <= firstStep[last] ? u : next;
        }
        int i = owner[lastStep[w]];
        int j = owner[firstStep[next]];
        if (i < j) {
          parts.add(
              new Disc(
                  slice(near, i, j),
                  arc(w, near[i], next, true, false),
                  arc(next, w, near[j], false, true),
                  -way));
        }
        if (next != last(near)) {
          pockets(next, Ints.filter(touched(next), index -> index < near.length - 1));
        }
        w = next;
        path.add(w);
      }
      return path.build().toArray();
    }

    /**
     * Returns the indices on the near side of a node's neighbours. Its last counts only for the
     * end.
     */
    private int[] touched(int v) {
      Net net = pieces.plane.net;
      meter.charge(100 + 10L * net.degree(v));
      int limit = v == last(disc.base) ? near.length : near.length - 1;
      return Arrays.stream(net.neighbour, net.start[v], net.start[v + 1])
          .map(u -> onBorder[u] - 1)
          .filter(i -> i >= 0 && i < limit)
          .sorted()
          .toArray();
    }

    private void pockets(int w, int[] touched) {
      for (int k = 1; k < touched.length; k++) {
        parts.add(
            between(
                slice(near, touched[k - 1], touched[k]),
                arc(w, near[touched[k - 1]], near[touched[k]], true, true),
                -way));
      }
    }

    /**
     * Returns the neighbours of a node from one to another, through a pocket, with or without these
     * two.
     */
    private int[] arc(int centre, int from, int to, boolean withFrom, boolean withTo) {
      int[] fan = pieces.fan(centre, from, to, -way);
      int shift = withFrom ? 1 : 0;
      return Ints.of(
          fan.length + shift + (withTo ? 1 : 0),
          i -> i < shift ? from : i - shift < fan.length ? fan[i - shift] : to);
    }
  }
}
