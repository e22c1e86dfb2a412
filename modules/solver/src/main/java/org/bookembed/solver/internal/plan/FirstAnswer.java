package org.bookembed.solver.internal.plan;

import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.IteratedGreedy;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.book.Slopes;

/** A valid assignment for any book goal in near-linear time, without any guarantee. */
final class FirstAnswer {
  private static final long COMPACTION_WORK = 100_000_000;

  private FirstAnswer() {}

  static int[] of(Arcs arcs, Problem problem) {
    int pages = problem.pageLimit();
    int[] fit = FirstFit.pages(arcs, problem.maxCrossings());
    int[] zigzags = Slopes.zigzags(arcs);
    if (problem.goal() == Goal.PAGES) {
      int[] page = heaviestFirst(arcs, Ints.max(zigzags) < Ints.max(fit) ? zigzags : fit);
      if (problem.maxCrossings() > 0) {
        Meter meter = Meter.endless();
        PageFiller filler = new PageFiller(arcs, problem.maxCrossings());
        meter.attempt(COMPACTION_WORK, () -> IteratedGreedy.compact(filler, page, meter));
      }
      return heaviestFirst(arcs, page);
    }
    if (Ints.max(fit) < pages) {
      return fit;
    }
    if (problem.goal() == Goal.CROSSINGS) {
      return Slopes.blocks(arcs, pages, 0);
    }
    int[] one = Ints.map(heaviestFirst(arcs, fit), q -> q < pages ? q : -1);
    int[] other = Ints.map(heaviestFirst(arcs, zigzags), q -> q < pages ? q : -1);
    int[] page = arcs.deletedWeight(one) <= arcs.deletedWeight(other) ? one : other;
    new PageFiller(arcs, problem.maxCrossings())
        .fillAll(page, pages, PageFiller.promisingFirst(arcs), Meter.endless());
    return page;
  }

  /** Renumbers the pages by falling weight, which also closes any gaps in their numbers. */
  static int[] heaviestFirst(Arcs arcs, int[] page) {
    long[] lightness = new long[Ints.max(page) + 1];
    for (int e = 0; e < arcs.size; e++) {
      lightness[page[e]] -= arcs.weight[e] + 1;
    }
    int[] number = Ints.inverse(Ints.order(lightness));
    return Ints.map(page, q -> number[q]);
  }
}
