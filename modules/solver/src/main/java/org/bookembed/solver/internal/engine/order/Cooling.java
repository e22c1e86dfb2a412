package org.bookembed.solver.internal.engine.order;

import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Schedule;

/** One sketch on its way from a temperature down to the cold, as a schedule says. */
final class Cooling {
  private static final int MOVES_PER_STEP = 30;

  /**
   * The heat falls with this power of the time left. Zones fix the order at the large scale, so
   * there more of the time goes to the details, which settle in the cold.
   */
  private static final double STEEP = 1.5;

  private static final double STEEP_IN_ZONES = 3.5;

  final Sketch sketch;
  private final Mover mover;
  private final double heat;
  private final double cold;
  private final double steepness;
  private final Schedule schedule;

  Cooling(
      Sketch sketch,
      double heat,
      double cold,
      Schedule schedule,
      SplittableRandom random,
      Meter meter) {
    this.sketch = sketch;
    this.heat = Math.max(heat, cold);
    this.cold = cold;
    this.schedule = schedule;
    steepness = Ints.max(sketch.rules.zone) > 1 ? STEEP_IN_ZONES : STEEP;
    meter.charge(200L * sketch.net.size);
    mover = new Mover(sketch, random);
  }

  /** Makes a few moves, calls back after each, and returns whether there is more to do. */
  boolean step(Runnable moved, Meter meter) {
    double left = 1 - schedule.progress();
    double temperature = left < 0.02 ? cold / 2 : cold + (heat - cold) * Math.pow(left, steepness);
    for (int i = 0; i < MOVES_PER_STEP && sketch.cost > 0; i++) {
      mover.move(temperature, meter);
      moved.run();
    }
    return left > 0 && sketch.cost > 0;
  }
}
