package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Structure that the search for an order must find in shuffled graphs, and when it ends. */
class FreeOrderTest {
  private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofHours(1));

  /** Shuffles the nodes below a border among themselves, and those from it on. */
  private static OrderedGraph shuffled(List<List<Integer>> edges, int border) {
    int nodes = 1 + edges.stream().flatMap(List::stream).max(Integer::compare).orElseThrow();
    List<Integer> name = IntStream.range(0, nodes).boxed().collect(Collectors.toList());
    Collections.shuffle(name.subList(0, border), new Random(1));
    Collections.shuffle(name.subList(border, nodes), new Random(2));
    OrderedGraph.Builder builder = OrderedGraph.builder(nodes);
    edges.forEach(edge -> builder.addEdge(name.get(edge.get(0)), name.get(edge.get(1))));
    return builder.build();
  }

  private static Problem rows(List<List<Integer>> edges, int spine) {
    BitSet first = new BitSet();
    first.set(0, spine);
    return Problem.tracks(shuffled(edges, spine), first, 1).withMoves(Moves.ALL);
  }

  /** Runs until the value is reached. */
  private static void reaches(Problem problem, double wanted) {
    AtomicBoolean reached = new AtomicBoolean();
    assertThat(
            BookSolver.solve(
                    problem,
                    PATIENT.withMonitor(
                        new Monitor() {
                          @Override
                          public void progress(
                              double value, double bound, Supplier<Solution> best) {
                            reached.set(value <= wanted);
                          }

                          @Override
                          public boolean isCancelled() {
                            return reached.get();
                          }
                        }))
                .value())
        .isLessThanOrEqualTo(wanted);
  }

  private static Problem pages(List<List<Integer>> edges) {
    return Problem.pages(shuffled(edges, 0), 0).withMoves(Moves.ALL);
  }

  @Test
  void planarGraphsGetTheirPages() {
    reaches(pages(Families.grid(60)), 2);
    reaches(pages(Families.twoTree(3000, new Random(1))), 2);
    reaches(pages(Families.triangulation(3000, 0, new Random(1))), 3);
    reaches(pages(Families.triangulation(3000, 20_000, new Random(1))), 4);
  }

  @Test
  void aPinAndAFewLongEdgesDoNotHideTheGrid() {
    List<List<Integer>> edges = Families.grid(50);
    reaches(pages(edges).withRules(Rules.builder().pinNode(77, 1).build()), 2);
    edges.addAll(List.of(List.of(155, 2222), List.of(444, 1888)));
    reaches(pages(edges), 3);
  }

  @Test
  void thinGraphsAreFollowedFromEndToEnd() {
    int half = 1500;
    List<List<Integer>> path =
        IntStream.range(1, 2 * half)
            .mapToObj(i -> List.of(i / 2, half + (i - 1) / 2))
            .collect(Collectors.toList());
    reaches(rows(path, half), 0);
    path.add(List.of(0, 2 * half - 1));
    reaches(rows(path, half), half - 1);
    List<List<Integer>> ladder =
        IntStream.range(0, half)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        List.of(i, half + i),
                        List.of(i, Math.max(0, i - 1)),
                        List.of(half + i, half + Math.max(0, i - 1))))
            .collect(Collectors.toList());
    reaches(
        Problem.crossings(shuffled(ladder, half), 1)
            .withMoves(Moves.TIES, IntStream.range(0, 2 * half).map(v -> v / half).toArray()),
        0);
  }

  @ParameterizedTest
  @CsvSource({"4, 95", "5, 756", "6, 5002"})
  void warfieldsGraphsAreProven(int spine, int crossings) {
    List<List<Integer>> edges =
        IntStream.range(1, 1 << spine)
            .boxed()
            .flatMap(
                set ->
                    IntStream.range(0, spine)
                        .filter(v -> (set >> v & 1) == 1)
                        .mapToObj(v -> List.of(v, spine + set - 1)))
            .collect(Collectors.toList());
    assertThat(BookSolver.solve(rows(edges, spine), PATIENT))
        .extracting(Solution::value, Solution::isOptimal)
        .containsExactly((double) crossings, true);
  }

  @Test
  void theHypercubeIsProvenOnTwoRows() {
    IntUnaryOperator number = v -> v / 2 + Integer.bitCount(v) % 2 * 8;
    List<List<Integer>> edges =
        IntStream.range(0, 64)
            .filter(i -> (i / 4 >> i % 4 & 1) == 0)
            .mapToObj(i -> List.of(number.applyAsInt(i / 4), number.applyAsInt(i / 4 | 1 << i % 4)))
            .collect(Collectors.toList());
    assertThat(BookSolver.solve(rows(edges, 8), PATIENT))
        .extracting(Solution::value, Solution::isOptimal)
        .containsExactly(116.0, true);
  }

  @Test
  void aSearchEndsOnceItHasSettled() {
    Solution solution =
        BookSolver.solve(
            Problem.crossings(shuffled(Families.grid(6), 0), 1).withMoves(Moves.ALL),
            PATIENT.withStopWhenSettled(true));
    assertThat(solution.ending()).isEqualTo(Ending.SETTLED);
    assertThat(solution.isOptimal()).isFalse();
  }

  @Test
  void theClockHurriesARoundButOnOneThreadOnlyInTheSecondHalf() {
    long[] now = {0};
    IntFunction<Schedule> round =
        threads ->
            new Schedule(
                new Run(
                    new Limits(
                        Algorithm.AUTO,
                        Duration.ofNanos(100),
                        1,
                        threads,
                        () -> false,
                        () -> now[0])),
                Long.MAX_VALUE,
                Meter.endless());
    Schedule one = round.apply(1);
    Schedule two = round.apply(2);
    now[0] = 49;
    assertThat(one.progress()).isZero();
    assertThat(two.progress()).isGreaterThan(0.4);
    now[0] = 97;
    assertThat(List.of(one.progress(), two.progress())).allMatch(progress -> progress >= 1);
  }
}
