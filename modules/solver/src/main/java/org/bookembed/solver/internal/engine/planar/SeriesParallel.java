package org.bookembed.solver.internal.engine.planar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Draws a biconnected graph of treewidth two on two pages, in O(m) (Rengarajan and Veni Madhavan).
 *
 * <p>Nodes of two neighbours are taken out, and those neighbours joined. Each comes back between
 * its two, right beside the one that came later, with its left edge on one page and its right edge
 * on the other.
 */
final class SeriesParallel {
  private SeriesParallel() {}

  /** Returns nothing for any other simple graph. */
  static Optional<Layout> of(Net net, Meter meter) {
    if (net.size > 2 * net.nodes - 3) {
      return Optional.empty();
    }
    meter.charge(400L * net.size);
    List<Set<Integer>> around =
        IntStream.range(0, net.nodes)
            .mapToObj(
                v ->
                    Arrays.stream(net.neighbour, net.start[v], net.start[v + 1])
                        .boxed()
                        .collect(Collectors.toCollection(LinkedHashSet::new)))
            .collect(Collectors.toList());
    Deque<Integer> ready =
        IntStream.range(0, net.nodes).boxed().collect(Collectors.toCollection(ArrayDeque::new));
    int[] gone = Ints.filled(net.nodes, net.nodes);
    int count = 0;
    while (!ready.isEmpty()) {
      int v = ready.pop();
      if (gone[v] == net.nodes && around.get(v).size() == 2) {
        gone[v] = count++;
        for (int u : around.get(v)) {
          around.get(u).remove(v);
          around.get(v).stream().filter(w -> w != u).forEach(around.get(u)::add);
          ready.push(u);
        }
      }
    }
    if (count != net.nodes - 2) {
      return Optional.empty();
    }
    int[] sequence = Ints.order(net.nodes, v -> -gone[v]);
    int[] age = Ints.inverse(sequence);
    int[] left = Ints.filled(net.nodes, sequence[0]);
    Rings spine = new Rings(net.nodes);
    spine.insert(sequence[1], sequence[0], 1);
    for (int v : Arrays.copyOfRange(sequence, 2, net.nodes)) {
      int[] ends = Ints.sorted(around.get(v).stream().mapToInt(u -> u).toArray(), u -> age[u]);
      boolean before = left[ends[1]] == ends[0];
      left[v] = before ? ends[0] : ends[1];
      spine.insert(v, ends[1], before ? -1 : 1);
    }
    return Optional.of(
        new Layout(
            spine.from(sequence[0], net.nodes),
            Ints.of(
                net.size,
                e -> {
                  int later = age[net.from[e]] > age[net.to[e]] ? net.from[e] : net.to[e];
                  return left[later] == net.from[e] + net.to[e] - later ? 0 : 1;
                })));
  }
}
