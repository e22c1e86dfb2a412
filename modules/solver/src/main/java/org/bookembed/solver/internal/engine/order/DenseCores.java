package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;

/**
 * Lower bounds for every order from the densest cores and the largest cliques.
 *
 * <p>On k nodes, all pages share the k edges between neighbours on the circle, and each has room
 * for k - 3 more without crossings (Bernhart and Kainen), 1.5 k - 4 with one per edge (Auer and
 * others), 2 k - 5 with two (Pach and Tóth), and d + 1 times k - 3 with d. A track is a forest.
 * While the edges exceed the room for d, one of them has more than d crossings. Subgraphs without a
 * common edge add up. O(m) for each, beside the search for a clique.
 */
public final class DenseCores {
  private static final String NAME = "density";
  private static final int MOST_SUBGRAPHS = 200;
  private static final int CLIQUE_NODES = 70;
  private static final long CLIQUE_WORK = 200_000_000;

  private final OrderPart part;

  /** Without the edges that cross for nothing. */
  private final Net counting;

  private final long crossingCost;

  private DenseCores(OrderPart part) {
    this.part = part;
    Net net = part.net;
    counting =
        net.subgraph(
            Ints.where(net.size, e -> net.weight[e] > 0 || part.goal == Goal.DELETE),
            Ints.range(net.nodes));
    long lightest = Arrays.stream(counting.weight).min().orElse(0);
    crossingCost = part.goal == Goal.CROSSINGS ? lightest * lightest : 0;
  }

  /** Raises the part's bound. */
  public static void raise(OrderPart part, Meter meter) {
    DenseCores cores = new DenseCores(part);
    cores.pack(false, meter);
    if (!part.rules.hasTracks()) {
      cores.pack(true, meter);
    }
  }

  /**
   * Returns up to so many nodes, from the deepest core outwards, each tied closely to the earlier.
   */
  static int[] growing(Net net, int most) {
    int[] depth = Ints.inverse(net.peeling());
    int[] links = new int[net.nodes];
    int[] chosen = new int[Math.min(most, net.nodes)];
    for (int i = 0; i < chosen.length; i++) {
      int best = 0;
      for (int v = 1; v < net.nodes; v++) {
        best = Ints.pair(links[v], depth[v]) > Ints.pair(links[best], depth[best]) ? v : best;
      }
      chosen[i] = best;
      links[best] = Integer.MIN_VALUE;
      for (int k = net.start[best]; k < net.start[best + 1]; k++) {
        links[net.neighbour[k]]++;
      }
    }
    return chosen;
  }

  private void pack(boolean cliquesFirst, Meter meter) {
    Net rest = counting.simple();
    long total = 0;
    boolean cliques = cliquesFirst;
    for (int round = 0; round < MOST_SUBGRAPHS && rest.size > 0; round++) {
      meter.charge(2000 + 300L * rest.size + 30L * rest.nodes);
      Net net = rest;
      BitSet inside = cliques ? clique(net, meter) : densest(net);
      IntPredicate within = e -> inside.get(net.from[e]) && inside.get(net.to[e]);
      int[] edges = Ints.where(net.size, within);
      long forced =
          forced(
              inside.cardinality(),
              inside.stream().filter(part.rules::isFree).count(),
              edges.length);
      if (part.goal == Goal.PAGES || (forced == 0 && !cliques)) {
        part.raise(forced, NAME);
        return;
      }
      cliques &= forced > 0;
      total +=
          part.goal == Goal.DELETE
              ? Arrays.stream(edges).mapToLong(e -> net.weight[e]).sorted().limit(forced).sum()
              : forced * crossingCost;
      part.raise(total, NAME);
      rest =
          forced == 0
              ? net
              : net.subgraph(Ints.where(net.size, within.negate()), Ints.range(net.nodes));
    }
  }

