package org.bookembed.solver.internal.engine.book;

import java.util.Arrays;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.SatMetering;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Twist;
import org.bookembed.solver.internal.run.Engine;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Asks a SAT solver (Sat4j) whether the part's lower bound can be met: a no raises the bound, and a
 * yes is optimal.
 *
 * <p>For every book goal, on parts with few crossing pairs and, unless pages are counted, a small
 * value. Exponential time. A variable puts an arc on a page; a twist breaks the pages' symmetry.
 */
public final class SatSearch implements Engine {
  private static final String NAME = "sat";
  private static final int MAX_CLAUSES = 400_000;
  private static final int MAX_VALUE = 30;
  private static final int HANDFUL = 3;

  private final BookPart part;
  private final Arcs arcs;
  private @Nullable ISolver solver;
  private long asked;
  private int pages;
  private int conflicts;

  /** The goal of the formula. A drawing has no fewer crossings than it needs deletions. */
  private Goal goal;

  private int mostValue = MAX_VALUE;

  /** Builds no formula yet. */
  public SatSearch(BookPart part) {
    this.part = part;
    arcs = part.arcs;
    goal = part.goal;
  }

  /**
   * Returns a search that waits until only a handful of deletions or crossings are left, and then
   * asks for deletions, which is the easier question.
   */
  public static SatSearch ifNearlyNone(BookPart part) {
    SatSearch search = new SatSearch(part);
    search.mostValue = HANDFUL;
    search.goal = Goal.DELETE;
    return search;
  }

  /** Returns whether the formula is small enough to be worth a try. */
  public static boolean fits(BookPart part) {
    long pages = part.goal == Goal.PAGES ? part.value() : part.pages;
    return part.arcs.size <= 3000
        && part.pairs() * pages <= Math.min(MAX_CLAUSES, part.memory / 1000);
  }

  @Override
  public boolean step(Meter meter) {
    long bound = part.bound();
    if (part.goal != Goal.PAGES && part.value() > mostValue) {
      meter.charge(Meter.SLICE + meter.used());
      return bound <= mostValue && meter.used() < Long.MAX_VALUE / 4;
    }
    try {
      ISolver sat = solver;
      if (sat == null || bound != asked) {
        asked = bound;
        conflicts = 500;
        sat = SolverFactory.newDefault();
        encode(sat, meter);
        solver = sat;
      }
      sat.setSearchListener(new SatMetering(meter, 40L * arcs.size * pages + 20_000));
      sat.setTimeoutOnConflicts(conflicts);
      conflicts = Math.min(conflicts * 3 / 2, 1 << 24);
      if (sat.isSatisfiable()) {
        if (goal == part.goal) {
          part.offer(decode(sat), NAME);
        }
        return false;
      }
    } catch (TimeoutException undecided) {
      return true;
    } catch (ContradictionException refuted) {
      solver = null;
    }
    part.raise(asked + 1, NAME);
    return true;
  }

  private int on(int e, int q) {
    return 1 + e * pages + q;
  }

  private void encode(ISolver sat, Meter meter) throws ContradictionException {
    pages = part.goal == Goal.PAGES ? (int) asked : part.pages;
    sat.newVar(arcs.size * pages);
    VecInt costs = new VecInt();
    VecInt[] crossings = new VecInt[arcs.size];
    Arrays.setAll(crossings, e -> new VecInt());
    int[] scratch = new int[arcs.size];
    for (int e = 0; e < arcs.size; e++) {
      VecInt somewhere = new VecInt();
      for (int q = 0; q < pages; q++) {
        if (part.pins.allows(e, q)) {
          somewhere.push(on(e, q));
        } else {
          clause(sat, -on(e, q));
        }
      }
      if (goal == Goal.DELETE) {
        somewhere.push(costly(sat, arcs.weight[e], costs));
      }
      sat.addClause(somewhere);
      for (int f : part.crossing(e, scratch, meter)) {
        if (f < e) {
          meter.charge(500L * pages);
          int cross = 0;
          if (goal == Goal.CROSSINGS) {
            cross = costly(sat, arcs.weight[e] * arcs.weight[f], costs);
          } else if (part.allowed > 0) {
            cross = sat.nextFreeVarId(true);
            crossings[e].push(cross);
            crossings[f].push(cross);
          }
          for (int q = 0; q < pages; q++) {
            clause(sat, -on(e, q), -on(f, q), cross);
          }
        }
      }
    }
    for (VecInt ofOneArc : crossings) {
      atMost(sat, ofOneArc, part.allowed);
    }
    atMost(sat, costs, (int) asked);
    breakSymmetry(sat, meter);
  }

  /**
   * Pages can be numbered as a list of arcs first uses them, so the i-th arc needs no page past i,
   * beyond those that pins name.
   */
  private void breakSymmetry(ISolver sat, Meter meter) throws ContradictionException {
    int[] twist = new Twist(arcs, meter, Long.MAX_VALUE).arcs();
    for (int i = 0; i < twist.length; i++) {
      for (int q = part.pins.pages + i + 1; q < pages; q++) {
        clause(sat, -on(twist[i], q));
      }
    }
  }

  /** Returns a new variable that uses up its weight of the budget when it is true. */
  private int costly(ISolver sat, long weight, VecInt costs) throws ContradictionException {
    int variable = sat.nextFreeVarId(true);
    if (weight > asked) {
      clause(sat, -variable);
    } else if (weight > 0) {
      costs.push(variable);
      for (int i = 1; i < weight; i++) {
        int copy = sat.nextFreeVarId(true);
        clause(sat, -variable, copy);
        costs.push(copy);
      }
    }
    return variable;
  }

  private static void atMost(ISolver sat, VecInt literals, int most) throws ContradictionException {
    if (literals.size() > most) {
      sat.addAtMost(literals, most);
    }
  }

  private static void clause(ISolver sat, int... literals) throws ContradictionException {
    sat.addClause(new VecInt(Ints.filter(literals, literal -> literal != 0)));
  }

  private int[] decode(ISolver sat) {
    int[] page = Ints.filled(arcs.size, -1);
    for (int literal : sat.model()) {
      if (literal > 0 && literal <= arcs.size * pages) {
        page[(literal - 1) / pages] = (literal - 1) % pages;
      }
    }
    return page;
  }
}
