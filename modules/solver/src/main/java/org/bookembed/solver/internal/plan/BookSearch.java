package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Lazy;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.AssignmentRepair;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Scheduler;

/** Runs a book problem: reduces, splits into parts, has them solved and joins their drawings. */
final class BookSearch {
  private static final long FIRST_TWIST_WORK = 2_000_000;
  private static final long WITNESS_WORK = 60_000_000;
  private static final long MENDING_WORK = 50_000_000;
  private static final long MENDING_WORK_PER_ARC = 5000;

  private final Problem problem;
  private final Run run;
  private final Ledger ledger;
  private final WeightScaling weighing;
  private final BookAssembler answers;
  private final Arcs arcs;
  private final int[] start;
  private final Pins pins;
  private final Reduction reduction;
  private final List<BookPart> parts = new ArrayList<>();
  private final Supplier<int[]> witness = new Lazy<>(this::findWitness);

  /**
   * The start has a page from 0 or -1 for each edge; it may be empty or not valid. Where pages are
   * counted, pinned edges must not be in each other's way.
   */
  BookSearch(Problem problem, Run run, Ledger ledger, int[] start) {
    this.start = start;
    this.problem = problem;
    this.run = run;
    this.ledger = ledger;
    weighing = new WeightScaling(problem, () -> independentEdges(problem.graph()));
    answers = new BookAssembler(problem, weighing, Ints.range(problem.graph().nodeCount()));
    arcs = answers.arcs;
    pins = BookAssembler.pins(problem);
    reduction = new Reduction(arcs, pins);
  }

  private static List<int[]> independentEdges(OrderedGraph graph) {
    Arcs all = Arcs.of(graph, e -> 1);
    return new ConflictComponents(all)
        .components().stream()
            .map(component -> Ints.map(component, e -> all.origin[e]))
            .collect(Collectors.toList());
  }

  Answer solve() {
    boolean auto = run.algorithm() == Algorithm.AUTO;
    boolean countPages = problem.goal() == Goal.PAGES;
    int allowed = problem.maxCrossings();
    int twist =
        countPages
            ? new Twist(arcs, Meter.endless(), FIRST_TWIST_WORK + 150L * arcs.size).arcs().length
            : 0;
    int needed =
        Math.max(
            Math.max(pins.pages, Math.min(1, problem.graph().edgeCount())),
            Twist.pagesFor(twist, allowed));
    if (auto) {
      reduction.shrink(countPages ? needed : problem.pageLimit(), allowed == 0, run.meter());
    }
    Arcs kernel = reduction.kernel();
    ConflictComponents split = new ConflictComponents(kernel);
    List<Arcs> components =
        split.components().stream().map(kernel::subset).collect(Collectors.toList());
    if (!auto) {
      NamedAlgorithms.check(run.algorithm(), problem, components);
    }
    ledger.open(
        countPages ? needed : 0,
        () -> components.forEach(c -> addPart(c, split, auto)),
        this::assemble);
    run.reserveTimeToFinish(FirstPages.work(problem, run));
    Scheduler scheduler = new Scheduler(run);
    for (BookPart part : parts) {
      if (auto) {
        BookStrategy.plan(part, run, scheduler);
      } else {
        NamedAlgorithms.plan(part, run, scheduler);
      }
    }
    scheduler.run();
    return FirstPages.fill(problem, weighing, ledger.answer(), run);
  }

  private int[] findWitness() {
    int[] twist = new Twist(arcs, Meter.endless(), run.isInner() ? 0 : WITNESS_WORK).arcs();
    return twist.length > 1 ? Ints.map(twist, e -> arcs.origin[e]) : new int[0];
  }

  private void addPart(Arcs component, ConflictComponents split, boolean auto) {
    Pins own = pins.subset(Ints.map(component.origin, reduction::edge));
    boolean twoPages = auto && problem.pageLimit() != 1 && split.fitsTwoPages(component.origin[0]);
    int[] page =
        twoPages
            ? Ints.map(component.origin, split::page)
            : FirstAnswer.of(component, problem, run.meter());
    if (!own.isEmpty()) {
      page =
          new AssignmentRepair(
                  component, own, problem.goal(), problem.pageLimit(), problem.maxCrossings())
              .mend(own.matched(page), Meter.endless())
              .orElseThrow();
    }
    BookPart part =
        ledger.add(
            new BookPart(
                ledger,
                component,
                own,
                problem,
                page,
                twoPages ? "two-page" : "first-fit",
                Run.memory(component.size, reduction.kernel().size)),
            weighing.units(reduction.edge(component.origin[0])));
    if (start.length > 0 && auto) {
      Meter meter = Meter.endless();
      meter.attempt(
          MENDING_WORK + MENDING_WORK_PER_ARC * component.size,
          () ->
              part.offerMended(
                  Ints.map(component.origin, e -> start[reduction.edge(e)]), "first-fit", meter));
    }
    if (problem.goal() == Goal.PAGES
        && own.isEmpty()
        && Ints.max(Crossings.degrees(component)) <= problem.maxCrossings()) {
      part.close(new int[component.size], 1, "first-fit");
    } else if (problem.goal() == Goal.PAGES && own.isEmpty()) {
      part.raise(auto && !twoPages && problem.maxCrossings() == 0 ? 3 : 2, "two-page");
    } else if (problem.goal() == Goal.CROSSINGS && problem.pageLimit() == 1) {
      part.raise(part.value(), "count");
    }
    parts.add(part);
  }

  private Answer assemble(List<int[]> assignments, double bound, String method) {
    int[] kernelPage =
        Ints.of(reduction.kernel().size, e -> Math.max(0, pins.page(reduction.edge(e))));
    for (int i = 0; i < parts.size(); i++) {
      int[] origin = parts.get(i).arcs.origin;
      for (int e = 0; e < origin.length; e++) {
        kernelPage[origin[e]] = assignments.get(i)[e];
      }
    }
    double proven = bound;
    if (problem.goal() == Goal.PAGES) {
      // The witness is a proof too, and may be longer than any twist that the search had time for.
      proven = Math.max(proven, Twist.pagesFor(witness.get().length, problem.maxCrossings()));
    }
    String name = run.algorithm() == Algorithm.AUTO ? method : run.algorithm().id();
    return answers.answer(reduction.lift(kernelPage), proven, name, witness.get());
  }
}
