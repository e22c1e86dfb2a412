package org.bookembed.solver.internal.delete;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.bookembed.solver.internal.arcs.Arcs;
import org.bookembed.solver.internal.arcs.HeaviestPage;
import org.bookembed.solver.internal.arcs.IntervalDp;
import org.bookembed.solver.internal.arcs.PageFiller;
import org.bookembed.solver.internal.arcs.PairDp;
import org.bookembed.solver.internal.book.Piece;
import org.bookembed.solver.internal.bounds.Lagrangian;
import org.bookembed.solver.internal.core.Engine;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Meter;
import org.bookembed.solver.internal.core.Run;

/**
 * Fewer deletions by solving whole pages anew with the one-page DP.
 *
 * <p>For d = 0, and d = 1 where {@link PairDp} is affordable; no guarantee. A page may take arcs
 * from other pages at a share of their Lagrangian price, and those pages are then solved again too.
 * On very large graphs only the most promising deleted arcs are candidates at first.
 */
public final class PageResolver implements Engine {
  private static final String NAME = "page-resolve";

  private final Piece piece;
  private final Arcs arcs;
  private final SplittableRandom random;
  private final AtomicReference<long[]> prices;
  private final HeaviestPage solver;
  private final long scale;
  private final long[] weight;
  private final int[] rank;
  private final boolean useful;
  private final long longestSolve;
  private int candidates = 4000;
  private int[] current;
  private long currentValue;
  private long seenBest;

  /** Starts from the piece's best drawing; {@code prices} holds the weights until there are any. */
  public PageResolver(Piece piece, Run run, AtomicReference<long[]> prices) {
    this.piece = piece;
    this.prices = prices;
    arcs = piece.arcs;
    random = run.random();
    useful = piece.allowed == 0 || (PairDp.fits(arcs) && piece.pairs() <= run.work() / 200);
    solver = piece.allowed > 0 && useful ? new PairDp(arcs) : new IntervalDp(arcs);
    scale = Lagrangian.scale(arcs);
    weight = new long[arcs.size];
    rank = Ints.inverse(PageFiller.promisingFirst(arcs));
    longestSolve = run.work() / 16 / piece.pages;
    current = piece.part.best();
    currentValue = arcs.deletedWeight(current);
    seenBest = currentValue;
  }

  @Override
  public boolean step(Meter meter) {
    if (!useful) {
      return false;
    }
    if (piece.part.value() < seenBest) {
      current = piece.part.best();
      currentValue = arcs.deletedWeight(current);
      seenBest = currentValue;
    }
    int[] page = current.clone();
    int[] order = Ints.shuffle(Ints.range(piece.pages), random);
    boolean growing = candidates < arcs.size;
    int greedy =
        growing || random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(Math.min(piece.pages, 4));
    double share = 0.3 + 0.7 * random.nextDouble();
    long before = meter.used();
    for (int i = 0; i < greedy; i++) {
      resolve(page, order[i], share, meter);
    }
    int solves = Math.min(piece.pages, 4);
    for (int i = 0; i < solves; i++) {
      resolve(page, order[(greedy + i) % order.length], 0, meter);
    }
    if (growing && (meter.used() - before) / solves < longestSolve) {
      candidates *= 2;
    }
    long value = arcs.deletedWeight(page);
    double tolerance = -Math.log(random.nextDouble()) * 0.25 * arcs.totalWeight() / arcs.size;
    if (value <= currentValue + tolerance) {
      current = page;
      currentValue = value;
      piece.part.offer(page, value, NAME);
      seenBest = Math.min(seenBest, value);
    }
    return true;
  }

  private void resolve(int[] page, int q, double share, Meter meter) {
    long[] price = prices.get();
    double priceScale = Arrays.equals(price, arcs.weight) ? scale * 0.5 : 1;
    double noise = share > 0 ? 0.05 : 0.002;
    for (int e = 0; e < arcs.size; e++) {
      double full = (double) arcs.weight[e] * scale;
      double worth = page[e] < 0 || page[e] == q ? full : share * price[e] * priceScale;
      boolean candidate = page[e] == q || rank[e] < candidates;
      weight[e] = candidate ? (long) (worth + full * noise * (random.nextDouble() - 0.5)) : 0;
      page[e] = page[e] == q ? -1 : page[e];
    }
    meter.charge(15L * arcs.size);
    for (int e : solver.heaviest(weight, meter)) {
      page[e] = q;
    }
  }
}
