package org.bookembed.solver.internal.model.book;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Immutable weighted arcs over a spine without unused nodes and without loops.
 *
 * <p>Arcs are numbered by right end, then by falling left end, so an arc comes after all that it
 * contains; this also breaks the tie between parallel arcs.
 */
public final class Arcs {
  public final int size;
  public final int nodes;
  public final int[] left;
  public final int[] right;
  public final long[] weight;

  /** For each arc, its number in the arrays or the arcs that these were made from. */
  public final int[] origin;

  /** The arcs by left end, each before all that it contains. */
  public final int[] byLeft;

  private Arcs(int[] from, int[] to, long[] weights, int[] chosen) {
    size = chosen.length;
    origin = Ints.sorted(chosen, e -> Ints.pair(to[e], -from[e]));
    weight = new long[size];
    Arrays.setAll(weight, e -> weights[origin[e]]);
    int[] reversed = Ints.of(size, e -> size - 1 - e);
    byLeft = Ints.sorted(reversed, e -> from[origin[e]]);
    left = new int[size];
    right = new int[size];
    int node = -1;
    int last = Integer.MIN_VALUE;
    for (int opened = 0, closed = 0; closed < size; ) {
      boolean opens = opened < size && from[origin[byLeft[opened]]] < to[origin[closed]];
      int end = opens ? from[origin[byLeft[opened]]] : to[origin[closed]];
      node += end == last ? 0 : 1;
      last = end;
      if (opens) {
        left[byLeft[opened++]] = node;
      } else {
        right[closed++] = node;
      }
    }
    nodes = node + 1;
  }

  /** Makes arcs of the pairs with {@code from < to}; the others are left out. */
  public static Arcs of(int[] from, int[] to, long[] weight) {
    return new Arcs(from, to, weight, Ints.where(from.length, e -> from[e] < to[e]));
  }

  /** Makes arcs of pairs in either order; those of one node are left out. */
  public static Arcs between(int[] one, int[] other, long[] weight) {
    return of(
        Ints.of(one.length, e -> Math.min(one[e], other[e])),
        Ints.of(one.length, e -> Math.max(one[e], other[e])),
        weight);
  }

  /** Makes arcs of the graph's edges, but for the self-loops. */
  public static Arcs of(OrderedGraph graph, IntToLongFunction weightOf) {
    long[] weight = new long[graph.edgeCount()];
    Arrays.setAll(weight, weightOf);
    return of(Ints.of(weight.length, graph::left), Ints.of(weight.length, graph::right), weight);
  }

  /** Returns some of the arcs. Given in rising order, they keep that order. */
  public Arcs subset(int[] chosen) {
    return subset(chosen, weight);
  }

  /** Returns some of the arcs with other weights, which are indexed like these arcs. */
  public Arcs subset(int[] chosen, long[] weights) {
    return new Arcs(left, right, weights, chosen);
  }

  /** Returns a copy, or the mirror image, whose {@link #origin} is this. Crossings stay. */
  public Arcs mirroredIf(boolean mirror) {
    int sign = mirror ? -1 : 1;
    return between(Ints.map(left, v -> sign * v), Ints.map(right, v -> sign * v), weight);
  }

  /**
   * Returns the same crossings on fewer nodes, with this as their {@link #origin}: neighbours
   * become one node where no arc joins them and no two of their arcs cross.
   */
  public Arcs compacted() {
    int[][] ends =
        Ints.groups(IntStream.concat(Arrays.stream(left), Arrays.stream(right)).toArray(), nodes);
    int[] merged = new int[nodes];
    for (int v = 1, first = 0; v < nodes; v++) {
      int[] earlier =
          Arrays.stream(ends, first, v)
              .flatMapToInt(Arrays::stream)
              .map(end -> end % size)
              .toArray();
      boolean apart =
          Arrays.stream(ends[v])
              .map(end -> end % size)
              .anyMatch(e -> Arrays.stream(earlier).anyMatch(f -> e == f || cross(e, f)));
      merged[v] = merged[v - 1] + (apart ? 1 : 0);
      first = apart ? v : first;
    }
    return of(Ints.map(left, v -> merged[v]), Ints.map(right, v -> merged[v]), weight);
  }

  /** Returns values given per arc, indexed by {@link #origin} instead. No arc may be left out. */
  public int[] toOrigin(int[] values) {
    int[] result = new int[size];
    for (int e = 0; e < size; e++) {
      result[origin[e]] = values[e];
    }
    return result;
  }

  /** Returns whether the ends of two arcs interleave. */
  public boolean cross(int e, int f) {
    return (left[e] < left[f] && left[f] < right[e] && right[e] < right[f])
        || (left[f] < left[e] && left[e] < right[f] && right[f] < right[e]);
  }

  /** Returns whether an arc lies within another; of two parallel arcs, the first is the inner. */
  public boolean inside(int inner, int outer) {
    return inner < outer && left[outer] <= left[inner];
  }

  /** Returns the weight of the arcs with a negative page. */
  public long deletedWeight(int[] page) {
    long total = 0;
    for (int e = 0; e < size; e++) {
      total += page[e] < 0 ? weight[e] : 0;
    }
    return total;
  }

  public long totalWeight() {
    return Arrays.stream(weight).sum();
  }

  /** Returns whether every weight is 1. */
  public boolean isUnweighted() {
    return Arrays.stream(weight).allMatch(w -> w == 1);
  }

  /** Returns for each arc the bit set of those that cross it. O(m²). */
  public BitSet[] conflictMatrix(Meter meter) {
    BitSet[] matrix = new BitSet[size];
    for (int e = 0; e < size; e++) {
      meter.charge(4L * size);
      matrix[e] = new BitSet(size);
      for (int f = 0; f < size; f++) {
        if (cross(e, f)) {
          matrix[e].set(f);
        }
      }
    }
    return matrix;
  }
}
