package org.bookembed.solver.internal.paper;

import java.util.Optional;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Every book goal, exactly, on graphs with a small pathwidth or a small vertex cover.
 *
 * <p>Precondition: a {@link Sweep} of at most 64 slots; any p, d and weights. Exact if its states
 * fit in memory; until it ends, the cheapest state is a bound. With w open nodes there are (d +
 * 2)^O(w²) states, and with a cover of τ, 2^O(τ³) for d = 0; the time is that times m. Sources:
 * Liu, Chen, Huang and Wang for the pathwidth; Bhore, Ganian, Montecchiani and Nöllenburg for the
 * cover.
 */
public final class NarrowDp implements Engine {
  /** The most open nodes, on average, of a thin graph. */
  private static final int THIN = 8;

  private final BookPart part;
  private final Algorithm algorithm;
  private final long patience;
  private @Nullable Sweep sweep;
  private @Nullable SweepTable table;
  private int pages;
  private int widest = Sweep.WIDEST;

  /** Gives up once the steps that are left seem to need more work than its patience. */
  public NarrowDp(BookPart part, Algorithm algorithm, long patience) {
    this.part = part;
    this.algorithm = algorithm;
    this.patience = patience;
  }

  /** Returns the sweep along the spine, which ends at once unless the part is thin. */
  public static NarrowDp ifThin(BookPart part, Run run) {
    NarrowDp dp = new NarrowDp(part, Algorithm.PATHWIDTH_DP, run.work() * 2 / 3);
    dp.widest = THIN;
    return dp;
  }

  /**
   * Returns whether the arcs meet the precondition of {@code pathwidth-dp} or {@code vertex-cover}.
   */
  public static boolean takes(Algorithm algorithm, Arcs arcs) {
    return sweep(algorithm, arcs).isPresent();
  }

  private static Optional<Sweep> sweep(Algorithm algorithm, Arcs arcs) {
    return (algorithm == Algorithm.VERTEX_COVER
            ? Sweep.aroundHubs(arcs)
            : Optional.of(Sweep.alongSpine(arcs)))
        .filter(found -> found.width <= Sweep.WIDEST);
  }

  @Override
  public boolean step(Meter meter) {
    if (sweep == null) {
      meter.charge(800L * part.arcs.size);
      sweep = sweep(algorithm, part.arcs).orElse(null);
      return sweep != null && !offerSlots(sweep) && sweep.area <= (long) widest * part.arcs.size;
    }
    if (table == null) {
      pages = part.goal == Goal.PAGES ? (int) Math.max(1, part.bound()) : part.pages;
      table = new SweepTable(part, sweep, pages);
    }
    long limit = part.goal == Goal.PAGES ? 1 : part.value();
    long before = meter.used();
    table.advance(limit, meter);
    if (part.goal != Goal.PAGES) {
      part.raise(table.cheapest(), algorithm.id());
    } else if (table.isEmpty() || part.bound() > pages) {
      part.raise(pages + 1L, algorithm.id());
      table = null;
      return true;
    }
    if (!table.isEmpty() && table.stepsLeft() == 0) {
      part.offer(table.drawing(), algorithm.id());
    }
    return !table.isEmpty()
        && table.stepsLeft() > 0
        && (double) (meter.used() - before) * table.stepsLeft() < patience;
  }

  /** One page for each slot has no crossing. Returns whether that settles the part. */
  private boolean offerSlots(Sweep found) {
    if (part.goal == Goal.PAGES || found.width <= part.pages) {
      int[] step = Ints.inverse(found.arc);
      part.offer(Ints.map(step, i -> found.slot[i]), algorithm.id());
    }
    return part.isClosed();
  }
}
