package org.bookembed.solver.internal.plan;

import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.Hints;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/** One row of a strategy: an engine, when it applies, and its share of the threads. */
final class Row {
  /** Builds an engine for a part. The engines of one part share the hints. */
  interface Factory {
    Engine make(BookPart part, Run run, Hints hints);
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

  final Role role;
  final BiPredicate<BookPart, Run> applies;
  final ToDoubleFunction<BookPart> share;
  final Factory factory;

  private Row(
      Role role,
      BiPredicate<BookPart, Run> applies,
      ToDoubleFunction<BookPart> share,
      Factory factory) {
    this.role = role;
    this.applies = applies;
    this.share = share;
    this.factory = factory;
  }

  static Row alone(BiPredicate<BookPart, Run> applies, BiConsumer<BookPart, Meter> task) {
    return new Row(Role.ALONE, applies, part -> 1, once(task));
  }

  static Row search(
      BiPredicate<BookPart, Run> applies, ToDoubleFunction<BookPart> share, Factory factory) {
    return new Row(Role.SEARCH, applies, share, factory);
  }

  static Row beside(
      BiPredicate<BookPart, Run> applies, ToDoubleFunction<BookPart> share, Factory factory) {
    return new Row(Role.BESIDE, applies, share, factory);
  }

  static ToDoubleFunction<BookPart> share(double share) {
    return part -> share;
  }

  static Factory once(BiConsumer<BookPart, Meter> task) {
    return (part, run, hints) -> Engine.once(meter -> task.accept(part, meter));
  }

  static Factory restarting(BiConsumer<BookPart, Meter> task) {
    return (part, run, hints) -> Engine.restarting(meter -> task.accept(part, meter));
  }
}
