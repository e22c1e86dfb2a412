package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Verifier;

/**
 * What a run keeps of its start: the drawing itself if it keeps the rules, and after small steps as
 * much of its pages as costs nothing.
 */
final class WarmStart {
  /** Each try recounts the drawing, so their number falls with its size. */
  private static final int EDGES_RECOUNTED = 150_000;

  private final Problem problem;
  private final Start start;
  private final int nodes;
  private final int edges;

  WarmStart(Problem problem, Start start) {
    this.problem = problem;
    this.start = start;
    nodes = problem.graph().nodeCount();
    edges = problem.graph().edgeCount();
  }

  /** Returns the start as a drawing, if it is complete and valid. */
  Optional<Drawing> drawing() {
    return complete()
        .map(given -> Drawing.numbered(problem, given.page, given.track, given.position))
        .filter(this::isValid);
  }

  /** The same with the start's own page numbers. */
  Optional<Drawing> asGiven() {
    return complete().filter(this::isValid);
  }

  private Optional<Drawing> complete() {
    int[] page = Ints.of(edges, start::page);
    int[] position = Ints.of(nodes, start::position);
    return start.isEmpty()
            || Arrays.stream(page).anyMatch(q -> q < 0)
            || Arrays.stream(position).anyMatch(place -> place == 0)
        ? Optional.empty()
        : Optional.of(new Drawing(page, Ints.of(nodes, start::track), position));
  }

  private boolean isValid(Drawing drawing) {
    return Verifier.valueOf(problem, drawing) < Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the answer with the start's page numbers, and with those edges back on their pages
   * whose moving gained nothing.
   */
  Answer nearest(Answer answer) {
    Drawing drawing = answer.drawing;
    boolean tracks = problem.goal() == Goal.TRACKS;
    int[] home = tracks ? Ints.of(nodes, start::track) : Ints.of(edges, start::page);
    int[] own = tracks ? drawing.track : drawing.page;
    BitSet named = Drawing.namedPages(problem);
    int[] vote =
        Ints.of(
            own.length,
            i ->
                named.get(own[i])
                    ? own[i] - 1
                    : home[i] > 0 && named.get(home[i]) ? -1 : home[i] - 1);
    int[] renamed = Ints.map(Pins.renamed(Ints.map(own, q -> q - 1), vote), q -> q + 1);
    int[] name = new int[Ints.max(own) + 1];
    IntStream.range(0, own.length).forEach(i -> name[own[i]] = renamed[i]);
    Drawing near =
        choose(
            drawing,
            new Drawing(
                Ints.map(drawing.page, q -> name[q]),
                Ints.map(drawing.track, t -> name[t]),
                drawing.position),
            answer.value);
    return new Answer(
        tracks ? near : withEdgesBack(near, home, answer.value),
        answer.value,
        answer.bound,
        answer.algorithm,
        answer.witness);
  }

  /** Edges that have moved and cross each other go back together. */
  private Drawing withEdgesBack(Drawing drawing, int[] home, double value) {
    OrderedGraph graph = problem.graph();
    int[] moved = Ints.where(edges, e -> home[e] >= 0 && home[e] != drawing.page[e]);
    Arcs arcs =
        Arcs.between(
            Ints.map(moved, e -> drawing.position[graph.left(e)]),
            Ints.map(moved, e -> drawing.position[graph.right(e)]),
            new long[moved.length]);
    List<int[]> tries = new ArrayList<>(new ConflictComponents(arcs).components());
    IntStream.range(0, arcs.size).forEach(e -> tries.add(new int[] {e}));
    Drawing best = drawing;
    for (int[] members :
        tries.subList(0, Math.min(tries.size(), EDGES_RECOUNTED / (edges + nodes + 1)))) {
      int[] page = best.page.clone();
      Arrays.stream(members).map(e -> moved[arcs.origin[e]]).forEach(e -> page[e] = home[e]);
      best =
          Arrays.equals(page, best.page)
              ? best
              : choose(best, new Drawing(page, drawing.track, drawing.position), value);
    }
    return best;
  }

  private Drawing choose(Drawing known, Drawing tried, double value) {
    return Math.abs(Verifier.valueOf(problem, tried) - value) <= Answer.NOISE * value
        ? tried
        : known;
  }
}
