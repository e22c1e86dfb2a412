package org.bookembed.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.data.internal.table.Story;
import org.bookembed.graph.internal.settings.FigureTask;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The goals as subcommands; each adds its own options to those of {@link SolveCommand}. */
public final class Commands {
  private static final String ALLOWANCE = "Crossings that each edge may have (default: 0).";

  private static final String WEIGHTED = "A crossing costs the product of the two weights.";

  private Commands() {}

  /**
   * Returns the command of a task: that of its goal, under another name and with other defaults.
   */
  public static CommandLine of(FigureTask task) {
    SolveCommand command = task.isLayered() ? new Layers() : new Crossings();
    command.task = Optional.of(task);
    CommandLine line = new CommandLine(command).setCommandName(task.command);
    CommandSpec spec = line.getCommandSpec();
    spec.usageMessage()
        .description(
            task.title + ". " + task.description,
            "It takes the options of \"" + task.settings(false).get(Setting.GOAL) + "\".");
    Optional.ofNullable(spec.findOption("--pages"))
        .ifPresent(
            pages -> spec.remove(pages).addOption(pages.toBuilder().required(false).build()));
    return line;
  }

  /** {@code bookembed pages}. */
  @Command(name = "pages", description = "Finds the fewest pages.")
  public static final class Pages extends SolveCommand {
    @Option(names = "--max-crossings", paramLabel = "D", description = ALLOWANCE, order = 0)
    private int maxCrossings;

    @Mixin private Certificate certificate = new Certificate();

    @Override
    void configure(Settings settings) {
      settings.set(Setting.GOAL, "pages").set(Setting.MAX_CROSSINGS, maxCrossings);
    }

    @Override
    Certificate certificate() {
      return certificate;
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

    @Mixin private Certificate certificate = new Certificate();

    @Override
    Certificate certificate() {
      return certificate;
    }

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

  /** {@code bookembed queues}. */
  @Command(
      name = "queues",
      description = "Finds the fewest queues: pages on which no edge lies strictly inside another.")
  public static final class Queues extends SolveCommand {
    @Mixin private Certificate certificate = new Certificate();

    @Override
    void configure(Settings settings) {
      settings.set(Setting.GOAL, "queues");
    }

    @Override
    Certificate certificate() {
      return certificate;
    }
  }

  /** {@code bookembed layers}. */
  @Command(
      name = "layers",
      description =
          "Orders the layers of a hierarchy or a flow for the fewest crossings. --move defaults to"
              + " all, and to ties with --order; --shape is lines, boxes, ribbons or storylines.")
  public static final class Layers extends SolveCommand {
    @Option(
        names = "--layer",
        paramLabel = "COLUMN",
        description = "Equal values make a layer (default: the directions of the edges decide).",
        order = 0)
    private @Nullable String layer;

    @Option(
        names = "--stages",
        paramLabel = "COLUMN,COLUMN,...",
        description =
            "The table has a record a row; each of these columns is a layer, and each of its values"
                + " a node.",
        order = 1)
    private @Nullable String stages;

    @Option(
        names = "--count",
        paramLabel = "COLUMN",
        description = "With --stages: how many records a row stands for.",
        order = 2)
    private @Nullable String count;

    @Option(
        names = "--follow",
        paramLabel = "COLUMN",
        description =
            "With --stages: carries each value of this column through all stages, as a cohort.",
        order = 2)
    private @Nullable String follow;

    @Option(
        names = "--story",
        paramLabel = "WHO,WHEN[,GROUP]",
        description = "The table has a row for each appearance of a character, who gets a line.",
        order = 2)
    private @Nullable String story;

    @Option(
        names = "--align",
        paramLabel = "short|left|right|justify",
        description =
            "Layers from directions: the shortest edges (default), early, late, or sources first"
                + " and sinks last.",
        order = 3)
    private @Nullable String align;

    @Option(
        names = "--cluster",
        paramLabel = "COLUMN",
        description = "Nodes of one value lie in one frame. Repeat it for frames within those.",
        order = 3)
    private List<String> clusters = new ArrayList<>();

    @Option(names = "--weighted", description = WEIGHTED, order = 3)
    private boolean weighted;

    @Override
    void configure(Settings settings) {
      if (stages == null && (count != null || follow != null)) {
        throw new InputException((count != null ? "--count" : "--follow") + " goes with --stages.");
      }
      if (Stream.of(stages, story, layer).filter(Objects::nonNull).count() > 1) {
        throw new InputException(
            (stages != null ? "--stages" : "--story")
                + " makes the layers, so it does not go with "
                + (layer != null ? "--layer." : "--story."));
      }
      input.stages = stages == null ? List.of() : InputOptions.split(stages);
      input.story = story == null ? List.of() : InputOptions.split(story);
      input.count = count;
      input.follow = follow;
      settings
          .set(Setting.GOAL, "layers")
          .set(Setting.LAYER, stages == null && story == null ? layer : StageTable.LAYER)
          .set(Setting.ALIGN, align)
          .set(Setting.CLUSTER, String.join("\n", clusters))
          .set(Setting.WEIGHTED, weighted)
          .set(Setting.COLOR, false)
          .set(Setting.MOVE, move != null ? move : order != null ? "ties" : "all");
      if (story != null) {
        if (order != null || move != null) {
          throw new InputException(
              "--story keeps those who meet side by side, so it does not go with --order or"
                  + " --move.");
        }
        settings.set(Setting.ORDER, Story.MEETING).set(Setting.MOVE, "groups");
      }
    }
  }
}
