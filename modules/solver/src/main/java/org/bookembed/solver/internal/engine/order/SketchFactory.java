package org.bookembed.solver.internal.engine.order;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.model.order.TrackPins;

/**
 * Makes the sketches that rounds of {@link OrderAnnealing} start from, and keeps the coarser levels
 * of the one in hand.
 */
final class SketchFactory {
  /**
   * Coarsening ends at a size that one short round solves, or once it no longer shrinks the graph.
   */
  private static final int COARSEST = 40;

  private static final double LEAST_SHRINKING = 0.9;
  private static final long LEVEL_WORK_PER_EDGE = 600;

  /**
   * A level's share of a round grows with this power of its size. The coarse ones decide most, and
   * their moves are cheap.
   */
  private static final double LEVEL_POWER = 0.4;

  /** Keeps the toll times a squared weight within a long. */
  private static final int MOST_TOLL = 1000;

  /** Roots of weights are whole numbers, and this many steps tell those below the mean apart. */
  private static final double ROOT_STEPS = 8;

  final Net net;
  final int toll;

  /**
   * Whether the sketches look for any order in which the pinned edges fit, and ignore the others.
   */
  boolean probing;

  private final OrderPart part;
  private final SplittableRandom random;
  private final int[] merged;
  private final Deque<Coarsening> levels = new ArrayDeque<>();
  private double allLevels;

  SketchFactory(OrderPart part, SplittableRandom random) {
    this.part = part;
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

  /** Starts from a depth-first order or a sweep, of the graph or of a coarser one. */
  Optional<Sketch> afresh(int pages, boolean multilevel, Meter meter) {
    Net level = net;
    Orders rules = part.rules;
    allLevels = Math.pow(net.size, LEVEL_POWER);
    while (multilevel && !part.hasRules() && level.nodes > COARSEST) {
      meter.charge(LEVEL_WORK_PER_EDGE * level.size);
      Coarsening coarser = new Coarsening(level, rules, random);
      if (coarser.net.nodes > LEAST_SHRINKING * level.nodes || coarser.net.size == 0) {
        break;
      }
      levels.push(coarser);
      level = coarser.net;
      rules = coarser.rules;
      allLevels += Math.pow(level.size, LEVEL_POWER);
    }
    LongitudinalOrders.Kind[] sweeps = LongitudinalOrders.Kind.values();
    int kind = rules.arrows.isEmpty() ? random.nextInt(2 * sweeps.length) : sweeps.length;
    int[] order =
        kind < sweeps.length
            ? LongitudinalOrders.fitted(
                LongitudinalOrders.of(sweeps[kind], level, random, meter),
                random.nextBoolean(),
                rules)
            : InitialOrders.depthFirst(level, rules, random);
    boolean centre = rules.hasTracks() || (!rules.isOpen && random.nextBoolean());
    order = centre ? InitialOrders.centred(level, rules, order, meter) : order;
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
  Optional<Sketch> fromBest(int pages) {
    allLevels = Math.pow(net.size, LEVEL_POWER);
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

  boolean isCoarse() {
    return !levels.isEmpty();
  }

  Sketch refined(Sketch coarse) {
    return levels.pop().refine(coarse);
  }

  /** Returns the share of its round that a sketch gets. */
  double share(Sketch sketch) {
    return Math.pow(sketch.net.size, LEVEL_POWER) / allLevels;
  }

  /** Returns the page of each edge of the part. */
  int[] pagesOf(Sketch sketch) {
    return Ints.map(merged, e -> sketch.page[e]);
  }
}
