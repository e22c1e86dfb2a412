package org.bookembed.solver.internal.pages;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.arcs.Arcs;
import org.bookembed.solver.internal.arcs.Crossings;
import org.bookembed.solver.internal.arcs.FirstFit;
import org.bookembed.solver.internal.arcs.PageFiller;
import org.bookembed.solver.internal.arcs.Slopes;
import org.bookembed.solver.internal.book.Piece;
import org.bookembed.solver.internal.core.Engine;
import org.bookembed.solver.internal.core.Ints;
import org.bookembed.solver.internal.core.Meter;

/**
 * Fewer pages by shuffling them and moving every arc forward to the first page that has room.
 *
 * <p>Any arcs and any d. A pass never adds a page; there is no other guarantee. O(p (n + m)) per
 * pass, so it suits the largest graphs. Source: Culberson's iterated greedy colouring.
 */
public final class IteratedGreedy implements Engine {
  private static final String NAME = "iterated-greedy";
  private static final int TURNS = 6;

  private final Piece piece;
  private final SplittableRandom random;
  private final PageFiller filler;
  private int[] page;
  private int steps;

  /** Starts from the piece's best drawing. */
  public IteratedGreedy(Piece piece, SplittableRandom random) {
    this.piece = piece;
    this.random = random;
    filler = new PageFiller(piece.arcs, piece.allowed);
    page = piece.part.best();
  }

  @Override
  public boolean step(Meter meter) {
    if (steps == 0 && piece.allowed > 0) {
      mergeSlopes(meter);
    }
    if (steps++ < TURNS) {
      meter.charge(700L * page.length);
      Arcs turned = piece.arcs.turned(random.nextInt(piece.arcs.nodes), random.nextBoolean());
      piece.offer(turned.toOrigin(FirstFit.pages(turned, piece.allowed)), NAME);
      return true;
    }
    int[] old = Ints.max(page) + 1 > piece.part.value() ? piece.part.best() : page;
    int pages = Ints.max(old) + 1;
    int[] number =
        random.nextInt(3) == 0
            ? Ints.shuffle(Ints.range(pages), random)
            : Ints.of(pages, q -> pages - 1 - q);
    page = Ints.map(old, q -> number[q]);
    try {
      compact(filler, page, meter);
    } finally {
      piece.offer(page, NAME);
    }
    return true;
  }

  /**
   * In a dense graph an allowance is best spent on neighbouring slopes: finds how many can share.
   */
  private void mergeSlopes(Meter meter) {
    int tooFew = 0;
    for (int pages = (int) piece.part.value() - 1;
        pages > tooFew;
        pages = (tooFew + (int) piece.part.value()) / 2) {
      meter.charge(300L * page.length);
      int[] blocks = Slopes.blocks(piece.arcs, pages, 0);
      if (Arrays.stream(Ints.groups(blocks, pages))
          .allMatch(
              members ->
                  Ints.max(Crossings.degrees(piece.arcs.subset(members))) <= piece.allowed)) {
        piece.offer(blocks, NAME);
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
