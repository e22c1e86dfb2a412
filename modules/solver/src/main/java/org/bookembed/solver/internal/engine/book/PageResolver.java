package org.bookembed.solver.internal.engine.book;

import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.HeaviestPage;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewer deletions by solving whole pages anew with the one-page DP.
 *
 * <p>Any p, d and weights; no guarantee. Pages are solved with up to two crossings per arc, as far
 * as that is allowed and affordable, and any further allowance is filled greedily. A page may take
 * arcs from other pages at a share of their Lagrangian price, and those pages are then solved again
 * too. On very large graphs only the most promising deleted arcs are candidates at first.
 */
public final class PageResolver implements Engine {
  private static final String NAME = "page-resolve";

  private final BookPart part;
  private final Arcs arcs;
  private final SplittableRandom random;

  private final HeaviestPage solver;
  private final long scale;
  private final double meanWeight;
  private final long[] weight;
  private final int[] rank;
  private final int solvedAllowance;
  private final DeletionHints hints;
  private final PageFiller filler;
  private final int[] promising;
  private final long longestSolve;
  private int candidates = 4000;
  private int[] current;
  private long currentValue;
  private long seenBest;

  /** Takes prices from the hints and leaves its drawings there. */
  public PageResolver(BookPart part, Run run, DeletionHints hints) {
    this.part = part;
    this.hints = hints;
    arcs = part.arcs;
    random = run.random();
    solvedAllowance = OnePage.affordable(part, run.work() / 200.0);
    solver = OnePage.dp(arcs, solvedAllowance);
    filler = new PageFiller(arcs, part.allowed, part.pins);
    scale = Lagrangian.scale(arcs);
    meanWeight = (double) arcs.totalWeight() / arcs.size;
    weight = new long[arcs.size];
    promising = PageFiller.promisingFirst(arcs);
    rank = Ints.inverse(promising);
    longestSolve = run.work() / 16 / part.pages;
    current = Ints.filled(arcs.size, -1);
    currentValue = arcs.totalWeight();
    seenBest = currentValue;
  }

  @Override
  public boolean step(Meter meter) {
    if (solvedAllowance == part.allowed && part.value() < seenBest) {
      current = part.best();
      currentValue = arcs.deletedWeight(current);
      seenBest = currentValue;
    }
    int[] page = current.clone();
    int[] order = Ints.shuffle(Ints.range(part.pages), random);
    boolean growing = candidates < arcs.size;
    int greedy =
        growing || random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(Math.min(part.pages, 4));
    double share = 0.3 + 0.7 * random.nextDouble();
    long before = meter.used();
    for (int i = 0; i < greedy; i++) {
      resolve(page, order[i], share, meter);
    }
    int solves = Math.min(part.pages, 4);
    for (int i = 0; i < solves; i++) {
      resolve(page, order[(greedy + i) % order.length], 0, meter);
    }
    if (growing && (meter.used() - before) / solves < longestSolve) {
      candidates *= 2;
    }
    if (solvedAllowance == 0 && !growing) {
      keepGoodChanges(page, meter);
    }
    long value = arcs.deletedWeight(page);
    if (value <= currentValue + tolerance()) {
      current = page;
      currentValue = value;
      int[] filled = page.clone();
      if (solvedAllowance < part.allowed || growing) {
        filler.fillAll(filled, part.pages, promising, meter);
      }
      hints.drawing = filled;
      part.offer(filled, NAME);
      seenBest = Math.min(seenBest, value);
    }
    return true;
  }

  private double tolerance() {
    return Heat.allowance(random.nextInt()) * meanWeight / 4;
  }

  /** Changes that do not cross each other are independent, so the bad ones are taken back alone. */
  private void keepGoodChanges(int[] page, Meter meter) {
    Arcs changed = arcs.subset(Ints.where(arcs.size, e -> page[e] != current[e]));
    meter.charge(150L * changed.size);
    for (int[] component : new ConflictComponents(changed).components()) {
      int[] members = Ints.map(component, i -> changed.origin[i]);
      long loss = 0;
      for (int e : members) {
        loss += (page[e] < 0 ? arcs.weight[e] : 0) - (current[e] < 0 ? arcs.weight[e] : 0);
      }
      if (loss > tolerance() / 2) {
        for (int e : members) {
          page[e] = current[e];
        }
      }
    }
  }

  private void resolve(int[] page, int q, double share, Meter meter) {
    long[] price = hints.prices;
    // If the bound can be met, every page is one of the dearest, so choose among those.
    boolean dearest = share > 0 && price.length > 0 && random.nextInt(5) < 3;
    double noise =
        dearest ? Heat.between(0.6, 0.006, random.nextDouble()) : share > 0 ? 0.05 : 0.002;
    // With more than two pages, the others cannot all be solved again, so arcs should stay put.
    double loyalty = Heat.between(0.6, part.pages > 2 ? 0.25 : 0.03, random.nextDouble());
    for (int e = 0; e < arcs.size; e++) {
      double full = (double) arcs.weight[e] * scale;
      double worth =
          page[e] < 0 || page[e] == q
              ? full
              : share * (price.length == 0 ? full / 2 : (double) price[e]);
      if (dearest) {
        worth = price[e] + noise * full * (page[e] < 0 ? 0.25 : page[e] == q ? loyalty : -loyalty);
      }
      boolean candidate = page[e] == q || (rank[e] < candidates && part.pins.allows(e, q));
      weight[e] = candidate ? (long) (worth + full * noise * (random.nextDouble() - 0.5)) : 0;
      page[e] = page[e] == q ? -1 : page[e];
    }
    meter.charge(15L * arcs.size);
    for (int e : solver.heaviest(weight, meter)) {
      page[e] = part.pins.allows(e, q) ? q : page[e];
    }
  }
}
