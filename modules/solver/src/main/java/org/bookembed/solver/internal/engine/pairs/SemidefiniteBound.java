package org.bookembed.solver.internal.engine.pairs;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;

/**
 * Lower bound on the cost of putting items into two groups when each pair in one group has a price:
 * the semidefinite relaxation of maximum cut.
 *
 * <p>With sides s of ±1 the cost is a constant plus s'Ws / 4, and if W + diag(u) is positive
 * semidefinite then s'Ws is at least -Σu. Unit vectors relaxed by the mixing method (Wang, Chang
 * and Kolter) suggest u. The bound counts only with a {@link SemidefiniteCertificate}. O(n³) time,
 * O(n²) memory.
 */
public final class SemidefiniteBound implements Engine {

  private final long[][] price;
  private final LongConsumer report;
  private final int size;
  private final int[][] neighbours;
  private final float[][] vectors;
  private final double[] pull;
  private int passes;
  private int nextAttempt = 12;
  private int attempts;
  private double shift = 1e-3;

  /** Takes symmetric prices with a zero diagonal; each bound found goes to {@code report}. */
  public SemidefiniteBound(
      long[][] price, int attempts, SplittableRandom random, LongConsumer report) {
    this.attempts = attempts;
    this.price = price;
    this.report = report;
    size = price.length;
    neighbours =
        Arrays.stream(price)
            .map(row -> Ints.where(row.length, j -> row[j] > 0))
            .toArray(int[][]::new);
    vectors = new float[size][size < 300 ? 24 : 16];
    for (float[] vector : vectors) {
      for (int k = 0; k < vector.length; k++) {
        vector[k] = (float) (random.nextDouble() - 0.5);
      }
    }
    pull = new double[size];
  }

  @Override
  public boolean step(Meter meter) {
    for (int i = 0; i < size; i++) {
      relax(i, meter);
    }
    if (++passes < nextAttempt) {
      return true;
    }
    nextAttempt *= 3;
    while (shift < 10 && !certify(meter)) {
      shift *= 4;
    }
    shift /= 16;
    return --attempts > 0;
  }

  /** Turns one vector away from the weighted sum of its neighbours. */
  private void relax(int i, Meter meter) {
    float[] own = vectors[i];
    float[] sum = new float[own.length];
    for (int j : neighbours[i]) {
      float weight = (float) price[i][j];
      float[] other = vectors[j];
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weight * other[k];
      }
    }
    meter.charge(100 + 14L * neighbours[i].length);
    double norm = 0;
    for (float value : sum) {
      norm += (double) value * value;
    }
    pull[i] = Math.sqrt(norm);
    for (int k = 0; k < own.length && norm > 0; k++) {
      own[k] = (float) (-sum[k] / pull[i]);
    }
  }

  private boolean certify(Meter meter) {
    double[] diagonal = Arrays.stream(pull).map(u -> u * (1 + shift) + 1e-6).toArray();
    double pairs = Arrays.stream(price).flatMapToLong(Arrays::stream).asDoubleStream().sum() / 2;
    OptionalDouble least =
        SemidefiniteCertificate.least((i, j) -> (double) price[i][j], diagonal, meter);
    least.ifPresent(sum -> report.accept((long) Math.ceil((pairs + sum) / 2 - 1e-9 * pairs)));
    return least.isPresent();
  }
}
