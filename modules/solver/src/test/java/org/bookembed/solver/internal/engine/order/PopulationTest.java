package org.bookembed.solver.internal.engine.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Children are allowed drawings, and can join what is good in two parents. */
class PopulationTest {
  private static final int NODES = 40;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Population population = new Population(random);

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 1", "2, 4", "4, 13"})
  void childrenKeepTheTiesAndThePages(int pages, int zones) {
    int[] from = random.ints(120, 0, NODES).toArray();
    Net net = net(from, Ints.map(from, v -> (v + random.nextInt(1, NODES)) % NODES));
    Orders rules = new Orders(Ints.of(NODES, v -> v % zones), Ints.range(NODES), false);
    while (!population.isReady()) {
      int[] order = rules.nearest(random.doubles(NODES).toArray());
      population.add(sketch(net, rules, pages, order, random.ints(net.size, 0, pages).toArray()));
    }
    for (int i = 0; i < 100; i++) {
      Sketch child = population.child(Meter.endless());
      assertThat(child.order).containsExactlyInAnyOrder(Ints.range(NODES));
      assertThat(Ints.map(child.order, v -> v % zones)).isSorted();
      assertThat(Arrays.stream(child.page)).allMatch(q -> q >= 0 && q < pages);
      population.add(child);
    }
  }

  /** Each tie of four nodes has two edges, which cross if its middle nodes change places. */
  @Test
  void childrenOfParentsWithDifferentFaultsHaveNone() {
    Net net = net(Ints.of(NODES / 2, e -> 2 * e), Ints.of(NODES / 2, e -> 2 * e + 1));
    Orders rules = new Orders(Ints.of(NODES, v -> v / 4), Ints.range(NODES), false);
    for (int tie = 0; !population.isReady(); tie++) {
      int[] order = Ints.range(NODES);
      order[8 * tie + 1]++;
      order[8 * tie + 2]--;
      Sketch parent = sketch(net, rules, 1, order, new int[net.size]);
      assertThat(parent.cost).isOne();
      population.add(parent);
    }
    assertThat(IntStream.range(0, 5).mapToLong(i -> population.child(Meter.endless()).cost))
        .contains(0L);
  }

  private static Net net(int[] from, int[] to) {
    return new Net(NODES, from, to, Arrays.stream(from).mapToLong(v -> 1).toArray());
  }

  private static Sketch sketch(Net net, Orders rules, int pages, int[] order, int[] page) {
    return new Sketch(net, rules, Pins.NONE, pages, 0, order, page);
  }
}
