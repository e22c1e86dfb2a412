package org.bookembed.graph.internal.run;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.gate.Snapshot;
import org.bookembed.graph.internal.gate.Transaction;
import org.bookembed.graph.internal.question.Conflict;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.question.Remarks;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Ending;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Options;
import org.bookembed.solver.Problem;
import org.bookembed.solver.RuleConflictException;
import org.bookembed.solver.Solution;
import org.jspecify.annotations.Nullable;

/** One run from graph to columns. The layouts, the statistic and the command line all use it. */
public final class Job {
  /** The share of the time limit that a report's chart may take. */
  private static final double CHART_SHARE = 0.2;

  private static final long TICK_MILLIS = 40;

  /** A new drawing and status are shown only every so many ticks; nodes glide in between. */
  private static final int TICKS_PER_NEWS = 5;

  private final Settings settings;
  private final BooleanSupplier cancelled;
  private final Consumer<String> status;
  private boolean layOut;
  private boolean live;
  private boolean chart;
  private boolean unwatched;
  private boolean smallSteps;
  private Optional<Duration> editTime = Optional.empty();
  private Bulletin bulletin = new Bulletin();
  private Runnable firstDrawing = () -> {};
  private OptionalDouble budget = OptionalDouble.empty();
  private volatile boolean abandoned;
  private volatile Supplier<String> progress = () -> "";
  private final AtomicReference<@Nullable Supplier<Solution>> unseen = new AtomicReference<>();

  /**
   * The status gets value and bound a few times a second, on the thread that calls {@link #run}.
   */
  public Job(Settings settings, BooleanSupplier cancelled, Consumer<String> status) {
    this.settings = settings.copy();
    this.cancelled = cancelled;
    this.status = status;
  }

  /**
   * Also moves the nodes and colours the edges; if {@code whileRunning}, as the answer improves.
   */
  public Job layingOut(boolean whileRunning) {
    layOut = true;
    live = whileRunning;
    return this;
  }

  /** Posts the search and its outcome, and calls back once when there is first something to see. */
  public Job postingTo(Bulletin board, Runnable whenVisible) {
    bulletin = board;
    firstDrawing = whenVisible;
    return this;
  }

  private void announce() {
    firstDrawing.run();
    firstDrawing = () -> {};
  }

  /** Shows nothing on the way, which spares each of many small runs a thread. */
  public Job unwatched() {
    unwatched = true;
    return this;
  }

  /**
   * Carries on from the book for this time, whatever the settings say of time and algorithm, and
   * leaves alone the colours that the user has given to edges.
   */
  public Job editing(Duration time, boolean inSmallSteps) {
    editTime = Optional.of(time);
    smallSteps = inSmallSteps;
    return this;
  }

  /** Also finds what each further page buys, within the same time limit. */
  public Job withChart(boolean wanted) {
    chart = wanted;
    return this;
  }

  /** Stops once it is known whether this much deletion is enough. */
  public Job withBudget(OptionalDouble limit) {
    budget = limit;
    return this;
  }

  /**
   * Runs on the nodes that are visible now, whatever the filter does meanwhile. If it throws, the
   * graph is as it was.
   */
  public Outcome run(Gate gate) {
    Snapshot snapshot = gate.read();
    return run(snapshot, snapshot.network);
  }

