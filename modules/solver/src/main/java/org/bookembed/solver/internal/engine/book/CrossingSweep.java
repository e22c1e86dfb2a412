package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Pins;

/**
 * One heat-bath pass over all arcs, each going to a page where it crosses little.
 *
 * <p>One Fenwick tree with a column per page prices an arc on every page at once, exactly as {@link
 * Crossings} counts. A pass costs O(m p log n) however many crossings there are.
 */
final class CrossingSweep {
  private final Arcs arcs;
  private final int pages;
  private final Pins pins;
  private final int[] tree;
  private final int[] closed;
  private final int[] cost;

  /** Arcs with a pin stay where they are. */
  CrossingSweep(Arcs arcs, int pages, Pins pins) {
    this.pins = pins;
    this.arcs = arcs;
    this.pages = pages;
    tree = new int[(arcs.nodes + 2) * pages];
    closed = new int[pages];
    cost = new int[pages];
  }

  /** Reassigns the arcs in place and returns the change in crossings. */
  long pass(int[] page, double temperature, SplittableRandom random, Meter meter) {
    fillTree(page);
    long change = 0;
    for (int from = 0, to = 0, ended = 0; from < arcs.size; from = to) {
      int node = arcs.left[arcs.byLeft[from]];
      for (; arcs.right[ended] <= node; ended++) {
        closed[page[ended]] += (int) arcs.weight[ended];
      }
      for (; to < arcs.size && arcs.left[arcs.byLeft[to]] == node; to++) {
        int e = arcs.byLeft[to];
        // Only nodes further right are asked from here on, so a running sum replaces one update.
        closed[page[e]] += (int) arcs.weight[e];
        add(arcs.right[e], page[e], (int) arcs.weight[e]);
      }
      for (int i = from; i < to; i++) {
        change +=
            pins.page(arcs.byLeft[i]) >= 0 ? 0 : choose(arcs.byLeft[i], page, temperature, random);
      }
      for (int i = from; i < to; i++) {
        int e = arcs.byLeft[i];
        add(arcs.right[e] + 1, page[e], (int) arcs.weight[e]);
      }
      meter.charge((50L + 12L * pages) * (to - from));
    }
    return change;
  }

  private void fillTree(int[] page) {
    Arrays.fill(tree, 0);
    Arrays.fill(closed, 0);
    for (int e = 0; e < arcs.size; e++) {
      tree[(arcs.left[e] + 1) * pages + page[e]] += (int) arcs.weight[e];
      tree[arcs.right[e] * pages + page[e]] -= (int) arcs.weight[e];
    }
    for (int k = 1; k <= arcs.nodes; k++) {
      int up = k + (k & -k);
      for (int q = 0; q < pages && up <= arcs.nodes; q++) {
        tree[up * pages + q] += tree[k * pages + q];
      }
    }
  }

  private long choose(int e, int[] page, double temperature, SplittableRandom random) {
    for (int q = 0; q < pages; q++) {
      int sum = -closed[q];
      for (int k = arcs.right[e]; k > 0; k &= k - 1) {
        sum += tree[k * pages + q];
      }
      cost[q] = sum;
    }
    int old = page[e];
    double least = Double.MAX_VALUE;
    for (int q = 0; q < pages; q++) {
      double felt =
          (double) cost[q] * arcs.weight[e] - temperature * Heat.allowance(random.nextInt());
      if (felt < least) {
        least = felt;
        page[e] = q;
      }
    }
    return (cost[page[e]] - cost[old]) * arcs.weight[e];
  }

  private void add(int index, int q, int value) {
    for (int k = index; k <= arcs.nodes; k += k & -k) {
      tree[k * pages + q] += value;
    }
  }
}
