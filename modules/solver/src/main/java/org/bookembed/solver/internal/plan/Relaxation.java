package org.bookembed.solver.internal.plan;

import java.util.SplittableRandom;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;

/**
 * Solves a part as if it had no rules, by a whole search inside this one.
 *
 * <p>Any goal. The bound holds with the rules too, and the drawing is repaired and offered. A
 * second engine solves the edges of each named page, and the free ones, apart: their costs add up.
 */
abstract class Relaxation {
  final Run run;
  final SplittableRandom random;
  private final Part part;
  private final Goal goal;
  private final int pages;
  private final Pins pins;
  private final int size;

  Relaxation(Part part, Goal goal, int pages, Pins pins, int size, Run run) {
    this.part = part;
    this.goal = goal;
    this.pages = pages;
    this.pins = pins;
    this.size = size;
    this.run = run;
    random = run.random();
  }

  abstract String name();

  /** Returns the edges that take part. */
  abstract int[] edges();

  /** Solves some edges on some pages, without rules. */
  abstract Answer solve(int[] some, int pageCount, long work, Meter meter);

  /** Offers a drawing of all edges that take part. */
  abstract void adopt(Drawing drawing, long work, Meter meter);

  /** Takes the pages from 0, or -1, that the edges got when they were solved apart. */
  void adoptPages(int[] page, Meter meter) {}

  Engine whole() {
    return Subproblems.deepening(
        size,
        run,
        (work, meter) -> {
          Answer answer = solve(edges(), pages, work, meter);
          part.raise((long) answer.bound, answer.algorithm);
          adopt(answer.drawing, work, meter);
          return answer.bound >= answer.value;
        });
  }

  Engine byPage() {
    int[] edges = edges();
    int[][] groups = Ints.groups(Ints.map(edges, e -> pins.page(e) + 1), pins.pages + 1);
    boolean fewest = goal == Goal.PAGES;
    return Subproblems.deepening(
        size,
        run,
        (work, meter) -> {
          int[] page = new int[size];
          long bound = 0;
          boolean proven = true;
          for (int g = fewest ? 1 : 0; g < groups.length; g++) {
            int[] some = Ints.map(groups[g], i -> edges[i]);
            Answer answer =
                solve(some, g == 0 || fewest ? pages : 1, work / size * some.length, meter);
            proven &= answer.bound >= answer.value;
            bound =
                !fewest ? bound + (long) answer.bound : answer.bound > 1 ? Part.NO_DRAWING : bound;
            for (int i = 0; i < Math.min(some.length, answer.drawing.page.length); i++) {
              page[some[i]] =
                  g == 0 || answer.drawing.page[i] == 0 ? answer.drawing.page[i] - 1 : g - 1;
            }
          }
          part.raise(bound, name());
          adoptPages(page, meter);
          return proven;
        });
  }
}
