package org.bookembed.solver.internal.engine.order;

import java.util.function.IntPredicate;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Run;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.SimpleGraph;

/**
 * One page needs an outerplanar graph, and two need a planar one (Bernhart and Kainen).
 *
 * <p>A graph is outerplanar if it stays planar with one more node joined to all, and the order
 * round that node then has no crossing. Linear time, by JGraphT's Boyer-Myrvold test.
 */
public final class Planarity {
  private static final String NAME = "planarity";
  private static final long WORK_PER_EDGE = 6000;

  private Planarity() {}

  /** Returns whether the test, which cannot be stopped, takes a small share of the time. */
  public static boolean isInReach(OrderPart part, Run run) {
    return !part.rules.hasTracks()
        && WORK_PER_EDGE * Math.min(part.net.size, 3L * part.net.nodes) <= run.work() / 8;
  }

  /** Raises the part's bound, or draws it on one page if any order is allowed. */
  public static void test(OrderPart part, Meter meter) {
    Net net = part.net.simple();
    boolean thin = net.size <= 2 * net.nodes - 3 && isOuterplanar(part, net, meter);
    if (!thin) {
      part.exclude(1, NAME);
      meter.charge(WORK_PER_EDGE * Math.min(net.size, 3L * net.nodes));
      if (part.pages != 1 || part.allowed > 0) {
        if (net.size > 3 * net.nodes - 6
            || !new BoyerMyrvoldPlanarityInspector<>(graph(net, e -> true)).isPlanar()) {
          part.exclude(2, NAME);
        }
      }
    }
  }

  private static boolean isOuterplanar(OrderPart part, Net net, Meter meter) {
    meter.charge(WORK_PER_EDGE * net.size);
    Graph<Integer, Integer> graph = graph(net, e -> true);
    graph.addVertex(net.nodes);
    for (int v = 0; v < net.nodes; v++) {
      graph.addVertex(v);
      graph.addEdge(v, net.nodes, net.size + v);
    }
    BoyerMyrvoldPlanarityInspector<Integer, Integer> test =
        new BoyerMyrvoldPlanarityInspector<>(graph);
    if (test.isPlanar() && part.rules.isOpen) {
      int[] order =
          test.getEmbedding().getEdgesAround(net.nodes).stream()
              .mapToInt(e -> e - net.size)
              .toArray();
      if (Crossings.total(net.arcs(order)) == 0) {
        part.offer(order, part.pins.imposed(new int[part.net.size]), NAME);
      }
    }
    return test.isPlanar();
  }

  /** Returns some edges of a simple graph, with the nodes that they touch, for JGraphT. */
  static Graph<Integer, Integer> graph(Net net, IntPredicate wanted) {
    Graph<Integer, Integer> graph = new SimpleGraph<>(null, null, false);
    for (int e : Ints.where(net.size, wanted)) {
      graph.addVertex(net.from[e]);
      graph.addVertex(net.to[e]);
      graph.addEdge(net.from[e], net.to[e], e);
    }
    return graph;
  }
}
