package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.BitSet;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Lower bound for deletions by packing disjoint, densely crossing sets of arcs.
 *
 * <p>Any p, d and weights. A set grows one arc at a time, and each size is solved exactly by branch
 * and bound, bounded by the smaller sizes (Russian doll search), until that takes too long. The
 * optima of the sets add up. Each new packing may take longer per set; a set that comes to hold the
 * whole part closes it.
 */
public final class HardSubgraphs implements Engine {
  /** Beyond this the sets are too small a share of the part to matter. */
  private static final int MAX_ARCS = 5000;

  private static final String NAME = "subgraph-packing";

  private final BookPart part;
  private final Arcs arcs;
  private final int[] scratch;
  private final int[] freeDegree;
  private final BitSet free = new BitSet();
  private long effort = 100_000;
  private long packed;

  private final int[] member = new int[Long.SIZE];
  private final long[] crossing = new long[Long.SIZE];

  /** kept[i] is the most weight that members 0 to i can keep. */
  private final long[] kept = new long[Long.SIZE];

  private final long[] onPage;
  private final long[][] open;
  private long[] bestPages;
  private long record;
  private long ceiling;

  /** Does no work yet. */
  public HardSubgraphs(BookPart part) {
    this.part = part;
    arcs = part.arcs;
    scratch = new int[arcs.size];
    freeDegree = new int[arcs.size];
    onPage = new long[Math.min(part.pages, Long.SIZE)];
    open = new long[Long.SIZE + 1][onPage.length];
    bestPages = onPage.clone();
  }

  public static boolean isInReach(BookPart part, Run run) {
    return part.arcs.size <= MAX_ARCS;
  }

  /** Returns whether one set can come to hold most of the part. */
  public static boolean mayClose(BookPart part) {
    return part.arcs.size <= 100;
  }

  @Override
  public boolean step(Meter meter) {
    if (free.isEmpty()) {
      free.set(0, arcs.size);
      System.arraycopy(Crossings.degrees(arcs), 0, freeDegree, 0, arcs.size);
      packed = 0;
      effort *= 4;
    }
    int[] links = new int[arcs.size];
    int size = 0;
    int useful = 0;
    long total = 0;
    long lost = 0;
    Arrays.fill(crossing, 0);
    for (int e = next(links, size); e >= 0 && grow(size, e, meter); e = next(links, size)) {
      total += arcs.weight[e];
      useful = total - kept[size] > lost ? size + 1 : useful;
      lost = total - kept[size++];
      free.clear(e);
      for (int f : part.crossing(e, scratch, meter)) {
        links[f]++;
      }
      meter.charge(4L * arcs.size);
    }
    if (size == arcs.size) {
      part.close(drawing(), NAME);
      return false;
    }
    // Arcs added after the last rise go back, unless the whole set was of no use.
    for (int i = 0; i < size; i++) {
      if (useful > 0 && i >= useful) {
        free.set(member[i]);
      } else {
        for (int f : part.crossing(member[i], scratch, meter)) {
          freeDegree[f]--;
        }
      }
    }
    packed += lost;
    part.raise(packed, NAME);
    return true;
  }

  /** Returns the free arc that crosses most of the set, or -1 if the set is complete. */
  private int next(int[] links, int size) {
    int best = -1;
    for (int e = free.nextSetBit(0); e >= 0 && size < Long.SIZE; e = free.nextSetBit(e + 1)) {
      if (best < 0
          || Ints.pair(links[e], freeDegree[e]) > Ints.pair(links[best], freeDegree[best])) {
        best = e;
      }
    }
    return best >= 0 && size > 0 && links[best] == 0 ? -1 : best;
  }

  /** Adds an arc as member i and solves the set; returns false if that takes too long. */
  private boolean grow(int i, int e, Meter meter) {
    member[i] = e;
    for (int j = 0; j < i; j++) {
      if (arcs.cross(e, member[j])) {
        crossing[i] |= 1L << j;
        crossing[j] |= 1L << i;
      }
    }
    Arrays.fill(onPage, 0);
    bestPages = i == 0 ? onPage.clone() : bestPages;
    record = i == 0 ? 0 : kept[i - 1];
    ceiling = record + arcs.weight[e];
    Arrays.fill(open[0], (1L << i) - 1);
    boolean solved = meter.attempt(effort, () -> place(i, 0, 0, 0, 1, meter));
    kept[i] = record;
    return solved;
  }

  /** Puts member i on page q and goes on with the members below it that still fit somewhere. */
  private void place(int i, int q, int depth, long before, int used, Meter meter) {
    long weight = before + arcs.weight[member[i]];
    onPage[q] |= 1L << i;
    if (weight > record) {
      record = weight;
      bestPages = onPage.clone();
    }
    long[] fits = open[depth + 1];
    long any = 0;
    for (int p = 0; p < fits.length; p++) {
      fits[p] = open[depth][p] & ((1L << i) - 1);
      fits[p] = p == q ? stillFitting(fits[p], i, onPage[q]) : fits[p];
      any |= fits[p];
    }
    long left = 0;
    for (long rest = any; rest != 0; rest &= rest - 1) {
      left += arcs.weight[member[Long.numberOfTrailingZeros(rest)]];
    }
    meter.charge(60 + 4L * fits.length + 3L * Long.bitCount(any));
    while (any != 0 && record < ceiling) {
      int j = Long.SIZE - 1 - Long.numberOfLeadingZeros(any);
      for (int p = 0;
          p <= Math.min(used, fits.length - 1) && weight + Math.min(left, kept[j]) > record;
          p++) {
        if ((fits[p] >> j & 1) != 0) {
          place(j, p, depth + 1, weight, Math.max(used, p + 1), meter);
        }
      }
      left -= arcs.weight[member[j]];
      any = weight + Math.min(left, kept[j]) > record ? any ^ 1L << j : 0;
    }
    onPage[q] ^= 1L << i;
  }

  private long stillFitting(long candidates, int added, long page) {
    long fits = candidates;
    for (long rest = (crossing[added] & page) | (1L << added); rest != 0; rest &= rest - 1) {
      long others = crossing[Long.numberOfTrailingZeros(rest)];
      fits &= Long.bitCount(others & page) >= part.allowed ? ~others : -1L;
    }
    for (long rest = fits & crossing[added]; rest != 0; rest &= rest - 1) {
      fits ^=
          Long.bitCount(crossing[Long.numberOfTrailingZeros(rest)] & page) > part.allowed
              ? Long.lowestOneBit(rest)
              : 0;
    }
    return fits;
  }

  private int[] drawing() {
    int[] page = Ints.filled(arcs.size, -1);
    for (int q = 0; q < bestPages.length; q++) {
      for (long rest = bestPages[q]; rest != 0; rest &= rest - 1) {
        page[member[Long.numberOfTrailingZeros(rest)]] = q;
      }
    }
    return page;
  }
}
