package org.bookembed.solver.internal.plan;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.Rules;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.model.tracks.FewestTracks;
import org.bookembed.solver.internal.run.Drawing;

/**
 * Finds the pins that plainly contradict each other or the goal, before any search. Near-linear
 * time.
 */
final class Contradictions {
  private static final int[] NONE = {};

  private final Problem problem;
  private final OrderedGraph graph;
  private final Rules rules;
  private final int[] spine;

  private Contradictions(Problem problem) {
    this.problem = problem;
    graph = problem.graph();
    rules = problem.rules();
    spine = Ints.where(graph.nodeCount(), problem::onSpine);
  }

  /** Throws {@link RuleConflictException} for the first that it finds. */
  static void check(Problem problem) {
    if (!problem.rules().isEmpty()) {
      Contradictions finder = new Contradictions(problem);
      finder.checkLine(finder.spine);
      finder.checkPages();
      if (problem.goal() == Goal.TRACKS) {
        finder.checkTracks();
      }
      finder.checkCrossings();
    }
  }

  /**
   * Returns the refusal for a search that has proven the rules impossible: it names all pins that
   * may be to blame.
   */
  static RuleConflictException proven(Problem problem) {
    Rules rules = problem.rules();
    boolean fixed = OrderModel.isFixed(problem);
    int[] hard =
        Ints.where(
            problem.graph().edgeCount(),
            e ->
                Drawing.mayCross(problem, e)
                    && (rules.isKept(e) || (rules.page(e) > 0 && problem.goal() != Goal.DELETE)));
    if (fixed && problem.goal() != Goal.TRACKS) {
      Arcs arcs = new Contradictions(problem).arcs(hard);
      int[] degree = Crossings.degrees(arcs);
      int[] all = hard;
      hard = Ints.map(Ints.where(arcs.size, e -> degree[e] > 0), e -> all[arcs.origin[e]]);
    }
    return new RuleConflictException(
        "No drawing keeps all of these where they are to be",
        Ints.where(
            problem.graph().nodeCount(),
            v -> rules.place(v) != 0 && !(fixed && problem.onSpine(v))),
        hard);
  }

  private static void refuse(String reason, int[] nodes, int[] edges) {
    if (nodes.length + edges.length > 0) {
      throw new RuleConflictException(reason, nodes, edges);
    }
  }

  private void checkLine(int[] line) {
    int[] pinned = Ints.filter(line, v -> rules.place(v) != 0);
    checkLength(pinned, line.length);
    checkShared(pinned, v -> OrderModel.index(rules.place(v), line.length), 1);
  }

  private void checkLength(int[] pinned, int length) {
    refuse(
        "These nodes are pinned past the end of a line of " + length,
        Ints.filter(pinned, v -> Math.abs(rules.place(v)) > length),
        NONE);
  }

  private void checkShared(int[] pinned, IntToLongFunction place, int room) {
    int[] sorted = Ints.sorted(pinned, place);
    for (int i = room; i < sorted.length; i++) {
      long own = place.applyAsLong(sorted[i]);
      if (own == place.applyAsLong(sorted[i - room])) {
        refuse(
            "These nodes are pinned to one place",
            Ints.filter(sorted, v -> place.applyAsLong(v) == own),
            NONE);
      }
    }
  }

  private void checkPages() {
    int most = problem.pageLimit();
    String noun = problem.goal() == Goal.TRACKS ? "track" : "page";
    refuse(
        "These edges belong on a "
            + noun
            + " past the "
            + (most == 1 ? "only one" : most + " given"),
        NONE,
        Ints.where(
            graph.edgeCount(),
            e ->
                most > 0
                    && rules.page(e) > most
                    && (problem.goal() != Goal.TRACKS || Drawing.mayCross(problem, e))));
  }

  private int freeEnd(int edge) {
    return problem.onSpine(graph.left(edge)) ? graph.right(edge) : graph.left(edge);
  }

  private void checkTracks() {
    refuse(
        "These edges lie within one side, so they can have no track",
        NONE,
        Ints.where(graph.edgeCount(), e -> rules.isKept(e) && !Drawing.mayCross(problem, e)));
    int[] by = Ints.filled(graph.nodeCount(), -1);
    for (int e :
        Ints.where(graph.edgeCount(), f -> rules.page(f) > 0 && Drawing.mayCross(problem, f))) {
      int v = freeEnd(e);
      if (by[v] >= 0 && rules.page(by[v]) != rules.page(e)) {
        refuse(
            "These edges belong on different tracks, but share their free node",
            NONE,
            new int[] {by[v], e});
      }
      by[v] = e;
    }
    int[] free = Ints.where(graph.nodeCount(), v -> !problem.onSpine(v));
    int[] pinned = Ints.filter(free, v -> rules.place(v) != 0);
    if (problem.pageLimit() == 1) {
      checkLine(free);
    }
    checkLength(pinned, free.length);
    checkShared(pinned, rules::place, problem.pageLimit() == 0 ? free.length : problem.pageLimit());
    checkShared(
        Ints.filter(pinned, v -> by[v] >= 0), v -> Ints.pair(rules.page(by[v]), rules.place(v)), 1);
  }

  /** Returns edges as arcs in the one order that is allowed. */
  private Arcs arcs(int[] edges) {
    int[] position = Ints.inverse(Presolve.order(problem));
    return Arcs.between(
        Ints.map(edges, e -> position[graph.left(e)]),
        Ints.map(edges, e -> position[graph.right(e)]),
        new long[edges.length]);
  }

  /** In a fixed order, edges that must share a page must not cross more than they may. */
  private void checkCrossings() {
    if (problem.countsCrossings() || !OrderModel.isFixed(problem)) {
      return;
    }
    int[] page =
        Ints.of(
            graph.edgeCount(),
            e ->
                !Drawing.mayCross(problem, e) || (problem.goal() == Goal.DELETE && !rules.isKept(e))
                    ? -1
                    : problem.pageLimit() == 1 ? 0 : rules.page(e) - 1);
    int[] position = Ints.inverse(Presolve.order(problem));
    int allowed = problem.maxCrossings();
    for (int[] edges : Ints.groups(page, Ints.max(page) + 1)) {
      if (edges.length < 2) {
        continue;
      }
      if (problem.goal() == Goal.TRACKS) {
        Fans fans =
            Fans.of(
                Ints.map(edges, this::freeEnd),
                Ints.map(edges, e -> position[graph.left(e) + graph.right(e) - freeEnd(e)]));
        int[] clash = Ints.map(new FewestTracks(fans).witness, x -> fans.origin[x]);
        refuse(
            "These edges cross in any order of their track, which is to have no crossing",
            NONE,
            Ints.filter(
                edges,
                e -> clash.length > 1 && (freeEnd(e) == clash[0] || freeEnd(e) == clash[1])));
        continue;
      }
      Arcs arcs = arcs(edges);
      int[] degree = Crossings.degrees(arcs);
      for (int e : Ints.where(arcs.size, f -> degree[f] > allowed)) {
        refuse(
            "These edges must share page "
                + (page[edges[0]] + 1)
                + (allowed == 0
                    ? ", but cross"
                    : ", where the first would have too many crossings"),
            NONE,
            IntStream.concat(
                    IntStream.of(e), IntStream.range(0, arcs.size).filter(f -> arcs.cross(e, f)))
                .map(f -> edges[arcs.origin[f]])
                .toArray());
      }
    }
  }
}
