package org.bookembed.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The verifier rejects each kind of fault by name. */
class VerifierTest {
  /** The edges 0 and 1 cross, and 2 crosses neither. */
  private static final OrderedGraph GRAPH =
      OrderedGraph.builder(4).addEdge(0, 2).addEdge(1, 3).addEdge(0, 3).build();

  private static final Problem PAGES = Problem.pages(GRAPH, 0);
  private static final Problem TRACKS = Problem.fewestTracks(GRAPH, BitSet.valueOf(new long[] {3}));
  private static final Drawing BOOK = book("121", "1234");
  private static final Drawing ROWS = new Drawing(digits("111"), digits("0011"), digits("1212"));

  private static int[] digits(String text) {
    return text.chars().map(c -> c - '0').toArray();
  }

  private static Drawing book(String pages, String positions) {
    return new Drawing(digits(pages), new int[4], digits(positions));
  }

  private static Problem ruled(Problem problem, UnaryOperator<Rules.Builder> rules) {
    return problem.withRules(rules.apply(Rules.builder()).build());
  }

  private static Arguments fault(
      String words, Problem problem, Drawing drawing, double value, double bound, int... witness) {
    return Arguments.of(words, problem, new Answer(drawing, value, bound, "", witness));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault("too many pages", Problem.crossings(GRAPH, 1), BOOK, 0, 0),
        fault(
            "wrong side", TRACKS, new Drawing(digits("111"), digits("0111"), digits("1123")), 1, 0),
        fault("positions clash", PAGES, book("121", "1224"), 2, 0),
        fault("positions clash", PAGES, book("121", "1235"), 2, 0),
        fault("node is off its pin", ruled(PAGES, rules -> rules.pinNode(0, -1)), BOOK, 2, 0),
        fault(
            "arrow points back",
            ruled(PAGES.withMoves(Moves.ALL), rules -> rules.arrow(1, 0)),
            BOOK,
            2,
            0),
        fault("out of order", PAGES, book("121", "2134"), 2, 0),
        fault("out of order", PAGES.withMoves(Moves.GROUPS, 0, 0, 1, 1), book("121", "1324"), 2, 0),
        fault("edge is off its pin", ruled(PAGES, rules -> rules.pinEdge(0, 2)), BOOK, 2, 0),
        fault(
            "edge is off its pin",
            ruled(Problem.delete(GRAPH, 1, 0), rules -> rules.pinEdge(1, Rules.KEPT)),
            book("101", "1234"),
            1,
            0),
        fault("not left out", ruled(PAGES, rules -> rules.pinEdge(0, Rules.OUT)), BOOK, 2, 0),
        fault("off its track", TRACKS, new Drawing(digits("121"), ROWS.track, ROWS.position), 2, 0),
        fault("edge is missing", PAGES, book("101", "1234"), 1, 0),
        fault("too many crossings", PAGES, book("111", "1234"), 1, 0),
        fault("miscounted", PAGES, BOOK, 3, 0),
        fault("miscounted", Problem.crossings(GRAPH, 1), book("111", "1234"), 0, 0),
        fault("bound exceeds", PAGES, BOOK, 2, 3),
        fault("bound exceeds", PAGES, BOOK, 2, -1),
        fault("without a conflict", PAGES, BOOK, 2, 2, 0, 2),
        fault("without a conflict", PAGES, BOOK, 2, 2, 0, 1, 2),
        fault("without a conflict", TRACKS, ROWS, 1, 1, 2, 3),
        fault("names one twice", TRACKS, ROWS, 1, 1, 3, 3),
        fault("not drawn", PAGES, BOOK, 2, 2, 0, 7),
        fault("not drawn", TRACKS, ROWS, 1, 1, 0, 2));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void rejects(String words, Problem problem, Answer answer) {
    assertThatThrownBy(() -> Verifier.check(problem, answer))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(words);
  }

  @Test
  void acceptsWhatIsRight() {
    assertThat(Verifier.check(PAGES, new Answer(BOOK, 2, 2, "", new int[] {1, 0})).value())
        .isEqualTo(2);
    assertThat(Verifier.check(TRACKS, new Answer(ROWS, 1, 1, "", new int[0])).value()).isEqualTo(1);
  }
}
