package org.bookembed.benchmarks;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.internal.base.Ints;

/** Seeded graphs on which one parameter is small. */
final class Structured {
  private Structured() {}

  /** Joins each node to those at the given distances, where the test allows. */
  private static OrderedGraph banded(
      int n, BiPredicate<Integer, Integer> joined, int... distances) {
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    for (int v = 0; v < n; v++) {
      for (int distance : distances) {
        if (v + distance < n && joined.test(v, distance)) {
          builder.addEdge(v, v + distance);
        }
      }
    }
    return builder.build();
  }

  static OrderedGraph band(int n, int reach) {
    return banded(n, (v, distance) -> true, Ints.of(reach, i -> i + 1));
  }

  static OrderedGraph grid(int width, int length) {
    return banded(width * length, (v, distance) -> distance > 1 || (v + 1) % width > 0, 1, width);
  }

  static OrderedGraph ladder(int rungs) {
    return banded(2 * rungs, (v, distance) -> distance > 1 || v + 1 != rungs, 1, rungs);
  }

  /** Joins each node to two of the hubs, which stand anywhere. */
  static OrderedGraph hubs(long seed, int n, int count) {
    Random random = new Random(seed);
    int[] hubs = random.ints(0, n).distinct().limit(count).toArray();
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    IntStream.range(0, n)
        .forEach(
            v ->
                random
                    .ints(0, count)
                    .distinct()
                    .limit(2)
                    .forEach(h -> builder.addEdge(v, hubs[h])));
    return builder.build();
  }

  /** Returns random edges that span at most so many nodes. */
  static OrderedGraph shortEdges(int n, int m, int reach) {
    Random random = new Random(1);
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    random.ints(m, 0, n - reach).forEach(v -> builder.addEdge(v, v + 1 + random.nextInt(reach)));
    return builder.build();
  }

  /** Returns two triangulations of one polygon, and some uniform edges. */
  static OrderedGraph triangulations(long seed, int n, int extra) {
    Random random = new Random(seed);
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    Deque<int[]> open = new ArrayDeque<>(Collections.nCopies(2, new int[] {0, n - 1}));
    while (!open.isEmpty()) {
      int[] side = open.pop();
      builder.addEdge(side[0], side[1]);
      if (side[1] - side[0] > 1) {
        int apex = side[0] + 1 + random.nextInt(side[1] - side[0] - 1);
        open.push(new int[] {side[0], apex});
        open.push(new int[] {apex, side[1]});
      }
    }
    IntStream.range(0, extra).forEach(e -> builder.addEdge(random.nextInt(n), random.nextInt(n)));
    return builder.build();
  }
}
