package org.bookembed.solver.internal.engine.tracks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.pairs.GroupedBound;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.jspecify.annotations.Nullable;

/**
 * Lower bound for one track: the cheaper order of every pair, plus a {@link CyclePacking}. A large
 * part is packed in disjoint windows of its best order, one after another.
 */
public final class OrderBound implements Engine {
  private static final int WINDOW = 600;
  private static final int PATIENCE = 400;
  private static final int ROUNDS_PER_ORDER = 12;

  private final Fans fans;
  private final Part part;
  private final SplittableRandom random;
  private final int widest;
  private final long[] table;
  private final long[] before;
  private final long[] after;
  private int row;
  private long pairs;
  private int[] order = {};
  private long orderValue;
  private int packedUpTo;
  private long packed;
  private @Nullable CyclePacking packing;
  private long packingBest;
  private int rounds;
  private int idleRounds;
  private long restartAt;

  public OrderBound(Fans fans, Part part, long memory, SplittableRandom random) {
    widest = GroupedBound.tableSide(memory, CyclePacking.MAX_FANS);
    this.fans = fans;
    this.part = part;
    this.random = random;
    table = new long[fans.places];
    before = new long[fans.size];
    after = new long[fans.size];
  }

  @Override
  public boolean step(Meter meter) {
    if (row < fans.size) {
      meter.charge(2 * fans.rowWork());
      fans.row(row, 1, 0, table, before);
      fans.row(row, 0, 1, table, after);
      for (int y = ++row; y < fans.size; y++) {
        pairs += Math.min(before[y], after[y]);
      }
      if (row % 64 == 0 || row == fans.size) {
        part.raise(pairs, "pair-bound");
      }
      return true;
    }
    boolean whole = fans.size <= widest;
    CyclePacking current = packing;
    if (current == null
        || (whole
            && part.value() < orderValue
            && meter.used() >= restartAt
            && (rounds < 10 || idleRounds > 40))) {
      current = nextPacking(whole, meter);
      packing = current;
    }
    long bound = current.round(meter);
    idleRounds = bound > packingBest ? 0 : idleRounds + 1;
    packingBest = Math.max(packingBest, bound);
    part.raise(pairs + packed + packingBest, "cycle-packing");
    if (whole && ++rounds % ROUNDS_PER_ORDER == 0) {
      int[] rounded = current.rounded(random, meter);
      part.offer(rounded, fans.crossings(rounded), "cycle-packing");
    }
    if (!whole && (packingBest >= current.excess() || idleRounds > 3)) {
      packed += packingBest;
      packing = null;
    } else if (idleRounds > PATIENCE) {
      // Stuck below this order's value: leave the threads to the search, and look in now and then.
      meter.charge(meter.used() / 8);
    }
    return meter.used() < Long.MAX_VALUE / 4;
  }

  private CyclePacking nextPacking(boolean whole, Meter meter) {
    if (packedUpTo == order.length) {
      orderValue = part.value();
      order = part.best();
      packedUpTo = 0;
      packed = 0;
    }
    int from = packedUpTo;
    packedUpTo = whole ? fans.size : Math.min(fans.size, from + Math.min(WINDOW, widest));
    packingBest = 0;
    idleRounds = 0;
    restartAt = meter.used() * 3 / 2;
    return new CyclePacking(
        fans.subset(Arrays.copyOfRange(order, from, packedUpTo)), random, meter);
  }
}
