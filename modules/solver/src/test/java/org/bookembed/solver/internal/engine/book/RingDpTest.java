package org.bookembed.solver.internal.engine.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.junit.jupiter.api.Test;

/** The DP for two crossings per arc, against a search through all sets. */
class RingDpTest {
  private static long search(Arcs arcs, long[] weight, int e, int[] crossings) {
    if (e == arcs.size) {
      return 0;
    }
    long without = search(arcs, weight, e + 1, crossings);
    int[] crossed =
        IntStream.range(0, e).filter(f -> crossings[f] >= 0 && arcs.cross(e, f)).toArray();
    if (crossed.length > 2 || Arrays.stream(crossed).anyMatch(f -> crossings[f] == 2)) {
      return without;
    }
    int[] next = crossings.clone();
    next[e] = crossed.length;
    Arrays.stream(crossed).forEach(f -> next[f]++);
    return Math.max(without, weight[e] + search(arcs, weight, e + 1, next));
  }

  private static void check(Arcs arcs, String about) {
    int[] kept = new RingDp(arcs).heaviest(arcs.weight, Meter.endless());
    assertThat(kept).as(about).doesNotHaveDuplicates();
    assertThat(
            Arrays.stream(kept)
                .allMatch(e -> Arrays.stream(kept).filter(f -> arcs.cross(e, f)).count() <= 2))
        .as(about)
        .isTrue();
    assertThat(Arrays.stream(kept).mapToLong(e -> arcs.weight[e]).sum())
        .as(about)
        .isEqualTo(search(arcs, arcs.weight, 0, Ints.filled(arcs.size, -1)));
  }

  @Test
  void itIsExactWithSharedEndsParallelArcsAndAnyWeights() {
    for (int seed = 0; seed < Integer.getInteger("cases", 2500); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = 4 + random.nextInt(seed % 2 == 0 ? 6 : 22);
      int size = 4 + random.nextInt(12);
      int[] one = random.ints(size, 0, nodes).toArray();
      int reach = seed % 3 == 0 ? nodes : 2 + random.nextInt(4);
      check(
          Arcs.between(
              one,
              Ints.map(one, v -> (v + 2 + random.nextInt(reach)) % nodes),
              random.longs(size, seed % 5 == 0 ? 1 : 0, seed % 5 == 0 ? 2 : 30).toArray()),
          "seed " + seed);
    }
  }

  /** Random sets seldom hold a long ring, so one is planted, at every turn of the circle. */
  @Test
  void itFindsRingsOfAnyLengthAmongOtherArcs() {
    for (int seed = 0; seed < Integer.getInteger("cases", 2500) / 4; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int length = 4 + seed % 6;
      int step = 1 + random.nextInt(3);
      int nodes = step * length + (step == 1 ? 0 : random.nextInt(2));
      int turn = random.nextInt(nodes);
      int[] one =
          Ints.of(length + 6, e -> e < length ? (turn + step * e) % nodes : random.nextInt(nodes));
      int[] other =
          Ints.of(
              one.length, e -> e < length ? (one[e] + step + 1) % nodes : random.nextInt(nodes));
      check(
          Arcs.between(
              one,
              other,
              IntStream.range(0, one.length)
                  .mapToLong(e -> 1 + random.nextInt(e < length ? 30 : 12))
                  .toArray()),
          "seed " + seed);
    }
  }
}
