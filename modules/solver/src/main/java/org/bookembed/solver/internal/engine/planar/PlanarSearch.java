package org.bookembed.solver.internal.engine.planar;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.order.FixedOrder;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Draws a planar graph, or the planar part of a nearly planar one, from its embedding.
 *
 * <p>For one block of a book in a free order, any goal. A planar graph gets two pages if it has
 * treewidth two or no separating triangle, and never more than four. Each step tries another outer
 * face, in near-linear time.
 */
public final class PlanarSearch implements Engine {
  private static final String NAME = "planar-embedding";

  /**
   * The search for a planar part gets this fraction of the part's work, and that for a fixed order
   * a quarter of it.
   */
  private static final int BUDGET_OVER_PART = 6;

  /** It ends after so many tries without a better drawing. */
  private static final int PATIENCE = 6;

  private final OrderPart part;
  private final FixedOrder fixed;
  private final SplittableRandom random;
  private final int[] merged;
  private final Net simple;
  private @Nullable Plane plane;
  private int[] kept = {};
  private int idle;

  /** Embeds nothing yet. */
  public PlanarSearch(OrderPart part, FixedOrder fixed, SplittableRandom random) {
    this.part = part;
    this.fixed = fixed;
    this.random = random;
    merged = new int[part.net.size];
    simple = part.net.contracted(Ints.range(part.net.nodes), part.net.nodes, merged);
  }

  /** Returns whether any order is allowed and there is more than one page. */
  public static boolean applies(OrderPart part, Run run) {
    return part.rules.isOpen && !part.rules.hasTracks() && !part.staysNear && part.pages != 1;
  }

  @Override
  public boolean step(Meter meter) {
    Plane embedded = plane;
    if (embedded == null) {
      return embed(meter);
    }
    long before = part.value();
    int outer = random.nextInt(embedded.successor.length);
    Layout layout = NestedCycles.of(embedded, outer, meter);
    offer(layout, meter);

    if (idle == 0 && !part.isClosed()) {
      fixed.solve(
          layout.order,
          pages(layout),
          Math.min(part.budget() / BUDGET_OVER_PART / 4, 10_000L * simple.size),
          meter);
    }
    idle = part.value() < before && idle > 0 ? 1 : idle + 1;
    return idle < PATIENCE;
  }

  private boolean embed(Meter meter) {
    kept = Ints.range(simple.size);
    Optional<Layout> thin = SeriesParallel.of(simple, meter);
    thin.ifPresent(layout -> offer(layout, meter));
    plane =
        thin.isPresent()
            ? null
            : embedding(meter)
                .or(
                    () ->
                        PlanarPart.of(
                                simple,
                                Math.min(part.budget() / BUDGET_OVER_PART, 200_000L * simple.size),
                                meter)
                            .flatMap(
                                edges -> {
                                  kept = edges;
                                  return embedding(meter);
                                }))
                .orElse(null);
    Plane embedded = plane;
    if (embedded != null) {
      // The sure four pages come first, as the time may not last for anything else.
      offer(FourPageEmbedding.of(embedded, 0, meter), meter);
    }
    return embedded != null;
  }

  private Optional<Plane> embedding(Meter meter) {
    Net net = simple.subgraph(kept, Ints.range(simple.nodes));
    return LeftRight.rotation(net, meter).map(rotation -> new Plane(net, rotation, meter));
  }

  private int[] pages(Layout layout) {
    int[] page = Ints.filled(simple.size, -1);
    int[] count = new int[Ints.max(layout.page) + 1];
    Arrays.stream(layout.page).forEach(q -> count[q]--);
    int[] rank = Ints.inverse(Ints.order(count.length, q -> count[q]));
    IntStream.range(0, kept.length).forEach(i -> page[kept[i]] = rank[layout.page[i]]);
    return part.pins.matched(Ints.map(merged, e -> page[e]));
  }

  private void offer(Layout layout, Meter meter) {
    int[] page = pages(layout);
    meter.charge(300L * simple.size);
    if (part.pins.isEmpty()
        && kept.length == simple.size
        && (part.pages == 0 || Ints.max(page) < part.pages)
        && isPlain(layout)) {
      part.offer(layout.order, page, NAME);
    } else {
      part.offerMended(layout.order, page, NAME, meter);
    }
  }

  private boolean isPlain(Layout layout) {
    Arcs arcs = simple.subgraph(kept, Ints.range(simple.nodes)).weighted(e -> 1).arcs(layout.order);
    return Crossings.total(arcs, Ints.map(arcs.origin, e -> layout.page[e])) == 0;
  }
}
