package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.book.Slopes;
import org.bookembed.solver.internal.run.Engine;

/**
 * Fewer pages by shuffling them and moving every arc forward to the first page that has room.
 *
 * <p>Any arcs and any d. A pass never adds a page; there is no other guarantee. O(p (n + m)) per
 * pass, so it suits the largest graphs. Source: Culberson's iterated greedy colouring.
 */
public final class IteratedGreedy implements Engine {
  private static final String NAME = "iterated-greedy";
  private static final int TURNS = 6;

  private final BookPart part;
  private final SplittableRandom random;
  private final PageFiller filler;
  private int[] page;
  private int steps;

  /** Starts from the part's best drawing. */
  public IteratedGreedy(BookPart part, SplittableRandom random) {
    this.part = part;
    this.random = random;
    filler = new PageFiller(part.arcs, part.allowed);
    page = part.best();
  }

  @Override
  public boolean step(Meter meter) {
    if (steps == 0 && part.allowed > 0) {
      mergeSlopes(meter);
    }
    if (steps++ < TURNS) {
      meter.charge(700L * page.length);
      Arcs turned = part.arcs.turned(random.nextInt(part.arcs.nodes), random.nextBoolean());
      part.offer(turned.toOrigin(FirstFit.pages(turned, part.allowed)), NAME);
      return true;
    }
    int[] old = Ints.max(page) + 1 > part.value() ? part.best() : page;
    int pages = Ints.max(old) + 1;
    int[] number =
        random.nextInt(3) == 0
            ? Ints.shuffle(Ints.range(pages), random)
            : Ints.of(pages, q -> pages - 1 - q);
    page = Ints.map(old, q -> number[q]);
    try {
      compact(filler, page, meter);
    } finally {
      part.offer(page, NAME);
    }
    return true;
  }

  /**
   * In a dense graph an allowance is best spent on neighbouring slopes: finds how many can share.
   */
  private void mergeSlopes(Meter meter) {
    int tooFew = 0;
    for (int pages = (int) part.value() - 1;
        pages > tooFew;
        pages = (tooFew + (int) part.value()) / 2) {
      meter.charge(300L * page.length);
      int[] blocks = Slopes.blocks(part.arcs, pages, 0);
      if (Arrays.stream(Ints.groups(blocks, pages))
          .allMatch(
              members -> Ints.max(Crossings.degrees(part.arcs.subset(members))) <= part.allowed)) {
        part.offer(blocks, NAME);
      } else {
        tooFew = pages;
      }
    }
  }

  /** Fills each page from the later ones. The assignment is valid whenever the meter stops this. */
  public static void compact(PageFiller filler, int[] page, Meter meter) {
    int[] waiting = Ints.order(page.length, e -> page[e]);
    int count = waiting.length;
    try {
      while (count > 0) {
        int q = page[waiting[0]];
        int size = 0;
        while (size < count && page[waiting[size]] == q) {
          size++;
        }
        int[] members = Arrays.copyOf(waiting, size);
        System.arraycopy(waiting, size, waiting, 0, count - size);
        count = filler.fill(page, q, members, waiting, count - size, meter);
      }
    } finally {
      int[] used = Arrays.stream(page).distinct().sorted().toArray();
      Arrays.setAll(page, e -> Ints.below(used, page[e]));
    }
  }
}
