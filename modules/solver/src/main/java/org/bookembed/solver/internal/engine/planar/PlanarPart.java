package org.bookembed.solver.internal.engine.planar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * A large planar part of a nearly planar graph; no guarantee of its size.
 *
 * <p>Edges on short cycles come first. Ever larger overlapping balls of their graph are made
 * planar, so that a local crossing costs only local tests. Then the other edges are added, as many
 * as the work allows.
 */
final class PlanarPart {
  /** The search for a cycle through an edge looks at so many others. */
  private static final int REACH = 300;

  /** A graph that loses more than one edge in so many is not nearly planar. */
  private static final int MOST_LOST = 8;

  /**
   * The nodes of the first balls, and by how much the next are larger. A quarter of each is its
   * middle.
   */
  private static final int FIRST_BALL = 60;

  private static final int GROWTH = 4;

  private static final int TRIES = 3;

  private final Net net;
  private final Meter meter;
  private final long end;
  private final int[] cycle;

  private PlanarPart(Net net, long work, Meter meter) {
    this.net = net;
    this.meter = meter;
    end = meter.used() + work;
    int[] seen = Ints.filled(net.nodes, -1);
    int[] depth = new int[net.nodes];
    int[] queue = new int[REACH + 1];
    cycle = Ints.of(net.size, e -> shortestCycle(e, seen, depth, queue));
  }

  /**
   * Returns edges that are planar and reach all nodes of a simple, connected graph, within about
   * the work given.
   */
  static Optional<int[]> of(Net net, long work, Meter meter) {
    if (net.size - net.size / MOST_LOST > 3 * net.nodes) {
      return Optional.empty();
    }
    PlanarPart search = new PlanarPart(net, work, meter);
    int[] sorted = Ints.order(net.size, e -> search.cycle[e]);
    int usual = search.cycle[sorted[net.size * 3 / 4]];
    BitSet near = new BitSet();
    Arrays.stream(sorted).filter(e -> search.cycle[e] <= usual + usual / 2).forEach(near::set);
    for (int size = FIRST_BALL;
        !LeftRight.isPlanar(search.graph(near.stream().toArray()), meter);
        size = Math.min(net.nodes, GROWTH * size)) {
      if (!search.flatten(near, size)) {
        return Optional.empty();
      }
    }
    int[] kept = search.connected(near.stream().toArray(), sorted);
    Arrays.stream(kept).forEach(near::set);
    kept = search.grown(kept, Ints.filter(sorted, e -> !near.get(e)), 1);
    return Optional.of(kept).filter(edges -> net.size - edges.length <= net.size / MOST_LOST);
  }

  private int shortestCycle(int e, int[] seen, int[] depth, int[] queue) {
    queue[0] = net.degree(net.from[e]) < net.degree(net.to[e]) ? net.from[e] : net.to[e];
    int goal = net.from[e] + net.to[e] - queue[0];
    seen[queue[0]] = e;
    depth[queue[0]] = 1;
    for (int i = 0, size = 1, looked = 0; i < size; i++) {
      int v = queue[i];
      meter.charge(30);
      for (int k = net.start[v]; k < net.start[v + 1] && looked < REACH; k++, looked++) {
        int u = net.neighbour[k];
        if (u == goal && i > 0) {
          return depth[v] + 1;
        } else if (u != goal && seen[u] != e) {
          seen[u] = e;
          depth[u] = depth[v] + 1;
          queue[size++] = u;
        }
      }
    }
    return REACH;
  }

  private Net graph(int[] edges) {
    meter.charge(200L * edges.length);
    return net.subgraph(edges, net.ends(edges));
  }

  private boolean isSpent() {
    return meter.used() > end;
  }

  /**
   * Drops edges until the balls of this size are planar. Returns false if that costs too much work
   * or too many edges.
   */
  private boolean flatten(BitSet edges, int size) {
    BitSet middle = new BitSet();
    int[] seen = Ints.filled(net.nodes, -1);
    int[] ball = new int[size];
    long looked = 0;
    long lost = 0;
    for (int root = 0; root < net.nodes; root = middle.nextClearBit(root)) {
      IntStream.Builder inside = IntStream.builder();
      ball[0] = root;
      seen[root] = root;
      int count = 1;
      for (int i = 0; i < count; i++) {
        meter.charge(10L * net.degree(ball[i]));
        for (int k = net.start[ball[i]]; k < net.start[ball[i] + 1]; k++) {
          int u = net.neighbour[k];
          if (edges.get(net.edge[k]) && seen[u] != root && count < size) {
            seen[u] = root;
            ball[count++] = u;
          }
          if (edges.get(net.edge[k]) && seen[u] == root && u < ball[i]) {
            inside.add(net.edge[k]);
          }
        }
      }
      Arrays.stream(ball, 0, count < size || size == net.nodes ? count : size / GROWTH)
          .forEach(middle::set);
      int[] own = Ints.sorted(inside.build().toArray(), e -> cycle[e]);
      int[] kept = mostOf(own);
      Arrays.stream(own).forEach(edges::clear);
      Arrays.stream(kept).forEach(edges::set);
      looked += own.length;
      lost += own.length - kept.length;
      if (isSpent() || lost > FIRST_BALL + looked / MOST_LOST) {
        return false;
      }
    }
    return true;
  }

  /** One wrong edge taken early costs many later ones, so those that were lost get to go first. */
  private int[] mostOf(int[] edges) {
    int[] best = {};
    int[] order = edges;
    for (int i = 0; i < TRIES && best.length + Math.min(i, 1) < edges.length; i++) {
      int[] kept = grown(new int[0], order, order.length);
      best = kept.length > best.length ? kept : best;
      int[] sorted = Ints.distinct(kept);
      order =
          joined(
              Ints.filter(order, e -> Arrays.binarySearch(sorted, e) < 0),
              Ints.of(kept.length, k -> kept[kept.length - 1 - k]));
    }
    return best;
  }

  /** Adds as many of the offered edges as fit, in batches that grow with success. */
  private int[] grown(int[] planar, int[] offered, int first) {
    int[] kept = planar;
    for (int from = 0, batch = first; from < offered.length && !isSpent(); ) {
      int count = Math.min(batch, offered.length - from);
      int[] more = joined(kept, Arrays.copyOfRange(offered, from, from + count));
      boolean fits = LeftRight.isPlanar(graph(more), meter);
      kept = fits ? more : kept;

      from += fits || count == 1 ? count : 0;
      batch = fits ? count + (count + 1) / 2 : Math.max(1, count / 3);
    }
    return kept;
  }

  /** An edge between two components never spoils planarity. */
  private int[] connected(int[] planar, int[] all) {
    int[] leader = Ints.range(net.nodes);
    IntPredicate unites =
        e -> {
          int a = Ints.follow(leader, net.from[e]);
          int b = Ints.follow(leader, net.to[e]);
          leader[a] = b;
          return a != b;
        };
    int forest = Ints.filter(planar, unites).length;
    return forest == net.nodes - 1 ? planar : joined(planar, Ints.filter(all, unites));
  }

  private static int[] joined(int[] a, int[] b) {
    return IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
  }
}
