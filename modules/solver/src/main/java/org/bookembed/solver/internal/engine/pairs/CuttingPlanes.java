package org.bookembed.solver.internal.engine.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Lower bound on the cost of putting items into p groups when each pair in one group has a price:
 * the semidefinite relaxation of maximum p-cut (Frieze and Jerrum), tightened by triangle, clique
 * and pentagon inequalities.
 *
 * <p>Precondition: p ≥ 2. Short unit vectors descend on an augmented Lagrangian (Burer and
 * Monteiro) while {@link Cut}s come and go. Any multipliers give a bound, and it counts only with a
 * {@link SemidefiniteCertificate}. O(n²) memory; a round takes O(n³) time.
 */
public final class CuttingPlanes implements Engine {
  /** The most items that should be given. */
  public static final int MAX_ITEMS = 1400;

  /** Shorter vectors are quicker, but get stuck below the relaxation's value. */
  private static final int RANK = 48;

  private static final int STEPS = 50;
  private static final int CUTS_PER_ITEM = 10;
  private static final int ROUNDS_OF_TRIANGLES = 5;

  // The penalty on broken cuts, in typical prices: high to find the multipliers, low to settle
  // them.
  private static final double FIRST_PENALTY = 1;
  private static final double LAST_PENALTY = 0.015;
  private static final double COOLING = 0.88;

  /** Keeps the vectors from falling into a subspace. */
  private static final double NOISE = 0.003;

  /** The bound is taken from a running mean of the rounds, which is steadier than any one. */
  private static final double NEWEST_SHARE = 0.35;

  /** Rounds without a gain after which it ends. */
  private static final int PATIENCE = 60;

  private final int size;
  private final int groups;
  private final SplittableRandom random;
  private final LongConsumer report;
  private final double[] price;
  private final double total;
  private final double typical;
  private final double[] point;
  private final DMatrixRMaj vectors;
  private final DMatrixRMaj products;
  private final DMatrixRMaj table;
  private final double[] pull;
  private final Set<Cut> known = new HashSet<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final double[] meanTable;
  private final double[] meanPull;
  private double meanConstant;
  private double largest;
  private double lift = 0.05;
  private double penalty;

  private double best = Double.NEGATIVE_INFINITY;
  private int rounds;
  private int idle;

  /** Takes symmetric prices with a zero diagonal; each bound found goes to {@code report}. */
  public CuttingPlanes(long[][] prices, int groups, SplittableRandom random, LongConsumer report) {
    this.groups = groups;
    this.random = random;
    this.report = report;
    size = prices.length;
    price = Arrays.stream(prices).flatMapToLong(Arrays::stream).asDoubleStream().toArray();
    total = Arrays.stream(price).sum() / 2;
    typical = Arrays.stream(price).filter(p -> p > 0).average().orElse(1);
    penalty = FIRST_PENALTY * typical;
    int rank = Math.min(size, RANK);
    point = random.doubles((long) size * rank, -1, 1).toArray();
    vectors = new DMatrixRMaj(size, rank);
    products = new DMatrixRMaj(size, size);
    table = new DMatrixRMaj(size, size);
    pull = new double[size];
    meanPull = new double[size];
    meanTable = new double[size * size];
    normalise(point, point);
  }

  @Override
  public boolean step(Meter meter) {
    Arrays.setAll(point, k -> point[k] + NOISE * (random.nextDouble() - 0.5));
    normalise(point, point);
    Descent.run(
        (at, gradient) -> evaluate(at, gradient, meter),
        point,
        STEPS,
        0.1 / (typical + 2 * total / size));
    for (Cut cut : cuts) {
      cut.price = Math.max(0, cut.price - penalty * cut.slack(products.data));
    }
    double bound = certify(meter);

    idle = bound > best + 0.02 ? 0 : idle + 1;
    best = idle == 0 ? bound : best;
    report.accept((long) Math.ceil(bound));
    renewCuts(meter);
    rounds++;
    penalty = Math.max(LAST_PENALTY * typical, penalty * COOLING);
    return idle < PATIENCE;
  }

  /** Returns about the work before the bound is worth having. */
  public static double work(int items) {
    return 15 * Math.pow(items, 3);
  }

