package org.bookembed.solver.internal.book;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.arcs.Arcs;
import org.bookembed.solver.internal.arcs.CrossingIndex;
import org.bookembed.solver.internal.arcs.Crossings;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Lazy;
import org.bookembed.solver.internal.core.Meter;
import org.bookembed.solver.internal.core.Part;

/** One component of the conflict graph, with what is asked of it and what is known of it. */
public final class Piece {
  private static final long CACHED_CROSSINGS = 12_000_000;

  public final Arcs arcs;
  public final Goal goal;

  /** The pages given, or 0 if they are minimised. */
  public final int pages;

  /** The crossings allowed per arc. */
  public final int allowed;

  /** Holds a page from 0 for each arc, or -1 where it is deleted. */
  public final Part part;

  /** The bytes that the piece's engines may take together. */
  public final long memory;

  private final Supplier<CrossingIndex> index;
  private final Supplier<Long> pairs;
  private final Supplier<AtomicReferenceArray<int[]>> cache;

  Piece(Arcs arcs, Problem problem, Part part, long memory) {
    this.memory = memory;
    this.arcs = arcs;
    this.part = part;
    goal = problem.goal();
    pages = problem.pageLimit();
    allowed = problem.maxCrossings();
    index = new Lazy<>(() -> CrossingIndex.ofAll(arcs));
    pairs = new Lazy<>(() -> Arrays.stream(Crossings.degrees(arcs)).asLongStream().sum() / 2);
    cache = new Lazy<>(() -> new AtomicReferenceArray<>(arcs.size));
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
    return part.offer(page, value(goal, arcs, page), by);
  }

  /** Records an assignment that is proven optimal. */
  public void close(int[] page, String by) {
    part.close(page, value(goal, arcs, page), by);
  }

  /** Returns the assignment that has these arcs on one page and deletes the others. */
  public int[] onlyPage(int[] kept) {
    int[] page = Ints.filled(arcs.size, -1);
    for (int e : kept) {
      page[e] = 0;
    }
    return page;
  }

  static long value(Goal goal, Arcs arcs, int[] page) {
    if (goal == Goal.PAGES) {
      return Ints.max(page) + 1L;
    }
    return goal == Goal.DELETE ? arcs.deletedWeight(page) : Crossings.total(arcs, page);
  }
}
