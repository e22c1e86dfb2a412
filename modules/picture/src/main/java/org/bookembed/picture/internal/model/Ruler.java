package org.bookembed.picture.internal.model;

import java.util.Arrays;
import java.util.Optional;

/**
 * Puts the nodes of a spine at their numbers or dates. Those too close are spread, in order, with
 * the least squared error; those without a value stay beside the node before them.
 *
 * <p>Places are in slots, from 1 to the number of nodes, where an even line has node i at i. Like
 * those of {@link Placement}, these formulas are part of what is stored.
 */
public final class Ruler {
  /**
   * A label needs about this share of the line. Where that would fill it, the gap gives way, down
   * to the least.
   */
  private static final double LABEL_SHARE = 1 / 70.0;

  private static final double MOST_GAP = 0.55;
  private static final double LEAST_GAP = 0.15;
  private static final double CROWDED_FROM = 120;

  /** The least distance between neighbours. */
  public final double gap;

  private final double[] slots;
  private final double origin;
  private final double slope;
  private final double first;

  private Ruler(double[] number, double first, double last, boolean exact) {
    int n = number.length;
    this.first = first;
    double least =
        Math.min(
            Math.min(MOST_GAP, n * LABEL_SHARE), Math.max(LEAST_GAP, MOST_GAP * CROWDED_FROM / n));
    double[] wanted = new double[n];
    for (int i = 0; i < n; i++) {
      wanted[i] =
          Double.isFinite(number[i])
              ? (n - 1) * ((number[i] / 2 - first / 2) / (last / 2 - first / 2))
              : i == 0 ? 0 : wanted[i - 1] + 2 * least;
    }
    double[] spread = spread(wanted, exact ? 0 : least);
    double low = Math.min(0, spread[0]);
    double shrink = (n - 1) / (Math.max(n - 1, spread[n - 1]) - low);
    slots = Arrays.stream(spread).map(x -> 1 + (x - low) * shrink).toArray();
    gap = least * shrink;
    origin = 1 - low * shrink;
    slope = (n - 1) * shrink / (last / 2 - first / 2);
  }

  /**
   * Returns the ruler for values that rise or fall along the spine. Loci stand exactly where they
   * are.
   */
  public static Optional<Ruler> of(Scale scale) {
    return of(scale, scale.areLoci);
  }

  /**
   * Returns the ruler that spreads loci too, as they lie in the projects of releases before 1.4.0.
   */
  public static Optional<Ruler> spreading(Scale scale) {
    return of(scale, false);
  }

  private static Optional<Ruler> of(Scale scale, boolean exact) {
    double[] known = Arrays.stream(scale.number).filter(Double::isFinite).toArray();
    return scale.direction() == 0
        ? Optional.empty()
        : Optional.of(new Ruler(scale.number, known[0], known[known.length - 1], exact));
  }

  /** Pools neighbours that would be too close, and centres each pool on its mean. */
  public static double[] spread(double[] wanted, double gap) {
    double[] sum = new double[wanted.length];
    int[] size = new int[wanted.length];
    int pools = 0;
    for (int i = 0; i < wanted.length; i++) {
      sum[pools] = wanted[i] - i * gap;
      size[pools++] = 1;
      for (;
          pools > 1 && sum[pools - 2] / size[pools - 2] > sum[pools - 1] / size[pools - 1];
          pools--) {
        sum[pools - 2] += sum[pools - 1];
        size[pools - 2] += size[pools - 1];
      }
    }
    double[] result = new double[wanted.length];
    for (int pool = 0, i = 0; pool < pools; pool++) {
      for (int k = 0; k < size[pool]; k++, i++) {
        result[i] = sum[pool] / size[pool] + i * gap;
      }
    }
    return result;
  }

  /** Returns where the node at a position from 1 stands. */
  public double slot(int position) {
    return slots[position - 1];
  }

  /** Returns where a value truly lies. */
  public double slotOf(double value) {
    return origin + slope * (value / 2 - first / 2);
  }
}
