package org.bookembed.solver.internal.plan;

import java.util.List;
import java.util.function.BiConsumer;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.NotApplicableException;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.OnePage;
import org.bookembed.solver.internal.engine.book.RingDp;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.paper.BranchSeparator;
import org.bookembed.solver.internal.paper.EncodingSearch;
import org.bookembed.solver.internal.paper.Flow;
import org.bookembed.solver.internal.paper.GreedyCover;
import org.bookembed.solver.internal.paper.HittingSet;
import org.bookembed.solver.internal.paper.NarrowDp;
import org.bookembed.solver.internal.paper.OddCycle;
import org.bookembed.solver.internal.paper.SubsetDp;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/** Says where each algorithm that can be named applies, and runs it alone on every part. */
final class NamedAlgorithms {
  private NamedAlgorithms() {}

  /** Throws {@link NotApplicableException} unless the algorithm can take all the components. */
  static void check(Algorithm algorithm, Problem problem, List<Arcs> components) {
    boolean delete = problem.goal() == Goal.DELETE;
    boolean planar = delete && problem.maxCrossings() == 0;
    int pages = problem.pageLimit();
    int largest = components.stream().mapToInt(c -> c.size).max().orElse(0);
    boolean unweighted = components.stream().allMatch(Arcs::isUnweighted);
    BiConsumer<Boolean, String> require =
        (holds, reason) -> {
          if (!holds) {
            throw new NotApplicableException(algorithm, reason);
          }
        };
    require.accept(Drawing.namedPages(problem).isEmpty(), "cannot keep edges on given pages");
    String tooLarge = "cannot fit a component of " + largest + " crossing edges in memory";
    switch (algorithm) {
      case INTERVAL_DP:
        require.accept(planar && pages == 1, "only deletes edges for one crossing-free page");
        break;
      case RING_DP:
        require.accept(
            delete && pages == 1 && problem.maxCrossings() == 2,
            "only deletes edges for one page with two crossings per edge");
        require.accept(
            components.stream().allMatch(c -> Double.isFinite(RingDp.work(c, 0, Run.memory()))),
            tooLarge);
        break;
      case GREEDY_COVER:
        require.accept(problem.goal() == Goal.PAGES, "only minimises the number of pages");
        break;
      case SUBSET_DP:
        require.accept(SubsetDp.bytes(problem.goal(), largest, pages) <= Run.memory(), tooLarge);
        break;
      case BRANCH_SEPARATOR:
        require.accept(delete && pages == 1, "only deletes edges for one page");
        require.accept(unweighted, "does not take weights, nor edges that must be kept");
        require.accept((double) largest * largest / 8 <= Run.memory() / 2.0, tooLarge);
        break;
      case ODD_CYCLE:
        require.accept(planar && pages == 2, "only deletes edges for two crossing-free pages");
        require.accept(unweighted, "does not take weights, nor edges that must be kept");
        require.accept((double) largest * largest / 8 <= Run.memory() / 2.0, tooLarge);
        break;
      case PATHWIDTH_DP:
      case VERTEX_COVER:
        require.accept(
            components.stream().allMatch(c -> NarrowDp.takes(algorithm, c)),
            algorithm == Algorithm.VERTEX_COVER
                ? "needs a few hubs that touch all crossing edges"
                : "takes at most 64 nodes with open edges at one place of the spine");
        break;
      case FLOW:
      case HITTING_SET:
        require.accept(planar, "only deletes edges for crossing-free pages");
        int points = components.stream().mapToInt(c -> HittingSet.of(c).length).max().orElse(0);
        require.accept(
            points <= 1 || algorithm != Algorithm.FLOW,
            "needs a hitting set of size 1, but these crossing edges need " + points + " points");
        break;
      default:
        throw new IllegalArgumentException(algorithm.id());
    }
  }

  static void plan(BookPart part, Run run, Scheduler scheduler) {
    if (run.algorithm() == Algorithm.GREEDY_COVER || run.algorithm() == Algorithm.SUBSET_DP) {
      // On this thread: one table at a time fits, and the cover is owed even if first fit was
      // optimal.
      Meter meter = run.meter();
      meter.attempt(
          Long.MAX_VALUE,
          () -> {
            if (run.algorithm() == Algorithm.GREEDY_COVER) {
              GreedyCover.solve(part, meter);
            } else if (!part.isClosed()) {
              SubsetDp.solve(part, meter);
            }
          });
    } else if (run.algorithm() == Algorithm.PATHWIDTH_DP
        || run.algorithm() == Algorithm.VERTEX_COVER) {
      scheduler.add(part, 1, () -> new NarrowDp(part, run.algorithm(), Long.MAX_VALUE));
    } else {
      scheduler.add(part, 1, () -> Engine.once(meter -> solve(run.algorithm(), part, meter)));
    }
  }

  private static void solve(Algorithm algorithm, BookPart part, Meter meter) {
    switch (algorithm) {
      case INTERVAL_DP:
      case RING_DP:
        OnePage.solve(part, meter);
        break;
      case BRANCH_SEPARATOR:
        new BranchSeparator(part, meter).solve();
        break;
      case FLOW:
        Flow.solve(part, meter);
        break;
      case HITTING_SET:
        new EncodingSearch(part, meter).solve();
        break;
      case ODD_CYCLE:
        new OddCycle(part, meter).solve();
        break;
      default:
        throw new IllegalArgumentException(algorithm.id());
    }
  }
}
