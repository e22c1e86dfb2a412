package org.bookembed.graph.internal.run;

import java.time.Duration;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.Options;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.Solution;
import org.bookembed.solver.Start;

/** What each further page or track buys: value and bound for a few counts of them. */
public final class PageCurve {
  private static final int POINTS = 8;
  private static final long LONGEST_NANOS = 3_000_000_000L;

  /** About what a first answer costs per edge, to judge whether one more point fits in the time. */
  private static final long NANOS_PER_EDGE = 4000;

  /** From the number of pages to {value, bound}. The values are deletions or crossings. */
  public final NavigableMap<Integer, double[]> points = new TreeMap<>();

  /** Whether any time was set aside for it. */
  public final boolean wanted;

  PageCurve(Solution solution, Options options, BooleanSupplier cancelled) {
    wanted = !options.timeLimit().isZero();
    Problem problem = solution.problem();
    boolean given = problem.pageLimit() > 0;
    double out =
        problem.goal() == Goal.TRACKS
            ? 0
            : IntStream.range(0, problem.graph().edgeCount())
                .filter(problem.rules()::isOut)
                .count();
    int own = given ? problem.pageLimit() : solution.pageCount();
    points.put(
        own,
        given ? new double[] {solution.value(), solution.lowerBound()} : new double[] {out, out});
    int last = given ? Math.max(POINTS, own + 2) : own - 1;
    int[] counts =
        IntStream.range(0, POINTS)
            .map(
                i ->
                    (int)
                        Math.min(
                            Problem.MAX_PAGES,
                            last <= POINTS
                                ? i + 1
                                : Math.max(i + 1, Math.round(Math.pow(last, i / (POINTS - 1.0))))))
            .filter(p -> p != own && p <= last)
            .distinct()
            .toArray();
    Options quick =
        options
            .withAlgorithm(Algorithm.AUTO)
            .withStart(Start.none())
            .withMonitor(
                new Monitor() {
                  @Override
                  public boolean isCancelled() {
                    return cancelled.getAsBoolean();
                  }
                });
    long end = System.nanoTime() + Math.min(options.timeLimit().toNanos(), LONGEST_NANOS);
    for (int i = 0; i < counts.length && !cancelled.getAsBoolean(); i++) {
      long left = end - System.nanoTime();
      if (left <= NANOS_PER_EDGE * problem.graph().edgeCount()) {
        break;
      }
      Problem free =
          withPages(problem, counts[i])
              .withMoves(problem.moves(), Indices.map(problem.graph().nodeCount(), problem::key))
              .withRules(problem.rules());
      Solution other;
      try {
        other =
            BookSolver.solve(
                problem.weighsCrossings() ? free.withWeightedCrossings() : free,
                quick.withTimeLimit(Duration.ofNanos(left / (counts.length - i))));
      } catch (RuleConflictException | NoDrawingException tooFewForThePins) {
        continue;
      }
      points.put(counts[i], new double[] {other.value(), other.lowerBound()});
      if (other.value() == 0) {
        break;
      }
    }
    // A drawing also serves more pages, and a bound also holds for fewer.
    double value = Double.POSITIVE_INFINITY;
    for (double[] point : points.values()) {
      value = Math.min(value, point[0]);
      point[0] = value;
    }
    double bound = 0;
    for (double[] point : points.descendingMap().values()) {
      bound = Math.max(bound, point[1]);
      point[1] = bound;
    }
  }

  private static Problem withPages(Problem problem, int pages) {
    OrderedGraph graph = problem.graph();
    if (problem.goal() == Goal.TRACKS) {
      BitSet spine = new BitSet();
      IntStream.range(0, graph.nodeCount()).filter(problem::onSpine).forEach(spine::set);
      return Problem.tracks(graph, spine, pages);
    }
    return problem.goal() == Goal.CROSSINGS
        ? Problem.crossings(graph, pages)
        : Problem.delete(graph, pages, problem.maxCrossings());
  }
}
