package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
}
