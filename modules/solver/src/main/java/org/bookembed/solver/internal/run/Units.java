package org.bookembed.solver.internal.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.OrderedGraph;

/**
 * Edge weights as whole numbers, so that every bound is computed without rounding.
 *
 * <p>A weight counts as the decimal that it prints as. The unit is the weights' greatest common
 * divisor where their total then stays below 2^52. Otherwise weights are rounded down to a coarser
 * unit, which keeps bounds valid.
 */
public final class Units {
  /** For counts of pages, crossings and unweighted edges. */
  public static final Units WHOLE = new Units(BigDecimal.ONE, 0);

  private static final BigDecimal ROOM = BigDecimal.valueOf(1L << 52);
  private static final double SAME = 1e-10;

  private final BigDecimal unit;
  private final long slack;

  private Units(BigDecimal unit, long slack) {
    this.unit = unit;
    this.slack = slack;
  }

  /** Returns the coarsest unit that fits the graph's weights. */
  public static Units of(OrderedGraph graph) {
    int m = graph.edgeCount();
    if (IntStream.range(0, m).allMatch(e -> graph.weight(e) == 1 || graph.weight(e) == 0)) {
      return WHOLE;
    }
    BigDecimal total = BigDecimal.ZERO;
    for (int e = 0; e < m; e++) {
      total = total.add(BigDecimal.valueOf(graph.weight(e)));
    }
    BigDecimal finest = total.divide(ROOM, new MathContext(1, RoundingMode.UP));
    BigInteger divisor = BigInteger.ZERO;
    for (int e = 0; e < m; e++) {
      divisor =
          divisor.gcd(BigDecimal.valueOf(graph.weight(e)).setScale(total.scale()).unscaledValue());
      if (divisor.signum() > 0 && new BigDecimal(divisor, total.scale()).compareTo(finest) < 0) {
        return new Units(finest, m);
      }
    }
    return new Units(new BigDecimal(divisor, total.scale()), 0);
  }

  /** Returns the weight in units, rounded down. */
  public long count(double weight) {
    return unit.compareTo(BigDecimal.ONE) == 0
        ? (long) weight
        : BigDecimal.valueOf(weight).divide(unit, 0, RoundingMode.FLOOR).longValueExact();
  }

  /** Returns the least that edges of this many units can weigh. */
  public double atLeast(long units) {
    return unit.multiply(BigDecimal.valueOf(units)).doubleValue();
  }

  /** Returns the most that edges of this many units can weigh. */
  double atMost(long units) {
    return atLeast(units + slack);
  }

  /** Returns the total weight of the edges. */
  public double total(OrderedGraph graph, int[] edges) {
    if (slack == 0) {
      return atLeast(Arrays.stream(edges).mapToLong(e -> count(graph.weight(e))).sum());
    }
    return Arrays.stream(edges)
        .mapToObj(e -> BigDecimal.valueOf(graph.weight(e)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  /** Returns the bound to state; with rounded weights, agreeing to ten digits counts as equal. */
  public double bound(long units, double value) {
    double bound = atLeast(units);
    return slack > 0 && Math.abs(value - bound) <= SAME * value ? value : bound;
  }
}
