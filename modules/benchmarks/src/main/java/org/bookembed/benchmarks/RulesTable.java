package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.Options;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Runs a table of jobs with a direction or with weights, and times the resuming of a pinned
 * drawing.
 */
@Command(
    name = "rules",
    mixinStandardHelpOptions = true,
    description = "Runs the jobs of FOLDER/reference.tsv that have a rule, in a free order.")
final class RulesTable implements Callable<Integer> {
  private static final int PINS = 10;
  private static final int EDGES = 1000;
  private static final int DRAGS = 10;

  @Parameters(paramLabel = "FOLDER", description = "Holds reference.tsv and GRAPH.csv.")
  private Path folder = Path.of("");

  @Mixin private Rows rows = new Rows();

  @Override
  public Integer call() throws IOException {
    rows.header("Job (graph, rule, goal, p)", "Value", "Bound", "Seconds", "Best known");
    int[] counts = new int[5];
    for (Map<String, String> row : Graphs.table(folder.resolve("reference.tsv"))) {
      String name =
          String.join(
              " ",
              row.getOrDefault("graph", ""),
              row.getOrDefault("rule", ""),
              row.getOrDefault("goal", ""),
              row.getOrDefault("pages", "-"));
      if (rows.wants(name)) {
        Problem problem = problem(row);
        Timed run = rows.run(problem, problem.graph().edgeCount() > 350 ? 10 : 3);
        double known = Double.parseDouble(row.getOrDefault("best_known", ""));
        boolean proven = run.solution.isOptimal();
        counts[0]++;
        counts[1] += run.solution.value() <= known ? 1 : 0;
        counts[2] += proven ? 1 : 0;
        counts[3] += proven && problem.goal() == Goal.PAGES ? 1 : 0;
        counts[4] +=
            run.solution.lowerBound() > known
                    || run.solution.value()
                        < Double.parseDouble(row.getOrDefault("lower_bound", "0"))
                ? 1
                : 0;
        rows.add(name, run.cells(), row.getOrDefault("best_known", ""));
      }
    }
    rows.finish(
        String.format(
            Locale.ROOT,
            "%d jobs: %d at or under the best known, %d proven, among them %d page numbers, %d"
                + " contradictions. With %d pins on %,d edges, the first drawing after one more pin"
                + " came within %.3f s",
            counts[0],
            counts[1],
            counts[2],
            counts[3],
            counts[4],
            PINS,
            EDGES,
            slowestResume()));
    return counts[4] == 0 ? 0 : 1;
  }

  private Problem problem(Map<String, String> row) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(row.get("graph") + ".csv"));
    List<int[]> edges =
        lines.stream()
            .skip(1)
            .map(
                line -> Arrays.stream(line.trim().split(",")).mapToInt(Integer::parseInt).toArray())
            .collect(Collectors.toList());
    boolean weighted = "weighted".equals(row.get("rule"));
    OrderedGraph.Builder graph =
        OrderedGraph.builder(
            edges.stream().mapToInt(edge -> Math.max(edge[0], edge[1])).max().orElse(0) + 1);
    Rules.Builder rules = Rules.builder();
    for (int[] edge : edges) {
      graph.addEdge(edge[0], edge[1], weighted ? edge[2] : 1);
      if (!weighted) {
        rules.arrow(edge[0], edge[1]);
      }
    }
    Problem problem =
        Graphs.problem(
                graph.build(),
                row.getOrDefault("goal", ""),
                Integer.parseInt(row.getOrDefault("pages", "0")),
                0)
            .withMoves(Moves.ALL)
            .withRules(rules.build());
    return weighted ? problem.withWeightedCrossings() : problem;
  }

  /**
   * Returns the longest wait for a checked drawing, over all book goals, with fixed and with free
   * nodes.
   */
  private static double slowestResume() {
    OrderedGraph graph = Graphs.uniform(EDGES / 3, EDGES);
    double slowest = 0;
    for (String goal : List.of("pages", "delete", "crossings")) {
      for (Moves moves : List.of(Moves.NONE, Moves.ALL)) {
        Problem free = Graphs.problem(graph, goal, 2, 0).withMoves(moves);
        Options options = Options.defaults().withTimeLimit(Duration.ofMillis(300));
        Rules.Builder rules = Rules.builder();
        IntStream.range(0, PINS / 2)
            .forEach(i -> rules.pinNode(7 * i, 1 + 60 * i).pinEdge(i, i < 2 ? 1 + i : Rules.OUT));
        Solution last = BookSolver.solve(free.withRules(rules.build()), options);
        for (int drag = 0; drag < DRAGS; drag++) {
          rules.pinNode(100, 2 + 30 * drag);
          long start = System.nanoTime();
          last =
              BookSolver.solve(
                  free.withRules(rules.build()),
                  options
                      .withTimeLimit(Duration.ZERO)
                      .withStart(last.asStart())
                      .withSmallSteps(true));
          slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
        }
      }
    }
    return slowest;
  }
}
