package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Samples;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On one thread, the speed of the machine changes nothing in the first half of the time limit. */
class ReproducibleTest {
  private static final Duration LIMIT = Duration.ofMillis(400);

  /**
   * The clock jumps to a share of the limit after the start and creeps on, and the run is ended by
   * its work.
   */
  private static List<Object> solve(Problem problem, double from, double to) {
    Run[] run = {null};
    long end = LIMIT.toNanos() / 2;
    run[0] =
        new Run(
            new Limits(
                Algorithm.AUTO,
                LIMIT,
                7,
                1,
                () -> run[0].spent() > end,
                () ->
                    run[0] == null || run[0].spent() < end / 100
                        ? 0
                        : (long)
                            (LIMIT.toNanos()
                                * (from
                                    + (to - from) * Math.min(1, (double) run[0].spent() / end)))));
    Answer answer =
        new Search(problem, run[0], (value, bound, best) -> {}, 0).solve(Start.none(), false);
    return List.of(
        answer.value,
        answer.bound,
        Arrays.toString(answer.drawing.position),
        Arrays.toString(answer.drawing.page));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 900})
  void aSlowMachineFindsWhatAFastOneDoes(int edges) {
    Problem problem =
        Problem.crossings(Samples.uniform(1, edges / 3, edges), 2).withMoves(Moves.ALL);
    assertThat(solve(problem, 0.2, 0.49)).isEqualTo(solve(problem, 0, 0));
  }
}
