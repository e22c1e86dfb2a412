package org.bookembed.solver.internal.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;

/**
 * Edge weights as whole numbers, so that every bound is computed without rounding.
 *
 * <p>A weight counts as the decimal that it prints as, and the unit is the weights' greatest common
 * divisor where their total then stays below 2^52. Otherwise, weights that are multiples of one
 * number but for the noise of arithmetic, such as 3 * 0.1 or 2 / 3.0, count as those multiples. All
 * others are rounded down to a coarser unit, which keeps bounds valid.
 */
public final class Units {
  /** For counts of pages, crossings and unweighted edges. */
  public static final Units WHOLE = new Units(BigDecimal.ONE, Kind.EXACT, 0);

  /** The most units that weights may add up to, and those whose products are added up. */
  public static final long ROOM = 1L << 52;

  public static final long ROOM_OF_FACTORS = 1L << 26;
  private static final MathContext DIGITS = new MathContext(40);
  private static final double NOISE = 1e-14;
  private static final BigDecimal BELOW_NOISE =
      BigDecimal.ONE.subtract(BigDecimal.valueOf(4 * NOISE));
  private static final long MOST_MULTIPLES = 1_000_000_000;
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  private final BigDecimal unit;
  private final Kind kind;
  private final long slack;
  private final int power;

  private enum Kind {
    EXACT,
    NEAREST,
    ROUNDED_DOWN
  }

  private Units(BigDecimal unit, Kind kind, long slack) {
    this(unit, kind, slack, 1);
  }

  private Units(BigDecimal unit, Kind kind, long slack, int power) {
    this.power = power;
    this.unit = unit;
    this.kind = kind;
    this.slack = slack;
  }

  /** Returns the coarsest unit that fits the weights. */
  public static Units of(double[] weights) {
    return of(weights, ROOM);
  }

  /** Returns a unit for weights whose products are added up. Values count in its square. */
  public static Units ofFactors(double[] weights) {
    Units plain = of(weights, ROOM_OF_FACTORS);
    return new Units(plain.unit, plain.kind, plain.slack * (ROOM_OF_FACTORS + weights.length), 2);
  }

  private static Units of(double[] weights, long room) {
    if (Arrays.stream(weights).allMatch(w -> w == 1 || w == 0)) {
      return WHOLE;
    }
    BigDecimal[] decimals =
        Arrays.stream(weights).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    BigDecimal total = Arrays.stream(decimals).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal finest = total.divide(BigDecimal.valueOf(room), new MathContext(1, RoundingMode.UP));
    BigInteger divisor = BigInteger.ZERO;
    for (BigDecimal decimal : decimals) {
      divisor = divisor.gcd(decimal.setScale(total.scale()).unscaledValue());
      if (divisor.signum() > 0 && new BigDecimal(divisor, total.scale()).compareTo(finest) < 0) {
        return nearlyCommon(weights)
            .filter(common -> common.compareTo(finest) >= 0)
            .map(common -> new Units(common, Kind.NEAREST, 0))
            .orElse(new Units(finest, Kind.ROUNDED_DOWN, weights.length));
      }
    }
    return new Units(new BigDecimal(divisor, total.scale()), Kind.EXACT, 0);
  }

  private static Optional<BigDecimal> nearlyCommon(double[] weights) {
    double least = Arrays.stream(weights).filter(w -> w > 0).min().orElseThrow();
    double most = Arrays.stream(weights).max().orElseThrow();
    long parts = 1;
    for (double weight : weights) {
      parts *= denominator(weight / least * parts);
      if (parts == 0 || parts > LARGEST_DENOMINATOR || most / least * parts > MOST_MULTIPLES) {
        return Optional.empty();
      }
    }
    long below = denominator(least);
    BigDecimal plain =
        below == 0 || least * below > MOST_MULTIPLES
            ? BigDecimal.valueOf(least)
            : BigDecimal.valueOf(Math.round(least * below))
                .divide(BigDecimal.valueOf(below), DIGITS);
    return Optional.of(plain.divide(BigDecimal.valueOf(parts), DIGITS));
  }

  /** Returns a small number whose product with x is whole but for noise, or 0. */
  private static long denominator(double x) {
    double rest = x;
    double before = 0;
    for (double q = 1; q <= LARGEST_DENOMINATOR; ) {
      if (Math.abs(q * x - Math.rint(q * x)) <= NOISE * q * x) {
        return (long) q;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * q + before;
      before = q;
      q = next;
    }
    return 0;
  }

  /** Returns whether no weight is changed. */
  public boolean isExact() {
    return kind == Kind.EXACT;
  }

  /** Returns the weight in units. */
  public long count(double weight) {
    return kind == Kind.EXACT && unit.compareTo(BigDecimal.ONE) == 0
        ? (long) weight
        : BigDecimal.valueOf(weight)
            .divide(unit, 0, kind == Kind.NEAREST ? RoundingMode.HALF_UP : RoundingMode.FLOOR)
            .longValueExact();
  }

  /** Returns what a weight counts as in a result. */
  public BigDecimal stated(double weight) {
    return kind == Kind.NEAREST
        ? unit.multiply(BigDecimal.valueOf(count(weight)))
        : BigDecimal.valueOf(weight);
  }

  /** Returns what a value of this many units is. */
  public BigDecimal times(long units) {
    return unit.pow(power).multiply(BigDecimal.valueOf(units));
  }

  /** Returns the least that edges of this many units can weigh. */
  BigDecimal atLeast(long units) {
    return kind == Kind.NEAREST ? times(units).multiply(BELOW_NOISE.pow(power)) : times(units);
  }

  /** Returns the most that rounding takes from a sum of weights. */
  BigDecimal slack() {
    return times(slack);
  }
}
