package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;

/**
 * Which orders of the layers of a {@link ProperGraph} are allowed. The rules speak of the nodes
 * alone; passing edges may lie anywhere.
 */
final class LayerRules {
  /** For each vertex its key, or {@link Subdivision#NONE} for a passing edge. */
  final int[] key;

  final int[] pin;
  final boolean grouped;

  /** Whether any order is allowed. */
  final boolean free;

  private final ProperGraph graph;

  LayerRules(ProperGraph graph, Subdivision whole, IntUnaryOperator keyOfNode, boolean grouped) {
    this.graph = graph;
    this.grouped = grouped;
    key = Ints.map(graph.origin, v -> v < whole.nodes ? keyOfNode.applyAsInt(v) : Subdivision.NONE);
    pin = Ints.map(graph.origin, v -> v < whole.nodes ? whole.pin[v] : Subdivision.NONE);
    free = IntStream.range(0, graph.layers).allMatch(this::isFree);
  }

  boolean isFree(int l) {
    int[] nodes = nodes(l);
    return nodes.length < 2
        || Arrays.stream(nodes).allMatch(v -> pin[v] < 0 && key[v] == key[nodes[0]]);
  }

  /** Returns the nodes of a layer, without its passing edges. */
  int[] nodes(int l) {
    return IntStream.range(graph.first[l], graph.first[l + 1]).filter(v -> key[v] >= 0).toArray();
  }

  /** Returns whether two vertices that are side by side may always change places. */
  boolean mayPass(int u, int v) {
    return key[u] < 0 || key[v] < 0 || (key[u] == key[v] && pin[u] < 0 && pin[v] < 0);
  }

  /**
   * Makes a layer keep the rules. Its nodes change places among themselves, as little as the rules
   * ask.
   */
  void repair(int l, int[] order) {
    if (free) {
      return;
    }
    int[] slots =
        IntStream.range(graph.first[l], graph.first[l + 1])
            .filter(i -> key[order[i]] >= 0)
            .toArray();
    int[] nodes = Ints.map(slots, i -> order[i]);
    int[] loose = Ints.filter(nodes, v -> pin[v] < 0);
    Map<Integer, int[]> sums = new HashMap<>();
    for (int i = 0; grouped && i < loose.length; i++) {
      int[] meanAndCount = sums.computeIfAbsent(key[loose[i]], any -> new int[2]);
      meanAndCount[0] += (2 * i - meanAndCount[0]) / ++meanAndCount[1];
    }
    int[] none = new int[2];
    int[] sorted = Ints.sorted(loose, v -> Ints.pair(sums.getOrDefault(key[v], none)[0], key[v]));
    Arrays.stream(slots).forEach(i -> order[i] = Subdivision.NONE);
    Arrays.stream(nodes).filter(v -> pin[v] >= 0).forEach(v -> order[slots[pin[v]]] = v);
    int next = 0;
    for (int i : slots) {
      order[i] = order[i] < 0 ? sorted[next++] : order[i];
    }
  }

  /** Returns the allowed order that is nearest to sorting each layer by a rank. */
  int[] order(IntUnaryOperator rank) {
    int[] order = Ints.order(graph.size, v -> Ints.pair(graph.layer[v], rank.applyAsInt(v)));
    IntStream.range(0, graph.layers).forEach(l -> repair(l, order));
    return order;
  }
}
