package org.bookembed.solver.internal.queues;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.junit.jupiter.api.Test;

/** The annealer alone. */
class QueueAnnealingTest {
  @Test
  void itFindsTheTwoQueuesOfTheFourCubeWhichBreadthFirstOrdersLack() {
    OrderedGraph.Builder cube = OrderedGraph.builder(16);
    IntStream.range(0, 64)
        .filter(i -> (i / 4 & 1 << i % 4) == 0)
        .forEach(i -> cube.addEdge(i / 4, i / 4 | 1 << i % 4));
    Problem problem = Problem.pages(cube.build(), 0).withMoves(Moves.ALL);
    SimpleGraph graph = new SimpleGraph(problem);
    Run run = new Run(new Limits(Algorithm.AUTO, Duration.ofHours(1), 1, 1, () -> false, () -> 0));
    assertThat(graph.rainbow(graph.breadthFirst(true, run.random())).queues).isGreaterThan(2);
    Part part = new Ledger(problem, (value, bound, best) -> {}).add(Ints.range(16), 8, "");
    Engine engine = new QueueAnnealing(graph, part, run);
    for (Meter meter = run.meter(); part.value() > 2 && meter.used() < 1_000_000_000; ) {
      engine.step(meter);
    }
    assertThat(graph.rainbow(part.best()).queues).isEqualTo(2);
  }
}
