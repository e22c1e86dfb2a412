package org.bookembed.solver.internal.queues;

import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;

/**
 * The fewest queues in a fixed order, and a longest rainbow: edges of which each lies strictly
 * inside the one before.
 *
 * <p>Any graph; exact, as the two numbers are equal. O(m log m), by patience sorting. Source: Heath
 * and Rosenberg, "Laying out graphs using queues".
 */
public final class Rainbow {
  /** For each edge its queue from 0. Self-loops are in the first. */
  public final int[] queue;

  /** From the outside in. */
  public final int[] edges;

  public final int queues;

  /** Takes the ends of the edges, and each node's place. */
  public Rainbow(int[] from, int[] to, int[] place) {
    IntUnaryOperator right = e -> Math.max(place[from[e]], place[to[e]]);
    queue = new int[from.length];
    int[] outer = new int[from.length];
    int[] last = new int[from.length];
    int[] negatedEnd = new int[from.length];
    int count = 0;
    for (int e :
        Ints.order(
            from.length,
            f -> Ints.pair(Math.min(place[from[f]], place[to[f]]), right.applyAsInt(f)))) {
      if (from[e] != to[e]) {
        int q = Ints.below(negatedEnd, count, -right.applyAsInt(e));
        queue[e] = q;
        outer[e] = q == 0 ? -1 : last[q - 1];
        last[q] = e;
        negatedEnd[q] = -right.applyAsInt(e);
        count = Math.max(count, q + 1);
      }
    }
    edges = new int[count];
    for (int q = count - 1; q >= 0; q--) {
      edges[q] = q == count - 1 ? last[q] : outer[edges[q + 1]];
    }
    queues = Math.max(count, Math.min(1, from.length));
  }
}
