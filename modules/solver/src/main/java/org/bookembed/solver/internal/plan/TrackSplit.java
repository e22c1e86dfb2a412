package org.bookembed.solver.internal.plan;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;

/** Divides fans into groups that can be laid out apart and then set side by side. */
final class TrackSplit {
  private final Fans fans;
  private final Meter meter;
  private final int[] bySpan;
  private final int[] skip;
  private final int[] cursor;
  private final int[] stack;

  private TrackSplit(Fans fans, Meter meter) {
    this.fans = fans;
    this.meter = meter;
    bySpan = fans.bySpan();
    skip = Ints.range(fans.size + 1);
    cursor = new int[fans.size];
    stack = new int[fans.size];
  }

  /** Returns, from left to right, the groups whose stretches of the spine do not overlap. */
  static List<int[]> stretches(Fans fans) {
    List<int[]> groups = new ArrayList<>();
    int[] order = fans.bySpan();
    int reach = 0;
    for (int from = 0, i = 0; i < order.length; i++) {
      reach = Math.max(reach, fans.high(order[i]));
      if (i + 1 == order.length || reach <= fans.low(order[i + 1])) {
        groups.add(Arrays.copyOfRange(order, from, i + 1));
        from = i + 1;
      }
    }
    return groups;
  }

  /** Returns the classes of fans with the very same edges, which stay together on one track. */
  static int[][] twins(Fans fans) {
    Map<IntBuffer, Integer> classes = new HashMap<>();
    int[] label =
        Ints.of(
            fans.size,
            x -> {
              IntBuffer key = IntBuffer.allocate(2 * (fans.start[x + 1] - fans.start[x]));
              for (int i = fans.start[x]; i < fans.start[x + 1]; i++) {
                key.put(fans.place[i]).put(fans.count[i]);
              }
              return classes.computeIfAbsent(key.flip(), k -> classes.size());
            });
    return Ints.groups(label, classes.size());
  }

  /**
   * Returns, in an optimal order for one track, the strong components of the penalty graph, in
   * which a fan points to those that it had better precede. Its arcs are tested, never stored
   * (Kosaraju's two searches). If the meter stops the work, the groups are coarser.
   */
  static List<int[]> strongComponents(Fans all, Meter meter, long work) {
    List<int[]> groups = new ArrayList<>();
    long end = meter.used() + work;
    for (int[] stretch : stretches(all)) {
      List<int[]> found = new ArrayList<>();
      if (stretch.length > 1
          && meter.attempt(
              end - meter.used(),
              () -> found.addAll(new TrackSplit(all.subset(stretch), meter).components()))) {
        found.forEach(component -> groups.add(Ints.map(component, x -> stretch[x])));
      } else {
        groups.add(stretch);
      }
    }
    return groups;
  }

  private List<int[]> components() {
    IntStream.Builder finished = IntStream.builder();
    for (int i = unvisited(0); i < fans.size; i = unvisited(i)) {
      search(i, true, finished);
    }
    int[] order = finished.build().toArray();
    Arrays.setAll(skip, i -> i);
    List<int[]> components = new ArrayList<>();
    for (int k = order.length - 1; k >= 0; k--) {
      if (skip[order[k]] == order[k]) {
        IntStream.Builder members = IntStream.builder();
        search(order[k], false, members);
        components.add(members.build().map(i -> bySpan[i]).toArray());
      }
    }
    return components;
  }

  private void search(int root, boolean forward, IntConsumer finished) {
    int depth = visit(root, 0);
    while (depth > 0) {
      int i = stack[depth - 1];
      int j = unvisited(cursor[i]);
      if (j == fans.size || (!forward && fans.low(bySpan[j]) > fans.high(bySpan[i]))) {
        finished.accept(i);
        depth--;
      } else {
        cursor[i] = j + 1;
        if (forward ? precedes(bySpan[i], bySpan[j]) : precedes(bySpan[j], bySpan[i])) {
          depth = visit(j, depth);
        }
      }
    }
  }

  private int visit(int i, int depth) {
    skip[i] = i + 1;
    cursor[i] = 0;
    stack[depth] = i;
    return depth + 1;
  }

  private int unvisited(int from) {
    return Ints.follow(skip, from);
  }

  private boolean precedes(int x, int y) {
    if (fans.high(y) < fans.low(x) || fans.high(x) < fans.low(y)) {
      meter.charge(8);
      return fans.high(x) < fans.low(y);
    }
    meter.charge(20 + 6L * (fans.start[x + 1] - fans.start[x] + fans.start[y + 1] - fans.start[y]));
    return fans.cost(x, y) < fans.cost(y, x);
  }
}
