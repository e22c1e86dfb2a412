package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.StrongComponents;

/**
 * Orders the nodes of a directed graph so that few edges, or little weight, point back.
 *
 * <p>Only edges within a strong component ever do. Each component is ordered greedily by out-degree
 * less in-degree, and then single nodes move while that helps. With weights, a small component is
 * ordered exactly, by its subsets in O(2ⁿ n²). Otherwise no guarantee beyond half of the edges. O(m
 * log m) a pass. Source: Eades, Lin and Smyth, "A fast and effective heuristic for the feedback arc
 * set problem".
 */
public final class FeedbackArcs {
  private static final int PASSES = 20;

  private static final int MOST_EXACT = 16;

  private FeedbackArcs() {}

  /** Returns a number for each node; an edge is to be reversed if its source has the larger one. */
  public static int[] ranks(int nodes, int[] from, int[] to, double[] weights) {
    int[] component = StrongComponents.of(nodes, from, to);
    IntPredicate onCycle = e -> from[e] != to[e] && component[from[e]] == component[to[e]];
    int[][] out = Ints.groups(Ints.of(from.length, e -> onCycle.test(e) ? from[e] : -1), nodes);
    int[][] in = Ints.groups(Ints.of(from.length, e -> onCycle.test(e) ? to[e] : -1), nodes);
    double heaviest = Arrays.stream(weights).max().orElse(0);
    long[] weight =
        IntStream.range(0, from.length)
            .mapToLong(e -> heaviest == 0 ? 1 : 1 + Math.round(weights[e] / heaviest * 1e9))
            .toArray();
    int[] rank = greedy(out, in, from, to, weight);
    for (int pass = 0; pass < PASSES && sift(rank, out, in, e -> from[e] + to[e], weight); pass++) {
      // Each pass reverses less than the one before.
    }
    for (int[] members : heaviest == 0 ? new int[0][] : Ints.groups(Ints.ranks(component), nodes)) {
      if (members.length > 1 && members.length <= MOST_EXACT) {
        orderExactly(Ints.sorted(members, v -> rank[v]), rank, out, to, weight);
      }
    }
    // The components follow each other as the edges between them point.
    int[] between = Ints.where(from.length, e -> component[from[e]] != component[to[e]]);
    int[] labels = Ints.ranks(component);
    int[] depth =
        Layering.longestPaths(
            nodes,
            Ints.map(between, e -> labels[from[e]]),
            Ints.map(between, e -> labels[to[e]]),
            e -> 1);
    return Ints.inverse(Ints.order(nodes, v -> Ints.pair(depth[labels[v]], rank[v])));
  }

  /** Takes the members in their present order, which decides between equally good ones. */
  private static void orderExactly(
      int[] members, int[] rank, int[][] out, int[] to, long[] weight) {
    int size = members.length;
    long[][] between = new long[size][size];
    for (int i = 0; i < size; i++) {
      for (int e : out[members[i]]) {
        between[i][Ints.where(size, k -> members[k] == to[e])[0]] += weight[e];
      }
    }
    long[] least = new long[1 << size];
    int[] last = new int[least.length];
    for (int set = 1; set < least.length; set++) {
      least[set] = Long.MAX_VALUE;
      for (int i = 0; i < size; i++) {
        long back = (set >> i & 1) == 0 ? Long.MAX_VALUE : least[set ^ 1 << i];
        for (int rest = back == Long.MAX_VALUE ? 0 : set; rest > 0; rest &= rest - 1) {
          back += between[i][Integer.numberOfTrailingZeros(rest)];
        }
        if (back <= least[set]) {
          least[set] = back;
          last[set] = i;
        }
      }
    }
    int[] places = Ints.map(members, v -> rank[v]);
    for (int set = least.length - 1; set > 0; set ^= 1 << last[set]) {
      rank[members[last[set]]] = places[Integer.bitCount(set) - 1];
    }
  }

  private static int[] greedy(int[][] out, int[][] in, int[] from, int[] to, long[] weight) {
    Function<int[][], long[]> sums =
        edges ->
            Arrays.stream(edges)
                .mapToLong(own -> Arrays.stream(own).mapToLong(e -> weight[e]).sum())
                .toArray();
    long[] outs = sums.apply(out);
    long[] ins = sums.apply(in);
    IntFunction<long[]> entry =
        v -> new long[] {outs[v] == 0 || ins[v] == 0 ? Long.MIN_VALUE : ins[v] - outs[v], v};
    PriorityQueue<long[]> queue = new PriorityQueue<>(Arrays::compare);
    IntStream.range(0, out.length).mapToObj(entry).forEach(queue::add);
    int[] rank = Ints.filled(out.length, -1);
    for (int first = 0, last = out.length - 1; first <= last; ) {
      long[] next = queue.remove();
      int v = (int) next[1];
      if (rank[v] < 0 && Arrays.equals(next, entry.apply(v))) {
        rank[v] = outs[v] == 0 ? last-- : first++;
        for (int e : out[v]) {
          ins[to[e]] -= weight[e];
          queue.add(entry.apply(to[e]));
        }
        for (int e : in[v]) {
          outs[from[e]] -= weight[e];
          queue.add(entry.apply(from[e]));
        }
      }
    }
    return rank;
  }

  /** Moves each node to the gap between its neighbours where the fewest of its edges point back. */
  private static boolean sift(
      int[] rank, int[][] out, int[][] in, IntUnaryOperator ends, long[] weight) {
    double[] place = Arrays.stream(rank).asDoubleStream().map(r -> r + 1).toArray();
    boolean improved = false;
    for (int v = 0; v < rank.length; v++) {
      int outs = out[v].length;
      int own = v;
      int[] edges = IntStream.concat(Arrays.stream(out[v]), Arrays.stream(in[v])).toArray();
      int[] others = Ints.map(edges, e -> ends.applyAsInt(e) - own);
      int[] sorted = Ints.order(others.length, i -> Ints.key(place[others[i]]));
      long back = 0;
      long present = 0;
      long least = 0;
      double best = sorted.length == 0 ? 0 : place[others[sorted[0]]] / 2;
      for (int k = 0; k < sorted.length; k++) {
        double at = place[others[sorted[k]]];
        double next = k + 1 < sorted.length ? place[others[sorted[k + 1]]] : at + 1;
        back += (sorted[k] < outs ? 1 : -1) * weight[edges[sorted[k]]];
        present = at < place[v] ? back : present;
        if (next > at && back < least) {
          least = back;
          best = (at + next) / 2;
        }
      }
      if (least < present) {
        place[v] = best;
        improved = true;
      }
    }
    System.arraycopy(
        Ints.inverse(Ints.order(rank.length, v -> Ints.key(place[v]))), 0, rank, 0, rank.length);
    return improved;
  }
}
