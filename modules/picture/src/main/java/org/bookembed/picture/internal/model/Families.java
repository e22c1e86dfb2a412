package org.bookembed.picture.internal.model;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;

/** The slots whose successors have no other predecessor, as in a tree, each with those children. */
final class Families {
  /** By slot: its first and last successor and predecessor, or -1. */
  private final int[][] successors = new int[2][];

  private final int[][] predecessors = new int[2][];
  private final BitSet parents = new BitSet();

  Families(SlotRows rows) {
    for (int end = 0; end < 2; end++) {
      successors[end] = Indices.map(rows.rowOf.length, any -> -1);
      predecessors[end] = successors[end].clone();
    }
    for (int[] course : rows.courses) {
      for (int i = 1; i < course.length; i++) {
        widen(successors, course[i - 1], course[i]);
        widen(predecessors, course[i], course[i - 1]);
      }
    }
    IntStream.range(0, rows.rowOf.length)
        .filter(
            slot ->
                successors[0][slot] < successors[1][slot]
                    && IntStream.rangeClosed(successors[0][slot], successors[1][slot])
                        .allMatch(
                            child ->
                                predecessors[0][child] == slot && predecessors[1][child] == slot))
        .forEach(parents::set);
  }

  private static void widen(int[][] range, int slot, int other) {
    range[0][slot] = range[0][slot] < 0 ? other : Math.min(range[0][slot], other);
    range[1][slot] = Math.max(range[1][slot], other);
  }

  boolean isParent(int slot) {
    return parents.get(slot);
  }

  /** Returns whether two slots of neighbouring rows have only each other there. */
  boolean isChain(int slot, int later) {
    return successors[0][slot] == successors[1][slot]
        && predecessors[0][later] == predecessors[1][later];
  }

  /**
   * Returns places at which each parent and the middle of its children have come nearer to each
   * other.
   */
  double[] centred(double[] middle) {
    double[] wanted = middle.clone();
    parents.stream()
        .forEach(
            parent -> {
              int first = successors[0][parent];
              int last = successors[1][parent];
              double off = (middle[first] + middle[last]) / 2 - middle[parent];
              wanted[parent] += 0.7 * off;
              IntStream.rangeClosed(first, last).forEach(child -> wanted[child] -= 0.3 * off);
            });
    return wanted;
  }
}