  /** Writes the rows scaled to length 1, and returns their lengths. */
  private double[] normalise(double[] from, double[] to) {
    int rank = vectors.numCols;
    double[] length = new double[size];
    for (int k = 0; k < from.length; k++) {
      length[k / rank] += from[k] * from[k];
    }
    for (int i = 0; i < size; i++) {
      length[i] = Math.sqrt(length[i]);
      for (int k = i * rank; k < (i + 1) * rank; k++) {
        to[k] = from[k] / length[i];
      }
    }
    return length;
  }

  private double evaluate(double[] at, double[] gradient, Meter meter) {
    int rank = vectors.numCols;
    meter.charge((long) size * size * (rank / 3 + 4) + 30L * size * rank + 30L * cuts.size());
    double[] length = normalise(at, vectors.data);
    DMatrixRMaj turned = CommonOps_DDRM.transpose(vectors, null);
    CommonOps_DDRM.multOuter(vectors, products);
    double value = SemidefiniteCertificate.dot(price, products.data, price.length) / 2;
    System.arraycopy(price, 0, table.data, 0, price.length);
    for (Cut cut : cuts) {
      double force = cut.price - penalty * cut.slack(products.data);
      if (force > 0) {
        value += force * force / (2 * penalty);
        cut.addTo(table.data, -force);
      }
    }
    mirror();
    double[] forces = CommonOps_DDRM.transpose(CommonOps_DDRM.mult(turned, table, null), null).data;
    for (int i = 0; i < size; i++) {
      pull[i] = 0;
      for (int k = i * rank; k < (i + 1) * rank; k++) {
        pull[i] -= forces[k] * vectors.data[k];
      }
      for (int k = i * rank; k < (i + 1) * rank; k++) {
        gradient[k] = (forces[k] + pull[i] * vectors.data[k]) / length[i];
      }
    }
    return value;
  }

  private void mirror() {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        table.data[j * size + i] = table.data[i * size + j];
      }
    }
  }

  /** Builds the table anew from the multipliers, and lifts its diagonal until that is proof. */
  private double certify(Meter meter) {
    System.arraycopy(price, 0, table.data, 0, price.length);
    double constant = 0;
    double magnitude = total;
    for (Cut cut : cuts) {
      cut.addTo(table.data, -cut.price);
      constant += cut.price * cut.least;
      magnitude += cut.price * cut.pairs();
    }
    double share = Math.max(NEWEST_SHARE, 4.0 / (rounds + 4));
    blend(meanTable, table.data, share);
    blend(meanPull, pull, share);
    meanConstant += share * (constant - meanConstant);
    largest = Math.max(largest, magnitude);
    OptionalDouble least = OptionalDouble.empty();
    for (lift /= 1.8; least.isEmpty() && lift < largest + 1; ) {
      lift = Math.max(1e-7, lift * 1.25);
      least =
          SemidefiniteCertificate.least(
              (i, j) -> meanTable[i * size + j],
              Arrays.stream(meanPull).map(u -> u + lift).toArray(),
              meter);
    }
    return least.isEmpty()
        ? 0
        : (total + (groups - 1) * (meanConstant + least.getAsDouble())) / groups - 1e-9 * largest;
  }

  private static void blend(double[] mean, double[] newest, double share) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] += share * (newest[i] - mean[i]);
    }
  }

  private void renewCuts(Meter meter) {
    meter.charge(100L * cuts.size());
    cuts.removeIf(cut -> cut.price == 0 && known.remove(cut));

    Separation separation = new Separation(products.data, size, groups, meter);
    List<Cut> found = separation.pairs().worst(size * size);
    found.addAll(separation.triangles(100 * size, random).worst(CUTS_PER_ITEM * size));
    if (groups > 2 || rounds >= ROUNDS_OF_TRIANGLES) {
      found.addAll(
          separation
              .cliques(groups == 2 ? 5 : groups + 1, CUTS_PER_ITEM * size, random)
              .worst(CUTS_PER_ITEM * size / 2));
      found.addAll(separation.cliques(groups == 2 ? 7 : groups + 2, 2 * size, random).worst(size));
    }
    found.stream().filter(known::add).forEach(cuts::add);
    // Cuts of one size side by side keep the loops over their pairs predictable.
    cuts.sort(Comparator.comparingInt(Cut::pairs));
  }
}
