package org.bookembed.solver.internal.model.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.internal.base.Ints;

/** Pairs of nodes of which one must come before the other, without a cycle. Immutable. */
public final class Arrows {
  /** For each node those that must follow it, and those that it must follow. */
  public final int[][] after;

  public final int[][] before;
  private final int[] from;
  private final int[] to;

  /** Takes over the arrays. */
  public Arrows(int nodes, int[] from, int[] to) {
    this.from = from;
    this.to = to;
    after = neighbours(nodes, from, to);
    before = neighbours(nodes, to, from);
  }

  private static int[][] neighbours(int nodes, int[] one, int[] other) {
    return one.length == 0
        ? Collections.nCopies(nodes, one).toArray(new int[0][])
        : Arrays.stream(Ints.groups(one, nodes))
            .map(own -> Ints.map(own, i -> other[i]))
            .toArray(int[][]::new);
  }

  public boolean isEmpty() {
    return from.length == 0;
  }

  /** Returns the arrows between groups. */
  Arrows between(int[] group, int groups) {
    int[] linking = Ints.where(from.length, i -> group[from[i]] != group[to[i]]);
    return new Arrows(
        groups, Ints.map(linking, i -> group[from[i]]), Ints.map(linking, i -> group[to[i]]));
  }

  /** Returns the order with each node held back until all that it must follow have come. */
  public int[] forward(int[] order) {
    if (isEmpty()) {
      return order;
    }
    int[] rank = Ints.inverse(order);
    int[] waits = Ints.of(order.length, v -> before[v].length);
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    Arrays.stream(order).filter(v -> waits[v] == 0).forEach(v -> ready.add(rank[v]));
    return Ints.of(
        order.length,
        i -> {
          int v = order[ready.remove()];
          for (int u : after[v]) {
            if (--waits[u] == 0) {
              ready.add(rank[u]);
            }
          }
          return v;
        });
  }

  /**
   * Returns a random order in which each node is followed as soon as may be by those that waited
   * for it, or the same from the other end.
   */
  public int[] depthFirst(SplittableRandom random) {
    boolean backwards = random.nextBoolean();
    int[][] ahead = backwards ? before : after;
    int nodes = ahead.length;
    int[] waits = Ints.of(nodes, v -> (backwards ? after : before)[v].length);
    int[] order = new int[nodes];
    int[] stack = new int[nodes];
    int height = 0;
    for (int v : Ints.shuffle(Ints.where(nodes, u -> waits[u] == 0), random)) {
      stack[height++] = v;
    }
    for (int i = 0; i < nodes; i++) {
      int v = stack[--height];
      order[backwards ? nodes - 1 - i : i] = v;
      for (int u : Ints.shuffle(ahead[v].clone(), random)) {
        if (--waits[u] == 0) {
          stack[height++] = u;
        }
      }
    }
    return order;
  }

  /**
   * Returns for each of some nodes the indices of those among them that must follow it, directly or
   * not. O(m) for every 64.
   */
  public BitSet[] closure(int[] chosen) {
    BitSet[] reach = Stream.generate(BitSet::new).limit(chosen.length).toArray(BitSet[]::new);
    int[] order = forward(Ints.range(after.length));
    for (int first = 0; first < chosen.length && !isEmpty(); first += Long.SIZE) {
      long[] own = new long[order.length];
      long[] later = new long[order.length];
      for (int i = first; i < Math.min(chosen.length, first + Long.SIZE); i++) {
        own[chosen[i]] = 1L << i;
      }
      for (int i = order.length - 1; i >= 0; i--) {
        for (int u : after[order[i]]) {
          later[order[i]] |= later[u] | own[u];
        }
      }
      for (int i = 0; i < chosen.length; i++) {
        for (long rest = later[chosen[i]]; rest != 0; rest &= rest - 1) {
          reach[i].set(first + Long.numberOfTrailingZeros(rest));
        }
      }
    }
    return reach;
  }

  /** Returns the heaviest chain of nodes that the arrows put in one order. */
  public int[] heaviestChain(IntToDoubleFunction weight) {
    double[] total = new double[after.length];
    int[] previous = Ints.filled(after.length, -1);
    int best = 0;
    for (int v : forward(Ints.range(after.length))) {
      for (int u : before[v]) {
        previous[v] = previous[v] < 0 || total[u] > total[previous[v]] ? u : previous[v];
      }
      total[v] = weight.applyAsDouble(v) + (previous[v] < 0 ? 0 : total[previous[v]]);
      best = total[v] > total[best] ? v : best;
    }
    int[] chain = IntStream.iterate(best, v -> v >= 0, v -> previous[v]).toArray();
    return Ints.of(chain.length, i -> chain[chain.length - 1 - i]);
  }
}
