package org.bookembed.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.FirstFit;

/**
 * OR-Tools CP-SAT on the plain assignment model, with 8 workers. Building the model is not timed.
 */
final class CpSatPeer {
  private static final long MAX_CLAUSES = 2_000_000;

  private CpSatPeer() {}

  static double[] none() {
    return new double[] {Double.NaN, Double.NaN};
  }

  /** Returns value and bound; NaN where there is none, or where the model is too large to build. */
  static double[] solve(Problem problem, double seconds) {
    Arcs arcs = Arcs.of(problem.graph(), e -> 1);
    Goal goal = problem.goal();
    int pages = goal == Goal.PAGES ? Ints.max(FirstFit.pages(arcs, 0)) + 1 : problem.pageLimit();
    if (Crossings.total(arcs) * pages > MAX_CLAUSES) {
      return none();
    }
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    LinearExprBuilder objective = LinearExpr.newBuilder();
    BoolVar[] used = variables(model, goal == Goal.PAGES ? pages : 0);
    objective.addSum(used);
    BoolVar[][] on = new BoolVar[arcs.size][];
    LinearExprBuilder[] crossings = new LinearExprBuilder[arcs.size];
    for (int e = 0; e < arcs.size; e++) {
      on[e] = variables(model, goal == Goal.DELETE ? pages + 1 : pages);
      crossings[e] = LinearExpr.newBuilder();
      model.addExactlyOne(on[e]);
      if (goal == Goal.DELETE) {
        objective.add(on[e][pages]);
      }
      for (int q = 0; q < used.length; q++) {
        model.addImplication(on[e][q], used[q]);
      }
      for (int f = 0; f < e; f++) {
        if (arcs.cross(e, f)) {
          Literal cross =
              goal == Goal.CROSSINGS || problem.maxCrossings() > 0
                  ? model.newBoolVar("")
                  : model.falseLiteral();
          for (int q = 0; q < pages; q++) {
            model.addBoolOr(new Literal[] {on[e][q].not(), on[f][q].not(), cross});
          }
          if (goal == Goal.CROSSINGS) {
            objective.add(cross);
          } else if (problem.maxCrossings() > 0) {
            crossings[e].add(cross);
            crossings[f].add(cross);
          }
        }
      }
    }
    Arrays.stream(crossings).forEach(sum -> model.addLessOrEqual(sum, problem.maxCrossings()));
    model.minimize(objective);
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(seconds).setNumWorkers(8);
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    return new double[] {
      found ? solver.objectiveValue() : Double.NaN, Math.max(0, solver.bestObjectiveBound())
    };
  }

  private static BoolVar[] variables(CpModel model, int count) {
    return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
  }
}
