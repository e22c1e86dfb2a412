package org.bookembed.solver.internal.queues;

import java.util.Arrays;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.SatMetering;
import org.bookembed.solver.internal.cnf.PlainCnf;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.jspecify.annotations.Nullable;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Asks Sat4j whether ever larger dense subgraphs fit in as many queues as the bound says, by a
 * {@link PlainCnf}. A no raises the bound, and a yes for the whole graph is optimal. Exponential
 * time.
 */
final class QueueSat implements Engine {
  private static final String NAME = "queue-sat";
  private static final long MOST_CLAUSES = 1_500_000;
  private final SimpleGraph graph;
  private final Moves moves;
  private final Part part;
  private final int[] sequence;
  private int size = 12;
  private int[] chosen = {};
  private @Nullable PlainCnf formula;
  private ISolver sat = SolverFactory.newDefault();
  private int conflicts;

  QueueSat(SimpleGraph graph, Moves moves, int[] sequence, Part part) {
    this.graph = graph;
    this.moves = moves;
    this.sequence = sequence;
    this.part = part;
  }

  @Override
  public boolean step(Meter meter) {
    PlainCnf cnf = formula;
    try {
      if (cnf == null) {
        cnf = new PlainCnf(subgraph(), true, (int) part.bound(), new int[0]);
        if (cnf.estimate() > MOST_CLAUSES) {
          return false;
        }
        sat = SolverFactory.newDefault();
        conflicts = 500;
        cnf.load(sat, meter);
        formula = cnf;
      }
      sat.setSearchListener(new SatMetering(meter, 20_000 + cnf.estimate() / 2));
      sat.setTimeoutOnConflicts(conflicts);
      conflicts = Math.min(conflicts * 3 / 2, 1 << 24);
      if (sat.isSatisfiable()) {
        formula = null;
        size += size / 2;
        if (chosen.length == graph.nodes) {
          int[] order = cnf.order(sat);
          part.offer(order, graph.rainbow(order).queues, NAME);
        }
        return chosen.length < graph.nodes;
      }
    } catch (TimeoutException undecided) {
      return true;
    } catch (ContradictionException refuted) {
      // Adding the clauses has refuted them already.
    }
    formula = null;
    part.raise(part.bound() + 1, NAME);
    return true;
  }

  private Problem subgraph() {
    chosen = Ints.distinct(Arrays.copyOf(sequence, Math.min(size, sequence.length)));
    OrderedGraph.Builder builder = OrderedGraph.builder(chosen.length);
    for (int e = 0; e < graph.from.length; e++) {
      int u = Arrays.binarySearch(chosen, graph.from[e]);
      int v = Arrays.binarySearch(chosen, graph.to[e]);
      if (u >= 0 && v >= 0) {
        builder.addEdge(u, v);
      }
    }
    return Problem.pages(builder.build(), 0).withMoves(moves, Ints.map(chosen, v -> graph.key[v]));
  }
}
