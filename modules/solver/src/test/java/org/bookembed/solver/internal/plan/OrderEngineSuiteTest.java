package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Samples;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.order.DenseCores;
import org.bookembed.solver.internal.engine.order.LongitudinalOrders;
import org.bookembed.solver.internal.engine.order.OrderAnnealing;
import org.bookembed.solver.internal.engine.order.OrderSat;
import org.bookembed.solver.internal.engine.order.OrderTree;
import org.bookembed.solver.internal.engine.order.RowTree;
import org.bookembed.solver.internal.engine.planar.PlanarSearch;
import org.bookembed.solver.internal.engine.planar.Planarity;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each engine of the order search alone, against the exact tree that the oracle holds. */
class OrderEngineSuiteTest {
  private static final Run RUN =
      new Run(new Limits(Algorithm.AUTO, Duration.ofHours(1), 1, 1, () -> false, () -> 0));

  static Stream<Object[]> engines() {
    return Stream.of(
        row("annealing", part -> new OrderAnnealing(part, new FixedSearch(part, RUN), RUN)),
        row(
            "planar",
            part ->
                PlanarSearch.applies(part, RUN)
                    ? new PlanarSearch(part, new FixedSearch(part, RUN), RUN.random())
                    : meter -> false),
        row(
            "sweeps",
            part -> LongitudinalOrders.engine(part, new FixedSearch(part, RUN), RUN.random())),
        row("density", part -> Engine.once(meter -> DenseCores.raise(part, meter))),
        row(
            "planarity",
            part ->
                meter ->
                    !part.rules.hasTracks()
                        && Engine.once(any -> Planarity.test(part, meter)).step(meter)),
        row("sat", part -> OrderSat.applies(part, RUN) ? new OrderSat(part) : meter -> false),
        row(
            "zones",
            part ->
                Engine.once(meter -> new FixedSearch(part, RUN).boundByZones(1_000_000, meter))));
  }

