package org.bookembed.solver.internal.plan;

import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/** Builds the problems that a search asks itself. */
final class Subproblems {
  private Subproblems() {}

  /** Takes 0 pages for the fewest. The spine counts only for tracks. */
  static Problem of(
      Goal goal, OrderedGraph graph, BitSet spine, int pages, int allowed, boolean weighted) {
    Problem plain =
        goal == Goal.TRACKS
            ? pages == 0 ? Problem.fewestTracks(graph, spine) : Problem.tracks(graph, spine, pages)
            : goal == Goal.PAGES
                ? Problem.pages(graph, allowed)
                : goal == Goal.DELETE
                    ? Problem.delete(graph, pages, allowed)
                    : Problem.crossings(graph, pages);
    return weighted && plain.countsCrossings() ? plain.withWeightedCrossings() : plain;
  }

  /** Returns a graph of some edges, given by their ends and weights. */
  static OrderedGraph graph(
      int nodes,
      int[] edges,
      IntUnaryOperator one,
      IntUnaryOperator other,
      IntToDoubleFunction weight) {
    OrderedGraph.Builder builder = OrderedGraph.builder(nodes);
    for (int e : edges) {
      builder.addEdge(one.applyAsInt(e), other.applyAsInt(e), weight.applyAsDouble(e));
    }
    return builder.build();
  }

  /** Returns an engine that calls a search with ever more work, until that reports a proof. */
  static Engine deepening(int size, Run run, BiPredicate<Long, Meter> search) {
    return meter -> {
      long work =
          Math.max(Meter.SLICE + 20_000L * size, Math.min(run.work() / 3, 4 * meter.used()));
      meter.charge(50_000 + 1500L * size);
      return !search.test(work, meter);
    };
  }

  /** Returns the edges of a part, without those that only tie a free node to a track. */
  static int[] counting(OrderPart part) {
    return Ints.where(part.net.size, e -> part.net.weight[e] > 0 || !part.rules.hasTracks());
  }

  /**
   * Returns the part's goal for some of its edges, without rules. Free nodes must get the last
   * numbers.
   */
  static Problem of(OrderPart part, int[] edges, int[] number, int pages) {
    Net net = part.net;
    BitSet spine = new BitSet();
    spine.set(0, Ints.where(net.nodes, v -> !part.rules.isFree(v)).length);
    return of(
        part.rules.hasTracks() ? Goal.TRACKS : part.goal,
        graph(
            net.nodes,
            edges,
            e -> number[net.from[e]],
            e -> number[net.to[e]],
            e -> (double) net.weight[e]),
        spine,
        pages,
        part.allowed,
        true);
  }
}