  /**
   * Runs on a changed copy of a snapshot, such as one with another pin. The changes are written
   * with the result.
   */
  public Outcome run(Snapshot snapshot, Network edited) {
    settings.check();
    Gate gate = snapshot.gate;
    Question question = new Question(edited, settings);
    Options given = settings.options().withStart(question.start()).withSmallSteps(smallSteps);
    Options options =
        editTime.map(given.withAlgorithm(Algorithm.AUTO)::withTimeLimit).orElse(given);
    Problem problem =
        budget.isPresent() ? question.problem.withBudget(budget.getAsDouble()) : question.problem;
    Duration chartTime =
        Duration.ofNanos((long) (chart ? options.timeLimit().toNanos() * CHART_SHARE : 0));
    Transaction transaction =
        new Transaction(snapshot, now -> question.readsTheSame(snapshot.network, now));
    Presentation presentation =
        new Presentation(question, snapshot.network, transaction, layOut, editTime.isPresent());
    boolean written = false;
    try {
      long start = System.nanoTime();
      Solution solution =
          solve(
              problem,
              options.withTimeLimit(options.timeLimit().minus(chartTime)),
              presentation::glide,
              best -> {
                bulletin.show(snapshot, presentation.show(best, "Searching."), progress.get());
                announce();
              },
              text -> {
                status.accept(text);
                bulletin.update(gate, text);
              });
      double seconds = (System.nanoTime() - start) / 1e9;
      warnIfUnfinished(solution, options.algorithm(), question.remarks);
      PageCurve curve = new PageCurve(solution, options.withTimeLimit(chartTime), cancelled);
      Network result = presentation.finish(solution, new Verdict(question, solution).sentences());
      written = true;
      Outcome outcome = new Outcome(question, solution, result, seconds, curve, transaction::patch);
      bulletin.finished(gate, outcome);
      announce();
      return outcome;
    } catch (RuleConflictException refusal) {
      throw new Conflict(question, refusal);
    } finally {
      bulletin.ended(gate);
      abandoned = true;
      unseen.set(null);
      if (!written) {
        transaction.revert();
      }
    }
  }

  private static void warnIfUnfinished(Solution solution, Algorithm algorithm, Remarks remarks) {
    boolean approximation =
        algorithm == Algorithm.GREEDY_COVER && solution.ending() == Ending.FINISHED;
    if (algorithm != Algorithm.AUTO && solution.ending() != Ending.DECIDED && !approximation) {
      remarks.warnings.add(
          algorithm.id()
              + " has not finished; where it did not, the drawing is the greedy one that it"
              + " starts from. Try auto, or more time.");
    }
  }

  private Solution solve(
      Problem problem,
      Options options,
      Runnable glide,
      Consumer<Solution> show,
      Consumer<String> tick) {
    if (unwatched) {
      return BookSolver.solve(problem, options.withMonitor(new Watcher(problem)));
    }
    FutureTask<Solution> task =
        new FutureTask<>(
            () -> BookSolver.solve(problem, options.withMonitor(new Watcher(problem))));
    Thread thread = new Thread(task, "bookembed-solver");
    thread.setDaemon(true);
    thread.start();
    long nextShow = System.nanoTime();
    boolean shownOnce = !live;
    for (int ticks = 1; ; ticks++) {
      try {
        return task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        glide.run();
        if (ticks % TICKS_PER_NEWS != 0 && shownOnce) {
          continue;
        }
        tick.accept(progress.get());
      } catch (InterruptedException stop) {
        abandoned = true;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error) {
          throw (Error) failure.getCause();
        }
        throw (RuntimeException) Objects.requireNonNull(failure.getCause());
      }
      long now = System.nanoTime();
      Supplier<Solution> best =
          live && now - nextShow >= 0 && !cancelled.getAsBoolean() ? unseen.getAndSet(null) : null;
      if (best != null) {
        show.accept(best.get());
        shownOnce = true;
        // Showing may take a tenth of the time at most.
        nextShow = now + 10 * (System.nanoTime() - now);
      }
    }
  }

  private final class Watcher implements Monitor {
    private final Problem problem;
    private double lastValue = Double.POSITIVE_INFINITY;

    Watcher(Problem problem) {
      this.problem = problem;
    }

    @Override
    public boolean isCancelled() {
      return abandoned || cancelled.getAsBoolean();
    }

    @Override
    public void progress(double value, double lowerBound, Supplier<Solution> best) {
      progress =
          () ->
              Verdict.amount(problem, settings.isWeighted(), value)
                  + ", at least "
                  + Words.number(lowerBound);
      if (value < lastValue) {
        unseen.set(best);
      }
      lastValue = value;
    }
  }
}
