package org.bookembed.solver.internal.book;

import java.util.function.Supplier;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.arcs.Arcs;
import org.bookembed.solver.internal.arcs.HittingSet;
import org.bookembed.solver.internal.arcs.IntervalDp;
import org.bookembed.solver.internal.arcs.PairDp;
import org.bookembed.solver.internal.bounds.CliquePacking;
import org.bookembed.solver.internal.bounds.CrossingBounds;
import org.bookembed.solver.internal.bounds.HardSubgraphs;
import org.bookembed.solver.internal.bounds.Lagrangian;
import org.bookembed.solver.internal.bounds.TwistBounds;
import org.bookembed.solver.internal.core.Engine;
import org.bookembed.solver.internal.core.Meter;
import org.bookembed.solver.internal.core.Run;
import org.bookembed.solver.internal.core.Scheduler;
import org.bookembed.solver.internal.crossings.CrossingAnnealing;
import org.bookembed.solver.internal.crossings.RussianDolls;
import org.bookembed.solver.internal.delete.DeletionAnnealing;
import org.bookembed.solver.internal.delete.Hints;
import org.bookembed.solver.internal.delete.PageResolver;
import org.bookembed.solver.internal.exact.OddCycle;
import org.bookembed.solver.internal.exact.SatSearch;
import org.bookembed.solver.internal.exact.SubsetDp;
import org.bookembed.solver.internal.hitting.EncodingSearch;
import org.bookembed.solver.internal.hitting.Flow;
import org.bookembed.solver.internal.pages.ConflictSearch;
import org.bookembed.solver.internal.pages.GreedyCover;
import org.bookembed.solver.internal.pages.IteratedGreedy;
import org.bookembed.solver.internal.separator.BranchSeparator;

/**
 * What {@code auto} does with one piece of a book problem. Read it from the top: where one exact
 * algorithm is sure to be quick, it runs alone; otherwise searches from above, bounds from below
 * and attempts at an exact answer share the threads until value and bound meet.
 */
final class BookStrategy {
  private static final int TINY = 12;

  private final Piece piece;
  private final Arcs arcs;
  private final Run run;
  private final Scheduler scheduler;

  BookStrategy(Piece piece, Run run, Scheduler scheduler) {
    this.piece = piece;
    this.arcs = piece.arcs;
    this.run = run;
    this.scheduler = scheduler;
  }

  void plan() {
    if (piece.part.isClosed() || run.isOver()) {
      return;
    }
    if (arcs.size <= TINY) {
      add(1, () -> Engine.once(meter -> SubsetDp.solve(piece, meter)));
      return;
    }
    if (piece.goal == Goal.PAGES) {
      pages();
    } else if (piece.goal == Goal.DELETE) {
      delete();
    } else {
      crossings();
    }
    if (SubsetDp.bytes(piece.goal, arcs.size, piece.pages) <= Run.memory() / 8.0 / run.threads()
        && SubsetDp.work(piece) <= run.work() / 4.0) {
      add(0.3, () -> Engine.restarting(meter -> SubsetDp.solve(piece, meter)));
    }
    if (SatSearch.fits(piece)) {
      add(
          piece.goal == Goal.PAGES ? 1 : 0.5,
          () -> Engine.idle(Meter.SLICE).then(new SatSearch(piece)));
    }
  }

  private void pages() {
    add(4, () -> Engine.restarting(meter -> TwistBounds.pages(piece, meter)));
    if (new IntervalDp(arcs).work() / 3.0 * piece.part.value() <= run.work()) {
      add(3, () -> Engine.once(meter -> GreedyCover.offerWeighted(piece, meter)));
    }
    search(0.3, () -> new IteratedGreedy(piece, run.random()));
    search(2, () -> new ConflictSearch(piece, run.random()));
    add(1, () -> new Lagrangian(piece, run, prices -> {}));
  }

  private void delete() {
    int d = piece.allowed;
    if (piece.pages == 1 && d == 0 && new IntervalDp(arcs).work() <= run.work() / 2) {
      add(1, () -> Engine.once(meter -> NamedAlgorithms.intervalDp(piece, meter)));
      return;
    }
    if (d == 0 && Flow.work(piece) <= run.work() / 8.0 && HittingSet.of(arcs).length == 1) {
      add(1, () -> Engine.once(meter -> Flow.solve(piece, meter)));
      return;
    }
    if (piece.pages == 1
        && d == 1
        && PairDp.work(arcs, piece.pairs(), piece.memory) <= run.work()) {
      add(
          8,
          () ->
              Engine.once(
                  meter ->
                      piece.close(
                          piece.onlyPage(new PairDp(arcs).heaviest(arcs.weight, meter)),
                          "pair-dp")));
    }
    add(4, () -> Engine.once(meter -> TwistBounds.deletions(piece, meter)));
    Hints hints = new Hints();
    add(d < 2 ? 1.5 : 0.7, () -> new Lagrangian(piece, run, prices -> hints.prices = prices));
    search(d < 2 ? 1.5 : 0.7, () -> new PageResolver(piece, run, hints));
    if (DeletionAnnealing.fits(piece, run)) {
      search(d == 0 ? 0.6 : 3, () -> new DeletionAnnealing(piece, run.random(), hints));
    }
    addSearchForZero();
    if (arcs.size <= HardSubgraphs.MAX_ARCS) {
      add(arcs.size <= 100 ? 2 : d > 0 ? 0.5 : 0.1, () -> new HardSubgraphs(piece));
    }
    if (d == 0 && arcs.size <= 60 && HittingSet.of(arcs).length * piece.pages <= 6) {
      add(0.5, () -> Engine.restarting(meter -> new EncodingSearch(piece, meter).solve()));
    }
    if (arcs.isUnweighted() && piece.part.value() <= 200 && arcs.size <= 5000) {
      if (piece.pages == 2 && d == 0) {
        add(0.2, () -> Engine.restarting(meter -> new OddCycle(piece, meter).solve()));
      }
      if (piece.pages == 1 && d > 1) {
        add(0.5, () -> Engine.restarting(meter -> new BranchSeparator(piece, meter).solve()));
      }
    }
  }

  private void crossings() {
    search(3, () -> new CrossingAnnealing(piece, run));
    add(piece.pages == 2 ? 0.3 : 1, () -> CrossingBounds.cliques(piece, run.random()));
    if (piece.pages == 2) {
      add(2, () -> CrossingBounds.semidefinite(piece, 1800, run.random()));
      if (arcs.size > 600) {
        add(0.3, () -> CrossingBounds.semidefinite(piece, 200, run.random()));
      }
    }
    if (arcs.size > CliquePacking.MAX_ITEMS && piece.pairs() < 200L * arcs.size) {
      add(1, () -> CrossingBounds.local(piece, run.random()));
    }
    if (arcs.size <= RussianDolls.MAX_ARCS) {
      add(2, () -> new RussianDolls(piece));
    }
    addSearchForZero();
  }

  /** With nearly enough pages, the page search is the likeliest way to a value of 0. */
  private void addSearchForZero() {
    if (piece.pages > 2) {
      add(0.5, () -> new ConflictSearch(piece, run.random()));
    }
  }

  private void add(double share, Supplier<Engine> engine) {
    scheduler.add(piece.part, share, engine);
  }

  private void search(double share, Supplier<Engine> engine) {
    scheduler.addSearch(piece.part, share, engine);
  }
}
