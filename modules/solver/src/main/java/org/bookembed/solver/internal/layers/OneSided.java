package org.bookembed.solver.internal.layers;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.plan.Search;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;

/**
 * Two layers of which the rules fix one are the problem of one track, so its solver does the work,
 * with its stronger bounds.
 */
final class OneSided implements Engine {
  private final ProperGraph graph;
  private final Part part;
  private final Run run;
  private final int fixed;
  private final long seed;

  private OneSided(ProperGraph graph, Part part, Run run, int fixed) {
    this.graph = graph;
    this.part = part;
    this.run = run;
    this.fixed = fixed;
    seed = run.random().nextLong();
  }

  /** Returns the engine if the part has this form. */
  static Optional<Engine> of(ProperGraph graph, LayerRules rules, Part part, Run run) {
    for (int l = 0; graph.layers == 2 && !rules.grouped && l < 2; l++) {
      int[] nodes = rules.nodes(l);
      int[] loose = Ints.map(Ints.filter(nodes, v -> rules.pin[v] < 0), v -> rules.key[v]);
      if (rules.isFree(1 - l) && Ints.distinct(loose).length == loose.length) {
        return Optional.of(new OneSided(graph, part, run, l));
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean step(Meter meter) {
    int[] present = part.best();
    int[] at = Ints.inverse(present);
    OrderedGraph.Builder builder = OrderedGraph.builder(graph.size);
    for (int v = 0; v < graph.first[1]; v++) {
      for (int s = graph.start[ProperGraph.DOWN][v];
          s < graph.start[ProperGraph.DOWN][v + 1];
          s++) {
        builder.addEdge(
            at[v],
            at[graph.other[ProperGraph.DOWN][s]],
            (double) graph.weight[ProperGraph.DOWN][s]);
      }
    }
    BitSet spine = new BitSet();
    spine.set(graph.first[fixed], graph.first[fixed + 1]);
    Problem problem = Problem.tracks(builder.build(), spine, 1).withWeightedCrossings();
    Answer answer =
        run.inside(
            Meter.SLICE + 2 * meter.used(),
            seed,
            meter,
            part::isClosed,
            inner ->
                new Search(problem, inner, (value, bound, best) -> {}, 0)
                    .solve(Start.none(), false));
    int[] order = new int[graph.size];
    IntStream.range(0, graph.size)
        .forEach(
            i -> order[graph.first[graph.layer[i]] + answer.drawing.position[i] - 1] = present[i]);
    part.offer(order, graph.crossings(order), answer.algorithm);
    part.raise((long) answer.bound, answer.algorithm);
    return true;
  }
}
