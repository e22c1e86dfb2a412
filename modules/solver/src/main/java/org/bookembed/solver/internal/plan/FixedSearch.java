package org.bookembed.solver.internal.plan;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.order.FixedOrder;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;

/** Runs the searches for a fixed order on a part whose nodes may move, or on its zones. */
final class FixedSearch implements FixedOrder {
  /**
   * About this share of the gap to the bound is left after a search {@link #LONGER} times as long.
   */
  private static final double LASTING_GAP = 0.3;

  private static final int LONGER = 12;

  private final OrderPart part;
  private final Net net;
  private final Run run;
  private final SplittableRandom random;

  FixedSearch(OrderPart part, Run run) {
    this.part = part;
    this.run = run;
    net = part.net;
    random = run.random();
  }

  /** Solves a problem in its own order. */
  static Answer solve(Problem problem, Run run, Ledger ledger, int[] start) {
    if (problem.goal() != Goal.TRACKS) {
      return new BookSearch(problem, run, ledger, start).solve();
    }
    new TrackSearch(problem, run, ledger).solve();
    return ledger.answer();
  }

  @Override
  public void solve(int[] order, int[] pages, long work, Meter meter) {
    meter.charge(1500L * net.size);
    int[] position = Ints.inverse(order);
    Answer answer = answer(position, valid(order, pages, meter), work, meter);
    offer(position, answer);
    // A short search leaves many pages too many. An order must not lose for that to an older one,
    // which has had its time.
    if (part.goal == Goal.PAGES
        && answer.bound + LASTING_GAP * (answer.value - answer.bound) <= part.value() - 1) {
      int[] start = Ints.map(answer.drawing.page, q -> q - 1);
      offer(position, answer(position, start, LONGER * work, meter));
    }
  }

  /** Solves the part in the order in which its nodes are given. */
  void solveAsGiven(long work, Meter meter) {
    meter.charge(1500L * net.size);
    int[] position = Ints.range(net.nodes);
    offer(position, answer(position, new int[0], work, meter));
  }

  private void offer(int[] position, Answer answer) {
    Drawing drawing = answer.drawing;
    int[] found =
        Ints.order(
            net.nodes,
            v ->
                part.rules.isFree(v)
                    ? Ints.pair(net.nodes, -drawing.position[position[v]])
                    : Ints.pair(position[v], 0));
    part.offer(found, Ints.map(drawing.page, q -> q - 1), answer.algorithm);
  }

  /**
   * Bounds the part by the crossings that no allowed order avoids: those that remain when each zone
   * is a single point.
   */
  void boundByZones(long work, Meter meter) {
    int[] place = Ints.of(net.nodes, v -> part.rules.isFree(v) ? v : part.rules.zone[v]);
    meter.charge(1500L * net.size);
    part.raise((long) answer(place, new int[0], work, meter).bound, "unavoidable-crossings");
  }

  private Answer answer(int[] place, int[] start, long work, Meter meter) {
    OrderedGraph.Builder builder = OrderedGraph.builder(net.nodes);
    for (int e = 0; e < net.size; e++) {
      builder.addEdge(place[net.from[e]], place[net.to[e]], (double) net.weight[e]);
    }
    Problem problem = problem(builder.build());
    return run.inside(
        work,
        random.nextLong(),
        meter,
        part::isClosed,
        inner -> solve(problem, inner, new Ledger(problem, (value, bound, best) -> {}), start));
  }

  private Problem problem(OrderedGraph graph) {
    if (part.rules.hasTracks()) {
      BitSet spine = new BitSet();
      spine.set(0, Ints.below(part.rules.zone, part.rules.freeZone));
      return part.pages == 0
          ? Problem.fewestTracks(graph, spine)
          : Problem.tracks(graph, spine, part.pages);
    }
    return part.goal == Goal.PAGES
        ? Problem.pages(graph, part.allowed)
        : part.goal == Goal.DELETE
            ? Problem.delete(graph, part.pages, part.allowed)
            : Problem.crossings(graph, part.pages);
  }

  /** Keeps of each page what fits. The rest is deleted or, if pages are counted, gets new ones. */
  private int[] valid(int[] order, int[] pages, Meter meter) {
    if (part.goal == Goal.CROSSINGS || part.rules.hasTracks()) {
      return pages;
    }
    Arcs arcs = net.arcs(order);
    int[] page = Ints.filled(arcs.size, -1);
    int[][] members = Ints.groups(Ints.map(arcs.origin, e -> pages[e]), Ints.max(pages) + 1);
    PageFiller filler = new PageFiller(arcs, part.allowed);
    for (int q = 0; q < members.length; q++) {
      int[] waiting =
          Ints.map(PageFiller.promisingFirst(arcs.subset(members[q])), listed(members[q]));
      filler.fill(page, q, new int[0], waiting, waiting.length, meter);
    }
    if (part.goal == Goal.PAGES) {
      int[] rest = Ints.where(arcs.size, e -> page[e] < 0);
      int[] more = FirstFit.pages(arcs.subset(rest), part.allowed);
      IntStream.range(0, rest.length).forEach(i -> page[rest[i]] = members.length + more[i]);
    }
    return arcs.toOrigin(page);
  }

  private static IntUnaryOperator listed(int[] values) {
    return i -> values[i];
  }
}
