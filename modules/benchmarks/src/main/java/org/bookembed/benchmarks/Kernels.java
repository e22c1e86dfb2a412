package org.bookembed.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.CrossingIndex;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.paper.IntervalDp;
import org.bookembed.solver.internal.paper.SubsetPartition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH timings of the hot kernels, on a uniform graph of 2,000 nodes and 10,000 edges. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 6, time = 1)
public class Kernels {
  private static final int BITS = 18;

  private final Arcs arcs = Arcs.of(Graphs.uniform(2000, 10_000), e -> 1);
  private final IntervalDp dp = new IntervalDp(arcs);
  private final CrossingIndex index = CrossingIndex.ofAll(arcs);
  private final long[] subsetCosts = new SplittableRandom(1).longs(1 << BITS, 0, 100).toArray();

  @Benchmark
  public long countCrossings() {
    return Crossings.total(arcs);
  }

  @Benchmark
  public int[] onePageDp() {
    return dp.heaviest(arcs.weight, Meter.endless());
  }

  @Benchmark
  public int[] firstFit() {
    return FirstFit.pages(arcs, 0);
  }

  @Benchmark
  public int[] longestTwist() {
    return new Twist(arcs, Meter.endless(), Long.MAX_VALUE).arcs();
  }

  @Benchmark
  public long listAllCrossings() {
    int[] found = new int[arcs.size];
    return IntStream.range(0, arcs.size).mapToLong(e -> index.crossing(e, found)).sum();
  }

  /** The plain recurrence for all levels up to six groups. */
  @Benchmark
  public int[] plainConvolutions() {
    return SubsetPartition.split(subsetCosts, 6, Meter.endless());
  }

  /**
   * One ranked (+, x) subset convolution. The fast (min, +) convolution needs one of these for each
   * value that a result can take, so this is a floor on its cost per value and level.
   */
  @Benchmark
  public long[][] oneRankedConvolution() {
    long[][] ranked = new long[BITS + 1][1 << BITS];
    long[][] product = new long[BITS + 1][1 << BITS];
    for (int set = 0; set < subsetCosts.length; set++) {
      ranked[Integer.bitCount(set)][set] = subsetCosts[set];
    }
    for (int rank = 0; rank <= BITS; rank++) {
      transform(ranked[rank], 1);
      for (int part = 0; part <= rank; part++) {
        for (int set = 0; set < subsetCosts.length; set++) {
          product[rank][set] += ranked[part][set] * ranked[rank - part][set];
        }
      }
      transform(product[rank], -1);
    }
    return product;
  }

  private static void transform(long[] values, int sign) {
    for (int bit = 1; bit < values.length; bit *= 2) {
      for (int set = bit; set < values.length; set = (set + 1) | bit) {
        values[set] += sign * values[set ^ bit];
      }
    }
  }
}
