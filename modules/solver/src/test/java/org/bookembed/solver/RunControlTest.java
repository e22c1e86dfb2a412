package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits, cancelling, progress, weights and bad input. */
class RunControlTest {
  private static final OrderedGraph HARD = Samples.uniform(1, 200, 900);
  private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(1));

  @ParameterizedTest
  @CsvSource({"AUTO,3,2", "BRANCH_SEPARATOR,1,1", "HITTING_SET,2,0", "ODD_CYCLE,2,0"})
  void aCancelledRunReturnsAMaximalDrawingThatIsNotCalledOptimal(
      Algorithm algorithm, int pages, int allowed) {
    AtomicInteger polls = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return polls.incrementAndGet() > 200;
          }
        };
    Solution solution =
        BookSolver.solve(
            Problem.delete(Samples.uniform(1, 80, 200), pages, allowed),
            PATIENT.withThreads(1).withAlgorithm(algorithm).withMonitor(impatient));
    assertThat(solution.isOptimal()).isFalse();
    assertThat(solution.ending()).isEqualTo(Ending.CANCELLED);
    OracleSuiteTest.checkBook(solution, algorithm.id());
  }

  @Test
  void progressOnlyImprovesAndOffersCheckedDrawings() {
    List<double[]> reports = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public synchronized void progress(double value, double bound, Supplier<Solution> best) {
            reports.add(new double[] {value, bound, best.get().value()});
          }

          @Override
          public synchronized boolean isCancelled() {
            return reports.size() > 10;
          }
        };
    Solution solution = BookSolver.solve(Problem.crossings(HARD, 3), PATIENT.withMonitor(monitor));
    assertThat(reports)
        .isSortedAccordingTo(Comparator.comparingDouble(r -> -r[0]))
        .isSortedAccordingTo(Comparator.comparingDouble(r -> r[1]))
        .allMatch(r -> r[2] <= r[0] && solution.value() <= r[0] && solution.lowerBound() >= r[1]);
  }

  @Test
  void aProvenRunOnOneThreadIsReproducible() {
    Problem problem = Problem.delete(Samples.uniform(5, 30, 70), 3, 0);
    Supplier<int[]> pages =
        () ->
            IntStream.range(0, 70)
                .map(BookSolver.solve(problem, PATIENT.withThreads(1).withSeed(9))::page)
                .toArray();
    assertThat(pages.get()).isEqualTo(pages.get());
  }

  @Test
  void anAllowanceSavesPagesEvenWithoutTime() {
    Options now = PATIENT.withTimeLimit(Duration.ZERO);
    assertThat(BookSolver.solve(Problem.pages(HARD, 4), now).value())
        .isLessThan(0.8 * BookSolver.solve(Problem.pages(HARD, 0), now).value());
  }

  @Test
  void manyPagesAreAnnealedInGroups() {
    Problem problem = Problem.crossings(HARD, 14);
    double first = BookSolver.solve(problem, PATIENT.withTimeLimit(Duration.ZERO)).value();
    Monitor untilBetter =
        new Monitor() {
          private volatile boolean better;

          @Override
          public void progress(double value, double bound, Supplier<Solution> best) {
            better = value < 0.8 * first;
          }

          @Override
          public boolean isCancelled() {
            return better;
          }
        };
    assertThat(BookSolver.solve(problem, PATIENT.withMonitor(untilBetter)).value())
        .isLessThan(0.8 * first);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,0.2,0.5,0.3",
    "1e300,2e300,4e300,3e300",
    "1e-300,1e-300,1e-299,2e-300",
    "0.3333333333333333,0.7071067811865476,3.141592653589793,1.040440114519881"
  })
  void weightsOfAnySizeAreProven(double a, double b, double c, double expected) {
    OrderedGraph graph =
        OrderedGraph.builder(6).addEdge(0, 2, a).addEdge(3, 5, b).addEdge(1, 4, c).build();
    Solution solution = BookSolver.solve(Problem.delete(graph, 1, 0), PATIENT);
    assertThat(solution.value()).isCloseTo(expected, within(expected * 1e-15));
    assertThat(solution.isOptimal()).isTrue();
  }

  @Test
  void weightsTooFarApartNeverGiveAFalseProof() {
    OrderedGraph graph =
        OrderedGraph.builder(8)
            .addEdge(0, 2, 1e-9)
            .addEdge(1, 3, 2e-9)
            .addEdge(4, 6, 1e20)
            .addEdge(5, 7, 0)
            .build();
    Solution solution = BookSolver.solve(Problem.delete(graph, 1, 0), PATIENT);
    assertThat(1e-9).isBetween(solution.lowerBound(), solution.value());
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> OrderedGraph.builder(2).addEdge(0, 1, Double.NaN))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> OrderedGraph.builder(2).addEdge(0, 2))
        .hasMessageContaining("node number");
    assertThatThrownBy(() -> Problem.delete(HARD, 2_000_000_000, 0))
        .hasMessageContaining("100,000");
    assertThatThrownBy(
            () ->
                BookSolver.solve(
                    Problem.pages(HARD, 0), PATIENT.withAlgorithm(Algorithm.SUBSET_DP)))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("memory");
  }

  @Test
  void theVerifierRejectsACrossingThatIsNotAllowed() {
    OrderedGraph graph = OrderedGraph.builder(4).addEdge(0, 2).addEdge(1, 3).build();
    Answer wrong =
        new Answer(
            new Drawing(new int[] {1, 1}, new int[4], new int[] {1, 2, 3, 4}),
            1,
            1,
            "",
            new int[0]);
    assertThatThrownBy(() -> Verifier.check(Problem.pages(graph, 0), wrong))
        .hasMessageContaining("too many crossings");
  }

  @Test
  void figuresDescribeK6() {
    Figures figures = Figures.of(Samples.complete(6));
    assertThat(
            List.of(
                figures.crossingsOnOnePage(),
                (long) figures.twist(),
                (long) figures.hittingSetSize(),
                (long) figures.conflictComponents()))
        .containsExactly(15L, 3L, 2L, 1L);
  }

  @Test
  void aSolutionSaysWhyItsRunEnded() {
    Problem problem = Problem.pages(HARD, 0);
    assertThat(BookSolver.solve(problem, PATIENT.withTimeLimit(Duration.ZERO)).ending())
        .isEqualTo(Ending.TIME_LIMIT);
    assertThat(BookSolver.solve(problem, PATIENT.withAlgorithm(Algorithm.GREEDY_COVER)).ending())
        .isEqualTo(Ending.FINISHED);
    assertThat(BookSolver.solve(Problem.pages(Samples.complete(6), 0), PATIENT).ending())
        .isEqualTo(Ending.DECIDED);
  }
}
