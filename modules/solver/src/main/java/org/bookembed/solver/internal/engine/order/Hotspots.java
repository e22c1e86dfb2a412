package org.bookembed.solver.internal.engine.order;

import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Chooses where the next move starts. Once few crossings are left in a large drawing, that is
 * mostly at or near one of them.
 */
final class Hotspots {
  /** It looks for the crossings if there are fewer than one for so many nodes. */
  private static final int NODES_PER_CROSSING = 8;

  private static final double SHARE = 0.8;
  private static final int LEAST_NODES = 100;
  private static final int NEAR = 2;

  /** What looking costs, and how much more work is done before it looks again. */
  private static final long WORK_PER_EDGE = 200;

  private static final int PAUSE = 4;

  private final Sketch sketch;
  private final SplittableRandom random;
  private final double unit;
  private int[] crossed = {};
  private long nextLook;

  Hotspots(Sketch sketch, SplittableRandom random) {
    this.sketch = sketch;
    this.random = random;
    unit = Temperatures.unit(sketch.net);
  }

  /** Returns a position. */
  int next(Meter meter) {
    Net net = sketch.net;
    if (meter.used() >= nextLook) {
      crossed =
          sketch.toll == 0
                  && net.nodes > LEAST_NODES
                  && sketch.cost * NODES_PER_CROSSING < unit * net.nodes
              ? look(meter)
              : new int[0];
      nextLook = meter.used() + PAUSE * WORK_PER_EDGE * net.size;
    }
    if (crossed.length == 0 || random.nextDouble() > SHARE) {
      return random.nextInt(net.nodes);
    }
    int e = crossed[random.nextInt(crossed.length)];
    int v = random.nextBoolean() ? net.from[e] : net.to[e];
    while (random.nextInt(5) < 3) {
      v =
          random.nextBoolean()
              ? net.neighbour[net.start[v] + random.nextInt(net.degree(v))]
              : sketch
                  .order[
                  Math.floorMod(sketch.position[v] + random.nextInt(-NEAR, NEAR + 1), net.nodes)];
      if (net.degree(v) == 0) {
        break;
      }
    }
    return sketch.position[v];
  }

  private int[] look(Meter meter) {
    meter.charge(WORK_PER_EDGE * sketch.net.size);
    return sketch.crossed();
  }
}
