package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Arrows;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;

/** A problem as a {@link Net} under {@link Orders}, and the way from their drawing back to it. */
final class OrderModel {
  /** Has the spine in its given order, and then any free nodes. */
  final Net net;

  final Orders rules;
  final Pins pins;
  private final Problem problem;
  private final int[] nodes;
  private final int spineSize;

  /**
   * The edges of the graph. The net may go on with some of weight 0, which give a track to free
   * nodes without any.
   */
  private final int[] edges;

  /** Takes a problem whose arrows all bind, and whose named pages come first. */
  OrderModel(Problem problem, long[] weight, boolean withLoneNodes) {
    this.problem = problem;
    OrderedGraph graph = problem.graph();
    nodes = Ints.order(graph.nodeCount(), v -> problem.onSpine(v) ? 0 : 1);
    spineSize = Ints.filter(nodes, problem::onSpine).length;
    int[] number = Ints.inverse(nodes);
    edges = Ints.where(graph.edgeCount(), e -> Drawing.mayCross(problem, e));
    rules = orders(number);
    int[] from = Ints.map(edges, e -> number[graph.left(e)]);
    int[] to = Ints.map(edges, e -> number[graph.right(e)]);
    int[] bound = Ints.filled(nodes.length, Integer.MIN_VALUE);
    IntStream.range(0, edges.length)
        .forEach(
            e ->
                bound[Math.max(from[e], to[e])] =
                    Math.max(bound[Math.max(from[e], to[e])], problem.rules().page(edges[e]) - 1));
    int[] lone =
        Ints.where(
            nodes.length,
            v ->
                (withLoneNodes || rules.isRuled)
                    && spineSize > 0
                    && v >= spineSize
                    && bound[v] == Integer.MIN_VALUE);
    int size = edges.length + lone.length;
    net =
        new Net(
            nodes.length,
            Arrays.copyOf(from, size),
            Ints.of(size, e -> e < edges.length ? to[e] : lone[e - edges.length]),
            Arrays.copyOf(Arrays.stream(edges).mapToLong(e -> weight[e]).toArray(), size));
    pins =
        Pins.of(
            Ints.of(
                size,
                e ->
                    e >= edges.length
                        ? -1
                        : rules.hasTracks()
                            ? bound[Math.max(from[e], to[e])]
                            : problem.rules().page(edges[e]) - 1));
  }

  private Orders orders(int[] number) {
    Rules given = problem.rules();
    int n = nodes.length;
    int[] place = Ints.of(n, v -> v < spineSize ? index(given.place(nodes[v]), spineSize) : -1);
    int[] line = Orders.settled(Ints.range(n), v -> place[v]);
    // A run of equal keys reaches over the pinned nodes inside it.
    int[] run = Ints.range(n);
    int last = -1;
    for (int i = 0; i < spineSize; i++) {
      if (place[line[i]] < 0) {
        if (last >= 0 && problem.key(nodes[line[last]]) == problem.key(nodes[line[i]])) {
          Arrays.fill(run, last + 1, i + 1, run[last]);
        }
        last = i;
      }
    }
    int[] at = Ints.inverse(line);
    boolean zoned = problem.moves() == Moves.TIES || problem.moves() == Moves.NONE;
    int[] arrows =
        Ints.where(
            given.arrowCount(),
            i -> !zoned || problem.key(given.earlier(i)) == problem.key(given.later(i)));
    return new Orders(
        Ints.of(n, v -> v >= spineSize ? n : zoned ? run[at[v]] : 0),
        Ints.of(n, v -> problem.moves() == Moves.GROUPS && place[v] < 0 ? run[at[v]] : at[v]),
        problem.goal() == Goal.TRACKS && spineSize < n,
        place,
        Ints.of(n, v -> v < spineSize ? 0 : given.place(nodes[v])),
        new Arrows(
            n,
            Ints.map(arrows, i -> number[given.earlier(i)]),
            Ints.map(arrows, i -> number[given.later(i)])));
  }

  /** Returns the index from 0 that a pin stands for on a line of this length, or -1 for no pin. */
  static int index(int pin, int length) {
    return pin < 0 ? length + pin : pin - 1;
  }

  /** Returns the edge of the graph that an edge of the net is, or -1. */
  int edge(int netEdge) {
    return netEdge < edges.length ? edges[netEdge] : -1;
  }

  /** Returns whether only one order of the spine is allowed. */
  static boolean isFixed(Problem problem) {
    if (problem.moves() != Moves.TIES) {
      return problem.moves() == Moves.NONE;
    }
    int[] keys =
        Ints.map(
            Ints.where(
                problem.graph().nodeCount(),
                v -> problem.onSpine(v) && problem.rules().place(v) == 0),
            problem::key);
    return IntStream.range(1, keys.length).allMatch(i -> keys[i - 1] < keys[i]);
  }

  /**
   * Returns the rank of each node of the net in a start. One that it lacks follows the node before
   * it.
   */
  int[] ranks(Start start) {
    int[] position = Ints.map(nodes, start::position);
    for (int v = 1; v < position.length; v++) {
      position[v] = position[v] == 0 ? position[v - 1] : position[v];
    }
    return Ints.inverse(
        Ints.order(
            nodes.length,
            v -> v < spineSize ? Ints.pair(0, position[v]) : Ints.pair(1, -position[v])));
  }

  /** Returns the page from 0 that each edge of the net has in a start, or -1. */
  int[] pages(Start start) {
    return Ints.of(
        net.size,
        e ->
            rules.hasTracks()
                ? Math.max(0, start.track(nodes[Math.max(net.from[e], net.to[e])]) - 1)
                : Math.max(0, start.page(edges[e])) - 1);
  }

  /** Takes the order of all nodes, and a page for each edge of the net. */
  Answer answer(int[] order, int[] page, WeightScaling weighing, double bound, String method) {
    int[] position = new int[nodes.length];
    int[] edgePage = Ints.filled(problem.graph().edgeCount(), -1);
    IntStream.range(0, edges.length).forEach(e -> edgePage[edges[e]] = page[e]);
    IntStream.range(0, order.length).forEach(i -> position[nodes[order[i]]] = i);
    if (problem.goal() != Goal.TRACKS) {
      BookAssembler answers = new BookAssembler(problem, weighing, position);
      return answers.answer(
          Ints.map(answers.arcs.origin, e -> edgePage[e]), bound, method, new int[0]);
    }
    int[] track =
        Ints.of(nodes.length, v -> problem.onSpine(v) ? 0 : page.length == 0 ? 1 : page[0] + 1);
    IntStream.range(0, net.size)
        .forEach(e -> track[nodes[Math.max(net.from[e], net.to[e])]] = page[e] + 1);
    int[] length = new int[Ints.max(track) + 1];
    for (int i = order.length - 1; i >= 0; i--) {
      int v = nodes[order[i]];
      position[v] = track[v] == 0 ? i + 1 : ++length[track[v]];
    }
    Drawing drawing = Drawing.numbered(problem, Ints.map(edgePage, q -> q + 1), track, position);
    Arcs arcs = net.arcs(order);
    double value =
        problem.pageLimit() == 0
            ? Ints.max(track)
            : weighing.crossings(
                drawing, () -> Crossings.total(arcs, Ints.map(arcs.origin, e -> page[e])));
    return new Answer(drawing, value, weighing.bound(bound, value), method, new int[0]);
  }

  /**
   * Takes the order of some nodes. The others go to the end of their group, or else of their zone.
   */
  int[] completed(int[] touched) {
    if (rules.isRuled) {
      return touched.length == nodes.length ? touched : rules.nearest(Ints.range(nodes.length));
    }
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
