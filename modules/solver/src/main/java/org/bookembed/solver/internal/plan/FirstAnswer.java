package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.book.Slopes;
import org.bookembed.solver.internal.model.book.Stars;

/** A valid assignment for any book goal in near-linear time, without any guarantee. */
final class FirstAnswer {
  private static final long COMPACTION_WORK = 100_000_000;

  private static final long FILL_WORK_PER_ARC = 2000;

  private FirstAnswer() {}

  /** The meter limits what is done beyond the first valid assignment. */
  static int[] of(Arcs arcs, Problem problem, Meter meter) {
    int pages = problem.pageLimit();
    int allowed = problem.maxCrossings();
    List<int[]> covers =
        List.of(FirstFit.pages(arcs, allowed), Slopes.zigzags(arcs), Stars.pages(arcs));
    int[] fewest = Collections.min(covers, Comparator.comparingInt(Ints::max));
    if (problem.goal() == Goal.PAGES) {
      int[] page = heaviestFirst(arcs, fewest);
      if (allowed > 0) {
        meter.attempt(COMPACTION_WORK, () -> new PageFiller(arcs, allowed).compact(page, meter));
      }
      return heaviestFirst(arcs, page);
    }
    if (Ints.max(fewest) < pages) {
      return fewest;
    }
    if (problem.goal() == Goal.CROSSINGS) {
      int[] slopes = Slopes.blocks(arcs, pages, 0);
      int[] stars = Ints.map(covers.get(2), q -> q % pages);
      return Ints.max(covers.get(2)) < 4L * pages
              && Crossings.total(arcs, stars) < Crossings.total(arcs, slopes)
          ? stars
          : slopes;
    }
    int[] page =
        covers.stream()
            .map(cover -> Ints.map(heaviestFirst(arcs, cover), q -> q < pages ? q : -1))
            .min(Comparator.comparingLong(arcs::deletedWeight))
            .orElseThrow();
    meter.attempt(
        Meter.SLICE + FILL_WORK_PER_ARC * arcs.size,
        () ->
            new PageFiller(arcs, allowed)
                .fillAll(page, pages, PageFiller.promisingFirst(arcs), meter));
    return withHeaviest(arcs, page, pages, allowed);
  }

  /**
   * Where arcs outweigh all lighter ones, as those that must be kept do, a cover may lose one that
   * had room. Then the pages are also filled from the heaviest down.
   */
  private static int[] withHeaviest(Arcs arcs, int[] page, int pages, int allowed) {
    long most = Arrays.stream(arcs.weight).max().orElse(0);
    if (most <= Arrays.stream(arcs.weight).filter(w -> w < most).sum()
        || arcs.isUnweighted()
        || arcs.deletedWeight(page) < most) {
      return page;
    }
    int[] other = Ints.filled(arcs.size, -1);
    Meter meter = Meter.endless();
    meter.attempt(
        Meter.SLICE + FILL_WORK_PER_ARC * arcs.size,
        () ->
            new PageFiller(arcs, allowed)
                .fillAll(other, pages, Ints.sorted(arcs.byLeft, e -> -arcs.weight[e]), meter));
    return arcs.deletedWeight(other) < arcs.deletedWeight(page) ? other : page;
  }

  /** Renumbers the pages by falling weight, then from the left, which also closes any gaps. */
  static int[] heaviestFirst(Arcs arcs, int[] page) {
    long[] lightness = new long[Ints.max(page) + 1];
    int[] start = new int[lightness.length];
    for (int i = arcs.size - 1; i >= 0; i--) {
      int e = arcs.byLeft[i];
      lightness[page[e]] -= arcs.weight[e] + 1;
      start[page[e]] = i;
    }
    int[] number =
        Ints.inverse(Ints.sorted(Ints.order(start.length, q -> start[q]), q -> lightness[q]));
    return Ints.map(page, q -> number[q]);
  }
}
