package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Layers against a brute force that tries every order of every layer. */
public class LayerOracleTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));

  /**
   * Returns a problem with long edges, loops, parallel edges and perhaps rules, whose layers have
   * at most this many places.
   */
  public static LayeredProblem sample(int seed, int widest) {
    Random random = new Random(seed * 7919L);
    int layers = 2 + random.nextInt(3);
    int[] width = new int[layers + 1];
    int[] layer =
        IntStream.rangeClosed(1, layers)
            .flatMap(l -> IntStream.range(0, width[l] = 1 + random.nextInt(widest)).map(i -> l))
            .toArray();
    int[] nodes = width.clone();
    OrderedGraph.Builder graph = OrderedGraph.builder(layer.length);
    for (int e = 3 * layer.length; e > 0; e--) {
      int u = random.nextInt(layer.length);
      int v = random.nextInt(layer.length);
      if (IntStream.range(layer[u] + 1, layer[v]).allMatch(l -> width[l] < widest)
          && u <= v + 1
          && layer[u] <= layer[v]) {
        IntStream.range(layer[u] + 1, layer[v]).forEach(l -> width[l]++);
        graph.addEdge(u, v, random.nextInt(9) * (seed % 8 == 0 ? 0.1 : 1));
      }
    }
    int[] pins = new int[layer.length];
    for (int v = 0; v < layer.length && seed % 3 == 0; v += widest) {
      pins[v] = (1 + random.nextInt(nodes[layer[v]])) * (random.nextBoolean() ? 1 : -1);
    }
    LayeredProblem problem =
        LayeredProblem.of(graph.build(), layer)
            .withMoves(
                Moves.values()[Math.min(3, random.nextInt(5))],
                random.ints(layer.length, 0, 3).toArray())
            .withPins(pins);
    return seed % 2 == 0 ? problem.withWeightedCrossings() : problem;
  }

  /** A node is its number, and a passing edge -1 less its number. */
  private static List<List<Integer>> orders(LayeredProblem problem, int layer) {
    OrderedGraph graph = problem.graph();
    List<List<Integer>> orders = List.of(List.of());
    for (int item = -graph.edgeCount(); item < graph.nodeCount(); item++) {
      if (item >= 0
          ? problem.layer(item) == layer
          : problem.layer(graph.left(-1 - item)) < layer
              && layer < problem.layer(graph.right(-1 - item))) {
        List<List<Integer>> longer = new ArrayList<>();
        for (List<Integer> order : orders) {
          for (int at = 0; at <= order.size(); at++) {
            longer.add(new ArrayList<>(order));
            longer.get(longer.size() - 1).add(at, item);
          }
        }
        orders = longer;
      }
    }
    return orders.stream()
        .filter(
            order ->
                keepsRules(
                    problem, order.stream().filter(v -> v >= 0).collect(Collectors.toList())))
        .collect(Collectors.toList());
  }

  private static boolean keepsRules(LayeredProblem problem, List<Integer> nodes) {
    List<Integer> keys =
        nodes.stream()
            .filter(v -> problem.pin(v) == 0)
            .map(problem::key)
            .collect(Collectors.toList());
    return nodes.stream()
            .allMatch(
                v ->
                    problem.pin(v) == 0
                        || nodes.indexOf(v)
                            == (problem.pin(v) > 0
                                ? problem.pin(v) - 1
                                : nodes.size() + problem.pin(v)))
        && IntStream.range(1, keys.size())
            .allMatch(
                i ->
                    problem.moves() == Moves.GROUPS
                        ? keys.get(i).equals(keys.get(i - 1)) || keys.indexOf(keys.get(i)) == i
                        : keys.get(i) >= keys.get(i - 1));
  }

  /** Returns the fewest crossings. */
  public static double optimum(LayeredProblem problem) {
    OrderedGraph graph = problem.graph();
    Map<List<Integer>, Double> best =
        orders(problem, 1).stream().collect(Collectors.toMap(order -> order, order -> 0.0));
    for (int layer = 2; layer <= problem.layer(graph.nodeCount() - 1); layer++) {
      int l = layer;
      int[] edges =
          IntStream.range(0, graph.edgeCount())
              .filter(e -> problem.layer(graph.left(e)) < l && l <= problem.layer(graph.right(e)))
              .toArray();
      Map<List<Integer>, Double> next = new HashMap<>();
      for (List<Integer> lower : orders(problem, l)) {
        int[] ends =
            Arrays.stream(edges)
                .map(e -> Math.max(lower.indexOf(graph.right(e)), lower.indexOf(-1 - e)))
                .toArray();
        best.forEach(
            (upper, before) -> {
              int[] starts =
                  Arrays.stream(edges)
                      .map(e -> Math.max(upper.indexOf(graph.left(e)), upper.indexOf(-1 - e)))
                      .toArray();
              double sum = before;
              for (int i = 0; i < edges.length; i++) {
                for (int j = 0; j < i; j++) {
                  sum +=
                      (starts[i] - starts[j]) * (ends[i] - ends[j]) >= 0
                          ? 0
                          : problem.weighsCrossings()
                              ? graph.weight(edges[i]) * graph.weight(edges[j])
                              : 1;
                }
              }
              next.merge(lower, sum, Math::min);
            });
      }
      best = next;
    }
    return Collections.min(best.values());
  }

  @Test
  void smallProblemsAreProvenAndEveryReportHolds() {
    for (int seed = 0; seed < 400; seed++) {
      LayeredProblem problem = sample(seed, 4);
      double optimum = optimum(problem);
      String what = "seed " + seed;
      LayeredSolution solution =
          LayerSolver.solve(
              problem,
              OPTIONS,
              LayeredDrawing.of(new int[0]),
              (value, bound, best) ->
                  assertThat(optimum).as(what).isBetween(bound - 1e-9, value + 1e-9));
      assertThat(solution.value()).as(what).isCloseTo(optimum, within(1e-9));
      assertThat(solution.ending()).as(what).isEqualTo(Ending.DECIDED);
    }
  }

  private static LayeredProblem dense(int seed, int[] widths, int edges) {
    Random random = new Random(seed);
    int[] layer =
        IntStream.range(0, widths.length)
            .flatMap(l -> IntStream.range(0, widths[l]).map(i -> l + 1))
            .toArray();
    OrderedGraph.Builder graph = OrderedGraph.builder(layer.length);
    for (int e = 0; e < edges; e++) {
      graph.addEdge(
          random.nextInt(layer.length), random.nextInt(layer.length), 1 + random.nextInt(5));
    }
    LayeredProblem problem =
        LayeredProblem.of(graph.build(), layer).withMoves(Moves.ALL, new int[layer.length]);
    return seed % 2 == 0 ? problem.withWeightedCrossings() : problem;
  }

  /** Tries every order of the first of two layers, and orders the second by its subsets. */
  private static double optimumOfTwo(LayeredProblem problem, int narrow) {
    OrderedGraph graph = problem.graph();
    int wide = graph.nodeCount() - narrow;
    int[] edges =
        IntStream.range(0, graph.edgeCount())
            .filter(e -> graph.left(e) < narrow && graph.right(e) >= narrow)
            .toArray();
    double least = Double.POSITIVE_INFINITY;
    for (List<Integer> order : orders(problem, 1)) {
      double[][] cost = new double[wide][wide];
      for (int e : edges) {
        for (int f : edges) {
          cost[graph.right(e) - narrow][graph.right(f) - narrow] +=
              order.indexOf(graph.left(e)) <= order.indexOf(graph.left(f))
                  ? 0
                  : problem.weighsCrossings() ? graph.weight(e) * graph.weight(f) : 1;
        }
      }
      double[] best = new double[1 << wide];
      for (int set = 1; set < best.length; set++) {
        best[set] = Double.POSITIVE_INFINITY;
        for (int rest = set; rest > 0; rest &= rest - 1) {
          int last = Integer.numberOfTrailingZeros(rest);
          double sum = best[set ^ 1 << last];
          for (int others = set ^ 1 << last; others > 0; others &= others - 1) {
            sum += cost[Integer.numberOfTrailingZeros(others)][last];
          }
          best[set] = Math.min(best[set], sum);
        }
      }
      least = Math.min(least, best[best.length - 1]);
    }
    return least;
  }

  @Test
  void aLayerTooWideToPermuteIsProvenToo() {
    for (int seed = 0; seed < 12; seed++) {
      LayeredProblem problem = dense(seed, new int[] {5, 10}, 60);
      LayeredSolution solution = LayerSolver.solve(problem, OPTIONS);
      assertThat(List.of(solution.value(), solution.lowerBound()))
          .as("seed " + seed)
          .containsOnly(optimumOfTwo(problem, 5));
    }
  }

  @Test
  void beyondBruteForceNoRunsBoundPassesAnothersValueWhateverItsThreadsOrKnownBound() {
    for (int seed = 0; seed < 4; seed++) {
      LayeredProblem problem = dense(seed, new int[] {8, 9, 9, 8}, 55);
      Options seeded = OPTIONS.withSeed(seed);
      LayeredSolution first = LayerSolver.solve(problem, Samples.polled(seeded, 150));
      List<LayeredSolution> runs =
          List.of(
              first,
              LayerSolver.solve(problem, seeded.withTimeLimit(Duration.ZERO)),
              LayerSolver.solve(
                  problem,
                  Samples.polled(seeded, 150)
                      .withSeed(99)
                      .withThreads(2)
                      .withKnownBound(first.lowerBound())));
      assertThat(runs.stream().mapToDouble(LayeredSolution::lowerBound).max().orElseThrow())
          .isLessThanOrEqualTo(
              runs.stream().mapToDouble(LayeredSolution::value).min().orElseThrow());
    }
  }

  @Test
  void aStartIsKeptUnlessBeatenAndSmallStepsMoveNoNode() {
    for (int seed = 0; seed < 60; seed++) {
      LayeredProblem problem = sample(seed, 5);
      LayeredSolution best = LayerSolver.solve(problem, OPTIONS);
      LayeredSolution quick = LayerSolver.solve(problem, OPTIONS.withTimeLimit(Duration.ZERO));
      Function<LayeredSolution, int[]> positions =
          solution ->
              IntStream.range(0, problem.graph().nodeCount())
                  .map(solution.drawing()::position)
                  .toArray();
      LayeredSolution resumed =
          LayerSolver.solve(
              problem, OPTIONS.withSeed(9), best.drawing(), (value, bound, found) -> {});
      assertThat(positions.apply(resumed)).isEqualTo(positions.apply(best));
      LayeredSolution rerouted =
          LayerSolver.solve(
              problem, OPTIONS.withSmallSteps(true), quick.drawing(), (value, bound, found) -> {});
      assertThat(positions.apply(rerouted)).isEqualTo(positions.apply(quick));
      assertThat(rerouted.value()).isLessThanOrEqualTo(quick.value());
      assertThat(rerouted.lowerBound()).isLessThanOrEqualTo(best.value());
    }
  }

  @Test
  void pinsAtOddsAndTooManyPlacesAreRefused() {
    LayeredProblem two = LayeredProblem.of(OrderedGraph.builder(2).build(), 1, 1);
    assertThatThrownBy(() -> LayerSolver.solve(two.withPins(1, -2), OPTIONS))
        .hasMessageContaining("pinned to one place");
    assertThatThrownBy(() -> LayerSolver.solve(two.withPins(3, 0), OPTIONS))
        .hasMessageContaining("a layer of only 2");
    assertThatThrownBy(
            () ->
                LayeredProblem.of(
                    OrderedGraph.builder(2).addEdge(0, 1).addEdge(0, 1).build(), 1, 3_000_000))
        .hasMessageContaining("passing edges");
  }

  @Test
  void layersByDirectionHaveTheShortestEdgesOfAll() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      int[] from = random.ints(7, 0, 5).toArray();
      int[] to = Arrays.stream(from).map(v -> v + 1 + random.nextInt(5 - v)).toArray();
      ToIntFunction<int[]> length =
          layer ->
              IntStream.range(0, 7)
                  .map(e -> layer[to[e]] > layer[from[e]] ? layer[to[e]] - layer[from[e]] : 1000)
                  .sum();
      int least =
          IntStream.range(0, 46_656)
              .map(
                  code ->
                      length.applyAsInt(
                          IntStream.iterate(code, rest -> rest / 6)
                              .limit(6)
                              .map(rest -> rest % 6)
                              .toArray()))
              .min()
              .orElseThrow();
      assertThat(length.applyAsInt(LayerSolver.layersByDirection(6, from, to)))
          .as("seed " + seed)
          .isEqualTo(least);
    }
  }

  @Test
  void oneEdgeOfEachCycleIsReversedInSmallAndLargeGraphs() {
    for (int cycles : new int[] {2, 3000}) {
      // Triangles in a row, each joined to the next.
      int[] from = IntStream.range(0, 4 * cycles - 1).map(e -> e / 4 * 3 + e % 4 % 3).toArray();
      int[] to =
          IntStream.range(0, 4 * cycles - 1)
              .map(e -> e / 4 * 3 + (e % 4 == 3 ? 3 : (e % 4 + 1) % 3))
              .toArray();
      int[] layer = LayerSolver.layersByDirection(3 * cycles, from, to);
      assertThat(IntStream.range(0, from.length).filter(e -> layer[from[e]] >= layer[to[e]]))
          .hasSize(cycles)
          .noneMatch(e -> e % 4 == 3);
    }
  }
}
