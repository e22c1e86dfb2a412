package org.bookembed.solver.internal.base;

import java.util.stream.IntStream;

/** Random allowances for annealing: how much worse a move may be, in units of the temperature. */
public final class Heat {
  private static final int SIZE = 1 << 14;
  private static final float[] EXPONENTIAL = new float[SIZE];

  /** A move that is worse by more than this many temperatures has no chance to speak of. */
  public static final int COLDEST_CHANCE = 12;

  private static final int STEPS = 32;
  private static final double[] CHANCE =
      IntStream.rangeClosed(0, STEPS * COLDEST_CHANCE)
          .mapToDouble(i -> Math.exp(-i / (double) STEPS))
          .toArray();

  static {
    for (int i = 0; i < SIZE; i++) {
      EXPONENTIAL[i] = (float) -Math.log((i + 0.5) / SIZE);
    }
  }

  private Heat() {}

  /** Returns an exponentially distributed number, chosen by the low 14 of the random bits. */
  public static float allowance(long bits) {
    return EXPONENTIAL[(int) bits & (SIZE - 1)];
  }

  /** Returns the temperature at a fraction of the way down, on a geometric scale. */
  public static double between(double start, double end, double fraction) {
    return start * Math.pow(end / start, fraction);
  }

  /** Returns about e^-x, for x from 0 to {@link #COLDEST_CHANCE}. */
  public static double chance(double x) {
    return CHANCE[(int) (STEPS * x)];
  }
}
