package org.bookembed.graph.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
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
import org.bookembed.solver.Moves;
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
    return answer() + " " + certainty() + withinASide() + decision + ending(solution.ending());
  }

  private String certainty() {
    double bound = solution.lowerBound();
    String scope = scope(problem.moves(), question.rules.phrases, solution.isOptimal());
    return isWeightDeleted() && !solution.isOptimal() && bound > 0
        ? "A weight of at least " + Words.number(bound) + " is unavoidable" + scope + "."
        : certainty(
            solution.isOptimal(),
            bound,
            problem.pageLimit() == 0 ? "needed" : "unavoidable",
            scope);
  }

  /** Says what is known of the optimum; the bound is "needed" or "unavoidable". */
  static String certainty(boolean optimal, double bound, String adjective, String scope) {
    return (optimal
            ? "This is proven optimal"
            : bound == 0
                ? "Fewer may be possible"
                : "At least " + Words.number(bound) + (bound == 1 ? " is " : " are ") + adjective)
        + scope
        + ".";
  }

  static String ending(Ending ending) {
    return ending == Ending.SETTLED
        ? " The search stopped early, as neither was likely to move."
        : "";
  }

  private boolean isWeightDeleted() {
    return problem.goal() == Goal.DELETE && question.settings.isWeighted();
  }

  private boolean joinsTheSides(int edge) {
    return problem.goal() != Goal.TRACKS
        || problem.onSpine(problem.graph().left(edge))
            != problem.onSpine(problem.graph().right(edge));
  }

  private String withinASide() {
    int edges = problem.graph().edgeCount();
    int within = Indices.where(edges, e -> !joinsTheSides(e)).length;
    return within == 0
        ? ""
        : " Left out, as they lie within one side: "
            + Words.number(within)
            + " of "
            + Words.count(edges, "edge")
            + ".";
  }

  /** Compares with all edges on one page or track, in the given order. */
  private String gain() {
    OrderedGraph graph = problem.graph();
    int[] edges = Indices.where(graph.edgeCount(), this::joinsTheSides);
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
    return solution.value() < plain * (1 - 1e-9)
        ? ", down from " + Words.number(new BigDecimal(plain, new MathContext(12)).doubleValue())
        : "";
  }

  /** Names the drawings that the bound speaks of, unless they are those of the given order. */
  static String scope(Moves moves, List<String> rules, boolean optimal) {
    List<String> terms = new ArrayList<>(rules);
    if (moves != Moves.NONE) {
      terms.add(
          0,
          moves == Moves.TIES
              ? "ties in any order"
              : moves == Moves.GROUPS ? "groups in any order" : "any order");
    }
    return !terms.isEmpty()
        ? " (" + String.join(", ", terms) + ")"
        : optimal ? " for this order" : "";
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
    String less = out == 0 ? "" : ", less " + Words.count((double) out, "edge") + " pinned out,";
    if (problem.pageLimit() == 0) {
      return "The graph" + less + " fits on " + sheets + allowance;
    }
    if (problem.goal() != Goal.DELETE) {
      return Words.count(solution.value(), crossing(problem))
          + " on "
          + sheets
          + (out == 0 ? "" : " with " + Words.count((double) out, "edge") + " pinned out")
          + gain()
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
