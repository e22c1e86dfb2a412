package org.bookembed.solver.internal.layers;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.internal.base.Ints;

/** The nested clusters of a layered problem. Cluster 0 is the whole, and holds all others. */
final class ClusterTree {
  /** The number of clusters beside the whole. */
  final int count;

  final int[] parent;
  final int[] depth;

  ClusterTree(LayeredProblem problem) {
    count = problem.clusterCount();
    parent = Ints.of(count + 1, c -> c == 0 ? -1 : problem.parent(c));
    depth = new int[count + 1];
    IntStream.rangeClosed(1, count).forEach(c -> depth[c] = depth[parent[c]] + 1);
  }

  /** Returns the innermost cluster that holds two. */
  int common(int one, int other) {
    int a = one;
    int b = other;
    while (a != b) {
      // A parent has a smaller number than its children.
      int later = Math.max(a, b);
      b = Math.min(a, b);
      a = parent[later];
    }
    return a;
  }

  /** Returns the child of an outer cluster that holds an inner one, or 0 if they are the same. */
  int child(int outer, int inner) {
    int c = inner;
    while (c != outer && parent[c] != outer) {
      c = parent[c];
    }
    return c == outer ? 0 : c;
  }

  /** Returns the children of each cluster. */
  int[][] children() {
    return Ints.groups(parent, count + 1);
  }

  /**
   * Returns a rank for each cluster that keeps all of some pairs in order, or as many as a greedy
   * choice does. Otherwise it follows a place.
   */
  int[] ranks(List<int[]> pairs, double[] place) {
    int[][] out = Ints.groups(Ints.of(pairs.size(), i -> pairs.get(i)[0]), count + 1);
    int[] waiting = new int[count + 1];
    pairs.forEach(pair -> waiting[pair[1]]++);
    TreeSet<Integer> left =
        new TreeSet<>(
            Comparator.<Integer, Boolean>comparing(c -> waiting[c] > 0)
                .thenComparingDouble(c -> place[c])
                .thenComparingInt(c -> c));
    IntStream.rangeClosed(0, count).forEach(left::add);
    int[] rank = new int[count + 1];
    for (int next = 0; next <= count; next++) {
      int c = Objects.requireNonNull(left.pollFirst());
      rank[c] = next;
      for (int i : out[c]) {
        int later = pairs.get(i)[1];
        if (left.remove(later)) {
          waiting[later]--;
          left.add(later);
        }
      }
    }
    return rank;
  }
}
