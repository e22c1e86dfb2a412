package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewest deletions of a small part with pins by branch and bound, exactly.
 *
 * <p>Any p, d, weights and pins; up to 64 arcs. It solves the last 1, 2, 3, ... arcs of an order
 * with the heaviest first, and each optimum bounds the searches that follow as well as the part.
 * Exponential time, O(m) memory. Source: as {@link RussianDolls}.
 */
public final class DeletionDolls implements Engine {
  private static final String NAME = "russian-dolls";

  private final BookPart part;
  private final int[] order;
  private final long[] crossing;
  private final long[] optimum;
  private final long[] onPage;
  private final int[] page;
  private int first;
  private long limit;
  private long effort = Meter.SLICE;

  /** Orders the arcs. */
  public DeletionDolls(BookPart part) {
    this.part = part;
    Arcs arcs = part.arcs;
    long[] pull = Crossings.sums(arcs, arcs.weight);
    order = Ints.sorted(Ints.order(arcs.size, e -> -pull[e]), e -> -arcs.weight[e]);
    crossing = new long[order.length];
    for (int i = 0; i < order.length; i++) {
      for (int j = 0; j < order.length; j++) {
        crossing[i] |= arcs.cross(order[i], order[j]) ? 1L << j : 0;
      }
    }
    optimum = new long[order.length + 1];
    onPage = new long[Math.min(part.pages, part.pins.pages + order.length)];
    page = new int[order.length];
    first = order.length - 1;
  }

  public static boolean isInReach(BookPart part, Run run) {
    return !part.pins.isEmpty() && part.arcs.size <= Long.SIZE;
  }

  @Override
  public boolean step(Meter meter) {
    Arrays.fill(onPage, 0);
    int[] best = part.best();
    limit =
        IntStream.range(first, order.length)
            .map(i -> order[i])
            .filter(e -> best[e] < 0)
            .mapToLong(e -> part.arcs.weight[e])
            .sum();
    if (!meter.attempt(effort, () -> branch(first, part.pins.pages, 0, meter))) {
      effort *= 4;
      return true;
    }
    optimum[first] = limit;
    part.raise(limit, NAME);
    return first-- > 0;
  }

  private void branch(int i, int used, long paid, Meter meter) {
    meter.charge(20L + 4L * used);
    if (i == order.length) {
      limit = paid;
      if (first == 0) {
        part.offer(Ints.map(Ints.inverse(order), k -> page[k]), NAME);
      }
      return;
    }
    for (int q = 0; q < Math.min(onPage.length, used + 1) && paid + optimum[i + 1] < limit; q++) {
      if (part.pins.allows(order[i], q) && hasRoom(i, onPage[q])) {
        page[i] = q;
        onPage[q] ^= 1L << i;
        branch(i + 1, Math.max(used, q + 1), paid, meter);
        onPage[q] ^= 1L << i;
      }
    }
    long more = paid + part.arcs.weight[order[i]];
    if (more + optimum[i + 1] < limit) {
      page[i] = -1;
      branch(i + 1, used, more, meter);
    }
  }

  private boolean hasRoom(int i, long present) {
    long crossed = crossing[i] & present;
    boolean room = Long.bitCount(crossed) <= part.allowed;
    for (long rest = crossed; room && rest != 0; rest &= rest - 1) {
      room = Long.bitCount(crossing[Long.numberOfTrailingZeros(rest)] & present) < part.allowed;
    }
    return room;
  }
}
