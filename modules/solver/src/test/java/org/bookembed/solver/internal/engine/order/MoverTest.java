package org.bookembed.solver.internal.engine.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The cost that the moves keep is the one that a recount gives, also where only samples of the gaps
 * are priced.
 */
class MoverTest {
  @ParameterizedTest
  @CsvSource({"1, 0, 1", "3, 0, 1", "9, 0, 1", "2, 2, 1", "5, 0, 2"})
  void keepsTheCost(int pages, int toll, int zones) {
    SplittableRandom random = new SplittableRandom(pages);
    int nodes = 300;
    int[] from = random.ints(3000, 0, nodes).toArray();
    Net net =
        new Net(
            nodes,
            from,
            Ints.map(from, v -> (v + random.nextInt(1, nodes)) % nodes),
            random.longs(from.length, 0, 4).toArray());
    Orders rules = new Orders(Ints.of(nodes, v -> v * zones / nodes), Ints.range(nodes), false);
    Sketch sketch =
        new Sketch(
            net,
            rules,
            Pins.NONE,
            pages,
            toll,
            Ints.range(nodes),
            Ints.of(net.size, e -> e % pages));
    long before = sketch.cost;
    Mover mover = new Mover(sketch, random);
    IntStream.range(0, 1500).forEach(i -> mover.move(5, Meter.endless()));
    assertThat(sketch.cost).isLessThan(before).isEqualTo(sketch.weighted(e -> net.weight[e]).cost);
    assertThat(rules.nearest(sketch.order)).isEqualTo(sketch.order);
  }
}
