package org.bookembed.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bookembed.solver.Samples;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.engine.book.PairDp;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.PageFiller;

/** The separator lemma, and the DP that rests on it. */
class SeparatorTest {
  @Property(tries = 400, seed = "1")
  void isSmallBalancedAndSeparates(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 4) int allowed,
      @ForAll @IntRange(min = 4, max = 150) int nodes) {
    Arcs all = Arcs.of(Samples.uniform(seed, nodes, 8 * nodes), e -> 1);
    int[] page = Ints.filled(all.size, -1);
    int[] order =
        seed % 2 == 0
            ? PageFiller.promisingFirst(all)
            : Ints.shuffle(Ints.range(all.size), new SplittableRandom(seed));
    new PageFiller(all, allowed).fillAll(page, 1, order, Meter.endless());
    Arcs arcs = all.subset(Ints.where(all.size, e -> page[e] == 0));
    int[][] sides = Ints.groups(Separator.sides(arcs), 3);
    assertThat(sides[Separator.CUT].length).isBetween(1, 3 * (allowed + 1));
    assertThat(3 * Math.max(sides[Separator.FIRST].length, sides[Separator.SECOND].length))
        .isLessThanOrEqualTo(2 * arcs.size);
    for (int e : sides[Separator.FIRST]) {
      assertThat(Ints.filter(sides[Separator.SECOND], f -> arcs.cross(e, f))).isEmpty();
    }
  }

  @Property(tries = 150, seed = "2")
  void treeDpMatchesThePairRecurrence(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] from = Ints.of(40, e -> random.nextInt(60));
    Arcs all =
        Arcs.of(
            from,
            Ints.map(from, v -> v + 2 + random.nextInt(5)),
            LongStream.generate(() -> 1).limit(40).toArray());
    for (int[] component : new ConflictComponents(all).components()) {
      Arcs arcs = all.subset(component);
      DegreeDp dp = new DegreeDp(arcs, 1, arcs.size, Meter.endless());
      assertThat(dp.run()).isTrue();
      assertThat(dp.deleted().cardinality())
          .isEqualTo(arcs.size - new PairDp(arcs).heaviest(arcs.weight, Meter.endless()).length);
    }
  }
}
