package org.bookembed.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.Stopped;
import org.bookembed.solver.internal.cnf.DratLog;
import org.bookembed.solver.internal.cnf.PlainCnf;
import org.bookembed.solver.internal.run.Run;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * The question whether a graph fits on so many pages or queues, as a CNF that any SAT solver can
 * check.
 */
public final class PageFormula {
  private static final long MOST_CLAUSES = 20_000_000;
  private final PlainCnf cnf;

  private PageFormula(Problem problem, boolean queues, int pages, int[] leading) {
    if (problem.goal() != Goal.PAGES || problem.maxCrossings() > 0 || !problem.rules().isEmpty()) {
      throw new IllegalArgumentException(
          "A formula is for the fewest pages without crossings and without rules.");
    }
    Arrays.stream(leading)
        .forEach(e -> Ranges.check("An edge number", e, 0, problem.graph().edgeCount() - 1));
    cnf =
        new PlainCnf(
            problem,
            queues,
            Ranges.check("The number of pages", pages, 1, Problem.MAX_PAGES),
            leading);
    if (cnf.estimate() > Math.min(MOST_CLAUSES, Run.memory() / 60)) {
      throw new IllegalArgumentException(
          "The formula would have up to "
              + cnf.estimate() / 1_000_000
              + " million clauses, which is too large.");
    }
  }

  /**
   * Asks for pages without crossings, in the orders that the problem allows.
   *
   * @param witness edges that conflict in pairs, or none; they make a proof shorter
   * @throws IllegalArgumentException unless the problem is one of {@link Problem#pages} without
   *     crossings and rules, or if the formula is too large
   */
  public static PageFormula stacks(Problem problem, int pages, int... witness) {
    return new PageFormula(problem, false, pages, witness);
  }

  /** Like {@link #stacks}, for pages on which no edge lies strictly inside another. */
  public static PageFormula queues(Problem problem, int queues, int... witness) {
    return new PageFormula(problem, true, queues, witness);
  }

  /** Returns the variables, the clauses and the symmetry breaking in plain text. */
  public String description() {
    return cnf.description();
  }

  /** Writes the formula in the DIMACS format. */
  public void write(Appendable out) throws IOException {
    long[] count = {0};
    cnf.<RuntimeException>clauses(clause -> count[0]++);
    out.append("p cnf " + cnf.variables() + " " + count[0] + "\n");
    cnf.clauses(clause -> out.append(DratLog.line(clause)));
  }

  /**
   * Runs Sat4j within the options' time limit, and returns whether the formula is satisfiable, or
   * nothing if the run ended before. Only if it is not, what was written is a DRAT proof.
   */
  public Optional<Boolean> solve(Options options, Appendable proof) throws IOException {
    Meter meter = BookSolver.startAuto(options.withAlgorithm(Algorithm.AUTO), "formulas").meter();
    ISolver sat = SolverFactory.newDefault();
    sat.setTimeoutOnConflicts(Integer.MAX_VALUE);
    sat.setSearchListener(new DratLog(proof, meter));
    try {
      cnf.load(sat, meter);
      if (sat.isSatisfiable()) {
        return Optional.of(true);
      }
    } catch (Stopped | TimeoutException undecided) {
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } catch (ContradictionException refuted) {
      // Unit propagation alone gives the empty clause.
    }
    proof.append(DratLog.line());
    return Optional.of(false);
  }
}
