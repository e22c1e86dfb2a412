package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The moves in the shared suite: brute force over every allowed order. */
class MovesOracleTest {
  private static final Options ONE_THREAD =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1));

  @ParameterizedTest
  @EnumSource(names = {"TIES", "GROUPS", "ALL"})
  void agreesWithBruteForce(Moves moves) {
    for (long seed = 0; seed < 100; seed++) {
      for (Goal goal : Goal.values()) {
        Problem problem = Samples.moving(seed, goal, moves);
        Solution solution = BookSolver.solve(problem, ONE_THREAD.withSeed(seed));
        assertThat(solution.value())
            .as("%s with seed %d", goal, seed)
            .isEqualTo(Oracle.optimumOverOrders(problem));
        assertThat(solution.isOptimal()).as("%s with seed %d", goal, seed).isTrue();
      }
    }
  }

  @Test
  void namedAlgorithmsRefuseAndKeysMustRise() {
    Problem problem = Problem.pages(Samples.complete(4), 0);
    assertThatThrownBy(
            () ->
                BookSolver.solve(
                    problem.withMoves(Moves.ALL), ONE_THREAD.withAlgorithm(Algorithm.SUBSET_DP)))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("cannot move");
    assertThatThrownBy(() -> problem.withMoves(Moves.TIES, 1, 2, 1, 3)).hasMessageContaining("key");
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "TIES", "GROUPS"})
  void theVerifierRejectsAnOrderThatIsNotAllowed(Moves moves) {
    Problem problem = Problem.pages(OrderedGraph.builder(3).build(), 0).withMoves(moves, 0, 0, 1);
    Answer wrong =
        new Answer(new Drawing(new int[0], new int[3], new int[] {1, 3, 2}), 0, 0, "", new int[0]);
    assertThatThrownBy(() -> Verifier.check(problem, wrong)).hasMessageContaining("out of order");
  }

  @Test
  void aShuffledOuterplanarGraphAndATreeNeedOnePage() {
    SplittableRandom random = new SplittableRandom(1);
    int[] name = Ints.shuffle(Ints.range(20_000), random);
    OrderedGraph.Builder tree = OrderedGraph.builder(name.length);
    IntStream.range(1, name.length)
        .forEach(v -> tree.addEdge(name[v], name[Math.max(0, v - 1 - random.nextInt(3))]));
    OrderedGraph.Builder outerplanar = OrderedGraph.builder(name.length).addEdge(name[0], name[1]);
    List<int[]> rim = new ArrayList<>(List.of(new int[] {0, 1}));
    for (int v = 2; v < 5000; v++) {
      int[] edge = rim.remove(random.nextInt(rim.size()));
      for (int end : edge) {
        outerplanar.addEdge(name[end], name[v]);
        rim.add(new int[] {end, v});
      }
    }
    for (OrderedGraph graph : List.of(tree.build(), outerplanar.build())) {
      Solution solution =
          BookSolver.solve(Problem.pages(graph, 0).withMoves(Moves.ALL), ONE_THREAD);
      assertThat(solution.value()).isEqualTo(1);
      assertThat(solution.isOptimal()).isTrue();
    }
  }
}
