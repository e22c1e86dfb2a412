package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;

/**
 * The {@link Relaxation} of a part whose nodes may move. As a pinned node may stand inside a group,
 * it takes no part where there are groups. The drawing is turned towards the pins; solving by page
 * gives only a bound.
 */
final class MovingRelaxation extends Relaxation {
  private static final String NAME = "rules-aside";

  /** So many pins are tried as the one by which the circle is turned. */
  private static final int MOST_TURNS = 16;

  private final OrderPart part;
  private final Net net;
  private final Orders rules;

  private final int[] number;
  private final int[] edges;

  MovingRelaxation(OrderPart part, Run run) {
    super(part, part.goal, part.pages, part.pins, part.net.size, run);
    this.part = part;
    net = part.net;
    rules = part.rules;

    number = Ints.inverse(Ints.order(net.nodes, v -> Ints.pair(rules.zone[v], rules.group[v])));
    boolean grouped = rules.hasGroups();
    edges =
        Ints.filter(
            Subproblems.counting(part),
            e -> !grouped || (rules.place[net.from[e]] < 0 && rules.place[net.to[e]] < 0));
  }

  @Override
  String name() {
    return NAME;
  }

  @Override
  int[] edges() {
    return edges;
  }

  @Override
  Answer solve(int[] some, int pages, long work, Meter meter) {
    int[] node = Ints.inverse(number);
    boolean grouped = rules.hasGroups();
    Problem problem =
        Subproblems.of(part, some, number, pages)
            .withMoves(
                grouped ? Moves.GROUPS : Moves.TIES,
                Ints.map(node, v -> grouped ? rules.group[v] : rules.zone[v]));
    return run.inside(
        work,
        random.nextLong(),
        meter,
        part::isClosed,
        inner ->
            MovingSearch.solve(
                problem,
                inner,
                new Ledger(problem, (value, bound, best) -> {}),
                Start.none(),
                OrderUse.IGNORED));
  }

  @Override
  void adopt(Drawing drawing, long work, Meter meter) {
    if (part.staysNear && part.hasDrawing()) {
      return;
    }
    int[] order =
        Ints.order(
            net.nodes,
            v ->
                rules.isFree(v)
                    ? Ints.pair(1, -drawing.position[number[v]])
                    : Ints.pair(0, drawing.position[number[v]]));
    int[] found =
        Ints.of(
            net.size,
            e ->
                rules.hasTracks()
                    ? drawing.track[number[Math.max(net.from[e], net.to[e])]] - 1
                    : -1);
    IntStream.range(0, rules.hasTracks() ? 0 : edges.length)
        .forEach(i -> found[edges[i]] = drawing.page[i] - 1);
    int[] page = part.pins.matched(found);
    int[] allowed = rules.nearest(turned(order));
    part.offerMended(allowed, page, NAME, meter);
    new FixedSearch(part, run).solve(allowed, page, work / 4, meter);
  }

  /**
   * Returns the turn of a circle that leaves the pinned nodes the least way to go, and the arrows
   * the least to turn.
   */
  private int[] turned(int[] order) {
    if (Ints.max(rules.zone) > 0 || rules.hasGroups()) {
      return order;
    }
    int n = order.length;
    int[] position = Ints.inverse(order);
    List<int[]> turns = new ArrayList<>(List.of(order, Ints.of(n, i -> order[n - 1 - i])));
    for (int v : Arrays.copyOf(rules.placed, Math.min(MOST_TURNS, rules.placed.length))) {
      for (int way : new int[] {1, -1}) {
        turns.add(
            Ints.of(n, i -> order[Math.floorMod(position[v] + way * (i - rules.place[v]), n)]));
      }
    }
    return Collections.min(
        turns,
        Comparator.comparingLong(
            turn -> {
              int[] at = Ints.inverse(turn);
              return IntStream.range(0, n)
                  .mapToLong(
                      v ->
                          rules.place[v] >= 0
                              ? (long) Math.abs(at[v] - rules.place[v]) * net.degree(v)
                              : Arrays.stream(rules.arrows.after[v])
                                  .filter(u -> at[u] < at[v])
                                  .count())
                  .sum();
            }));
  }
}
