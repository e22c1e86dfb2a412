package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shared suite: every algorithm, on every goal that it accepts, against brute force. */
class OracleSuiteTest {
  private static final Options ONE_THREAD =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1));

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void agreesWithBruteForce(Algorithm algorithm) {
    int accepted = 0;
    for (long seed = 0; seed < 1500 && accepted < 600; seed++) {
      for (Goal goal : Goal.values()) {
        Problem problem =
            goal == Goal.TRACKS
                ? Samples.twoMode(seed, 5, (int) (seed % 4))
                : Samples.book(seed, goal, seed % 5 == 0 ? 14 : 10);
        Solution solution;
        try {
          solution = BookSolver.solve(problem, ONE_THREAD.withAlgorithm(algorithm).withSeed(seed));
        } catch (NotApplicableException refusal) {
          assertThat(refusal).hasMessageStartingWith(algorithm.id()).hasMessageContaining("auto");
          continue;
        }
        accepted++;
        check(solution, algorithm, goal + " with seed " + seed);
      }
    }
    assertThat(accepted).isGreaterThan(80);
  }

  private static void check(Solution solution, Algorithm algorithm, String name) {
    Problem problem = solution.problem();
    double optimum = Oracle.optimum(problem);
    assertThat(solution.lowerBound()).as(name).isLessThanOrEqualTo(optimum);
    if (algorithm == Algorithm.GREEDY_COVER) {
      assertThat(solution.value())
          .as(name)
          .isBetween(
              optimum,
              optimum
                  * (problem.maxCrossings() + 1)
                  * (1 + Math.log(problem.graph().edgeCount() + 1)));
    } else {
      assertThat(solution.value()).as(name).isEqualTo(optimum);
      assertThat(solution.isOptimal()).as(name).isTrue();
    }
    if (algorithm != Algorithm.AUTO) {
      assertThat(solution.algorithm()).isEqualTo(algorithm.id());
    }
    if (problem.goal() != Goal.TRACKS) {
      checkBook(solution, name);
    }
  }

  static void checkBook(Solution solution, String name) {
    Problem problem = solution.problem();
    OrderedGraph graph = problem.graph();
    int m = graph.edgeCount();
    int[] page = IntStream.range(0, m).map(solution::page).toArray();
    for (int e = 0; e < m; e++) {
      assertThat(solution.crossings(e)).as(name).isEqualTo(Oracle.crossings(graph, page, e, m));
      if (graph.left(e) == graph.right(e)) {
        assertThat(page[e]).isEqualTo(1);
      }
      for (int q = 1; q <= problem.pageLimit() && solution.page(e) == 0; q++) {
        page[e] = q;
        assertThat(Oracle.within(graph, page, m, problem.maxCrossings()))
            .as("%s: edge %d fits back", name, e)
            .isFalse();
        page[e] = 0;
      }
    }
    assertThat(
            IntStream.rangeClosed(1, solution.pageCount())
                .mapToObj(q -> Arrays.stream(page).filter(p -> p == q).count())
                .collect(Collectors.toList()))
        .doesNotContain(0L)
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (int e : solution.witness()) {
      assertThat(
              Arrays.stream(solution.witness()).allMatch(f -> e == f || Oracle.cross(graph, e, f)))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "SUBSET_DP", "BRANCH_SEPARATOR"})
  void decidesBudgets(Algorithm algorithm) {
    for (long seed = 0; seed < 120; seed++) {
      Problem problem =
          Problem.delete(
              Samples.random(seed, 13, false),
              algorithm == Algorithm.BRANCH_SEPARATOR ? 1 : 1 + (int) (seed % 2),
              (int) (seed % 3));
      double optimum = Oracle.optimum(problem);
      Options options = ONE_THREAD.withAlgorithm(algorithm);
      assertThat(BookSolver.solve(problem.withBudget(optimum), options).withinBudget())
          .contains(true);
      if (optimum > 0) {
        assertThat(BookSolver.solve(problem.withBudget(optimum - 1), options).withinBudget())
            .contains(false);
      }
    }
  }

  /** Past brute force, where auto leaves its exact shortcut; subset-dp stands in for the oracle. */
  @ParameterizedTest
  @EnumSource(Goal.class)
  void autoAgreesWithSubsetDpOnLargerInputs(Goal goal) {
    for (long seed = 0; seed < 60; seed++) {
      Problem problem =
          goal == Goal.TRACKS
              ? Samples.twoMode(seed, 15, (int) (seed % 4))
              : Samples.book(seed, goal, 18);
      Solution solution = BookSolver.solve(problem, ONE_THREAD.withThreads(2));
      assertThat(solution.value())
          .as("seed %d", seed)
          .isEqualTo(
              BookSolver.solve(problem, ONE_THREAD.withAlgorithm(Algorithm.SUBSET_DP)).value());
      assertThat(solution.isOptimal()).isTrue();
    }
  }
}
