package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Where a round of {@link OrderAnnealing} starts and ends. All in units of the price of a usual
 * crossing.
 */
final class Temperatures {
  /** Below this, next to no move for the worse is taken. */
  private static final double FROZEN = 0.13;

  /**
   * Where the order melts when few crossings are left, and when there are many; the second rises
   * with the crossings of a node.
   */
  private static final double MELTS_NEAR_ZERO = 0.38;

  private static final double MELTS = 0.5;

  /** Arrows leave a node few gaps, so it takes more heat to get anywhere. */
  private static final double MELTS_AMONG_ARROWS = 0.6;

  private static final double MELTS_PER_CROSSING_OF_A_NODE = 0.3;

  /**
   * A dense drawing is frozen long before {@link #FROZEN}, so cooling ends this far below melting.
   */
  private static final double MELTING_OVER_COLD = 50;

  final double melting;
  final double cold;

  /**
   * Takes the cost that the sketch is expected to settle at, and whether the aim is to have no
   * crossing.
   */
  Temperatures(Sketch sketch, long settled, boolean nearZero) {
    double unit = unit(sketch.net);
    melting =
        nearZero
            ? (sketch.rules.arrows.isEmpty() ? MELTS_NEAR_ZERO : MELTS_AMONG_ARROWS)
                * Math.max(1, sketch.toll)
                * unit
            : MELTS * unit + MELTS_PER_CROSSING_OF_A_NODE * settled / sketch.net.nodes;
    cold = FROZEN * unit + melting / MELTING_OVER_COLD;
  }

  /** Returns the price of a usual crossing. */
  static double unit(Net net) {
    return Math.exp(
        2
            * Arrays.stream(net.weight)
                .filter(weight -> weight > 0)
                .mapToDouble(Math::log)
                .average()
                .orElse(0));
  }
}
