package org.bookembed.solver.internal.engine.planar;

import java.util.ArrayList;
import java.util.List;
import org.bookembed.solver.internal.base.Ints;

/** Arcs on the pages of a short line, to ask in O(log n) whether one more would cross any. */
final class ArcIndex {
  private final int size;

  /** For each page two trees of maxima over the places: of the far ends, and of their negatives. */
  private final List<int[][]> pages = new ArrayList<>();

  ArcIndex(int size) {
    this.size = size;
  }

  void add(int a, int b, int page) {
    while (pages.size() <= page) {
      pages.add(new int[][] {Ints.filled(2 * size, -size), Ints.filled(2 * size, -size)});
    }
    raise(pages.get(page)[0], Math.min(a, b), Math.max(a, b));
    raise(pages.get(page)[1], Math.max(a, b), -Math.min(a, b));
  }

  private void raise(int[] tree, int place, int value) {
    for (int i = size + place; i > 0 && tree[i] < value; i /= 2) {
      tree[i] = value;
    }
  }

  boolean isClear(int a, int b, int page) {
    int left = Math.min(a, b);
    int right = Math.max(a, b);
    return page >= pages.size()
        || (most(pages.get(page)[0], left, right) <= right
            && most(pages.get(page)[1], left, right) <= -left);
  }

  /** Returns the first page with room, other than the one given. */
  int firstClear(int a, int b, int barred) {
    int page = 0;
    while (page == barred || !isClear(a, b, page)) {
      page++;
    }
    return page;
  }

  private int most(int[] tree, int after, int before) {
    int most = -size;
    for (int i = size + after + 1, j = size + before; i < j; i /= 2, j /= 2) {
      if (i % 2 == 1) {
        most = Math.max(most, tree[i++]);
      }
      if (j % 2 == 1) {
        most = Math.max(most, tree[--j]);
      }
    }
    return most;
  }
}
