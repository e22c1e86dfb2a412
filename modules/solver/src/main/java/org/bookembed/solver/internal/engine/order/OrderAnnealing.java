package org.bookembed.solver.internal.engine.order;

import java.util.Optional;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.Stopped;
import org.bookembed.solver.internal.model.order.FixedOrder;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A better order for any goal, by simulated annealing with the moves of {@link Mover}.
 *
 * <p>Any rules, p, d and weights; no guarantee. It lowers the crossings of a {@link Sketch}: on the
 * pages given, where deleting is one more page with a toll, or on one page fewer than the best. A
 * round reheats the best drawing, starts afresh or recombines two drawings; see {@link
 * SketchFactory} and {@link Population}. Rounds grow longer, and a {@link Breakout} or the engines
 * for a fixed order finish them. A large graph gets a few trials, and then one round for all the
 * rest of the time. A move costs O(degree · m) at most. Source of the move on one page: the
 * circular sifting of Baur and Brandes.
 */
public final class OrderAnnealing implements Engine {
  private static final String NAME = "order-annealing";

  /**
   * Up to this size every new best is kept at once; beyond, after the work that copying it takes.
   */
  private static final int SMALL = 1500;

  private static final long OFFER_WORK_PER_EDGE = 300;
  private static final long ROUND_WORK_PER_EDGE = 600;

  /** More pages than this are annealed only to get rid of the last crossings. */
  private static final int MOST_PAGES = 256;

  private static final int FEW_PAGES = 16;

  /** Tracks to spare while none are known to do; more make it easier to find any drawing. */
  private static final int SPARE_TRACKS = 8;

  /**
   * A round moves each node a few times at least. It is half as long as all before it, but at most
   * a quarter of the budget, and an eighth at first, so that the last one ends in time.
   */
  private static final long SHORTEST_ROUND_PER_EDGE = 10_000;

  private static final int ROUNDS_AT_LEAST = 4;
  private static final int EARLY_ROUNDS_AT_LEAST = 8;

  /** Arrows trap a round where it starts, so to save a page many short ones do better. */
  private static final double SHORTER_WITH_ARROWS = 32;

  /** Moving every node once costs about this much for each pair of edges. */
  private static final double SWEEP_WORK_PER_PAIR = 3;

  /**
   * With so many sweeps a fresh start can catch up with the best, and with so few the best would
   * not recover from melting.
   */
  private static final double SWEEPS_TO_CATCH_UP = 300;

  private static final double SWEEPS_TO_RECOVER = 30;

  /**
   * A graph is large if the whole budget holds fewer sweeps. Its trials take this share of the work
   * or of the time.
   */
  private static final double LARGE = 600;

  private static final double TRIALS = 0.18;

  /**
   * The first rounds are fresh. Later ones are by these chances: if they can catch up, and else in
   * the first sixth of the budget.
   */
  private static final int FRESH_ROUNDS = 2;

  private static final double FRESH_IF_LONG = 0.6;
  private static final double FRESH_IF_EARLY = 0.5;
  private static final int EARLY = 6;
  private static final int ONE_PAGE_EVERY = 3;

  /** Where a round starts, as a share of the melting point. */
  private static final double LEAST_WARMTH = 0.4;

  private static final double MOST_WARMTH = 1.3;

  /**
   * Dense graphs melt later than {@link Temperatures} thinks. With so many sweeps in the budget
   * there is time to try rounds that are up to this much hotter.
   */
  private static final double AMPLE = 3000;

  private static final double HOTTER = 5;
  private static final double HOTTER_FOR_PAGES = 2;

  /** The share of the work that goes to children, each a short round well below melting. */
  private static final double RECOMBINING = 0.75;

  private static final int WORK_OVER_CHILD = 40;
  private static final double LEAST_CHILD_WARMTH = 0.25;
  private static final double MOST_CHILD_WARMTH = 0.8;

  /** A breakout is tried with up to so many crossings, and one more for so many nodes. */
  private static final int NEARLY_NONE = 10;

  private static final int NODES_PER_CROSSING = 8;

  /** It waits for a new record for up to so many rounds, but not for long in all. */
  private static final int PATIENCE = 10;

  /** The engines for a fixed order gain up to about 2%, and get a tenth of a round for that. */
  private static final double WORTH_FINISHING = 1.02;

  private static final int ROUND_OVER_FINISH = 10;

  private final OrderPart part;
  private final FixedOrder fixed;
  private final Run run;
  private final SplittableRandom random;
  private final SketchFactory sketches;
  private final Net net;
  private final Population population;
  private @Nullable Cooling cooling;
  private @Nullable Breakout breakout;
  private long roundLength;
  private double refinedWarmth;
  private boolean fresh;
  private int rounds;
  private long recombined;
  private long nextOffer;

  /** Starts no round yet. */
  public OrderAnnealing(OrderPart part, FixedOrder fixed, Run run) {
    this.part = part;
    this.fixed = fixed;
    this.run = run;
    random = run.random();
    sketches = new SketchFactory(part, random);
    net = sketches.net;
    population = new Population(random);
  }

