package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;

/** Orders to start a search from, in near-linear time and without any guarantee. */
public final class InitialOrders {
  private static final int CENTRING_ROUNDS = 12;

  private InitialOrders() {}

  /** Returns a depth-first order that turns to the neighbour with the fewest new ones first. */
  private static int[] depthFirst(Net net, SplittableRandom random) {
    int[] left = Ints.of(net.nodes, net::degree);
    int[] order = new int[net.nodes];
    boolean[] seen = new boolean[net.nodes];
    int[] stack = new int[2 * net.size + 1];
    int count = 0;
    for (int root : Ints.shuffle(Ints.range(net.nodes), random)) {
      stack[0] = root;
      for (int height = 1; height > 0; ) {
        int v = stack[--height];
        if (!seen[v]) {
          seen[v] = true;
          order[count++] = v;
          int[] next =
              Ints.filter(
                  Arrays.copyOfRange(net.neighbour, net.start[v], net.start[v + 1]), u -> !seen[u]);
          for (int u : Ints.sorted(Ints.shuffle(next, random), u -> -left[u])) {
            left[u]--;
            stack[height++] = u;
          }
        }
      }
    }
    return order;
  }

  /** Returns an allowed order near a depth-first one, which follows the arrows if there are any. */
  public static int[] depthFirst(Net net, Orders rules, SplittableRandom random) {
    return rules.nearest(
        rules.arrows.isEmpty() ? depthFirst(net, random) : rules.arrows.depthFirst(random));
  }

  /** Draws each node towards its neighbours, again and again, as far as the rules let it. */
  public static int[] centred(Net net, Orders rules, int[] start, Meter meter) {
    int[] order = rules.nearest(start);
    boolean zones = Ints.max(rules.zone) > 0;
    for (int round = 0; round < CENTRING_ROUNDS; round++) {
      meter.charge(150L * net.nodes + 20L * net.size);
      int[] position = Ints.inverse(order);
      double[] key = new double[net.nodes];
      for (int v = 0; v < net.nodes; v++) {
        boolean rests = rules.hasTracks() && rules.isFree(v) == (round % 2 == 0);
        key[v] =
            rests
                ? position[v]
                : zones ? nesting(net, rules, position, v) : middle(net, position, v);
      }
      order = rules.nearest(key);
    }
    return order;
  }

  private static double middle(Net net, int[] position, int v) {
    double sum = position[v];
    for (int k = net.start[v]; k < net.start[v + 1]; k++) {
      sum += position[net.neighbour[k]];
    }
    return sum / (net.degree(v) + 1);
  }

  /** Edges that leave a zone nest if those that go furthest round the circle start first. */
  private static double nesting(Net net, Orders rules, int[] position, int v) {
    double sum = 0;
    int count = 0;
    for (int k = net.start[v]; k < net.start[v + 1]; k++) {
      int u = net.neighbour[k];
      if (rules.zone[u] != rules.zone[v]) {
        sum += (rules.zone[u] < rules.zone[v] ? net.nodes : 2.0 * net.nodes) - position[u];
        count++;
      }
    }
    return count == 0 ? 1.5 * net.nodes - position[v] : sum / count;
  }
}
