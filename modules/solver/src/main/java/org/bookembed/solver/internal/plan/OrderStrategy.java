package org.bookembed.solver.internal.plan;

import static org.bookembed.solver.internal.plan.StrategyRow.beside;
import static org.bookembed.solver.internal.plan.StrategyRow.once;
import static org.bookembed.solver.internal.plan.StrategyRow.ruled;
import static org.bookembed.solver.internal.plan.StrategyRow.search;
import static org.bookembed.solver.internal.plan.StrategyRow.share;

import java.util.List;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.order.DenseCores;
import org.bookembed.solver.internal.engine.order.LongitudinalOrders;
import org.bookembed.solver.internal.engine.order.OrderAnnealing;
import org.bookembed.solver.internal.engine.order.OrderSat;
import org.bookembed.solver.internal.engine.order.OrderTree;
import org.bookembed.solver.internal.engine.order.RowTree;
import org.bookembed.solver.internal.engine.planar.PlanarSearch;
import org.bookembed.solver.internal.engine.planar.Planarity;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/**
 * What {@code auto} does with one part of a problem whose nodes may move, as a table like those of
 * {@link BookStrategy}. The given order is tried for the whole problem, by {@link LessFreedom}.
 */
final class OrderStrategy {
  /** Shares are relative; these are the usual ones. */
  private static final double FIRST = 8;

  private static final double MAIN = 2;
  private static final double EVEN = 1;
  private static final double SIDE = 0.5;
  private static final double LONG_SHOT = 0.1;

  /** A search for a fixed order that runs once gets this fraction of the part's work. */
  private static final int BUDGET_OVER_FIXED = 8;

  /**
   * Up to so many nodes trying all orders often ends within seconds, and up to so many edges the
   * tree holds the whole part.
   */
  private static final int FEW_NODES = 16;

  private static final int TREE_EDGES = Long.SIZE;

  /** Up to so many edges a SAT solver often settles the pages. */
  private static final int SAT_EDGES = 300;

  /** What one copy of the annealing takes. */
  private static final long BYTES_PER_EDGE = 4000;

  private static final long BYTES_PER_COPY = 20_000_000;

  static final List<StrategyRow<OrderPart>> ROWS =
      List.of(
          // Quick bounds; an outerplanar block is settled at once.
          ruled(
              beside((part, run) -> !part.rules.hasTracks(), share(FIRST), once(Planarity::test))),
          // Annealing is blind to the structure of a large planar graph.
          ruled(
              beside(
                  PlanarSearch::applies,
                  share(FIRST),
                  (part, run, hints) ->
                      new PlanarSearch(part, new FixedSearch(part, run), run.random()))),
          ruled(beside(StrategyRow::always, share(SIDE), once(DenseCores::raise))),
          // The main search.
          ruled(
              search(
                  StrategyRow::always,
                  share(MAIN),
                  (part, run, hints) -> new OrderAnnealing(part, new FixedSearch(part, run), run))),
          // The same for thin graphs, and for rows that run side by side.
          ruled(
              beside(
                  (part, run) -> !part.staysNear && part.net.nodes > FEW_NODES,
                  share(EVEN),
                  (part, run, hints) ->
                      LongitudinalOrders.engine(part, new FixedSearch(part, run), run.random()))),
          // Exact where one of two rows is short.
          beside(
              RowTree::applies,
              share(MAIN),
              (part, run, hints) -> RowTree.engine(part, new FixedSearch(part, run)::otherRow)),
          // After an edit the order is mostly right, and its pages come first.
          ruled(beside((part, run) -> part.staysNear, share(FIRST), fixed(FixedSearch::polish))),
          // What ties or arrows leave fixed has a bound of its own.
          ruled(
              beside(
                  (part, run) -> Ints.max(part.rules.zone) > 1,
                  share(EVEN),
                  fixed(FixedSearch::boundByZones))),
          ruled(
              beside(
                  (part, run) -> !part.rules.arrows.isEmpty() && !part.rules.hasTracks(),
                  share(EVEN),
                  fixed(FixedSearch::boundByChain))),
          // Pins often cost nothing, and without them the graph falls into blocks. Arrows change
          // too much for that.
          ruled(
              beside(
                  (part, run) -> part.hasRules() && part.rules.arrows.isEmpty(),
                  part -> part.staysNear ? SIDE : EVEN,
                  (part, run, hints) -> new MovingRelaxation(part, run).whole())),
          // Edges that must share a page bound each other, or refute the pins.
          ruled(
              beside(
                  (part, run) -> !part.pins.isEmpty(),
                  share(SIDE),
                  (part, run, hints) -> new MovingRelaxation(part, run).byPage())),
          // Exact on small parts, and a bound from the densest corner of large ones.
          ruled(
              beside(
                  OrderTree::applies,
                  part ->
                      part.net.nodes <= FEW_NODES
                          ? FIRST
                          : part.net.size <= TREE_EDGES ? SIDE : LONG_SHOT / 2,
                  (part, run, hints) -> new OrderTree(part))),
          // Closes small gaps. It waits a moment, as most parts are settled before it has a
          // formula.
          ruled(
              beside(
                  (part, run) ->
                      OrderSat.applies(part, run)
                          && (part.goal == Goal.PAGES || part.net.size <= SAT_EDGES),
                  OrderStrategy::satShare,
                  (part, run, hints) -> Engine.idle(Meter.SLICE).then(new OrderSat(part)))));

  private OrderStrategy() {}

  /**
   * Arrows fix much of the formula. That makes it worth a try for any goal, and settles the pages
   * soon or not at all.
   */
  private static double satShare(OrderPart part) {
    boolean free = part.rules.arrows.isEmpty();
    return part.net.size > SAT_EDGES
        ? LONG_SHOT
        : part.goal == Goal.PAGES ? (free ? MAIN : SIDE) : free ? LONG_SHOT : EVEN;
  }

  private interface FixedTask {
    void run(FixedSearch search, long work, Meter meter);
  }

  private static StrategyRow.Factory<OrderPart> fixed(FixedTask task) {
    return (part, run, hints) ->
        Engine.once(
            meter ->
                task.run(new FixedSearch(part, run), part.budget() / BUDGET_OVER_FIXED, meter));
  }

  static void plan(OrderPart part, Run run, Scheduler scheduler) {
    // The scheduler weighs a part by the root of its size, which is too little where none is
    // proven.
    StrategyRow.plan(
        ROWS,
        part,
        part.hasRules(),
        part.net.size,
        (int)
            Math.min(
                run.threads(),
                1 + Run.memory() / (BYTES_PER_EDGE * part.net.size + BYTES_PER_COPY)),
        run,
        scheduler);
  }
}
