package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.junit.jupiter.api.Test;

/** Queues, and the formulas for pages and queues, against trying every order. */
class QueueOracleTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));

  private static Problem sample(int seed) {
    Random random = new Random(seed * 7919L);
    int nodes = 2 + random.nextInt(6);
    OrderedGraph.Builder graph = OrderedGraph.builder(nodes);
    IntStream.range(0, random.nextInt(5 * nodes))
        .forEach(e -> graph.addEdge(random.nextInt(nodes), random.nextInt(nodes)));
    return Problem.pages(graph.build(), 0)
        .withMoves(Moves.values()[seed % 4], random.ints(nodes, 0, 3).sorted().toArray());
  }

  /** Tries every place for the node at this index and those after it. */
  private static int optimum(Problem problem, int[] order, int from) {
    int best = Integer.MAX_VALUE;
    for (int i = from; i < order.length; i++) {
      int[] next = order.clone();
      next[from] = order[i];
      next[i] = order[from];
      int key = problem.key(next[from]);
      if (from == 0
          || key == problem.key(next[from - 1])
          || (problem.moves() == Moves.GROUPS
              ? Arrays.stream(next, 0, from).noneMatch(v -> problem.key(v) == key)
              : key > problem.key(next[from - 1]))) {
        best = Math.min(best, optimum(problem, next, from + 1));
      }
    }
    return from < order.length
        ? best
        : Math.max(
            Math.min(1, problem.graph().edgeCount()),
            rainbow(problem.graph(), Ints.inverse(order), -1, order.length));
  }

  private static int rainbow(OrderedGraph graph, int[] place, int after, int before) {
    int longest = 0;
    for (int e = 0; e < graph.edgeCount(); e++) {
      int a = Math.min(place[graph.left(e)], place[graph.right(e)]);
      int b = Math.max(place[graph.left(e)], place[graph.right(e)]);
      longest =
          after < a && a < b && b < before
              ? Math.max(longest, 1 + rainbow(graph, place, a, b))
              : longest;
    }
    return longest;
  }

  @Test
  void smallGraphsAreProvenAndTheFormulaAgrees() throws IOException {
    for (int seed = 0; seed < 240; seed++) {
      Problem problem = sample(seed);
      int optimum = optimum(problem, Ints.range(problem.graph().nodeCount()), 0);
      QueueSolution solution =
          QueueSolver.solve(
              problem,
              OPTIONS,
              (value, bound, best) -> assertThat((double) optimum).isBetween(bound, value));
      assertThat(List.of(solution.value(), solution.lowerBound()))
          .as("seed " + seed)
          .containsOnly(optimum);
      int pages = (int) BookSolver.solve(problem, OPTIONS).value();
      for (int count = 1; count <= 4; count++) {
        assertThat(PageFormula.queues(problem, count).solve(OPTIONS, new StringBuilder()))
            .as("seed " + seed)
            .contains(count >= optimum);
        assertThat(PageFormula.stacks(problem, count).solve(OPTIONS, new StringBuilder()))
            .as("seed " + seed)
            .contains(count >= pages);
      }
    }
  }

  @Test
  void aFixedOrderIsExactWithoutTimeAndHasItsRainbow() {
    OrderedGraph graph =
        OrderedGraph.builder(8)
            .addEdge(3, 4)
            .addEdge(0, 7)
            .addEdge(0, 5)
            .addEdge(2, 5)
            .addEdge(2, 2)
            .build();
    QueueSolution solution =
        QueueSolver.solve(Problem.pages(graph, 0), OPTIONS.withTimeLimit(Duration.ZERO));
    assertThat(solution.ending()).isEqualTo(Ending.DECIDED);
    assertThat(solution.witness()).containsExactly(1, 3, 0);
    assertThat(IntStream.range(0, 5).map(solution::queue)).containsExactly(3, 1, 1, 2, 1);
  }

  @Test
  void largeShuffledTreesAndGridsGetOneQueueAtOnce() {
    SplittableRandom random = new SplittableRandom(1);
    int[] name = Ints.shuffle(Ints.range(10_000), random);
    OrderedGraph.Builder tree = OrderedGraph.builder(name.length);
    OrderedGraph.Builder grid = OrderedGraph.builder(name.length);
    for (int v = 1; v < name.length; v++) {
      tree.addEdge(name[v], name[random.nextInt(v)]);
      grid.addEdge(name[v], name[v % 80 > 0 ? v - 1 : v])
          .addEdge(name[v], name[v >= 80 ? v - 80 : v]);
    }
    for (OrderedGraph graph : List.of(tree.build(), grid.build())) {
      assertThat(
              QueueSolver.solve(
                      Problem.pages(graph, 0).withMoves(Moves.ALL),
                      OPTIONS.withTimeLimit(Duration.ZERO))
                  .value())
          .isEqualTo(1);
    }
  }

  @Test
  void rulesAndOtherGoalsAreRefused() {
    Problem pinned = sample(3).withRules(Rules.builder().pinNode(0, 1).build());
    assertThatThrownBy(() -> QueueSolver.solve(pinned, OPTIONS))
        .hasMessageContaining("without rules");
    assertThatThrownBy(() -> PageFormula.stacks(Problem.crossings(pinned.graph(), 2), 1))
        .hasMessageContaining("fewest pages");
  }
}
