package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Rules;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;

/** A problem as a {@link Net} under {@link Rules}, and the way from their drawing back to it. */
final class Movable {
  /** Has the spine in its given order, and then any free nodes. */
  final Net net;

  final Rules rules;
  private final Problem problem;
  private final int[] nodes;
  private final int[] edges;

  Movable(Problem problem, long[] weight) {
    this.problem = problem;
    OrderedGraph graph = problem.graph();
    boolean tracks = problem.goal() == Goal.TRACKS;
    nodes = Ints.order(graph.nodeCount(), v -> problem.onSpine(v) ? 0 : 1);
    int[] number = Ints.inverse(nodes);
    edges =
        Ints.where(
            graph.edgeCount(),
            e ->
                tracks
                    ? problem.onSpine(graph.left(e)) != problem.onSpine(graph.right(e))
                    : graph.left(e) != graph.right(e));
    net =
        new Net(
            nodes.length,
            Ints.map(edges, e -> number[graph.left(e)]),
            Ints.map(edges, e -> number[graph.right(e)]),
            Arrays.stream(edges).mapToLong(e -> weight[e]).toArray());
    int[] run = new int[nodes.length];
    for (int i = 1; i < run.length; i++) {
      run[i] =
          problem.onSpine(nodes[i]) && problem.key(nodes[i]) == problem.key(nodes[i - 1])
              ? run[i - 1]
              : i;
    }
    rules =
        new Rules(
            Ints.of(
                run.length,
                i ->
                    !problem.onSpine(nodes[i])
                        ? run.length
                        : problem.moves() == Moves.TIES ? run[i] : 0),
            problem.moves() == Moves.GROUPS ? run : Ints.range(run.length),
            tracks);
  }

  /** Returns the edge of the graph that an edge of the net is. */
  int edge(int netEdge) {
    return edges[netEdge];
  }

  /** Returns whether only the given order is allowed. */
  static boolean isFixed(Problem problem) {
    if (problem.moves() != Moves.TIES) {
      return problem.moves() == Moves.NONE;
    }
    int[] keys = Ints.map(Ints.where(problem.graph().nodeCount(), problem::onSpine), problem::key);
    return IntStream.range(1, keys.length).allMatch(i -> keys[i - 1] < keys[i]);
  }

  /** Takes the order of the nodes that have edges, and a page for each edge of the net. */
  Answer answer(int[] touched, int[] page, Weighing weighing, double bound, String method) {
    int[] position = new int[nodes.length];
    int[] order = completed(touched);
    int[] edgePage = Ints.filled(problem.graph().edgeCount(), -1);
    IntStream.range(0, edges.length).forEach(e -> edgePage[edges[e]] = page[e]);
    IntStream.range(0, order.length).forEach(i -> position[nodes[order[i]]] = i);
    if (problem.goal() != Goal.TRACKS) {
      BookAnswers answers = new BookAnswers(problem, weighing, position);
      return answers.answer(
          Ints.map(answers.arcs.origin, e -> edgePage[e]), bound, method, new int[0]);
    }
    int[] track =
        Ints.of(nodes.length, v -> problem.onSpine(v) ? 0 : page.length == 0 ? 1 : page[0] + 1);
    IntStream.range(0, edges.length)
        .forEach(e -> track[nodes[Math.max(net.from[e], net.to[e])]] = page[e] + 1);
    int[] length = new int[Ints.max(track) + 1];
    for (int i = order.length - 1; i >= 0; i--) {
      int v = nodes[order[i]];
      position[v] = track[v] == 0 ? i + 1 : ++length[track[v]];
    }
    Arcs arcs = net.arcs(order);
    long crossings = Crossings.total(arcs, Ints.map(arcs.origin, e -> page[e]));
    Drawing drawing = new Drawing(Ints.map(edgePage, q -> q + 1), track, position);
    return new Answer(
        drawing,
        problem.pageLimit() == 0 ? Ints.max(track) : (double) crossings,
        bound,
        method,
        new int[0]);
  }

  /** Nodes without edges go to the end of their group, or else of their zone. */
  private int[] completed(int[] touched) {
    int[] place = Ints.filled(nodes.length, nodes.length);
    int[] groupPlace = place.clone();
    for (int i = touched.length - 1; i >= 0; i--) {
      place[touched[i]] = i;
      groupPlace[rules.group[touched[i]]] = i;
    }
    return Ints.sorted(
        Ints.order(nodes.length, v -> place[v]),
        v -> Ints.pair(rules.zone[v], groupPlace[rules.group[v]]));
  }
}
