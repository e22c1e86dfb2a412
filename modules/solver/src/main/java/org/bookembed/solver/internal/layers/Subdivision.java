package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.run.Units;

/**
 * A layered problem with a vertex wherever an edge passes a layer. The nodes are the first
 * vertices, and edges become segments between neighbouring layers.
 */
final class Subdivision {
  static final int NONE = -1;
  final int nodes;
  final int[] layer;
  final int[] upper;
  final int[] lower;
  final long[] weight;
  final Units units;

  /** For each node, the place from 0 that it is pinned to, or {@link #NONE}. */
  final int[] pin;

  final ClusterTree clusters;
  private final LayeredProblem problem;

  /** The first vertex of each edge, and the end of the last edge's. */
  private final int[] firstOf;

  Subdivision(LayeredProblem problem) {
    this.problem = problem;
    OrderedGraph graph = problem.graph();
    nodes = graph.nodeCount();
    int[] span =
        Ints.of(
            graph.edgeCount(),
            e -> Math.abs(problem.layer(graph.left(e)) - problem.layer(graph.right(e))));
    firstOf = Ints.filled(span.length + 1, nodes);
    for (int e = 0; e < span.length; e++) {
      firstOf[e + 1] = firstOf[e] + Math.max(0, span[e] - 1);
    }
    layer = Arrays.copyOf(Ints.of(nodes, problem::layer), firstOf[span.length]);
    upper = new int[Arrays.stream(span).sum()];
    lower = new int[upper.length];
    double[] given = new double[upper.length];
    for (int e = 0, s = 0; e < span.length; e++) {
      int top = layer[graph.left(e)] < layer[graph.right(e)] ? graph.left(e) : graph.right(e);
      for (int i = 0; i < span[e]; i++, s++) {
        upper[s] = i == 0 ? top : lower[s - 1];
        lower[s] = i + 1 == span[e] ? graph.left(e) + graph.right(e) - top : firstOf[e] + i;
        layer[lower[s]] = layer[upper[s]] + 1;
        given[s] = problem.weighsCrossings() ? graph.weight(e) : 1;
      }
    }
    units = Units.ofFactors(given);
    weight = Arrays.stream(given).mapToLong(units::count).toArray();
    pin = places();
    clusters = new ClusterTree(problem);
  }

  /** Returns the innermost cluster of a vertex; a passing edge is in none. */
  int cluster(int v) {
    return v < nodes ? problem.cluster(v) : 0;
  }

  private int[] places() {
    int[] places = Ints.filled(nodes, NONE);
    for (int[] members : Ints.groups(Arrays.copyOf(layer, nodes), Ints.max(layer) + 1)) {
      Map<Integer, Integer> taken = new HashMap<>();
      for (int v : Ints.filter(members, u -> problem.pin(u) != 0)) {
        if (Math.abs((long) problem.pin(v)) > members.length) {
          throw new RuleConflictException(
              "A node is pinned to place "
                  + problem.pin(v)
                  + " in a layer of only "
                  + members.length,
              new int[] {v},
              new int[0]);
        }
        places[v] = problem.pin(v) > 0 ? problem.pin(v) - 1 : members.length + problem.pin(v);
        Integer other = taken.put(places[v], v);
        if (other != null) {
          throw new RuleConflictException(
              "Two nodes are pinned to one place", new int[] {other, v}, new int[0]);
        }
      }
    }
    return places;
  }

  /** Returns the drawing in which each layer has its vertices in the order of this list. */
  LayeredDrawing drawing(int[] vertices) {
    int[] all = new int[Ints.max(layer) + 1];
    int[] nodesOnly = new int[all.length];
    int[] place = new int[layer.length];
    for (int v : vertices) {
      all[layer[v]]++;
      place[v] = v < nodes ? ++nodesOnly[layer[v]] : all[layer[v]];
    }
    return LayeredDrawing.of(
        Arrays.copyOf(place, nodes),
        IntStream.range(0, firstOf.length - 1)
            .mapToObj(e -> Arrays.copyOfRange(place, firstOf[e], firstOf[e + 1]))
            .toArray(int[][]::new));
  }

  /**
   * Returns a number for each vertex that sorts its layer as the drawing does. What that does not
   * know goes last.
   */
  int[] ranks(LayeredDrawing start) {
    int[] rank = Ints.of(layer.length, v -> v < nodes ? start.position(v) : 0);
    for (int e = 0; e + 1 < firstOf.length; e++) {
      int[] route = start.route(e);
      if (route.length == firstOf[e + 1] - firstOf[e]) {
        System.arraycopy(route, 0, rank, firstOf[e], route.length);
      }
    }
    Arrays.setAll(rank, v -> rank[v] > 0 ? rank[v] : Integer.MAX_VALUE);
    for (int[] members : Ints.groups(layer, Ints.max(layer) + 1)) {
      int[] real = Ints.sorted(Ints.filter(members, v -> v < nodes), v -> rank[v]);
      int[] passing = Ints.sorted(Ints.filter(members, v -> v >= nodes), v -> rank[v]);
      for (int a = 0, b = 0; a + b < members.length; ) {
        int place = a + b + 1;
        rank[
                a == real.length || (b < passing.length && rank[passing[b]] <= place)
                    ? passing[b++]
                    : real[a++]] =
            place;
      }
    }
    return rank;
  }
}
