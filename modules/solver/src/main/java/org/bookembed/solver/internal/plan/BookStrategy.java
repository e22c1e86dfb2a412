package org.bookembed.solver.internal.plan;

import static org.bookembed.solver.internal.plan.StrategyRow.alone;
import static org.bookembed.solver.internal.plan.StrategyRow.beside;
import static org.bookembed.solver.internal.plan.StrategyRow.once;
import static org.bookembed.solver.internal.plan.StrategyRow.restarting;
import static org.bookembed.solver.internal.plan.StrategyRow.ruled;
import static org.bookembed.solver.internal.plan.StrategyRow.search;
import static org.bookembed.solver.internal.plan.StrategyRow.share;

import java.util.ArrayList;
import java.util.List;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.ConflictSearch;
import org.bookembed.solver.internal.engine.book.CrossingAnnealing;
import org.bookembed.solver.internal.engine.book.CrossingBounds;
import org.bookembed.solver.internal.engine.book.DeletionAnnealing;
import org.bookembed.solver.internal.engine.book.DeletionDolls;
import org.bookembed.solver.internal.engine.book.HardSubgraphs;
import org.bookembed.solver.internal.engine.book.Lagrangian;
import org.bookembed.solver.internal.engine.book.OnePage;
import org.bookembed.solver.internal.engine.book.PageResolver;
import org.bookembed.solver.internal.engine.book.PageWindows;
import org.bookembed.solver.internal.engine.book.RussianDolls;
import org.bookembed.solver.internal.engine.book.SatSearch;
import org.bookembed.solver.internal.engine.book.SlopeMerging;
import org.bookembed.solver.internal.engine.book.TwistBounds;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.paper.BranchSeparator;
import org.bookembed.solver.internal.paper.EncodingSearch;
import org.bookembed.solver.internal.paper.Flow;
import org.bookembed.solver.internal.paper.GreedyCover;
import org.bookembed.solver.internal.paper.NarrowDp;
import org.bookembed.solver.internal.paper.OddCycle;
import org.bookembed.solver.internal.paper.SubsetDp;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/**
 * What {@code auto} does with one part of a book problem, as tables. Under the reason for it, each
 * {@link StrategyRow} gives its role, when it applies, its share of the work and its engine. The
 * rows that apply run side by side until value and bound meet. An engine knows its own reach. A
 * part with pins gets only the rows marked {@link StrategyRow#ruled}; the others reach it through
 * {@link FixedRelaxation}.
 */
final class BookStrategy {

  /** Shares are relative; these are the usual ones. */
  private static final double FIRST = 4;

  private static final double MAIN = 3;
  private static final double STRONG = 2;
  private static final double EVEN = 1;
  private static final double SIDE = 0.5;
  private static final double LONG_SHOT = 0.3;

  /** Up to so many arcs the cutting planes often meet the value, and the search needs little. */
  private static final int LIKELY_PROVEN = 300;

  private static final List<StrategyRow<BookPart>> ANY_GOAL_FIRST =
      List.of(
          // Trying all subsets of a dozen arcs is quicker than setting anything else up.
          alone(SubsetDp::isInstant, SubsetDp::solve),
          // Exact on long, thin graphs, where nothing else is. On others it ends at once.
          beside(
              StrategyRow::always,
              share(8 * FIRST),
              (part, run, hints) -> NarrowDp.ifThin(part, run)),
          // With pins, all the rows that know none still give a bound, and a drawing to mend.
          ruled(
              beside(
                  (part, run) -> !part.pins.isEmpty(),
                  share(FIRST),
                  (part, run, hints) -> new FixedRelaxation(part, run).whole())),
          // Where many arcs are pinned, each page is nearly a problem of its own.
          ruled(
              beside(
                  FixedRelaxation::mayDivide,
                  share(FIRST),
                  (part, run, hints) -> new FixedRelaxation(part, run).byPage())),
          // The same on graphs with few hubs.
          beside(
              StrategyRow::always,
              share(STRONG),
              (part, run, hints) -> new NarrowDp(part, Algorithm.VERTEX_COVER, run.work() / 4)));

