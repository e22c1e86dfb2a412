package org.bookembed.solver.internal.plan;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;

/**
 * Solves a part with pins as if it had none, by a whole search inside this one.
 *
 * <p>Any goal. The bound holds with the pins too, and the drawing is mended and offered. The second
 * way solves the arcs of each named page, and the free ones, apart: their costs add up, and it is
 * exact where all arcs are pinned.
 */
final class PinsAside {
  private static final String NAME = "pins-aside";

  private final BookPart part;
  private final Run run;
  private final SplittableRandom random;

  PinsAside(BookPart part, Run run) {
    this.part = part;
    this.run = run;
    random = run.random();
  }

  static boolean mayDivide(BookPart part, Run run) {
    return part.goal != Goal.PAGES
        && 8 * Ints.where(part.arcs.size, e -> part.pins.page(e) >= 0).length > part.arcs.size;
  }

  Engine whole() {
    return Questions.deepening(
        part.arcs.size,
        run,
        (work, meter) -> {
          Answer answer = solve(Ints.range(part.arcs.size), part.pages, work, meter);
          part.raise((long) answer.bound, answer.algorithm);
          part.offerMended(
              part.pins.matched(Ints.map(answer.drawing.page, q -> q - 1)), NAME, meter);
          return answer.bound >= answer.value;
        });
  }

  Engine byPage() {
    int size = part.arcs.size;
    int[][] groups = Ints.groups(Ints.of(size, e -> part.pins.page(e) + 1), part.pins.pages + 1);
    return Questions.deepening(
        size,
        run,
        (work, meter) -> {
          int[] page = new int[size];
          long bound = 0;
          boolean proven = true;
          for (int g = 0; g < groups.length; g++) {
            Answer answer =
                solve(groups[g], g == 0 ? part.pages : 1, work / size * groups[g].length, meter);
            bound += (long) answer.bound;
            proven &= answer.bound >= answer.value;
            for (int i = 0; i < groups[g].length; i++) {
              page[groups[g][i]] =
                  g == 0 || answer.drawing.page[i] == 0 ? answer.drawing.page[i] - 1 : g - 1;
            }
          }
          part.raise(bound, NAME);
          part.offerMended(page, NAME, meter);
          return proven;
        });
  }

  private Answer solve(int[] members, int pages, long work, Meter meter) {
    Arcs arcs = part.arcs;
    int[] best = part.best();
    int[] start = Ints.map(members, e -> pages == 1 ? Math.min(0, best[e]) : best[e]);
    Problem problem =
        Questions.of(
            part.goal,
            Questions.graph(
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
