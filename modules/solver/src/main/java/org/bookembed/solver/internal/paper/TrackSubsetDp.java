package org.bookembed.solver.internal.paper;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.model.tracks.SubsetSums;

/**
 * Fewest crossings on any number of tracks, exactly, by dynamic programming over the free nodes.
 *
 * <p>Precondition: the tables fit ({@link #fits}). The best order of a set ends in one of its
 * members, which gives all one-track values in O(2^n n); two half-width tables per node stand in
 * for the paper's table of sums. {@link SubsetPartition} then deals the nodes to the tracks.
 * Source: the paper's theorems on one track and on t tracks, and its corollary on the fewest
 * tracks.
 */
public final class TrackSubsetDp {
  private static final int MAX_FANS = 30;

  private final int size;
  private final Meter meter;
  private final SubsetSums[] before;
  private final long[] least;

  public TrackSubsetDp(Fans fans, Meter meter) {
    this.meter = meter;
    size = fans.size;
    before =
        Arrays.stream(fans.matrix(0, 1, meter)).map(SubsetSums::new).toArray(SubsetSums[]::new);
    least = new long[1 << size];
    for (int set = 1; set < least.length; set++) {
      long best = Long.MAX_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        best = Math.min(best, endingIn(set, Integer.numberOfTrailingZeros(rest)));
      }
      least[set] = best;
      meter.charge(2L * size);
    }
  }

  public static boolean fits(int fans, int tracks, double bytes) {
    return fans <= MAX_FANS && SubsetPartition.bytes(fans, tracks) <= bytes;
  }

  private long endingIn(int set, int last) {
    int others = set ^ 1 << last;
    return least[others] + before[last].of(others);
  }

  /** Returns a best layout on at most this many tracks. */
  public int[] layout(int tracks) {
    int[] order = new int[size];
    int[] track = new int[size];
    int slot = size;
    int used = 0;
    for (int group : SubsetPartition.split(least, tracks, meter)) {
      for (int set = group; set != 0; set ^= 1 << order[slot]) {
        int last = 0;
        while ((set >> last & 1) == 0 || endingIn(set, last) != least[set]) {
          last++;
        }
        order[--slot] = last;
        track[last] = used;
      }
      used += group == 0 ? 0 : 1;
    }
    return Fans.layout(order, track);
  }
}
