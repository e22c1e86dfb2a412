package org.bookembed.solver.internal.engine.pairs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.jspecify.annotations.Nullable;

/**
 * Lower bound on the cost of putting many items into p groups, where pairs in one group have a
 * price. The items are cut into disjoint batches whose tables fit in memory, and the bounds of the
 * batches add up: a {@link CliquePacking} and, for two groups, a {@link SemidefiniteBound}.
 */
public final class GroupedBound implements Engine {
  private static final int LARGEST_BATCH = 400;

  private final int[] items;
  private final int groups;
  private final int batch;
  private final BiFunction<int[], Meter, long[][]> prices;
  private final Part part;
  private final SplittableRandom random;
  private int from;
  private long finished;
  private long current;
  private @Nullable Engine open;

  /** Takes the items in an order that keeps dear pairs close, and the price table of any batch. */
  public GroupedBound(
      int[] items,
      int groups,
      long memory,
      BiFunction<int[], Meter, long[][]> prices,
      Part part,
      SplittableRandom random) {
    this.items = items;
    this.groups = groups;
    this.prices = prices;
    this.part = part;
    this.random = random;
    batch = tableSide(memory, LARGEST_BATCH);
  }

  /** Returns how many items the square tables of a bound may have. */
  public static int tableSide(long memory, int most) {
    return (int) Math.max(32, Math.min(most, Math.sqrt(memory / 48.0)));
  }

  @Override
  public boolean step(Meter meter) {
    Engine engine = open;
    if (engine == null) {
      int to = Math.min(items.length, from + batch);
      long[][] price = prices.apply(Arrays.copyOfRange(items, from, to), meter);
      from = to;
      boolean many = items.length > batch;
      LongConsumer report = bound -> current = Math.max(current, bound);
      engine = new CliquePacking(price, groups, many ? 1 : 8, random, report);
      engine =
          groups == 2
              ? engine.then(new SemidefiniteBound(price, many ? 2 : 6, random, report))
              : engine;
      engine =
          many || price.length <= groups
              ? engine
              : engine.then(new CuttingPlanes(price, groups, random, report));
    }
    boolean more = engine.step(meter);
    part.raise(finished + current, "pair-packing");
    open = more ? engine : null;
    if (!more) {
      finished += current;
      current = 0;
    }
    return more || from < items.length;
  }
}
