package org.bookembed.data.internal.drawing;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.solver.Figures;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;

/** Counts the crossings of any drawing on a line or on tracks. O(m log m). */
public final class Recount {
  private Recount() {}

  /** Returns the conflicts of a kind with pages: its crossings, or for queues its nestings. */
  public static double[] of(
      Kind kind,
      int[] line,
      int[] position,
      int[] source,
      int[] target,
      int[] page,
      IntToDoubleFunction weight) {
    return kind == Kind.QUEUES
        ? nestings(position, source, target, page)
        : of(line, position, source, target, page, weight);
  }

  /**
   * Returns for each edge the total weight of those that cross it; 0 for one whose page is not
   * above 0.
   *
   * @param track for each node 0 on the spine, else its track
   * @param position for each node a number that rises along its line
   */
  public static double[] of(
      int[] track,
      int[] position,
      int[] source,
      int[] target,
      int[] page,
      IntToDoubleFunction weight) {
    // Tracks are a book in which the free nodes follow the spine, backwards.
    int[] place =
        Indices.numbering(
            Indices.sorted(
                track.length, v -> track[v] == 0 ? Integer.MIN_VALUE + position[v] : -position[v]),
            track.length);
    double[] all = new double[page.length];
    // The solver counts only so many pages at a time.
    for (int[] drawn :
        Indices.grouped(page.length, e -> Math.floorDiv(page[e] - 1, Problem.MAX_PAGES))
            .tailMap(0)
            .values()) {
      OrderedGraph.Builder graph = OrderedGraph.builder(track.length);
      for (int e : drawn) {
        graph.addEdge(place[source[e]], place[target[e]], weight.applyAsDouble(e));
      }
      double[] counted =
          Figures.crossingWeights(graph.build(), Indices.map(drawn.length, i -> page[drawn[i]]));
      IntStream.range(0, drawn.length).forEach(i -> all[drawn[i]] = counted[i]);
    }
    return all;
  }

  /**
   * Returns for each edge of a book how many edges of its page lie strictly inside it, or it inside
   * them.
   */
  private static double[] nestings(int[] position, int[] source, int[] target, int[] page) {
    // The left ends on one line and the right ends on another make edges cross where they nest.
    int nodes = position.length;
    IntPredicate forward = e -> position[source[e]] < position[target[e]];
    return of(
        Indices.map(2 * nodes, v -> v / nodes),
        Indices.map(2 * nodes, v -> position[v % nodes]),
        Indices.map(page.length, e -> forward.test(e) ? source[e] : target[e]),
        Indices.map(page.length, e -> nodes + (forward.test(e) ? target[e] : source[e])),
        Indices.map(page.length, e -> source[e] == target[e] ? 0 : page[e]),
        e -> 1);
  }
}
