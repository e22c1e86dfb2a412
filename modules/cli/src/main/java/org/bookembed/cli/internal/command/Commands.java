package org.bookembed.cli.internal.command;

import java.util.OptionalDouble;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The four goals as subcommands; each adds its own options to those of {@link SolveCommand}. */
public final class Commands {
  private static final String ALLOWANCE = "Crossings that each edge may have (default: 0).";

  private static final String WEIGHTED = "A crossing costs the product of the two weights.";

  private Commands() {}

  /** {@code bookembed pages}. */
  @Command(name = "pages", description = "Finds the fewest pages.")
  public static final class Pages extends SolveCommand {
    @Option(names = "--max-crossings", paramLabel = "D", description = ALLOWANCE, order = 0)
    private int maxCrossings;

    @Override
    void configure(Settings settings) {
      settings.set(Setting.GOAL, "pages").set(Setting.MAX_CROSSINGS, maxCrossings);
    }
  }

  /** {@code bookembed delete}. */
  @Command(
      name = "delete",
      description = "Finds the fewest edges to leave out so that the rest fits on P pages.")
  public static final class Delete extends SolveCommand {
    @Option(
        names = "--pages",
        paramLabel = "P",
        required = true,
        description = "Pages to fit on.",
        order = 0)
    private int pages;

    @Option(names = "--max-crossings", paramLabel = "D", description = ALLOWANCE, order = 1)
    private int maxCrossings;

    @Option(
        names = "--weighted",
        description = "Minimise the deleted weight instead of the number.",
        order = 2)
    private boolean weighted;

    @Option(
        names = "--budget",
        paramLabel = "K",
        description = "Only decide whether deleting K is enough.",
        order = 3)
    private @Nullable Double budget;

    @Override
    void configure(Settings settings) {
      if (budget != null && (budget < 0 || !Double.isFinite(budget))) {
        throw new InputException("The budget must be 0 or more, not " + budget + ".");
      }
      settings
          .set(Setting.GOAL, "delete")
          .set(Setting.PAGES, pages)
          .set(Setting.MAX_CROSSINGS, maxCrossings)
          .set(Setting.WEIGHTED, weighted);
    }

    @Override
    OptionalDouble budget() {
      return budget == null ? OptionalDouble.empty() : OptionalDouble.of(budget);
    }
  }

  /** {@code bookembed crossings}. */
  @Command(name = "crossings", description = "Finds the fewest crossings on P pages.")
  public static final class Crossings extends SolveCommand {
    @Option(
        names = "--pages",
        paramLabel = "P",
        required = true,
        description = "Pages to draw on.",
        order = 0)
    private int pages;

    @Option(names = "--weighted", description = WEIGHTED, order = 1)
    private boolean weighted;

    @Override
    void configure(Settings settings) {
      settings
          .set(Setting.GOAL, "crossings")
          .set(Setting.PAGES, pages)
          .set(Setting.WEIGHTED, weighted);
    }
  }

  /** {@code bookembed tracks}. */
  @Command(
      name = "tracks",
      description =
          "Draws a two-mode network in rows: the spine in order, the other nodes on tracks.")
  public static final class Tracks extends SolveCommand {
    @Option(
        names = "--spine",
        paramLabel = "COLUMN=VALUE",
        description = "The nodes on the spine (default: one side of a bipartite graph).",
        order = 0)
    private @Nullable String spine;

    @Option(
        names = "--tracks",
        paramLabel = "T",
        description = "Minimise crossings on T tracks (default: find the fewest without any).",
        order = 1)
    private @Nullable Integer tracks;

    @Option(names = "--weighted", description = WEIGHTED, order = 3)
    private boolean weighted;

    @Override
    void configure(Settings settings) {
      if (tracks != null && tracks == 0) {
        throw new InputException("--tracks must be 1 or more; leave it out to find the fewest.");
      }
      settings
          .set(Setting.GOAL, "tracks")
          .set(Setting.TRACKS, tracks == null ? 0 : tracks)
          .set(Setting.WEIGHTED, weighted);
      if (spine != null) {
        int split = spine.indexOf('=');
        if (split < 1) {
          throw new InputException(
              "--spine takes COLUMN=VALUE, such as type=comic, not " + Words.quote(spine) + ".");
        }
        settings
            .set(Setting.SPINE_COLUMN, spine.substring(0, split))
            .set(Setting.SPINE_VALUE, spine.substring(split + 1));
      }
    }
  }
}
