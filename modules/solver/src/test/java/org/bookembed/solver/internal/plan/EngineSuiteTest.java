package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Samples;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.ConflictSearch;
import org.bookembed.solver.internal.engine.book.CrossingAnnealing;
import org.bookembed.solver.internal.engine.book.CrossingBounds;
import org.bookembed.solver.internal.engine.book.DeletionAnnealing;
import org.bookembed.solver.internal.engine.book.DeletionHints;
import org.bookembed.solver.internal.engine.book.HardSubgraphs;
import org.bookembed.solver.internal.engine.book.Lagrangian;
import org.bookembed.solver.internal.engine.book.OnePage;
import org.bookembed.solver.internal.engine.book.PageResolver;
import org.bookembed.solver.internal.engine.book.PageWindows;
import org.bookembed.solver.internal.engine.book.PairDp;
import org.bookembed.solver.internal.engine.book.RussianDolls;
import org.bookembed.solver.internal.engine.book.SatSearch;
import org.bookembed.solver.internal.engine.book.SlopeMerging;
import org.bookembed.solver.internal.engine.book.TwistBounds;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.book.Slopes;
import org.bookembed.solver.internal.paper.GreedyCover;
import org.bookembed.solver.internal.paper.SubsetDp;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each engine of auto alone, where no other can hide a wrong drawing or bound. */
class EngineSuiteTest {
  private static final Run RUN =
      new Run(new Limits(Algorithm.AUTO, Duration.ofHours(1), 1, 2, () -> false, () -> 0));

  static Stream<Object[]> engines() {
    Predicate<BookPart> any = part -> true;
    return Stream.of(
        row("sat", Goal.PAGES, any, SatSearch::new, 1),
        row("sat", Goal.DELETE, any, SatSearch::new, 0.9),
        row("sat", Goal.CROSSINGS, p -> p.pages > 1 && p.value() <= 30, SatSearch::new, 0.9),
        row(
            "sat by deletions",
            Goal.CROSSINGS,
            p ->
                p.pages > 1
                    && p.offer(Slopes.blocks(p.arcs, p.pages, 0), "")
                    && p.value() <= 3
                    && p.value() > 0,
            SatSearch::ifNearlyNone,
            0.3),
        row("dolls", Goal.CROSSINGS, any, RussianDolls::new, 1),
        row("cliques", Goal.CROSSINGS, any, p -> CrossingBounds.cliques(p, RUN.random()), 0.3),
        row(
            "semidefinite",
            Goal.CROSSINGS,
            p -> p.pages == 2,
            p -> CrossingBounds.semidefinite(p, 100, RUN.random()),
            0.3),
        row("local", Goal.CROSSINGS, any, p -> CrossingBounds.local(p, RUN.random()), 0.3),
        row(
            "cutting planes",
            Goal.CROSSINGS,
            p -> p.pages > 1,
            p -> CrossingBounds.tight(p, RUN.random()),
            0.7),
        row("turan", Goal.CROSSINGS, any, TwistBounds::crossings, 0.1),
        row("subgraphs", Goal.DELETE, any, HardSubgraphs::new, 0.7),
        row("sweeps", Goal.CROSSINGS, p -> p.pages > 1, p -> new CrossingAnnealing(p, RUN), 0.9),
        row("lagrangian", Goal.DELETE, any, p -> new Lagrangian(p, RUN, prices -> {}), 0.2),
        row("lagrangian", Goal.PAGES, any, p -> new Lagrangian(p, RUN, prices -> {}), 0.6),
        row(
            "greene",
            Goal.DELETE,
            any,
            p -> Engine.once(meter -> TwistBounds.deletions(p, meter)),
            0.05),
        row("resolver", Goal.DELETE, any, p -> new PageResolver(p, RUN, new DeletionHints()), 0.8),
        row(
            "resolver, d <= 1",
            Goal.DELETE,
            p -> p.allowed <= 1,
            p -> new PageResolver(p, RUN, new DeletionHints()),
            0.9),
        row(
            "annealing",
            Goal.DELETE,
            any,
            p -> new DeletionAnnealing(p, RUN.random(), new DeletionHints()),
            0.9),
        row(
            "slopes",
            Goal.PAGES,
            p -> p.allowed > 0,
            p -> Engine.once(meter -> SlopeMerging.offer(p, meter)),
            0.1),
        row("conflicts", Goal.PAGES, any, p -> new ConflictSearch(p, RUN.random()), 0.9),
        row(
            "cover",
            Goal.PAGES,
            any,
            p -> Engine.once(meter -> GreedyCover.offerWeighted(p, meter)),
            0.6),
        row(
            "pairs",
            Goal.DELETE,
            p -> p.pages == 1 && p.allowed == 1,
            p ->
                Engine.once(
                    meter ->
                        p.close(p.onlyPage(new PairDp(p.arcs).heaviest(p.arcs.weight, meter)), "")),
            1));
  }

