package org.bookembed.solver.internal.plan;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.PageFiller;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Run;

/**
 * Among drawings of one value, looks for the one with the fullest first page, then the fullest
 * second, and so on. Arcs that cross the same others, such as parallel and stacked ones, move as
 * one.
 *
 * <p>No guarantee, but the value never rises. Single arcs move forward, two pages exchange sets of
 * crossing arcs, and {@link FullerPage} chooses a whole page anew.
 */
final class FirstPages {
  static final long MOST_WORK = 300_000_000;
  private static final long SETUP_WORK_PER_EDGE = 3000;

  private final Run run;
  private final Meter meter;
  private final int allowed;

  private FirstPages(Run run, int allowed) {
    this.run = run;
    this.allowed = allowed;
    meter = run.meter();
  }

  /** Returns the work to keep back from the search. */
  static long work(Problem problem, Run run) {
    long work = Math.min(MOST_WORK, run.work() / (problem.goal() == Goal.PAGES ? 16 : 40));
    return run.isInner()
            || run.algorithm() != Algorithm.AUTO
            || problem.goal() == Goal.TRACKS
            || problem.pageLimit() == 1
            || !Drawing.namedPages(problem).isEmpty()
            || SETUP_WORK_PER_EDGE * problem.graph().edgeCount() > work
        ? 0
        : work;
  }

  /** Returns the answer with its pages filled, as far as there is time. */
  static Answer fill(Problem problem, WeightScaling weighing, Answer answer, Run run) {
    run.resume();
    int pages = Ints.max(answer.drawing.page);
    if (work(problem, run) == 0 || pages < 2 || run.isOver()) {
      return answer;
    }
    BookAssembler answers =
        new BookAssembler(problem, weighing, Ints.map(answer.drawing.position, place -> place - 1));
    int[] page = Ints.map(answers.arcs.origin, e -> answer.drawing.page[e] - 1);
    long[] ones = new long[page.length];
    Arrays.fill(ones, 1);
    FirstPages filler = new FirstPages(run, problem.maxCrossings());
    Reduction twins =
        new Reduction(
            answers.arcs.subset(Ints.where(page.length, e -> page[e] >= 0), ones), Pins.NONE);
    boolean crossed =
        problem.goal() == Goal.CROSSINGS && (answer.value > 0 || problem.weighsCrossings());
    filler.meter.owe(SETUP_WORK_PER_EDGE / 2 * page.length);
    twins.shrink(0, problem.maxCrossings() == 0 && !crossed, filler.meter);
    Arcs arcs = twins.kernel();
    int[] own = Ints.of(arcs.size, e -> page[twins.edge(e)]);
    filler.meter.attempt(
        MOST_WORK - filler.meter.used(),
        () -> filler.fill(arcs, own, pages, crossed || problem.maxCrossings() > 1));
    int[] lifted = twins.lift(own);
    int[] kept = Ints.where(page.length, e -> page[e] >= 0);
    IntStream.range(0, kept.length).forEach(i -> page[kept[i]] = lifted[i]);
    return answers.answer(page, answer.bound, answer.algorithm, answer.witness);
  }

  /** Leaves a drawing that is as good, wherever the meter stops it. */
  private void fill(Arcs arcs, int[] page, int pages, boolean onlyPull) {
    forEachComponent(
        arcs,
        page,
        0,
        (component, local) ->
            System.arraycopy(
                FirstAnswer.heaviestFirst(component, local), 0, local, 0, local.length));
    PageFiller filler = new PageFiller(arcs, allowed);
    meter.attempt(
        MOST_WORK / 4, () -> IntStream.range(0, pages - 1).forEach(q -> pull(filler, page, q)));
    meter.attempt(
        MOST_WORK / 8, () -> IntStream.range(0, pages - 1).forEach(q -> exchange(arcs, page, q)));
    for (int q = 0; q + 1 < pages && !onlyPull; q++) {
      int later = pages - q - 1;
      int first = q;
      long each =
          (MOST_WORK - meter.used())
              * 2
              / 3
              / (1 + Ints.where(arcs.size, e -> page[e] >= first).length);
      forEachComponent(
          arcs,
          page,
          q,
          (component, local) ->
              meter.attempt(
                  each * component.size,
                  () -> new FullerPage(component, local, later, allowed).enlarge(run, meter)));
      pull(filler, page, q);
      exchange(arcs, page, q);
    }
  }

  /** Lets each set of crossing arcs on this page and a later one change sides, where this gains. */
  private void exchange(Arcs arcs, int[] page, int q) {
    for (int later = Ints.max(page); later > q; later--) {
      int r = later;
      meter.charge(6L * arcs.size);
      Arcs both = arcs.subset(Ints.where(arcs.size, e -> page[e] == q || page[e] == r));
      meter.charge(600L * both.size);
      for (int[] members : new ConflictComponents(both).components()) {
        int[] chain = Ints.map(members, e -> both.origin[e]);
        if (Arrays.stream(chain).mapToLong(e -> (page[e] == r ? 1 : -1) * arcs.weight[e]).sum()
            > 0) {
          Arrays.stream(chain).forEach(e -> page[e] = q + r - page[e]);
        }
      }
    }
  }

  /** Hands over each set of crossing arcs from a page on, with the pages counted from there. */
  private void forEachComponent(Arcs arcs, int[] page, int first, BiConsumer<Arcs, int[]> task) {
    meter.charge(600L * arcs.size);
    Arcs rest = arcs.subset(Ints.where(arcs.size, e -> page[e] >= first));
    for (int[] members : new ConflictComponents(rest).components()) {
      int[] local = Ints.map(members, e -> page[rest.origin[e]] - first);
      task.accept(rest.subset(members), local);
      IntStream.range(0, members.length)
          .forEach(i -> page[rest.origin[members[i]]] = first + local[i]);
    }
  }

  /** Moves to a page whatever fits there from the later ones. */
  private void pull(PageFiller filler, int[] page, int q) {
    meter.charge(6L * page.length);
    int[] waiting = Ints.sorted(Ints.where(page.length, e -> page[e] > q), e -> -page[e]);
    filler.fill(
        page, q, Ints.where(page.length, e -> page[e] == q), waiting, waiting.length, meter);
  }
}
