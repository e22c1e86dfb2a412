package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Samples;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.tracks.OrderBound;
import org.bookembed.solver.internal.engine.tracks.OrderSearch;
import org.bookembed.solver.internal.engine.tracks.SweepDp;
import org.bookembed.solver.internal.engine.tracks.TrackAnnealing;
import org.bookembed.solver.internal.engine.tracks.TracksBound;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.paper.TrackSubsetDp;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Limits;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each track engine alone against subset-dp, which the oracle suite holds to brute force. */
class TrackEngineSuiteTest {
  private static Fans fans(long seed, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = size * (2 + random.nextInt(3));
    int width = 6 + random.nextInt(40);
    return Fans.of(
        Ints.of(m, e -> e % size),
        Ints.of(m, e -> e % size * (int) (seed % 3) + random.nextInt(width)));
  }

  private static long optimum(Fans fans, int tracks) {
    return fans.crossings(new TrackSubsetDp(fans, Meter.endless()).layout(tracks));
  }

  @Test
  void sweepAndStrongComponentsKeepTheOptimum() {
    for (long seed = 0; seed < 300; seed++) {
      Fans fans = fans(seed, 12);
      int[] joined =
          TrackSplit.strongComponents(fans, Meter.endless(), Long.MAX_VALUE / 2).stream()
              .flatMapToInt(
                  group ->
                      Arrays.stream(new SweepDp(fans.subset(group)).order(Meter.endless()))
                          .map(i -> group[i]))
              .toArray();
      assertThat(fans.crossings(joined))
          .isEqualTo(fans.crossings(new SweepDp(fans).order(Meter.endless())))
          .isEqualTo(optimum(fans, 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void searchAndBoundEncloseTheOptimum(int tracks) {
    Run run = new Run(new Limits(Algorithm.AUTO, Duration.ofSeconds(10), 1, 2, () -> false));
    int found = 0;
    long bounds = 0;
    long optima = 0;
    for (long seed = 0; seed < 150; seed++) {
      Fans fans = fans(seed, 14);
      int[] first =
          tracks == 1
              ? Ints.range(fans.size)
              : Fans.layout(Ints.range(fans.size), new int[fans.size]);
      Part part =
          new Ledger(Samples.twoMode(0, 1, tracks), (value, bound, best) -> {})
              .add(first, fans.crossings(first), "");
      Engine search =
          tracks == 1
              ? new OrderSearch(fans, part, run.random())
              : new TrackAnnealing(fans, part, tracks, run);
      Engine bound =
          tracks == 1
              ? new OrderBound(fans, part, Run.memory(), run.random())
              : TracksBound.of(fans, part, tracks, Run.memory(), run.random());
      for (Engine engine : seed % 2 == 0 ? List.of(search, bound) : List.of(bound, search)) {
        Meter meter = Meter.endless();
        boolean more = true;
        for (int step = 0; more && step < 60 && meter.used() < 10_000_000; step++) {
          more = engine.step(meter);
        }
      }
      long optimum = optimum(fans, tracks);
      assertThat(optimum).as("seed %d", seed).isBetween(part.bound(), part.value());
      assertThat(fans.crossings(part.best())).isEqualTo(part.value());
      found += part.value() == optimum ? 1 : 0;
      bounds += part.bound();
      optima += optimum;
    }
    assertThat(found).isGreaterThan(100);
    assertThat(bounds).isGreaterThan(optima / 3);
  }
}