  /** Returns the core that forces most; of equally good ones, the smallest. */
  private BitSet densest(Net net) {
    int[] order = net.peeling();
    BitSet inside = new BitSet();
    int best = 0;
    long most = -1;
    int edges = 0;
    int free = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      for (int k = net.start[order[i]]; k < net.start[order[i] + 1]; k++) {
        edges += inside.get(net.neighbour[k]) ? 1 : 0;
      }
      inside.set(order[i]);
      free += part.rules.isFree(order[i]) ? 1 : 0;
      long forced = forced(order.length - i, free, edges);
      if (forced > most) {
        most = forced;
        best = i;
      }
    }
    Arrays.stream(order, 0, best).forEach(inside::clear);
    return inside;
  }

  /** JGraphT's search can be limited only by the clock, so this one is ours. */
  private static BitSet clique(Net net, Meter meter) {
    int[] core = Arrays.stream(net.peeling()).skip(Math.max(0, net.nodes - CLIQUE_NODES)).toArray();
    int[] index = Ints.filled(net.nodes, -1);
    IntStream.range(0, core.length).forEach(i -> index[core[i]] = i);
    BitSet[] adjacent = Stream.generate(BitSet::new).limit(core.length).toArray(BitSet[]::new);
    for (int e : Ints.where(net.size, f -> index[net.from[f]] >= 0 && index[net.to[f]] >= 0)) {
      adjacent[index[net.from[e]]].set(index[net.to[e]]);
      adjacent[index[net.to[e]]].set(index[net.from[e]]);
    }
    BitSet all = new BitSet();
    all.set(0, core.length);
    BitSet largest = new BitSet();
    meter.attempt(CLIQUE_WORK, () -> extend(new BitSet(), all, adjacent, largest, meter));
    BitSet clique = new BitSet();
    largest.stream().forEach(i -> clique.set(core[i]));
    return clique;
  }

  private static void extend(
      BitSet chosen, BitSet open, BitSet[] adjacent, BitSet largest, Meter meter) {
    if (chosen.cardinality() > largest.cardinality()) {
      largest.clear();
      largest.or(chosen);
    }
    while (chosen.cardinality() + open.cardinality() > largest.cardinality()) {
      meter.charge(100);
      int v = open.length() - 1;
      open.clear(v);
      BitSet next = (BitSet) open.clone();
      next.and(adjacent[v]);
      chosen.set(v);
      extend(chosen, next, adjacent, largest, meter);
      chosen.clear(v);
    }
  }

  /** Returns the pages, deleted edges or crossings that a simple graph of this size must have. */
  private long forced(long nodes, long free, long edges) {
    if (part.rules.hasTracks()) {
      long room = nodes - free - 1;
      return room <= 0 || edges <= free
          ? 0
          : part.goal == Goal.PAGES
              ? (edges - free + room - 1) / room
              : Math.max(0, edges - free - part.pages * room);
    }
    long chords = edges - nodes;
    if (nodes < 4 || chords <= 0) {
      return 0;
    }
    if (part.goal != Goal.CROSSINGS) {
      long room = room(nodes, part.allowed);
      return part.goal == Goal.PAGES
          ? (chords + room - 1) / room
          : room > chords ? 0 : Math.max(0, chords - part.pages * room);
    }
    long crossings = 0;
    for (int d = 0; chords > part.pages * room(nodes, d); d++) {
      crossings += chords - part.pages * room(nodes, d);
    }
    boolean complete = 2 * edges == nodes * (nodes - 1);
    // Any four nodes of a clique cross on one page; for two, Ábrego and others give the optimum.
    long known =
        !complete || part.pages > 2
            ? 0
            : part.pages == 1
                ? edges * (nodes - 2) * (nodes - 3) / 12
                : (nodes / 2) * ((nodes - 1) / 2) * ((nodes - 2) / 2) * ((nodes - 3) / 2) / 4;
    return Math.max(crossings, known);
  }

  private static long room(long nodes, int allowed) {
    return Math.min(
        (allowed + 1L) * (nodes - 3),
        allowed == 1 ? 3 * nodes / 2 - 4 : allowed == 2 ? 2 * nodes - 5 : Long.MAX_VALUE);
  }
}
