package org.bookembed.solver.internal.model.order;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.AssignmentRepair;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;

/**
 * A part of a problem whose nodes may move. An assignment lists the nodes in order and goes on with
 * a page from 0 for each edge, or -1 where it is deleted.
 */
public final class OrderPart extends Part {
  public final Net net;
  public final Orders rules;
  public final Pins pins;

  /** For tracks, the goal of the book that they are: {@code PAGES} or {@code CROSSINGS}. */
  public final Goal goal;

  /** The pages given, or 0 if they are minimised. */
  public final int pages;

  public final int allowed;

  /** Whether the search is to stay near the drawing that it has. */
  public final boolean staysNear;

  private long budget;
  private final AtomicInteger trials = new AtomicInteger();

  /** Starts without a drawing. */
  public OrderPart(
      Ledger ledger, Net net, Orders rules, Pins pins, Problem problem, boolean staysNear) {
    super(
        ledger,
        joined(rules.nearest(Ints.range(net.nodes)), pins.imposed(new int[net.size])),
        NO_DRAWING,
        "first-fit");
    this.net = net;
    this.rules = rules;
    this.pins = pins;
    this.staysNear = staysNear;
    pages = problem.pageLimit();
    goal =
        problem.goal() != Goal.TRACKS ? problem.goal() : pages == 0 ? Goal.PAGES : Goal.CROSSINGS;
    allowed = problem.maxCrossings();
  }

  /** Sets the work that the part can expect from one thread, before its engines are made. */
  public void allot(long work) {
    budget = work;
  }

  public long budget() {
    return budget;
  }

  /** Numbers the fresh starts of all threads from 0, so that they can differ in kind. */
  public int nextTrial() {
    return trials.getAndIncrement();
  }

  /** Returns whether the user has a say in its order or its pages. */
  public boolean hasRules() {
    return rules.isRuled || !pins.isEmpty();
  }

  private long crossings(int[] order, int[] page) {
    Arcs arcs = net.arcs(order);
    return Crossings.total(arcs, Ints.map(arcs.origin, e -> page[e]));
  }

  private static int[] joined(int[] order, int[] page) {
    int[] assignment = Arrays.copyOf(order, order.length + page.length);
    System.arraycopy(page, 0, assignment, order.length, page.length);
    return assignment;
  }

  public int[] order(int[] assignment) {
    return Arrays.copyOf(assignment, net.nodes);
  }

  public int[] pages(int[] assignment) {
    return Arrays.copyOfRange(assignment, net.nodes, assignment.length);
  }

  /** Offers a valid drawing, and returns whether it is the new best. */
  public boolean offer(int[] order, int[] page, String by) {
    int[] compact = goal == Goal.PAGES ? pins.compact(page) : page;
    return offer(
        order,
        compact,
        goal == Goal.CROSSINGS
            ? crossings(order, compact)
            : goal == Goal.PAGES
                ? Ints.max(compact) + 1L
                : IntStream.range(0, net.size)
                    .filter(e -> page[e] < 0)
                    .mapToLong(e -> net.weight[e])
                    .sum(),
        by);
  }

  /** Offers a valid drawing whose value is known. */
  public boolean offer(int[] order, int[] page, long value, String by) {
    return value < value() && offer(joined(order, page), value, by);
  }

  /**
   * Takes an allowed order and any pages, and offers a valid drawing near them. Returns whether
   * there was one.
   */
  public boolean offerMended(int[] order, int[] page, String by, Meter meter) {
    if (rules.hasTracks()) {
      return offerTracks(order, page, by, meter);
    }
    Arcs arcs = net.arcs(order);
    Optional<int[]> valid =
        new AssignmentRepair(arcs, pins.subset(arcs.origin), goal, pages, allowed)
            .mend(Ints.map(arcs.origin, e -> page[e]), meter);
    valid.ifPresent(mended -> offer(order, arcs.toOrigin(mended), by));
    return valid.isPresent();
  }

  private boolean offerTracks(int[] order, int[] given, String by, Meter meter) {
    meter.charge(300L * net.size);
    int tracks = pages > 0 ? pages : Math.max(pins.pages, Ints.max(given) + 1);
    TrackPins slots = new TrackPins(net, rules, pins);
    int[] page =
        rules.hasSlots()
            ? slots.spread(given, tracks, new SplittableRandom(meter.used()))
            : Ints.map(pins.imposed(given), q -> Math.floorMod(q, tracks));
    Optional<int[]> valid =
        (rules.hasSlots() ? slots.settled(order, page) : Optional.of(order))
            .filter(line -> pages > 0 || crossings(line, page) == 0);
    valid.ifPresent(line -> offer(line, page, by));
    return valid.isPresent();
  }

  /** Leaves an allowed order to search from, as long as there is no drawing. */
  public void suggest(int[] order, int[] page) {
    if (!hasDrawing()) {
      replace(
          joined(order, pins.imposed(Ints.map(page, q -> Math.max(0, q)))),
          NO_DRAWING,
          "first-fit");
    }
  }

  /** Returns the least that one deletion or one crossing costs. */
  public long leastCost() {
    long lightest = Arrays.stream(net.weight).min().orElse(0);
    return goal == Goal.CROSSINGS ? lightest * lightest : lightest;
  }

  /** Records that the graph does not fit on so many crossing-free pages. */
  public void exclude(int plainPages, String by) {
    if (goal == Goal.PAGES) {
      raise(Twist.pagesFor(plainPages + 1, allowed), by);
    } else if (pages * (allowed + 1L) <= plainPages) {
      raise(leastCost(), by);
    }
  }
}
