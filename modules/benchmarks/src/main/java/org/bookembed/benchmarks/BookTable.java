package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a table of book jobs with {@code auto} and with CP-SAT. */
@Command(
    name = "book",
    mixinStandardHelpOptions = true,
    description = "Runs the jobs of FOLDER/reference.tsv, or generated ones, beside CP-SAT.")
final class BookTable implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Holds reference.tsv and GRAPH.csv.")
  private @Nullable Path folder;

  @Option(names = "--seconds", description = "Time limit per job.")
  private double seconds = 10;

  @Option(names = "--large-seconds", description = "Time limit from 30,000 edges on.")
  private double largeSeconds = 30;

  @Mixin private Rows rows = new Rows();

  @Option(
      names = "--no-peer",
      description = "Take CP-SAT's columns from the table instead of running it.")
  private boolean noPeer;

  private int jobs;
  private int reached;
  private int near;
  private int beaten;
  private int proven;
  private int behindPeer;
  private int wrong;

  @Override
  public Integer call() throws IOException {
    rows.header(
        "Job (graph, goal, p, d)",
        "Value",
        "Bound",
        "Seconds",
        "Best known",
        "CP-SAT value",
        "CP-SAT bound");
    if (folder == null) {
      Map<String, OrderedGraph> graphs =
          new TreeMap<>(
              Map.of(
                  "K24",
                  Graphs.complete(24),
                  "uniform-200",
                  Graphs.uniform(80, 200),
                  "uniform-2000",
                  Graphs.uniform(600, 2000)));
      graphs.forEach(
          (name, graph) -> {
            run(name, Problem.pages(graph, 0), Map.of());
            run(name, Problem.delete(graph, 2, 0), Map.of());
            run(name, Problem.delete(graph, 2, 2), Map.of());
            run(name, Problem.crossings(graph, 2), Map.of());
          });
    } else {
      for (Map<String, String> row : Graphs.table(folder.resolve("reference.tsv"))) {
        String name = row.getOrDefault("graph", "");
        run(
            name,
            Graphs.problem(
                Graphs.read(folder.resolve(name + ".csv")),
                row.getOrDefault("goal", ""),
                Integer.parseInt(row.getOrDefault("pages", "0")),
                Integer.parseInt(row.getOrDefault("max_crossings", "0"))),
            row);
      }
    }
    rows.finish(
        String.format(
            Locale.ROOT,
            "%d jobs: %d within 0.1%% of the best known, %d at or under it, %d under it, %d proven,"
                + " %d behind CP-SAT, %d contradictions",
            jobs,
            near,
            reached,
            beaten,
            proven,
            behindPeer,
            wrong));
    return wrong == 0 ? 0 : 1;
  }

  private void run(String graph, Problem problem, Map<String, String> row) {
    String name =
        graph
            + " "
            + problem.goal().name().toLowerCase(Locale.ROOT)
            + " "
            + (problem.pageLimit() == 0 ? "-" : problem.pageLimit())
            + " "
            + problem.maxCrossings();
    if (!rows.wants(name)) {
      return;
    }
    double limit = problem.graph().edgeCount() >= 30_000 ? largeSeconds : seconds;
    Timed ours = rows.run(problem, limit);
    double value = ours.solution.value();
    double known = Double.parseDouble(row.getOrDefault("best_known", "NaN"));
    double[] peer = noPeer ? recorded(row) : CpSatPeer.solve(problem, limit);
    jobs++;
    reached += value <= known ? 1 : 0;
    near += value <= 1.001 * known ? 1 : 0;
    beaten += value < known ? 1 : 0;
    proven += ours.solution.isOptimal() ? 1 : 0;
    behindPeer += peer[0] < value ? 1 : 0;
    double bound = ours.solution.lowerBound();
    wrong +=
        bound > known
                || bound > peer[0]
                || value < peer[1]
                || value < Double.parseDouble(row.getOrDefault("lower_bound", "0"))
            ? 1
            : 0;
    rows.add(name, ours.cells(), cell(known), cell(peer[0]), cell(peer[1]));
  }

  private static double[] recorded(Map<String, String> row) {
    return Stream.of("cpsat_value", "cpsat_bound")
        .map(column -> row.getOrDefault(column, ""))
        .mapToDouble(text -> text.matches("[\\d.]+") ? Double.parseDouble(text) : Double.NaN)
        .toArray();
  }

  private static String cell(double number) {
    return Double.isNaN(number) ? "-" : String.valueOf(Math.round(number));
  }
}
