package org.bookembed.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.GraphReader;
import org.bookembed.cli.internal.gephi.Input;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.formats.Sequences;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.read.Request;
import org.bookembed.data.internal.table.Tables;
import org.bookembed.graph.internal.run.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to read, and how. */
final class InputOptions {
  @Parameters(
      paramLabel = "GRAPH",
      description =
          "GEXF, GraphML, GML, DOT, Pajek, JSON, .gephi, an edge table (CSV, TSV, Excel), RNA"
              + " (.dbn, .ct, .bpseq), CoNLL-U, graph6 and others; - is standard input.")
  Path graph = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "The format of GRAPH, as an extension (default: by its name and content).",
      order = 10)
  private @Nullable String format;

  @Option(
      names = "--two-mode",
      description =
          "In an edge table or a matrix, sources and targets are different nodes even if named"
              + " alike.",
      order = 11)
  private boolean twoMode;

  private boolean sequence;

  /** The command for layers sets these four. */
  List<String> stages = List.of();

  List<String> story = List.of();
  @Nullable String follow;

  @Nullable String count;

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "A node table to go with the graph.",
      order = 10)
  @Nullable Path nodes;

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

  @Option(
      names = "--pick",
      paramLabel = "NAME",
      description = "One sentence, record or graph, by its id or number.",
      order = 11)
  private @Nullable String pick;

  @Option(
      names = "--root-arc",
      description = "Sentences: add a node 0 with the arc to the root.",
      order = 11)
  private boolean rootArc;

  @Option(
      names = "--enhanced",
      description = "Sentences: the enhanced dependencies instead of the basic ones.",
      order = 11)
  private boolean enhanced;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The column of the edges that is their weight.",
      order = 11)
  private @Nullable String weight;

  @Option(
      names = Arguments.FILE,
      paramLabel = "FILE",
      description = "Further arguments in a UTF-8 file, one on each line.",
      order = 35)
  private List<Path> argumentFiles = new ArrayList<>();

  /** Whether the run or its figure shows weights. */
  boolean needsWeights;

  /** Returns all that a run with these outputs reads and writes. */
  RunFiles files(Outputs outputs, List<Target> more) {
    return new RunFiles(
        graph,
        Stream.concat(Stream.of(nodes, outputs.picture.compare), argumentFiles.stream())
            .filter(Objects::nonNull)
            .collect(Collectors.toList()),
        Stream.concat(outputs.all().stream(), more.stream()).collect(Collectors.toList()));
  }

  /**
   * Returns whether the graph is RNA or sentences, which are drawn along a line, as their fields
   * do.
   */
  boolean wasSequence() {
    return sequence;
  }

  Request request() {
    Request request = new Request();
    request.table = table;
    request.columns = columns == null ? List.of() : split(columns);
    request.stages = stages;
    request.count = count;
    request.follow = follow;
    request.story = story;
    request.weight = weight;
    request.needsWeights = needsWeights;
    request.nodes = nodes;
    request.format = format;
    request.twoMode = twoMode;
    if (graph.toString().equals("-") && graph.equals(nodes)) {
      throw new InputException("Only one of the graph and --nodes can be standard input.");
    }
    request.pick = pick;
    request.arcs =
        Stream.of(Sequences.Arcs.values())
            .filter(arcs -> arcs == Sequences.Arcs.ROOT ? rootArc : enhanced)
            .collect(Collectors.toSet());
    if (columns != null
        && (request.columns.size() < 2
            || request.columns.size() > 3
            || request.columns.contains("")
            || table != Tables.Kind.EDGES)) {
      throw new InputException(
          "--columns takes SOURCE,TARGET or SOURCE,TARGET,WEIGHT of a table of edges.");
    }
    return request;
  }

  static List<String> split(String titles) {
    return Arrays.stream(titles.split(",", -1)).map(String::strip).collect(Collectors.toList());
  }

  /**
   * Reads the graph, and keeps the outputs from replacing an input of which something was left out.
   */
  Input read(Outputs outputs, Consumer<String> warn) {
    GraphReader reader = new GraphReader(warn);
    Input input = reader.read(graph, request(), outputs.wants("gephi"));
    sequence = reader.wasSequence();
    if (!reader.wasWhole()) {
      files(outputs, List.of()).keepGraph();
    }
    return input;
  }

  /** Returns the name of a file without its ending. */
  static String name(Path file) {
    return file.toString().equals("-")
        ? "standard input"
        : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
  }

  /**
   * Reads the graph to compare with, in the same way as the first, and returns the step that lays
   * it on that.
   */
  UnaryOperator<Network> comparison(@Nullable Path other, Consumer<String> warn) {
    if (other == null) {
      return UnaryOperator.identity();
    }
    Request request = request();
    request.nodes = null;
    request.format = null;
    Network second = new GraphReader(warn).read(other, request, false).network;
    boolean alike = name(graph).equals(name(other));
    return first ->
        Comparison.of(
            first,
            alike ? apart(graph, other) : name(graph),
            second,
            alike ? apart(other, graph) : name(other));
  }

  /** Returns as much of the end of a path as tells it from another. */
  private static String apart(Path file, Path other) {
    Path own = file.toAbsolutePath().normalize();
    Path theirs = other.toAbsolutePath().normalize();
    return IntStream.rangeClosed(1, own.getNameCount())
        .mapToObj(length -> own.subpath(own.getNameCount() - length, own.getNameCount()))
        .filter(end -> !theirs.endsWith(end))
        .findFirst()
        .map(Path::toString)
        .orElse(name(file));
  }
}
