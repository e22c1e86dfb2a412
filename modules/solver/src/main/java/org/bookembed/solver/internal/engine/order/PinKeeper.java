package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.model.order.TrackPins;

/**
 * Lets a move ignore the pins of nodes. Afterwards it puts those that were pushed aside back in
 * their places, and takes the move back if that is too dear.
 */
final class PinKeeper {
  private final Sketch sketch;
  private final SplittableRandom random;
  private final TrackPins slots;
  private final boolean hasSlots;
  private final int[] order;
  private final int[] page;

  PinKeeper(Sketch sketch, SplittableRandom random) {
    this.sketch = sketch;
    this.random = random;
    slots = new TrackPins(sketch.net, sketch.rules, sketch.pins);
    hasSlots = sketch.rules.hasSlots();
    order = sketch.order.clone();
    page = sketch.page.clone();
  }

  /** Makes the move. The sketch keeps the pins even if the meter stops it. */
  void around(Runnable move, double temperature, Meter meter) {
    meter.charge(order.length / 4 + page.length / 4 + (hasSlots ? 40L * order.length : 0));
    long before = sketch.cost;
    System.arraycopy(sketch.order, 0, order, 0, order.length);
    System.arraycopy(sketch.page, 0, page, 0, page.length);
    boolean kept = false;
    try {
      move.run();
      long moved = sketch.cost;
      Orders rules = sketch.rules;
      int[] spine =
          Arrays.stream(rules.placed).allMatch(v -> sketch.position[v] == rules.place[v])
              ? sketch.order
              : rules.settled(sketch.order);
      Optional<int[]> wanted = hasSlots ? slots.settled(spine, sketch.page) : Optional.of(spine);
      if (wanted.isPresent()) {
        sketch.reorder(wanted.get(), meter);
        kept =
            sketch.cost <= moved
                || sketch.cost - before <= temperature * Heat.allowance(random.nextInt());
      }
    } finally {
      if (!kept) {
        System.arraycopy(order, 0, sketch.order, 0, order.length);
        System.arraycopy(page, 0, sketch.page, 0, page.length);
        IntStream.range(0, order.length).forEach(i -> sketch.position[order[i]] = i);
        sketch.cost = before;
      }
    }
  }
}