  private static final List<StrategyRow<BookPart>> PAGES =
      List.of(
          // The longest twist is the optimum on most real graphs.
          ruled(beside(StrategyRow::always, share(FIRST), restarting(BookPart::raiseByTwist))),
          // The best start on large graphs.
          beside(GreedyCover::isInReach, share(MAIN), once(GreedyCover::offerWeighted)),
          // On dense graphs, nothing else spends a large allowance well.
          beside(
              (part, run) -> part.allowed > 0,
              share(FIRST),
              StrategyRow.named(SlopeMerging.class, once(SlopeMerging::offer))),
          // Removes the last few pages.
          ruled(
              search(
                  StrategyRow::always,
                  share(STRONG),
                  (part, run, hints) -> new ConflictSearch(part, run.random()))),
          // Proves what no twist shows.
          beside(
              StrategyRow::always,
              part -> hasQuickRings(part) ? FIRST : EVEN,
              (part, run, hints) -> new Lagrangian(part, run, prices -> {})));

  private static final List<StrategyRow<BookPart>> DELETE =
      List.of(
          // Polynomial cases.
          alone(OnePage::isPlainInReach, OnePage::solve),
          alone(Flow::isInReach, Flow::solve),
          // Polynomial too, but it may need all of the time, so others provide for that case.
          beside(OnePage::isCrossedInReach, share(2 * FIRST), once(OnePage::solve)),
          // Two crossings per arc, where the whole part is too large for that DP.
          ruled(
              beside(
                  PageWindows::isNeeded,
                  share(EVEN),
                  (part, run, hints) -> new PageWindows(part, run))),
          // A bound at once, at any size.
          beside(StrategyRow::always, share(FIRST), once(TwistBounds::deletions)),
          // These three rest on the one-page DPs, which are exact only up to two crossings per arc.
          beside(
              StrategyRow::always,
              part -> part.allowed < 2 ? 1.5 : hasQuickRings(part) ? 2 * FIRST : 0.7,
              (part, run, hints) -> new Lagrangian(part, run, prices -> hints.prices = prices)),
          beside(
              Lagrangian::affordsOneRing,
              share(3 * FIRST),
              (part, run, hints) ->
                  Engine.idle(run.work() / 8)
                      .then(
                          Engine.once(
                              meter -> Lagrangian.raiseByOneRing(part, hints.prices, meter)))),
          ruled(
              search(
                  StrategyRow::always,
                  part -> part.allowed < 2 || hasQuickRings(part) ? 1.5 : 0.7,
                  PageResolver::new)),
          // The only search that spends an allowance of crossings well.
          ruled(
              search(
                  DeletionAnnealing::fits,
                  part -> part.allowed == 0 ? 0.6 : MAIN,
                  (part, run, hints) -> new DeletionAnnealing(part, run.random(), hints))),
          // Exact on small parts with pins.
          ruled(
              beside(
                  DeletionDolls::isInReach,
                  share(STRONG),
                  (part, run, hints) -> new DeletionDolls(part))),
          // With nearly enough pages, the likeliest way to a value of 0.
          ruled(
              beside(
                  ConflictSearch::mayReachZero,
                  share(SIDE),
                  (part, run, hints) -> new ConflictSearch(part, run.random()))),
          // Exact on small parts, and the better bound where crossings are allowed.
          beside(
              HardSubgraphs::isInReach,
              part -> HardSubgraphs.mayClose(part) ? STRONG : part.allowed > 0 ? SIDE : 0.1,
              (part, run, hints) -> new HardSubgraphs(part)),
          // The paper's algorithms, each where its parameter is small.
          beside(
              EncodingSearch::isInReach,
              share(SIDE),
              restarting((part, meter) -> new EncodingSearch(part, meter).solve())),
          beside(
              OddCycle::isInReach,
              share(0.2),
              restarting((part, meter) -> new OddCycle(part, meter).solve())),
          beside(
              BranchSeparator::isInReach,
              share(SIDE),
              StrategyRow.named(
                  BranchSeparator.class,
                  restarting((part, meter) -> new BranchSeparator(part, meter).solve()))));

