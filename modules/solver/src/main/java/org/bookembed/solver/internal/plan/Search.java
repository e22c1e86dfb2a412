package org.bookembed.solver.internal.plan;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Moves;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.NotApplicableException;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Verifier;

/**
 * One call of the solver from top to bottom: checks the rules, simplifies, searches, and keeps the
 * best of the start and of what it finds.
 */
public final class Search {
  static final String RESUMED = "resumed";

  private final Problem problem;
  private final Run run;
  private final Ledger.Listener listener;
  private volatile Answer best = Answer.NONE;
  private double value = Double.POSITIVE_INFINITY;
  private double bound;
  private double reported = -1;
  private volatile boolean decided;

  /** The listener hears only of values that have a drawing. The bound is known to hold. */
  public Search(Problem problem, Run run, Ledger.Listener listener, double knownBound) {
    bound = knownBound;
    this.problem = problem;
    this.run = run;
    this.listener = listener;
  }

  /** Returns the answer, or throws as {@link org.bookembed.solver.BookSolver#solve} says. */
  public Answer solve(Start start, boolean smallSteps) {
    if (problem.moves() != Moves.NONE && run.algorithm() != Algorithm.AUTO) {
      throw new NotApplicableException(
          run.algorithm(), "keeps the order as it is, and cannot move nodes");
    }
    Contradictions.check(problem);
    WarmStart carryover = new WarmStart(problem, start);
    carryover
        .drawing()
        .ifPresent(
            drawing ->
                best =
                    new Answer(
                        drawing, Verifier.valueOf(problem, drawing), 0, RESUMED, new int[0]));
    WeightCaps caps = new WeightCaps(problem);
    for (OptionalDouble cap = OptionalDouble.of(caps.first());
        cap.isPresent();
        cap =
            decided || run.isOver()
                ? OptionalDouble.empty()
                : caps.after(cap.getAsDouble(), best.value)) {
      Presolve simpler = new Presolve(problem, cap.getAsDouble());
      Answer found =
          simpler.answer(
              MovingSearch.solve(
                  simpler.problem,
                  run,
                  new Ledger(simpler.problem, new Pass(simpler, caps, cap.getAsDouble())),
                  simpler.start(
                      best.value < Double.POSITIVE_INFINITY ? best.drawing.asStart() : start),
                  smallSteps ? OrderUse.SMALL_STEPS : OrderUse.PREFERRED));
      best = better(found);
      Answer kept = best;
      report(kept.value, found.bound, () -> kept);
    }
    if (best.value == Double.POSITIVE_INFINITY) {
      throw bound == Double.POSITIVE_INFINITY
          ? Contradictions.proven(problem)
          : new NoDrawingException();
    }
    return bounded(smallSteps ? carryover.nearest(best) : best);
  }

  /**
   * Prefers the earlier drawing unless the later is better, but takes the later's value, which is
   * the one that its bound speaks of.
   */
  private Answer better(Answer later) {
    Answer earlier = best;
    return later.value * (1 + Answer.NOISE) < earlier.value
            || earlier.value == Double.POSITIVE_INFINITY
        ? later
        : later.value > earlier.value * (1 + Answer.NOISE)
            ? new Answer(earlier.drawing, earlier.value, 0, earlier.algorithm, later.witness)
            : new Answer(
                earlier.drawing,
                later.value,
                0,
                later.algorithm.equals(RESUMED) ? earlier.algorithm : later.algorithm,
                later.witness);
  }

  private synchronized Answer bounded(Answer answer) {
    double proven = Math.max(bound, answer.bound);
    return new Answer(
        answer.drawing,
        answer.value,
        proven > answer.value && proven <= answer.value * (1 + 1000 * Answer.NOISE)
            ? answer.value
            : proven,
        answer.algorithm,
        answer.witness);
  }

  private synchronized void report(double newValue, double newBound, Supplier<Answer> found) {
    boolean news = Math.min(newValue, best.value) < value || newBound > reported;
    value = Math.min(value, Math.min(newValue, best.value));
    bound = Math.max(bound, newBound);
    decided =
        bound >= value
            || (value < Double.POSITIVE_INFINITY
                && Answer.decide(problem, value, bound).isPresent());
    if (news && value < Double.POSITIVE_INFINITY) {
      reported = bound;
      listener.progress(value, Math.min(bound, value), () -> bounded(better(found.get())));
    }
  }

  /** Passes on the news of the search of one simpler problem. */
  private final class Pass implements Ledger.Listener {
    private final Presolve simpler;
    private final WeightCaps caps;
    private final double cap;
    private volatile boolean tooCoarse;

    Pass(Presolve simpler, WeightCaps caps, double cap) {
      this.simpler = simpler;
      this.caps = caps;
      this.cap = cap;
    }

    @Override
    public void progress(double newValue, double newBound, Supplier<Answer> found) {
      double given = simpler.value(newValue, caps.lightest());
      tooCoarse = given < caps.worthRestarting(cap) && caps.after(cap, given).isPresent();
      report(
          given,
          simpler.bound(newBound),
          () -> newValue == Double.POSITIVE_INFINITY ? Answer.NONE : simpler.answer(found.get()));
    }

    @Override
    public boolean hasEnough() {
      return decided || tooCoarse;
    }
  }
}
