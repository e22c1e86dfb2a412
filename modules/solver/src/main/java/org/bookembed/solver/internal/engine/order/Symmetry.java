package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;

/**
 * Says which nodes an exact search may keep in sequence, because every other order costs the same
 * as one that does.
 *
 * <p>For parts that allow every order. A book can be turned, so the first node goes first. Each
 * later node goes before all that it can trade places with, by a renaming that keeps the graph and
 * the earlier nodes. A renaming that is not found in a few steps only leaves more orders to search.
 * O(n³) steps. Source: Puget, Breaking symmetries in all different problems.
 */
final class Symmetry {
  private static final int STEPS_PER_NODE = 200;

  /** For each two nodes, a number that is the same only for the same weights and pins. */
  private final int[][] kind;

  private final int[] degree;
  private final int[] image;
  private final BitSet taken = new BitSet();
  private int steps;

  private Symmetry(OrderPart part, int[] nodes) {
    Net net = part.net;
    int[] index = Ints.filled(net.nodes, -1);
    IntStream.range(0, nodes.length).forEach(i -> index[nodes[i]] = i);
    kind = new int[nodes.length][nodes.length];
    degree = new int[nodes.length];
    image = new int[nodes.length];
    Map<List<Long>, Integer> kinds = new HashMap<>();
    for (int e : Ints.where(net.size, f -> index[net.from[f]] >= 0 && index[net.to[f]] >= 0)) {
      int u = index[net.from[e]];
      int v = index[net.to[e]];
      List<Long> bundle = List.of((long) kind[u][v], net.weight[e], (long) part.pins.page(e));
      kinds.putIfAbsent(bundle, kinds.size() + 1);
      kind[u][v] = kinds.getOrDefault(bundle, 0);
      kind[v][u] = kind[u][v];
      degree[u]++;
      degree[v]++;
    }
  }

  /**
   * Returns, for each of some nodes, the indices of those that may be taken to follow it in a
   * search of the graph between them. Where not every order is allowed, these are what the arrows
   * say.
   */
  static BitSet[] following(OrderPart part, int[] nodes, Meter meter) {
    meter.charge(10L * (part.net.nodes + part.net.size));
    BitSet[] following = part.rules.arrows.closure(nodes);
    if (!part.rules.isOpen || nodes.length < 3) {
      return following;
    }

    Symmetry symmetry = new Symmetry(part, nodes);
    boolean rigid = true;
    following[0].set(1, nodes.length);
    for (int u = 1; u < nodes.length; u++) {
      for (int v = u + 1; v < nodes.length; v++) {
        if (symmetry.trades(u, v, meter)) {
          following[u].set(v);
          rigid = false;
        }
      }
    }
    // A book can be mirrored too, but that would undo the other sequences.
    if (rigid) {
      following[1].set(2);
    }
    return following;
  }

  private boolean trades(int u, int v, Meter meter) {
    Arrays.setAll(image, x -> x);
    taken.clear();
    taken.set(0, u);
    steps = 0;
    boolean found = maps(u, v);
    meter.charge(2L * image.length + 20L * steps);
    return found;
  }

  /** Returns whether the renaming of the nodes before u goes on with v for u, to its end. */
  private boolean maps(int u, int v) {
    boolean fits = steps++ < STEPS_PER_NODE * image.length && degree[u] == degree[v];
    for (int x = 0; x < u && fits; x++) {
      fits = kind[u][x] == kind[v][image[x]];
    }
    if (!fits || u + 1 == image.length) {
      return fits;
    }
    image[u] = v;
    taken.set(v);
    for (int w = taken.nextClearBit(0); w < image.length; w = taken.nextClearBit(w + 1)) {
      if (maps(u + 1, w)) {
        return true;
      }
    }
    taken.clear(v);
    return false;
  }
}
