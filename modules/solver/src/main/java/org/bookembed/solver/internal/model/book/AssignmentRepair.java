package org.bookembed.solver.internal.model.book;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Makes a valid assignment of any other, and leaves a valid one as it is or better. Near-linear
 * time for each page.
 */
public final class AssignmentRepair {
  private final Arcs arcs;
  private final Pins pins;
  private final Goal goal;
  private final int pages;
  private final int allowed;

  /** Takes the pages given, or 0, and the crossings allowed per arc. */
  public AssignmentRepair(Arcs arcs, Pins pins, Goal goal, int pages, int allowed) {
    this.arcs = arcs;
    this.pins = pins;
    this.goal = goal;
    this.pages = pages;
    this.allowed = allowed;
  }

  /**
   * Keeps of each page what fits, pinned arcs first. The rest goes where there is room, and else is
   * deleted or gets new pages. Returns nothing if pinned arcs are in each other's way and none may
   * be deleted.
   */
  public Optional<int[]> mend(int[] given, Meter meter) {
    int[] imposed = pins.imposed(given);
    int[] wish = pages == 0 || Ints.max(imposed) >= pages ? pins.compact(imposed) : imposed;
    if (goal == Goal.CROSSINGS) {
      return Optional.of(completed(wish, meter));
    }
    Optional<int[]> all = fitted(wish, meter);
    // A pinned arc that was deleted may push others out, or stay deleted.
    return goal == Goal.DELETE
            && IntStream.range(0, arcs.size).anyMatch(e -> given[e] < 0 && wish[e] >= 0)
        ? Stream.of(fitted(Ints.of(arcs.size, e -> given[e] < 0 ? -1 : wish[e]), meter), all)
            .flatMap(Optional::stream)
            .min(Comparator.comparingLong(arcs::deletedWeight))
        : all;
  }

  private int[] completed(int[] wish, Meter meter) {
    meter.charge(50L * arcs.size);
    int[] slopes = Slopes.blocks(arcs, pages, 0);
    return Ints.of(arcs.size, e -> wish[e] >= 0 && wish[e] < pages ? wish[e] : slopes[e]);
  }

  private Optional<int[]> fitted(int[] wish, Meter meter) {
    int count = pages == 0 ? Ints.max(wish) + 1 : Math.min(pages, Ints.max(wish) + 1);
    int[] page = Ints.filled(arcs.size, -1);
    int[][] members = Ints.groups(Ints.map(wish, q -> q < count ? q : -1), count);
    PageFiller filler = new PageFiller(arcs, allowed, pins);
    for (int q = 0; q < count; q++) {
      int[] own = members[q];
      int[] waiting =
          Ints.sorted(
              Ints.map(PageFiller.promisingFirst(arcs.subset(own)), i -> own[i]),
              e -> goal == Goal.PAGES && pins.page(e) >= 0 ? 0 : 1);
      filler.fill(page, q, new int[0], waiting, waiting.length, meter);
    }
    if (goal == Goal.PAGES
        && IntStream.range(0, arcs.size).anyMatch(e -> page[e] < 0 && pins.page(e) >= 0)) {
      return Optional.empty();
    }
    filler.fillAll(page, pages == 0 ? count : pages, PageFiller.promisingFirst(arcs), meter);
    if (goal == Goal.DELETE) {
      return Optional.of(page);
    }
    int[] rest = Ints.where(arcs.size, e -> page[e] < 0);
    int[] more = FirstFit.pages(arcs.subset(rest), allowed);
    IntStream.range(0, rest.length).forEach(i -> page[rest[i]] = count + more[i]);
    return Optional.of(pins.compact(page));
  }
}
