package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Neighbourhood;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;

/**
 * A book problem in which only the surroundings of an edit may differ from a drawing. The other
 * edges are pinned to their pages and the other nodes keep their sequence, so each of its drawings
 * is one of the whole problem.
 */
final class Restriction {
  private static final int EDITED = 0;
  private static final int IN_THE_WAY = 1;
  private static final int NEAR = 2;
  private static final int FAR = 3;

  private final Problem problem;
  private final OrderedGraph graph;
  private final int[] position;
  private final int[] page;
  private final int[] distance;

  /** Without those that are far, the likeliest to gain from another page first. */
  private final int[] nearEdges;

  /** The neighbours of the edited nodes that may move, those with few other edges first. */
  private final int[] nearNodes;

  /** Takes an allowed order with positions from 1, and pages that may break the rules. */
  Restriction(Problem problem, int[] position, int[] page, Neighbourhood edit) {
    this.problem = problem;
    this.position = position;
    this.page = page;
    graph = problem.graph();
    BitSet edited = new BitSet();
    Arrays.stream(edit.nodes()).forEach(edited::set);
    IntPredicate touched = e -> edited.get(graph.left(e)) || edited.get(graph.right(e));
    distance = Ints.of(page.length, e -> touched.test(e) || !isAllowed(e) ? EDITED : FAR);
    Arrays.stream(edit.edges()).forEach(e -> distance[e] = EDITED);
    long[] hits = crossing(e -> distance[e] == EDITED, true);
    Arrays.setAll(distance, e -> hits[e] > 0 ? Math.min(distance[e], IN_THE_WAY) : distance[e]);
    long[] near = crossing(e -> distance[e] <= IN_THE_WAY, false);
    Arrays.setAll(distance, e -> near[e] > 0 ? Math.min(distance[e], NEAR) : distance[e]);
    long[] own = crossing(e -> true, true);
    long[] all = crossing(e -> true, false);
    long others = Math.max(1, Ints.max(page) - 1);
    nearEdges =
        Ints.sorted(
            Ints.sorted(
                Ints.where(page.length, e -> distance[e] < FAR),
                e -> all[e] - own[e] - others * own[e]),
            e -> problem.countsCrossings() ? Math.min(distance[e], IN_THE_WAY) : distance[e]);
    int[] degree = new int[position.length];
    BitSet neighbours = new BitSet();
    for (int e = 0; e < page.length; e++) {
      for (int v : new int[] {graph.left(e), graph.right(e)}) {
        degree[v]++;
        neighbours.set(v, neighbours.get(v) || touched.test(e));
      }
    }
    boolean fixed = OrderModel.isFixed(problem);
    nearNodes =
        Ints.sorted(
            Ints.where(
                degree.length, v -> neighbours.get(v) && problem.rules().place(v) == 0 && !fixed),
            v -> edited.get(v) ? -1 : degree[v]);
  }

  private boolean isAllowed(int e) {
    Rules rules = problem.rules();
    return page[e] == 0
        ? rules.isOut(e) || (problem.goal() == Goal.DELETE && !rules.isKept(e))
        : page[e] > 0
            && !rules.isOut(e)
            && (rules.page(e) == 0 || rules.page(e) == page[e])
            && page[e] <= (problem.pageLimit() == 0 ? Problem.MAX_PAGES : problem.pageLimit());
  }

  /** Returns for each edge how many of the chosen ones cross it on its page, or would on any. */
  private long[] crossing(IntPredicate chosen, boolean onItsPage) {
    long[] counts = new long[page.length];
    int[] label = Ints.of(page.length, e -> !onItsPage ? 0 : page[e] - 1);
    for (int[] edges : Ints.groups(label, Ints.max(label) + 1)) {
      Arcs arcs =
          Arcs.between(
              Ints.map(edges, e -> position[graph.left(e)]),
              Ints.map(edges, e -> position[graph.right(e)]),
              new long[edges.length]);
      long[] sums =
          Crossings.sums(
              arcs,
              Arrays.stream(arcs.origin).mapToLong(i -> chosen.test(edges[i]) ? 1 : 0).toArray());
      IntStream.range(0, arcs.size).forEach(i -> counts[edges[arcs.origin[i]]] = sums[i]);
    }
    return counts;
  }

  /** Returns the number of edges that were edited, end at an edited node or break a rule. */
  int editedEdges() {
    return Ints.where(page.length, e -> distance[e] == EDITED).length;
  }

  /** Returns the number of edges that cross those on their pages. */
  int edgesInTheWay() {
    return Ints.where(page.length, e -> distance[e] == IN_THE_WAY).length;
  }

  Start start() {
    return Start.of(position, new int[0], page);
  }

  /**
   * Returns the problem in which the edited edges are free, and up to so many nodes and other
   * edges.
   */
  Problem freeing(int nodes, int edges) {
    Rules given = problem.rules();
    Rules.Builder rules = Rules.builder();
    BitSet free = new BitSet();
    Arrays.stream(nearEdges).limit((long) editedEdges() + edges).forEach(free::set);
    for (int e = 0; e < page.length; e++) {
      if (given.page(e) > 0) {
        rules.pageOf(e, given.page(e));
      }
      if (!free.get(e)) {
        rules.pinEdge(e, page[e]);
      } else if (given.isOut(e) || given.isKept(e)) {
        rules.pinEdge(e, given.isOut(e) ? Rules.OUT : Rules.KEPT);
      }
    }
    BitSet moving = new BitSet();
    Arrays.stream(nearNodes).limit(nodes).forEach(moving::set);
    IntStream.range(0, position.length)
        .forEach(v -> rules.pinNode(v, moving.isEmpty() ? position[v] : given.place(v)));
    if (moving.isEmpty()) {
      return problem.withMoves(Moves.NONE).withRules(rules.build());
    }
    IntStream.range(0, given.arrowCount())
        .filter(problem::binds)
        .forEach(i -> rules.arrow(given.earlier(i), given.later(i)));
    int[] still =
        Ints.sorted(
            Ints.where(position.length, v -> !moving.get(v) && given.place(v) == 0),
            v -> position[v]);
    IntStream.range(1, still.length).forEach(i -> rules.arrow(still[i - 1], still[i]));
    return problem.withRules(rules.build());
  }
}
