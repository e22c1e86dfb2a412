package org.bookembed.solver.internal.model.book;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.bookembed.solver.internal.base.Ints;

/**
 * The components of the conflict graph, and the exact test for two crossing-free pages.
 *
 * <p>A closing arc crosses exactly the open arcs that began after it. Those then form one run that
 * must share the other page, so a union-find with parities needs one link per run. O(m log m).
 */
public final class ConflictComponents {
  private final int[] parent;
  private final int[] side;
  private final boolean[] odd;
  private final int[] size;
  private final int[] path = new int[Integer.SIZE];

  /** Sweeps the arcs. */
  public ConflictComponents(Arcs arcs) {
    parent = Ints.range(arcs.size);
    side = new int[arcs.size];
    odd = new boolean[arcs.size];
    size = Ints.filled(arcs.size, 1);
    int[] rank = Ints.inverse(arcs.byLeft);
    int[] nextOpen = Ints.range(arcs.size + 1);
    int[] runs = new int[arcs.size + 1];
    int runCount = 0;
    for (int e = 0, opened = 0; e < arcs.size; e++) {
      for (; opened < arcs.size && arcs.left[arcs.byLeft[opened]] < arcs.right[e]; opened++) {
        runs[runCount++] = opened;
      }
      nextOpen[rank[e]]++;
      int first = Ints.follow(nextOpen, rank[e]);
      if (first < opened) {
        separate(e, arcs.byLeft[first]);
        while (runCount > 0 && runs[runCount - 1] >= first) {
          int member = Ints.follow(nextOpen, runs[--runCount]);
          if (member < opened) {
            separate(e, arcs.byLeft[member]);
          }
        }
        runs[runCount++] = first;
      }
    }
    for (int e = 0; e < arcs.size; e++) {
      find(e);
    }
  }

  /** Returns the components with at least two arcs, each in rising order. */
  public List<int[]> components() {
    return Arrays.stream(Ints.groups(parent, parent.length))
        .filter(g -> g.length > 1)
        .collect(Collectors.toList());
  }

  /** Returns whether the arc's component fits on two crossing-free pages. */
  public boolean fitsTwoPages(int e) {
    return !odd[parent[e]];
  }

  /** Returns 0 or 1: a page without crossings, if the arc's component {@link #fitsTwoPages}. */
  public int page(int e) {
    return side[e];
  }

  private void separate(int e, int f) {
    int a = find(e);
    int b = find(f);
    if (a == b) {
      odd[a] |= side[e] == side[f];
    } else {
      int small = size[a] < size[b] ? a : b;
      int large = a + b - small;
      side[small] = side[e] ^ side[f] ^ 1;
      parent[small] = large;
      size[large] += size[small];
      odd[large] |= odd[small];
    }
  }

  private int find(int e) {
    int length = 0;
    int root = e;
    for (; parent[root] != root; root = parent[root]) {
      path[length++] = root;
    }
    while (length > 0) {
      int v = path[--length];
      side[v] ^= side[parent[v]];
      parent[v] = root;
    }
    return root;
  }
}
