package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.OrderedGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs a two-mode network on the fewest tracks and on 1, 2 and 4. */
@Command(
    name = "tracks",
    mixinStandardHelpOptions = true,
    description = "Runs a two-mode edge list on several numbers of tracks.")
final class TwoModeTable implements Callable<Integer> {
  private static final Pattern ROW = Pattern.compile("(\".*\"|[^,]*),(.*)");

  @Parameters(
      paramLabel = "EDGES",
      description = "CSV with a header; the second column is the spine, in alphabetical order.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    List<Matcher> rows =
        Files.readAllLines(file).stream()
            .skip(1)
            .map(ROW::matcher)
            .filter(Matcher::matches)
            .collect(Collectors.toList());
    List<String> spine = names(rows, 2);
    List<String> free = names(rows, 1);
    OrderedGraph.Builder builder = OrderedGraph.builder(spine.size() + free.size());
    rows.forEach(
        row ->
            builder.addEdge(
                Collections.binarySearch(spine, row.group(2)),
                spine.size() + Collections.binarySearch(free, row.group(1))));
    Timed.header("Tracks", "Value", "Bound", "Seconds");
    for (int tracks : new int[] {0, 1, 2, 4}) {
      Timed.row(
          tracks == 0 ? "fewest without crossings" : tracks,
          new Timed(Graphs.onTracks(builder.build(), spine.size(), tracks), Algorithm.AUTO, 10)
              .cells());
    }
    return 0;
  }

  private static List<String> names(List<Matcher> rows, int column) {
    return rows.stream()
        .map(row -> row.group(column))
        .distinct()
        .sorted()
        .collect(Collectors.toList());
  }
}
