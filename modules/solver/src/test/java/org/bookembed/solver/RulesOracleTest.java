package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules in the shared suite: brute force over every allowed order and every page. */
class RulesOracleTest {
  private static final int SEEDS = Integer.getInteger("seeds", 120);
  private static final Options ONE_THREAD =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofSeconds(20));

  private static Stream<Problem> problems(Moves moves, long seed) {
    return Arrays.stream(Goal.values())
        .map(
            goal ->
                Samples.ruled(
                    moves == Moves.NONE && goal != Goal.TRACKS
                        ? Samples.book(seed, goal, 9)
                        : Samples.moving(seed, goal, moves),
                    seed,
                    3));
  }

  @ParameterizedTest
  @EnumSource(Moves.class)
  void agreesWithBruteForce(Moves moves) {
    int[] impossible = {0};
    for (long seed = 0; seed < SEEDS; seed++) {
      Options options = ONE_THREAD.withSeed(seed);
      problems(moves, seed)
          .forEach(
              problem -> {
                double optimum = RulesOracle.optimum(problem);
                String name = problem.goal() + " with seed " + options.seed();
                if (optimum == Double.POSITIVE_INFINITY) {
                  impossible[0]++;
                  assertThatThrownBy(() -> BookSolver.solve(problem, options), name)
                      .as(name)
                      .isInstanceOfSatisfying(
                          RuleConflictException.class,
                          conflict ->
                              assertThat(conflict.nodes().length + conflict.edges().length)
                                  .isPositive());
                  return;
                }
                Solution[] solution = {null};
                assertThatCode(() -> solution[0] = BookSolver.solve(problem, options))
                    .as(name)
                    .doesNotThrowAnyException();
                assertThat(solution[0].value()).as(name).isEqualTo(optimum);
                assertThat(solution[0].isOptimal()).as(name).isTrue();
              });
    }
    assertThat(impossible[0]).isBetween(1, 2 * SEEDS);
  }

  @ParameterizedTest
  @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
  void aNamedAlgorithmKeepsTheRulesOrRefuses(Algorithm algorithm) {
    int solved = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      for (Problem problem : problems(Moves.NONE, seed).collect(Collectors.toList())) {
        double optimum = RulesOracle.optimum(problem);
        try {
          Solution solution = BookSolver.solve(problem, ONE_THREAD.withAlgorithm(algorithm));
          assertThat(optimum)
              .as("seed %d", seed)
              .isBetween(solution.lowerBound(), solution.value());
          assertThat(solution.isOptimal() || algorithm == Algorithm.GREEDY_COVER).isTrue();
          solved++;
        } catch (RuleConflictException conflict) {
          assertThat(optimum).isInfinite();
        } catch (NotApplicableException refusal) {
          assertThat(refusal).hasMessageStartingWith(algorithm.id());
        }
      }
    }
    assertThat(solved).isPositive();
  }

  /**
   * Too large for brute force, so that the searches have their turn; the verifier checks each
   * drawing, and the runs check each other.
   */
  @ParameterizedTest
  @EnumSource(Moves.class)
  void onLargerGraphsNoBoundPassesAValueAndResumingLosesNothing(Moves moves) {
    int solved = 0;
    for (long seed = 0; seed < SEEDS / 4; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Goal goal = Goal.values()[(int) seed % 4];
      int n = 12 + random.nextInt(30);
      OrderedGraph.Builder graph = OrderedGraph.builder(n);
      BitSet spine = new BitSet();
      spine.set(0, n / 2);
      for (int e = n + random.nextInt(n); e > 0; e--) {
        graph.addEdge(random.nextInt(n), random.nextInt(n), random.nextInt(5));
      }
      Problem problem =
          Samples.ruled(
              Samples.like(
                      goal,
                      graph.build(),
                      spine,
                      (goal == Goal.TRACKS ? 0 : 1) + random.nextInt(3),
                      random.nextInt(5) / 3)
                  .withMoves(moves, random.ints(n, 0, 6).sorted().toArray()),
              seed,
              4);
      Options brief =
          ONE_THREAD
              .withTimeLimit(Duration.ofMillis(40))
              .withMonitor(
                  new Monitor() {
                    @Override
                    public void progress(double value, double bound, Supplier<Solution> best) {
                      seen.add(best);
                    }
                  });
      try {
        Solution first = BookSolver.solve(problem, brief);
        Solution second =
            BookSolver.solve(
                problem,
                brief.withSeed(2).withStart(first.asStart()).withSmallSteps(seed % 3 == 0));
        assertThat(second.value()).as("seed %d", seed).isBetween(first.lowerBound(), first.value());
        int node = random.nextInt(n);
        Problem pinned = problem.withRules(Rules.builder().pinNode(node, 1).build());
        assertThat(
                BookSolver.solve(pinned, brief.withStart(second.asStart()).withSmallSteps(true))
                    .position(node))
            .isEqualTo(1);
        solved++;
      } catch (RuleConflictException | NoDrawingException none) {
        assertThat(none).hasMessageEndingWith(".");
      }
      assertThat(seen).allSatisfy(best -> assertThat(best.get().value()).isFinite());
      seen.clear();
    }
    assertThat(solved).isGreaterThan(SEEDS / 10);
  }

  private final List<Supplier<Solution>> seen = new ArrayList<>();
}
