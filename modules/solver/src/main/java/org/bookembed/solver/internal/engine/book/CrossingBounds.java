package org.bookembed.solver.internal.engine.book;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.engine.pairs.CliquePacking;
import org.bookembed.solver.internal.engine.pairs.CuttingPlanes;
import org.bookembed.solver.internal.engine.pairs.GroupedBound;
import org.bookembed.solver.internal.engine.pairs.SemidefiniteBound;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Lower bounds for crossings, computed on a table of crossing pairs.
 *
 * <p>Where the table would be too large, runs of neighbouring nodes are merged first. That only
 * takes crossings away, and it makes many arcs parallel, which then count as one heavier arc.
 */
public final class CrossingBounds {

  /** The most arcs for a semidefinite bound within seconds. */
  public static final int FINE = 1800;

  /** The most arcs for one at once. */
  public static final int COARSE = 200;

  private static final int MOST_TIGHT_PAGES = 8;

  private CrossingBounds() {}

  /** Returns whether a table of {@link #COARSE} arcs is much quicker than the fine one. */
  public static boolean needsCoarseStart(BookPart part, Run run) {
    return part.pages == 2 && part.arcs.size > 3 * COARSE;
  }

  /** Returns whether the part is too large for one table and its arcs cross few others. */
  public static boolean isLocal(BookPart part, Run run) {
    return part.arcs.size > CliquePacking.MAX_ITEMS && part.pairs() < 200L * part.arcs.size;
  }

  /** Returns whether one table holds all arcs, and the pages are few. */
  public static boolean isTightInReach(BookPart part, Run run) {
    return part.pages <= MOST_TIGHT_PAGES
        && CuttingPlanes.work(part.arcs.size) <= run.work()
        && part.arcs.size <= GroupedBound.tableSide(part.memory / 4, CuttingPlanes.MAX_ITEMS);
  }

  /** Returns an engine for the semidefinite bound with cutting planes. */
  public static Engine tight(BookPart part, SplittableRandom random) {
    return new CuttingPlanes(
        prices(part.arcs), part.pages, random, bound -> part.raise(bound, "semidefinite"));
  }

  /** Returns an engine that packs twists into the crossing pairs. */
  public static Engine cliques(BookPart part, SplittableRandom random) {
    return new CliquePacking(
        prices(coarsened(part.arcs, GroupedBound.tableSide(part.memory, CliquePacking.MAX_ITEMS))),
        part.pages,
        8,
        random,
        bound -> part.raise(bound, "twist-packing"));
  }

  /** Returns an engine for two pages that bounds their cut on a table of at most this many arcs. */
  public static Engine semidefinite(BookPart part, int mostArcs, SplittableRandom random) {
    return new SemidefiniteBound(
        prices(coarsened(part.arcs, GroupedBound.tableSide(part.memory, mostArcs))),
        7,
        random,
        bound -> part.raise(bound, "semidefinite"));
  }

  /**
   * Returns an engine that bounds batches of neighbouring arcs, whose crossings merging would lose.
   */
  public static Engine local(BookPart part, SplittableRandom random) {
    Arcs arcs = part.arcs;
    return new GroupedBound(
        Ints.order(arcs.size, e -> (long) arcs.left[e] + arcs.right[e]),
        part.pages,
        part.memory,
        (batch, meter) -> prices(arcs.subset(batch)),
        part,
        random);
  }

  /** Returns for each pair of arcs what it costs to have both on one page. */
  private static long[][] prices(Arcs arcs) {
    long[][] price = new long[arcs.size][arcs.size];
    for (int e = 0; e < arcs.size; e++) {
      for (int f = 0; f < arcs.size; f++) {
        price[e][f] = arcs.cross(e, f) ? arcs.weight[e] * arcs.weight[f] : 0;
      }
    }
    return price;
  }

  /** Returns at most this many arcs that need no more crossings than the given ones. */
  static Arcs coarsened(Arcs arcs, int limit) {
    if (arcs.size <= limit) {
      return arcs;
    }
    long[] endsBefore = new long[arcs.nodes + 1];
    for (int e = 0; e < arcs.size; e++) {
      endsBefore[arcs.left[e] + 1]++;
      endsBefore[arcs.right[e] + 1]++;
    }
    for (int v = 0; v < arcs.nodes; v++) {
      endsBefore[v + 1] += endsBefore[v];
    }
    int blocks = (int) Math.sqrt(2.0 * limit);
    Arcs best = merged(arcs, endsBefore, blocks);
    while (true) {
      blocks =
          (int) (blocks * Math.max(1.17, Math.min(8, Math.sqrt((double) limit / (best.size + 1)))));
      Arcs finer = merged(arcs, endsBefore, blocks);
      if (finer.size > limit || blocks > 2 * arcs.size) {
        return best;
      }
      best = finer;
    }
  }

  private static Arcs merged(Arcs arcs, long[] endsBefore, int blocks) {
    IntUnaryOperator block = v -> (int) (endsBefore[v] * blocks / (2L * arcs.size));
    Arcs all = Arcs.of(Ints.map(arcs.left, block), Ints.map(arcs.right, block), arcs.weight);
    IntPredicate repeats =
        e -> e > 0 && all.left[e] == all.left[e - 1] && all.right[e] == all.right[e - 1];
    long[] weight = all.weight.clone();
    for (int e = all.size - 1; e > 0; e--) {
      weight[e - 1] += repeats.test(e) ? weight[e] : 0;
    }
    return all.subset(Ints.where(all.size, repeats.negate()), weight);
  }
}
