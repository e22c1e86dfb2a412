package org.bookembed.solver.internal.plan;

import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;

/** Turns pages of arcs into the answer to a book problem, for one order of its nodes. */
final class BookAssembler {
  /** Enough to put back all that fits, unless pages or allowed crossings run into thousands. */
  private static final long FILL_WORK = 150_000_000;

  private static final long FILL_WORK_PER_ARC = 700;

  final Arcs arcs;
  private final Problem problem;
  private final WeightScaling weighing;
  private final int[] position;

  /** Takes the position of each node, from 0. */
  BookAssembler(Problem problem, WeightScaling weighing, int[] position) {
    this.problem = problem;
    this.weighing = weighing;
    this.position = position;
    OrderedGraph graph = problem.graph();
    arcs =
        Arcs.between(
            Ints.of(graph.edgeCount(), e -> position[graph.left(e)]),
            Ints.of(graph.edgeCount(), e -> position[graph.right(e)]),
            weighing.count);
  }

  /** Puts back the deleted arcs that fit, and counts the value anew. */
  Answer answer(int[] arcPage, double bound, String method, int[] witness) {
    if (problem.goal() == Goal.DELETE) {
      Meter meter = Meter.endless();
      meter.attempt(
          FILL_WORK + FILL_WORK_PER_ARC * arcs.size,
          () ->
              new PageFiller(arcs, problem.maxCrossings(), pins(problem).subset(arcs.origin))
                  .fillAll(
                      arcPage,
                      problem.pageLimit(),
                      Ints.order(arcs.size, e -> -Ints.key(problem.graph().weight(arcs.origin[e]))),
                      meter));
    }
    OrderedGraph graph = problem.graph();
    int[] page = new int[graph.edgeCount()];
    for (int e = 0; e < arcs.size; e++) {
      page[arcs.origin[e]] = arcPage[e] + 1;
    }
    Drawing drawing =
        Drawing.numbered(
            problem, page, new int[position.length], Ints.map(position, place -> place + 1));
    double value;
    if (problem.goal() == Goal.DELETE) {
      value = weighing.total(Ints.where(page.length, e -> page[e] == 0));
    } else {
      value =
          problem.goal() == Goal.PAGES
              ? Ints.max(page)
              : weighing.crossings(drawing, () -> Crossings.total(arcs, arcPage));
    }
    return new Answer(drawing, value, weighing.bound(bound, value), method, witness);
  }

  /** Returns the pins of the graph's edges. */
  static Pins pins(Problem problem) {
    return Pins.of(Ints.of(problem.graph().edgeCount(), e -> problem.rules().page(e) - 1));
  }
}
