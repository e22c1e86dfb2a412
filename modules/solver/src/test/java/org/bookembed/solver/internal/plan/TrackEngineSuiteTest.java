package org.bookembed.solver.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Samples;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.tracks.OneTrackAnnealing;
import org.bookembed.solver.internal.engine.tracks.OrderBound;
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
    check(tracks, engine -> engine, engine -> engine);
  }

  @Test
  void anEngineThatDoesNothingFailsTheSuite() {
    UnaryOperator<Engine> idle = engine -> meter -> false;
    assertThatThrownBy(() -> check(1, idle, engine -> engine)).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> check(1, engine -> engine, idle)).isInstanceOf(AssertionError.class);
  }

  private static void check(
      int tracks, UnaryOperator<Engine> searching, UnaryOperator<Engine> bounding) {
    Run run =
        new Run(new Limits(Algorithm.AUTO, Duration.ofSeconds(10), 1, 2, () -> false, () -> 0));
    int found = 0;
    long bounds = 0;
    long optima = 0;
    for (long seed = 0; seed < 150; seed++) {
      Fans fans = fans(seed, 14);
      int[] first =
          tracks == 1
              ? Ints.range(fans.size)
              : Fans.layout(Ints.range(fans.size), new int[fans.size]);
      Supplier<Part> fresh =
          () ->
              new Ledger(Samples.twoMode(0, 1, tracks), (value, bound, best) -> {})
                  .add(first, fans.crossings(first), "");
      Part searched = fresh.get();
      Part bounded = fresh.get();
      Engine search =
          tracks == 1
              ? new OneTrackAnnealing(fans, searched, run.random())
              : new TrackAnnealing(fans, searched, tracks, run);
      Engine bound =
          tracks == 1
              ? new OrderBound(fans, bounded, Run.memory(), run.random())
              : TracksBound.of(fans, bounded, tracks, Run.memory(), run.random());
      for (Engine engine : List.of(searching.apply(search), bounding.apply(bound))) {
        Meter meter = Meter.endless();
        boolean more = true;
        for (int step = 0; more && step < 60 && meter.used() < 10_000_000; step++) {
          more = engine.step(meter);
        }
      }
      long optimum = optimum(fans, tracks);
      for (Part part : List.of(searched, bounded)) {
        assertThat(optimum).as("seed %d", seed).isBetween(part.bound(), part.value());
        assertThat(fans.crossings(part.best())).isEqualTo(part.value());
      }
      found += searched.value() == optimum ? 1 : 0;
      bounds += bounded.bound();
      optima += optimum;
    }
    assertThat(found).isGreaterThan(100);
    assertThat(bounds).isGreaterThan(optima / 3);
  }
}
