package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewest crossings of a small part by branch and bound, exactly.
 *
 * <p>It solves the last 1, 2, 3, ... arcs of a fixed order, and each optimum bounds the searches
 * that follow as well as the part. Exponential time, O(p m + m²) memory. Source: the Russian doll
 * search of Verfaillie, Lemaître and Schiex.
 */
public final class RussianDolls implements Engine {
  /** Above this the search does not get far enough to matter. */
  private static final int MAX_ARCS = 130;

  private static final String NAME = "russian-dolls";

  private final BookPart part;
  private final int size;
  private final int[] order;
  private final int[][] later;
  private final long[][] cost;
  private final long[] optimum;
  private final long[] weight;
  private final int[] page;
  private int[] best;
  private long limit;
  private int first;
  private long effort = Meter.SLICE;

  /** Orders the arcs so that the search branches on the most entangled ones first. */
  public RussianDolls(BookPart part) {
    this.part = part;
    Arcs arcs = part.arcs;
    size = arcs.size;
    long[] pull = Crossings.sums(arcs, arcs.weight);
    order = new int[size];
    boolean[] placed = new boolean[size];
    for (int i = 0; i < size; i++) {
      int next = Ints.sorted(Ints.where(size, e -> !placed[e]), e -> -pull[e] * arcs.weight[e])[0];
      placed[next] = true;
      order[i] = next;
      for (int e = 0; e < size; e++) {
        pull[e] += arcs.cross(e, next) ? arcs.weight[next] : 0;
      }
    }
    later = new int[size][];
    Arrays.setAll(later, i -> Ints.where(size, j -> j > i && arcs.cross(order[i], order[j])));
    weight = Arrays.stream(order).mapToLong(e -> arcs.weight[e]).toArray();
    cost = new long[size][part.pages];
    optimum = new long[size + 1];
    page = new int[size];
    best = Ints.map(order, e -> Math.max(0, part.pins.page(e)));
    first = size - 1;
  }

  public static boolean isInReach(BookPart part, Run run) {
    return part.arcs.size <= MAX_ARCS;
  }

  @Override
  public boolean step(Meter meter) {

    // A page that a pin forbids is too dear ever to be chosen.
    for (int i = first; i < size; i++) {
      for (int q = 0; q < part.pages; q++) {
        cost[i][q] = part.pins.allows(order[i], q) ? 0 : Part.NO_DRAWING;
      }
    }
    limit = valueOf(best);
    int[] known = Ints.map(order, e -> part.best()[e]);
    if (valueOf(known) < limit) {
      best = known;
      limit = valueOf(known);
    }
    if (!meter.attempt(effort, () -> branch(first, part.pins.pages, 0, 0, meter))) {
      effort *= 4;
      return true;
    }
    optimum[first] = limit;
    if (first-- == 0) {
      int[] place = Ints.inverse(order);
      part.close(Ints.map(place, i -> best[i]), NAME);
      return false;
    }
    part.raise(limit, NAME);
    return true;
  }

  private long valueOf(int[] pages) {
    long total = 0;
    for (int i = first; i < size; i++) {
      for (int j : later[i]) {
        total += pages[i] == pages[j] ? weight[i] * weight[j] : 0;
      }
    }
    return total;
  }

  /** {@code ahead} is what the open arcs must pay, at least, for crossing the placed ones. */
  private void branch(int i, int used, long paid, long ahead, Meter meter) {
    if (i == size) {
      limit = paid;
      // The arcs that are not yet part of the search keep their pages, and so their pins.
      System.arraycopy(page, first, best, first, size - first);
      return;
    }
    long rest = ahead - least(cost[i]);
    int choices = Math.min(used + 1, part.pages);
    int favourite = best[i];
    for (int k = 0; k < choices; k++) {
      int q = (favourite + k) % choices;
      long now = paid + cost[i][q];
      if (now + rest + optimum[i + 1] < limit) {
        meter.charge(20 + 8L * later[i].length);
        long raised = rest;
        for (int j : later[i]) {
          raised -= least(cost[j]);
          cost[j][q] += weight[i] * weight[j];
          raised += least(cost[j]);
        }
        page[i] = q;
        if (now + raised + optimum[i + 1] < limit) {
          branch(i + 1, Math.max(used, q + 1), now, raised, meter);
        }
        for (int j : later[i]) {
          cost[j][q] -= weight[i] * weight[j];
        }
      }
    }
  }

  private static long least(long[] values) {
    long least = values[0];
    for (int q = 1; q < values.length; q++) {
      least = Math.min(least, values[q]);
    }
    return least;
  }
}
