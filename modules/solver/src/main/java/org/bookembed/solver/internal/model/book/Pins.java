package org.bookembed.solver.internal.model.book;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.bookembed.solver.internal.base.Ints;

/**
 * The only page, from 0, that each of some arcs or edges may lie on. Deleting one is always
 * allowed. The pages that are named come first, and are not interchangeable.
 */
public final class Pins {
  public static final Pins NONE = new Pins(new int[0], 0);

  /** The pages below this keep their numbers. */
  public final int pages;

  private final int[] page;

  private Pins(int[] page, int pages) {
    this.page = page;
    this.pages = pages;
  }

  /** Takes a page for each, or -1. */
  public static Pins of(int[] page) {
    return Arrays.stream(page).allMatch(q -> q < 0) ? NONE : new Pins(page, Ints.max(page) + 1);
  }

  public boolean isEmpty() {
    return pages == 0;
  }

  /** Returns the page, or -1 if any will do. */
  public int page(int e) {
    return pages == 0 ? -1 : page[e];
  }

  public boolean allows(int e, int q) {
    return pages == 0 || page[e] < 0 || page[e] == q;
  }

  /** Returns the pins of some, numbered from 0. */
  public Pins subset(int[] chosen) {
    return isEmpty() ? this : of(Ints.map(chosen, e -> page[e]));
  }

  /** Returns a copy in which each that is pinned lies on its page. */
  public int[] imposed(int[] assignment) {
    return Ints.of(assignment.length, e -> page(e) >= 0 ? page[e] : assignment[e]);
  }

  /** Returns the assignment with its pages renamed so that many pins hold as they are. */
  public int[] matched(int[] assignment) {
    return renamed(assignment, Ints.of(assignment.length, this::page));
  }

  /**
   * Returns the assignment with its pages renamed so that it agrees with another in many places.
   * Negative pages stay.
   */
  public static int[] renamed(int[] assignment, int[] wanted) {
    return renamed(assignment, wanted, e -> 1);
  }

  /** The same where each place counts with a weight. One of weight 0 has no say. */
  public static int[] renamed(int[] assignment, int[] wanted, IntToLongFunction weight) {
    Map<Long, Long> shared = new TreeMap<>();
    for (int e = 0; e < assignment.length; e++) {
      long share = weight.applyAsLong(e);
      if (assignment[e] >= 0 && wanted[e] >= 0 && share > 0) {
        shared.merge((long) assignment[e] << 32 | wanted[e], share, Long::sum);
      }
    }
    int[] name = Ints.filled(Ints.max(assignment) + 1, -1);
    BitSet taken = new BitSet();
    shared.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .mapToLong(Map.Entry::getKey)
        .forEachOrdered(
            pair -> {
              int from = (int) (pair >> 32);
              if (name[from] < 0 && !taken.get((int) pair)) {
                name[from] = (int) pair;
                taken.set((int) pair);
              }
            });
    for (int q = 0, next = -1; q < name.length; q++) {
      if (name[q] < 0) {
        next = taken.nextClearBit(next + 1);
        name[q] = next;
      }
    }
    return Ints.map(assignment, q -> q < 0 ? q : name[q]);
  }

  /** Returns the assignment without empty pages, but for those that are named. */
  public int[] compact(int[] assignment) {
    int[] used = Ints.distinct(Ints.filter(assignment, q -> q >= pages));
    return Ints.map(assignment, q -> q < pages ? q : pages + Ints.below(used, q));
  }
}
