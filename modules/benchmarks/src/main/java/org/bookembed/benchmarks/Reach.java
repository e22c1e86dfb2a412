package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Measures how far each named algorithm gets in ten seconds. */
@Command(
    name = "reach",
    mixinStandardHelpOptions = true,
    description = "Times the named algorithms.")
final class Reach implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "Adds FOLDER/rna-3IGI.csv.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    Timed.header("Algorithm", "Job", "Value", "Bound", "Seconds");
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
    run(Algorithm.AUTO, "K31, pages", Problem.pages(Graphs.complete(31), 0));
    run(Algorithm.AUTO, "K24, delete for 5 pages", Problem.delete(Graphs.complete(24), 5, 0));
    run(Algorithm.AUTO, "K21, crossings on 2 pages", Problem.crossings(Graphs.complete(21), 2));
    return 0;
  }

  private static void run(Algorithm algorithm, String job, Problem problem) {
    Timed.row(algorithm.id(), job, new Timed(problem, algorithm, 10).cells());
  }
}
