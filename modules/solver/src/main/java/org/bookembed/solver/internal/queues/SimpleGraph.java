package org.bookembed.solver.internal.queues;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;

/**
 * A problem's graph without self-loops and parallel edges, which need no queue of their own.
 * Immutable.
 */
final class SimpleGraph {
  final int nodes;
  final int[] from;
  final int[] to;
  final int[][] incident;
  final int[] key;
  final boolean grouped;

  SimpleGraph(Problem problem) {
    OrderedGraph graph = problem.graph();
    nodes = graph.nodeCount();
    long[] pairs =
        IntStream.range(0, graph.edgeCount())
            .filter(e -> graph.left(e) != graph.right(e))
            .mapToLong(e -> (long) graph.left(e) << 32 | graph.right(e))
            .sorted()
            .toArray();
    int[] kept = Ints.where(pairs.length, i -> i == 0 || pairs[i] != pairs[i - 1]);
    from = Ints.map(kept, i -> (int) (pairs[i] >> 32));
    to = Ints.map(kept, i -> (int) pairs[i]);
    incident =
        Ints.groups(Ints.of(2 * from.length, i -> i % 2 == 0 ? from[i / 2] : to[i / 2]), nodes);
    Arrays.setAll(incident, v -> Ints.map(incident[v], i -> i / 2));
    key = Ints.ranks(Ints.of(nodes, problem::key));
    grouped = problem.moves() == Moves.GROUPS;
  }

  int across(int edge, int node) {
    return from[edge] + to[edge] - node;
  }

  Rainbow rainbow(int[] order) {
    return new Rainbow(from, to, Ints.inverse(order));
  }

  /** Returns the allowed order that is nearest to one: groups go to where their first node is. */
  int[] allowed(int[] order) {
    int[] first = Ints.filled(nodes, nodes);
    IntStream.range(0, nodes)
        .forEach(i -> first[key[order[i]]] = Math.min(first[key[order[i]]], i));
    return Ints.sorted(order, v -> grouped ? first[key[v]] : key[v]);
  }

  /**
   * Returns a breadth-first order of each component, from a random node or from one that is far
   * from that. A level is sorted by its nodes' first and last parents, which gives trees and grids
   * one queue.
   */
  int[] breadthFirst(boolean peripheral, SplittableRandom random) {
    int[] order = new int[nodes];
    int[] place = Ints.filled(nodes, -1);
    int[] parents = new int[2 * nodes];
    int count = 0;
    for (int root : Ints.shuffle(Ints.range(nodes), random)) {
      if (place[root] < 0) {
        int end = search(root, count, order, place, parents, random);
        if (peripheral) {
          IntStream.range(count, end).forEach(i -> place[order[i]] = -1);
          search(order[end - 1], count, order, place, parents, random);
        }
        count = end;
      }
    }
    return order;
  }

  private int search(
      int root, int start, int[] order, int[] place, int[] parents, SplittableRandom random) {
    order[start] = root;
    place[root] = start;
    int end = start + 1;
    for (int level = start, next = end; level < end; level = next, next = end) {
      for (int i = level; i < next; i++) {
        for (int e : incident[order[i]]) {
          int u = across(e, order[i]);
          if (place[u] < 0) {
            place[u] = end;
            order[end++] = u;
            parents[2 * u] = i;
          }
          parents[2 * u + 1] = i;
        }
      }
      int[] sorted =
          Ints.sorted(
              Ints.shuffle(Arrays.copyOfRange(order, next, end), random),
              v -> Ints.pair(parents[2 * v], parents[2 * v + 1]));
      System.arraycopy(sorted, 0, order, next, sorted.length);
    }
    return end;
  }

  /**
   * Returns the nodes so that each has the least degree among those up to it: the dense ones first.
   */
  int[] byDegeneracy() {
    int[] degree = Ints.of(nodes, v -> incident[v].length);
    PriorityQueue<Long> queue =
        IntStream.range(0, nodes)
            .mapToObj(v -> (long) degree[v] << 32 | v)
            .collect(Collectors.toCollection(PriorityQueue::new));
    int[] order = new int[nodes];
    for (int left = nodes; left > 0; ) {
      int v = queue.remove().intValue();
      if (degree[v] >= 0) {
        order[--left] = v;
        degree[v] = -1;
        Arrays.stream(incident[v])
            .map(e -> across(e, v))
            .filter(u -> degree[u] > 0)
            .forEach(u -> queue.add((long) --degree[u] << 32 | u));
      }
    }
    return order;
  }

  /**
   * On n nodes, q queues hold at most 2qn - q(2q + 1) edges if 2q ≤ n (Dujmović and Wood). This
   * tries each prefix of the nodes.
   */
  int densityBound(int[] sequence) {
    int[] place = Ints.inverse(sequence);
    long edges = 0;
    long queues = 0;
    for (int n = 1; n <= nodes; n++) {
      int v = sequence[n - 1];
      edges += Arrays.stream(incident[v]).filter(e -> place[across(e, v)] < place[v]).count();
      while (2 * queues <= n && edges > 2 * queues * n - queues * (2 * queues + 1)) {
        queues++;
      }
    }
    return (int) queues;
  }
}
