package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.junit.jupiter.api.Test;

/** Clusters and the assignment of layers against brute forces. */
class ClusterOracleTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));

  /** Returns three layers of edges between neighbouring ones, with some nested clusters. */
  private static LayeredProblem sample(int seed, int width) {
    Random random = new Random(seed);
    int[] layer = Ints.of(3 * width, v -> 1 + v / width);
    OrderedGraph.Builder graph = OrderedGraph.builder(layer.length);
    for (int e = 0; e < 4 * width; e++) {
      int from = random.nextInt(2 * width);
      graph.addEdge(
          from, (from / width + 1) * width + random.nextInt(width), 1 + random.nextInt(4));
    }
    int[] parents =
        Ints.of(1 + random.nextInt(5), c -> random.nextInt(3) == 0 ? random.nextInt(c + 1) : 0);
    LayeredProblem problem =
        LayeredProblem.of(graph.build(), layer)
            .withMoves(
                seed % 3 == 0 ? Moves.TIES : Moves.ALL, random.ints(layer.length, 0, 2).toArray())
            .withClusters(random.ints(layer.length, 0, parents.length + 1).toArray(), parents);
    return seed % 2 == 0 ? problem.withWeightedCrossings() : problem;
  }

  private static List<int[]> permutations(int size) {
    return IntStream.range(0, (int) Math.pow(size, size))
        .mapToObj(code -> Ints.of(size, i -> code / (int) Math.pow(size, i) % size))
        .filter(order -> Ints.distinct(order).length == size)
        .collect(Collectors.toList());
  }

  /** Frames exist if the sides of the clusters and the nodes can be given places along a line. */
  private static boolean hasFrames(LayeredProblem problem, int[] place) {
    int n = place.length;
    List<int[]> less = new ArrayList<>();
    BiPredicate<Integer, Integer> holds =
        (cluster, v) ->
            IntStream.iterate(problem.cluster(v), c -> c > 0, problem::parent)
                .anyMatch(c -> c == cluster);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (problem.layer(u) != problem.layer(v) || place[u] >= place[v]) {
          continue;
        }
        if (problem.cluster(u) == problem.cluster(v) && problem.key(u) > problem.key(v)) {
          return false;
        }
        int a = u;
        int b = v;
        for (int c = problem.cluster(u); c > 0 && !holds.test(c, v); c = problem.parent(c)) {
          a = n + c;
        }
        for (int c = problem.cluster(v); c > 0 && !holds.test(c, u); c = problem.parent(c)) {
          b = n + c;
        }
        less.add(new int[] {a, b});
      }
    }
    while (less.removeIf(pair -> less.stream().noneMatch(other -> other[1] == pair[0]))) {
      // What has nothing before it can go first.
    }
    return less.isEmpty();
  }

  private static double optimum(LayeredProblem problem, int width) {
    OrderedGraph graph = problem.graph();
    List<int[]> orders = permutations(width);
    int count = orders.size();
    double least = Double.POSITIVE_INFINITY;
    for (int code = 0; code < count * count * count; code++) {
      int[] chosen = {code % count, code / count % count, code / count / count};
      int[] place = Ints.of(3 * width, v -> orders.get(chosen[v / width])[v % width]);
      double sum = 0;
      for (int e = 0; e < graph.edgeCount(); e++) {
        for (int f = 0; f < graph.edgeCount(); f++) {
          boolean cross =
              problem.layer(graph.left(e)) == problem.layer(graph.left(f))
                  && place[graph.left(e)] < place[graph.left(f)]
                  && place[graph.right(e)] > place[graph.right(f)];
          sum += !cross ? 0 : problem.weighsCrossings() ? graph.weight(e) * graph.weight(f) : 1;
        }
      }
      least = sum < least && hasFrames(problem, place) ? sum : least;
    }
    return least;
  }

  @Test
  void theOptimumOfAllOrdersWithFramesIsFoundAndProven() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 90); seed++) {
      int width = seed % 3 == 2 ? 3 : 4;
      LayeredProblem problem = sample(seed, width);
      LayeredSolution solution = LayerSolver.solve(problem, OPTIONS);
      assertThat(hasFrames(problem, Ints.of(3 * width, solution.drawing()::position))).isTrue();
      assertThat(List.of(solution.value(), solution.lowerBound()))
          .as("seed " + seed)
          .containsOnly(optimum(problem, width));
    }
  }

  @Test
  void aLongerSearchKeepsTheFramesToo() {
    for (int seed = 0; seed < 12; seed++) {
      LayeredProblem problem = sample(seed, 14);
      LayeredSolution solution = LayerSolver.solve(problem, Samples.polled(OPTIONS, 40));
      assertThat(hasFrames(problem, Ints.of(42, solution.drawing()::position))).isTrue();
    }
  }

  @Test
  void theLeastWeightPointsBack() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int[] from = random.ints(11, 0, 5).toArray();
      int[] to = random.ints(11, 0, 5).toArray();
      double[] weights = random.ints(11, 1, 100).asDoubleStream().toArray();
      ToDoubleFunction<int[]> back =
          place ->
              IntStream.range(0, 11)
                  .filter(e -> place[from[e]] > place[to[e]])
                  .mapToDouble(e -> weights[e])
                  .sum();
      assertThat(back.applyAsDouble(LayerAssignment.of(5, from, to).withWeights(weights).layers()))
          .isEqualTo(permutations(5).stream().mapToDouble(back).min().orElseThrow());
    }
  }

  @Test
  void alignmentsTiesAndLengthsAreKept() {
    LayerAssignment graph =
        LayerAssignment.of(6, new int[] {0, 1, 2, 4, 0}, new int[] {1, 2, 3, 2, 5});
    assertThat(graph.layers()).containsExactly(1, 2, 3, 4, 2, 2);
    assertThat(graph.with(LayerAssignment.Alignment.LEFT).layers())
        .containsExactly(1, 2, 3, 4, 1, 2);
    assertThat(graph.with(LayerAssignment.Alignment.RIGHT).layers())
        .containsExactly(1, 2, 3, 4, 2, 4);
    assertThat(graph.with(LayerAssignment.Alignment.JUSTIFY).layers())
        .containsExactly(1, 2, 3, 4, 1, 4);
    assertThat(graph.withTies(0, 0, 7, 0, LayerAssignment.FIRST, 7).layers())
        .containsExactly(1, 2, 3, 4, 1, 3);
    assertThat(
            graph.withTies(0, 0, 0, 0, 0, LayerAssignment.LAST).withLengths(2, 0, 1, 1, 1).layers())
        .containsExactly(1, 3, 3, 4, 2, 4);
  }
}
