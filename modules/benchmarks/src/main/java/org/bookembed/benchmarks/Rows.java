package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.Options;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.plan.Ablation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that tables of jobs share, and the Markdown file of their rows. */
final class Rows {
  @Option(names = "--seed", description = "The solver's seed.")
  private long seed = 1;

  @Option(names = "--settle", description = "Stop each job once it has settled.")
  private boolean settle;

  @Option(names = "--only", description = "A regular expression to find in the name of a job.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Also write the table to this file.")
  private @Nullable Path output;

  @Option(
      names = "--without",
      paramLabel = "ENGINE",
      split = ",",
      description = "Switch off the engines of these classes, such as HardSubgraphs.")
  private List<String> without = new ArrayList<>();

  private final List<String> lines = new ArrayList<>();

  Timed run(Problem problem, double limit) {
    return run(problem, Algorithm.AUTO, limit);
  }

  Timed run(Problem problem, Algorithm algorithm, double limit) {
    return new Timed(problem, options().withAlgorithm(algorithm), limit);
  }

  Options options() {
    Ablation.switchOff(without);
    return Options.defaults().withSeed(seed).withStopWhenSettled(settle);
  }

  boolean wants(String job) {
    return only.matcher(job).find();
  }

  void header(String... titles) {
    lines.add(Timed.header(titles));
  }

  void add(Object... cells) {
    lines.add(Timed.row(cells));
  }

  void finish(String summary) throws IOException {
    System.out.println("\n" + summary);
    if (output != null) {
      Files.writeString(
          output,
          "Written by the benchmark; [Performance](../performance.md) has the method. **Bold** is"
              + " proven.\n\n"
              + summary
              + ".\n\n"
              + String.join("\n", lines)
              + "\n");
    }
  }
}
