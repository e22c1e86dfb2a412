package org.bookembed.solver.internal.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.LayerOracleTest;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.junit.jupiter.api.Test;

/**
 * Each engine for layers alone, against the brute force. It must reach the optimum, so one that
 * does nothing fails.
 */
class LayerEngineSuiteTest {
  /** One problem as a part. */
  private static final class Bench {
    final Run run =
        new Run(new Limits(Algorithm.AUTO, Duration.ofHours(1), 1, 1, () -> false, () -> 0));
    final ProperGraph graph;
    final LayerRules rules;
    final Part part;
    final long optimum;

    Bench(LayeredProblem problem) {
      Subdivision whole = new Subdivision(problem);
      graph =
          new ProperGraph(
              whole,
              Ints.range(whole.layer.length),
              Ints.range(whole.upper.length),
              new int[whole.layer.length]);
      rules = new LayerRules(graph, whole, problem::key, problem.moves() == Moves.GROUPS);
      int[] first = rules.order(v -> v);
      part =
          new Ledger(Problem.crossings(problem.graph(), 2), (value, bound, best) -> {})
              .add(first, graph.crossings(first), "");
      optimum = Math.round(LayerOracleTest.optimum(problem) / whole.units.times(1).doubleValue());
    }

    void run(Engine engine, BooleanSupplier done) {
      Meter meter = run.meter();
      boolean more = true;
      while (more && !done.getAsBoolean() && meter.used() < 300_000_000) {
        more = engine.step(meter);
      }
      assertThat(part.bound()).isLessThanOrEqualTo(optimum);
      assertThat(part.value()).isEqualTo(optimum);
      assertThat(rules.order(v -> Ints.inverse(part.best())[v])).isEqualTo(part.best());
    }
  }

  private static Stream<Bench> benches() {
    return IntStream.range(0, 300)
        .mapToObj(seed -> new Bench(LayerOracleTest.sample(seed, seed % 10 == 0 ? 5 : 4)));
  }

  @Test
  void annealingFindsTheOptimum() {
    benches()
        .forEach(
            bench ->
                bench.run(
                    new LayerAnnealing(bench.graph, bench.rules, bench.part, bench.run),
                    () -> bench.part.value() == bench.optimum));
  }

  @Test
  void maxSatFindsAndProvesIt() {
    benches()
        .forEach(
            bench -> {
              bench.run(
                  new CoreSearch(
                      new PairModel(bench.graph, bench.rules, Meter.endless()), bench.part),
                  () -> false);
              assertThat(bench.part.bound()).isEqualTo(bench.optimum);
            });
  }

  @Test
  void theOneTrackSolverProvesItWhereOneOfTwoLayersIsFixed() {
    assertThat(
            benches()
                .filter(
                    bench ->
                        OneSided.of(bench.graph, bench.rules, bench.part, bench.run)
                            .map(
                                engine -> {
                                  bench.run(engine, bench.part::isClosed);
                                  return bench.part.isClosed();
                                })
                            .orElse(false)))
        .hasSizeGreaterThan(5);
  }

  @Test
  void oddCyclesGiveValidBoundsThatOftenGain() {
    assertThat(
            benches()
                .filter(
                    bench -> {
                      PairModel model = new PairModel(bench.graph, bench.rules, Meter.endless());
                      long[] bound = {model.constant};
                      new FrustratedCycles(model)
                          .pack(
                              model.weight.clone(),
                              bench.run.random(),
                              Meter.endless(),
                              (cycle, amount) -> bound[0] += amount);
                      assertThat(bound[0]).isLessThanOrEqualTo(bench.optimum);
                      return bound[0] > model.constant;
                    }))
        .hasSizeGreaterThan(5);
  }

  @Test
  void theVerifierRejectsEachFault() {
    LayeredProblem problem =
        LayeredProblem.of(OrderedGraph.builder(4).addEdge(0, 2).addEdge(1, 3).build(), 1, 1, 3, 3);
    int[] straight = {1, 2, 1, 2};
    assertThat(
            new LayerVerifier(problem, LayeredDrawing.of(straight, new int[] {2}, new int[] {1}))
                .value())
        .isEqualTo(2);
    BiConsumer<LayeredDrawing, String> rejects =
        (drawing, fault) ->
            assertThatThrownBy(
                    () ->
                        new LayerVerifier(
                            problem.withMoves(Moves.NONE).withPins(0, 0, 1, 0), drawing))
                .hasMessageContaining(fault);
    rejects.accept(LayeredDrawing.of(straight, new int[] {1}, new int[] {1}), "routes clash");
    rejects.accept(LayeredDrawing.of(straight, new int[] {1}, new int[] {3}), "outside its layer");
    rejects.accept(LayeredDrawing.of(straight, new int[] {1}), "wrong length");
    rejects.accept(
        LayeredDrawing.of(new int[] {1, 1, 1, 2}, new int[] {1}, new int[] {2}), "positions clash");
    rejects.accept(
        LayeredDrawing.of(new int[] {2, 1, 1, 2}, new int[] {1}, new int[] {2}), "out of order");
    rejects.accept(
        LayeredDrawing.of(new int[] {1, 2, 2, 1}, new int[] {1}, new int[] {2}), "off its pin");
  }

  @Test
  void reinsertingLinesFindsTheOptimumUnderGroupsAndKeys() {
    assertThat(
            benches()
                .filter(
                    bench ->
                        LineReinsertion.suits(bench.graph, bench.rules)
                            && bench.graph.segments() > 0))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            bench ->
                bench.run(
                    new LineReinsertion(bench.graph, bench.rules, bench.part, bench.run),
                    () -> bench.part.value() == bench.optimum));
  }
}
