package org.bookembed.solver.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;

/** Pages of the caller's edges and places of its nodes, numbered as the public API states them. */
public final class Drawing {
  public final int[] page;
  public final int[] track;
  public final int[] position;

  /** Takes over the arrays as they are. */
  public Drawing(int[] page, int[] track, int[] position) {
    this.page = page;
    this.track = track;
    this.position = position;
  }

  /**
   * Takes over the arrays. Pages that the rules name keep their numbers, and the others get the
   * rest from 1, the fullest first. Self-loops of a book go to their page, or to page 1.
   */
  public static Drawing numbered(Problem problem, int[] page, int[] track, int[] position) {
    OrderedGraph graph = problem.graph();
    Rules rules = problem.rules();
    BitSet named = namedPages(problem);
    long[] emptiness = new long[Math.max(Ints.max(page), Ints.max(track)) + 1];
    int[] loops =
        Ints.where(
            page.length, e -> problem.goal() != Goal.TRACKS && graph.left(e) == graph.right(e));
    Arrays.stream(loops).forEach(e -> page[e] = 0);
    for (int q : page) {
      emptiness[q] -= 2;
    }
    for (int q : track) {
      emptiness[q] = Math.min(-1, emptiness[q]);
    }
    int[] number = Ints.range(emptiness.length);
    int next = 0;
    for (int q : Ints.order(emptiness)) {
      if (q > 0 && !named.get(q)) {
        next = named.nextClearBit(next + 1);
        number[q] = next;
      }
    }
    Arrays.setAll(page, e -> number[page[e]]);
    Arrays.setAll(track, v -> number[track[v]]);
    Arrays.stream(loops).forEach(e -> page[e] = rules.isOut(e) ? 0 : Math.max(1, rules.page(e)));
    return new Drawing(page, track, position);
  }

  /** Returns the pages that the rules name for edges that could cross something. */
  public static BitSet namedPages(Problem problem) {
    BitSet named = new BitSet();
    for (int e = 0; e < problem.graph().edgeCount(); e++) {
      if (problem.rules().page(e) > 0 && mayCross(problem, e)) {
        named.set(problem.rules().page(e));
      }
    }
    return named;
  }

  /** Returns whether an edge is neither a self-loop nor within one side of a track drawing. */
  public static boolean mayCross(Problem problem, int edge) {
    int u = problem.graph().left(edge);
    int v = problem.graph().right(edge);
    return problem.goal() == Goal.TRACKS ? problem.onSpine(u) != problem.onSpine(v) : u != v;
  }

  public Start asStart() {
    return Start.of(position, track, page);
  }
}
