package org.bookembed.solver.internal.plan;

import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Units;

/** Turns pages of arcs into the answer to a book problem, for one order of its nodes. */
final class BookAnswers {
  final Arcs arcs;
  private final Problem problem;
  private final Units units;
  private final int[] position;

  /** Takes the position of each node, from 0. */
  BookAnswers(Problem problem, Units units, int[] position) {
    this.problem = problem;
    this.units = units;
    this.position = position;
    OrderedGraph graph = problem.graph();
    arcs =
        Arcs.between(
            Ints.of(graph.edgeCount(), e -> position[graph.left(e)]),
            Ints.of(graph.edgeCount(), e -> position[graph.right(e)]),
            weights(problem, units));
  }

  static Units units(Problem problem) {
    return problem.goal() == Goal.DELETE ? Units.of(problem.graph()) : Units.WHOLE;
  }

  /** Returns what each edge weighs in the search. */
  static long[] weights(Problem problem, Units units) {
    OrderedGraph graph = problem.graph();
    return IntStream.range(0, graph.edgeCount())
        .mapToLong(e -> problem.goal() == Goal.DELETE ? units.count(graph.weight(e)) : 1)
        .toArray();
  }

  /** Puts back the deleted arcs that fit, and counts the value anew. */
  Answer answer(int[] arcPage, long bound, String method, int[] witness) {
    if (problem.goal() == Goal.DELETE) {
      new PageFiller(arcs, problem.maxCrossings())
          .fillAll(
              arcPage,
              problem.pageLimit(),
              Ints.order(arcs.size, e -> -arcs.weight[e]),
              Meter.endless());
    }
    OrderedGraph graph = problem.graph();
    int[] page = new int[graph.edgeCount()];
    for (int e = 0; e < arcs.size; e++) {
      page[arcs.origin[e]] = arcPage[e] + 1;
    }
    Drawing drawing =
        new Drawing(page, new int[position.length], Ints.map(position, place -> place + 1));
    for (int e : Ints.where(page.length, f -> graph.left(f) == graph.right(f))) {
      page[e] = 1;
    }
    double value;
    if (problem.goal() == Goal.DELETE) {
      value = units.total(graph, Ints.where(page.length, e -> page[e] == 0));
    } else {
      value =
          problem.goal() == Goal.PAGES ? Ints.max(page) : (double) Crossings.total(arcs, arcPage);
    }
    return new Answer(drawing, value, units.bound(bound, value), method, witness);
  }
}
