package org.bookembed.cli.internal.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.model.Item;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.table.Tables;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.run.Job;
import org.bookembed.graph.internal.run.Outcome;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.Algorithm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all commands do: check the request, read, run the same {@link Job} as Gephi, and write. */
abstract class SolveCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "GRAPH",
      description =
          "GEXF, GraphML, GML, DOT, Pajek, JSON, .gephi, an edge table (CSV, TSV, Excel), RNA"
              + " (.dbn, .ct, .bpseq), CoNLL-U and others.")
  private Path graph = Path.of("");

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A node table to go with the graph.",
      order = 10)
  private @Nullable Path nodes;

  @Option(
      names = "--table",
      paramLabel = "KIND",
      description = "What a table holds: edges (default), adjacency or matrix.",
      order = 11)
  private Tables.Kind table = Tables.Kind.EDGES;

  @Option(
      names = "--columns",
      paramLabel = "SOURCE,TARGET[,WEIGHT]",
      description = "The columns of an edge table, by title or by number from 1.",
      order = 11)
  private @Nullable String columns;

  @Option(names = "--each", description = "One result for each sentence or RNA record.", order = 11)
  private boolean each;

  @Option(
      names = "--pick",
      paramLabel = "NAME",
      description = "One sentence or record, by its id or number.",
      order = 11)
  private @Nullable String pick;

  @Option(
      names = "--root-arc",
      description = "Sentences: add a node 0 with the arc to the root.",
      order = 11)
  private boolean rootArc;

  @Option(
      names = "--order",
      paramLabel = "COLUMN",
      description = "Id or title of the order column, @row, @x or @time (default: the node id).",
      order = 12)
  private @Nullable String order;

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
  private @Nullable String move;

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
      names = "--shape",
      paramLabel = "circle|arcs",
      description = "How a book is laid out (default: circle; arcs for RNA and sentences).",
      order = 15)
  private @Nullable String shape;

  @Option(
      names = "--keep-colors",
      description = "Leave the edges' own colours as they are.",
      order = 16)
  private boolean keepColors;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      completionCandidates = AlgorithmIds.class,
      description = "${COMPLETION-CANDIDATES}.",
      order = 30)
  private @Nullable String algorithm;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 10.", order = 31)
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

  abstract void configure(Settings settings);

  OptionalDouble budget() {
    return OptionalDouble.empty();
  }

  @Override
  public Integer call() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Settings settings = settings();
    List<Path> inputs =
        Stream.of(graph, nodes).filter(Objects::nonNull).collect(Collectors.toList());
    outputs.check(settings, inputs);
    Consumer<String> warn = warning -> err.println("warning: " + warning);
    Consumer<String> progress =
        !isTerminal()
            ? status -> {}
            : status -> err.format(status.isEmpty() ? "\r%70s\r" : "\r%-70s", status);
    GraphReader reader = new GraphReader(warn);
    if (each) {
      EachItem all = new EachItem(outputs.all(), json, out, err);
      List<Item> items = reader.items(graph, request());
      Interruption.arm();
      return all.run(
          items,
          gate ->
              new Job(settings, Interruption::isRequested, status -> {})
                  .unwatched()
                  .withBudget(budget())
                  .run(gate),
          progress);
    }
    Gate loaded = reader.read(graph, request());
    if (!reader.wasWhole()) {
      outputs.protect(inputs);
    }
    Interruption.arm();
    Outcome outcome;
    try {
      outcome =
          new Job(settings, Interruption::isRequested, progress)
              .layingOut(false)
              .withChart(outputs.wantsReport())
              .withBudget(budget())
              .run(loaded);
    } finally {
      progress.accept("");
    }
    if (settings.isOn(Setting.RESUME) && outcome.question.start().isEmpty()) {
      warn.accept("The file holds no book of this kind to resume, so the search started afresh.");
    }
    outcome.question.remarks.warnings.forEach(warn);
    List<Path> written = outputs.write(outcome, !keepColors, warn);
    if (json) {
      out.println(Summary.json(outcome));
    } else {
      Summary.lines(outcome, written).forEach(out::println);
    }
    return 0;
  }

  private Request request() {
    Request request = new Request();
    request.table = table;
    request.columns =
        columns == null
            ? List.of()
            : Arrays.stream(columns.split(",", -1)).map(String::strip).collect(Collectors.toList());
    request.nodes = nodes;
    request.pick = pick;
    request.rootArc = rootArc;
    if (columns != null
        && (request.columns.size() < 2
            || request.columns.size() > 3
            || request.columns.contains("")
            || table != Tables.Kind.EDGES)) {
      throw new InputException(
          "--columns takes SOURCE,TARGET or SOURCE,TARGET,WEIGHT of a table of edges.");
    }
    if (each && nodes != null) {
      throw new InputException("--each and --nodes do not go together.");
    }
    return request;
  }

  /** Sentences and RNA are drawn along a line, as their fields do. */
  private @Nullable String shape() {
    return shape == null
            && Sequences.has(Words.extension(graph.toString().replaceFirst("(?i)\\.gz$", "")))
        ? "arcs"
        : shape;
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
            .set(Setting.SHAPE, shape())
            .set(Setting.COLOR, !keepColors)
            .set(Setting.ALGORITHM, algorithm)
            .set(Setting.TIME_LIMIT, timeLimit)
            .set(Setting.SEED, seed)
            .set(Setting.THREADS, threads);
    rules.configure(settings);
    configure(settings);
    settings.check();
    return settings;
  }

  /** Java cannot ask this of stderr alone, so the Unix launcher says it. */
  private static boolean isTerminal() {
    String told = System.getProperty("bookembed.terminal");
    return told != null ? Boolean.parseBoolean(told) : hasConsole();
  }

  @SuppressWarnings("SystemConsoleNull") // From Java 22 to 24 it is never null, hence the version.
  private static boolean hasConsole() {
    int version = Runtime.version().feature();
    return (version < 22 || version > 24) && System.console() != null;
  }

  /** For the help and for shell completion. */
  static final class AlgorithmIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Algorithm.values()).map(Algorithm::id).iterator();
    }
  }
}
