package org.bookembed.solver;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Brute force, written from the definitions and sharing nothing with the solvers. */
public final class Oracle {
  private final Problem problem;
  private final OrderedGraph graph;
  private final int pages;
  private final int[] page;
  private double best = Double.POSITIVE_INFINITY;

  private Oracle(Problem problem, int pages) {
    this.problem = problem;
    this.pages = pages;
    graph = problem.graph();
    page = new int[graph.edgeCount()];
  }

  public static double optimum(Problem problem) {
    if (problem.pageLimit() > 0) {
      return cost(problem, problem.pageLimit());
    }
    int pages = 0;
    while (cost(problem, pages) > 0) {
      pages++;
    }
    return pages;
  }

  /** Tries every order of the spine, and keeps those that the definitions allow. */
  public static double optimumOverOrders(Problem problem) {
    return overOrders(problem, new ArrayList<>());
  }

  private static double overOrders(Problem problem, List<Integer> spine) {
    OrderedGraph graph = problem.graph();
    double best = Double.POSITIVE_INFINITY;
    boolean complete = true;
    for (int v = 0; v < graph.nodeCount() && best > 0; v++) {
      if (problem.onSpine(v) && !spine.contains(v)) {
        complete = false;
        int key = problem.key(v);
        int last = spine.isEmpty() ? key : problem.key(spine.get(spine.size() - 1));
        if (problem.moves() == Moves.GROUPS
            ? key == last || spine.stream().noneMatch(u -> problem.key(u) == key)
            : key >= last) {
          spine.add(v);
          best = Math.min(best, overOrders(problem, spine));
          spine.remove(spine.size() - 1);
        }
      }
    }
    if (!complete) {
      return best;
    }
    OrderedGraph.Builder moved = OrderedGraph.builder(2 * graph.nodeCount());
    IntUnaryOperator place = v -> problem.onSpine(v) ? spine.indexOf(v) : graph.nodeCount() + v;
    IntStream.range(0, graph.edgeCount())
        .forEach(
            e ->
                moved.addEdge(
                    place.applyAsInt(graph.left(e)),
                    place.applyAsInt(graph.right(e)),
                    graph.weight(e)));
    BitSet onSpine = new BitSet();
    IntStream.range(0, 2 * graph.nodeCount())
        .filter(v -> v < graph.nodeCount() || problem.onSpine(v - graph.nodeCount()))
        .forEach(onSpine::set);
    return optimum(
        Samples.like(
            problem.goal(), moved.build(), onSpine, problem.pageLimit(), problem.maxCrossings()));
  }

  private static double cost(Problem problem, int pages) {
    Oracle oracle = new Oracle(problem, pages);
    if (problem.goal() == Goal.TRACKS) {
      List<Integer> free =
          IntStream.range(0, problem.graph().nodeCount())
              .filter(v -> !problem.onSpine(v))
              .boxed()
              .collect(Collectors.toList());
      oracle.arrange(free, new ArrayList<>(), 1, 0);
    } else {
      oracle.assign(0, 0, 0);
    }
    return oracle.best;
  }

  static boolean cross(OrderedGraph g, int e, int f) {
    return g.left(e) < g.left(f) && g.left(f) < g.right(e) && g.right(e) < g.right(f)
        || g.left(f) < g.left(e) && g.left(e) < g.right(f) && g.right(f) < g.right(e);
  }

  /** Counts the crossings of e among the first edges; page 0 is deletion. */
  static int crossings(OrderedGraph graph, int[] page, int e, int edges) {
    int count = 0;
    for (int f = 0; f < edges; f++) {
      count += page[e] > 0 && page[f] == page[e] && cross(graph, e, f) ? 1 : 0;
    }
    return count;
  }

  static boolean within(OrderedGraph graph, int[] page, int edges, int allowed) {
    return IntStream.range(0, edges).allMatch(e -> crossings(graph, page, e, edges) <= allowed);
  }

  private void assign(int e, int used, double cost) {
    if (cost >= best) {
      return;
    }
    if (e == page.length) {
      best = cost;
      return;
    }
    for (int q = 1; q <= Math.min(pages, used + 1); q++) {
      page[e] = q;
      if (problem.goal() == Goal.CROSSINGS) {
        assign(e + 1, Math.max(used, q), cost + crossings(graph, page, e, e));
      } else if (within(graph, page, e + 1, problem.maxCrossings())) {
        assign(e + 1, Math.max(used, q), cost);
      }
    }
    if (problem.goal() == Goal.DELETE) {
      page[e] = 0;
      assign(e + 1, used, cost + graph.weight(e));
    }
  }

  private void arrange(List<Integer> free, List<Integer> line, int track, double cost) {
    if (free.isEmpty()) {
      best = Math.min(best, cost);
    }
    if (cost >= best || track > pages) {
      return;
    }
    for (int v : free) {
      List<Integer> rest = new ArrayList<>(free);
      rest.remove((Integer) v);
      List<Integer> longer = new ArrayList<>(line);
      longer.add(v);
      long added =
          line.stream()
              .mapToLong(
                  u -> anchors(u).mapToLong(a -> anchors(v).filter(b -> b < a).count()).sum())
              .sum();
      arrange(rest, longer, track, cost + added);
    }
    if (!line.isEmpty()) {
      arrange(free, new ArrayList<>(), track + 1, cost);
    }
  }

  private IntStream anchors(int v) {
    return IntStream.range(0, graph.edgeCount())
        .map(e -> graph.left(e) == v ? graph.right(e) : graph.right(e) == v ? graph.left(e) : v)
        .filter(problem::onSpine);
  }
}
