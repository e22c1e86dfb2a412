package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After an edit, few other things move, and every claim still holds. */
class NeighbourhoodTest {
  private static final Options OPTIONS =
      Options.defaults()
          .withThreads(1)
          .withTimeLimit(Duration.ofHours(1))
          .withStopWhenSettled(true);

  private static Start with(Solution drawn, int edge, int page) {
    int n = drawn.problem().graph().nodeCount();
    return Start.of(
        Ints.of(n, drawn::position),
        Ints.of(n, drawn::track),
        Ints.of(drawn.problem().graph().edgeCount(), e -> e == edge ? page : drawn.page(e)));
  }

  @ParameterizedTest
  @EnumSource(Moves.class)
  void anArcThatIsMovedAcrossTakesAtMostATenthOfTheOthersAlong(Moves moves) {
    Problem problem =
        Problem.crossings(Samples.uniform(4, 60, 160), 2).withMoves(moves, Ints.of(60, v -> v / 3));
    Solution drawn = BookSolver.solve(problem, Samples.polled(OPTIONS, 100));
    for (int edge = 0; edge < 4; edge++) {
      int page = 3 - drawn.page(edge);
      Start start = with(drawn, edge, page);
      Problem pinned = problem.withRules(Rules.builder().pinEdge(edge, page).build());
      Options options = OPTIONS.withStart(start).withKnownBound(drawn.lowerBound());
      Solution near =
          BookSolver.solve(
              pinned,
              Samples.polled(options, 100)
                  .withNeighbourhood(Neighbourhood.around(new int[0], new int[] {edge}, 0.1)));
      Solution alone =
          BookSolver.solve(
              pinned,
              Samples.polled(options, 100)
                  .withNeighbourhood(Neighbourhood.around(new int[0], new int[] {edge}, 0)));
      assertThat(near.movedEdges(start))
          .isLessThanOrEqualTo(15)
          .isEqualTo(IntStream.range(0, 160).filter(e -> near.page(e) != start.page(e)).count());
      assertThat(near.movedNodes(start)).isLessThanOrEqualTo(6);
      assertThat(alone.movedEdges(start) + alone.movedNodes(start)).isZero();
      assertThat(near.value()).isLessThanOrEqualTo(alone.value());
      assertThat(alone.lowerBound()).isGreaterThanOrEqualTo(drawn.lowerBound());
    }
  }

  @Test
  void theEdgesInTheWayMakeRoomOrElseAreNamed() {
    OrderedGraph graph = OrderedGraph.builder(6).addEdge(0, 2).addEdge(1, 3).addEdge(3, 5).build();
    Problem pinned = Problem.pages(graph, 0).withRules(Rules.builder().pinEdge(1, 1).build());
    Options options =
        OPTIONS.withStart(Start.of(new int[] {1, 2, 3, 4, 5, 6}, new int[6], new int[] {1, 1, 1}));
    Solution near =
        BookSolver.solve(
            pinned,
            options.withNeighbourhood(Neighbourhood.around(new int[0], new int[] {1}, 0.1)));
    assertThat(Ints.of(3, near::page)).containsExactly(2, 1, 1);
    assertThatThrownBy(
            () ->
                BookSolver.solve(
                    pinned,
                    options.withNeighbourhood(Neighbourhood.around(new int[0], new int[] {1}, 0))))
        .isInstanceOfSatisfying(
            RuleConflictException.class,
            refusal -> assertThat(refusal.edges()).containsExactlyInAnyOrder(0, 1));
  }

  @ParameterizedTest
  @EnumSource(Moves.class)
  void underAnyRulesTheBoundAndTheValueEncloseTheOptimum(Moves moves) {
    int repaired = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
      Problem plain = Samples.moving(seed, Goal.values()[seed % 4], moves);
      Problem problem = Samples.ruled(plain, seed, 2);
      double optimum = RulesOracle.optimum(problem);
      Options options =
          OPTIONS
              .withStart(BookSolver.solve(plain, OPTIONS).asStart())
              .withNeighbourhood(
                  Neighbourhood.around(new int[] {seed % 4}, new int[] {seed % 5}, 0.1));
      if (optimum == Double.POSITIVE_INFINITY) {
        assertThatThrownBy(() -> BookSolver.solve(problem, options))
            .isInstanceOf(RuleConflictException.class);
      } else {
        Solution near = BookSolver.solve(problem, options);
        assertThat(optimum).as("seed %d", seed).isBetween(near.lowerBound(), near.value());
        repaired++;
      }
    }
    assertThat(repaired).isGreaterThan(40);
  }
}
