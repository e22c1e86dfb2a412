package org.bookembed.benchmarks;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.formats.Pace;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Field;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one track on the PACE 2024 instances and compares with their listed values. */
@Command(
    name = "pace",
    mixinStandardHelpOptions = true,
    description = "Runs the instances of FOLDER/optima.tsv on one track.")
final class PaceTable implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "Holds optima.tsv and the files that it names.")
  private Path folder = Path.of("");

  @Option(names = "--seconds", description = "Time limit per instance.")
  private double seconds = 5;

  @Option(names = "--only", description = "A regular expression to find in the file's name.")
  private Pattern only = Pattern.compile("");

  @Override
  public Integer call() throws IOException {
    Timed.header("Instance", "Value", "Bound", "Seconds", "Listed", "Above listed");
    int runs = 0;
    int reached = 0;
    int proven = 0;
    int wrong = 0;
    double worst = 0;
    for (Map<String, String> row : Graphs.table(folder.resolve("optima.tsv"))) {
      String name = row.getOrDefault("file", "");
      if (only.matcher(name).find()) {
        Timed run = new Timed(problem(folder.resolve(name)), Algorithm.AUTO, seconds);
        long listed = Long.parseLong(row.getOrDefault("crossings", ""));
        long above = (long) run.solution.value() - listed;
        runs++;
        reached += above <= 0 ? 1 : 0;
        proven += run.solution.isOptimal() ? 1 : 0;
        wrong += run.solution.lowerBound() > (double) listed ? 1 : 0;
        worst = Math.max(worst, 100.0 * above / Math.max(1, listed));
        Timed.row(name, run.cells(), listed, above);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%n%d instances: %d at or under the listed value, %d proven, at worst %.4f%% above, %d"
            + " bounds above a listed value%n",
        runs,
        reached,
        proven,
        worst,
        wrong);
    return wrong == 0 ? 0 : 1;
  }

  private static Problem problem(Path file) throws IOException {
    Dataset dataset = new Dataset();
    try (Reader reader = Files.newBufferedReader(file)) {
      Pace.read(new Lines(reader), dataset);
    }
    OrderedGraph.Builder graph = OrderedGraph.builder(dataset.nodes.size());
    IntStream.range(0, dataset.edges.size())
        .forEach(e -> graph.addEdge(dataset.source(e), dataset.target(e)));
    Field side = dataset.nodes.field(Pace.SIDE);
    return Graphs.onTracks(
        graph.build(),
        (int)
            IntStream.range(0, dataset.nodes.size())
                .filter(v -> Pace.SPINE.equals(side.text(v)))
                .count(),
        1);
  }
}
