package org.bookembed.solver.internal.model.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;

/** An immutable multigraph without loops, with the edges of each node side by side. */
public final class Net {
  public final int nodes;
  public final int size;
  public final int[] from;
  public final int[] to;
  public final long[] weight;

  /** The entries of node v are those from start[v] to before start[v + 1]. */
  public final int[] start;

  public final int[] neighbour;
  public final int[] edge;

  /** Takes over the arrays. */
  public Net(int nodes, int[] from, int[] to, long[] weight) {
    this.nodes = nodes;
    this.from = from;
    this.to = to;
    this.weight = weight;
    size = from.length;
    start = new int[nodes + 1];
    for (int e = 0; e < size; e++) {
      start[from[e] + 1]++;
      start[to[e] + 1]++;
    }
    for (int v = 0; v < nodes; v++) {
      start[v + 1] += start[v];
    }
    neighbour = new int[2 * size];
    edge = new int[2 * size];
    int[] next = start.clone();
    for (int e = 0; e < size; e++) {
      neighbour[next[from[e]]] = to[e];
      edge[next[from[e]]++] = e;
      neighbour[next[to[e]]] = from[e];
      edge[next[to[e]]++] = e;
    }
  }

  public int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** Returns the nodes that some edges touch, in rising order. */
  public int[] ends(int[] edges) {
    return Ints.distinct(Ints.of(2 * edges.length, i -> (i % 2 == 0 ? from : to)[edges[i / 2]]));
  }

  /** Returns some edges, on their {@link #ends} numbered from 0. */
  public Net subgraph(int[] edges, int[] ends) {
    return new Net(
        ends.length,
        Ints.map(edges, e -> Ints.below(ends, from[e])),
        Ints.map(edges, e -> Ints.below(ends, to[e])),
        Arrays.stream(edges).mapToLong(e -> weight[e]).toArray());
  }

  /**
   * Merges the nodes of one label, and then parallel edges into one of their total weight.
   *
   * @param merged gets the new number of each edge, or -1 if it lies within one label
   */
  public Net contracted(int[] label, int labels, int[] merged) {
    IntToLongFunction key =
        e ->
            Ints.pair(
                Math.min(label[from[e]], label[to[e]]), Math.max(label[from[e]], label[to[e]]));
    int[] order = Ints.sorted(Ints.where(size, e -> label[from[e]] != label[to[e]]), key);
    int[] first =
        Ints.map(
            Ints.where(
                order.length,
                i -> i == 0 || key.applyAsLong(order[i]) != key.applyAsLong(order[i - 1])),
            i -> order[i]);
    long[] total = new long[first.length];
    Arrays.fill(merged, -1);
    int count = 0;
    for (int e : order) {
      count += count < first.length && first[count] == e ? 1 : 0;
      merged[e] = count - 1;
      total[count - 1] += weight[e];
    }
    return new Net(
        labels, Ints.map(first, e -> label[from[e]]), Ints.map(first, e -> label[to[e]]), total);
  }

  /** Returns the same edges with other weights. */
  public Net weighted(IntToLongFunction weightOf) {
    return new Net(nodes, from, to, IntStream.range(0, size).mapToLong(weightOf).toArray());
  }

  /** Returns the graph with parallel edges merged. */
  public Net simple() {
    return contracted(Ints.range(nodes), nodes, new int[size]);
  }

  /** Returns the edges as arcs, for the nodes in this order. */
  public Arcs arcs(int[] order) {
    int[] position = Ints.inverse(order);
    return Arcs.between(Ints.map(from, v -> position[v]), Ints.map(to, v -> position[v]), weight);
  }

  /** Returns the nodes as they go when one of fewest edges is taken away again and again. O(m). */
  public int[] peeling() {
    int[] degree = Ints.of(nodes, this::degree);
    int[] order = Ints.order(nodes, v -> degree[v]);
    int[] place = Ints.inverse(order);
    int[] bin = new int[Ints.max(degree) + 2];
    for (int value : degree) {
      bin[value + 1]++;
    }
    Arrays.parallelPrefix(bin, Integer::sum);
    for (int i = 0; i < nodes; i++) {
      for (int k = start[order[i]]; k < start[order[i] + 1]; k++) {
        int u = neighbour[k];
        if (place[u] > i) {
          int front = Math.max(bin[degree[u]], i + 1);
          bin[degree[u]--] = front + 1;
          order[place[u]] = order[front];
          place[order[front]] = place[u];
          order[front] = u;
          place[u] = front;
        }
      }
    }
    return order;
  }

  /**
   * Returns the nodes breadth first, the neighbours of each by rising degree (Cuthill and McKee).
   * Each component starts at its last node in another order.
   */
  public int[] breadthFirst(int[] roots) {
    int[] order = new int[nodes];
    BitSet seen = new BitSet();
    for (int i = 0, size = 0, root = nodes - 1; i < nodes; i++) {
      while (i == size) {
        if (!seen.get(roots[root])) {
          seen.set(roots[root]);
          order[size++] = roots[root];
        }
        root--;
      }
      int first = size;
      for (int k = start[order[i]]; k < start[order[i] + 1]; k++) {
        if (!seen.get(neighbour[k])) {
          seen.set(neighbour[k]);
          order[size++] = neighbour[k];
        }
      }
      if (size > first + 1) {
        System.arraycopy(
            Ints.sorted(Arrays.copyOfRange(order, first, size), this::degree),
            0,
            order,
            first,
            size - first);
      }
    }
    return order;
  }
}
