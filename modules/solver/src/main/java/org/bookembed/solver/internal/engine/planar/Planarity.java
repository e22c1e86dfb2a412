package org.bookembed.solver.internal.engine.planar;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;

/**
 * One page needs an outerplanar graph, and two need a planar one (Bernhart and Kainen).
 *
 * <p>A graph is outerplanar if it stays planar with one more node joined to all, and the order
 * round that node then has no crossing. Linear time.
 */
public final class Planarity {
  private static final String NAME = "planarity";

  private Planarity() {}

  /** Raises the bound of a book, or draws it on one page if any order is allowed. */
  public static void test(OrderPart part, Meter meter) {
    meter.charge(100L * part.net.size);
    Net net = part.net.simple();
    Optional<int[]> round =
        net.size > 2 * net.nodes - 3 ? Optional.empty() : outerOrder(net, meter);
    if (round.isEmpty()) {
      part.exclude(1, NAME);
      if ((part.pages != 1 || part.allowed > 0) && !LeftRight.isPlanar(net, meter)) {
        part.exclude(2, NAME);
      }
    } else if (part.rules.isOpen) {
      part.offer(round.get(), part.pins.imposed(new int[part.net.size]), NAME);
    }
  }

  private static Optional<int[]> outerOrder(Net net, Meter meter) {
    int size = net.size + net.nodes;
    Net coned =
        new Net(
            net.nodes + 1,
            Ints.of(size, e -> e < net.size ? net.from[e] : net.nodes),
            Ints.of(size, e -> e < net.size ? net.to[e] : e - net.size),
            new long[size]);
    return LeftRight.rotation(coned, meter)
        .map(
            next ->
                IntStream.iterate(2 * net.size, d -> next[d])
                    .limit(net.nodes)
                    .map(d -> d / 2 - net.size)
                    .toArray());
  }
}
