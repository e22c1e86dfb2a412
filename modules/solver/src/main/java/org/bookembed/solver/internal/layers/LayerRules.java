package org.bookembed.solver.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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

  /** The nodes of a cluster stay together, and two clusters have one order in all layers. */
  final ClusterTree clusters;

  /** For each vertex its innermost cluster, or 0. */
  final int[] cluster;

  /** Whether any order is allowed. */
  final boolean free;

  private final ProperGraph graph;

  LayerRules(ProperGraph graph, Subdivision whole, IntUnaryOperator keyOfNode, boolean grouped) {
    this.graph = graph;
    this.grouped = grouped;
    key = Ints.map(graph.origin, v -> v < whole.nodes ? keyOfNode.applyAsInt(v) : Subdivision.NONE);
    pin = Ints.map(graph.origin, v -> v < whole.nodes ? whole.pin[v] : Subdivision.NONE);
    clusters = whole.clusters;
    cluster = Ints.map(graph.origin, whole::cluster);
    free = IntStream.range(0, graph.layers).allMatch(this::isFree);
  }

  boolean isFree(int l) {
    int[] nodes = nodes(l);
    return nodes.length < 2
        || Arrays.stream(nodes)
            .allMatch(
                v -> pin[v] < 0 && key[v] == key[nodes[0]] && cluster[v] == cluster[nodes[0]]);
  }

  /** Returns the nodes of a layer, without its passing edges. */
  int[] nodes(int l) {
    return IntStream.range(graph.first[l], graph.first[l + 1]).filter(v -> key[v] >= 0).toArray();
  }

  /** Returns whether two vertices that are side by side may always change places. */
  boolean mayPass(int u, int v) {
    return key[u] < 0
        || key[v] < 0
        || (key[u] == key[v] && cluster[u] == cluster[v] && pin[u] < 0 && pin[v] < 0);
  }

  /**
   * Makes a layer keep the rules. Its nodes change places among themselves, as little as the rules
   * ask.
   */
  void repair(int l, int[] order) {
    repair(l, order, new int[0]);
  }

  /** Without ranks, the clusters of the layer go by their mean places. */
  void repair(int l, int[] order, int[] ranks) {
    if (free) {
      return;
    }
    int[] slots =
        IntStream.range(graph.first[l], graph.first[l + 1])
            .filter(i -> key[order[i]] >= 0)
            .toArray();
    int[] nodes = Ints.map(slots, i -> order[i]);
    if (clusters.count > 0) {
      gather(0, nodes, ranks, slots, 0, order);
      return;
    }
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

  /**
   * Puts the nodes of a cluster into the slots from an index on, with those of each child together.
   */
  private void gather(int outer, int[] nodes, int[] ranks, int[] slots, int from, int[] order) {
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < nodes.length; i++) {
      int child = clusters.child(outer, cluster[nodes[i]]);
      members.computeIfAbsent(child > 0 ? child : ~i, any -> new ArrayList<>()).add(i);
    }
    // An item is a child, or the complement of a node's index.
    int[] items =
        Ints.sorted(
            members.keySet().stream().mapToInt(item -> item).toArray(),
            item ->
                Ints.key(
                    members.getOrDefault(item, List.of()).stream()
                        .mapToInt(i -> i)
                        .average()
                        .orElse(0)));
    int[] children =
        Ints.sorted(Ints.filter(items, item -> item > 0), c -> ranks.length == 0 ? 0 : ranks[c]);
    int[] own = Ints.sorted(Ints.filter(items, item -> item < 0), item -> key[nodes[~item]]);
    for (int i = 0, at = from, nextChild = 0; i < items.length; i++) {
      if (items[i] < 0) {
        order[slots[at++]] = nodes[~own[i - nextChild]];
      } else {
        int child = children[nextChild++];
        int[] inner =
            members.getOrDefault(child, List.of()).stream().mapToInt(k -> nodes[k]).toArray();
        gather(child, inner, ranks, slots, at, order);
        at += inner.length;
      }
    }
  }

  /** Returns an order of the clusters that all layers have, or one that is near to theirs. */
  int[] clusterRanks(int[] order) {
    List<int[]> pairs = new ArrayList<>();
    double[] place = new double[clusters.count + 1];
    int[] size = new int[place.length];
    for (int l = 0; l < graph.layers && clusters.count > 0; l++) {
      Map<Integer, Integer> lastChild = new HashMap<>();
      for (int i = graph.first[l]; i < graph.first[l + 1]; i++) {
        for (int c = cluster[order[i]]; c > 0; c = clusters.parent[c]) {
          place[c] += ((i - graph.first[l] + 0.5) / graph.width(l) - place[c]) / ++size[c];
          Integer last = lastChild.put(clusters.parent[c], c);
          if (last != null && last != c) {
            pairs.add(new int[] {last, c});
          }
        }
      }
    }
    return clusters.ranks(pairs, place);
  }

  /** Gives the clusters one order in all layers. An order that keeps the rules stays as it is. */
  void alignClusters(int[] order) {
    if (clusters.count > 0) {
      int[] ranks = clusterRanks(order);
      IntStream.range(0, graph.layers).forEach(l -> repair(l, order, ranks));
    }
  }

  /** Returns the allowed order that is nearest to sorting each layer by a rank. */
  int[] order(IntUnaryOperator rank) {
    int[] order = Ints.order(graph.size, v -> Ints.pair(graph.layer[v], rank.applyAsInt(v)));
    IntStream.range(0, graph.layers).forEach(l -> repair(l, order));
    alignClusters(order);
    return order;
  }
}
