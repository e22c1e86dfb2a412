package org.bookembed.solver.internal.plan;

import java.util.function.Consumer;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.tracks.OneTrackAnnealing;
import org.bookembed.solver.internal.engine.tracks.OrderBound;
import org.bookembed.solver.internal.engine.tracks.SweepDp;
import org.bookembed.solver.internal.engine.tracks.TrackAnnealing;
import org.bookembed.solver.internal.engine.tracks.TracksBound;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.paper.SubsetPartition;
import org.bookembed.solver.internal.paper.TrackSubsetDp;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/**
 * What is done with one part of a track problem: all of it under {@code auto}, read from the top.
 */
final class TrackStrategy {
  private static final long QUICK = 30_000_000;

  private final int tracks;
  private final Run run;
  private final Scheduler scheduler;

  TrackStrategy(int tracks, Run run, Scheduler scheduler) {
    this.tracks = tracks;
    this.run = run;
    this.scheduler = scheduler;
  }

  void plan(Fans fans, Part part, long memory) {
    if (part.isClosed() || run.isOver()) {
      return;
    }
    double bytes = Run.memory() / 2.0 / run.threads();
    double work;
    Consumer<Meter> exact;
    if (tracks == 1) {
      SweepDp sweep = new SweepDp(fans);
      work = sweep.work(bytes);
      exact = meter -> close(fans, part, sweep.order(meter), "sweep-dp");
    } else {
      work =
          TrackSubsetDp.fits(fans.size, tracks, bytes)
              ? SubsetPartition.work(fans.size, tracks)
              : Double.POSITIVE_INFINITY;
      exact = meter -> subsetDp(fans, part, meter);
    }
    if (work <= QUICK) {
      scheduler.add(part, 1, () -> Engine.once(exact));
      return;
    }
    if (tracks == 1) {
      scheduler.addSearch(part, 1, () -> new OneTrackAnnealing(fans, part, run.random()));
      scheduler.add(part, 1, () -> new OrderBound(fans, part, memory, run.random()));
    } else {
      scheduler.addSearch(part, 3, () -> new TrackAnnealing(fans, part, tracks, run));
      scheduler.add(part, 1, () -> TracksBound.of(fans, part, tracks, memory, run.random()));
    }
    if (work <= run.work() / 2.0) {
      scheduler.add(part, 1, () -> Engine.idle((long) (work / 10)).then(Engine.once(exact)));
    }
  }

  /** Runs {@code subset-dp} alone. With no tracks given it tries 1, 2, 3, ... as the paper does. */
  void subsetDp(Fans fans, Part part, Meter meter) {
    String name = Algorithm.SUBSET_DP.id();
    TrackSubsetDp dp = new TrackSubsetDp(fans, meter);
    if (tracks > 0) {
      close(fans, part, dp.layout(tracks), name);
      return;
    }
    for (int count = 1; ; count++) {
      int[] layout = dp.layout(count);
      if (fans.crossings(layout) == 0) {
        part.close(layout, count, name);
        return;
      }
      part.raise(count + 1L, name);
    }
  }

  private static void close(Fans fans, Part part, int[] layout, String by) {
    part.close(layout, fans.crossings(layout), by);
  }
}
