package org.bookembed.solver.internal.plan;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.DeletionHints;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/**
 * One row of a strategy: an engine, when it applies, whether it keeps the user's rules, and its
 * share of the threads.
 */
final class StrategyRow<P extends Part> {
  /** Builds an engine for a part. The engines of one part share the hints. */
  interface Factory<P> {
    Engine make(P part, Run run, DeletionHints hints);
  }

  /** How an engine takes its turns. */
  enum Role {
    /** It is sure to settle the part quickly, so no later row is tried. */
    ALONE,
    /** It is randomised, so idle threads get further copies of it. */
    SEARCH,
    /** It runs once beside the others. */
    BESIDE
  }

  private final Role role;
  final BiPredicate<P, Run> applies;
  private final ToDoubleFunction<P> share;
  final Factory<P> factory;
  final boolean underRules;

  private StrategyRow(
      Role role,
      BiPredicate<P, Run> applies,
      ToDoubleFunction<P> share,
      Factory<P> factory,
      boolean underRules) {
    this.role = role;
    this.applies = applies;
    this.share = share;
    this.factory = factory;
    this.underRules = underRules;
  }

  static <P extends Part> StrategyRow<P> alone(
      BiPredicate<P, Run> applies, BiConsumer<P, Meter> task) {
    return new StrategyRow<>(Role.ALONE, applies, part -> 1, once(task), false);
  }

  static <P extends Part> StrategyRow<P> search(
      BiPredicate<P, Run> applies, ToDoubleFunction<P> share, Factory<P> factory) {
    return new StrategyRow<>(Role.SEARCH, applies, share, factory, false);
  }

  static <P extends Part> StrategyRow<P> beside(
      BiPredicate<P, Run> applies, ToDoubleFunction<P> share, Factory<P> factory) {
    return new StrategyRow<>(Role.BESIDE, applies, share, factory, false);
  }

  /**
   * Declares that the engine keeps the rules, or only gives bounds. No other runs on a part with
   * rules.
   */
  static <P extends Part> StrategyRow<P> ruled(StrategyRow<P> row) {
    return new StrategyRow<>(row.role, row.applies, row.share, row.factory, true);
  }

  /** Names an engine that is no class of its own, so that it can be switched off. */
  static <P> Factory<P> named(Class<?> name, Factory<P> factory) {
    return (part, run, hints) -> Ablation.unlessOff(name, factory.make(part, run, hints));
  }

  static <P> boolean always(P part, Run run) {
    return true;
  }

  static <P> ToDoubleFunction<P> share(double share) {
    return part -> share;
  }

  static <P> Factory<P> once(BiConsumer<P, Meter> task) {
    return (part, run, hints) -> Engine.once(meter -> task.accept(part, meter));
  }

  static <P> Factory<P> restarting(BiConsumer<P, Meter> task) {
    return (part, run, hints) -> Engine.restarting(meter -> task.accept(part, meter));
  }

  /**
   * Schedules the rows that apply, from the top. Their shares are multiplied by the scale, and a
   * search runs so many times.
   */
  static <P extends Part> void plan(
      List<StrategyRow<P>> rows,
      P part,
      boolean hasRules,
      double scale,
      int copies,
      Run run,
      Scheduler scheduler) {
    DeletionHints hints = new DeletionHints();
    for (StrategyRow<P> row : rows) {
      if (part.isClosed() || run.isOver()) {
        return;
      }
      if ((row.underRules || !hasRules) && row.applies.test(part, run)) {
        for (int copy = 0; copy < (row.role == Role.SEARCH ? copies : 1); copy++) {
          scheduler.add(
              part,
              scale * row.share.applyAsDouble(part),
              () -> {
                Engine engine = row.factory.make(part, run, hints);
                return Ablation.unlessOff(engine.getClass(), engine);
              });
        }
        if (row.role == Role.ALONE) {
          return;
        }
      }
    }
  }
}
