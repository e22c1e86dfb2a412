package org.bookembed.solver.internal.tracks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.bookembed.solver.internal.bounds.CliquePacking;
import org.bookembed.solver.internal.bounds.SemidefiniteBound;
import org.bookembed.solver.internal.core.Engine;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Meter;
import org.bookembed.solver.internal.core.Part;
import org.jspecify.annotations.Nullable;

/**
 * Lower bound for several tracks: two fans on one track cost at least their cheaper order, and a
 * {@link CliquePacking} counts the pairs that must share. A large part is packed in disjoint
 * groups, the fans with the most edges first.
 */
final class TracksBound implements Engine {
  private static final int LARGEST_GROUP = 400;

  private final Fans fans;
  private final Part part;
  private final int tracks;
  private final int group;
  private final SplittableRandom random;
  private final int[] order;
  private int from;
  private long finished;
  private long current;
  private @Nullable Engine packing;

  TracksBound(Fans fans, Part part, int tracks, long memory, SplittableRandom random) {
    group = (int) Math.max(32, Math.min(LARGEST_GROUP, Math.sqrt(memory / 48.0)));
    this.fans = fans;
    this.part = part;
    this.tracks = tracks;
    this.random = random;
    order =
        Ints.sorted(
            fans.centred(), x -> Integer.numberOfLeadingZeros(fans.start[x + 1] - fans.start[x]));
  }

  @Override
  public boolean step(Meter meter) {
    Engine engine = packing;
    if (engine == null) {
      int to = Math.min(fans.size, from + group);
      long[][] price = fans.subset(Arrays.copyOfRange(order, from, to)).matrix(1, 0, meter);
      for (int x = 0; x < price.length; x++) {
        price[x][x] = 0;
        for (int y = 0; y < x; y++) {
          price[x][y] = Math.min(price[x][y], price[y][x]);
          price[y][x] = price[x][y];
        }
      }
      from = to;
      LongConsumer report = bound -> current = Math.max(current, bound);
      engine = new CliquePacking(price, tracks, fans.size > group ? 1 : 8, random, report);
      engine =
          tracks == 2
              ? engine.then(new SemidefiniteBound(price, fans.size > group ? 3 : 6, random, report))
              : engine;
    }
    boolean more = engine.step(meter);
    part.raise(finished + current, "clique-packing");
    packing = more ? engine : null;
    if (!more) {
      finished += current;
      current = 0;
    }
    return more || from < fans.size;
  }
}
