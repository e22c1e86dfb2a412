package org.bookembed.graph.internal.run;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Solution;

/** Words for an answer. "Optimal" appears only when value and bound meet. */
final class Verdict {
  private Verdict() {}

  /** Returns a value with its unit, such as "12 pages". */
  static String amount(Problem problem, boolean weighted, double value) {
    if (problem.goal() == Goal.DELETE) {
      return weighted
          ? "deleted weight " + Words.number(value)
          : Words.count(value, "deleted edge");
    }
    return Words.count(value, problem.pageLimit() > 0 ? "crossing" : sheet(problem));
  }

  static String sheet(Problem problem) {
    return problem.goal() == Goal.TRACKS ? "track" : "page";
  }

  static String sentences(Solution solution, boolean weighted) {
    double gap =
        BigDecimal.valueOf(solution.value())
            .subtract(BigDecimal.valueOf(solution.lowerBound()))
            .doubleValue();
    String proof =
        solution.isOptimal()
            ? " This is proven optimal for " + orders(solution.problem()) + "."
            : " For "
                + orders(solution.problem())
                + ", no drawing can get below "
                + Words.number(solution.lowerBound())
                + ", so this is at most "
                + Words.number(gap)
                + " above the best possible.";
    OptionalDouble budget = solution.problem().budget();
    String decision =
        budget.isEmpty()
            ? ""
            : " The budget of "
                + Words.number(budget.getAsDouble())
                + solution
                    .withinBudget()
                    .map(within -> within ? " is enough." : " is not enough.")
                    .orElse(" could not be decided in the time.");
    return answer(solution, weighted) + proof + decision;
  }

  /** Names the orders that a bound speaks of. */
  private static String orders(Problem problem) {
    switch (problem.moves()) {
      case TIES:
        return "all orders of the tied nodes";
      case GROUPS:
        return "all orders that keep the groups together";
      case ALL:
        return "all orders";
      default:
        return "this order";
    }
  }

  private static String answer(Solution solution, boolean weighted) {
    Problem problem = solution.problem();
    String sheets =
        Words.count(
            problem.pageLimit() > 0 ? problem.pageLimit() : solution.value(), sheet(problem));
    String allowance =
        problem.maxCrossings() == 0
            ? (solution.pageCount() > 1 ? ", each" : "") + " without crossings."
            : " with at most " + Words.count(problem.maxCrossings(), "crossing") + " per edge.";
    if (problem.pageLimit() == 0) {
      return "The graph fits on " + sheets + allowance;
    }
    if (problem.goal() != Goal.DELETE) {
      return "On "
          + sheets
          + " the graph is drawn with "
          + Words.count(solution.value(), "crossing")
          + ".";
    }
    int edges = problem.graph().edgeCount();
    long deleted = IntStream.range(0, edges).filter(e -> solution.page(e) == 0).count();
    return "Deleting "
        + Words.number((double) deleted)
        + " of "
        + Words.count(edges, "edge")
        + (weighted ? ", of total weight " + Words.number(solution.value()) + "," : "")
        + " lets the rest fit on "
        + sheets
        + allowance;
  }
}
