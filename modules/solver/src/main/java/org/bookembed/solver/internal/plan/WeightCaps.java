package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.run.Units;

/**
 * Says how far to cap heavy edges where they would round the light ones away. A cap only lowers
 * costs, so it keeps bounds valid, and it changes nothing if no capped edge is deleted or crossed.
 */
final class WeightCaps {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A usual edge should weigh this many units. */
  private static final double STEPS = 100;

  /** A new search pays once the unit gets this much finer. */
  private static final double FINER = 16;

  /** The positive weights, rising, if no unit fits them all; else none. */
  private final double[] weights;

  private final boolean products;
  private final double total;

  WeightCaps(Problem problem) {
    products = problem.weighsCrossings();
    OrderedGraph graph = problem.graph();
    double[] all =
        IntStream.range(0, products || problem.goal() == Goal.DELETE ? graph.edgeCount() : 0)
            .mapToDouble(graph::weight)
            .filter(weight -> weight > 0)
            .toArray();
    weights =
        (products ? Units.ofFactors(all) : Units.of(all)).isExact()
            ? new double[0]
            : Arrays.stream(all).sorted().toArray();
    total = total(NONE);
  }

  double lightest() {
    return weights.length == 0 ? 1 : weights[0];
  }

  private double total(double cap) {
    return Arrays.stream(weights).map(weight -> Math.min(cap, weight)).sum();
  }

  /**
   * Returns the cap of the first search. A light edge matters when it crosses a heavy one, so for
   * crossings it must be seen from the start.
   */
  double first() {
    double room =
        weights.length == 0 || !products
            ? NONE
            : weights[weights.length / 2] / STEPS * Units.ROOM_OF_FACTORS;
    if (total <= room) {
      return NONE;
    }
    double cap = tenAbove(room);
    while (cap > STEPS * weights[weights.length / 2] && total(cap) > room) {
      cap /= 10;
    }
    return cap < weights[weights.length - 1] ? cap : NONE;
  }

  /** Returns the value below which a search with this cap should be given up for a finer one. */
  double worthRestarting(double cap) {
    return products || weights.length == 0 ? 0 : Math.min(cap, total) / FINER / 10 / weights.length;
  }

  /**
   * Returns the cap of the next search after one that ended without a proof, if another could help.
   */
  OptionalDouble after(double cap, double value) {
    if (products) {
      return cap < NONE ? OptionalDouble.of(NONE) : OptionalDouble.empty();
    }
    // No best drawing deletes an edge that alone outweighs the value.
    double next = tenAbove(value);
    return weights.length > 0 && value > 0 && next < cap && total(next) * FINER <= total(cap)
        ? OptionalDouble.of(next)
        : OptionalDouble.empty();
  }

  /** A power of ten keeps decimal weights exact. */
  private static double tenAbove(double value) {
    return value >= Double.MAX_VALUE / 10
        ? NONE
        : Double.parseDouble(
            "1e" + (int) Math.floor(Math.log10(Math.max(value, Double.MIN_NORMAL)) + 1));
  }
}
