package org.bookembed.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.bookembed.solver.Oracle;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.junit.jupiter.api.Test;

class DegreeKernelTest {
  @Test
  void keepsTheOptimumAndIsSmall() {
    int crowns = 0;
    for (long seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      OrderedGraph.Builder builder = OrderedGraph.builder(30);
      random.ints(14, 0, 22).forEach(v -> builder.addEdge(v, v + 2 + random.nextInt(7)));
      OrderedGraph graph = builder.build();
      int allowed = (int) (seed % 3);
      int optimum = (int) Oracle.optimum(Problem.delete(graph, 1, allowed));
      Arcs arcs = Arcs.of(graph, e -> 1);
      for (int budget : new int[] {optimum, optimum + 1, 20}) {
        DegreeKernel kernel = new DegreeKernel(arcs, allowed, budget, Meter.endless());
        assertThat(kernel.exceedsBudget()).as("seed %d", seed).isFalse();
        OrderedGraph.Builder rest = OrderedGraph.builder(arcs.nodes);
        Arrays.stream(kernel.left()).forEach(e -> rest.addEdge(arcs.left[e], arcs.right[e]));
        assertThat(
                kernel.forced.cardinality()
                    + Oracle.optimum(Problem.delete(rest.build(), 1, allowed)))
            .as("seed %d", seed)
            .isEqualTo(optimum);
        assertThat((double) kernel.left().length)
            .isLessThanOrEqualTo(DegreeKernel.largest(allowed, optimum));
        crowns += budget == 20 && !kernel.forced.isEmpty() ? 1 : 0;
      }
    }
    assertThat(crowns).isPositive();
  }

  @Test
  void itsSizeDoesNotGrowWithTheGraph() {
    for (int length : new int[] {100, 10_000}) {
      OrderedGraph.Builder builder = OrderedGraph.builder(2 * length + 10);
      IntStream.range(0, length).forEach(i -> builder.addEdge(2 * i, 2 * i + 3));
      IntStream.range(0, 3).forEach(i -> builder.addEdge(20 * i + 1, 20 * i + 110));
      DegreeKernel kernel =
          new DegreeKernel(Arcs.of(builder.build(), e -> 1), 2, 3, Meter.endless());
      assertThat(kernel.exceedsBudget()).isFalse();
      assertThat(kernel.left().length).isLessThan(30);
    }
  }
}
