package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Slopes;

/**
 * Fewer pages for a dense graph, where an allowance of crossings is best spent on neighbouring
 * slopes.
 *
 * <p>Any arcs; of use for d above 0; no guarantee. It bisects for the fewest blocks of {@link
 * Slopes} that keep the allowance, in O(m log m log p).
 */
public final class SlopeMerging {
  private SlopeMerging() {}

  /** Offers each better drawing. */
  public static void offer(BookPart part, Meter meter) {
    int tooFew = 0;
    for (int pages = (int) part.value() - 1;
        pages > tooFew;
        pages = (tooFew + (int) part.value()) / 2) {
      meter.charge(300L * part.arcs.size);
      int[] blocks = Slopes.blocks(part.arcs, pages, 0);
      if (Arrays.stream(Ints.groups(blocks, pages))
          .allMatch(
              members -> Ints.max(Crossings.degrees(part.arcs.subset(members))) <= part.allowed)) {
        part.offer(blocks, "slopes");
      } else {
        tooFew = pages;
      }
    }
  }
}
