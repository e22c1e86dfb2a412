package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.HeaviestPage;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.paper.IntervalDp;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Units;

/**
 * Lower bounds for deletions and pages from prices on the arcs.
 *
 * <p>For any prices between 0 and the weights, p pages hold at most p times the dearest single
 * page, and the rest of the total price must be deleted; the same ratio bounds the pages. A page
 * with d crossings per arc splits into (d + 1) / 2 pages with one crossing per arc and, for even d,
 * one without (Lovász), and both kinds are solved exactly, as is a page with two where that is
 * affordable. Prices are whole numbers when a bound is taken, so nothing is lost to rounding. They
 * move by subgradient steps with momentum.
 */
public final class Lagrangian implements Engine {
  private static final String NAME = "lagrangian";
  private static final double FIRST_STEP = 0.2;
  private static final double SMALLEST_STEP = 1e-5;
  private static final double DECAY = 0.7;

  /** The weight of the newest page in the running mean that gives the direction. */
  private static final double FRESHNESS = 0.2;

  private static final int PATIENCE = 20;

  /** With the costliest DP, the steps shrink sooner. */
  private static final int PATIENCE_WITH_RINGS = 8;

  private static final int RESTARTS = 4;

  /** A DP is used if the run has time for so many solves. */
  private static final double ROUNDS = 50;

  private final BookPart part;
  private final Consumer<long[]> listener;
  private final IntervalDp plain;
  private final HeaviestPage crossed;

  /** The crossings per arc that {@link #crossed} allows. */
  private final int solved;

  private final boolean affordable;
  private final long scale;
  private final long[] limit;
  private final long[] price;
  private final double[] usage;
  private final int[] copies;
  private long[] best;
  private long bestHeld;
  private double step = FIRST_STEP;

  private int failures;
  private int restarts;
  private int rounds;

  /** The listener gets each better set of prices, in the units of the weights times the scale. */
  public Lagrangian(BookPart part, Run run, Consumer<long[]> listener) {
    this.part = part;
    this.listener = listener;
    Arcs arcs = part.arcs;
    plain = new IntervalDp(arcs);
    affordable = plain.work() <= run.work();
    solved = OnePage.affordable(part, run.work() / ROUNDS);
    crossed = OnePage.dp(arcs, solved);
    scale = scale(arcs);
    limit =
        Arrays.stream(arcs.weight).map(w -> (part.goal == Goal.PAGES ? 1 : w) * scale).toArray();
    best = limit;
    price = limit.clone();
    usage = new double[arcs.size];
    copies = new int[arcs.size];
  }

  /**
   * Returns the best prices that a run finds for all arcs as one part, in the units of their
   * weights. It ends once they prove a bound.
   */
  public static long[] prices(Arcs arcs, Problem problem, long enough, Run run) {
    Ledger ledger = new Ledger(problem, (value, bound, best) -> {});
    BookPart part =
        ledger.add(
            new BookPart(
                ledger, arcs, Pins.NONE, problem, Ints.filled(arcs.size, -1), NAME, Run.memory()),
            Units.WHOLE);
    long[][] best = {new long[arcs.size]};
    Lagrangian search = new Lagrangian(part, run, prices -> best[0] = prices);
    Meter meter = run.meter();
    meter.attempt(
        Long.MAX_VALUE,
        () -> {
          for (boolean more = arcs.size > 0; more && part.bound() < enough; ) {
            more = search.step(meter);
          }
        });
    return Arrays.stream(best[0])
        .map(price -> part.bound() > 0 ? price / search.scale : 0)
        .toArray();
  }

  /**
   * Returns whether there is time to solve a page with two crossings per arc once, but not for each
   * step.
   */
  public static boolean affordsOneRing(BookPart part, Run run) {
    return part.pages > 1
        && OnePage.affordable(part, run.work() / ROUNDS) < 2
        && OnePage.affordable(part, (double) run.work()) == 2;
  }

  /**
   * Takes that exact page for a bound from the prices that the coarser pages have led to, if any.
   */
  public static void raiseByOneRing(BookPart part, long[] prices, Meter meter) {
    long[] price = prices.length > 0 ? prices : part.arcs.weight;
    report(
        part,
        sum(price),
        sum(
            Arrays.stream(new RingDp(part.arcs).heaviest(price, meter))
                .mapToLong(e -> price[e])
                .toArray()),
        prices.length > 0 ? scale(part.arcs) : 1);
  }

  /** Returns the number of price units in one unit of weight. */
  public static long scale(Arcs arcs) {
    return Math.max(1, Math.min(1L << 24, (1L << 52) / (arcs.totalWeight() + 1)));
  }

  @Override
  public boolean step(Meter meter) {
    if (!affordable) {
      return false;
    }
    // For the page number, aim just under the bound: there the dearest arcs are the hardest ones.
    double pages = part.goal == Goal.PAGES ? part.bound() - 0.2 : part.pages;
    double record = sum(best) - pages * bestHeld;
    if (rounds > 0) {
      move(pages);
    }
    long held = dearestPage(meter);
    long total = sum(price);
    report(part, total, held, scale);
    meter.charge(25L * price.length);
    double share = Math.max(FRESHNESS, 1.0 / ++rounds);
    for (int e = 0; e < usage.length; e++) {
      usage[e] += share * (copies[e] - usage[e]);
    }
    if (rounds == 1 || total - pages * held > record) {
      best = price.clone();
      bestHeld = held;
      listener.accept(best);
      failures = 0;
    } else if (++failures >= (solved == 2 ? PATIENCE_WITH_RINGS : PATIENCE) << restarts) {
      failures = 0;
      step *= DECAY;
    }
    if (step < SMALLEST_STEP) {
      step = FIRST_STEP / 2;
      restarts++;
    }
    return restarts <= RESTARTS;
  }

  private void move(double pages) {
    for (int e = 0; e < price.length; e++) {
      double slope = 1 / pages - usage[e];
      price[e] = Math.max(0, Math.min(limit[e], (long) (price[e] + step * slope * limit[e])));
    }
  }

  /** Returns at least the price that one page can hold, and notes in copies which arcs make it. */
  private long dearestPage(Meter meter) {
    Arrays.fill(copies, 0);
    int layers = part.allowed + 1;
    double held = take(crossed, layers / (solved + 1), meter);
    if (layers % (solved + 1) > 0) {
      held += take(plain, layers % (solved + 1), meter);
    }
    // Exact below 2^53. Anything larger exceeds the total price, which is an upper bound too.
    return (long) Math.min(held, (double) (1L << 53));
  }

  private double take(HeaviestPage solver, int times, Meter meter) {
    long held = 0;
    for (int e : solver.heaviest(price, meter)) {
      held += price[e];
      copies[e] += times;
    }
    return (double) held * times;
  }

  private static void report(BookPart part, long total, long held, long scale) {
    if (held == 0) {
      return;
    }
    if (part.goal == Goal.PAGES) {
      part.raise((total + held - 1) / held, NAME);
    } else if (total / held >= part.pages) {
      part.raise((total - part.pages * held + scale - 1) / scale, NAME);
    }
  }

  private static long sum(long[] values) {
    long sum = 0;
    for (long value : values) {
      sum += value;
    }
    return sum;
  }
}
