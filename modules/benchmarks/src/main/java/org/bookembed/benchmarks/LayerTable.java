package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.LayerSolver;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.LayeredSolution;
import org.bookembed.solver.OrderedGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs a table of layered graphs, beside the values of other programs. */
@Command(
    name = "layers",
    mixinStandardHelpOptions = true,
    description = "Orders the layered graphs of FOLDER/reference.tsv.")
final class LayerTable implements Callable<Integer> {
  private static final List<String> PEERS = List.of("dot", "elk", "dagre", "d3_sankey");

  @Parameters(
      paramLabel = "FOLDER",
      description = "Holds reference.tsv, GRAPH.csv and GRAPH-nodes.csv.")
  private Path folder = Path.of("");

  @Mixin private Rows rows = new Rows();

  @Override
  public Integer call() throws IOException {
    rows.header(
        Stream.concat(Stream.of("Graph", "Value", "Bound", "Seconds", "Best known"), PEERS.stream())
            .toArray(String[]::new));
    int[] counts = new int[5];
    double worst = 0;
    for (Map<String, String> row : Graphs.table(folder.resolve("reference.tsv"))) {
      String name = row.getOrDefault("graph", "");
      if (rows.wants(name)) {
        LayeredProblem plain = read(name);
        long start = System.nanoTime();
        LayeredSolution solution =
            LayerSolver.solve(
                "yes".equals(row.get("weighted")) ? plain.withWeightedCrossings() : plain,
                rows.options()
                    .withTimeLimit(Duration.ofSeconds(plain.graph().edgeCount() > 350 ? 10 : 3)));
        double seconds = (System.nanoTime() - start) / 1e9;
        ToDoubleFunction<String> cell =
            column -> Double.parseDouble(row.getOrDefault(column, "Infinity")) * (1 + 1e-9);
        double known = cell.applyAsDouble("best_known");
        counts[0]++;
        counts[1] += solution.value() <= known ? 1 : 0;
        counts[2] += solution.isOptimal() ? 1 : 0;
        counts[3] +=
            PEERS.stream().anyMatch(peer -> solution.value() > cell.applyAsDouble(peer)) ? 1 : 0;
        counts[4] += solution.lowerBound() > known ? 1 : 0;
        worst = solution.value() > known ? Math.max(worst, solution.value() / known - 1) : worst;
        rows.add(
            Stream.concat(
                    Stream.of(
                        name,
                        String.format(
                            Locale.ROOT,
                            solution.isOptimal() ? "**%.0f** | %.0f | %.2f" : "%.0f | %.0f | %.2f",
                            solution.value(),
                            solution.lowerBound(),
                            seconds)),
                    Stream.concat(Stream.of("best_known"), PEERS.stream())
                        .map(
                            column ->
                                row.containsKey(column)
                                    ? String.format(
                                        Locale.ROOT, "%.0f", Double.parseDouble(row.get(column)))
                                    : "-"))
                .toArray());
      }
    }
    rows.finish(
        String.format(
            Locale.ROOT,
            "%d graphs: %d at or under the best known, at worst %.1f%% above it, %d proven, %d"
                + " behind a peer, %d contradictions",
            counts[0],
            counts[1],
            100 * worst,
            counts[2],
            counts[3],
            counts[4]));
    return counts[4] == 0 ? 0 : 1;
  }

  private List<String[]> cells(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(Collectors.toList());
  }

  private LayeredProblem read(String name) throws IOException {
    List<String[]> nodes = cells(name + "-nodes.csv");
    Map<String, Integer> number =
        IntStream.range(0, nodes.size())
            .boxed()
            .collect(Collectors.toMap(v -> nodes.get(v)[0], v -> v));
    OrderedGraph.Builder graph = OrderedGraph.builder(nodes.size());
    cells(name + ".csv")
        .forEach(
            edge ->
                graph.addEdge(
                    number.getOrDefault(edge[0], -1),
                    number.getOrDefault(edge[1], -1),
                    edge.length > 2 ? Double.parseDouble(edge[2]) : 1));
    return LayeredProblem.of(
        graph.build(), nodes.stream().mapToInt(node -> Integer.parseInt(node[1]) + 1).toArray());
  }
}