  private static final List<StrategyRow<BookPart>> CROSSINGS =
      List.of(
          // The one search.
          ruled(
              search(
                  StrategyRow::always,
                  share(MAIN),
                  (part, run, hints) -> new CrossingAnnealing(part, run))),

          // The strongest bound, up to some hundred arcs.
          beside(
              CrossingBounds::isTightInReach,
              part -> part.arcs.size <= LIKELY_PROVEN ? 4 * FIRST : STRONG,
              (part, run, hints) -> CrossingBounds.tight(part, run.random())),
          // A bound for any number of pages; on two, the next rows are far better.
          beside(
              StrategyRow::always,
              part -> part.pages == 2 ? LONG_SHOT : EVEN,
              (part, run, hints) -> CrossingBounds.cliques(part, run.random())),
          beside(
              (part, run) -> part.pages == 2,
              share(STRONG),
              (part, run, hints) ->
                  CrossingBounds.semidefinite(part, CrossingBounds.FINE, run.random())),
          // On a large part the fine table takes long, so a coarse one gives a first bound.
          beside(
              CrossingBounds::needsCoarseStart,
              share(LONG_SHOT),
              (part, run, hints) ->
                  CrossingBounds.semidefinite(part, CrossingBounds.COARSE, run.random())),
          // Exact where one long twist is all there is, at any size.
          beside(
              StrategyRow::always, share(SIDE), (part, run, hints) -> TwistBounds.crossings(part)),
          // Large and sparse: merging nodes, as the rows above do, would lose most crossings.
          beside(
              CrossingBounds::isLocal,
              share(EVEN),
              (part, run, hints) -> CrossingBounds.local(part, run.random())),
          // Exact on small parts.
          ruled(
              beside(
                  RussianDolls::isInReach,
                  share(STRONG),
                  (part, run, hints) -> new RussianDolls(part))),
          // With nearly enough pages, the likeliest way to a value of 0.
          ruled(
              beside(
                  ConflictSearch::mayReachZero,
                  share(SIDE),
                  (part, run, hints) -> new ConflictSearch(part, run.random()))));

  private static final List<StrategyRow<BookPart>> ANY_GOAL_LAST =
      List.of(
          // Sometimes ends on a graph that is not thin.
          beside(
              StrategyRow::always,
              share(LONG_SHOT),
              (part, run, hints) -> new NarrowDp(part, Algorithm.PATHWIDTH_DP, run.work() / 4)),
          // Sure to end, but the others usually get there first.
          beside(SubsetDp::isInReach, share(LONG_SHOT), restarting(SubsetDp::solve)),
          // Closes small gaps. It waits a moment, as most parts are settled before it has a
          // formula.
          ruled(
              beside(
                  (part, run) -> SatSearch.fits(part),
                  part -> part.goal == Goal.PAGES ? EVEN : SIDE,
                  (part, run, hints) -> Engine.idle(Meter.SLICE).then(new SatSearch(part)))),
          // With a value of two or three, no other bound can help.
          ruled(
              beside(
                  (part, run) -> part.goal != Goal.PAGES && SatSearch.fits(part),
                  share(4 * FIRST),
                  (part, run, hints) ->
                      Engine.idle(8 * Meter.SLICE).then(SatSearch.ifNearlyNone(part)))));

  private BookStrategy() {}

  private static boolean hasQuickRings(BookPart part) {
    return OnePage.affordable(part, 25.0 * Meter.SLICE) == 2;
  }

  static List<StrategyRow<BookPart>> rows(Goal goal) {
    List<StrategyRow<BookPart>> rows = new ArrayList<>(ANY_GOAL_FIRST);
    rows.addAll(goal == Goal.PAGES ? PAGES : goal == Goal.DELETE ? DELETE : CROSSINGS);
    rows.addAll(ANY_GOAL_LAST);
    return rows;
  }

  static void plan(BookPart part, Run run, Scheduler scheduler) {
    StrategyRow.plan(
        rows(part.goal), part, !part.pins.isEmpty(), 1, scheduler.copies(part), run, scheduler);
  }
}
