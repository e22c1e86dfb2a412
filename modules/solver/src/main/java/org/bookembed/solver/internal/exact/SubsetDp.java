package org.bookembed.solver.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.book.Piece;
import org.bookembed.solver.internal.bounds.TwistBounds;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Meter;
import org.bookembed.solver.internal.core.SubsetPartition;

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

  private final Piece piece;
  private final Meter meter;
  private final int size;
  private final int[] crossing;

  private SubsetDp(Piece piece, Meter meter) {
    this.piece = piece;
    this.meter = meter;
    size = piece.arcs.size;
    crossing =
        Arrays.stream(piece.arcs.conflictMatrix(meter))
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

  /** Returns about the work needed. */
  public static double work(Piece piece) {
    int m = piece.arcs.size;
    return piece.goal == Goal.CROSSINGS
        ? SubsetPartition.work(m, piece.pages)
        : 4.0 * m * Math.pow(2, m);
  }

  /** Closes the piece. */
  public static void solve(Piece piece, Meter meter) {
    SubsetDp dp = new SubsetDp(piece, meter);
    int[] sets = piece.goal == Goal.CROSSINGS ? dp.fewestCrossings() : dp.cover();
    int[] page = Ints.filled(dp.size, -1);
    int used = 0;
    for (int set : sets) {
      for (int rest = set; rest != 0; rest &= rest - 1) {
        page[Integer.numberOfTrailingZeros(rest)] = used;
      }
      used += set == 0 ? 0 : 1;
    }
    if (piece.goal == Goal.PAGES) {
      piece.offer(page, Algorithm.SUBSET_DP.id());
    } else {
      piece.close(page, Algorithm.SUBSET_DP.id());
    }
  }

  private int[] fewestCrossings() {
    long[] weight = piece.arcs.weight;
    boolean plain = piece.arcs.isUnweighted();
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
    return SubsetPartition.split(cost, piece.pages, meter);
  }

  private long weightOf(int set) {
    long total = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      total += piece.arcs.weight[Integer.numberOfTrailingZeros(rest)];
    }
    return total;
  }

  private int[] cover() {
    BitSet onePage = onePageSets();
    int all = (1 << size) - 1;
    if (piece.goal == Goal.DELETE) {
      BitSet[] levels = levels(onePage, Math.min(piece.pages, size));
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
    TwistBounds.pages(piece, meter);
    for (int pages = (int) Math.min(size, piece.part.bound()); ; pages++) {
      BitSet[] levels = levels(onePage, pages);
      if (levels[pages - 1].get(all)) {
        return split(all, levels);
      }
      piece.part.raise(pages + 1L, Algorithm.SUBSET_DP.id());
    }
  }

  private BitSet onePageSets() {
    BitSet fits = new BitSet(1 << size);
    fits.set(0);
    for (int set = 1; set < 1 << size; set++) {
      boolean fine = fits.get(set & (set - 1));
      for (int rest = set; fine && rest != 0; rest &= rest - 1) {
        fine =
            Integer.bitCount(set & crossing[Integer.numberOfTrailingZeros(rest)]) <= piece.allowed;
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
