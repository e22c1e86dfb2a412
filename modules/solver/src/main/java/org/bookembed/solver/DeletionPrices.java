package org.bookembed.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.Lagrangian;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.paper.IntervalDp;

/**
 * A price for each edge, from which anyone can compute a lower bound on the weight that p pages
 * without crossings must leave out.
 *
 * <p>With G the sum of weight − price over all edges, and M the largest such sum over a set of
 * edges without a crossing, the bound is G − p·M. All numbers are exact.
 *
 * @since 1.4.0
 */
public final class DeletionPrices {
  /** The digits of the largest weight that the prices have. */
  private static final int DIGITS = 9;

  private final BigDecimal[] prices;
  private final BigDecimal bound;

  private DeletionPrices(BigDecimal[] prices, BigDecimal bound) {
    this.prices = prices;
    this.bound = bound;
  }

  /**
   * Searches for prices that bear out a value, within the options' time limit, and returns the best
   * that it found. The problem's rules are passed over.
   *
   * @throws IllegalArgumentException unless the problem is one of {@link Problem#delete} without
   *     crossings, in the given order
   */
  public static DeletionPrices of(Problem problem, double value, Options options) {
    if (problem.goal() != Goal.DELETE
        || problem.maxCrossings() > 0
        || problem.moves() != Moves.NONE) {
      throw new IllegalArgumentException(
          "Prices are for deleting edges in a fixed order, with no crossings allowed.");
    }
    OrderedGraph graph = problem.graph();
    BigDecimal[] prices =
        IntStream.range(0, graph.edgeCount())
            .mapToObj(e -> BigDecimal.valueOf(graph.weight(e)))
            .toArray(BigDecimal[]::new);
    BigDecimal largest = Arrays.stream(prices).reduce(BigDecimal.ZERO, BigDecimal::max);
    int scale = DIGITS - (largest.precision() - largest.scale());
    Arcs arcs = Arcs.of(graph, e -> prices[e].movePointRight(scale).longValue());
    // A sum of weights has no more decimals than they have, so the bound may be rounded up.
    int decimals =
        Arrays.stream(prices)
            .mapToInt(weight -> weight.stripTrailingZeros().scale())
            .reduce(0, Math::max);
    BigDecimal enough = BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(9, decimals + 1));
    long[] rest =
        Lagrangian.prices(
            arcs,
            problem,
            enough.movePointRight(scale).longValue(),
            BookSolver.startAuto(options.withAlgorithm(Algorithm.AUTO), "prices"));
    long page =
        Arrays.stream(new IntervalDp(arcs).heaviest(rest, Meter.endless()))
            .mapToLong(e -> rest[e])
            .sum();
    IntStream.range(0, arcs.size)
        .forEach(
            e ->
                prices[arcs.origin[e]] =
                    prices[arcs.origin[e]].subtract(BigDecimal.valueOf(rest[e], scale)));
    return new DeletionPrices(
        prices,
        BigDecimal.valueOf(Arrays.stream(rest).sum(), scale)
            .subtract(
                BigDecimal.valueOf(page, scale).multiply(BigDecimal.valueOf(problem.pageLimit()))));
  }

  /** Returns the price of an edge, from 0 to its weight. */
  public BigDecimal price(int edge) {
    return prices[edge];
  }

  /** Returns G − p·M. It may be rounded up to as many decimals as the weights have. */
  public BigDecimal bound() {
    return bound;
  }
}
