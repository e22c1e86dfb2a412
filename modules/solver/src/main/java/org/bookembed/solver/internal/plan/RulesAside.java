package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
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
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;

/**
 * Solves a part whose nodes may move as if it had no rules, by a whole search inside this one.
 *
 * <p>Any goal. The bound holds with the rules too; as a pinned node may stand inside a group, it
 * takes no part where there are groups. The drawing is turned towards the pins, mended and offered.
 * The second way gives only a bound: it solves the edges of each named page apart.
 */
final class RulesAside {
  private static final String NAME = "rules-aside";

  /** So many pins are tried as the one by which the circle is turned. */
  private static final int MOST_TURNS = 16;

  private final OrderPart part;
  private final Net net;
  private final Orders rules;
  private final Run run;
  private final SplittableRandom random;
  private final int[] number;
  private final int[] edges;

  RulesAside(OrderPart part, Run run) {
    this.part = part;
    this.run = run;
    net = part.net;
    rules = part.rules;
    random = run.random();
    number = Ints.inverse(Ints.order(net.nodes, v -> Ints.pair(rules.zone[v], rules.group[v])));
    boolean grouped = rules.hasGroups();
    edges =
        Ints.filter(
            Questions.counting(part),
            e -> !grouped || (rules.place[net.from[e]] < 0 && rules.place[net.to[e]] < 0));
  }

  Engine whole() {
    return Questions.deepening(
        net.size,
        run,
        (work, meter) -> {
          Answer answer = solve(edges, part.pages, work, meter);
          part.raise((long) answer.bound, answer.algorithm);
          if (!part.staysNear || !part.hasDrawing()) {
            adopt(answer.drawing, work, meter);
          }
          return answer.bound >= answer.value;
        });
  }

  Engine byPage() {
    int[][] groups = Ints.groups(Ints.map(edges, e -> part.pins.page(e) + 1), part.pins.pages + 1);
    boolean fewest = part.goal == Goal.PAGES;
    return Questions.deepening(
        net.size,
        run,
        (work, meter) -> {
          long bound = 0;
          boolean proven = true;
          for (int g = fewest ? 1 : 0; g < groups.length; g++) {
            Answer answer =
                solve(
                    Ints.map(groups[g], i -> edges[i]),
                    g == 0 || fewest ? part.pages : 1,
                    work / net.size * groups[g].length,
                    meter);
            proven &= answer.bound >= answer.value;
            bound =
                !fewest ? bound + (long) answer.bound : answer.bound > 1 ? Part.NO_DRAWING : bound;
          }
          part.raise(bound, NAME);
          return proven;
        });
  }

  private Answer solve(int[] some, int pages, long work, Meter meter) {
    int[] node = Ints.inverse(number);
    boolean grouped = rules.hasGroups();
    Problem problem =
        Questions.of(part, some, number, pages)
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
                Manner.PLAIN));
  }

  private void adopt(Drawing drawing, long work, Meter meter) {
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
