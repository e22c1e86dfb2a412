package org.bookembed.solver.internal.queues;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.plan.Search;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Run;

/**
 * Two queues for an outerplanar graph.
 *
 * <p>Any order must be allowed. The nodes of each component go by their distance from its first
 * node, and within one distance as they lie on a single page. Then the edges within a distance form
 * one queue, and those between two another. O(m log m) beside the search for that page. Source:
 * Heath, Leighton and Rosenberg, "Comparing queues and stacks as mechanisms for laying out graphs".
 */
final class Outerplanar {
  private static final long WORK_PER_NODE = 200_000;

  private Outerplanar() {}

  /** Returns the order, unless the graph does not fit on one page. */
  static Optional<int[]> order(Problem problem, SimpleGraph graph, Run run, Meter meter) {
    if (problem.moves() != Moves.ALL || graph.from.length > 2 * graph.nodes) {
      return Optional.empty();
    }
    boolean[] known = {false};
    Answer book =
        run.inside(
            Meter.SLICE + WORK_PER_NODE * graph.nodes,
            meter.used(),
            meter,
            () -> known[0],
            inner ->
                new Search(
                        problem,
                        inner,
                        (value, bound, best) -> known[0] = value <= 1 || bound > 1,
                        0)
                    .solve(Start.none(), false));
    if (book.value > 1) {
      return Optional.empty();
    }
    int[] position = book.drawing.position;
    int[] ends = IntStream.concat(Arrays.stream(graph.from), Arrays.stream(graph.to)).toArray();
    int[][] incident = Ints.groups(ends, graph.nodes);
    int[] level = new int[graph.nodes];
    int deepest = 0;
    for (int root : Ints.order(graph.nodes, v -> position[v])) {
      Deque<Integer> open = new ArrayDeque<>(level[root] == 0 ? List.of(root) : List.of());
      level[root] = level[root] == 0 ? deepest + 1 : level[root];
      while (!open.isEmpty()) {
        int v = open.remove();
        deepest = level[v];
        Arrays.stream(incident[v])
            .map(end -> ends[(end + graph.from.length) % ends.length])
            .filter(u -> level[u] == 0)
            .forEach(
                u -> {
                  level[u] = level[v] + 1;
                  open.add(u);
                });
      }
    }
    return Optional.of(Ints.sorted(Ints.range(graph.nodes), v -> Ints.pair(level[v], position[v])));
  }
}
