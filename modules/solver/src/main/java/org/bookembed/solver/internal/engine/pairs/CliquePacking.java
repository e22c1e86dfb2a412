package org.bookembed.solver.internal.engine.pairs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;

/**
 * Lower bound on the cost of putting items into p groups when each pair in one group has a price.
 *
 * <p>Any k items force a known number of pairs to share a group (Turán's theorem). Cliques are
 * packed into the prices greedily, the large ones first, in whole fractions of a price, so the
 * bound is exact arithmetic. Each attempt is a new randomised packing. Memory O(n²).
 */
public final class CliquePacking implements Engine {
  /** The most items that should be given. */
  public static final int MAX_ITEMS = 1400;

  private static final int FRACTIONS = 12;

  private final long[][] price;
  private final int groups;
  private final int attempts;
  private final SplittableRandom random;
  private final LongConsumer report;
  private final long[][] left;
  private final int[] clique;
  private final int[] candidates;
  private final long[] room;
  private int size;
  private int packings;
  private double packed;

  /** Takes symmetric prices with a zero diagonal; each bound found goes to {@code report}. */
  public CliquePacking(
      long[][] price, int groups, int attempts, SplittableRandom random, LongConsumer report) {
    this.attempts = attempts;
    this.price = price;
    this.groups = groups;
    this.random = random;
    this.report = report;
    left = new long[price.length][price.length];
    clique = new int[price.length];
    candidates = new int[price.length];
    room = new long[price.length];
  }

  /** Returns the fewest pairs that share a group when k items go into the groups. */
  public static long forcedPairs(long k, int groups) {
    long each = k / groups;
    return groups * each * (each - 1) / 2 + k % groups * each;
  }

  @Override
  public boolean step(Meter meter) {
    if (size <= groups) {
      if (packings++ == attempts) {
        return false;
      }
      packed = 0;
      for (int i = 0; i < price.length; i++) {
        for (int j = 0; j < price.length; j++) {
          left[i][j] = price[i][j] * FRACTIONS;
        }
      }
      size = price.length;
    }
    int largest = 0;
    int taken = 0;
    for (int seed : Ints.shuffle(Ints.range(price.length), random)) {
      int k = grow(seed, meter);
      largest = Math.max(largest, k);
      if (k >= size) {
        take(k);
        taken++;
      }
    }
    report.accept((long) Math.ceil(packed * (1 - 1e-9) / FRACTIONS));
    if (taken * 8 <= (size > groups + 1 ? price.length : 0)) {
      size = Math.min(size - 1 - size / 16, Math.max(largest, groups));
    }
    return true;
  }

  /** Grows a clique, preferring items whose pairs with it have much of their price left. */
  private int grow(int seed, Meter meter) {
    int count = price.length;
    Arrays.setAll(candidates, i -> i);
    Arrays.fill(room, Long.MAX_VALUE);
    int k = 0;
    for (int next = seed; count > 0; ) {
      meter.charge(6L * count);
      clique[k++] = next;
      long[] row = left[next];
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int item = candidates[i];
        candidates[kept] = item;
        room[kept] = Math.min(room[i], row[item]);
        kept += row[item] > 0 ? 1 : 0;
      }
      count = kept;
      double best = -1;
      for (int tries = 0; tries < Math.min(count, 6); tries++) {
        int i = random.nextInt(count);
        double score = room[i] * sampledDegree(candidates[i], count);
        if (score > best) {
          best = score;
          next = candidates[i];
        }
      }
    }
    return k;
  }

  private double sampledDegree(int item, int count) {
    int degree = 1;
    for (int i = 0; i < count; i += 1 + count / 24) {
      degree += left[item][candidates[i]] > 0 ? 1 : 0;
    }
    return (double) degree * degree * degree;
  }

  private void take(int k) {
    long amount = Long.MAX_VALUE;
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < i; j++) {
        amount = Math.min(amount, left[clique[i]][clique[j]]);
      }
    }
    amount = packings == 1 ? amount : (amount + 2) / 3;
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        left[clique[i]][clique[j]] -= i == j ? 0 : amount;
      }
    }
    packed += (double) amount * forcedPairs(k, groups);
  }
}