  static Stream<Object[]> enginesForTwoCrossings() {
    return Stream.of(
        row(
            "one ring",
            Goal.DELETE,
            p -> p.allowed == 2,
            p -> Engine.once(meter -> Lagrangian.raiseByOneRing(p, new long[0], meter)),
            0.3),
        row(
            "one ring at prices",
            Goal.DELETE,
            p -> p.allowed == 2,
            p ->
                Engine.once(
                    meter ->
                        Lagrangian.raiseByOneRing(
                            p,
                            Arrays.stream(p.arcs.weight)
                                .map(w -> (w - w / 3) * Lagrangian.scale(p.arcs))
                                .toArray(),
                            meter)),
            0.05),
        row("windows", Goal.DELETE, p -> p.allowed == 2, p -> new PageWindows(p, RUN), 0.7));
  }

  private static Object[] row(
      String name,
      Goal goal,
      Predicate<BookPart> applies,
      Function<BookPart, Engine> engine,
      double share) {
    return new Object[] {name, goal, applies, engine, share};
  }

  @ParameterizedTest(name = "{0} for {1}")
  @MethodSource({"engines", "enginesForTwoCrossings"})
  void staysOnItsSideOfTheOptimumAndOftenReachesIt(
      String name,
      Goal goal,
      Predicate<BookPart> applies,
      Function<BookPart, Engine> factory,
      double share) {
    int runs = 0;
    int reached = 0;
    for (long seed = 0; runs < 100; seed++) {
      Problem problem = Samples.book(seed, goal, 14);
      BookPart exact = part(problem);
      BookPart part = part(problem);
      if (part.isClosed() || !applies.test(part)) {
        continue;
      }
      SubsetDp.solve(exact, Meter.endless());
      long optimum = exact.value();
      long firstValue = part.value();
      long firstBound = part.bound();
      Engine engine = factory.apply(part);
      Meter meter = Meter.endless();
      boolean more = true;
      for (int step = 0;
          more && step < 400 && meter.used() < 20_000_000 && !part.isClosed();
          step++) {
        more = engine.step(meter);
      }
      assertThat(optimum).as("seed %d", seed).isBetween(part.bound(), part.value());
      assertThat(BookPart.value(goal, part.arcs, part.best())).isEqualTo(part.value());
      for (int[] page : Ints.groups(part.best(), part.arcs.size)) {
        assertThat(
                goal == Goal.CROSSINGS
                    || Ints.max(Crossings.degrees(part.arcs.subset(page))) <= part.allowed)
            .as("seed %d", seed)
            .isTrue();
      }
      // Only what the engine brought about counts, on the parts that left it something to do.
      runs += firstValue > optimum ? 1 : 0;
      reached +=
          firstValue > optimum
                  && (part.value() == optimum || (firstBound < optimum && part.bound() == optimum))
              ? 1
              : 0;
    }
    assertThat(reached).isGreaterThanOrEqualTo((int) (share * runs));
  }

  @Test
  void anEngineThatDoesNothingFailsTheSuite() {
    for (Goal goal : List.of(Goal.PAGES, Goal.DELETE, Goal.CROSSINGS)) {
      assertThatThrownBy(
              () ->
                  staysOnItsSideOfTheOptimumAndOftenReachesIt(
                      "idle", goal, part -> true, part -> meter -> false, 0.01))
          .isInstanceOf(AssertionError.class);
    }
  }

  @Test
  void windowsOfALongSpineEncloseTheOptimumClosely() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      OrderedGraph.Builder graph = OrderedGraph.builder(70);
      random.ints(170, 0, 62).forEach(v -> graph.addEdge(v, v + 2 + random.nextInt(7)));
      Problem problem = Problem.delete(graph.build(), 1, 2);
      BookPart exact = part(problem);
      OnePage.solve(exact, Meter.endless());
      BookPart part = part(problem);
      Engine windows = new PageWindows(part, RUN);
      for (int step = 0; step < 5; step++) {
        windows.step(Meter.endless());
      }
      assertThat(part.bound()).isBetween(exact.value() / 2, exact.value());
      assertThat(part.value()).isBetween(exact.value(), exact.value() * 5 / 4);
    }
  }

  @Test
  void mergingNodesNeverAddsCrossings() {
    for (long seed = 0; seed < 30; seed++) {
      Problem problem = Problem.crossings(Samples.uniform(seed, 40, 60), 2);
      BookPart part = part(problem);
      Engine coarse = CrossingBounds.semidefinite(part, 32, RUN.random());
      Engine search = new CrossingAnnealing(part, RUN);
      for (int step = 0; step < 40; step++) {
        coarse.step(Meter.endless());
        search.step(Meter.endless());
      }
      assertThat(part.bound()).isBetween(1L, part.value());
    }
  }

  /** Starts from the worst drawing, so that the engine has all the work to do. */
  private static BookPart part(Problem problem) {
    Goal goal = problem.goal();
    Arcs arcs =
        Arcs.of(
            problem.graph(),
            e ->
                goal == Goal.PAGES
                    ? 1
                    : goal == Goal.CROSSINGS
                        ? 1 + e % 7 / 6
                        : (long) Math.ceil(problem.graph().weight(e)));
    int[] page =
        goal == Goal.PAGES
            ? Ints.range(arcs.size)
            : Ints.filled(arcs.size, goal == Goal.DELETE ? -1 : 0);
    Ledger ledger = new Ledger(problem, (value, bound, best) -> {});
    BookPart part =
        ledger.add(new BookPart(ledger, arcs, Pins.NONE, problem, page, "", Run.memory()));
    part.raise(goal == Goal.PAGES ? 1 : 0, "");
    return part;
  }
}
