package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.solver.LayerAssignment;

/**
 * The heights of the lines of a story. Those who meet lie close together and apart from the others,
 * and the lines rise and fall as little as they can in all.
 *
 * <p>That is the same linear programme as giving layers to a graph with short edges (Gansner,
 * Koutsofios, North and Vo): each meeting is a node, and each step of a line a further node with an
 * edge to either end.
 */
final class StoryLevels {
  /**
   * The least distance between two lines, and that between a meeting and the next line, in steps.
   */
  static final int NEAR = 2;

  private static final int APART = 3;

  /** The longest edge that a layering takes. */
  private static final int LONGEST = 100;

  private final IntStream.Builder sources = IntStream.builder();
  private final IntStream.Builder targets = IntStream.builder();
  private final IntStream.Builder lengths = IntStream.builder();
  private int count;

  private StoryLevels() {}

  /** Returns the level of each node, in steps from 0. */
  static int[] of(Book book, SlotRows rows) {
    StoryLevels graph = new StoryLevels();
    int[] meeting = book.aesthetics.layers.meeting;
    Map<Integer, int[]> members = Indices.grouped(meeting.length, v -> meeting[v]);
    IntPredicate alone = v -> members.getOrDefault(meeting[v], new int[0]).length == 1;
    int[] group = new int[meeting.length];
    int[] offset = new int[meeting.length];
    for (int[] row : rows.rows) {
      int last = -1;
      for (int v :
          Arrays.stream(row).map(slot -> rows.node[slot]).filter(node -> node >= 0).toArray()) {
        boolean meets = last >= 0 && meeting[last] == meeting[v];
        group[v] = meets ? group[last] : graph.count++;
        offset[v] = meets ? offset[last] + NEAR : 0;
        if (!meets && last >= 0) {
          graph.apart(
              group[last],
              group[v],
              offset[last] + (alone.test(last) && alone.test(v) ? NEAR : APART));
        }
        last = v;
      }
    }
    // Steps with the same ends and the same offset are one step that counts several times.
    Map<List<Integer>, Integer> steps = new HashMap<>();
    for (Book.Link link : book.edges) {
      int shift = Math.max(-LONGEST, Math.min(LONGEST, offset[link.source] - offset[link.target]));
      int step =
          steps.computeIfAbsent(
              List.of(group[link.source], group[link.target], shift), any -> graph.count++);
      graph.edge(step, group[link.source], Math.max(0, -shift));
      graph.edge(step, group[link.target], Math.max(0, shift));
    }
    int[] level =
        LayerAssignment.of(
                graph.count, graph.sources.build().toArray(), graph.targets.build().toArray())
            .withLengths(graph.lengths.build().toArray())
            .layers();
    int[] levels = Indices.map(group.length, v -> level[group[v]] + offset[v]);
    int least = Arrays.stream(levels).min().orElse(0);
    return Indices.map(levels.length, v -> levels[v] - least);
  }

  private void apart(int from, int to, int length) {
    int next = length > LONGEST ? count++ : to;
    edge(from, next, Math.min(length, LONGEST));
    if (next != to) {
      apart(next, to, length - LONGEST);
    }
  }

  private void edge(int from, int to, int length) {
    sources.add(from);
    targets.add(to);
    lengths.add(length);
  }
}
