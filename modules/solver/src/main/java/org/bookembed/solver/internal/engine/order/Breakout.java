package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Meter;

/**
 * Gets rid of the last few crossings of a sketch: it moves nodes at a low heat, and edges that stay
 * crossed grow heavier until others give way. No guarantee. Source: Morris's breakout method.
 */
final class Breakout {
  private static final double LEAST_HEAT = 0.15;
  private static final double MOST_HEAT = 0.32;

  /** The weights change after so many moves and so much work for each edge, whichever is more. */
  private static final int MOVES = 100;

  private static final long WORK_PER_EDGE = 1500;

  /** Then an edge that is no longer crossed gets lighter with this chance. */
  private static final double FORGETTING = 0.08;

  private final SplittableRandom random;
  private final double heat;
  private final long patience;
  private Sketch sketch;
  private int fewest = Integer.MAX_VALUE;
  private long end;

  /** It gives up after so much work without a new record. */
  Breakout(Sketch start, long patience, SplittableRandom random) {
    this.random = random;
    this.patience = patience;
    heat = Heat.between(LEAST_HEAT, MOST_HEAT, random.nextDouble());
    sketch = start.weighted(e -> Math.min(1, start.net.weight[e]));
  }

  /** Returns the drawing, whose cost is 0 only if nothing crosses. */
  Sketch sketch() {
    return sketch;
  }

  /** Returns whether there is more to do. */
  boolean step(Meter meter) {
    Sketch now = sketch;
    meter.charge(3000 + 600L * now.net.size);
    Mover mover = new Mover(now, random);
    long pause = meter.used() + WORK_PER_EDGE * now.net.size;
    for (int i = 0; (i < MOVES || meter.used() < pause) && now.cost > 0; i++) {
      mover.move(heat, meter);
    }
    BitSet crossed = new BitSet();
    Arrays.stream(now.crossed()).forEach(crossed::set);
    long[] weight = now.net.weight;
    sketch =
        now.weighted(
            e ->
                weight[e]
                    + (crossed.get(e) && weight[e] > 0
                        ? 1
                        : weight[e] > 1 && random.nextDouble() < FORGETTING ? -1 : 0));
    if (crossed.cardinality() < fewest) {
      fewest = crossed.cardinality();
      end = meter.used() + patience;
    }
    return now.cost > 0 && meter.used() < end;
  }
}
