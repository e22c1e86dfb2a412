package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs a table of jobs in which nodes may move, beside the values of other programs. */
@Command(
    name = "order",
    mixinStandardHelpOptions = true,
    description = "Runs the jobs of FOLDER/reference.tsv in which nodes may move.")
final class OrderTable implements Callable<Integer> {
  private static final List<String> PEERS =
      List.of("annealing", "cibulka", "klawitter", "baur_brandes", "circo", "bob");

  @Parameters(
      paramLabel = "FOLDER",
      description = "Holds reference.tsv, GRAPH.csv and, for ties, GRAPH-nodes.csv.")
  private Path folder = Path.of("");

  @Mixin private Rows rows = new Rows();

  @Override
  public Integer call() throws IOException {
    rows.header(
        Stream.concat(
                Stream.of("Job (graph, move, goal, p)", "Value", "Bound", "Seconds", "Best known"),
                PEERS.stream())
            .toArray(String[]::new));
    int[] counts = new int[5];
    for (Map<String, String> row : Graphs.table(folder.resolve("reference.tsv"))) {
      String graph = row.getOrDefault("graph", "");
      String name =
          String.join(
              " ",
              Path.of(graph).getFileName().toString(),
              row.getOrDefault("move", ""),
              row.getOrDefault("goal", ""),
              row.getOrDefault("pages", "-"));
      if (rows.wants(name)) {
        Problem problem = problem(row, graph);
        int edges = problem.graph().edgeCount();
        Timed run = rows.run(problem, edges > 350 || problem.moves() == Moves.TIES ? 10 : 3);
        double value = run.solution.value();
        double known = Double.parseDouble(row.getOrDefault("best_known", ""));
        counts[0]++;
        counts[1] += value <= known ? 1 : 0;
        counts[2] += run.solution.isOptimal() ? 1 : 0;
        counts[3] += edges > 1000 && value <= 0.9 * known ? 1 : 0;
        counts[4] +=
            run.solution.lowerBound() > known
                    || value < Double.parseDouble(row.getOrDefault("lower_bound", "0"))
                ? 1
                : 0;
        rows.add(
            Stream.concat(
                    Stream.of(name, run.cells(), row.getOrDefault("best_known", "")),
                    PEERS.stream().map(peer -> row.getOrDefault(peer, "-")))
                .toArray());
      }
    }
    rows.finish(
        String.format(
            Locale.ROOT,
            "%d jobs: %d at or under the best known, %d proven, %d with over 1,000 edges at least"
                + " 10%% under it, %d contradictions",
            counts[0],
            counts[1],
            counts[2],
            counts[3],
            counts[4]));
    return counts[4] == 0 ? 0 : 1;
  }

  private Problem problem(Map<String, String> row, String name) throws IOException {
    OrderedGraph graph = Graphs.read(folder.resolve(name + ".csv"));
    Function<OrderedGraph, Problem> question =
        ordered ->
            Graphs.problem(
                ordered,
                row.getOrDefault("goal", ""),
                Integer.parseInt(row.getOrDefault("pages", "0")),
                0);
    if (row.getOrDefault("move", "").equals("all")) {
      return question.apply(graph).withMoves(Moves.ALL);
    }
    // Read as an edge list, a row of the node table is a pair of an id and its key.
    List<int[]> nodes = Graphs.pairs(folder.resolve(name + "-nodes.csv"));
    nodes.sort(Comparator.<int[]>comparingInt(node -> node[1]).thenComparingInt(node -> node[0]));
    Map<Integer, Integer> place =
        IntStream.range(0, nodes.size())
            .boxed()
            .collect(Collectors.toMap(i -> nodes.get(i)[0], i -> i));
    OrderedGraph.Builder sorted = OrderedGraph.builder(nodes.size());
    IntStream.range(0, graph.edgeCount())
        .forEach(
            e ->
                sorted.addEdge(
                    place.getOrDefault(graph.left(e), -1), place.getOrDefault(graph.right(e), -1)));
    return question
        .apply(sorted.build())
        .withMoves(Moves.TIES, nodes.stream().mapToInt(node -> node[1]).toArray());
  }
}
