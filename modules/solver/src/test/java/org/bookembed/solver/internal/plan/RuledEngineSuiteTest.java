package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.RulesOracle;
import org.bookembed.solver.Samples;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.DeletionHints;
import org.bookembed.solver.internal.engine.book.PageWindows;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.book.Slopes;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each engine that the strategies use under rules alone, against the brute force of the rules.
 */
class RuledEngineSuiteTest {
  private static final Run RUN =
      new Run(new Limits(Algorithm.AUTO, Duration.ofMillis(100), 1, 1, () -> false, () -> 0));
  private static final Map<String, Double> OPTIMA = new HashMap<>();

  static Stream<Arguments> bookRows() {
    return Stream.of(Goal.PAGES, Goal.DELETE, Goal.CROSSINGS)
        .flatMap(
            goal ->
                IntStream.range(0, BookStrategy.rows(goal).size())
                    .filter(i -> BookStrategy.rows(goal).get(i).underRules)
                    .filter(
                        i ->
                            goal != Goal.PAGES
                                || (i != 3 && i + 1 < BookStrategy.rows(goal).size()))
                    .mapToObj(
                        i ->
                            Arguments.of(
                                goal,
                                i,
                                goal == Goal.DELETE && i == 8
                                    ? windows()
                                    : BookStrategy.rows(goal).get(i))));
  }

  /** The strategy keeps the windows for large parts, which no brute force can check. */
  private static StrategyRow<BookPart> windows() {
    return StrategyRow.beside(
        (part, run) -> part.allowed == 2,
        StrategyRow.share(1),
        (part, run, hints) -> new PageWindows(part, run));
  }

  @ParameterizedTest(name = "{0}, row {1}")
  @MethodSource("bookRows")
  void anEngineOfAFixedOrderKeepsThePins(Goal goal, int index, StrategyRow<BookPart> row) {
    int gains = 0;
    for (int seed = 0; seed < 150; seed++) {
      OrderedGraph graph = Samples.uniform(seed, 22, 11);
      int pages = 2 + seed % 2;
      Random random = new Random(seed);
      Rules.Builder rules = Rules.builder();
      random.ints(1 + seed % 5, 0, 11).forEach(e -> rules.pageOf(e, 1 + random.nextInt(pages)));
      Problem problem =
          new Presolve(
                  Samples.like(goal, graph, new BitSet(), pages, Math.max(0, seed % 7 - 4))
                      .withRules(rules.build()),
                  Double.POSITIVE_INFINITY)
              .problem;
      double optimum =
          OPTIMA.computeIfAbsent(goal + " " + seed, any -> RulesOracle.optimum(problem));
      Arcs arcs = Arcs.of(problem.graph(), e -> 1);
      Pins pins = BookAssembler.pins(problem).subset(arcs.origin);
      int[] worst =
          goal == Goal.DELETE
              ? Ints.filled(arcs.size, -1)
              : pins.imposed(Ints.of(arcs.size, e -> goal == Goal.PAGES ? pins.pages + e : 0));
      Ledger ledger = new Ledger(problem, (value, bound, best) -> {});
      BookPart part =
          ledger.add(
              new BookPart(
                  ledger,
                  arcs,
                  pins,
                  problem,
                  goal == Goal.PAGES ? pins.compact(worst) : worst,
                  "",
                  Run.memory()));
      part.raise(goal == Goal.PAGES ? pins.pages : 0, "");
      if (optimum < Double.POSITIVE_INFINITY && !pins.isEmpty()) {
        if (seed % 3 == 0) {
          part.offerMended(Slopes.blocks(arcs, pages, 0), "", Meter.endless());
        }
        gains += run(row, part, optimum, seed);
        assertThat(IntStream.range(0, arcs.size))
            .as("seed %d", seed)
            .allMatch(e -> part.best()[e] < 0 || pins.allows(e, part.best()[e]));
        assertThat(BookPart.value(goal, arcs, part.best())).isEqualTo(part.value());
      }
    }
    assertThat(gains).isPositive();
  }

  static Stream<Arguments> orderRows() {
    return IntStream.range(0, OrderStrategy.ROWS.size())
        .filter(i -> OrderStrategy.ROWS.get(i).underRules)
        .mapToObj(i -> Arguments.of(i, OrderStrategy.ROWS.get(i)));
  }

  @ParameterizedTest(name = "row {0}")
  @MethodSource("orderRows")
  void anEngineOfAFreeOrderKeepsTheRules(int index, StrategyRow<OrderPart> row) {
    int gains = 0;
    int applied = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem given =
          Samples.ruled(
              Samples.moving(
                  3L * seed + 1, Goal.values()[seed % 4], Moves.values()[1 + seed / 4 % 3]),
              seed,
              2);
      if (OPTIMA.computeIfAbsent("moving " + seed, any -> RulesOracle.optimum(given))
          == Double.POSITIVE_INFINITY) {
        continue;
      }
      Problem problem = new Presolve(given, Double.POSITIVE_INFINITY).problem;
      WeightScaling weighing = new WeightScaling(problem, List::of);
      OrderModel movable = new OrderModel(problem, weighing.count, true);
      if (movable.net.size < 4
          || OrderModel.isFixed(problem)
          || weighing.units(0).times(1).doubleValue() != 1) {
        continue;
      }
      Ledger ledger = new Ledger(problem, (value, bound, best) -> {});
      OrderPart part =
          ledger.add(
              new OrderPart(
                  ledger, movable.net, movable.rules, movable.pins, problem, seed % 5 == 0));
      part.allot(13_000_000);
      part.raise(problem.pageLimit() == 0 ? Math.max(1, movable.pins.pages) : 0, "");
      part.offerMended(part.order(part.best()), new int[movable.net.size], "", Meter.endless());
      applied += row.applies.test(part, RUN) ? 1 : 0;
      gains +=
          run(
              row,
              part,
              OPTIMA.computeIfAbsent("simplified " + seed, any -> RulesOracle.optimum(problem)),
              seed);
      if (part.hasDrawing()) {
        Answer answer =
            movable.answer(part.order(part.best()), part.pages(part.best()), weighing, 0, "");
        assertThat(Verifier.check(problem, answer).value())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(part.value());
      }
    }
    // The engines for large graphs take none of these.
    assertThat(gains > 0 || applied == 0).isTrue();
  }

  @Test
  void anEngineThatDoesNothingFailsTheSuite() {
    assertThatThrownBy(() -> anEngineOfAFixedOrderKeepsThePins(Goal.CROSSINGS, 0, idle()))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> anEngineOfAFreeOrderKeepsTheRules(0, idle()))
        .isInstanceOf(AssertionError.class);
  }

  private static <P extends Part> StrategyRow<P> idle() {
    return StrategyRow.beside(
        StrategyRow::always, StrategyRow.share(1), (part, run, hints) -> meter -> false);
  }

  /** Returns 1 if the engine lowered the value or raised the bound. */
  private static <P extends Part> int run(StrategyRow<P> row, P part, double optimum, int seed) {
    long gap = part.value() - part.bound();
    if (!part.isClosed() && row.applies.test(part, RUN)) {
      Engine engine = row.factory.make(part, RUN, new DeletionHints());
      Meter meter = Meter.endless();
      boolean more = true;
      for (int step = 0;
          more && !part.isClosed() && (step < 3 || meter.used() < 1_500_000);
          step++) {
        more = engine.step(meter);
      }
    }
    assertThat(optimum).as("seed %d", seed).isBetween((double) part.bound(), (double) part.value());
    return part.value() - part.bound() < gap ? 1 : 0;
  }
}
