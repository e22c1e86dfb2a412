package org.bookembed.graph.internal.run;

import java.math.RoundingMode;
import java.time.Duration;
import java.util.Map;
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
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.question.LayerQuestion;
import org.bookembed.graph.internal.question.Question;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Options;
import org.bookembed.solver.WeightRangeException;
import org.jspecify.annotations.Nullable;

/**
 * One run, from a network to the network with its result. The layouts, the statistic, the editor
 * and the command line all use it.
 */
public final class Job {
  private static final long TICK_MILLIS = 40;

  /** A new drawing and status are shown only every so many ticks. */
  private static final int TICKS_PER_UPDATE = 5;

  /**
   * Where an edit was made, by rows, and the share of the other nodes and edges that may follow it.
   */
  public static final class Place {
    final int[] nodes;
    final int[] edges;
    final double share;

    public Place(int[] nodes, int[] edges, double share) {
      this.nodes = nodes;
      this.edges = edges;
      this.share = share;
    }
  }

  /** Watches a run, on the thread that started it. */
  public interface Audience {
    /** Is called about 25 times a second. */
    default void tick() {}

    /** Takes value and bound in words, a few times a second. */
    default void status(String text) {}

    /** Takes the network with a better drawing, if the job shows those. */
    default void drawing(Network best, String status) {}
  }

  public final Settings settings;

  private final BooleanSupplier cancelled;
  private final Consumer<String> status;
  private boolean layOut;
  private boolean live;
  private boolean chart;
  private boolean unwatched;
  private Map<FigureOption, String> figure = Map.of();
  private Optional<Place> edit = Optional.empty();
  private Optional<Duration> editTime = Optional.empty();
  private OptionalDouble budget = OptionalDouble.empty();

  /** The status gets value and bound a few times a second, on the thread that runs the job. */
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

  /** Also sets these options of the figure, in one step with the result. */
  public Job withFigure(Map<FigureOption, String> options) {
    figure = options;
    return this;
  }

  /** Shows nothing on the way, which spares each of many small runs a thread. */
  public Job unwatched() {
    unwatched = true;
    return this;
  }

  /**
   * Carries on from the book for this time, whatever the settings say of time and algorithm, and
   * leaves alone the colours that the user has given to edges. Given the place of an edit, it
   * changes little else.
   */
  public Job editing(Duration time, Optional<Place> place) {
    editTime = Optional.of(time);
    edit = place;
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
   * Runs on what is visible of a network. Throws {@link InputException} if the settings do not fit
   * it.
   */
  public Outcome run(Network network) {
    return run(network, network, new Audience() {});
  }

  /**
   * Runs on a changed copy of a network, such as one with another pin. The result has the changes.
   */
  public Outcome run(Network before, Network edited, Audience audience) {
    settings.check();
    Task task = task(edited);
    Presentation presentation =
        new Presentation(task, settings, before, layOut, editTime.isPresent(), figure);
    Options given = settings.options();
    Options options =
        editTime.map(given.withAlgorithm(Algorithm.AUTO)::withTimeLimit).orElse(given);
    LatestProgress latest = new LatestProgress();
    try {
      Answer answer =
          unwatched
              ? task.solve(options, latest)
              : watch(
                  new FutureTask<>(() -> task.solve(options, latest)),
                  latest,
                  presentation,
                  audience);
      return new Outcome(settings, answer, task.remarks(), edited, presentation.finish(answer));
    } catch (WeightRangeException outOfRange) {
      throw new InputException(String.valueOf(outOfRange.getMessage()), outOfRange);
    } finally {
      latest.abandoned = true;
      if (latest.interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Task task(Network network) {
    switch (settings.kind()) {
      case LAYERS:
        return new LayerTask(new LayerQuestion(network, settings), edit.isPresent());
      case QUEUES:
        return new QueueTask(new Question(network, settings));
      default:
        return new BookTask(new Question(network, settings), budget, chart, edit);
    }
  }

  private Answer watch(
      FutureTask<Answer> search,
      LatestProgress latest,
      Presentation presentation,
      Audience audience) {
    Thread thread = new Thread(search, "bookembed-solver");
    thread.setDaemon(true);
    thread.start();
    long nextShow = System.nanoTime();
    boolean shownOnce = !live;
    for (int ticks = 1; ; ticks++) {
      try {
        return search.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        audience.tick();
        if (ticks % TICKS_PER_UPDATE != 0 && shownOnce) {
          continue;
        }
        String text = latest.words.get();
        status.accept(text);
        audience.status(text);
      } catch (InterruptedException stop) {
        // The flag is set again once the search has handed over its best.
        latest.interrupted = true;
        latest.abandoned = true;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error) {
          throw (Error) failure.getCause();
        }
        throw (RuntimeException) Objects.requireNonNull(failure.getCause());
      }
      long now = System.nanoTime();
      Supplier<Drawing> best =
          live && now - nextShow >= 0 && !cancelled.getAsBoolean()
              ? latest.unseen.getAndSet(null)
              : null;
      if (best != null) {
        audience.drawing(presentation.drawn(best.get(), ""), latest.words.get());
        shownOnce = true;
        // Showing may take a tenth of the time at most.
        nextShow = now + 10 * (System.nanoTime() - now);
      }
    }
  }

  /** Keeps the latest progress of the search for the thread that shows it. */
  private final class LatestProgress implements Task.Progress {
    final AtomicReference<@Nullable Supplier<Drawing>> unseen = new AtomicReference<>();
    volatile Supplier<String> words = () -> "";
    volatile boolean abandoned;
    boolean interrupted;
    private double lastValue = Double.POSITIVE_INFINITY;

    @Override
    public boolean isCancelled() {
      return abandoned || cancelled.getAsBoolean();
    }

    @Override
    public void report(double value, double lowerBound, Supplier<Drawing> best) {
      words =
          () ->
              settings.objective().amount(settings.kind(), value)
                  + ", at least "
                  + Words.number(Words.rounded(lowerBound, RoundingMode.FLOOR));
      if (value < lastValue) {
        unseen.set(best);
      }
      lastValue = value;
    }
  }
}
