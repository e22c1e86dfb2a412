package org.bookembed.solver.internal.engine.tracks;

import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;

/** Moves single fans within one track, to the best place or to a random one that is good enough. */
final class Sifter {
  private final SplittableRandom random;
  private final int[] low;
  private final int[] high;
  private final int[] order;
  private final int[] position;
  private final long[] change;

  /** Works on the given order in place. */
  Sifter(Fans fans, int[] order, SplittableRandom random) {
    this.order = order;
    this.random = random;
    low = Ints.of(fans.size, fans::low);
    high = Ints.of(fans.size, fans::high);
    position = Ints.inverse(order);
    change = new long[fans.size];
  }

  /**
   * Moves x and returns the change in crossings. It never passes a fan that it must precede or
   * follow in every optimum.
   *
   * @param row for each fan, how many more crossings there are with x before it than behind it
   * @param slack how much worse the new place may be; if negative, a best place is taken
   */
  long move(int x, long[] row, long slack, Meter meter) {
    int from = position[x];
    int first = from;
    int last = from;
    long least = 0;
    change[from] = 0;
    for (long sum = 0; first > 0 && high[order[first - 1]] >= low[x]; ) {
      sum += row[order[--first]];
      change[first] = sum;
      least = Math.min(least, sum);
    }
    for (long sum = 0; last + 1 < order.length && low[order[last + 1]] <= high[x]; ) {
      sum -= row[order[++last]];
      change[last] = sum;
      least = Math.min(least, sum);
    }
    meter.charge(40 + 3L * (last - first));
    long limit = slack < 0 ? least : slack;
    int choices = 0;
    for (int i = first; i <= last; i++) {
      choices += change[i] <= limit ? 1 : 0;
    }
    int to = first - 1;
    for (int skipped = random.nextInt(choices); skipped >= 0; ) {
      skipped -= change[++to] <= limit ? 1 : 0;
    }
    for (int i = from, step = to > from ? 1 : -1; i != to; i += step) {
      order[i] = order[i + step];
      position[order[i]] = i;
    }
    order[to] = x;
    position[x] = to;
    return change[to];
  }
}
