package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Graphs with a small parameter, past brute force, and the choice among equally good drawings. */
class StructureTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(20));

  private static Solution proven(Problem problem, Algorithm algorithm) {
    Solution solution = BookSolver.solve(problem, OPTIONS.withAlgorithm(algorithm));
    assertThat(solution.isOptimal()).isTrue();
    return solution;
  }

  @Test
  void provesABand() {
    OrderedGraph.Builder builder = OrderedGraph.builder(1000);
    IntStream.range(0, 4000)
        .filter(i -> i / 4 + i % 4 < 999)
        .forEach(i -> builder.addEdge(i / 4, i / 4 + i % 4 + 1));
    assertThat(proven(Problem.crossings(builder.build(), 2), Algorithm.AUTO).value())
        .isEqualTo(3482);
  }

  @Test
  void provesALongTwistByTuran() {
    assertThat(proven(Problem.crossings(twist(5000), 3), Algorithm.AUTO).value())
        .isEqualTo(4_164_167);
  }

  private static OrderedGraph twist(int edges) {
    OrderedGraph.Builder builder = OrderedGraph.builder(2 * edges);
    IntStream.range(0, edges).forEach(i -> builder.addEdge(i, edges + i));
    return builder.build();
  }

  @Test
  void aCompleteGraphSpendsItsAllowanceOnNeighbouringSlopes() {
    Monitor untilFifteen =
        new Monitor() {
          private volatile boolean reached;

          @Override
          public void progress(double value, double bound, Supplier<Solution> best) {
            reached = value <= 15;
          }

          @Override
          public boolean isCancelled() {
            return reached;
          }
        };
    assertThat(
            BookSolver.solve(
                    Problem.pages(Samples.complete(100), 20), OPTIONS.withMonitor(untilFifteen))
                .value())
        .isLessThanOrEqualTo(15);
  }

  @Test
  void bothSweepsAgreeWithTheSearchOnHubs() {
    for (long seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int[] hubs = random.ints(4, 0, 40).toArray();
      OrderedGraph.Builder builder = OrderedGraph.builder(40);
      random
          .ints(20, 0, 40)
          .forEach(v -> builder.addEdge(v, hubs[random.nextInt(4)], 1 + random.nextInt(3)));
      Problem problem =
          Samples.like(
              Goal.values()[(int) (seed % 3)],
              builder.build(),
              new BitSet(),
              2,
              (int) (seed % 4 / 2));
      assertThat(proven(problem, Algorithm.VERTEX_COVER).value())
          .isEqualTo(proven(problem, Algorithm.PATHWIDTH_DP).value())
          .isEqualTo(proven(problem, Algorithm.SUBSET_DP).value());
    }
  }

  @Test
  void onePagePerHubIsTheFirstAnswer() {
    Random random = new Random(1);
    OrderedGraph.Builder builder = OrderedGraph.builder(3000);
    IntStream.range(0, 6000).forEach(e -> builder.addEdge(e / 2, 150 + 300 * random.nextInt(10)));
    assertThat(
            BookSolver.solve(
                    Problem.delete(builder.build(), 10, 0), OPTIONS.withTimeLimit(Duration.ZERO))
                .value())
        .isZero();
  }

  @Test
  void theFirstPageIsAsFullAsTheValueAllows() {
    int full = 0;
    for (long seed = 0; seed < 100; seed++) {
      OrderedGraph graph = Samples.uniform(seed, 16, 11);
      Solution solution = proven(Problem.pages(graph, 0), Algorithm.AUTO);
      long first = IntStream.range(0, 11).filter(e -> solution.page(e) == 1).count();
      boolean fuller =
          IntStream.range(0, 1 << 11)
              .filter(set -> Integer.bitCount(set) > first)
              .anyMatch(set -> pagesOf(graph, set) == 1 && pagesOf(graph, ~set) < solution.value());
      full += fuller ? 0 : 1;
    }
    assertThat(full).isGreaterThanOrEqualTo(98);
  }

  @Test
  void aFirstPageOfHundredsOfEdgesIsNearlyAsFullAsOnePageCanBe() {
    Random random = new Random(1);
    OrderedGraph.Builder builder = OrderedGraph.builder(3000);
    for (int e = 0; e < 5000; e++) {
      int length = 2 + random.nextInt(e % 20 == 0 ? 1500 : 60);
      int left = random.nextInt(3000 - length);
      builder.addEdge(left, left + length);
    }
    OrderedGraph graph = builder.build();
    double most = 5000 - proven(Problem.delete(graph, 1, 0), Algorithm.AUTO).value();
    Solution solution = proven(Problem.pages(graph, 0), Algorithm.AUTO);
    assertThat((double) IntStream.range(0, 5000).filter(e -> solution.page(e) == 1).count())
        .isGreaterThan(0.95 * most);
  }

  private static double pagesOf(OrderedGraph graph, int set) {
    OrderedGraph.Builder builder = OrderedGraph.builder(graph.nodeCount());
    IntStream.range(0, graph.edgeCount())
        .filter(e -> (set >> e & 1) == 1)
        .forEach(e -> builder.addEdge(graph.left(e), graph.right(e)));
    return Oracle.optimum(Problem.pages(builder.build(), 0));
  }

  @Test
  void stackedEdgesShareAPage() {
    OrderedGraph helices = Samples.uniform(3, 1000, 40);
    OrderedGraph.Builder builder = OrderedGraph.builder(8000);
    IntStream.range(0, 160)
        .forEach(
            e ->
                builder.addEdge(
                    8 * helices.left(e / 4) + 4 + e % 4, 8 * helices.right(e / 4) + 3 - e % 4));
    Solution solution = proven(Problem.pages(builder.build(), 0), Algorithm.AUTO);
    assertThat(IntStream.range(0, 160)).allMatch(e -> solution.page(e) == solution.page(e - e % 4));
  }

  @Test
  void theFirstAnswerFillsVeryManyPages() {
    Solution solution =
        BookSolver.solve(
            Problem.delete(twist(150_000), 75_000, 0), OPTIONS.withTimeLimit(Duration.ZERO));
    assertThat(solution.value()).isEqualTo(75_000);
  }

  @Test
  void provesPastTheBasicSemidefiniteBound() {
    assertThat(proven(Problem.crossings(Samples.uniform(1, 40, 70), 2), Algorithm.AUTO).value())
        .isPositive();
  }
}
