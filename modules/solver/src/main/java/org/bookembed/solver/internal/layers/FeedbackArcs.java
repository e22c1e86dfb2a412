package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.StrongComponents;

/**
 * Orders the nodes of a directed graph so that few edges point back.
 *
 * <p>Only edges within a strong component ever do. Each component is ordered greedily by out-degree
 * less in-degree, and then single nodes move while that helps. No guarantee beyond half of the
 * edges. O(m log m) a pass. Source: Eades, Lin and Smyth, "A fast and effective heuristic for the
 * feedback arc set problem".
 */
public final class FeedbackArcs {
  private static final int PASSES = 20;

  private FeedbackArcs() {}

  /** Returns a number for each node; an edge is to be reversed if its source has the larger one. */
  public static int[] ranks(int nodes, int[] from, int[] to) {
    int[] component = StrongComponents.of(nodes, from, to);
    IntPredicate onCycle = e -> from[e] != to[e] && component[from[e]] == component[to[e]];
    int[][] out = Ints.groups(Ints.of(from.length, e -> onCycle.test(e) ? from[e] : -1), nodes);
    int[][] in = Ints.groups(Ints.of(from.length, e -> onCycle.test(e) ? to[e] : -1), nodes);
    Arrays.setAll(out, v -> Ints.map(out[v], e -> to[e]));
    Arrays.setAll(in, v -> Ints.map(in[v], e -> from[e]));
    int[] rank = greedy(out, in);
    for (int pass = 0; pass < PASSES && sift(rank, out, in); pass++) {
      // Each pass reverses fewer edges than the one before.
    }
    // The components follow each other as the edges between them point.
    int[] between = Ints.where(from.length, e -> component[from[e]] != component[to[e]]);
    int[] labels = Ints.ranks(component);
    int[] depth =
        Layering.longestPaths(
            nodes, Ints.map(between, e -> labels[from[e]]), Ints.map(between, e -> labels[to[e]]));
    return Ints.inverse(Ints.order(nodes, v -> Ints.pair(depth[labels[v]], rank[v])));
  }

  private static int[] greedy(int[][] out, int[][] in) {
    int[] outs = Ints.of(out.length, v -> out[v].length);
    int[] ins = Ints.of(out.length, v -> in[v].length);
    IntUnaryOperator urgency =
        v -> outs[v] == 0 || ins[v] == 0 ? 0 : Integer.MAX_VALUE / 2 + ins[v] - outs[v];
    IntToLongFunction entry = v -> (long) urgency.applyAsInt(v) << 32 | v;
    PriorityQueue<Long> queue = new PriorityQueue<>();
    IntStream.range(0, out.length).mapToLong(entry).forEach(queue::add);
    int[] rank = Ints.filled(out.length, -1);
    for (int first = 0, last = out.length - 1; first <= last; ) {
      long next = queue.remove();
      int v = (int) next;
      if (rank[v] < 0 && next == entry.applyAsLong(v)) {
        rank[v] = outs[v] == 0 ? last-- : first++;
        for (int u : out[v]) {
          ins[u]--;
          queue.add(entry.applyAsLong(u));
        }
        for (int u : in[v]) {
          outs[u]--;
          queue.add(entry.applyAsLong(u));
        }
      }
    }
    return rank;
  }

  /** Moves each node to the gap between its neighbours where the fewest of its edges point back. */
  private static boolean sift(int[] rank, int[][] out, int[][] in) {
    double[] place = Arrays.stream(rank).asDoubleStream().map(r -> r + 1).toArray();
    boolean improved = false;
    for (int v = 0; v < rank.length; v++) {
      int outs = out[v].length;
      int[] others = IntStream.concat(Arrays.stream(out[v]), Arrays.stream(in[v])).toArray();
      int[] sorted = Ints.order(others.length, i -> Ints.key(place[others[i]]));
      int back = 0;
      int present = 0;
      int least = 0;
      double best = sorted.length == 0 ? 0 : place[others[sorted[0]]] / 2;
      for (int k = 0; k < sorted.length; k++) {
        double at = place[others[sorted[k]]];
        double next = k + 1 < sorted.length ? place[others[sorted[k + 1]]] : at + 1;
        back += sorted[k] < outs ? 1 : -1;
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
