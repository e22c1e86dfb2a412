package org.bookembed.solver;

import java.util.function.Supplier;
import org.bookembed.solver.internal.layers.LayerSearch;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Settling;

/** The entry point for layered drawings. Calls are independent and may run side by side. */
public final class LayerSolver {
  private LayerSolver() {}

  /**
   * Hears of the first answer and of each better value or bound, as a {@link Monitor} does for a
   * book.
   */
  public interface Listener {
    /**
     * Is called from the solver's threads. Building the {@code best} drawing takes a pass over the
     * graph, so do it on a thread of your own.
     */
    void progress(double value, double lowerBound, Supplier<LayeredSolution> best);
  }

  /**
   * Returns a layer from 1 for each node of a directed graph, so that few edges point back and
   * edges are short. Neither is proven least.
   */
  public static int[] layersByDirection(int nodeCount, int[] sources, int[] targets) {
    return LayerAssignment.of(nodeCount, sources, targets).layers();
  }

  /** Returns the best order found before the bounds meet or the run ends. */
  public static LayeredSolution solve(LayeredProblem problem, Options options) {
    return solve(problem, options, LayeredDrawing.of(new int[0]), (value, bound, best) -> {});
  }

  /**
   * Carries on from a drawing. If that keeps the rules, the result is no worse. With {@link
   * Options#withSmallSteps}, the nodes keep the start's order as far as the rules allow, and only
   * passing edges move. Of the options, start and neighbourhood are for books; the monitor is only
   * asked whether to stop.
   *
   * @throws NotApplicableException if an algorithm is named
   * @throws RuleConflictException if pins share a place or lie outside their layer
   * @throws WeightRangeException if crossings are weighted, and their cost is too large or too
   *     small for a double
   */
  public static LayeredSolution solve(
      LayeredProblem problem, Options options, LayeredDrawing start, Listener listener) {
    Run run = BookSolver.startAuto(options, "layers");
    LayerSearch search =
        new LayerSearch(problem, run, start, options.takesSmallSteps(), options.knownBound());
    Settling settling = new Settling(run, search.segments());
    LayerSearch.Result result =
        search.solve(
            (value, bound, best) -> {
              if (options.stopsWhenSettled()) {
                settling.update(value, bound);
              }
              listener.progress(
                  value,
                  bound,
                  () -> new LayeredSolution(search.check(best.get()), Ending.RUNNING));
            });
    return new LayeredSolution(result, run.ending());
  }
}
