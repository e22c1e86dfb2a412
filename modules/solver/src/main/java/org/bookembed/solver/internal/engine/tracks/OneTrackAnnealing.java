package org.bookembed.solver.internal.engine.tracks;

import java.util.Map;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;

/** Keeps {@link WindowAnnealing} at work on the best order of a one-track part. */
public final class OneTrackAnnealing implements Engine {
  private final Part part;
  private final WindowAnnealing annealing;
  private int[] order = {};
  private long value = Long.MAX_VALUE;

  public OneTrackAnnealing(Fans fans, Part part, SplittableRandom random) {
    this.part = part;
    annealing = new WindowAnnealing(fans, random);
  }

  @Override
  public boolean step(Meter meter) {
    if (part.value() < value) {
      Map.Entry<int[], Long> best = part.bestWithValue();
      order = best.getKey().clone();
      value = best.getValue();
    }
    value += annealing.improve(order, meter);
    part.offer(order, value, "sifting");
    return true;
  }
}
