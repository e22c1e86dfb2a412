package org.bookembed.picture.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;

/**
 * One order of the clusters' borders that all layers agree with. A walk round the tree of frames
 * passes each twice: border {@code 2f} opens frame f, and {@code 2f + 1} closes it.
 */
final class FrameOrder {
  /** The first and last layer of each frame; the first is the larger if it has no node. */
  final int[] first;

  final int[] last;

  /** The borders in their order, and the index of each in that. */
  final int[] borders;

  private final int[] index;
  private final LayerLooks looks;

  FrameOrder(Book book) {
    looks = book.aesthetics.layers;
    int count = looks.frames.size();
    first = Indices.map(count, any -> Integer.MAX_VALUE);
    last = new int[count];
    double[] place = new double[count];
    List<Set<Integer>> later =
        Stream.generate(() -> new TreeSet<Integer>()).limit(count).collect(Collectors.toList());
    // By frame, counted from the whole: its child that was seen last, and in which layer.
    int[][] seen = new int[2][count + 1];
    for (int v :
        Indices.sorted(
            count == 0 ? 0 : book.nodes.size(),
            i -> book.layers.slot(book.nodes.get(i).track, book.nodes.get(i).position))) {
      Book.Vertex node = book.nodes.get(v);
      for (int f = looks.frame.applyAsInt(v); f >= 0; f = parent(f)) {
        first[f] = Math.min(first[f], node.track);
        last[f] = node.track;
        place[f] = (node.position - 0.5) / book.spine.lineLength[node.track];
        int holder = parent(f) + 1;
        if (seen[1][holder] == node.track && seen[0][holder] != f) {
          later.get(seen[0][holder]).add(f);
        }
        seen[0][holder] = f;
        seen[1][holder] = node.track;
      }
    }
    int[] sorted = sorted(later, place);
    Map<Integer, int[]> children = Indices.grouped(sorted.length, i -> parent(sorted[i]));
    IntStream.Builder walk = IntStream.builder();
    visit(-1, f -> Arrays.stream(children.getOrDefault(f, new int[0])).map(i -> sorted[i]), walk);
    borders = sorted.length < count ? new int[0] : walk.build().toArray();
    index = Indices.numbering(borders, 2 * count);
  }

  private int parent(int frame) {
    return looks.frames.get(frame).parent;
  }

  /** Sorts topologically, and leaves out the frames that the layers disagree about. */
  private static int[] sorted(List<Set<Integer>> later, double[] place) {
    int[] waiting = new int[place.length];
    later.stream().flatMap(Set::stream).forEach(f -> waiting[f]++);
    Queue<Integer> ready =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(f -> place[f]).thenComparingInt(f -> f));
    IntStream.range(0, place.length).filter(f -> waiting[f] == 0).forEach(ready::add);
    IntStream.Builder order = IntStream.builder();
    while (!ready.isEmpty()) {
      int frame = ready.remove();
      order.add(frame);
      later.get(frame).stream().filter(f -> --waiting[f] == 0).forEach(ready::add);
    }
    return order.build().toArray();
  }

  private static void visit(int frame, IntFunction<IntStream> children, IntConsumer walk) {
    children
        .apply(frame)
        .forEach(
            child -> {
              walk.accept(2 * child);
              visit(child, children, walk);
              walk.accept(2 * child + 1);
            });
  }

  /** Returns the borders of the frames that reach from one layer to another. */
  int[] spanning(int from, int to) {
    return Arrays.stream(borders).filter(b -> first[b / 2] <= from && to <= last[b / 2]).toArray();
  }

  /** Returns how far the walk has come after a border. It is 0 before the first. */
  int progress(int border) {
    return index[border] + 1;
  }

  /** Returns the frame that the walk is in after a border. */
  int inside(int border) {
    return border % 2 == 0 ? border / 2 : parent(border / 2);
  }

  /** Returns the innermost frame that holds two others, or -1. */
  int common(int one, int other) {
    return one == other
        ? one
        : one > other ? common(parent(one), other) : common(one, parent(other));
  }

  /**
   * Returns for each slot of a layer how many borders come before it, or nothing if its nodes break
   * the frames. Slots lie in their own frames: nodes always, and edges where they can.
   *
   * @param near by slot, the progress of the walk where its edge comes from, or -1
   */
  Optional<int[]> interleave(int[] row, int[] frame, BitSet isNode, int[] near) {
    double[] cost = new double[row.length + 1];
    int[][] from = new int[frame.length][cost.length];
    for (int i = 0; i < frame.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      int best = 0;
      for (int g = 0; g < cost.length; g++) {
        best = cost[g] < least ? g : best;
        least = Math.min(least, cost[g]);
        from[i][g] = best;
        int low = g == 0 ? 0 : progress(row[g - 1]);
        int high = g == row.length ? borders.length : progress(row[g]) - 1;
        boolean own = frame[i] == (g == 0 ? -1 : inside(row[g - 1]));
        cost[g] =
            least
                + (own ? 0 : isNode.get(i) ? Double.POSITIVE_INFINITY : 1)
                + (near[i] < 0
                    ? 0
                    : Math.max(0, Math.max(low - near[i], near[i] - high))
                        / (borders.length + 1.0));
      }
    }
    int end =
        IntStream.range(0, cost.length).reduce((a, b) -> cost[b] < cost[a] ? b : a).orElseThrow();
    int[] gaps = new int[frame.length];
    for (int i = frame.length - 1, g = end; i >= 0; g = from[i--][g]) {
      gaps[i] = g;
    }
    return Optional.of(gaps).filter(any -> Double.isFinite(cost[end]));
  }
}
