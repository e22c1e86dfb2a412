package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Stars;

/**
 * An order of the arcs, and a division of them into kinds, such that an arc crosses either all or
 * none of the later arcs of a kind, and none of its own. What a page has to remember is then only
 * how it stands to each kind that is awake; these take turns in at most 64 slots.
 */
final class Sweep {
  static final int WIDEST = Long.SIZE;

  /** More hubs than this cannot fit the slots, unless they are far apart. */
  private static final int MOST_HUBS = 16;

  /** The arc of each step. */
  final int[] arc;

  final int[] slot;

  /** The slots whose later arcs the step's arc crosses. */
  final long[] crossed;

  /** The next step of the same kind, or -1. */
  final int[] next;

  /** The weight of the kind from this step on. */
  final long[] waiting;

  /** For each step, the first steps of the kinds that wake then. */
  final int[][] waking;

  /** The most slots in use; over {@link #WIDEST}, the sweep is unfinished and of no use. */
  int width;

  /** The slots in use, summed over the steps. */
  long area;

  private Sweep(Arcs arcs, int[] arc, int[] kind, int[] wakes) {
    this.arc = arc;
    slot = new int[arc.length];
    crossed = new long[arc.length];
    next = new int[arc.length];
    waiting = new long[arc.length];
    int[] first = Ints.filled(wakes.length, -1);
    for (int i = arc.length - 1; i >= 0; i--) {
      next[i] = first[kind[i]];
      waiting[i] = arcs.weight[arc[i]] + (next[i] < 0 ? 0 : waiting[next[i]]);
      first[kind[i]] = i;
    }
    waking =
        Ints.groups(
            Ints.of(arc.length, i -> first[kind[i]] == i ? Math.min(i, wakes[kind[i]]) : -1),
            arc.length);
    int[] due = new int[WIDEST];
    long awake = 0;
    for (int i = 0; i < arc.length; i++) {
      for (int step : waking[i]) {
        slot[step] = Long.numberOfTrailingZeros(~awake);
        width = Math.max(width, slot[step] + 1);
        if (width > WIDEST) {
          area = Long.MAX_VALUE;
          return;
        }
        awake |= 1L << slot[step];
        due[slot[step]] = step;
      }
      area += Long.bitCount(awake);
      for (long rest = awake; rest != 0; rest &= rest - 1) {
        crossed[i] |=
            arcs.cross(arc[i], arc[due[Long.numberOfTrailingZeros(rest)]])
                ? Long.lowestOneBit(rest)
                : 0;
      }
      if (next[i] < 0) {
        awake &= ~(1L << slot[i]);
      } else {
        slot[next[i]] = slot[i];
        due[slot[i]] = next[i];
      }
    }
  }

  /** Sweeps the spine, from the end at which that is narrower. A kind is a node's open arcs. */
  static Sweep alongSpine(Arcs arcs) {
    Sweep forward = alongSpine(arcs, arcs.mirroredIf(false));
    Sweep backward = alongSpine(arcs, arcs.mirroredIf(true));
    return forward.area <= backward.area ? forward : backward;
  }

  private static Sweep alongSpine(Arcs arcs, Arcs seen) {
    int[] wakes = Ints.filled(seen.nodes, seen.size);
    int[] asleep = new int[seen.nodes];
    for (int e = 0, depth = 0, node = 0; e < seen.size; e++) {
      while (node < seen.right[e]) {
        asleep[depth++] = node++;
      }
      while (depth > 0 && asleep[depth - 1] >= seen.left[e]) {
        wakes[asleep[--depth]] = e;
      }
    }
    return new Sweep(arcs, seen.origin, seen.left, wakes);
  }

  /**
   * Sweeps the ends that are no hubs. A kind is the arcs to one hub from between two others, or
   * from another hub. There is none if the hubs are many.
   */
  static Optional<Sweep> aroundHubs(Arcs arcs) {
    int[] hub = Stars.hubs(arcs);
    int[] hubs = Arrays.stream(hub).distinct().limit(MOST_HUBS + 1).sorted().toArray();
    if (hubs.length > MOST_HUBS) {
      return Optional.empty();
    }
    int[] leaf = Ints.of(arcs.size, e -> arcs.left[e] + arcs.right[e] - hub[e]);
    int[] arc =
        Ints.order(
            arcs.size, e -> Ints.pair(leaf[e], -Math.floorMod(hub[e] - leaf[e], arcs.nodes)));
    int[] kind =
        Ints.map(
            arc,
            e ->
                (Ints.below(hubs, leaf[e]) + Ints.below(hubs, leaf[e] + 1)) * hubs.length
                    + Ints.below(hubs, hub[e]));
    int[] wakes =
        Arrays.stream(Ints.groups(kind, Ints.max(kind) + 1))
            .mapToInt(
                steps ->
                    steps.length == 0
                        ? 0
                        : IntStream.range(0, steps[0])
                            .filter(i -> arcs.cross(arc[i], arc[steps[0]]))
                            .findFirst()
                            .orElse(steps[0]))
            .toArray();
    return Optional.of(new Sweep(arcs, arc, kind, wakes));
  }
}
