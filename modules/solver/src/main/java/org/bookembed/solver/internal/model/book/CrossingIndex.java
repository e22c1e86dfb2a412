package org.bookembed.solver.internal.model.book;

import org.bookembed.solver.internal.base.Ints;

/**
 * Lists the arcs of a growing set that cross a given arc, in time near their number and in O(m)
 * memory. This stands in for the conflict graph, which can have billions of edges.
 */
public final class CrossingIndex {
  private static final int BLOCK = 32;
  private static final int ABSENT = Integer.MAX_VALUE;

  private final Arcs arcs;
  private final Side ending;
  private final Side starting;

  /** Creates an index that holds no arc yet. */
  public CrossingIndex(Arcs arcs) {
    this.arcs = arcs;
    ending = new Side(Ints.range(arcs.size), arcs.right, arcs.nodes);
    starting = new Side(arcs.byLeft, arcs.left, arcs.nodes);
  }

  /** Returns an index of all arcs. While it is not changed, any thread may ask it. */
  public static CrossingIndex ofAll(Arcs arcs) {
    CrossingIndex index = new CrossingIndex(arcs);
    for (int e = 0; e < arcs.size; e++) {
      index.add(e);
    }
    return index;
  }

  public void add(int e) {
    ending.add(e, arcs.left[e]);
    starting.add(e, -arcs.right[e]);
  }

  /** Empties the index, given all that it holds. */
  public void clear(int[] members, int count) {
    for (int i = 0; i < count; i++) {
      ending.clear(members[i]);
      starting.clear(members[i]);
    }
  }

  /** Writes the arcs that cross e to {@code out}, which has room for all arcs; returns how many. */
  public int crossing(int e, int[] out) {
    return crossing(e, out, Integer.MAX_VALUE);
  }

  /** Like {@link #crossing(int, int[])}, but may stop once more than {@code enough} are found. */
  public int crossing(int e, int[] out, int enough) {
    int l = arcs.left[e];
    int r = arcs.right[e];
    return starting.collect(l, r, -r, out, ending.collect(l, r, l, out, 0, enough), enough);
  }

  /** Arcs in the order of one end, with a tree of block minima over a key made of the other. */
  private static final class Side {
    final int[] arc;
    final int[] slot;
    final int[] key;
    final int[] first;
    final int[] least;
    final int leaves;

    Side(int[] order, int[] end, int nodes) {
      arc = order;
      slot = Ints.inverse(order);
      key = Ints.filled(order.length, ABSENT);
      first = new int[nodes + 1];
      for (int node : end) {
        first[node + 1]++;
      }
      for (int v = 0; v < nodes; v++) {
        first[v + 1] += first[v];
      }
      leaves = 2 * Integer.highestOneBit(order.length / BLOCK + 1);
      least = Ints.filled(2 * leaves, ABSENT);
    }

    void add(int e, int value) {
      key[slot[e]] = value;
      for (int k = leaves + slot[e] / BLOCK; k > 0 && least[k] > value; k >>= 1) {
        least[k] = value;
      }
    }

    void clear(int e) {
      key[slot[e]] = ABSENT;
      for (int k = leaves + slot[e] / BLOCK; k > 0 && least[k] != ABSENT; k >>= 1) {
        least[k] = ABSENT;
      }
    }

    /**
     * Appends the arcs whose end lies strictly between l and r and whose key is below the limit.
     */
    int collect(int l, int r, int limit, int[] out, int found, int enough) {
      int to = first[r];
      int count = found;
      for (int i = first[l + 1]; i < to && count <= enough; ) {
        int block = nextBlock(i / BLOCK, limit);
        int end = Math.min(to, (block + 1) * BLOCK);
        for (i = Math.max(i, block * BLOCK); i < end; i++) {
          out[count] = arc[i];
          count += (int) (((long) key[i] - limit) >>> 63);
        }
      }
      return count;
    }

    private int nextBlock(int block, int limit) {
      int k = leaves + block;
      while (least[k] >= limit) {
        k++;
        k >>= Integer.numberOfTrailingZeros(k);
        if (k == 1) {
          return leaves;
        }
      }
      while (k < leaves) {
        k = least[2 * k] < limit ? 2 * k : 2 * k + 1;
      }
      return k - leaves;
    }
  }
}
