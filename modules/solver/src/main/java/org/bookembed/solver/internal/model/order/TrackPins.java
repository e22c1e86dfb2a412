package org.bookembed.solver.internal.model.order;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Pins;

/**
 * Keeps the pins of the free nodes of a track drawing, which count along each node's own track.
 * Every free node of the net must have an edge.
 */
public final class TrackPins {
  private final Net net;
  private final Orders orders;
  private final Pins pins;

  /** Takes the pins of the net's edges. */
  public TrackPins(Net net, Orders orders, Pins pins) {
    this.net = net;
    this.orders = orders;
    this.pins = pins;
  }

  private int firstEdge(int node) {
    return net.edge[net.start[node]];
  }

  private int[] trackOf(int[] order, int[] page) {
    return Ints.map(order, v -> orders.isFree(v) ? page[firstEdge(v)] : -1);
  }

  /**
   * Returns the order with each pinned free node in its place, unless some track has none for it.
   */
  public Optional<int[]> settled(int[] order, int[] page) {
    int[] track = trackOf(order, page);
    int[] result = order.clone();
    for (int[] indices : Ints.groups(track, Ints.max(track) + 1)) {
      int[] line = Ints.map(indices, i -> order[i]);
      if (!fits(line)) {
        return Optional.empty();
      }
      int[] moved = Orders.settled(line, v -> index(v, line.length));
      IntStream.range(0, line.length).forEach(i -> result[indices[i]] = moved[i]);
    }
    return Optional.of(result);
  }

  /** Free nodes run backwards. */
  private int index(int node, int length) {
    int pin = orders.slot[node];
    return pin == 0 ? -1 : pin > 0 ? length - pin : -pin - 1;
  }

  private boolean fits(int[] line) {
    BitSet taken = new BitSet();
    for (int v : line) {
      if (orders.slot[v] != 0) {
        if (Math.abs(orders.slot[v]) > line.length || taken.get(index(v, line.length))) {
          return false;
        }
        taken.set(index(v, line.length));
      }
    }
    return true;
  }

  /** Returns pages near the given ones on which the pins are likely to have room. No guarantee. */
  public int[] spread(int[] given, int tracks, SplittableRandom random) {
    int[] page = pins.imposed(given);
    int[] free = Ints.shuffle(Ints.where(net.nodes, orders::isFree), random);
    int[] track =
        Ints.of(net.nodes, v -> orders.isFree(v) ? Math.floorMod(page[firstEdge(v)], tracks) : -1);
    IntPredicate loose = v -> pins.page(firstEdge(v)) < 0;
    Set<Long> taken = new HashSet<>();
    for (int v :
        Ints.sorted(Ints.filter(free, u -> orders.slot[u] != 0), u -> loose.test(u) ? 1 : 0)) {
      for (int tried = 0;
          !taken.add(Ints.pair(track[v], orders.slot[v])) && loose.test(v) && tried < tracks;
          tried++) {
        track[v] = (track[v] + 1) % tracks;
      }
    }
    int[] size = new int[tracks];
    int[] needed = new int[tracks];
    for (int v : free) {
      size[track[v]]++;
      needed[track[v]] = Math.max(needed[track[v]], Math.abs(orders.slot[v]));
    }
    for (int t = 0; t < tracks; t++) {
      int own = t;
      for (int i = 0;
          i < free.length
              && needed[t] > 0
              && (size[t] < needed[t] || !fits(Ints.filter(free, u -> track[u] == own)));
          i++) {
        int v = free[i];
        if (track[v] != t
            && orders.slot[v] == 0
            && loose.test(v)
            && size[track[v]] > needed[track[v]]) {
          size[track[v]]--;
          track[v] = t;
          size[t]++;
        }
      }
      needed[t] = needed[t] > 0 ? size[t] : 0;
    }
    return Ints.of(net.size, e -> track[Math.max(net.from[e], net.to[e])]);
  }
}
