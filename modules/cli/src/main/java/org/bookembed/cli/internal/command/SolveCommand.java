package org.bookembed.cli.internal.command;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.cli.internal.gephi.Input;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.report.Report;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.source.DotStyles;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Goal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/**
 * What the commands that solve do: check the request, read, run the same {@link Job} as Gephi, and
 * write.
 */
@Command(modelTransformer = PictureOptions.Flags.class)
abstract class SolveCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--each",
      description = "One result for each sentence, RNA record or graph.",
      order = 11)
  private boolean each;

  @Option(
      names = "--order",
      paramLabel = "COLUMN",
      description = "Id or title of the order column, @row, @x or @time (default: the node id).",
      order = 12)
  @Nullable String order;

  @Option(
      names = "--then",
      paramLabel = "COLUMN",
      description = "A further key for the order. Repeatable.",
      order = 13)
  private List<String> then = new ArrayList<>();

  @Option(
      names = "--move",
      paramLabel = "none|ties|groups|all",
      description =
          "Search for a better order: among equal values, also among their groups, or freely"
              + " (default: none).",
      order = 13)
  @Nullable String move;

  @Option(
      names = "--read-as",
      paramLabel = "HOW",
      description =
          "auto, decimal-point, decimal-comma, day-first, month-first, seasons, clock, weekdays,"
              + " sections, roman or text.",
      order = 13)
  private @Nullable String readAs;

  @Option(names = "--reverse", description = "Largest value first.", order = 14)
  private boolean reverse;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = AlgorithmIds.class,
      description = "${COMPLETION-CANDIDATES}.",
      order = 30)
  private @Nullable String algorithm;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Default: 10, or less once the search has settled.",
      order = 31)
  private @Nullable Double timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.", order = 32)
  private @Nullable Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.", order = 33)
  private @Nullable Integer threads;

  @Option(
      names = "--json",
      description = "Print one JSON object instead of the summary.",
      order = 34)
  private boolean json;

  @Mixin private RuleOptions rules = new RuleOptions();

  @Mixin private Outputs outputs = new Outputs();

  /** The defaults that a command such as {@code sankey} puts over those of its goal. */
  Optional<FigureTask> task = Optional.empty();

  abstract void configure(Settings settings);

  /** Gives a task's settings to all that the user has not set by its option. */
  private void applyDefaults(Settings settings, Map<Setting, Object> defaults) {
    ParseResult parsed = Objects.requireNonNull(spec).commandLine().getParseResult();
    defaults.forEach(
        (setting, value) -> {
          if (!parsed.hasMatchedOption(
              "--" + setting.key.substring(setting.key.indexOf('.') + 1))) {
            settings.set(setting, value);
          }
        });
  }

  private boolean isOrdered() {
    return order != null || !input.story.isEmpty();
  }

  OptionalDouble budget() {
    return OptionalDouble.empty();
  }

  Certificate certificate() {
    return new Certificate();
  }

  @Override
  public Integer call() {
    PrintWriter out = outputs.summary(Objects.requireNonNull(spec).commandLine());
    PrintWriter err = spec.commandLine().getErr();
    task.filter(any -> outputs.picture.shape == null)
        .ifPresent(
            own -> outputs.picture.shape = String.valueOf(own.settings(false).get(Setting.SHAPE)));
    outputs.picture.take(spec.commandLine().getParseResult());
    Settings settings = settings();
    if (outputs.picture.compare != null && (each || !settings.kind().isOnOneLine())) {
      throw new InputException(
          "--compare needs one book of pages, so it does not go with tracks, layers or --each.");
    }
    Consumer<String> warn = warning -> err.println("warning: " + warning);
    outputs.check(settings.goal() == Goal.TRACKS && settings.number(Setting.TRACKS) == 1);
    input.files(outputs, certificate().targets(settings, each)).check(warn);
    input.needsWeights =
        settings.isWeighted()
            || task.equals(Optional.of(FigureTask.CHORD))
            || outputs.picture.has(FigureOption.BUNDLE);
    Consumer<String> progress =
        !Terminal.showsErrors()
            ? status -> {}
            : status -> err.format(status.isEmpty() ? "\r%70s\r" : "\r%-70s", status);
    return each
        ? solveEach(settings, out, err, warn, progress)
        : solve(settings, out, err, warn, progress);
  }

  private int solveEach(
      Settings settings,
      PrintWriter out,
      PrintWriter err,
      Consumer<String> warn,
      Consumer<String> progress) {
    if (input.nodes != null) {
      throw new InputException("--each and --nodes do not go together.");
    }
    int workers = settings.options().threads();
    Settings alone =
        settings.copy().set(Setting.THREADS, input.request().pick == null ? 1 : workers);
    return new EachItem(outputs.all(), json, out, err, progress)
        .run(
            wanted -> new GraphReader(warn).forEach(input.graph, input.request(), wanted),
            workers,
            network ->
                new Job(alone, Interruption::isRequested, status -> {})
                    .unwatched()
                    .withBudget(budget())
                    .run(network));
  }

  private int solve(
      Settings settings,
      PrintWriter out,
      PrintWriter err,
      Consumer<String> warn,
      Consumer<String> progress) {
    UnaryOperator<Network> comparison = input.comparison(outputs.picture.compare, warn);
    Input loaded = input.read(outputs, warn);
    if (settings.kind().hasPages()) {
      settings.set(
          Setting.SHAPE,
          outputs.picture.shape(input.wasSequence() || settings.kind() == Kind.QUEUES));
    } else if (DotStyles.runsDownwards(loaded.network).orElse(false)) {
      settings.set(Setting.VERTICAL, true);
    }
    task.ifPresent(
        own -> {
          applyDefaults(settings, own.settings(loaded.network, isOrdered()));
          outputs.picture.addDefaults(own.figure(loaded.network));
        });
    Network network = comparison.apply(outputs.picture.addTo(loaded.network));
    Interruption.arm();
    Outcome outcome;
    try {
      outcome =
          new Job(settings, Interruption::isRequested, progress)
              .layingOut(false)
              .withChart(outputs.wants("html"))
              .withBudget(budget())
              .run(network);
    } finally {
      progress.accept("");
    }
    if (settings.isOn(Setting.RESUME)
        && DrawingColumns.read(network).filter(settings::canResume).isEmpty()) {
      warn.accept("The file holds no book of this kind to resume, so the search started afresh.");
    }
    outcome.remarks.warnings.forEach(warn);
    List<Path> written =
        outputs.write(
            loaded,
            outcome.result,
            settings.arrangement(),
            InputOptions.name(input.graph),
            outcome.verdict(),
            () -> Report.forWebPage(outcome),
            warn);
    Optional<Boolean> certified =
        outputs
            .attempt(() -> certificate().write(outcome, outputs.notes::add, warn))
            .flatMap(any -> any);
    outputs.failIfAnyFailed(written);
    if (json) {
      outputs.notes.forEach(err::println);
      JsonObject summary = Summary.json(outcome);
      certified.ifPresent(proven -> summary.addProperty("certified", proven));
      out.println(summary);
    } else {
      Summary.lines(outcome, outputs.notes, written).forEach(out::println);
    }
    return 0;
  }

  private Settings settings() {
    if (threads != null && threads < 1) {
      throw new InputException("--threads must be 1 or more, not " + threads + ".");
    }
    Settings settings =
        new Settings()
            .set(Setting.ORDER, order)
            .set(Setting.THEN, String.join("\n", then))
            .set(Setting.MOVE, move)
            .set(Setting.READ_AS, readAs)
            .set(Setting.REVERSE, reverse)
            .set(Setting.SHAPE, outputs.picture.shape)
            .set(Setting.VERTICAL, outputs.picture.has(FigureOption.VERTICAL))
            .set(Setting.COLOR, !outputs.picture.keepColors)
            .set(Setting.ALGORITHM, algorithm)
            .set(Setting.TIME_LIMIT, timeLimit)
            .set(Setting.SETTLE, timeLimit == null)
            .set(Setting.SEED, seed)
            .set(Setting.THREADS, threads);
    rules.configure(settings);
    configure(settings);
    if (!settings.kind().hasPages() && outputs.picture.shape == null) {
      settings.set(Setting.SHAPE, input.story.isEmpty() ? "lines" : "storylines");
    }
    if (task.equals(Optional.of(FigureTask.STORYLINE)) && input.story.isEmpty()) {
      throw new InputException(
          "A storyline needs --story WHO,WHEN: the columns of the table that say who appears, and"
              + " when.");
    }
    task.ifPresent(own -> applyDefaults(settings, own.settings(isOrdered())));
    settings.check();
    return settings;
  }

  /** For the help and for shell completion. */
  static final class AlgorithmIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Algorithm.values()).map(Algorithm::id).iterator();
    }
  }
}
