package org.bookembed.solver.internal.engine.order;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.Stopped;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.model.order.TrackPins;
import org.bookembed.solver.internal.run.Engine;
import org.jspecify.annotations.Nullable;

/**
 * A better order for any goal, by simulated annealing with the moves of {@link Mover}.
 *
 * <p>Any rules, p, d and weights; no guarantee. It lowers the crossings of a {@link Sketch}: on the
 * pages given, where deleting is one more page with a toll, or on one page fewer than the best. A
 * round reheats the best drawing or starts afresh, from a depth-first order or from the drawing of
 * a coarser graph. Rounds grow longer, and the engines for a fixed order finish them. A move costs
 * O(degree · m) at most. Source of the move on one page: the circular sifting of Baur and Brandes.
 */
public final class OrderAnnealing implements Engine {
  private static final String NAME = "order-annealing";

  /**
   * Coarsening ends at a size that one short round solves, or once it no longer shrinks the graph.
   */
  private static final int COARSEST = 40;

  private static final double LEAST_SHRINKING = 0.9;

  /**
   * Up to this size every new best is kept at once; beyond, after the work that copying it takes.
   */
  private static final int SMALL = 1500;

  private static final long OFFER_WORK_PER_EDGE = 300;

  /** What setting up a round and a coarser level costs. */
  private static final long ROUND_WORK_PER_EDGE = 600;

  private static final long LEVEL_WORK_PER_EDGE = 400;

  /** More pages than this are annealed only to get rid of the last crossings. */
  private static final int MOST_PAGES = 256;

  private static final int FEW_PAGES = 16;

  /** Tracks to spare while none are known to do; more make it easier to find any drawing. */
  private static final int SPARE_TRACKS = 8;

  /** Keeps the toll times a squared weight within a long. */
  private static final int MOST_TOLL = 1000;

  /** Roots of weights are whole numbers, and this many steps tell those below the mean apart. */
  private static final double ROOT_STEPS = 8;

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
   * The first rounds are fresh. Later ones are by these chances: if they can catch up, and else in
   * the first sixth of the budget.
   */
  private static final int FRESH_ROUNDS = 2;

  private static final double FRESH_IF_LONG = 0.6;
  private static final double FRESH_IF_EARLY = 0.5;
  private static final int EARLY = 6;

  /** Where a round starts, as a share of the melting point. */
  private static final double LEAST_WARMTH = 0.4;

  private static final double REFINED_WARMTH = 0.5;
  private static final double MOST_WARMTH = 1.3;

  /** The engines for a fixed order gain up to about 2%, and get a tenth of a round for that. */
  private static final double WORTH_FINISHING = 1.02;

  private static final int ROUND_OVER_FINISH = 10;

  private final OrderPart part;
  private final FixedOrder fixed;
  private final SplittableRandom random;
  private final Net net;
  private final int[] merged;
  private final int toll;
  private final Deque<Coarsening> levels = new ArrayDeque<>();
  private @Nullable Cooling cooling;
  private long roundLength;
  private int rounds;
  private long nextOffer;
  private Origin origin = Origin.DEPTH_FIRST;

  /**
   * Whether this round looks for any order in which the pinned edges fit, and ignores the others.
   */
  private boolean probing;

  private enum Origin {
    BEST,
    DEPTH_FIRST,
    COARSE
  }

  /** Starts no round yet. */
  public OrderAnnealing(OrderPart part, FixedOrder fixed, SplittableRandom random) {
    this.part = part;
    this.fixed = fixed;
    this.random = random;
    merged = Ints.range(part.net.size);
    // Parallel edges move as one, unless pins may part them.
    Net simple =
        part.pins.isEmpty()
            ? part.net.contracted(Ints.range(part.net.nodes), part.net.nodes, merged)
            : part.net;
    toll = part.goal == Goal.DELETE ? 1 + Math.min(part.allowed, MOST_TOLL) : 0;
    net = toll > 0 ? rooted(simple) : simple;
  }

