package org.bookembed.solver.internal.plan;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Lazy;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.CrossingIndex;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;

/**
 * Shrinks the arcs without changing the optimum, and carries a drawing of the rest back.
 *
 * <p>An arc crossed by fewer arcs than there are pages is peeled off, as it can be placed last.
 * Arcs that cross the same set are merged into one of their total weight, as they can share a page;
 * this does not hold where crossings per arc are limited.
 */
final class Reduction {
  private static final int ROUNDS = 8;
  private static final long PEELED_CROSSINGS = 20_000_000;

  private final Deque<UnaryOperator<int[]>> lifts = new ArrayDeque<>();
  private final Pins pins;
  private Arcs kernel;
  private int[] source;

  /** Leaves the arcs as they are. The pins are those of the graph's edges. */
  Reduction(Arcs arcs, Pins pins) {
    this.pins = pins;
    kernel = arcs;
    source = arcs.origin;
  }

  /** Returns the edge of the graph that an arc of the kernel stands for, or one of them. */
  int edge(int arc) {
    return source[arc];
  }

  Arcs kernel() {
    return kernel;
  }

  /** Reduces for drawings with at least this many pages, for as long as the meter lets it. */
  void shrink(int pages, boolean mergeTwins, Meter meter) {
    int limit = (int) Math.min(pages, 1 + PEELED_CROSSINGS / (kernel.size + 1));
    meter.attempt(
        Long.MAX_VALUE,
        () -> {
          for (int round = 0; round < ROUNDS; round++) {
            int before = kernel.size;
            peel(limit, meter);
            if (mergeTwins) {
              merge(meter);
            }
            if (before - kernel.size <= before / 50) {
              break;
            }
          }
        });
  }

  /** Extends pages of the kernel to all arcs, at no cost. */
  int[] lift(int[] kernelPages) {
    int[] page = kernelPages;
    for (UnaryOperator<int[]> lift : lifts) {
      page = lift.apply(page);
    }
    return page;
  }

  private void peel(int limit, Meter meter) {
    Arcs arcs = kernel;
    meter.charge(200L * arcs.size);
    int[] crossed = Crossings.degrees(arcs);
    // A pinned arc cannot be placed last, so it counts as crossed by ever so many.
    int[] degree =
        Ints.of(arcs.size, e -> pins.page(edge(e)) >= 0 ? Integer.MAX_VALUE : crossed[e]);
    int[] first = Ints.where(arcs.size, e -> degree[e] < limit);
    if (first.length == 0) {
      return;
    }
    CrossingIndex index = CrossingIndex.ofAll(arcs);
    int[] queue = Arrays.copyOf(first, arcs.size);
    int[] found = new int[arcs.size];
    int end = first.length;
    for (int i = 0; i < end; i++) {
      int count = index.crossing(queue[i], found);
      meter.charge(100 + 4L * count);
      for (int j = 0; j < count; j++) {
        if (degree[found[j]]-- == limit) {
          queue[end++] = found[j];
        }
      }
    }
    int[] peeled = Arrays.copyOf(queue, end);
    int[] kept = Ints.where(arcs.size, e -> degree[e] >= limit);
    kernel = arcs.subset(kept);
    source = Ints.map(kept, this::edge);
    lifts.push(
        inner -> {
          int[] page = Ints.filled(arcs.size, -1);
          for (int i = 0; i < kept.length; i++) {
            page[kept[i]] = inner[i];
          }
          placeLast(peeled, index, page);
          return page;
        });
  }

  private static void placeLast(int[] peeled, CrossingIndex index, int[] page) {
    int[] found = new int[page.length];
    BitSet taken = new BitSet();
    for (int i = peeled.length - 1; i >= 0; i--) {
      taken.clear();
      for (int j = index.crossing(peeled[i], found) - 1; j >= 0; j--) {
        taken.set(page[found[j]] + 1);
      }
      page[peeled[i]] = taken.nextClearBit(1) - 1;
    }
  }

  /** Finds likely twins by a random sum over the crossing arcs, and then makes sure of each. */
  private void merge(Meter meter) {
    Arcs arcs = kernel;
    meter.charge(200L * arcs.size);
    long[] hash = Crossings.sums(arcs, new SplittableRandom(0).longs(arcs.size).toArray());
    int[] order = Ints.order(hash);
    int[] leader = Ints.range(arcs.size);
    long[] weight = arcs.weight.clone();
    Supplier<CrossingIndex> index = new Lazy<>(() -> CrossingIndex.ofAll(arcs));
    int[] found = new int[arcs.size];
    for (int i = 1; i < arcs.size; i++) {
      int e = order[i];
      int previous = order[i - 1];
      if (hash[e] == hash[previous]
          && pins.page(edge(e)) == pins.page(edge(previous))
          && twins(arcs, index.get(), e, previous, found, meter)) {
        leader[e] = leader[previous];
        weight[leader[e]] += weight[e];
      }
    }
    int[] kept = Ints.where(arcs.size, e -> leader[e] == e);
    if (kept.length < arcs.size) {
      kernel = arcs.subset(kept, weight);
      source = Ints.map(kept, this::edge);
      lifts.push(inner -> Ints.map(leader, e -> inner[Ints.below(kept, e)]));
    }
  }

  private static boolean twins(
      Arcs arcs, CrossingIndex index, int e, int f, int[] found, Meter meter) {
    if (arcs.left[e] == arcs.left[f] && arcs.right[e] == arcs.right[f]) {
      return true;
    }
    int count = index.crossing(e, found);
    meter.charge(200 + 8L * count);
    for (int i = 0; i < count; i++) {
      if (!arcs.cross(f, found[i])) {
        return false;
      }
    }
    return count == index.crossing(f, found);
  }
}
