package org.bookembed.solver.internal.engine.order;

import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;

/**
 * Moves nodes back towards an earlier order wherever that adds no crossing on balance. No
 * guarantee; a round costs the degrees of all pairs that are the wrong way round.
 */
public final class OrderRestoration {
  private final Sketch sketch;
  private final int[] home;

  private OrderRestoration(Sketch sketch, int[] home) {
    this.sketch = sketch;
    this.home = home;
  }

  /**
   * Takes an allowed order with its pages, and the rank that each node had; returns an allowed
   * order.
   */
  public static int[] nearer(
      Net net, Orders rules, int[] order, int[] page, int[] home, long work) {
    Meter meter = Meter.endless();
    Sketch sketch = new Sketch(net, rules, Pins.NONE, Ints.max(page) + 1, 0, order.clone(), page);
    OrderRestoration homing = new OrderRestoration(sketch, home);
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int v = 0; v < net.nodes && meter.used() < work; v++) {
        moved |= homing.slide(v, 1, meter) || homing.slide(v, -1, meter);
      }
    }
    return sketch.order;
  }

  /**
   * Goes past the nodes that were on its other side, and then back to the last place that was no
   * dearer.
   */
  private boolean slide(int v, int way, Meter meter) {
    int from = sketch.position[v];
    int best = from;
    long cost = sketch.cost;
    int at = from;
    for (;
        at + way >= 0 && at + way < home.length && mayPass(v, sketch.order[at + way], way);
        at += way) {
      sketch.swap(Math.min(at, at + way), meter);
      if (sketch.cost <= cost) {
        best = at + way;
      }
    }
    for (; at != best; at -= way) {
      sketch.swap(Math.min(at, at - way), meter);
    }
    return best != from;
  }

  private boolean mayPass(int v, int u, int way) {
    Orders rules = sketch.rules;
    int left = Math.min(sketch.position[u], sketch.position[v]);
    return way * (home[v] - home[u]) > 0
        && rules.zone[u] == rules.zone[v]
        && rules.place[u] < 0
        && rules.place[v] < 0
        && rules.slot[u] == 0
        && rules.slot[v] == 0
        && (rules.group[u] == rules.group[v]
            || (sketch.isBorder(left) && sketch.isBorder(left + 2)))
        && !sketch.hasArrowWithin(left, left + 1);
  }
}
