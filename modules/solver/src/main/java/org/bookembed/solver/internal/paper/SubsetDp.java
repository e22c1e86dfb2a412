package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import java.util.BitSet;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Run;

/**
 * Every book goal, exactly, by dynamic programming over the subsets of a component's arcs.
 *
 * <p>Precondition: the tables fit ({@link #bytes}). Crossings take O(2^m) time on two pages and
 * O(3^m) on more ({@link SubsetPartition}). Pages and deletions take O(2^m m) time per page tried:
 * the sets that fit on q pages are the cover product of those that fit on one and on q - 1, by zeta
 * and Möbius transforms. Counts stay below 3^m, so they are exact in 64 bits. Source: the paper's
 * theorem on cr_p and its corollary, after Björklund, Husfeldt, Kaski and Koivisto.
 */
public final class SubsetDp {
  private static final int MAX_ARCS = 30;
  private static final int CHUNK = 1 << 12;

  private final BookPart part;
  private final Meter meter;
  private final int size;
  private final int[] crossing;

  private SubsetDp(BookPart part, Meter meter) {
    this.part = part;
    this.meter = meter;
    size = part.arcs.size;
    crossing =
        Arrays.stream(part.arcs.conflictMatrix(meter))
            .mapToInt(row -> row.stream().map(f -> 1 << f).sum())
            .toArray();
  }

  /** Returns the memory needed for a component of this many arcs. */
  public static double bytes(Goal goal, int arcs, int pages) {
    if (arcs > MAX_ARCS) {
      return Double.POSITIVE_INFINITY;
    }
    return goal == Goal.CROSSINGS ? SubsetPartition.bytes(arcs, pages) : 17 * Math.pow(2, arcs);
  }

  /** Returns whether the part is so small that nothing else is worth setting up. */
  public static boolean isInstant(BookPart part, Run run) {
    return part.arcs.size <= 12;
  }

  /** Returns whether every thread could hold the tables, and a quarter of the time is enough. */
  public static boolean isInReach(BookPart part, Run run) {
    return bytes(part.goal, part.arcs.size, part.pages) <= Run.memory() / 8.0 / run.threads()
        && work(part) <= run.work() / 4.0;
  }

  private static double work(BookPart part) {
    int m = part.arcs.size;
    return part.goal == Goal.CROSSINGS
        ? SubsetPartition.work(m, part.pages)
        : 4.0 * m * Math.pow(2, m);
  }

  /** Closes the part. */
  public static void solve(BookPart part, Meter meter) {
    SubsetDp dp = new SubsetDp(part, meter);
    int[] sets = part.goal == Goal.CROSSINGS ? dp.fewestCrossings() : dp.cover();
    int[] page = Ints.filled(dp.size, -1);
    int used = 0;
    for (int set : sets) {
      for (int rest = set; rest != 0; rest &= rest - 1) {
        page[Integer.numberOfTrailingZeros(rest)] = used;
      }
      used += set == 0 ? 0 : 1;
    }
    if (part.goal == Goal.PAGES) {
      part.offer(page, Algorithm.SUBSET_DP.id());
    } else {
      part.close(page, Algorithm.SUBSET_DP.id());
    }
  }

  private int[] fewestCrossings() {
    long[] weight = part.arcs.weight;
    boolean plain = part.arcs.isUnweighted();
    long[] cost = new long[1 << size];
    for (int set = 1; set < cost.length; set++) {
      int e = Integer.numberOfTrailingZeros(set);
      cost[set] =
          cost[set & (set - 1)]
              + (plain
                  ? Integer.bitCount(set & crossing[e])
                  : weight[e] * weightOf(set & crossing[e]));
      meter.charge(plain ? 3 : size);
    }
    return SubsetPartition.split(cost, part.pages, meter);
  }

  private long weightOf(int set) {
    long total = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      total += part.arcs.weight[Integer.numberOfTrailingZeros(rest)];
    }
    return total;
  }

  private int[] cover() {
    BitSet onePage = onePageSets();
    int all = (1 << size) - 1;
    if (part.goal == Goal.DELETE) {
      BitSet[] levels = levels(onePage, Math.min(part.pages, size));
      BitSet top = levels[levels.length - 1];
      int best = 0;
      long most = 0;
      for (int set = 0; set >= 0; set = top.nextSetBit(set + 1)) {
        meter.charge(size);
        if (weightOf(set) >= most) {
          most = weightOf(set);
          best = set;
        }
      }
      return split(best, levels);
    }
    part.raiseByTwist(meter);
    for (int pages = (int) Math.min(size, part.bound()); ; pages++) {
      BitSet[] levels = levels(onePage, pages);
      if (levels[pages - 1].get(all)) {
        return split(all, levels);
      }
      part.raise(pages + 1L, Algorithm.SUBSET_DP.id());
    }
  }

  private BitSet onePageSets() {
    BitSet fits = new BitSet(1 << size);
    fits.set(0);
    for (int set = 1; set < 1 << size; set++) {
      boolean fine = fits.get(set & (set - 1));
      for (int rest = set; fine && rest != 0; rest &= rest - 1) {
        fine =
            Integer.bitCount(set & crossing[Integer.numberOfTrailingZeros(rest)]) <= part.allowed;
      }
      if (fine) {
        fits.set(set);
      }
      meter.charge(4);
    }
    return fits;
  }

  /**
   * Level q holds the sets that fit on q + 1 pages. Each level down can do without one more arc.
   */
  private BitSet[] levels(BitSet onePage, int pages) {
    BitSet[] levels = new BitSet[pages];
    levels[0] = onePage;
    if (pages == 1) {
      return levels;
    }
    long[] single = new long[1 << size];
    long[] product = new long[1 << size];
    subsetCounts(onePage, single, single.length);
    for (int q = 1; q < pages; q++) {
      int length = 1 << (size - (pages - 1 - q));
      subsetCounts(levels[q - 1], product, length);
      for (int set = 0; set < length; set++) {
        product[set] *= single[set];
      }
      transform(product, 0, length, -1);
      levels[q] = new BitSet(length);
      for (int set = 0; set < length; set++) {
        if (product[set] != 0) {
          levels[q].set(set);
        }
      }
    }
    return levels;
  }

  private void subsetCounts(BitSet family, long[] counts, int length) {
    for (int set = 0; set < length; set++) {
      counts[set] = family.get(set) ? 1 : 0;
    }
    transform(counts, 0, length, 1);
  }

  /** The zeta transform for sign 1 and its inverse for -1, by halves to stay in the cache. */
  private void transform(long[] values, int from, int length, int sign) {
    if (length > CHUNK) {
      transform(values, from, length / 2, sign);
      transform(values, from + length / 2, length / 2, sign);
    }
    for (int half = length > CHUNK ? length / 2 : 1; half < length; half *= 2) {
      meter.charge(length);
      for (int block = from; block < from + length; block += 2 * half) {
        for (int i = block; i < block + half; i++) {
          values[i + half] += sign * values[i];
        }
      }
    }
  }

  private int[] split(int chosen, BitSet[] levels) {
    int[] sets = new int[levels.length];
    int set = chosen;
    for (int q = levels.length - 1; q > 0; q--) {
      int page = set;
      while (!levels[0].get(page) || !levels[q - 1].get(set ^ page)) {
        page = (page - 1) & set;
        meter.charge(3);
      }
      sets[q] = page;
      set ^= page;
    }
    sets[0] = set;
    return sets;
  }
}
