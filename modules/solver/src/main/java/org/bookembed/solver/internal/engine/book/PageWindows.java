package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Deletions with two crossings per arc on a part that is too large for {@link RingDp} as a whole.
 *
 * <p>Any p and weights. The arcs of one page within a window of the spine are chosen anew and
 * exactly, while all else stays. Windows that share no arc also give a bound: each loses all but p
 * times its heaviest page. One small DP for each window.
 */
public final class PageWindows implements Engine {
  private static final String NAME = "ring-windows";
  private static final int FIRST_WIDTH = 32;

  /** One window may take this share of the run. */
  private static final double LARGEST_SHARE = 0.01;

  private final BookPart part;
  private final Arcs arcs;
  private final Run run;
  private final SplittableRandom random;
  private int width = FIRST_WIDTH;
  private int start;
  private long lost;
  private boolean grows = true;

  public PageWindows(BookPart part, Run run) {
    this.part = part;
    this.run = run;
    arcs = part.arcs;
    random = run.random();
  }

  public static boolean isNeeded(BookPart part, Run run) {
    return part.allowed == 2 && OnePage.affordable(part, run.work() / 200.0) < 2;
  }

  /**
   * Each step takes the next window of a sweep, and each sweep wider ones while they are
   * affordable.
   */
  @Override
  public boolean step(Meter meter) {
    int from = start;
    int to = Math.min(arcs.nodes - 1, from + (from == 0 ? 1 + random.nextInt(width) : width));
    int[] inside =
        IntStream.range(Ints.below(arcs.right, from), Ints.below(arcs.right, to + 1))
            .filter(e -> arcs.left[e] >= from)
            .toArray();
    solve(inside, meter)
        .map(this::weight)
        .filter(kept -> kept <= weight(inside) / part.pages)
        .ifPresent(kept -> lost += weight(inside) - part.pages * kept);
    improve(inside, from, to, random.nextInt(part.pages), meter);
    start = to;
    if (to == arcs.nodes - 1) {
      part.raise(lost, NAME);
      start = 0;
      lost = 0;
      width =
          grows ? Math.min(arcs.nodes, width * 3 / 2) : Math.max(FIRST_WIDTH / 4, width * 3 / 4);
      grows = true;
    }
    return true;
  }

  private long weight(int[] some) {
    return Arrays.stream(some).mapToLong(e -> arcs.weight[e]).sum();
  }

  private Optional<int[]> solve(int[] some, Meter meter) {
    Arcs own = arcs.subset(some);
    meter.charge(1000 + 200L * some.length);
    if (RingDp.work(own, Crossings.total(own), part.memory) > LARGEST_SHARE * run.work()) {
      grows = false;
      return Optional.empty();
    }
    return Optional.of(Ints.map(new RingDp(own).heaviest(own.weight, meter), e -> own.origin[e]));
  }

  /**
   * The paths and rings of the page that reach out of the window stay, and nothing new may cross
   * them.
   */
  private void improve(int[] inside, int from, int to, int q, Meter meter) {
    int[] page = part.best().clone();
    Arcs near =
        arcs.subset(
            Ints.where(arcs.size, e -> page[e] == q && arcs.left[e] < to && arcs.right[e] > from));
    meter.charge(10L * arcs.size + 200L * near.size);
    IntPredicate leaves = e -> arcs.left[e] < from || arcs.right[e] > to;
    BitSet fixed = new BitSet();
    Arrays.stream(near.origin).filter(leaves).forEach(fixed::set);
    new ConflictComponents(near)
        .components().stream()
            .map(component -> Ints.map(component, e -> near.origin[e]))
            .filter(component -> Arrays.stream(component).anyMatch(leaves))
            .flatMapToInt(Arrays::stream)
            .forEach(fixed::set);
    int[] staying = fixed.stream().toArray();
    int[] free =
        Ints.filter(
            inside,
            e ->
                (page[e] < 0 || page[e] == q)
                    && !fixed.get(e)
                    && part.pins.allows(e, q)
                    && Arrays.stream(staying).noneMatch(f -> arcs.cross(e, f)));
    meter.charge(3L * inside.length * staying.length);
    solve(free, meter)
        .ifPresent(
            kept -> {
              Arrays.stream(free).forEach(e -> page[e] = -1);
              Arrays.stream(kept).forEach(e -> page[e] = q);
              part.offer(page, NAME);
            });
  }
}
