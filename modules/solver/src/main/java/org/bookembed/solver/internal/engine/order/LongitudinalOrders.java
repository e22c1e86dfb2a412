package org.bookembed.solver.internal.engine.order;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.FixedOrder;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.run.Engine;

/**
 * Orders that follow the long direction of a graph: breadth first from one end, and by its
 * smoothest eigenvectors. No guarantee; O(m) for each.
 *
 * <p>The eigenvectors are those of the lazy random walk. Power iteration starts from breadth-first
 * ranks, which are right at the large scale, where it is slow. Sources: Cuthill and McKee; Koren.
 */
public final class LongitudinalOrders {
  private static final int MOST_ITERATIONS = 300;

  /** All iterations together look at no more than about so many edges. */
  private static final int MOST_STEPS = 10_000_000;

  /** The kinds of orders. A ring goes by the angle between two eigenvectors. */
  enum Kind {
    BREADTH_FIRST,
    SPECTRAL,
    RING
  }

  private LongitudinalOrders() {}

  /** Returns an engine that has the part solved in each such order, either way round. */
  public static Engine engine(OrderPart part, FixedOrder fixed, SplittableRandom random) {
    Orders rules = part.rules;
    Deque<Kind> kinds = new ArrayDeque<>(List.of(Kind.BREADTH_FIRST, Kind.SPECTRAL));
    return meter -> {
      int[] line = of(kinds.pop(), part.net, random, meter);
      for (int way = 0;
          way
                  < (rules.isOpen || (rules.hasTracks() && rules.freeZone == 1 && !rules.isRuled)
                      ? 1
                      : 2)
              && !part.isClosed();
          way++) {
        int[] order = fitted(line, way > 0, rules);
        meter.charge(300L * order.length);
        fixed.solve(order, Ints.filled(part.net.size, -1), 1000L * part.net.size, meter);
      }
      return !kinds.isEmpty();
    };
  }

  /**
   * Edges between two zones nest if these run against each other. So does the row of free nodes.
   */
  static int[] fitted(int[] line, boolean backward, Orders rules) {
    int[] rank = Ints.inverse(line);
    return rules.nearest(
        Ints.order(
            line.length,
            v ->
                (rules.hasTracks() ? rules.isFree(v) : rules.zone[v] % 2 == 1) != backward
                    ? -rank[v]
                    : rank[v]));
  }

  static int[] of(Kind kind, Net net, SplittableRandom random, Meter meter) {
    meter.charge(300L * net.nodes + 60L * net.size);
    int[] line =
        net.breadthFirst(
            net.breadthFirst(net.breadthFirst(Ints.shuffle(Ints.range(net.nodes), random))));
    if (kind == Kind.BREADTH_FIRST) {
      return line;
    }
    double[] x = smoothed(net, line, List.of(), meter);
    if (kind == Kind.SPECTRAL) {
      double least = Arrays.stream(x).min().orElse(0);
      return Ints.sorted(line, v -> Ints.key(x[v] - least));
    }
    double[] y =
        smoothed(
            net,
            net.breadthFirst(
                net.breadthFirst(Ints.of(net.nodes, i -> line[(i + net.nodes / 2) % net.nodes]))),
            List.of(x),
            meter);
    return Ints.order(net.nodes, v -> Ints.key(Math.atan2(y[v], x[v]) + 4));
  }

  private static double[] smoothed(Net net, int[] line, List<double[]> earlier, Meter meter) {
    double[] x = Arrays.stream(Ints.inverse(line)).asDoubleStream().toArray();
    double[] next = new double[net.nodes];
    double[] ones = new double[net.nodes];
    Arrays.fill(ones, 1);
    for (int i = Math.min(MOST_ITERATIONS, 1 + MOST_STEPS / (net.size + net.nodes)); i > 0; i--) {
      meter.charge(4L * net.size + 20L * net.nodes);
      for (int v = 0; v < net.nodes; v++) {
        double sum = 0;
        for (int k = net.start[v]; k < net.start[v + 1]; k++) {
          sum += x[net.neighbour[k]];
        }
        next[v] = net.degree(v) == 0 ? x[v] : (x[v] + sum / net.degree(v)) / 2;
      }
      subtract(net, next, ones);
      earlier.forEach(other -> subtract(net, next, other));
      double length = Math.sqrt(product(net, next, next));
      Arrays.setAll(x, v -> next[v] / length);
    }
    return x;
  }

  private static void subtract(Net net, double[] from, double[] direction) {
    double share = product(net, from, direction) / product(net, direction, direction);
    for (int v = 0; v < from.length; v++) {
      from[v] -= share * direction[v];
    }
  }

  /** Never 0, so that it can divide. */
  private static double product(Net net, double[] a, double[] b) {
    double sum = Double.MIN_NORMAL;
    for (int v = 0; v < a.length; v++) {
      sum += net.degree(v) * a[v] * b[v];
    }
    return sum;
  }
}
