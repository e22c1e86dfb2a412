package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Runs every goal on large graphs, for the time of the first answer and the keeping of the limit.
 */
@Command(
    name = "scale",
    mixinStandardHelpOptions = true,
    description = "Runs every goal on large graphs.")
final class Scale implements Callable<Integer> {
  @Parameters(
      paramLabel = "GRAPH",
      description =
          "A CSV edge list, or the edge count of a uniform graph with a fifth as many nodes.")
  private List<String> graphs = List.of("10000", "50000", "500000");

  @Option(names = "--seconds", description = "Time limit per job.")
  private double seconds = 10;

  @Mixin private Rows rows = new Rows();

  @Override
  public Integer call() throws IOException {
    rows.header("Graph", "Job", "First answer (s)", "Value", "Bound", "Seconds");
    for (String name : graphs) {
      OrderedGraph graph =
          name.matches("\\d+")
              ? Graphs.uniform(Integer.parseInt(name) / 5, Integer.parseInt(name))
              : Graphs.read(Path.of(name));
      Map<String, Problem> jobs = new LinkedHashMap<>();
      jobs.put("pages", Problem.pages(graph, 0));
      jobs.put("pages, d = 2", Problem.pages(graph, 2));
      jobs.put("delete, p = 1", Problem.delete(graph, 1, 0));
      jobs.put("delete, p = 4, d = 2", Problem.delete(graph, 4, 2));
      jobs.put("delete, p = 100", Problem.delete(graph, 100, 0));
      jobs.put("crossings, p = 2", Problem.crossings(graph, 2));
      jobs.put("crossings, p = 100", Problem.crossings(graph, 100));
      jobs.put("1 track", Graphs.onTracks(graph, graph.nodeCount() / 2, 1));
      jobs.put("4 tracks", Graphs.onTracks(graph, graph.nodeCount() / 2, 4));
      jobs.put("crossings, p = 2, any order", Problem.crossings(graph, 2).withMoves(Moves.ALL));
      jobs.keySet().removeIf(job -> !rows.wants(job));
      jobs.forEach(
          (job, problem) -> {
            Timed run = rows.run(problem, seconds);
            rows.add(
                Path.of(name).getFileName(),
                job,
                String.format(Locale.ROOT, "%.2f", run.reports.get(0)[0]),
                run.cells());
          });
    }
    rows.finish(String.format(Locale.ROOT, "%.0f seconds a job", seconds));
    return 0;
  }
}
