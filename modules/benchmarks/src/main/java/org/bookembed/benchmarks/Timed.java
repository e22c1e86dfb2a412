package org.bookembed.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Monitor;
import org.bookembed.solver.Options;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Solution;

/** One solver run with its times. */
final class Timed {
  final Solution solution;
  final double seconds;

  /** The seconds, value and bound of each progress report. */
  final List<double[]> reports = new ArrayList<>();

  Timed(Problem problem, Algorithm algorithm, double limit) {
    this(problem, Options.defaults().withAlgorithm(algorithm), limit);
  }

  Timed(Problem problem, Options options, double limit) {
    System.gc();
    long start = System.nanoTime();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double value, double bound, Supplier<Solution> best) {
            reports.add(new double[] {(System.nanoTime() - start) / 1e9, value, bound});
          }
        };
    solution =
        BookSolver.solve(
            problem,
            options.withTimeLimit(Duration.ofMillis((long) (limit * 1000))).withMonitor(monitor));
    seconds = (System.nanoTime() - start) / 1e9;
  }

  /** Returns the cells for value, bound and seconds; a proven value is bold. */
  String cells() {
    return String.format(
        Locale.ROOT,
        solution.isOptimal() ? "**%.0f** | %.0f | %.2f" : "%.0f | %.0f | %.2f",
        solution.value(),
        solution.lowerBound(),
        seconds);
  }

  /** Prints the head of a table, and returns it. */
  static String header(String... titles) {
    return row((Object[]) titles) + "\n" + row(Stream.of(titles).map(title -> "---").toArray());
  }

  /** Prints a row of a table, and returns it. */
  static String row(Object... cells) {
    String line =
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |"));
    System.out.println(line);
    return line;
  }
}
