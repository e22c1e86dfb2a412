package org.bookembed.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The benchmarks' entry point. Each prints a Markdown table; docs/performance.md has the method.
 */
@Command(
    name = "benchmarks",
    mixinStandardHelpOptions = true,
    subcommands = {
      BookTable.class,
      OrderTable.class,
      RulesTable.class,
      LayerTable.class,
      PaceTable.class,
      TwoModeTable.class,
      Reach.class,
      Scale.class,
      ProgressPlot.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs one benchmark. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmarks()).execute(args));
  }
}
