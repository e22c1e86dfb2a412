package org.bookembed.graph.internal.edit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;

/** How the nodes of a line make room for one that is moved along it. */
public final class LineShift {
  private LineShift() {}

  /**
   * Returns the positions after a node has gone as near to a position as it may. Pinned nodes stay
   * where they are, and the others keep their sequence in the places that are left.
   */
  public static int[] moved(
      int[] track, int[] position, IntPredicate pinned, int node, int wanted) {
    int[] line =
        Arrays.stream(Indices.sorted(position.length, v -> position[v]))
            .filter(
                v -> v == node || (position[v] > 0 && track[v] == track[node] && !pinned.test(v)))
            .toArray();
    int target =
        IntStream.range(0, line.length)
            .boxed()
            .min(Comparator.comparingLong(i -> Math.abs((long) position[line[i]] - wanted)))
            .orElseThrow();
    int[] others = Arrays.stream(line).filter(v -> v != node).toArray();
    int[] next = position.clone();
    for (int i = 0; i < line.length; i++) {
      next[i == target ? node : others[i < target ? i : i - 1]] = position[line[i]];
    }
    return next;
  }
}
