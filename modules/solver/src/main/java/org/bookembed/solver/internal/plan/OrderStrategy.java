package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.order.DenseCores;
import org.bookembed.solver.internal.engine.order.OrderAnnealing;
import org.bookembed.solver.internal.engine.order.OrderSat;
import org.bookembed.solver.internal.engine.order.OrderTree;
import org.bookembed.solver.internal.engine.order.Planarity;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Rules;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/** What {@code auto} does with one part of a problem whose nodes may move, read from the top. */
final class OrderStrategy {
  /** The share of a part's work that goes to the given order, and to the bound from its zones. */
  private static final int GIVEN_ORDER = 8;

  private OrderStrategy() {}

  /**
   * The fewer nodes may move, the more of the work goes to the given order. Its pages get much in
   * any case: a natural order is hard to beat there, and a proof soon hands the rest back.
   */
  private static double givenShare(OrderPart part) {
    Rules rules = part.rules;
    double least =
        part.goal == Goal.PAGES ? 0.45 : 1.0 / (rules.isOpen ? 4 * GIVEN_ORDER : GIVEN_ORDER);
    int[] spine = Ints.where(rules.zone.length, v -> !rules.isFree(v));
    double pinned =
        Arrays.stream(Ints.groups(Ints.map(spine, v -> rules.zone[v]), Ints.max(rules.zone) + 1))
                .filter(zone -> zone.length == 1)
                .count()
            / (spine.length + 1.0);
    return Math.max(least, 0.8 * pinned * pinned);
  }

  /** The fraction is the part's share of all edges. */
  static void plan(OrderPart part, double fraction, Run run, Scheduler scheduler) {
    // The scheduler weighs a part by the root of its size, which is too little where none is
    // proven.
    double size = part.net.size;
    long budget = (long) (fraction * run.work());
    BiConsumer<Double, Supplier<Engine>> add =
        (share, engine) -> scheduler.add(part, share * size, engine);
    // Quick bounds; an outerplanar block is settled at once.
    if (Planarity.isInReach(part, run)) {
      add.accept(8.0, () -> Engine.once(meter -> Planarity.test(part, meter)));
    }
    add.accept(0.5, () -> Engine.once(meter -> DenseCores.raise(part, meter)));
    // The main search, once for each thread.
    for (int copy = 0;
        copy < Math.min(run.threads(), 1 + Run.memory() / (4000L * part.net.size + 20_000_000));
        copy++) {
      add.accept(
          2.0,
          () -> new OrderAnnealing(part, new FixedSearch(part, run), budget * 3 / 4, run.random()));
    }
    // Moving must not be worse than staying, and where little may move, the given order is near the
    // best.
    add.accept(
        1.0,
        () ->
            Engine.once(
                meter ->
                    new FixedSearch(part, run)
                        .solveAsGiven((long) (budget * givenShare(part)), meter)));
    if (Ints.max(part.rules.zone) > 1) {
      add.accept(
          1.0,
          () ->
              Engine.once(
                  meter -> new FixedSearch(part, run).boundByZones(budget / GIVEN_ORDER, meter)));
    }
    // Exact on small parts, and a bound from the densest corner of large ones.
    add.accept(
        part.net.nodes <= 14 ? 8.0 : part.net.size <= 64 ? 0.5 : 0.05, () -> new OrderTree(part));
    if (OrderSat.applies(part)) {
      add.accept(
          part.goal == Goal.PAGES && part.net.size <= 300 ? 2.0 : 0.1,
          () -> Engine.idle(Meter.SLICE).then(new OrderSat(part)));
    }
  }
}
