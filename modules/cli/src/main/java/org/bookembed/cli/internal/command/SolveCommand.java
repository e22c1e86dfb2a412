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
import org.bookembed.cli.internal.read.EdgeTable;
import org.bookembed.cli.internal.read.GraphReader;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.run.Job;
import org.bookembed.plugin.internal.run.Outcome;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.bookembed.solver.Algorithm;
import org.gephi.graph.api.GraphModel;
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
          "GEXF, GraphML, GML, DOT, Pajek, .gephi, PACE .gr, or an edge table (CSV, TSV, Excel).")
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
  private EdgeTable.Kind table = EdgeTable.Kind.EDGES;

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
      description = "auto, decimal-point, decimal-comma, day-first, month-first or text.",
      order = 13)
  private @Nullable String readAs;

  @Option(names = "--reverse", description = "Largest value first.", order = 14)
  private boolean reverse;

  @Option(
      names = "--shape",
      paramLabel = "circle|arcs",
      description = "How a book is laid out (default: circle).",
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
    outputs.check(
        settings, Stream.of(graph, nodes).filter(Objects::nonNull).collect(Collectors.toList()));
    Consumer<String> warn = warning -> err.println("warning: " + warning);
    GraphModel model = new GraphReader(warn).read(graph, table, nodes);
    boolean terminal = isTerminal();
    Interruption.arm();
    Outcome outcome;
    try {
      outcome =
          new Job(
                  settings,
                  Interruption::isRequested,
                  status -> {
                    if (terminal) {
                      err.format("\r%-70s", status);
                    }
                  })
              .layingOut(false)
              .withChart(outputs.wantsReport())
              .withBudget(budget())
              .run(model);
    } finally {
      if (terminal) {
        err.format("\r%70s\r", "");
      }
    }
    outcome.snapshot.remarks.warnings.forEach(warn);
    List<Path> written = outputs.write(outcome, !keepColors, warn);
    if (json) {
      out.println(Summary.json(outcome));
    } else {
      Summary.lines(outcome, written).forEach(out::println);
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
            .set(Setting.SHAPE, shape)
            .set(Setting.COLOR, !keepColors)
            .set(Setting.ALGORITHM, algorithm)
            .set(Setting.TIME_LIMIT, timeLimit)
            .set(Setting.SEED, seed)
            .set(Setting.THREADS, threads);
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
