package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.HeaviestPage;

/**
 * A heaviest crossing-free set of arcs: exact deletion to one page.
 *
 * <p>Any arcs and weights. The best set under an arc is a weighted interval scheduling of the arcs
 * inside it, and all arcs with one left end share a sweep, which resumes where the last one is
 * still valid. O(n m) time and O(n + m) memory; the spine is mirrored if that is cheaper. Source:
 * the paper's lemma on one page, after Gavril and Valiente.
 */
public final class IntervalDp implements HeaviestPage {
  private static final long UNSOLVED = Long.MIN_VALUE / 2;

  private final Arcs arcs;
  private final long work;
  private final int[] active;
  private final int[] slot;
  private final int[] before;
  private final int[] endingBy;
  private final long[] value;
  private final long[] best;

  /** Prepares any number of solves on these arcs. */
  public IntervalDp(Arcs given) {
    Arcs plain = given.mirroredIf(false);
    Arcs mirrored = given.mirroredIf(true);
    arcs = work(plain) <= work(mirrored) ? plain : mirrored;
    work = work(arcs);
    active = new int[arcs.size];
    slot = new int[arcs.size];
    before = new int[arcs.size];
    endingBy = new int[arcs.nodes];
    value = new long[arcs.size];
    best = new long[arcs.size + 1];
  }

  /** Returns the work of one solve in which every weight is positive. */
  public long work() {
    return work;
  }

  private static long work(Arcs arcs) {
    long work = 30L * arcs.size;
    int valid = arcs.size;
    for (int i = arcs.size - 1; i >= 0; i--) {
      int e = arcs.byLeft[i];
      work += Math.max(0, e - valid);
      valid = e + 1;
    }
    return work;
  }

  @Override
  public int[] heaviest(long[] weight, Meter meter) {
    int count = activate(weight);
    int valid = count;
    for (int i = arcs.size - 1; i >= 0; i--) {
      int k = slot[arcs.byLeft[i]];
      if (k >= 0) {
        meter.charge(30L + Math.max(0, k - valid));
        sweep(valid, k);
        value[k] = best[k] + weight[arcs.origin[active[k]]];
        best[k + 1] = value[k];
        valid = k + 1;
      }
    }
    sweep(valid, count);
    return trace(count, meter);
  }

  private int activate(long[] weight) {
    int count = 0;
    for (int v = 0, e = 0; v < arcs.nodes; v++) {
      for (; e < arcs.size && arcs.right[e] == v; e++) {
        slot[e] = weight[arcs.origin[e]] > 0 ? count : -1;
        if (slot[e] >= 0) {
          before[count] = endingBy[arcs.left[e]];
          active[count++] = e;
        }
      }
      endingBy[v] = count;
    }
    Arrays.fill(value, 0, count, UNSOLVED);
    Arrays.fill(best, 0, count + 1, 0);
    return count;
  }

  /** Makes best[k] the heaviest set among the first k arcs that are solved so far. */
  private void sweep(int from, int to) {
    long most = best[from];
    for (int k = from; k < to; k++) {
      most = Math.max(most, best[before[k]] + value[k]);
      best[k + 1] = most;
    }
  }

  /** Walks back through the table, and fills it again for the inside of each arc that is chosen. */
  private int[] trace(int count, Meter meter) {
    int[] chosen = new int[count];
    int[] pending = new int[count];
    int size = 0;
    int waiting = 0;
    int from = 0;
    int to = count;
    int node = 0;
    while (true) {
      for (int k = to - 1; k >= from; k--) {
        if (best[k + 1] > best[k]) {
          chosen[size++] = arcs.origin[active[k]];
          if (arcs.left[active[k]] > node) {
            pending[waiting++] = k;
            k = before[k];
          }
        }
      }
      if (waiting == 0) {
        return Arrays.copyOf(chosen, size);
      }
      to = pending[--waiting];
      from = before[to];
      node = arcs.left[active[to]];
      meter.charge(2L * (to - from));
      long most = 0;
      best[from] = 0;
      for (int k = from; k < to; k++) {
        most = Math.max(most, arcs.left[active[k]] < node ? 0 : best[before[k]] + value[k]);
        best[k + 1] = most;
      }
    }
  }
}
