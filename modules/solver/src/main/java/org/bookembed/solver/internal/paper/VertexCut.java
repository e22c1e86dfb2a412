package org.bookembed.solver.internal.paper;

import java.util.BitSet;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/** A minimum vertex cut between growing sets of terminals, which may themselves be cut. */
final class VertexCut {
  private static final int NONE = -2;
  private static final int TERMINAL = -1;

  private final BitSet[] adjacent;
  private final BitSet vertices;
  private final BitSet sources;
  private final BitSet sinks;

  /** The vertex before each one on its path of the flow. */
  private final int[] previous;

  private final BitSet unentered = new BitSet();
  private final BitSet exited = new BitSet();
  private int size;

  VertexCut(BitSet[] adjacent, BitSet vertices) {
    this(adjacent, vertices, new BitSet(), new BitSet(), Ints.filled(adjacent.length, NONE));
  }

  private VertexCut(
      BitSet[] adjacent, BitSet vertices, BitSet sources, BitSet sinks, int[] previous) {
    this.adjacent = adjacent;
    this.vertices = vertices;
    this.sources = sources;
    this.sinks = sinks;
    this.previous = previous;
  }

  /** Returns a copy in which the members of a set are sources or sinks, as they lie in either. */
  VertexCut withTerminals(BitSet set, BitSet asSources, BitSet asSinks) {
    VertexCut copy =
        new VertexCut(
            adjacent,
            vertices,
            plus(sources, set, asSources),
            plus(sinks, set, asSinks),
            previous.clone());
    copy.size = size;
    return copy;
  }

  private static BitSet plus(BitSet old, BitSet set, BitSet mask) {
    BitSet result = (BitSet) set.clone();
    result.and(mask);
    result.or(old);
    return result;
  }

  int size() {
    return size;
  }

  /** Completes the flow, and returns false as soon as it exceeds the budget. */
  boolean maximise(int budget, Meter meter) {
    while (size <= budget && augment(meter)) {
      size++;
    }
    return size <= budget;
  }

  boolean isCut(int v) {
    return !unentered.get(v) && !exited.get(v);
  }

  boolean isOnSourceSide(int v) {
    return exited.get(v);
  }

  /** Searches breadth first; node 2v enters vertex v and node 2v + 1 leaves it. */
  private boolean augment(Meter meter) {
    int[] queue = new int[2 * previous.length];
    int[] via = new int[2 * previous.length];
    unentered.clear();
    unentered.or(vertices);
    exited.clear();
    BitSet fresh = (BitSet) sources.clone();
    int end = enter(fresh, TERMINAL, queue, via, 0);
    for (int head = 0; head < end; head++) {
      int node = queue[head];
      int v = node / 2;
      if (node % 2 == 0) {
        int out = previous[v] == NONE ? v : previous[v];
        if (out >= 0 && !exited.get(out)) {
          exited.set(out);
          via[2 * out + 1] = node;
          queue[end++] = 2 * out + 1;
        }
      } else if (sinks.get(v)) {
        reroute(node, via);
        return true;
      } else {
        meter.charge(40 + previous.length / 24);
        fresh.clear();
        fresh.or(adjacent[v]);
        fresh.set(v, previous[v] != NONE);
        end = enter(fresh, node, queue, via, end);
      }
    }
    return false;
  }

  private int enter(BitSet fresh, int from, int[] queue, int[] via, int length) {
    fresh.and(unentered);
    unentered.andNot(fresh);
    int end = length;
    for (int v = fresh.nextSetBit(0); v >= 0; v = fresh.nextSetBit(v + 1)) {
      via[2 * v] = from;
      queue[end++] = 2 * v;
    }
    return end;
  }

  private void reroute(int last, int[] via) {
    for (int node = last; node != TERMINAL; node = via[node]) {
      if (node % 2 == 0) {
        previous[node / 2] =
            via[node] == TERMINAL ? TERMINAL : via[node] == node + 1 ? NONE : via[node] / 2;
      }
    }
  }
}
