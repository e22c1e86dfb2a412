package org.bookembed.solver.internal.plan;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Neighbourhood;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Difference;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Verifier;

/**
 * Finds a drawing near an edited one: it minimises the value plus a charge for each other node and
 * edge that moves, and moves more than the allowed share only if no drawing is found otherwise.
 *
 * <p>Any goal and rules; no guarantee, but the bound holds for all drawings. It solves a few ever
 * wider {@link Restriction}s, and then the whole problem in small steps, which gives the bound.
 * Each takes a fixed share of the work. Source: large neighbourhood search, after Shaw.
 */
public final class Repair {
  /** So many moves are worth one crossing, or one deleted edge, of average weight. */
  private static final double MOVES_PER_UNIT = 4;

  private static final int FEWEST_ALLOWED = 2;
  private static final int WORK_OVER_RESTRICTED = 8;
  private static final int WORK_OVER_WHOLE = 3;

  private final Problem problem;
  private final Run run;
  private final Ledger.Listener listener;
  private final Start start;
  private final Neighbourhood edit;
  private final int mostNodes;
  private final int mostEdges;
  private int editedEdges;
  private double bound;
  private double reported = Double.POSITIVE_INFINITY;
  private Answer best = Answer.NONE;
  private long bestExcess = Long.MAX_VALUE;
  private double bestCost;

  /** The start has the edit in it already. */
  public Repair(
      Problem problem, Run run, Ledger.Listener listener, Start start, Neighbourhood edit) {
    this.problem = problem;
    this.run = run;
    this.listener = listener;
    this.start = start;
    this.edit = edit;
    mostNodes = allowed(problem.graph().nodeCount() - edit.nodes().length);
    mostEdges = allowed(problem.graph().edgeCount() - edit.edges().length);
  }

  private int allowed(int others) {
    return edit.share() == 0 ? 0 : Math.max(FEWEST_ALLOWED, (int) (edit.share() * others));
  }

  /** Takes a bound that is known to hold, and throws as {@link Search#solve} does. */
  public Answer solve(double knownBound) {
    bound = knownBound;
    Contradictions.check(problem);
    Optional<Drawing> valid = new WarmStart(problem, start).asGiven();
    valid.ifPresent(drawing -> offer(drawing, Search.RESUMED));
    Optional<Drawing> first =
        valid.or(() -> search(problem, start, 0).map(answer -> answer.drawing));
    if (first.isPresent() && problem.goal() == Goal.TRACKS) {
      offer(first.get(), Search.RESUMED);
    } else if (first.isPresent()) {
      restrict(
          new Restriction(
              problem,
              first.get().position,
              Ints.of(problem.graph().edgeCount(), start::page),
              edit));
    }
    Optional<Answer> whole =
        best.value <= bound
            ? Optional.empty()
            : search(
                problem,
                best != Answer.NONE ? best.drawing.asStart() : start,
                run.work() / WORK_OVER_WHOLE);
    whole.ifPresent(answer -> bound = Math.max(bound, answer.bound));
    whole
        .filter(any -> edit.share() > 0 || best == Answer.NONE)
        .ifPresent(answer -> offer(answer.drawing, answer.algorithm));
    if (best == Answer.NONE) {
      throw new NoDrawingException();
    }
    return answer(best, whole.map(answer -> answer.witness).orElse(new int[0]));
  }

  private void restrict(Restriction near) {
    editedEdges = near.editedEdges() - edit.edges().length;
    if (edit.share() == 0) {
      try {
        if (best == Answer.NONE) {
          solveRestricted(near, 0, 0);
        }
      } catch (RuleConflictException blocked) {
        throw new RuleConflictException(
            "Nothing else may move, and these are in each other's way",
            new int[0],
            blocked.edges());
      }
      return;
    }
    tryRestricted(near, 0, mostEdges / 4);
    tryRestricted(near, 0, mostEdges);
    if (edit.nodes().length > 0 && problem.moves() != Moves.NONE) {
      tryRestricted(near, mostNodes, mostEdges);
    }
    if (best == Answer.NONE) {
      tryRestricted(near, 0, near.edgesInTheWay());
    }
  }

  private void tryRestricted(Restriction near, int nodes, int edges) {
    try {
      if (best.value > bound) {
        solveRestricted(near, nodes, edges);
      }
    } catch (RuleConflictException tooNarrow) {
      // A wider restriction, or the whole problem, comes next.
    }
  }

  private void solveRestricted(Restriction near, int nodes, int edges) {
    search(near.freeing(nodes, edges), near.start(), run.work() / WORK_OVER_RESTRICTED)
        .ifPresent(answer -> offer(answer.drawing, answer.algorithm));
  }

  private Optional<Answer> search(Problem some, Start from, long work) {
    try {
      return Optional.of(
          run.inside(
              work,
              run.random().nextLong(),
              run.meter(),
              () -> false,
              inner ->
                  new Search(some, inner, (value, proven, found) -> {}, bound).solve(from, true)));
    } catch (NoDrawingException noneYet) {
      return Optional.empty();
    }
  }

  private void offer(Drawing drawing, String by) {
    double value = Verifier.valueOf(problem, drawing);
    Difference moved = new Difference(problem, start, drawing);
    long excess =
        Math.max(0L, (long) moved.nodes - mostNodes - edit.nodes().length)
            + Math.max(0L, (long) moved.edges - mostEdges - editedEdges);
    double cost = value + charge() * (moved.nodes + moved.edges);
    if (value < Double.POSITIVE_INFINITY
        && (excess < bestExcess || (excess == bestExcess && cost < bestCost))) {
      Answer found = new Answer(drawing, value, 0, by, new int[0]);
      best = found;
      bestExcess = excess;
      bestCost = cost;
      if (excess == 0 && value < reported) {
        reported = value;
        Answer news = answer(found, new int[0]);
        listener.progress(news.value, news.bound, () -> news);
      }
    }
  }

  /** Returns what one move costs. A page is worth all the moves that are allowed. */
  private double charge() {
    OrderedGraph graph = problem.graph();
    double mean =
        IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).average().orElse(1);
    return problem.pageLimit() == 0
        ? 1.0 / (1L + mostNodes + mostEdges + editedEdges)
        : (problem.weighsCrossings() ? mean * mean : problem.goal() == Goal.DELETE ? mean : 1)
            / MOVES_PER_UNIT;
  }

  private Answer answer(Answer found, int[] witness) {
    return new Answer(
        found.drawing,
        found.value,
        Math.abs(bound - found.value) <= 1000 * Answer.NOISE * found.value
                && !Answer.hasWholeWeights(problem)
            ? found.value
            : bound,
        found.algorithm,
        witness);
  }
}
