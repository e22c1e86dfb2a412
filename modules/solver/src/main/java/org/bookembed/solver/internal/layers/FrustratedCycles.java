package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Finds cycles of terms of a {@link PairModel} of which one must be paid for, because they ask a
 * variable to equal its own opposite. Short cycles come first, by breadth-first search.
 */
final class FrustratedCycles {
  private final PairModel model;
  private final int[][] incident;
  private final int[] seenIn;
  private final int[] via;
  private final int[] depth;
  private final boolean[] flipped;
  private final int[] queue;
  private int search;

  FrustratedCycles(PairModel model) {
    this.model = model;
    int count = model.variables() + 1;
    incident =
        Ints.groups(
            Ints.of(
                2 * model.one.length,
                i -> i % 2 == 0 ? model.one[i / 2] : Math.abs(model.two[i / 2])),
            count);
    seenIn = new int[count];
    via = new int[count];
    depth = new int[count];
    flipped = new boolean[count];
    queue = new int[count];
  }

  /**
   * Packs cycles greedily: each takes its least weight off all its terms, and is reported with that
   * amount. What is left has no such cycle.
   */
  void pack(long[] left, SplittableRandom random, Meter meter, ObjLongConsumer<int[]> report) {
    int[] roots = Ints.shuffle(Ints.where(incident.length, v -> incident[v].length > 1), random);
    boolean[] clean = new boolean[incident.length];
    for (int radius = 2; roots.length > 0; radius += 1 + radius / 4) {
      for (int root : roots) {
        while (!clean[root]) {
          int[] cycle = find(root, radius, left, clean, meter);
          if (cycle.length == 0) {
            break;
          }
          long amount = Arrays.stream(cycle).mapToLong(t -> left[t]).min().orElseThrow();
          Arrays.stream(cycle).forEach(t -> left[t] -= amount);
          report.accept(cycle, amount);
        }
      }
      roots = Ints.filter(roots, v -> !clean[v]);
    }
  }

  private int across(int term, int v) {
    return model.one[term] + Math.abs(model.two[term]) - v;
  }

  /**
   * Returns a cycle within the radius, or none. A component that turns out to have none is marked
   * clean.
   */
  private int[] find(int root, int radius, long[] left, boolean[] clean, Meter meter) {
    seenIn[root] = ++search;
    depth[root] = 0;
    flipped[root] = false;
    queue[0] = root;
    int count = 1;
    for (int next = 0; next < count; next++) {
      int v = queue[next];
      if (depth[v] >= radius) {
        return new int[0];
      }
      meter.charge(20 + 12L * incident[v].length);
      for (int end : incident[v]) {
        int term = end / 2;
        if (left[term] > 0) {
          int u = across(term, v);
          boolean sign = flipped[v] != model.two[term] < 0;
          if (seenIn[u] != search) {
            seenIn[u] = search;
            via[u] = term;
            depth[u] = depth[v] + 1;
            flipped[u] = sign;
            queue[count++] = u;
          } else if (flipped[u] != sign) {
            return cycle(term, u, v);
          }
        }
      }
    }
    IntStream.range(0, count).forEach(i -> clean[queue[i]] = true);
    return new int[0];
  }

  private int[] cycle(int closing, int u, int v) {
    IntStream.Builder terms = IntStream.builder().add(closing);
    for (int[] ends = {u, v}; ends[0] != ends[1]; ) {
      int deeper = depth[ends[0]] > depth[ends[1]] ? 0 : 1;
      terms.add(via[ends[deeper]]);
      ends[deeper] = across(via[ends[deeper]], ends[deeper]);
    }
    return terms.build().toArray();
  }
}
