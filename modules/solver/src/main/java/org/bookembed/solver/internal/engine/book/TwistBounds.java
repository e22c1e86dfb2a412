package org.bookembed.solver.internal.engine.book;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.pairs.CliquePacking;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.run.Engine;

/** Lower bounds from twists: a page holds at most d + 1 arcs that all cross each other. */
public final class TwistBounds {
  private static final String NAME = "twist";

  private TwistBounds() {}

  /**
   * Bounds the deletions. The arcs are halved again and again at a middle gap; of those over one
   * gap, k crossing-free pages keep at most the first k rows of their RSK shape (Greene's theorem).
   */
  public static void deletions(BookPart part, Meter meter) {
    long rows = part.pages * (part.allowed + 1L);
    Deque<int[]> groups = new ArrayDeque<>();
    groups.add(part.arcs.byLeft);
    Arcs arcs = part.arcs;
    for (long bound = 0; !groups.isEmpty(); ) {
      int[] group = groups.remove();
      if (group.length > rows) {
        int[] middles = Ints.map(group, e -> (arcs.left[e] + arcs.right[e] - 1) / 2);
        Arrays.sort(middles);
        int gap = middles[middles.length / 2];
        int[] over = Ints.filter(group, e -> arcs.left[e] <= gap && gap < arcs.right[e]);
        int lost = over.length - greene(arcs, over, (int) rows, meter);
        bound += Arrays.stream(over).mapToLong(e -> arcs.weight[e]).sorted().limit(lost).sum();
        part.raise(bound, NAME);
        groups.add(Ints.filter(group, e -> arcs.right[e] <= gap));
        groups.add(Ints.filter(group, e -> arcs.left[e] > gap));
      }
    }
  }

  /** Bounds the crossings by disjoint twists, each of which forces pairs onto one page (Turán). */
  public static Engine crossings(BookPart part) {
    return new Engine() {
      private Arcs rest = part.arcs;
      private long bound;

      @Override
      public boolean step(Meter meter) {
        meter.charge(500L * rest.size);
        Arcs arcs = rest;
        int[] twist = new Twist(arcs, meter, Meter.SLICE + 1000L * arcs.size).arcs();
        long lightest = Arrays.stream(twist).mapToLong(e -> arcs.weight[e]).min().orElse(0);
        long gain = lightest * lightest * CliquePacking.forcedPairs(twist.length, part.pages);
        bound += gain;
        part.raise(bound, NAME);
        Arrays.sort(twist);
        rest = arcs.subset(Ints.where(arcs.size, e -> Arrays.binarySearch(twist, e) < 0));
        // It ends once the twists are short, or another bound is out of its reach.
        return gain > Math.max(bound, part.bound()) / 100;
      }
    };
  }

  /** Returns how many of the arcs, which span one gap and come by left end, fit on the pages. */
  public static int greene(Arcs arcs, int[] byLeft, int pages, Meter meter) {
    int[] bumped = Ints.map(byLeft, e -> -arcs.right[e]);
    int[] row = new int[byLeft.length];
    int count = bumped.length;
    for (int q = 0; q < pages && count > 0; q++) {
      meter.charge(100 + 50L * count);
      int length = 0;
      int next = 0;
      for (int i = 0; i < count; i++) {
        int value = bumped[i];
        int place = Ints.below(row, length, value + 1);
        if (place < length) {
          bumped[next++] = row[place];
        } else {
          length++;
        }
        row[place] = value;
      }
      count = next;
    }
    return byLeft.length - count;
  }
}
