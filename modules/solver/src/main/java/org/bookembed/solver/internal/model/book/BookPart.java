package org.bookembed.solver.internal.model.book;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Lazy;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;

/**
 * A part of a book problem: one component of the conflict graph. An assignment holds a page from 0
 * for each arc, or -1 where it is deleted.
 */
public final class BookPart extends Part {
  private static final long CACHED_CROSSINGS = 12_000_000;

  public final Arcs arcs;
  public final Pins pins;
  public final Goal goal;

  /** The pages given, or 0 if they are minimised. */
  public final int pages;

  /** The crossings allowed per arc. */
  public final int allowed;

  /** The bytes that the part's engines may take together. */
  public final long memory;

  private final Supplier<CrossingIndex> index;
  private final Supplier<Long> pairs;
  private final Supplier<AtomicReferenceArray<int[]>> cache;

  /** Starts with a first assignment, found by the method named. */
  public BookPart(
      Ledger ledger,
      Arcs arcs,
      Pins pins,
      Problem problem,
      int[] first,
      String method,
      long memory) {
    super(ledger, first, value(problem.goal(), arcs, first), method);
    this.pins = pins;
    this.memory = memory;
    this.arcs = arcs;

    goal = problem.goal();
    pages = problem.pageLimit();
    allowed = problem.maxCrossings();
    index = new Lazy<>(() -> CrossingIndex.ofAll(arcs));
    pairs = new Lazy<>(() -> Arrays.stream(Crossings.degrees(arcs)).asLongStream().sum() / 2);
    cache = new Lazy<>(() -> new AtomicReferenceArray<>(arcs.size));
  }

  /** Returns whether an algorithm that is exponential in the number of deletions has a chance. */
  public boolean hasFewDeletions() {
    return arcs.isUnweighted() && value() <= 200 && arcs.size <= 5000;
  }

  /** Returns the number of crossing pairs. */
  public long pairs() {
    return pairs.get();
  }

  /**
   * Returns the arcs that cross e. The array must not be changed; {@code scratch} is overwritten.
   */
  public int[] crossing(int e, int[] scratch, Meter meter) {
    int[] list = cache.get().get(e);
    if (list == null) {
      list = Arrays.copyOf(scratch, index.get().crossing(e, scratch));
      meter.charge(100 + 3L * list.length);
      if (pairs() <= Math.min(CACHED_CROSSINGS, memory / 32)) {
        cache.get().set(e, list);
      }
    }
    meter.charge(10 + 2L * list.length);
    return list;
  }

  /** Offers an assignment to the part, and returns whether it is the new best. */
  public boolean offer(int[] page, String by) {
    return offer(page, value(goal, arcs, page), by);
  }

  /** Offers what {@link AssignmentRepair} makes of any assignment. */
  public void offerMended(int[] page, String by, Meter meter) {
    new AssignmentRepair(arcs, pins, goal, pages, allowed)
        .mend(page, meter)
        .ifPresent(valid -> offer(valid, by));
  }

  /** Records an assignment that is proven optimal. */
  public void close(int[] page, String by) {
    close(page, value(goal, arcs, page), by);
  }

  /** Returns the assignment that has these arcs on one page and deletes the others. */
  public int[] onlyPage(int[] kept) {
    int[] page = Ints.filled(arcs.size, -1);
    for (int e : kept) {
      page[e] = 0;
    }
    return page;
  }

  /** Bounds the pages by the longest twist. */
  public void raiseByTwist(Meter meter) {
    raise(Twist.pagesFor(new Twist(arcs, meter, Long.MAX_VALUE).arcs().length, allowed), "twist");
    meter.charge(Meter.SLICE / 10);
  }

  /** Returns what an assignment costs. */
  public static long value(Goal goal, Arcs arcs, int[] page) {
    if (goal == Goal.PAGES) {
      return Ints.max(page) + 1L;
    }
    return goal == Goal.DELETE ? arcs.deletedWeight(page) : Crossings.total(arcs, page);
  }
}
