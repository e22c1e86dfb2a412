package org.bookembed.solver.internal.engine.order;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.Stopped;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Rules;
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
  private static final int COARSEST = 40;

  /** Up to this size every new best is kept at once. */
  private static final int SMALL = 1500;

  /** More pages than this are annealed only to get rid of the last crossings. */
  private static final int MOST_PAGES = 256;

  private static final int FEW_PAGES = 16;

  // Temperatures, in units of the price of one crossing.
  private static final double FROZEN = 0.13;
  private static final double MELTS_NEAR_ZERO = 0.38;
  private static final double MELTS = 0.5;
  private static final double MELTS_PER_CROSSING_OF_A_NODE = 0.3;

  // Where a round starts, as a share of the melting point.
  private static final double LEAST_WARMTH = 0.4;
  private static final double REFINED_WARMTH = 0.5;

  private final OrderPart part;
  private final FixedOrder fixed;
  private final SplittableRandom random;
  private final long budget;
  private final Net net;
  private final int[] merged;
  private final int toll;
  private final Deque<Coarsening> levels = new ArrayDeque<>();
  private @Nullable Cooling cooling;
  private long roundLength;
  private int rounds;
  private long nextOffer;
  private Start start = Start.DEPTH_FIRST;

  private enum Start {
    BEST,
    DEPTH_FIRST,
    COARSE
  }

  /** The budget is the work that this engine can expect in all. */
  public OrderAnnealing(OrderPart part, FixedOrder fixed, long budget, SplittableRandom random) {
    this.part = part;
    this.fixed = fixed;
    this.budget = budget;
    this.random = random;
    merged = new int[part.net.size];
    Net simple = part.net.contracted(Ints.range(part.net.nodes), part.net.nodes, merged);
    toll = part.goal == Goal.DELETE ? 1 + Math.min(part.allowed, 1000) : 0;
    net = toll > 0 ? rooted(simple) : simple;
  }

  /** With the roots of the weights, a crossing costs at least the lighter of its two edges. */
  private static Net rooted(Net net) {
    LongSummaryStatistics all = Arrays.stream(net.weight).summaryStatistics();
    double scale = all.getMin() == all.getMax() ? 1 : 8;
    return new Net(
        net.nodes,
        net.from,
        net.to,
        Arrays.stream(net.weight)
            .map(w -> Math.max(1, Math.round(scale * Math.sqrt(w / (all.getAverage() + 1e-9)))))
            .toArray());
  }

  @Override
  public boolean step(Meter meter) {
    Cooling current = cooling;
    if (current == null) {
      roundLength = Math.max(10_000L * net.size, Math.min(budget / 4, meter.used() / 2));
      roundLength = Math.min(roundLength, Math.max(budget / 8, meter.used() / 2) + 1);
      cooling = begin(meter);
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

  private Cooling begin(Meter meter) {
    meter.charge(600L * net.size);
    rounds++;
    double sweeps = roundLength / (3.0 * net.size * net.size);
    boolean fresh =
        rounds <= 2
            || random.nextDouble() < (sweeps > 300 ? 0.6 : meter.used() < budget / 6 ? 0.5 : 0);
    int target = part.goal == Goal.PAGES ? (int) part.value() - 1 : part.pages;
    int pages = Math.max(1, Math.min(target, net.size));
    if (!fresh && pages <= MOST_PAGES && (part.allowed == 0 || toll > 0)) {
      start = Start.BEST;
      return cool(
          fromBest(pages),
          Heat.between(LEAST_WARMTH, 1, random.nextDouble()) * (sweeps < 30 ? 0.5 : 1),
          meter);
    }
    // Fewer pages show a good order more clearly, and at less cost.
    if (pages > (part.goal == Goal.PAGES ? FEW_PAGES : MOST_PAGES)
        || (pages > 2 && part.goal != Goal.CROSSINGS && random.nextInt(3) > 0)) {
      pages = (int) Heat.between(1, Math.min(pages, FEW_PAGES), random.nextDouble());
    }
    Net level = net;
    Rules rules = part.rules;
    boolean multilevel = random.nextBoolean();
    while (multilevel && level.nodes > COARSEST) {
      meter.charge(400L * level.size);
      Coarsening coarser = new Coarsening(level, rules, random);
      if (coarser.net.nodes > 0.9 * level.nodes || coarser.net.size == 0) {
        break;
      }
      levels.push(coarser);
      level = coarser.net;
      rules = coarser.rules;
    }
    int[] order = rules.nearest(Starts.depthFirst(level, random));
    boolean centre = rules.hasTracks() || (!rules.isOpen && random.nextBoolean());
    order = centre ? Starts.centred(level, rules, order, meter) : order;
    start = levels.isEmpty() ? Start.DEPTH_FIRST : Start.COARSE;
    return cool(
        new Sketch(level, rules, pages, toll, order, firstPages(level, rules, order, pages)),
        Heat.between(LEAST_WARMTH, 1.3, random.nextDouble()),
        meter);
  }

  private int[] firstPages(Net level, Rules rules, int[] order, int pages) {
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
  private Sketch fromBest(int pages) {
    int[] best = part.best();
    int[] given = part.pages(best);
    int[] count = new int[Ints.max(given) + 1];
    Arrays.stream(given).filter(q -> q >= 0).forEach(q -> count[q]--);
    int[] rank = Ints.inverse(Ints.order(count.length, q -> count[q]));
    int[] page = new int[net.size];
    for (int e = 0; e < given.length; e++) {
      page[merged[e]] =
          given[e] < 0
              ? -1
              : rank[given[e]] < pages
                  ? rank[given[e]]
                  : Math.max(part.net.from[e], part.net.to[e]) % pages;
    }
    return new Sketch(net, part.rules, pages, toll, part.order(best), page);
  }

  /** A warmth of 1 is about where the order melts, which rises with the crossings of a node. */
  private Cooling cool(Sketch sketch, double warmth, Meter meter) {
    Net level = sketch.net;
    double unit =
        Math.pow(
            Math.exp(Arrays.stream(level.weight).mapToDouble(Math::log).average().orElse(0)), 2);
    long settled =
        part.goal == Goal.CROSSINGS && sketch.pages == part.pages
            ? Math.min(sketch.cost, part.value())
            : sketch.cost / (start == Start.BEST ? 1 : 2);
    boolean nearZero = toll > 0 || (part.goal == Goal.PAGES && sketch.pages >= part.value() - 1);
    double melting =
        nearZero
            ? MELTS_NEAR_ZERO * Math.max(1, toll) * unit
            : MELTS * unit + MELTS_PER_CROSSING_OF_A_NODE * settled / level.nodes;
    long length =
        start == Start.COARSE ? (long) (0.5 * roundLength * level.size / net.size) : roundLength;
    return new Cooling(
        sketch, warmth * melting, FROZEN * unit + melting / 50, length + 1, random, meter);
  }

  /** Offers the sketch if it is a drawing, and better than the best. */
  private void keep(Sketch sketch, boolean due, Meter meter) {
    if (!due || !levels.isEmpty()) {
      return;
    }
    nextOffer = meter.used() + 300L * net.size;
    if (part.goal == Goal.CROSSINGS && sketch.cost < part.value()) {
      part.offer(sketch.order, Ints.map(merged, e -> sketch.page[e]), sketch.cost, NAME);
    } else if (sketch.cost == 0) {
      part.offer(sketch.order, Ints.map(merged, e -> sketch.page[e]), NAME);
    }
  }

  private void finish(Sketch sketch, Meter meter) {

    keep(sketch, true, meter);
    boolean worthIt =
        part.goal != Goal.CROSSINGS
            || (sketch.pages > 1 && sketch.cost < 1.02 * part.value() + 1)
            || sketch.pages < part.pages
            || part.rules.hasTracks();
    if (worthIt && sketch.cost > 0) {
      fixed.solve(sketch.order, Ints.map(merged, e -> sketch.page[e]), roundLength / 10, meter);
    }
  }
}
