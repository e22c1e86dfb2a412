package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.PairDp;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.HeaviestPage;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.paper.IntervalDp;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;

/**
 * Makes the first page of a valid drawing heavier, with no more pages; for d up to 1.
 *
 * <p>No guarantee, but the drawing stays valid wherever the meter stops it. Each round is one
 * one-page DP. The first rounds keep the arcs for which no later page has room, so they cannot
 * fail. The others are free, and count if the rest then fits on the later pages; where it does not,
 * the arcs that are to blame gain weight and the DP is asked again.
 */
final class FullerPage {
  private static final int ROUNDS = 80;

  /** What an edge weighs before it gains anything. */
  private static final long PLAIN = 64;

  private final Arcs arcs;
  private final int[] page;
  private final int later;
  private final int allowed;

  /** Works on the given pages, from 0 to {@code later}, in place. */
  FullerPage(Arcs arcs, int[] page, int later, int allowed) {
    this.arcs = arcs;
    this.page = page;
    this.later = later;
    this.allowed = allowed;
  }

  void enlarge(Run run, Meter meter) {
    if (allowed > 0
        && PairDp.work(arcs, Crossings.total(arcs), Run.memory()) > FirstPages.MOST_WORK) {
      return;
    }
    HeaviestPage dp = allowed == 0 ? new IntervalDp(arcs) : new PairDp(arcs);
    PageFiller filler = new PageFiller(arcs, allowed);
    long before;
    do {
      before = held();
      grow(dp, filler, meter);
    } while (held() > before);
    replace(dp, run, meter);
  }

  private long held() {
    return weightOf(Ints.where(arcs.size, e -> page[e] == 0));
  }

  private long weightOf(int[] members) {
    return Arrays.stream(members).mapToLong(e -> arcs.weight[e]).sum();
  }

  private void grow(HeaviestPage dp, PageFiller filler, Meter meter) {
    meter.charge(2000 + 400L * arcs.size);
    int[] next = page.clone();
    int[][] members = Ints.groups(page, later + 1);
    int count = members[0].length;
    for (int q = later; q > 0 && count > 0; q--) {
      count = filler.fill(next, q, members[q], members[0], count, meter);
    }
    long all = arcs.totalWeight();
    long[] weight = new long[arcs.size];
    Arrays.setAll(weight, e -> arcs.weight[e] + (next[e] == 0 ? all : 0));
    Arrays.stream(dp.heaviest(weight, meter)).forEach(e -> next[e] = 0);
    System.arraycopy(next, 0, page, 0, page.length);
  }

  private void replace(HeaviestPage dp, Run run, Meter meter) {
    long held = held();
    long[] weight = Arrays.stream(arcs.weight).map(w -> PLAIN * w).toArray();
    double gain = 2;
    for (int round = 0; round < ROUNDS; round++) {
      meter.charge(2000 + 400L * arcs.size);
      int[] chosen = dp.heaviest(weight, meter);
      if (weightOf(chosen) <= held) {
        return;
      }
      int[] next = Ints.filled(arcs.size, -1);
      Arrays.stream(chosen).forEach(e -> next[e] = 0);
      Arcs rest = arcs.subset(Ints.where(arcs.size, e -> next[e] < 0));
      int[] blamed = new Twist(rest, meter, Meter.SLICE + 2000L * rest.size).arcs();
      if (Twist.pagesFor(blamed.length, allowed) <= later) {
        int[] found = spread(rest, run, meter);
        blamed = Ints.where(rest.size, e -> found[e] >= later);
        if (blamed.length == 0) {
          IntStream.range(0, rest.size).forEach(e -> next[rest.origin[e]] = 1 + found[e]);
          System.arraycopy(next, 0, page, 0, page.length);
          return;
        }
      }
      for (int e : blamed) {
        weight[rest.origin[e]] += (long) gain;
      }
      gain *= 1.12;
    }
  }

  /** Returns pages for the arcs, as few as a short search finds, or as there are. */
  private int[] spread(Arcs rest, Run run, Meter meter) {
    int[] fit = FirstFit.pages(rest, allowed);
    if (Ints.max(fit) < later) {
      return fit;
    }
    meter.charge(50_000 + 3000L * rest.size);
    OrderedGraph.Builder builder = OrderedGraph.builder(rest.nodes);
    IntStream.range(0, rest.size).forEach(e -> builder.addEdge(rest.left[e], rest.right[e]));
    Problem problem = Problem.pages(builder.build(), allowed);
    boolean[] known = {false};
    Ledger ledger =
        new Ledger(problem, (value, bound, best) -> known[0] = value <= later || bound > later);
    long work = Math.min(FirstPages.MOST_WORK / 4, 5 * Meter.SLICE + 60_000L * rest.size);
    int[] start = Ints.map(rest.origin, e -> page[e]);
    Answer answer =
        run.inside(
            work,
            meter.used(),
            meter,
            () -> known[0],
            inner -> new BookSearch(problem, inner, ledger, start).solve());
    return Ints.map(answer.drawing.page, q -> q - 1);
  }
}
