package org.bookembed.graph.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Recount;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.solver.Ending;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Solution;

/** Words for an answer. "Optimal" appears only when value and bound meet. */
final class Verdict {
  private final Question question;
  private final Solution solution;
  private final Problem problem;

  Verdict(Question question, Solution solution) {
    this.question = question;
    this.solution = solution;
    problem = solution.problem();
  }

  /** Returns a value with its unit, such as "12 pages". */
  static String amount(Problem problem, boolean weighted, double value) {
    if (problem.goal() == Goal.DELETE) {
      return weighted
          ? "deleted weight " + Words.number(value)
          : Words.count(value, "deleted edge");
    }
    return Words.count(value, problem.countsCrossings() ? crossing(problem) : sheet(problem));
  }

  private static String crossing(Problem problem) {
    return problem.weighsCrossings() ? "weighted crossing" : "crossing";
  }

  private static String sheet(Problem problem) {
    return problem.goal() == Goal.TRACKS ? "track" : "page";
  }

  String sentences() {
    OptionalDouble budget = problem.budget();
    String decision =
        budget.isEmpty()
            ? ""
            : " The budget of "
                + Words.number(budget.getAsDouble())
                + solution
                    .withinBudget()
                    .map(within -> within ? " is enough." : " is not enough.")
                    .orElse(" could not be decided in the time.");
    return (solution.isOptimal()
            ? answer() + " This is proven optimal for " + scope() + "."
            : gain()
                + answer()
                + " Lower bound for "
                + scope()
                + ": "
                + Words.number(solution.lowerBound())
                + ".")
        + decision
        + (solution.ending() == Ending.SETTLED
            ? " The search stopped early, as neither was likely to move."
            : "");
  }

  /** Compares with all edges on one page or track, in the given order. */
  private String gain() {
    OrderedGraph graph = problem.graph();
    int[] edges =
        Indices.where(
            graph.edgeCount(),
            e ->
                problem.goal() != Goal.TRACKS
                    || problem.onSpine(graph.left(e)) != problem.onSpine(graph.right(e)));
    IntToDoubleFunction weight = i -> problem.weighsCrossings() ? graph.weight(edges[i]) : 1;
    double[] crossed =
        Recount.of(
            Indices.map(graph.nodeCount(), v -> problem.onSpine(v) ? 0 : 1),
            Indices.map(graph.nodeCount(), v -> v + 1),
            Indices.map(edges.length, i -> graph.left(edges[i])),
            Indices.map(edges.length, i -> graph.right(edges[i])),
            Indices.map(edges.length, any -> 1),
            weight);
    double plain =
        IntStream.range(0, edges.length)
                .mapToDouble(i -> crossed[i] * weight.applyAsDouble(i))
                .sum()
            / 2;
    double left =
        problem.countsCrossings()
            ? solution.value()
            : Arrays.stream(edges).mapToLong(solution::crossings).sum() / 2.0;
    long percent = left < plain ? Math.min(99, (long) (100 * (plain - left) / plain)) : 0;
    String total =
        Words.count(new BigDecimal(plain, new MathContext(12)).doubleValue(), crossing(problem))
            + " of the plain drawing in the given order";
    return left == 0 && plain > 0
        ? "None is left of the " + total + ". "
        : percent > 0 ? percent + "% of the " + total + " are gone. " : "";
  }

  /** Names the drawings that the bound speaks of. */
  private String scope() {
    List<String> rules = question.demands.phrases;
    return orders() + (rules.isEmpty() ? "" : ", with " + Words.and(rules));
  }

  private String orders() {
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

  private String answer() {
    String sheets =
        Words.count(
            problem.pageLimit() > 0 ? problem.pageLimit() : solution.value(), sheet(problem));
    String allowance =
        problem.maxCrossings() == 0
            ? (solution.pageCount() > 1 ? ", each" : "") + " without crossings."
            : " with at most " + Words.count(problem.maxCrossings(), "crossing") + " per edge.";
    int edges = problem.graph().edgeCount();
    long out = IntStream.range(0, edges).filter(problem.rules()::isOut).count();
    String graph =
        out == 0 ? "graph" : "graph, less " + Words.count((double) out, "edge") + " pinned out,";
    if (problem.pageLimit() == 0) {
      return "The " + graph + " fits on " + sheets + allowance;
    }
    if (problem.goal() != Goal.DELETE) {
      return "On "
          + sheets
          + " the "
          + graph
          + " is drawn with "
          + Words.count(solution.value(), crossing(problem))
          + ".";
    }
    long deleted = IntStream.range(0, edges).filter(e -> solution.page(e) == 0).count();
    return "Deleting "
        + Words.number((double) deleted)
        + " of "
        + Words.count(edges, "edge")
        + (question.settings.isWeighted()
            ? ", of total weight " + Words.number(solution.value()) + ","
            : "")
        + " lets the rest fit on "
        + sheets
        + allowance;
  }
}
