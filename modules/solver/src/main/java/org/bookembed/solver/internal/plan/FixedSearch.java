package org.bookembed.solver.internal.plan;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.FixedOrder;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;

/**
 * Runs the searches for a fixed order on a part whose nodes may move, or on what is fixed of it.
 */
final class FixedSearch implements FixedOrder {
  /**
   * About this share of the gap to the bound is left after a search {@link #LONGER} times as long.
   */
  private static final double LASTING_GAP = 0.3;

  private static final int LONGER = 12;

  /** What setting up a search costs. */
  private static final long WORK_PER_EDGE = 1500;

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

  /** Solves a problem in its own order. Its only rules may be pages for the edges of a book. */
  static Answer solve(Problem problem, Run run, Ledger ledger, Start start) {
    if (problem.goal() != Goal.TRACKS) {
      return new BookSearch(
              problem,
              run,
              ledger,
              Ints.of(
                  start.isEmpty() ? 0 : problem.graph().edgeCount(),
                  e -> Math.max(0, start.page(e)) - 1))
          .solve();
    }
    new TrackSearch(problem, run, ledger, start).solve();
    return ledger.answer();
  }

  @Override
  public void solve(int[] order, int[] pages, long work, Meter meter) {
    boolean book = !part.rules.hasTracks();
    if (book
        && part.goal == Goal.PAGES
        && !part.pins.isEmpty()
        && !part.offerMended(order, pages, "first-fit", meter)) {
      return;
    }
    int[] position = Ints.inverse(order);
    Answer answer =
        solveAt(
            position,
            Start.of(new int[0], new int[0], Ints.map(book ? pages : new int[0], q -> q + 1)),
            work,
            meter);
    // A short search leaves many pages too many. An order must not lose for that to an older one,
    // which has had its time.
    if (part.goal == Goal.PAGES
        && answer.bound + LASTING_GAP * (answer.value - answer.bound) <= part.value() - 1) {
      solveAt(position, answer.drawing.asStart(), LONGER * work, meter);
    }
  }

  /** Solves the part in the order of its best drawing. */
  void polish(long work, Meter meter) {
    int[] best = part.best();
    solve(part.order(best), part.pages(best), work, meter);
  }

  private Answer solveAt(int[] position, Start start, long work, Meter meter) {
    Problem plain = Subproblems.of(part, Subproblems.counting(part), position, part.pages);
    Rules.Builder rules = Rules.builder();
    boolean book = !part.rules.hasTracks();
    IntStream.range(0, net.size)
        .filter(e -> book && part.pins.page(e) >= 0)
        .forEach(e -> rules.pageOf(e, part.pins.page(e) + 1));
    Answer answer = answer(plain.withRules(rules.build()), start, work, meter);
    Drawing drawing = answer.drawing;
    int[] found =
        Ints.order(
            net.nodes,
            v ->
                part.rules.isFree(v)
                    ? Ints.pair(net.nodes, -drawing.position[position[v]])
                    : Ints.pair(position[v], 0));
    if (book) {
      part.offer(found, Ints.map(drawing.page, q -> q - 1), answer.algorithm);
    } else {
      part.offerMended(
          found,
          part.pins.matched(
              Ints.of(
                  net.size, e -> drawing.track[position[Math.max(net.from[e], net.to[e])]] - 1)),
          answer.algorithm,
          Meter.endless());
    }
    return answer;
  }

  /**
   * Solves two rows of which either is given in its order, and returns the bound for that order.
   */
  long otherRow(int[] row, long work, Meter meter) {
    int[] rank = Ints.filled(net.nodes, row.length);
    IntStream.range(0, row.length).forEach(i -> rank[row[i]] = i);
    int[] number = Ints.inverse(Ints.order(net.nodes, v -> rank[v]));
    BitSet given = new BitSet();
    given.set(0, row.length);
    OrderedGraph graph =
        Subproblems.graph(
            net.nodes,
            Subproblems.counting(part),
            e -> number[net.from[e]],
            e -> number[net.to[e]],
            e -> (double) net.weight[e]);
    Answer answer =
        answer(Subproblems.of(Goal.TRACKS, graph, given, 1, 0, true), Start.none(), work, meter);
    int[] place = Ints.map(number, i -> answer.drawing.position[i]);
    part.offer(
        Ints.order(
            net.nodes,
            v -> part.rules.isFree(v) ? Ints.pair(1, -place[v]) : Ints.pair(0, place[v])),
        new int[net.size],
        answer.algorithm);
    return (long) answer.bound;
  }

  /**
   * Bounds the part by the crossings that no allowed order avoids: those that remain when each zone
   * is a single point.
   */
  void boundByZones(long work, Meter meter) {
    bound(
        Subproblems.counting(part),
        Ints.of(net.nodes, v -> part.rules.isFree(v) ? v : part.rules.zone[v]),
        work,
        meter);
  }

  /** The same for the edges among the nodes of one chain of arrows. */
  void boundByChain(long work, Meter meter) {
    int[] chain = part.rules.arrows.heaviestChain(net::degree);
    int[] place = Ints.filled(net.nodes, -1);
    IntStream.range(0, chain.length).forEach(i -> place[chain[i]] = i);
    bound(
        Ints.where(net.size, e -> place[net.from[e]] >= 0 && place[net.to[e]] >= 0),
        place,
        work,
        meter);
  }

  private void bound(int[] edges, int[] place, long work, Meter meter) {
    part.raise(
        (long)
            answer(Subproblems.of(part, edges, place, part.pages), Start.none(), work, meter).bound,
        "unavoidable-crossings");
  }

  private Answer answer(Problem problem, Start start, long work, Meter meter) {
    meter.charge(WORK_PER_EDGE * net.size);
    return run.inside(
        work,
        random.nextLong(),
        meter,
        part::isClosed,
        inner -> solve(problem, inner, new Ledger(problem, (value, bound, best) -> {}), start));
  }
}
