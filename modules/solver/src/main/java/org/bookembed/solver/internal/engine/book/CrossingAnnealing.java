package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.book.Slopes;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewer crossings by simulated annealing with {@link CrossingSweep}s.
 *
 * <p>Any arcs and pages; no guarantee. A round cools either the slope construction or the best
 * drawing. Its result is then crossed with the best: the arcs on which the two differ fall into
 * components that do not cross each other, and each is taken from the better side. With many pages
 * a round works on a few of them.
 */
public final class CrossingAnnealing implements Engine {
  private static final String NAME = "annealing";
  private static final int PAGES_AT_ONCE = 12;
  private static final double COLD = 0.15;
  private static final int MELT_PASSES = 400;

  private final BookPart part;
  private final SplittableRandom random;
  private final long longestRound;
  private int rounds;
  private long melted;

  /** Starts from the part's best drawing. */
  public CrossingAnnealing(BookPart part, Run run) {
    this.part = part;
    random = run.random();
    longestRound = run.work() / 16;
  }

  @Override
  public boolean step(Meter meter) {
    long work = Math.min(longestRound, meter.used() / 8);
    if (part.pages > PAGES_AT_ONCE) {
      annealSomePages(work / part.pages, meter);
      return true;
    }
    if (meter.used() > 2 * melted + Meter.SLICE
        && MELT_PASSES * passWork(part.arcs, part.pages) < longestRound) {
      long before = meter.used();
      melt(meter);
      melted += meter.used() - before;
      return true;
    }
    boolean fresh = rounds++ % 3 == 1;
    int[] page =
        fresh
            ? part.pins.imposed(
                part.pins.matched(
                    Slopes.blocks(part.arcs, part.pages, random.nextInt(part.arcs.nodes))))
            : part.best().clone();
    try {
      anneal(part.arcs, part.pins, part.pages, page, work, fresh, meter);
    } finally {
      part.offer(page, NAME);
    }
    combine(page, part.best(), meter);
    return true;
  }

  private static long passWork(Arcs arcs, int pages) {
    return (50L + 12L * pages) * arcs.size;
  }

  /**
   * Where a few arcs bear most of the crossings, they freeze long before the others. This melts
   * those too, and falls quickly through all scales of heat.
   */
  private void melt(Meter meter) {
    Arcs arcs = part.arcs;
    long[] load = Crossings.sums(arcs, arcs.weight);
    double dearest =
        IntStream.range(0, arcs.size)
                .mapToDouble(e -> (double) load[e] * arcs.weight[e])
                .max()
                .orElse(0)
            / part.pages
            / part.pages;
    double start = 1 + dearest * Heat.between(1.5, 0.12, random.nextDouble());
    int[] page = part.best().clone();
    CrossingSweep sweep = new CrossingSweep(arcs, part.pages, part.pins);
    for (int i = 0; i < MELT_PASSES; i++) {
      sweep.pass(page, Heat.between(start, 2 * COLD, (double) i / MELT_PASSES), random, meter);
    }
    quench(sweep, page, meter);
    part.offer(page, NAME);
    combine(page, part.best(), meter);
  }

  private void quench(CrossingSweep sweep, int[] page, Meter meter) {
    for (int idle = 0; idle < 3; ) {
      idle += sweep.pass(page, 1e-3, random, meter) < 0 ? 0 : 1;
    }
  }

