package org.bookembed.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.TwistBounds;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.CrossingIndex;
import org.bookembed.solver.internal.model.book.Crossings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that are known by other means than brute force. */
class TheoremsTest {
  private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(1));

  private static double proven(Problem problem, Algorithm algorithm) {
    Solution solution = BookSolver.solve(problem, PATIENT.withAlgorithm(algorithm));
    assertThat(solution.isOptimal()).isTrue();
    return solution.value();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8, 11, 24, 31})
  void completeGraphsMeetTheirClosedForms(int n) {
    OrderedGraph graph = Samples.complete(n);
    assertThat(proven(Problem.pages(graph, 0), Algorithm.AUTO)).isEqualTo((n + 1) / 2);
    for (int p = 1; p <= n / 2; p++) {
      assertThat(proven(Problem.delete(graph, p, 0), Algorithm.AUTO))
          .isEqualTo(graph.edgeCount() - ((p + 1) * n - 3 * p));
    }
    Problem twoPages = Problem.crossings(graph, 2);
    double crossings =
        n <= 8
            ? proven(twoPages, Algorithm.SUBSET_DP)
            : BookSolver.solve(twoPages, PATIENT.withTimeLimit(Duration.ZERO)).value();
    assertThat(crossings).isEqualTo((n / 2) * ((n - 1) / 2) * ((n - 2) / 2) * ((n - 3) / 2) / 4);
  }

  @Test
  void k8NeedsTwelveDeletionsForOneCrossingPerEdge() {
    assertThat(proven(Problem.delete(Samples.complete(8), 1, 1), Algorithm.BRANCH_SEPARATOR))
        .isEqualTo(12);
  }

  @Property(tries = 60, seed = "3")
  void flowKeepsTheFirstRowsOfTheRskShape(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int pages) {
    Random random = new Random(seed);
    OrderedGraph.Builder builder = OrderedGraph.builder(120);
    for (int e = 0; e < 150; e++) {
      builder.addEdge(random.nextInt(60), 60 + random.nextInt(60));
    }
    Arcs arcs = Arcs.of(builder.build(), e -> 1);
    assertThat(proven(Problem.delete(builder.build(), pages, 0), Algorithm.FLOW))
        .isEqualTo(150 - TwistBounds.greene(arcs, arcs.byLeft, pages, Meter.endless()));
  }

  @Property(tries = 40, seed = "4")
  void independentExactAlgorithmsAgree(@ForAll long seed) {
    Problem twoPages = Problem.delete(Samples.uniform(seed, 20, 24), 2, 0);
    assertThat(proven(twoPages, Algorithm.ODD_CYCLE)).isEqualTo(proven(twoPages, Algorithm.AUTO));
    Problem onePage = Problem.delete(Samples.uniform(seed, 20, 24), 1, 1);
    assertThat(proven(onePage, Algorithm.BRANCH_SEPARATOR))
        .isEqualTo(proven(onePage, Algorithm.AUTO));
  }

  @Property(tries = 100, seed = "5")
  void theIndexListsExactlyTheCrossingArcs(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 300) int nodes) {
    Arcs arcs = Arcs.of(Samples.uniform(seed, nodes, 250), e -> 1);
    CrossingIndex index = CrossingIndex.ofAll(arcs);
    int[] degree = Crossings.degrees(arcs);
    int[] found = new int[arcs.size];
    for (int e = 0; e < arcs.size; e++) {
      int arc = e;
      int[] listed = Arrays.stream(found, 0, index.crossing(e, found)).sorted().toArray();
      assertThat(listed)
          .isEqualTo(Ints.where(arcs.size, f -> arcs.cross(arc, f)))
          .hasSize(degree[e]);
    }
  }
}