  /** The other engines of the part take about a quarter of its work. */
  private long budget() {
    return part.budget() * 3 / 4;
  }

  private double sweeps(long work) {
    return work / (SWEEP_WORK_PER_PAIR * net.size * net.size);
  }

  @Override
  public boolean step(Meter meter) {
    if (breakout != null) {
      breakOut(breakout, meter);
    } else if (cooling != null) {
      anneal(cooling, meter);
    } else {
      cooling = begin(meter).orElse(null);
    }
    return true;
  }

  private void anneal(Cooling current, Meter meter) {
    Sketch sketch = current.sketch;
    boolean more;
    try {
      more =
          current.step(
              () -> keep(sketch, net.size <= SMALL || meter.used() > nextOffer, meter), meter);
    } catch (Stopped stopped) {
      keep(sketch, true, meter);
      throw stopped;
    }
    if (!more) {
      cooling = sketches.isCoarse() ? cool(sketches.refined(sketch), refinedWarmth, meter) : null;
      if (cooling == null) {
        finish(sketch, meter);
      }
    }
  }

  private void breakOut(Breakout current, Meter meter) {
    boolean more = current.step(meter);
    Sketch sketch = current.sketch();
    if (sketch.cost == 0) {
      part.offer(sketch.order, sketches.pagesOf(sketch), NAME);
    }
    breakout = more && wouldWin(sketch) ? current : null;
  }

  /**
   * Returns whether the sketch would be the best drawing if it had no crossings, and no bound
   * forbids that.
   */
  private boolean wouldWin(Sketch sketch) {
    return part.goal == Goal.PAGES
        ? sketch.pages < part.value() && sketch.pages >= part.bound()
        : part.bound() == 0;
  }

  private Optional<Cooling> begin(Meter meter) {
    meter.charge(ROUND_WORK_PER_EDGE * net.size);
    if (population.isReady() && recombined < RECOMBINING * meter.used()) {
      return Optional.of(recombine(meter));
    }
    rounds++;
    sketches.probing = !part.hasDrawing() && !part.rules.hasTracks();
    roundLength =
        Math.max(
            SHORTEST_ROUND_PER_EDGE * net.size,
            Math.min(budget() / ROUNDS_AT_LEAST, meter.used() / 2));
    roundLength =
        Math.min(roundLength, Math.max(budget() / EARLY_ROUNDS_AT_LEAST, meter.used() / 2) + 1);
    if (part.goal == Goal.PAGES && !part.rules.arrows.isEmpty()) {
      roundLength =
          (long) (roundLength / Heat.between(1, SHORTER_WITH_ARROWS, random.nextDouble())) + 1;
    }
    int pages = target();
    boolean large = sweeps(budget()) < LARGE && !part.staysNear;
    if (large && part.goal != Goal.PAGES && part.hasDrawing() && pages <= MOST_PAGES) {
      return beginLarge(pages, meter);
    }
    // A hidden order shows best on one page, and on the coarse levels.
    if (rounds % ONE_PAGE_EVERY == 1
        && part.goal == Goal.PAGES
        && pages > 2
        && !part.hasRules()
        && !part.staysNear
        && meter.used() < budget() / EARLY) {
      fresh = true;
      return afresh(1, true, meter);
    }
    double sweeps = sweeps(roundLength);
    fresh =
        part.staysNear
            ? !part.hasDrawing() && rounds > FRESH_ROUNDS && random.nextBoolean()
            : rounds <= FRESH_ROUNDS
                || random.nextDouble()
                    < (sweeps > SWEEPS_TO_CATCH_UP
                        ? FRESH_IF_LONG
                        : meter.used() < budget() / EARLY ? FRESH_IF_EARLY : 0);
    fresh |= pages > MOST_PAGES || (part.allowed > 0 && sketches.toll == 0 && !part.staysNear);
    if (!fresh) {
      double warmth =
          part.staysNear && part.hasDrawing()
              ? 0
              : warmth(1) / (sweeps < SWEEPS_TO_RECOVER ? 2 : 1);
      return sketches.fromBest(pages).map(sketch -> cool(sketch, warmth, meter));
    }
    // Fewer pages show a good order more clearly, and at less cost.
    if (part.hasDrawing()
        && (pages > (part.goal == Goal.PAGES ? FEW_PAGES : MOST_PAGES)
            || (pages > 2
                && part.goal != Goal.CROSSINGS
                && part.rules.arrows.isEmpty()
                && random.nextInt(3) > 0))) {
      pages =
          Math.max(
              part.pins.pages,
              (int) Heat.between(1, Math.min(pages, FEW_PAGES), random.nextDouble()));
    }
    return afresh(pages, random.nextInt(large ? 4 : 2) > 0, meter);
  }

