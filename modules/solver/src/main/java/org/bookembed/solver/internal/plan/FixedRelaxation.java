package org.bookembed.solver.internal.plan;

import java.util.BitSet;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;

/**
 * The {@link Relaxation} of a book in a fixed order. Solving by page is exact where all arcs are
 * pinned.
 */
final class FixedRelaxation extends Relaxation {
  private static final String NAME = "pins-aside";

  private final BookPart part;

  FixedRelaxation(BookPart part, Run run) {
    super(part, part.goal, part.pages, part.pins, part.arcs.size, run);
    this.part = part;
  }

  static boolean mayDivide(BookPart part, Run run) {
    return part.goal != Goal.PAGES
        && 8 * Ints.where(part.arcs.size, e -> part.pins.page(e) >= 0).length > part.arcs.size;
  }

  @Override
  String name() {
    return NAME;
  }

  @Override
  int[] edges() {
    return Ints.range(part.arcs.size);
  }

  @Override
  void adopt(Drawing drawing, long work, Meter meter) {
    adoptPages(part.pins.matched(Ints.map(drawing.page, q -> q - 1)), meter);
  }

  @Override
  void adoptPages(int[] page, Meter meter) {
    part.offerMended(page, NAME, meter);
  }

  @Override
  Answer solve(int[] members, int pages, long work, Meter meter) {
    Arcs arcs = part.arcs;
    int[] best = part.best();
    int[] start = Ints.map(members, e -> pages == 1 ? Math.min(0, best[e]) : best[e]);
    Problem problem =
        Subproblems.of(
            part.goal,
            Subproblems.graph(
                arcs.nodes,
                members,
                e -> arcs.left[e],
                e -> arcs.right[e],
                e -> (double) arcs.weight[e]),
            new BitSet(),
            pages,
            part.allowed,
            true);
    return run.inside(
        work,
        random.nextLong(),
        meter,
        part::isClosed,
        inner ->
            new BookSearch(problem, inner, new Ledger(problem, (value, bound, answer) -> {}), start)
                .solve());
  }
}
