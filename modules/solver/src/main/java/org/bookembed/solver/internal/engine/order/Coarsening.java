package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;

/** A graph of about half the nodes, each a pair that may stand side by side. */
final class Coarsening {
  /**
   * A pair has at most so many times the edges of the mean node. So hubs stay apart, and find their
   * places on the coarse levels.
   */
  private static final double MOST_STRENGTH = 4;

  final Net net;
  final Orders rules;
  private final Net fine;
  private final Orders fineRules;
  private final int[] label;
  private final int[] merged;

  /**
   * Pairs each node with the neighbour that has the largest share of its edges in common with it.
   */
  Coarsening(Net fine, Orders fineRules, SplittableRandom random) {
    this.fine = fine;
    this.fineRules = fineRules;
    long[] strength = new long[fine.nodes];
    for (int e = 0; e < fine.size; e++) {
      strength[fine.from[e]] += fine.weight[e];
      strength[fine.to[e]] += fine.weight[e];
    }
    long[] key = new long[fine.size];
    Arrays.setAll(
        key,
        e ->
            -Ints.key(
                (1 + random.nextDouble())
                    * fine.weight[e]
                    / Math.sqrt((double) strength[fine.from[e]] * strength[fine.to[e]])));
    int[] mate = Ints.range(fine.nodes);
    boolean grouped = fineRules.hasGroups();
    double heaviest = MOST_STRENGTH * Arrays.stream(strength).average().orElse(0);
    BiPredicate<Integer, Integer> fit =
        (u, v) ->
            u != (int) v
                && mate[u] == u
                && mate[v] == v
                && strength[u] + strength[v] <= heaviest
                && fineRules.zone[u] == fineRules.zone[v]
                && (!grouped || fineRules.group[u] == fineRules.group[v]);
    int[] closest = Ints.filled(fine.nodes, -1);
    for (int e : Ints.order(key)) {
      int u = fine.from[e];
      int v = fine.to[e];
      closest[u] = closest[u] < 0 ? v : closest[u];
      closest[v] = closest[v] < 0 ? u : closest[v];
      if (fit.test(u, v) && (closest[u] == v || closest[v] == u)) {
        mate[u] = v;
        mate[v] = u;
      }
    }
    // Round a hub, or across two rows, those that are left pair up by their closest neighbour.
    int[] waiting = Ints.filled(fine.nodes, -1);
    for (int v :
        Ints.shuffle(Ints.where(fine.nodes, u -> mate[u] == u && closest[u] >= 0), random)) {
      int u = waiting[closest[v]];
      if (u >= 0 && fit.test(u, v)) {
        mate[u] = v;
        mate[v] = u;
      } else {
        waiting[closest[v]] = v;
      }
    }
    int[] leaders = Ints.where(fine.nodes, v -> v <= mate[v]);
    label = Ints.of(fine.nodes, v -> Ints.below(leaders, Math.min(v, mate[v])));
    merged = new int[fine.size];
    net = fine.contracted(label, leaders.length, merged);
    rules = fineRules.restricted(leaders);
  }

  /** Returns the sketch of the finer graph that has each pair in the place of its node. */
  Sketch refine(Sketch coarse) {
    int[] order = Ints.order(fine.nodes, v -> coarse.position[label[v]]);
    return new Sketch(
        fine,
        fineRules,
        Pins.NONE,
        coarse.pages,
        coarse.toll,
        order,
        Ints.map(merged, e -> e < 0 ? 0 : coarse.page[e]));
  }
}