  /**
   * With several threads the last round has more work than it can do, so that the clock ends it on
   * any machine.
   */
  private Optional<Cooling> beginLarge(int pages, Meter meter) {
    fresh =
        meter.used() < TRIALS * budget()
            && run.elapsed() <= Math.max(TRIALS, run.clockCountsFrom());
    if (fresh) {
      roundLength =
          Math.max(
              Math.min(roundLength, budget() / EARLY_ROUNDS_AT_LEAST),
              Math.min(4 * roundLength, budget() / EARLY_ROUNDS_AT_LEAST / 2));
      return afresh(pages, part.nextTrial() % 4 != 1, meter);
    }
    roundLength =
        Math.max(
            roundLength,
            (run.threads() > 1 && !run.isInner() ? run.threads() + 2L : 1)
                * (budget() - meter.used()));
    return sketches.fromBest(pages).map(sketch -> cool(sketch, warmth(1), meter));
  }

  private Cooling recombine(Meter meter) {
    fresh = false;
    roundLength = Math.max(SHORTEST_ROUND_PER_EDGE * net.size, meter.used() / WORK_OVER_CHILD);
    recombined += roundLength;
    return cool(
        population.child(meter),
        Heat.between(LEAST_CHILD_WARMTH, MOST_CHILD_WARMTH, random.nextDouble()),
        meter);
  }

  private Optional<Cooling> afresh(int pages, boolean multilevel, Meter meter) {
    refinedWarmth = warmth(1);
    return sketches
        .afresh(pages, multilevel, meter)
        .map(sketch -> cool(sketch, warmth(MOST_WARMTH), meter));
  }

  private double warmth(double most) {
    return Heat.between(LEAST_WARMTH, most, random.nextDouble());
  }

  private int target() {
    long pages =
        part.goal != Goal.PAGES
            ? part.pages
            : part.hasDrawing()
                ? part.value() - 1
                : sketches.probing ? 1 : part.bound() + random.nextInt(SPARE_TRACKS);
    return (int) Math.max(Math.max(1, part.pins.pages), Math.min(pages, net.size));
  }

  /** A warmth of 1 is about where the order melts. */
  private Cooling cool(Sketch sketch, double warmth, Meter meter) {
    // A fresh start loses about half of its crossings at once.
    long settled =
        part.goal == Goal.CROSSINGS && sketch.pages == part.pages
            ? Math.min(sketch.cost, part.value())
            : sketch.cost / (fresh ? 2 : 1);
    Temperatures heat =
        new Temperatures(
            sketch,
            settled,
            sketches.toll > 0
                || sketches.probing
                || (part.goal == Goal.PAGES && sketch.pages >= part.value() - 1));
    double hotter =
        part.staysNear || part.goal == Goal.DELETE || sweeps(budget()) < AMPLE
            ? 1
            : part.goal == Goal.PAGES
                ? Heat.between(1, HOTTER_FOR_PAGES, random.nextDouble())
                : Heat.between(fresh ? HOTTER / 2 : 1, HOTTER, random.nextDouble());
    return new Cooling(
        sketch,
        warmth * heat.melting * hotter,
        heat.cold * Math.sqrt(hotter),
        new Schedule(run, (long) (roundLength * sketches.share(sketch)) + 1, meter),
        random,
        meter);
  }

  /** Offers the sketch if it is a drawing, and better than the best. */
  private void keep(Sketch sketch, boolean due, Meter meter) {
    if (!due || sketches.isCoarse() || sketches.probing) {
      return;
    }
    nextOffer = meter.used() + OFFER_WORK_PER_EDGE * net.size;
    if (part.goal == Goal.CROSSINGS && sketch.cost < part.value()) {
      part.offer(sketch.order, sketches.pagesOf(sketch), sketch.cost, NAME);
    } else if (sketch.cost == 0) {
      part.offer(sketch.order, sketches.pagesOf(sketch), NAME);
    }
  }

  private void finish(Sketch sketch, Meter meter) {
    keep(sketch, true, meter);
    long length = Math.min(roundLength, budget() / ROUNDS_AT_LEAST);
    if (Population.suits(part)
        && sketch.pages == part.pages
        && sketch.pages <= MOST_PAGES
        && sweeps(budget()) >= LARGE) {
      population.add(sketch);
    }
    boolean worthIt =
        part.goal != Goal.CROSSINGS
            || (sketch.pages > 1 && sketch.cost < WORTH_FINISHING * part.value() + 1)
            || sketch.pages < part.pages
            || part.rules.hasTracks();
    if (worthIt && (sketch.cost > 0 || sketches.probing)) {
      fixed.solve(sketch.order, sketches.pagesOf(sketch), length / ROUND_OVER_FINISH, meter);
    }
    double few =
        (NEARLY_NONE + net.nodes / (double) NODES_PER_CROSSING)
            * Temperatures.unit(net)
            / (part.goal == Goal.PAGES ? 1 : 3);
    if (sketch.cost > 0
        && sketch.cost <= few
        && sketches.toll == 0
        && part.allowed == 0
        && !sketches.probing
        && !part.staysNear
        && wouldWin(sketch)) {
      breakout =
          new Breakout(
              sketch, Math.max(length, Math.min(PATIENCE * length, budget() / EARLY)), random);
    }
  }
}
