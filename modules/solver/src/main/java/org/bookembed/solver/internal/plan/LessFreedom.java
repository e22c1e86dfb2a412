package org.bookembed.solver.internal.plan;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.NoDrawingException;
import org.bookembed.solver.Problem;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Ledger;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem with fewer moves: ties instead of groups, and else none. So more freedom never
 * loses what less finds quickly, and an order changes only for a better one.
 *
 * <p>It runs beside the main search, and gives up once its bound shows that it cannot draw level.
 */
final class LessFreedom {
  /** The main search gets this fraction of the work first, to have a value to compare with. */
  private static final int HEAD_START = 60;

  private static final long MOST_HEAD_START = 200_000_000;

  /** Its share of the work, where a natural order has a chance. One is hard to beat in pages. */
  private static final double SHARE = 0.35;

  private static final double SHARE_FOR_PAGES = 0.45;

  /** After this share it goes on only while it gains, leads, or may reach 0. */
  private static final double TRIAL = 0.04;

  /** With so many crossings for each edge, only a fall to this share counts as a gain. */
  private static final int TANGLED = 5;

  private static final double GAIN = 0.97;

  /** The share for a last look, if the main search ended before this one. */
  private static final double LAST_LOOK = 0.05;

  private final Problem problem;
  private final Problem narrower;
  private final Run run;
  private final Ledger ledger;
  private final long seed;
  private volatile @Nullable Answer found;
  private volatile boolean concluded;

  LessFreedom(Problem problem, Run run, Ledger ledger) {
    this.problem = problem;
    this.run = run;
    this.ledger = ledger;
    narrower =
        problem.withMoves(
            problem.moves() == Moves.GROUPS ? Moves.TIES : Moves.NONE,
            Ints.of(problem.graph().nodeCount(), problem::key));
    seed = run.random().nextLong();
  }

  /** Returns whether the given order is among those allowed. */
  static boolean applies(Problem problem) {
    Rules rules = problem.rules();
    return !OrderModel.isFixed(problem)
        && IntStream.range(0, rules.arrowCount())
            .allMatch(
                i ->
                    rules.earlier(i) < rules.later(i)
                        || (problem.moves() == Moves.GROUPS
                            && problem.key(rules.earlier(i)) == problem.key(rules.later(i))));
  }

  /** The fewer nodes may move, the nearer the given order is to the best. */
  private double stuck() {
    int[] keys = Ints.map(Ints.where(problem.graph().nodeCount(), problem::onSpine), problem::key);
    double alone =
        problem.moves() != Moves.TIES
            ? 0
            : Ints.where(
                        keys.length,
                        i ->
                            (i == 0 || keys[i - 1] != keys[i])
                                && (i + 1 == keys.length || keys[i] != keys[i + 1]))
                    .length
                / (keys.length + 1.0);
    return 0.8 * alone * alone;
  }

  /** Returns the engine, which hands its drawing on. */
  Engine engine(BiConsumer<Start, String> adopt) {
    double share = Math.max(stuck(), problem.pageLimit() == 0 ? SHARE_FOR_PAGES : SHARE);
    double trial =
        Math.max(
            stuck(),
            problem.pageLimit() == 0 ? share : problem.moves() == Moves.ALL ? TRIAL : 3 * TRIAL);
    return Engine.idle(Math.min(MOST_HEAD_START, run.work() / HEAD_START))
        .then(
            Engine.once(
                meter -> {
                  search(share, trial, ledger::isDecided, meter);
                  concluded = !ledger.isDecided();
                  best()
                      .ifPresent(
                          answer -> adopt.accept(answer.drawing.asStart(), answer.algorithm));
                }));
  }

  /** Makes sure that it has had its chance to draw level with the final value. */
  void conclude() {
    if (!concluded
        && !run.isOver()
        && best().filter(answer -> answer.value <= ledger.value()).isEmpty()) {
      search(LAST_LOOK, LAST_LOOK, () -> false, run.meter());
    }
  }

  /** Returns its best drawing. The bound of that says nothing about the problem. */
  Optional<Answer> best() {
    return Optional.ofNullable(found);
  }

  private void search(double share, double trial, BooleanSupplier useless, Meter meter) {
    Progress progress = new Progress((long) (trial * run.work()));
    try {
      Answer answer =
          run.inside(
              (long) (share * run.work()),
              seed,
              meter,
              () -> useless.getAsBoolean() || progress.isHopeless(),
              inner -> {
                progress.inner = inner;
                return new Search(narrower, inner, progress, 0).solve(Start.none(), false);
              });
      found = best().filter(old -> old.value <= answer.value).orElse(answer);
    } catch (RuleConflictException | NoDrawingException notInThisOrder) {
      concluded = true;
    }
  }

  private final class Progress implements Ledger.Listener {
    private final long trial;
    @Nullable Run inner;
    private double value = Double.POSITIVE_INFINITY;
    private double bound;
    private double gainedTo = Double.POSITIVE_INFINITY;
    private long gainedAt;

    Progress(long trial) {
      this.trial = trial;
    }

    private long spent() {
      return inner == null ? 0 : inner.spent();
    }

    @Override
    public void progress(double newValue, double newBound, Supplier<Answer> best) {
      if (newValue < (isTangled(newValue) ? GAIN : 1) * gainedTo) {
        gainedAt = spent();
        gainedTo = newValue;
      }
      value = newValue;
      bound = newBound;
    }

    /** With several crossings for each edge, a free order wins even if it has yet to show it. */
    private boolean isTangled(double cost) {
      return problem.moves() == Moves.ALL
          && problem.countsCrossings()
          && cost > TANGLED * problem.graph().edgeCount();
    }

    boolean isHopeless() {
      double rival = ledger.value();
      return bound > rival
          || (value <= rival && ledger.isDecided())
          || (spent() > Math.max(trial, 2 * gainedAt)
              && (isTangled(value) || (value > rival && (bound > 0 || problem.pageLimit() < 3))));
    }
  }
}
