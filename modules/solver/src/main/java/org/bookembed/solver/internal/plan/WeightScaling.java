package org.bookembed.solver.internal.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Units;
import org.bookembed.solver.internal.run.Verifier;

/**
 * What the edges of a problem weigh in its search. Where no one unit is exact for all, each
 * independent group of edges has its own, so that a heavy edge elsewhere rounds nothing away.
 */
final class WeightScaling {
  private static final double SAME = 1e-10;

  final long[] count;
  private final Problem problem;
  private final Units[] units;
  private final boolean exact;

  /** The groups are asked for only if needed; an edge that is in none must cross nothing. */
  WeightScaling(Problem problem, Supplier<List<int[]>> groups) {
    this.problem = problem;
    double[] weight =
        IntStream.range(0, problem.graph().edgeCount())
            .mapToDouble(
                e ->
                    problem.goal() == Goal.DELETE || problem.weighsCrossings()
                        ? problem.graph().weight(e)
                        : 1)
            .toArray();
    Function<double[], Units> unitsOf = problem.weighsCrossings() ? Units::ofFactors : Units::of;
    Units all = unitsOf.apply(weight);
    units = new Units[weight.length];
    count = new long[weight.length];
    Arrays.fill(units, all.isExact() ? all : Units.WHOLE);
    Arrays.fill(count, 1);
    boolean unchanged = true;
    for (int[] group : all.isExact() ? List.of(Ints.range(weight.length)) : groups.get()) {
      Units own =
          all.isExact()
              ? all
              : unitsOf.apply(Arrays.stream(group).mapToDouble(e -> weight[e]).toArray());
      unchanged &= own.isExact();
      for (int e : group) {
        units[e] = own;
        count[e] = own.count(weight[e]);
      }
    }
    exact = problem.weighsCrossings() ? all.isExact() : unchanged;
  }

  /** Returns the value of a drawing's crossings, which count so many units if all share one. */
  double crossings(Drawing drawing, LongSupplier counted) {
    return !exact
        ? new Verifier(problem, drawing).value()
        : units.length == 0 ? 0 : units[0].times(counted.getAsLong()).doubleValue();
  }

  /** Returns the units of the edge's group. */
  Units units(int edge) {
    return units[edge];
  }

  /** Returns the weight of the edges. */
  double total(int[] edges) {
    return Arrays.stream(edges)
        .mapToObj(e -> units[e].stated(problem.graph().weight(e)))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }

  /** Returns the bound to state. With inexact weights, agreeing to ten digits counts as equal. */
  double bound(double proven, double value) {
    return !exact && Math.abs(value - proven) <= SAME * value ? value : proven;
  }
}