  /** With the roots of the weights, a crossing costs at least the lighter of its two edges. */
  private static Net rooted(Net net) {
    LongSummaryStatistics all = Arrays.stream(net.weight).summaryStatistics();
    double scale = all.getMin() == all.getMax() ? 1 : ROOT_STEPS;
    return net.weighted(
        e ->
            Math.max(
                1,
                Math.round(
                    scale
                        * Math.sqrt(
                            net.weight[e] / Math.max(all.getAverage(), Double.MIN_NORMAL)))));
  }

  /** The other engines of the part take about a quarter of its work. */
  private long budget() {
    return part.budget() * 3 / 4;
  }

  @Override
  public boolean step(Meter meter) {
    Cooling current = cooling;
    if (current == null) {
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
      cooling = begin(meter).orElse(null);
      return true;
    }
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
      cooling = levels.isEmpty() ? null : cool(levels.pop().refine(sketch), REFINED_WARMTH, meter);
      if (cooling == null) {
        finish(sketch, meter);
      }
    }
    return true;
  }

  private Optional<Cooling> begin(Meter meter) {
    meter.charge(ROUND_WORK_PER_EDGE * net.size);
    rounds++;
    probing = !part.hasDrawing() && !part.rules.hasTracks();
    double sweeps = roundLength / (SWEEP_WORK_PER_PAIR * net.size * net.size);
    boolean fresh =
        part.staysNear
            ? !part.hasDrawing() && rounds > FRESH_ROUNDS && random.nextBoolean()
            : rounds <= FRESH_ROUNDS
                || random.nextDouble()
                    < (sweeps > SWEEPS_TO_CATCH_UP
                        ? FRESH_IF_LONG
                        : meter.used() < budget() / EARLY ? FRESH_IF_EARLY : 0);
    int pages = target();
    if (!fresh && pages <= MOST_PAGES && (part.allowed == 0 || toll > 0 || part.staysNear)) {
      origin = Origin.BEST;
      double warmth =
          part.staysNear && part.hasDrawing()
              ? 0
              : Heat.between(LEAST_WARMTH, 1, random.nextDouble())
                  / (sweeps < SWEEPS_TO_RECOVER ? 2 : 1);
      return fromBest(pages).map(sketch -> cool(sketch, warmth, meter));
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
    return afresh(pages, meter)
        .map(
            sketch ->
                cool(sketch, Heat.between(LEAST_WARMTH, MOST_WARMTH, random.nextDouble()), meter));
  }

  private int target() {
    long pages =
        part.goal != Goal.PAGES
            ? part.pages
            : part.hasDrawing()
                ? part.value() - 1
                : probing ? 1 : part.bound() + random.nextInt(SPARE_TRACKS);
    return (int) Math.max(Math.max(1, part.pins.pages), Math.min(pages, net.size));
  }

  private Optional<Sketch> afresh(int pages, Meter meter) {
    Net level = net;
    Orders rules = part.rules;
    boolean multilevel = random.nextBoolean() && !part.hasRules();
    while (multilevel && level.nodes > COARSEST) {
      meter.charge(LEVEL_WORK_PER_EDGE * level.size);
      Coarsening coarser = new Coarsening(level, rules, random);
      if (coarser.net.nodes > LEAST_SHRINKING * level.nodes || coarser.net.size == 0) {
        break;
      }
      levels.push(coarser);
      level = coarser.net;
      rules = coarser.rules;
    }
    int[] order = Starts.depthFirst(level, rules, random);
    boolean centre = rules.hasTracks() || (!rules.isOpen && random.nextBoolean());
    order = centre ? Starts.centred(level, rules, order, meter) : order;
    origin = levels.isEmpty() ? Origin.DEPTH_FIRST : Origin.COARSE;
    return sketch(level, rules, pages, order, firstPages(level, rules, order, pages));
  }

  private int[] firstPages(Net level, Orders rules, int[] order, int pages) {
    if (rules.hasTracks()) {
      int[] position = Ints.inverse(order);
      return Ints.of(
          level.size, e -> Math.max(position[level.from[e]], position[level.to[e]]) % pages);
    }
    Arcs arcs = level.arcs(order);
    return arcs.toOrigin(
        Ints.map(FirstFit.pages(arcs, 0), q -> q < pages ? q : toll > 0 ? -1 : q % pages));
  }

  /** Takes the best drawing; what lies on a page too many is spread over the others. */
  private Optional<Sketch> fromBest(int pages) {
    int[] best = part.best();
    int[] given = part.pages(best);
    int[] count = new int[Ints.max(given) + 1];
    Arrays.stream(given).filter(q -> q >= 0).forEach(q -> count[q]--);
    int[] rank =
        Ints.inverse(
            Ints.order(count.length, q -> q < part.pins.pages ? Long.MIN_VALUE : count[q]));
    int[] page = new int[net.size];
    for (int e = 0; e < given.length; e++) {
      page[merged[e]] =
          given[e] < 0
              ? -1
              : rank[given[e]] < pages
                  ? rank[given[e]]
                  : Math.max(part.net.from[e], part.net.to[e]) % pages;
    }
    return sketch(net, part.rules, pages, part.order(best), page);
  }

  /**
   * Returns a sketch that keeps the pins, unless those of the free nodes find no room on its
   * tracks.
   */
  private Optional<Sketch> sketch(Net level, Orders rules, int pages, int[] order, int[] given) {
    Pins pins = part.pins;
    TrackPins slots = new TrackPins(level, rules, pins);
    int[] page =
        rules.hasSlots()
            ? slots.spread(given, pages, random)
            : Ints.of(
                given.length, e -> given[e] < 0 || pins.page(e) < 0 ? given[e] : pins.page(e));
    Net weighed = probing ? level.weighted(e -> pins.page(e) < 0 ? 0 : 1) : level;
    return (rules.hasSlots() ? slots.settled(order, page) : Optional.of(order))
        .map(line -> new Sketch(weighed, rules, pins, pages, toll, line, page));
  }

  /** A warmth of 1 is about where the order melts. */
  private Cooling cool(Sketch sketch, double warmth, Meter meter) {
    // A fresh start loses about half of its crossings at once.
    long settled =
        part.goal == Goal.CROSSINGS && sketch.pages == part.pages
            ? Math.min(sketch.cost, part.value())
            : sketch.cost / (origin == Origin.BEST ? 1 : 2);
    Temperatures heat =
        new Temperatures(
            sketch,
            settled,
            toll > 0 || probing || (part.goal == Goal.PAGES && sketch.pages >= part.value() - 1));
    // The sizes of all levels add up to twice the finest.
    long length =
        origin == Origin.COARSE
            ? (long) ((double) roundLength / 2 * sketch.net.size / net.size)
            : roundLength;
    return new Cooling(sketch, warmth * heat.melting, heat.cold, length + 1, random, meter);
  }

  private int[] pagesOf(Sketch sketch) {
    return Ints.map(merged, e -> sketch.page[e]);
  }

  /** Offers the sketch if it is a drawing, and better than the best. */
  private void keep(Sketch sketch, boolean due, Meter meter) {
    if (!due || !levels.isEmpty() || probing) {
      return;
    }
    nextOffer = meter.used() + OFFER_WORK_PER_EDGE * net.size;
    if (part.goal == Goal.CROSSINGS && sketch.cost < part.value()) {
      part.offer(sketch.order, pagesOf(sketch), sketch.cost, NAME);
    } else if (sketch.cost == 0) {
      part.offer(sketch.order, pagesOf(sketch), NAME);
    }
  }

  private void finish(Sketch sketch, Meter meter) {
    keep(sketch, true, meter);
    boolean worthIt =
        part.goal != Goal.CROSSINGS
            || (sketch.pages > 1 && sketch.cost < WORTH_FINISHING * part.value() + 1)
            || sketch.pages < part.pages
            || part.rules.hasTracks();
    if (worthIt && (sketch.cost > 0 || probing)) {
      fixed.solve(sketch.order, pagesOf(sketch), roundLength / ROUND_OVER_FINISH, meter);
    }
  }
}
