package org.bookembed.solver.internal.queues;

import java.util.List;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/**
 * Finds the order with the fewest queues. An answer's positions are all of its drawing, as the
 * order decides the queues.
 */
public final class QueueSearch {
  private QueueSearch() {}

  /** Starts from the better of the given order and the start's. */
  public static Answer solve(Problem problem, Run run, Start start, Ledger.Listener listener) {
    SimpleGraph graph = new SimpleGraph(problem);
    int[] first = Ints.range(graph.nodes);
    boolean fixed = Ints.max(graph.key) == graph.nodes - 1 && !graph.grouped;
    int least = Math.min(1, problem.graph().edgeCount());
    Ledger ledger = new Ledger(problem, listener);
    Scheduler scheduler = new Scheduler(run);
    ledger.open(
        least,
        () -> {
          int[] resumed =
              start.isEmpty() ? first : graph.allowed(Ints.order(graph.nodes, start::position));
          Part part =
              ledger.add(resumed, Math.max(least, graph.rainbow(resumed).queues), "rainbow");
          part.raise(fixed ? part.value() : least, "rainbow");
          if (!part.isClosed()) {
            for (int[] order :
                List.of(first, graph.allowed(graph.breadthFirst(true, run.random())))) {
              part.offer(order, graph.rainbow(order).queues, "breadth-first");
            }
            int[] dense = graph.byDegeneracy();
            part.raise(graph.densityBound(dense), "density");
            part.raise(graph.grouped ? 0 : forcedRainbow(graph), "rainbow");
            scheduler.add(
                part,
                1,
                () ->
                    Engine.once(
                        meter ->
                            Outerplanar.order(problem, graph, run, meter)
                                .ifPresent(
                                    order ->
                                        part.offer(
                                            order, graph.rainbow(order).queues, "outerplanar"))));
            scheduler.add(part, 1, () -> new QueueSat(graph, problem.moves(), dense, part));
            scheduler.addSearch(part, 1, () -> new QueueAnnealing(graph, part, run));
          }
        },
        (orders, bound, method) ->
            new Answer(
                new Drawing(
                    new int[0], new int[0], Ints.map(Ints.inverse(orders.get(0)), i -> i + 1)),
                Math.max(least, graph.rainbow(orders.get(0)).queues),
                bound,
                method,
                new int[0]));
    run.reserveTimeToFinish(1000L * graph.from.length);
    scheduler.run();
    return ledger.answer();
  }

  /**
   * Edges that nest by the keys of their ends do so in every allowed order. Those within one key
   * are left out.
   */
  private static int forcedRainbow(SimpleGraph graph) {
    return new Rainbow(
            Ints.map(graph.from, v -> graph.key[v]),
            Ints.map(graph.to, v -> graph.key[v]),
            Ints.range(graph.nodes))
        .edges
        .length;
  }
}
