package org.bookembed.solver.internal.run;

import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;

/** How far a drawing is from a start. O((n + m) log n). */
public final class Difference {
  /**
   * The fewest nodes that must be taken out for the others to have their old tracks and sequence.
   */
  public final int nodes;

  /** The edges of a book that have another page. On tracks, an edge only follows its node. */
  public final int edges;

  /** What the start does not know has not moved. */
  public Difference(Problem problem, Start start, Drawing drawing) {
    edges =
        problem.goal() == Goal.TRACKS
            ? 0
            : Ints.where(
                    drawing.page.length,
                    e -> start.page(e) >= 0 && start.page(e) != drawing.page[e])
                .length;
    int[] known = Ints.where(drawing.position.length, v -> start.position(v) > 0);
    int[] staying =
        Ints.sorted(
            Ints.filter(known, v -> start.track(v) == drawing.track[v]),
            v -> Ints.pair(drawing.track[v], drawing.position[v]));
    int[] before =
        Ints.inverse(
            Ints.order(
                staying.length,
                i -> Ints.pair(start.track(staying[i]), start.position(staying[i]))));
    nodes = known.length - longestRising(before);
  }

  private static int longestRising(int[] values) {
    int[] tails = new int[values.length];
    int length = 0;
    for (int value : values) {
      int at = Ints.below(tails, length, value);
      tails[at] = value;
      length = Math.max(length, at + 1);
    }
    return length;
  }
}
