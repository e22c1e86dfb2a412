package org.bookembed.solver.internal.layers;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;

/**
 * An immutable layered graph whose segments all join neighbouring layers; parallel ones are merged.
 *
 * <p>Layer l has the vertices from {@code first[l]} to before {@code first[l + 1]}. An order lists
 * all vertices, each layer's within that range.
 */
final class ProperGraph {
  static final int UP = 0;
  static final int DOWN = 1;
  final int size;
  final int layers;
  final int[] first;
  final int[] layer;

  /** For each vertex, its number in the subdivision. */
  final int[] origin;

  /** By side: the segments of vertex v are those from start[v] to before start[v + 1]. */
  final int[][] start = new int[2][];

  final int[][] other = new int[2][];
  final long[][] weight = new long[2][];

  /**
   * Takes these vertices and segments; {@code local} is scratch space with a cell for every vertex
   * of the whole.
   */
  ProperGraph(Subdivision whole, int[] vertices, int[] segments, int[] local) {
    origin = Ints.sorted(vertices, v -> whole.layer[v]);
    size = origin.length;
    layer = Ints.map(origin, v -> whole.layer[v] - whole.layer[origin[0]]);
    layers = Ints.max(layer) + 1;
    first = Ints.of(layers + 1, l -> Ints.below(layer, l));
    IntStream.range(0, size).forEach(v -> local[origin[v]] = v);
    for (int side = UP; side <= DOWN; side++) {
      int[] own = side == UP ? whole.lower : whole.upper;
      int[] far = side == UP ? whole.upper : whole.lower;
      start[side] = new int[size + 1];
      other[side] = new int[segments.length];
      weight[side] = new long[segments.length];
      int count = 0;
      int last = -1;
      for (int s : Ints.sorted(segments, i -> Ints.pair(local[own[i]], local[far[i]]))) {
        if (whole.weight[s] > 0) {
          if (last < 0 || own[s] != own[last] || far[s] != far[last]) {
            other[side][count++] = local[far[s]];
            start[side][local[own[s]] + 1]++;
          }
          weight[side][count - 1] += whole.weight[s];
          last = s;
        }
      }
      for (int v = 0; v < size; v++) {
        start[side][v + 1] += start[side][v];
      }
    }
  }

  int segments() {
    return start[DOWN][size];
  }

  int width(int l) {
    return first[l + 1] - first[l];
  }

  int degree(int side, int v) {
    return start[side][v + 1] - start[side][v];
  }

  /**
   * Returns the crossings below layer l, with that layer as in an order and the next at the indices
   * {@code at}. O(m log n).
   */
  long crossings(int l, int[] order, int[] at) {
    int end = first[l + 2];
    long[] tree = new long[width(l + 1) + 1];
    long sum = 0;
    for (int i = first[l]; i < first[l + 1]; i++) {
      int v = order[i];
      for (int s = start[DOWN][v]; s < start[DOWN][v + 1]; s++) {
        for (int k = end - 1 - at[other[DOWN][s]]; k > 0; k &= k - 1) {
          sum += tree[k] * weight[DOWN][s];
        }
      }
      for (int s = start[DOWN][v]; s < start[DOWN][v + 1]; s++) {
        for (int k = end - at[other[DOWN][s]]; k < tree.length; k += k & -k) {
          tree[k] += weight[DOWN][s];
        }
      }
    }
    return sum;
  }

  long crossings(int[] order) {
    int[] at = Ints.inverse(order);
    return IntStream.range(0, layers - 1).mapToLong(l -> crossings(l, order, at)).sum();
  }

  /** Returns about the work of counting all crossings. */
  long countingWork() {
    return 30L * (segments() + size + layers);
  }

  /**
   * Returns when a walk down the edges reaches each vertex, if it takes the children of a vertex by
   * their ranks.
   */
  int[] depthFirst(IntUnaryOperator rank) {
    int[] reached = new int[size];
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, size).forEach(open::add);
    for (int count = 0; !open.isEmpty(); ) {
      int v = open.pop();
      if (reached[v] == 0) {
        reached[v] = ++count;
        Arrays.stream(
                Ints.sorted(
                    Arrays.copyOfRange(other[DOWN], start[DOWN][v], start[DOWN][v + 1]),
                    child -> -rank.applyAsInt(child)))
            .forEach(open::push);
      }
    }
    return reached;
  }
}
