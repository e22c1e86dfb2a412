package org.bookembed.solver.internal.engine.tracks;

import java.util.ArrayList;
import java.util.List;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.model.tracks.SubsetSums;

/**
 * The best order on one track, exactly, where few fans span any one place of the spine.
 *
 * <p>Fans whose spans do not overlap keep their order in every optimum, so a prefix of an optimum
 * is all fans that the sweep has passed plus some that are open. O(n w 2^w) time and O(n 2^w) bytes
 * for at most w open fans. Source: Kobayashi and Tamaki's subexponential algorithm.
 */
public final class SweepDp {
  private static final int MAX_OPEN = 26;

  private final Fans fans;

  /** Event 2x opens fan x and event 2x + 1 closes it. */
  private final int[] events;

  private double states;
  private int widest;

  public SweepDp(Fans fans) {
    this.fans = fans;
    // At one place: spans end, then fans of that single place come and go, then spans begin.
    events =
        Ints.order(
            2 * fans.size,
            event -> {
              int x = event / 2;
              boolean opens = event % 2 == 0;
              return Ints.pair(
                  opens ? fans.low(x) : fans.high(x),
                  fans.low(x) == fans.high(x) ? 1 : opens ? 2 : 0);
            });
    int open = 0;
    for (int event : events) {
      open += event % 2 == 0 ? 1 : -1;
      states += event % 2 == 0 ? Math.pow(2, open) : 0;
      widest = Math.max(widest, open);
    }
  }

  /** Returns the work needed, or infinity if the tables do not fit in the given bytes. */
  public double work(double bytes) {
    return widest > MAX_OPEN || states / 2 + 16 * Math.pow(2, widest) > bytes
        ? Double.POSITIVE_INFINITY
        : states * widest + 300.0 * fans.size * widest;
  }

  public int[] order(Meter meter) {
    long[] table = new long[1 << widest];
    byte[][] last = new byte[fans.size][];
    int[] slotAtClose = new int[fans.size];
    List<Integer> open = new ArrayList<>();
    for (int event : events) {
      int x = event / 2;
      if (event % 2 == 0) {
        open.add(x);
        last[x] = extend(table, open, meter);
      } else {
        slotAtClose[x] = open.indexOf(x);
        open.remove(slotAtClose[x]);
        for (int set = 0; set < 1 << open.size(); set++) {
          table[set] = table[withBit(set, slotAtClose[x])];
        }
      }
    }
    int[] order = new int[fans.size];
    for (int i = events.length - 1, set = 0, next = fans.size; i >= 0; i--) {
      int x = events[i] / 2;
      if (events[i] % 2 == 1) {
        open.add(slotAtClose[x], x);
        set = withBit(set, slotAtClose[x]);
      } else {
        while (set >= last[x].length) {
          int slot = last[x][set - last[x].length];
          order[--next] = open.get(slot);
          set ^= 1 << slot;
        }
        open.remove(open.size() - 1);
      }
    }
    return order;
  }

  private static int withBit(int set, int bit) {
    return (set >> bit << 1 | 1) << bit | (set & ((1 << bit) - 1));
  }

  /** Doubles the table for the newest open fan; a placed fan pays for preceding the unplaced. */
  private byte[] extend(long[] table, List<Integer> open, Meter meter) {
    int half = 1 << (open.size() - 1);
    int newest = open.get(open.size() - 1);
    meter.charge(30L * open.size() * open.size());
    SubsetSums toNewest =
        new SubsetSums(open.stream().mapToLong(x -> fans.cost(x, newest)).toArray());
    SubsetSums[] toUnplaced =
        open.stream()
            .map(x -> new SubsetSums(open.stream().mapToLong(y -> fans.cost(x, y)).toArray()))
            .toArray(SubsetSums[]::new);
    for (int set = 0; set < half; set++) {
      table[set] += toNewest.of(set);
    }
    byte[] last = new byte[half];
    for (int set = half; set < 2 * half; set++) {
      long best = Long.MAX_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int slot = Integer.numberOfTrailingZeros(rest);
        best =
            Math.min(
                best,
                (table[set ^ 1 << slot] + toUnplaced[slot].of(2 * half - 1 - set)) << 5 | slot);
      }
      table[set] = best >> 5;
      last[set - half] = (byte) (best & 31);
      meter.charge(2L * open.size());
    }
    return last;
  }
}