  private void annealSomePages(long work, Meter meter) {
    Map.Entry<int[], Long> best = part.bestWithValue();
    int[] page = best.getKey().clone();
    long value = best.getValue();
    int[] place = Ints.shuffle(Ints.range(part.pages), random);
    int[] pageAt = Ints.inverse(place);
    for (int[] members :
        Arrays.copyOf(
            Ints.groups(Ints.map(page, q -> place[q] / PAGES_AT_ONCE), part.pages),
            part.pages / PAGES_AT_ONCE)) {
      if (members.length > 0) {
        int offset = place[page[members[0]]] / PAGES_AT_ONCE * PAGES_AT_ONCE;
        Arcs some = part.arcs.subset(members);
        int[] local = Ints.map(members, e -> place[page[e]] - offset);
        long before = Crossings.total(some, local);
        anneal(
            some,
            part.pins.subset(members),
            PAGES_AT_ONCE,
            local,
            work * PAGES_AT_ONCE,
            false,
            meter);
        long after = Crossings.total(some, local);
        if (after <= before) {
          for (int i = 0; i < members.length; i++) {
            page[members[i]] = pageAt[offset + local[i]];
          }
          value += after - before;
          part.offer(page, value, NAME);
        }
      }
    }
  }

  private void anneal(
      Arcs arcs, Pins pins, int pages, int[] page, long work, boolean fresh, Meter meter) {
    meter.charge(400L * arcs.size);
    CrossingSweep sweep = new CrossingSweep(arcs, pages, pins);
    int passes = (int) Math.min(20_000, 4 + work / passWork(arcs, pages));
    double hottest = 1 + 0.7 * Crossings.total(arcs) / arcs.size / pages / pages;
    double start =
        Heat.between(
            hottest, fresh ? hottest / 4 : Math.max(0.5, hottest / 30), random.nextDouble());
    for (int i = 0; i < passes && rounds != 1; i++) {
      double fraction = (double) i / passes;
      sweep.pass(page, Math.max(COLD, start * (1 - fraction) * (1 - fraction)), random, meter);
    }
    quench(sweep, page, meter);
  }

  private void combine(int[] page, int[] best, Meter meter) {
    Arcs arcs = part.arcs;
    meter.charge(800L * arcs.size);
    long[][] shared = new long[part.pages][part.pages];
    for (int e = 0; e < arcs.size; e++) {
      shared[page[e]][best[e]] += arcs.weight[e];
    }
    int[] rename = Ints.filled(part.pages, -1);
    boolean[] taken = new boolean[part.pages];
    int p = part.pages;
    for (int q = 0; q < part.pins.pages; q++) {
      rename[q] = q;
      taken[q] = true;
    }
    for (int cell : Ints.order(p * p, c -> -shared[c / p][c % p])) {
      if (rename[cell / p] < 0 && !taken[cell % p]) {
        rename[cell / p] = cell % p;
        taken[cell % p] = true;
      }
    }
    int[] other = Ints.map(page, q -> rename[q]);
    Arcs differing = arcs.subset(Ints.where(arcs.size, e -> other[e] != best[e]));
    // Half of each crossing between two differing arcs is booked on either, so sums stay exact.
    long[] gain = new long[arcs.size];
    book(best, other, 1, gain);
    book(other, best, -1, gain);
    int[] child = Ints.of(arcs.size, e -> gain[e] >= 0 ? other[e] : best[e]);
    for (int[] component : new ConflictComponents(differing).components()) {
      int[] members = Ints.map(component, i -> differing.origin[i]);
      int[] side = Arrays.stream(members).mapToLong(e -> gain[e]).sum() >= 0 ? other : best;
      for (int e : members) {
        child[e] = side[e];
      }
    }
    part.offer(child, NAME);
  }

  /** Adds twice the crossings that each differing arc is answerable for in one of the drawings. */
  private void book(int[] page, int[] other, int sign, long[] gain) {
    for (int[] members : Ints.groups(page, part.pages)) {
      Arcs onPage = part.arcs.subset(members);
      long[] share = new long[members.length];
      Arrays.setAll(share, i -> onPage.weight[i] * (page[members[i]] == other[members[i]] ? 2 : 1));
      long[] sums = Crossings.sums(onPage, share);
      for (int i = 0; i < members.length; i++) {
        gain[members[i]] += sign * sums[i] * onPage.weight[i];
      }
    }
  }
}
