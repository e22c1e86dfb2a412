package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.order.Net;

/**
 * The most edges that all cross each other in every order that the arrows allow. For each first
 * edge, a longest chain of those that begin under it and end beyond: O(m³), so for a few hundred
 * edges.
 */
final class ForcedTwist {
  private static final int MOST_EDGES = 600;

  private ForcedTwist() {}

  /** Takes some nodes and, for each of them, the indices of those that must follow it. */
  static int[] of(Net net, int[] nodes, BitSet[] following) {
    int[] index = Ints.filled(net.nodes, -1);
    IntStream.range(0, nodes.length).forEach(i -> index[nodes[i]] = i);
    int[] pointed =
        Ints.where(
            net.size,
            e ->
                net.weight[e] > 0
                    && index[net.from[e]] >= 0
                    && index[net.to[e]] >= 0
                    && (following[index[net.from[e]]].get(index[net.to[e]])
                        || following[index[net.to[e]]].get(index[net.from[e]])));
    IntUnaryOperator first =
        e ->
            following[index[net.from[e]]].get(index[net.to[e]])
                ? index[net.from[e]]
                : index[net.to[e]];
    // A node has more followers than any of its followers has.
    int[] edges =
        Ints.sorted(
            Arrays.copyOf(pointed, Math.min(MOST_EDGES, pointed.length)),
            e -> -following[first.applyAsInt(e)].cardinality());
    int[] left = Ints.map(edges, first);
    int[] right =
        Ints.of(edges.length, i -> index[net.from[edges[i]]] + index[net.to[edges[i]]] - left[i]);
    int[] best = {};
    for (int e = 0; e < edges.length; e++) {
      int start = e;
      int[] chain =
          Ints.where(
              edges.length,
              f ->
                  f == start
                      || (following[left[start]].get(left[f])
                          && following[left[f]].get(right[start])
                          && following[right[start]].get(right[f])));
      int[] length = new int[chain.length];
      int[] previous = Ints.filled(chain.length, -1);
      int last = 0;
      for (int i = 0; i < chain.length; i++) {
        for (int j = 0; j < i; j++) {
          if (length[j] >= length[i]
              && following[left[chain[j]]].get(left[chain[i]])
              && following[right[chain[j]]].get(right[chain[i]])) {
            length[i] = length[j] + 1;
            previous[i] = j;
          }
        }
        last = length[i] > length[last] ? i : last;
      }
      if (length[last] >= best.length) {
        best =
            IntStream.iterate(last, i -> i >= 0, i -> previous[i])
                .map(i -> edges[chain[i]])
                .toArray();
      }
    }
    return best;
  }
}
