package org.bookembed.solver.internal.model.tracks;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The fewest tracks without a crossing, exactly, in O(n log n).
 *
 * <p>One fan may precede another without crossings exactly when its last place is not past the
 * other's first. So this is the colouring of an interval graph, and the fans that end the tracks
 * when the last one is opened are pairwise in conflict, which proves the count.
 */
public final class FewestTracks {
  public final int[] layout;
  public final int[] witness;

  public FewestTracks(Fans fans) {
    int[] order = fans.bySpan();
    int[] track = new int[fans.size];
    PriorityQueue<Integer> busy =
        new PriorityQueue<>(Comparator.<Integer>comparingInt(fans::high).thenComparingInt(x -> x));
    PriorityQueue<Integer> free = new PriorityQueue<>();
    int lastOpened = -1;
    for (int i = 0; i < order.length; i++) {
      int x = order[i];
      while (!busy.isEmpty() && fans.high(busy.element()) <= fans.low(x)) {
        free.add(track[busy.remove()]);
      }
      lastOpened = free.isEmpty() ? i : lastOpened;
      track[x] = free.isEmpty() ? busy.size() : free.remove();
      busy.add(x);
    }
    witness = new int[lastOpened < 0 ? 0 : track[order[lastOpened]] + 1];
    for (int i = 0; i <= lastOpened; i++) {
      witness[track[order[i]]] = order[i];
    }
    layout = Fans.layout(order, track);
  }

  public int count() {
    return witness.length;
  }
}
