package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Measures how far each named algorithm gets in ten seconds. */
@Command(
    name = "reach",
    mixinStandardHelpOptions = true,
    description = "Times the named algorithms.")
final class Reach implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Adds its rna-3IGI.csv, java.csv and power.csv.")
  private @Nullable Path folder;

  @Mixin private Rows rows = new Rows();

  @Override
  public Integer call() throws IOException {
    rows.header("Algorithm", "Job", "Value", "Bound", "Seconds");
    run(Algorithm.SUBSET_DP, "K8, crossings on 2 pages", Problem.crossings(Graphs.complete(8), 2));
    run(
        Algorithm.SUBSET_DP,
        "18 edges, crossings on 6 pages",
        Problem.crossings(Graphs.tangled(18), 6));
    run(
        Algorithm.SUBSET_DP,
        "21 edges, crossings on 6 pages",
        Problem.crossings(Graphs.tangled(21), 6));
    run(Algorithm.SUBSET_DP, "24 edges, pages", Problem.pages(Graphs.pastItsTwist(24), 0));
    run(
        Algorithm.SUBSET_DP,
        "24 edges, delete for p = 3, d = 1",
        Problem.delete(Graphs.tangled(24), 3, 1));
    run(Algorithm.SUBSET_DP, "24 free nodes, 1 track", Graphs.twoMode(24, 1));
    run(Algorithm.SUBSET_DP, "24 free nodes, 2 tracks", Graphs.twoMode(24, 2));
    run(Algorithm.SUBSET_DP, "18 free nodes, 7 tracks", Graphs.twoMode(18, 7));
    run(Algorithm.SUBSET_DP, "18 free nodes, fewest tracks", Graphs.twoMode(18, 0));
    run(
        Algorithm.INTERVAL_DP,
        "50,000 uniform edges",
        Problem.delete(Graphs.uniform(10_000, 50_000), 1, 0));
    run(
        Algorithm.RING_DP,
        "1,000 uniform edges on 200 nodes",
        Problem.delete(Graphs.uniform(200, 1000), 1, 2));
    run(
        Algorithm.GREEDY_COVER,
        "10,000 uniform edges",
        Problem.pages(Graphs.uniform(2000, 10_000), 0));
    run(Algorithm.BRANCH_SEPARATOR, "K8, d = 1", Problem.delete(Graphs.complete(8), 1, 1));
    if (folder != null) {
      run(
          Algorithm.BRANCH_SEPARATOR,
          "rna-3IGI, d = 1",
          Problem.delete(Graphs.read(folder.resolve("rna-3IGI.csv")), 1, 1));
    }
    run(Algorithm.FLOW, "2,000 edges, p = 7", Problem.delete(Graphs.bridging(1, 2000, 1), 7, 0));
    for (int seed = 1; seed <= 5; seed++) {
      run(
          Algorithm.BRANCH_SEPARATOR,
          "10,000 edges, 20 planted, d = 1, seed " + seed,
          Problem.delete(Graphs.planted(seed, 10_000, 1, 1, 20), 1, 1));
      run(
          Algorithm.HITTING_SET,
          "h = 2, p = 2, 40 edges, seed " + seed,
          Problem.delete(Graphs.bridging(seed, 40, 2), 2, 0));
      run(
          Algorithm.HITTING_SET,
          "h = 3, p = 2, 20 edges, seed " + seed,
          Problem.delete(Graphs.bridging(seed, 20, 3), 2, 0));
      run(
          Algorithm.ODD_CYCLE,
          "1,000 edges, 10 planted, seed " + seed,
          Problem.delete(Graphs.planted(seed, 1000, 2, 0, 10), 2, 0));
    }
    structured();
    if (folder != null) {
      special(Graphs.read(folder.resolve("java.csv")), Graphs.read(folder.resolve("power.csv")));
    }
    rows.finish("Ten seconds a job, unless stated");
    return 0;
  }

  private void structured() {
    for (Algorithm algorithm : List.of(Algorithm.PATHWIDTH_DP, Algorithm.AUTO)) {
      run(
          algorithm,
          "1,000 nodes joined to the next 4, crossings on 2 pages",
          Problem.crossings(Structured.band(1000, 4), 2));
      run(
          algorithm,
          "grid of 6 by 1,000, crossings on 3 pages",
          Problem.crossings(Structured.grid(6, 1000), 3));
      run(
          algorithm,
          "1,000 nodes joined to the next 4, delete for p = 2, d = 1",
          Problem.delete(Structured.band(1000, 4), 2, 1));
    }
    for (int seed = 1; seed <= 3; seed++) {
      run(
          Algorithm.VERTEX_COVER,
          "50,000 edges to 5 hubs, pages, seed " + seed,
          Problem.pages(Structured.hubs(seed, 25_000, 5), 0));
      run(
          Algorithm.AUTO,
          "two triangulations of 10,000 nodes and 20 edges, delete for 2 pages, seed " + seed,
          Problem.delete(Structured.triangulations(seed, 10_000, 20), 2, 0));
    }
    run(
        Algorithm.AUTO,
        "50,000 edges to 10 hubs, delete for 10 pages",
        Problem.delete(Structured.hubs(1, 25_000, 10), 10, 0));
    run(
        Algorithm.AUTO,
        "ladder of 5,000 rungs, crossings on 3 pages",
        Problem.crossings(Structured.ladder(5000), 3));
    for (int pages = 1; pages <= 2; pages++) {
      run(
          Algorithm.AUTO,
          "20,000 short edges, delete for p = " + pages + ", d = 2",
          Problem.delete(Structured.shortEdges(4000, 20_000, 12), pages, 2));
    }
    run(
        Algorithm.AUTO,
        "10,000 edges, 20 planted, d = 3",
        Problem.delete(Graphs.planted(1, 10_000, 1, 3, 20), 1, 3));
    run(Algorithm.AUTO, "K31, pages", Problem.pages(Graphs.complete(31), 0));
    run(Algorithm.AUTO, "K24, delete for 5 pages", Problem.delete(Graphs.complete(24), 5, 0));
    run(Algorithm.AUTO, "K21, crossings on 2 pages", Problem.crossings(Graphs.complete(21), 2));
    run(Algorithm.AUTO, "K30, pages for d = 2", Problem.pages(Graphs.complete(30), 2));
    run(Algorithm.AUTO, "K400, pages for d = 20", Problem.pages(Graphs.complete(400), 20));
    run(
        Algorithm.AUTO,
        "20,000 short edges, crossings on 3 pages",
        Problem.crossings(Structured.shortEdges(6000, 20_000, 60), 3));
  }

  /** Jobs that each need one engine of {@code auto} which no other table needs. */
  private void special(OrderedGraph java, OrderedGraph power) {
    run(Algorithm.AUTO, "java, crossings on 66 pages", Problem.crossings(java, 66));
    run(Algorithm.AUTO, "java, delete for 66 pages", Problem.delete(java, 66, 0));
    run(Algorithm.AUTO, "power, delete for p = 1, d = 1", Problem.delete(power, 1, 1));
    run(Algorithm.AUTO, "java, crossings on 2 pages in 1 s", Problem.crossings(java, 2), 1);
  }

  private void run(Algorithm algorithm, String job, Problem problem) {
    run(algorithm, job, problem, 10);
  }

  private void run(Algorithm algorithm, String job, Problem problem, double seconds) {
    if (rows.wants(job)) {
      rows.add(algorithm.id(), job, rows.run(problem, algorithm, seconds).cells());
    }
  }
}
