package org.bookembed.picture.internal.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;

/**
 * Slots of neighbouring layers that are joined to lie level, so that the segment between them is
 * straight. Joined slots form blocks, which keep the order of each layer and fit into a breadth.
 *
 * <p>As in the method of Brandes and Köpf, two joined segments never cross, so the blocks have an
 * order. Each slot also keeps the range that its middle can have, and a join that would empty a
 * range is refused.
 */
final class AlignedSlots {
  private static final int NONE = -1;
  private static final double SLACK = 1e-9;

  /** Joining stops after about so many steps. */
  private static final int WORK = 1_500_000;

  private final double[][] reach;
  private final double breadth;

  /** The neighbour of each slot towards the start of its layer, and towards its end. */
  private final int[][] next = new int[2][];

  /** The least distance of each slot's middle from the start of its layer, and from its end. */
  private final double[][] margin = new double[2][];

  /** The slots that each is joined to, in the layer before and in the layer after. */
  private final int[][] joined = new int[2][];

  private final int[] used;
  private final NavigableMap<Integer, Integer> segments = new TreeMap<>();
  private int[][] blocks = {};
  private long work;

  /** Takes how far each slot reaches to either side. The borders of frames are joined at once. */
  AlignedSlots(SlotRows rows, double[][] reach, double breadth) {
    this.reach = reach;
    this.breadth = breadth;
    int[][] layers = rows.rows;
    used = Arrays.stream(layers).flatMapToInt(Arrays::stream).toArray();
    for (int side = 0; side < 2; side++) {
      next[side] = Indices.map(used.length, any -> NONE);
      joined[side] = next[side].clone();
      margin[side] = new double[used.length];
      for (int[] slots : layers) {
        int last = NONE;
        for (int i = 0; i < slots.length; i++) {
          int slot = slots[side == 0 ? i : slots.length - 1 - i];
          next[side][slot] = last;
          margin[side][slot] =
              last == NONE ? reach[side][slot] : margin[side][last] + gap(last, slot);
          last = slot;
        }
      }
    }
    for (int[] border : rows.borders) {
      IntStream.range(1, border.length).forEach(i -> link(border[i - 1], border[i]));
    }
    work = WORK;
  }

  private double gap(int one, int other) {
    return reach[1][Math.min(one, other)] + reach[0][Math.max(one, other)];
  }

  /**
   * Joins a slot to one of the next layer, if there is room and no joined segment is in the way.
   */
  void join(int slot, int later) {
    Map.Entry<Integer, Integer> before = segments.floorEntry(slot);
    Map.Entry<Integer, Integer> after = segments.higherEntry(slot);
    double fromStart = Math.max(margin[0][slot], margin[0][later]);
    double fromEnd = Math.max(margin[1][slot], margin[1][later]);
    if (work >= 0
        && joined[1][slot] == NONE
        && (before == null || before.getValue() < later)
        && (after == null || after.getValue() > later)
        && fromStart + fromEnd <= breadth * (1 + SLACK)) {
      link(slot, later);
    }
  }

  private void link(int slot, int later) {
    double fromStart = Math.max(margin[0][slot], margin[0][later]);
    double fromEnd = Math.max(margin[1][slot], margin[1][later]);
    segments.put(slot, later);
    joined[1][slot] = later;
    joined[0][later] = slot;
    blocks = new int[0][];
    for (int end : new int[] {slot, later}) {
      push(0, end, fromStart);
      push(1, end, fromEnd);
    }
  }

  /** Keeps a slot a distance from one side, and with it its block and all that lies beyond. */
  private void push(int side, int first, double distance) {
    Deque<Integer> pushed = new ArrayDeque<>();
    widen(side, first, distance, pushed);
    while (!pushed.isEmpty()) {
      int slot = pushed.poll();
      int beyond = next[1 - side][slot];
      widen(side, joined[0][slot], margin[side][slot], pushed);
      widen(side, joined[1][slot], margin[side][slot], pushed);
      if (beyond != NONE) {
        widen(side, beyond, margin[side][slot] + gap(slot, beyond), pushed);
      }
      work--;
    }
  }

  private void widen(int side, int slot, double distance, Deque<Integer> pushed) {
    if (slot != NONE && distance > margin[side][slot]) {
      margin[side][slot] = distance;
      pushed.add(slot);
    }
  }

  /** Returns the least breadth that holds the blocks. */
  double leastBreadth() {
    return Arrays.stream(used)
        .mapToDouble(slot -> margin[0][slot] + margin[1][slot])
        .max()
        .orElse(0);
  }

  /** Returns the blocks, each after all that lie before it in some layer. */
  private int[][] blocks() {
    if (blocks.length == 0) {
      blocks =
          Arrays.stream(used)
              .filter(slot -> joined[0][slot] == NONE)
              .mapToObj(top -> IntStream.iterate(top, s -> s != NONE, s -> joined[1][s]).toArray())
              .sorted(Comparator.comparingDouble(block -> margin[0][block[0]]))
              .toArray(int[][]::new);
    }
    return blocks;
  }

  /**
   * Moves each block to about the weighted mean of where its slots want to be. Blocks are placed
   * once from each side, pushing the later ones away, and end in the middle of the two places.
   */
  void place(double[] middle, double[] wanted, double[] weight) {
    int[][] order = blocks();
    double[][] distance = new double[2][middle.length];
    for (int side = 0; side < 2; side++) {
      for (int b = 0; b < order.length; b++) {
        int[] block = order[side == 0 ? b : order.length - 1 - b];
        double sum = 0;
        double total = 0;
        double least = margin[side][block[0]];
        for (int slot : block) {
          sum += weight[slot] * (side == 0 ? wanted[slot] : breadth - wanted[slot]);
          total += weight[slot];
          int last = next[side][slot];
          least = last == NONE ? least : Math.max(least, distance[side][last] + gap(last, slot));
        }
        double place = Math.max(least, Math.min(sum / total, breadth - margin[1 - side][block[0]]));
        for (int slot : block) {
          distance[side][slot] = place;
        }
      }
    }
    for (int slot : used) {
      middle[slot] = (distance[0][slot] + breadth - distance[1][slot]) / 2;
    }
  }
}
