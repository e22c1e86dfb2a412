package org.bookembed.solver.internal.engine.tracks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;

/**
 * Fewer crossings on one track by annealing windows of the order with a {@link Sifter}.
 *
 * <p>Any fans; no guarantee. A window of consecutive fans is a problem of its own, so only its
 * small matrix is ever built. Wherever the old and the new order of a window have the same prefix,
 * they are cut, and each stretch is taken from the better one. Single fans also move along the
 * whole track, at O(n + m) each.
 */
final class WindowAnnealing {
  private static final int WIDEST = 700;

  private final Fans fans;
  private final SplittableRandom random;
  private final int[] turn;
  private int next;
  private long windowWork;
  private long wholeWork;

  WindowAnnealing(Fans fans, SplittableRandom random) {
    this.fans = fans;
    this.random = random;
    turn = Ints.shuffle(Ints.range(fans.size), random);
  }

  /** Improves the order in place by one step and returns the change in crossings, 0 or less. */
  long improve(int[] order, Meter meter) {
    long before = meter.used();
    boolean whole =
        fans.size > WIDEST / 2 && wholeWork * (next < 2 * fans.size ? 1 : 6) <= windowWork;
    long change = whole ? siftWhole(order, meter) : annealWindow(order, meter);
    if (whole) {
      wholeWork += meter.used() - before;
    } else {
      windowWork += meter.used() - before;
    }
    return change;
  }

  private long siftWhole(int[] order, Meter meter) {
    Sifter sifter = new Sifter(fans, order, random);
    long[] table = new long[fans.places];
    long[] row = new long[fans.size];
    long change = 0;
    for (int i = 0; i < 64; i++) {
      int x = turn[next++ % fans.size];
      meter.charge(fans.rowWork());
      fans.row(x, 1, -1, table, row);
      change += sifter.move(x, row, -1, meter);
    }
    return change;
  }

  private long annealWindow(int[] order, Meter meter) {
    int size = Math.min(fans.size, (int) Heat.between(30, WIDEST, random.nextDouble()));
    int from =
        Math.max(
            0, Math.min(fans.size - size, random.nextInt(fans.size + size / 2) - 3 * size / 4));
    int[] members = Arrays.copyOfRange(order, from, from + size);
    Fans window = fans.subset(members);
    meter.charge(30L * window.place.length);
    long[][] matrix = window.matrix(1, -1, meter);
    int[] local = Ints.range(size);
    Sifter sifter = new Sifter(window, local, random);
    int passes =
        windowWork < 3000L * fans.size * 30 ? 0 : (int) Heat.between(8, 100, random.nextDouble());
    double heat = typicalStep(matrix) * Heat.between(0.3, 3, random.nextDouble());
    for (int pass = 0; pass < passes; pass++) {
      double temperature = Heat.between(heat, Math.min(heat / 4, 0.25), (double) pass / passes);
      for (int x = 0; x < size; x++) {
        sifter.move(x, matrix[x], (long) (temperature * Heat.allowance(random.nextInt())), meter);
      }
    }
    long change = polish(window, matrix, local, random, meter);
    for (int i = 0; i < size; i++) {
      order[from + i] = members[local[i]];
    }
    return change;
  }

  private double typicalStep(long[][] matrix) {
    long sum = 1;
    for (int i = 0; i < 5 && matrix.length > 1; i++) {
      int x = random.nextInt(matrix.length - 1);
      sum += Math.abs(matrix[x][x + 1]);
    }
    return Math.max(0.6, sum / 5.0);
  }

  /**
   * Sifts an order until it is stuck, and puts each stretch back to 0, 1, 2, ... where that is
   * better. Returns its crossings less those of that plain order.
   */
  static long polish(
      Fans fans, long[][] matrix, int[] order, SplittableRandom random, Meter meter) {
    Sifter sifter = new Sifter(fans, order, random);
    for (int idle = 0; idle < 2; ) {
      long change = 0;
      for (int x = 0; x < order.length; x++) {
        change += sifter.move(x, matrix[x], -1, meter);
      }
      idle += change < 0 ? 0 : 1;
    }
    return keepBetterStretches(order, matrix);
  }

  private static long keepBetterStretches(int[] local, long[][] matrix) {
    long total = 0;
    long change = 0;
    for (int i = 0, from = 0, reach = 0; i < local.length; i++) {
      for (int j = from; j < i; j++) {
        change += local[j] > local[i] ? matrix[local[j]][local[i]] : 0;
      }
      reach = Math.max(reach, local[i]);
      if (reach == i) {
        for (int j = from; j <= i && change > 0; j++) {
          local[j] = j;
        }
        total += Math.min(0, change);
        change = 0;
        from = i + 1;
      }
    }
    return total;
  }
}
