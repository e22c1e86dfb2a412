package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Weights that are not short decimals. */
class WeightsTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1));

  private static OrderedGraph.Builder crossing(double one, double other) {
    return OrderedGraph.builder(8).addEdge(0, 2, one).addEdge(1, 3, other);
  }

  @Test
  void noiseNeverRefutesABudget() {
    for (double[] pair :
        new double[][] {
          {0.1 + 0.2, 0.3},
          {0.3, 0.1 + 0.2},
          {Math.nextDown(0.3), 0.7},
          {Math.PI, Math.nextUp(Math.PI)}
        }) {
      Problem problem =
          Problem.delete(crossing(pair[0], pair[1]).build(), 1, 0)
              .withBudget(Math.min(pair[0], pair[1]));
      assertThat(BookSolver.solve(problem, OPTIONS).withinBudget())
          .as(Arrays.toString(pair))
          .isNotEqualTo(Optional.of(false));
    }
    assertThat(
            BookSolver.solve(
                    Problem.delete(crossing(0.1 + 0.2, 0.3).build(), 1, 0).withBudget(0.3), OPTIONS)
                .withinBudget())
        .contains(true);
  }

  @Test
  void roundingNeverRefutesABudget() {
    for (long seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double light = random.nextDouble();
      OrderedGraph graph =
          crossing(Math.nextUp(light), light)
              .addEdge(0, 2, 0)
              .addEdge(2, 4, 1e3 * random.nextDouble())
              .addEdge(3, 5, 0)
              .addEdge(3, 1, 0)
              .build();
      assertThat(
              BookSolver.solve(Problem.delete(graph, 1, 0).withBudget(light), OPTIONS)
                  .withinBudget())
          .isNotEqualTo(Optional.of(false));
    }
  }

  @Test
  void aHeavyEdgeElsewhereRoundsNothingAway() {
    for (double[] pair : new double[][] {{1e-9, 9e-9}, {9e-9, 1e-9}}) {
      Solution solution =
          BookSolver.solve(
              Problem.delete(crossing(pair[0], pair[1]).addEdge(5, 7, 1e9).build(), 1, 0), OPTIONS);
      assertThat(solution.value()).isEqualTo(1e-9);
      assertThat(solution.isOptimal()).isTrue();
    }
  }

  @Test
  void computedMultiplesAreProvenLikeTypedOnes() {
    OrderedGraph plain = Samples.uniform(2, 60, 150);
    Function<IntToDoubleFunction, Solution> solve =
        weight -> {
          OrderedGraph.Builder builder = OrderedGraph.builder(60);
          IntStream.range(0, 150)
              .forEach(
                  e ->
                      builder.addEdge(
                          plain.left(e), plain.right(e), weight.applyAsDouble(1 + e % 9)));
          Solution solution = BookSolver.solve(Problem.delete(builder.build(), 2, 0), OPTIONS);
          assertThat(solution.isOptimal()).isTrue();
          return solution;
        };
    double whole = solve.apply(k -> k).value();
    assertThat(solve.apply(k -> k * 0.1).value()).isEqualTo(whole / 10);
    assertThat(solve.apply(k -> k / 3.0).value()).isEqualTo(whole / 3);
  }

  @Test
  void productsBeyondADoubleAreRefusedAndOneHugeWeightIsNot() {
    BiFunction<Double, Double, Solution> solve =
        (one, other) ->
            BookSolver.solve(
                Problem.crossings(crossing(one, other).build(), 1).withWeightedCrossings(),
                OPTIONS);
    assertThatThrownBy(() -> solve.apply(1e-170, 1e-170))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("too small");
    assertThatThrownBy(() -> solve.apply(1e300, 1e300))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("too large");
    assertThat(solve.apply(1e300, 2.0).value()).isEqualTo(2e300);
    assertThat(solve.apply(1e300, 1e-170).value()).isCloseTo(1e130, within(1e120));
  }

  /** Weights of all magnitudes, with the noise of arithmetic, under any rules and moves. */
  @ParameterizedTest
  @EnumSource(Moves.class)
  void noReportPassesTheOptimumAndNoBudgetThatSufficesIsRefuted(Moves moves) {
    for (long seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
      Random random = new Random(seed);
      Problem sample = Samples.moving(seed, Goal.values()[1 + (int) (seed % 3)], moves);
      OrderedGraph.Builder graph = OrderedGraph.builder(sample.graph().nodeCount());
      IntStream.range(0, sample.graph().edgeCount())
          .forEach(
              e ->
                  graph.addEdge(
                      sample.graph().left(e),
                      sample.graph().right(e),
                      (1 + random.nextInt(9)) * Math.pow(10, random.nextInt(18) - 9)));
      BitSet spine = new BitSet();
      IntStream.range(0, sample.graph().nodeCount()).filter(sample::onSpine).forEach(spine::set);
      check(
          Samples.ruled(
              Samples.like(sample.goal(), graph.build(), spine, 1, 0)
                  .withMoves(
                      moves,
                      IntStream.range(0, sample.graph().nodeCount()).map(sample::key).toArray()),
              seed,
              2));
    }
  }

  @Test
  void theLastDigitOfACappedSearchDecidesNothing() {
    check(
        Problem.delete(
                OrderedGraph.builder(5)
                    .addEdge(1, 0, 7e-6)
                    .addEdge(1, 4, 4.9999999999999996e-6)
                    .addEdge(2, 0, 7.000000000000001e-9)
                    .addEdge(2, 3, 0.06)
                    .addEdge(0, 3, 2e4)
                    .addEdge(2, 4, 0.002)
                    .addEdge(1, 3, 4e-6)
                    .addEdge(4, 0, 7000)
                    .addEdge(3, 4, 6e4)
                    .addEdge(2, 1, 2e4)
                    .build(),
                1,
                0)
            .withMoves(Moves.ALL));
    check(
        Problem.tracks(
                OrderedGraph.builder(6)
                    .addEdge(5, 2, 8e-4)
                    .addEdge(4, 0, 3e4)
                    .addEdge(1, 2, 6.000000000000001e-4)
                    .build(),
                BitSet.valueOf(new long[] {28}),
                1)
            .withMoves(Moves.GROUPS, 0, 0, 1, 2, 4, 5)
            .withWeightedCrossings()
            .withRules(Rules.builder().pinNode(0, 2).pinNode(4, -2).build()));
  }

  private static void check(Problem problem) {
    double optimum = RulesOracle.optimum(problem);
    if (optimum == Double.POSITIVE_INFINITY) {
      return;
    }
    Options watched =
        OPTIONS.withMonitor(
            new Monitor() {
              @Override
              public void progress(double value, double bound, Supplier<Solution> best) {
                assertThat(optimum).isBetween(bound * (1 - 2e-10), value * (1 + 2e-10));
              }
            });
    Solution solution = BookSolver.solve(problem, watched);
    assertThat(optimum)
        .isBetween(solution.lowerBound() * (1 - 2e-10), solution.value() * (1 + 2e-10));
    if (problem.goal() == Goal.DELETE) {
      assertThat(BookSolver.solve(problem.withBudget(optimum), watched).withinBudget())
          .isNotEqualTo(Optional.of(false));
    }
  }
}