  private static Object[] row(String name, Function<OrderPart, Engine> engine) {
    return new Object[] {name, engine};
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("engines")
  void staysOnItsSideOfTheOptimumAndOftenReachesIt(
      String name, Function<OrderPart, Engine> factory) {
    int reached = 0;
    for (int seed = 0; seed < 360; seed++) {
      Problem problem =
          Samples.moving(seed / 4, Goal.values()[seed % 4], Moves.values()[1 + seed / 12 % 3]);
      OrderPart exact = part(problem);
      OrderPart part = part(problem);
      if (part.net.nodes > 3) {
        run(new OrderTree(exact), exact, Long.MAX_VALUE);
        long firstValue = part.value();
        long firstBound = part.bound();
        run(factory.apply(part), part, 1_500_000);
        assertThat(exact.value())
            .as("seed %d", seed)
            .isEqualTo(exact.bound())
            .isBetween(part.bound(), part.value());
        int[] order = part.order(part.best());
        assertThat(part.rules.nearest(order)).as("seed %d", seed).isEqualTo(order);
        OrderPart recount =
            new OrderPart(
                new Ledger(problem, (value, bound, best) -> {}),
                part.net,
                part.rules,
                Pins.NONE,
                problem,
                false);
        recount.offer(order, part.pages(part.best()), "");
        assertThat(recount.value()).as("seed %d", seed).isEqualTo(part.value());
        reached +=
            (part.bound() == exact.value() && part.bound() > firstBound)
                    || (part.value() == exact.value() && part.value() < firstValue)
                ? 1
                : 0;
      }
    }
    assertThat(reached).isGreaterThan(name.equals("annealing") ? 250 : 10);
  }

  @Test
  void anEngineThatDoesNothingFailsTheSuite() {
    assertThatThrownBy(
            () -> staysOnItsSideOfTheOptimumAndOftenReachesIt("idle", part -> meter -> false))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void theTreeOverOneRowAgreesWithThatOverAllOrders() {
    int applied = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int spine = 2 + seed % 5;
      OrderedGraph.Builder builder = OrderedGraph.builder(spine + 2 + seed / 5 % 5);
      int chance = 2 + seed % 3;
      for (int i = 0; i < spine * (2 + seed / 5 % 5); i++) {
        if (i == 0 || random.nextInt(chance) > 0) {
          builder.addEdge(i % spine, spine + i / spine, seed % 7 == 0 ? 1 + random.nextInt(3) : 1);
        }
      }
      BitSet first = new BitSet();
      first.set(0, spine);
      Problem plain = Problem.tracks(builder.build(), first, 1).withWeightedCrossings();
      Problem problem =
          plain.withMoves(
              Moves.TIES, Ints.of(plain.graph().nodeCount(), v -> chance == 2 ? v / 3 : 0));
      OrderPart exact = part(problem);
      OrderPart part = part(problem);
      if (part.net.nodes > 3 && RowTree.applies(part, RUN)) {
        run(new OrderTree(exact), exact, Long.MAX_VALUE);
        run(RowTree.engine(part, new FixedSearch(part, RUN)::otherRow), part, Long.MAX_VALUE);
        assertThat(part.bound())
            .as("seed %d", seed)
            .isEqualTo(part.value())
            .isEqualTo(exact.value());
        applied++;
      }
    }
    assertThat(applied).isGreaterThan(50);
  }

  /** Keeping one node last costs nothing, as a book can be turned, but it hides all symmetry. */
  @Test
  void symmetryLosesNoOptimum() {
    for (int seed = 0; seed < 240; seed++) {
      Random random = new Random(seed);
      int nodes = 6 + seed % 3;
      int[] name = Ints.shuffle(Ints.range(nodes), new SplittableRandom(seed));
      int[] kind = random.ints(nodes, 0, 4).toArray();
      int[] weight = random.ints(16, 0, seed % 5 == 0 ? 3 : 2).toArray();
      OrderedGraph.Builder builder = OrderedGraph.builder(nodes);
      for (int i : Ints.where(nodes * nodes, j -> j / nodes < j % nodes)) {
        int u = i / nodes;
        int v = i % nodes;
        // A circulant graph, or one of twins.
        int tie =
            seed % 2 == 0
                ? weight[Math.min(v - u, nodes + u - v)]
                : weight[4 * Math.min(kind[u], kind[v]) + Math.max(kind[u], kind[v])];
        if (tie > 0) {
          builder.addEdge(name[u], name[v], tie);
        }
      }
      Problem plain =
          Samples.like(
              Goal.values()[seed / 6 % 3], builder.build(), new BitSet(), 1 + seed / 18 % 2, 0);
      OrderPart exact = part(plain.withMoves(Moves.TIES, Ints.of(nodes, v -> v / (nodes - 1))));
      if (exact.net.nodes == nodes && exact.net.size <= 18) {
        run(new OrderTree(exact), exact, Long.MAX_VALUE);
        OrderPart tree = part(plain.withMoves(Moves.ALL));
        run(new OrderTree(tree), tree, Long.MAX_VALUE);
        assertThat(List.of(tree.bound(), tree.value()))
            .as("seed %d", seed)
            .containsOnly(exact.value());
        OrderPart sat = part(plain.withMoves(Moves.ALL));
        run(new OrderSat(sat), sat, Long.MAX_VALUE);
        assertThat(exact.value()).as("seed %d", seed).isBetween(sat.bound(), sat.value());
      }
    }
  }

  private static void run(Engine engine, OrderPart part, long work) {
    Meter meter = Meter.endless();
    boolean more = true;
    while (more && !part.isClosed() && meter.used() < work) {
      more = engine.step(meter);
    }
  }

  /** Starts from the worst drawing, so that the engine has all the work to do. */
  private static OrderPart part(Problem problem) {
    OrderModel movable = new OrderModel(problem, new WeightScaling(problem, List::of).count, false);
    int[] edges = Ints.range(movable.net.size);
    int[] nodes = movable.net.ends(edges);
    Net net = movable.net.subgraph(edges, nodes);
    int[] page =
        Ints.of(
            net.size,
            e ->
                problem.pageLimit() > 0
                    ? (problem.goal() == Goal.DELETE ? -1 : 0)
                    : problem.goal() == Goal.TRACKS ? Math.max(net.from[e], net.to[e]) : e);
    Ledger ledger = new Ledger(problem, (value, bound, best) -> {});
    OrderPart part =
        ledger.add(
            new OrderPart(ledger, net, movable.rules.restricted(nodes), Pins.NONE, problem, false));
    part.offer(Ints.range(net.nodes), page, "");
    part.allot(13_000_000);
    part.raise(problem.pageLimit() == 0 ? 1 : 0, "");
    return part;
  }
}
