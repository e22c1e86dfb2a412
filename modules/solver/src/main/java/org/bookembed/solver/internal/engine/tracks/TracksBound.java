package org.bookembed.solver.internal.engine.tracks;

import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.pairs.GroupedBound;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;

/** Lower bound for several tracks: two fans on one track cost at least their cheaper order. */
public final class TracksBound {
  private TracksBound() {}

  /**
   * Returns an engine that bounds the pairs that must share a track, the fans with most edges
   * first.
   */
  public static Engine of(Fans fans, Part part, int tracks, long memory, SplittableRandom random) {
    int[] order =
        Ints.sorted(
            fans.centred(), x -> Integer.numberOfLeadingZeros(fans.start[x + 1] - fans.start[x]));
    return new GroupedBound(
        order, tracks, memory, (batch, meter) -> prices(fans.subset(batch), meter), part, random);
  }

  private static long[][] prices(Fans fans, Meter meter) {
    long[][] price = fans.matrix(1, 0, meter);
    for (int x = 0; x < price.length; x++) {
      price[x][x] = 0;
      for (int y = 0; y < x; y++) {
        price[x][y] = Math.min(price[x][y], price[y][x]);
        price[y][x] = price[x][y];
      }
    }
    return price;
  }
}
