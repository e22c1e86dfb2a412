package org.bookembed.cli.internal.command;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.network.Network;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.source.SpecCheck;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/**
 * The options that say how a book is drawn: a few of their own, and a flag for each {@link
 * FigureOption}.
 */
final class PictureOptions {
  private static final int FIRST_IN_HELP = 40;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description =
          "circle (default), arcs (default for RNA, genomes and sentences), or ring, which has its"
              + " even pages outside. For layers: lines (default), boxes, ribbons or storylines.",
      order = FIRST_IN_HELP)
  @Nullable String shape;

  @Option(
      names = "--keep-colors",
      description = "Leave the edges' own colours as they are.",
      order = FIRST_IN_HELP)
  boolean keepColors;

  @Option(
      names = "--edge-labels",
      description = "Write the edges' labels on them.",
      order = FIRST_IN_HELP)
  private boolean edgeLabels;

  @Option(
      names = "--compare",
      paramLabel = "GRAPH",
      description =
          "A second graph on the same nodes, solved in the same order and drawn below the spine.",
      order = FIRST_IN_HELP)
  @Nullable Path compare;

  private final Map<FigureOption, String> given = new EnumMap<>(FigureOption.class);

  /** Adds the flags to a command. What is a shape has none. */
  static final class Flags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      int place = FIRST_IN_HELP;
      for (FigureOption option :
          EnumSet.complementOf(
              EnumSet.of(FigureOption.RING, FigureOption.BOXES, FigureOption.STORYLINES))) {
        OptionSpec.Builder flag =
            OptionSpec.builder(option.flag()).description(option.help).order(++place);
        command.addOption(
            (option.kind == FigureOption.Kind.SWITCH
                    ? flag.type(boolean.class)
                    : flag.type(
                            option.kind == FigureOption.Kind.SELECTIONS
                                ? String[].class
                                : String.class)
                        .paramLabel(option.placeholder))
                .build());
      }
      return command;
    }
  }

  /** Takes the values of the flags, or throws {@link InputException} if one is not of its kind. */
  void take(ParseResult parsed) {
    if (keepColors) {
      given.put(FigureOption.EDGE_COLOR, FigureSpec.OWN);
    }
    if (edgeLabels) {
      given.put(FigureOption.EDGE_TEXT, "label");
    }
    for (FigureOption option : FigureOption.values()) {
      if (parsed.hasMatchedOption(option.flag())) {
        Object value = parsed.matchedOption(option.flag()).getValue();
        given.put(
            option,
            value instanceof String[]
                ? String.join("\n", (String[]) value)
                : Boolean.FALSE.equals(value) ? "" : String.valueOf(value));
      }
    }
    if (shape != null) {
      for (Map.Entry<String, FigureOption> known : FigureOption.SHAPES.entrySet()) {
        if (known.getValue() != FigureOption.BUNDLE || Settings.isForLayers(shape)) {
          given.putIfAbsent(known.getValue(), known.getKey().equalsIgnoreCase(shape) ? "true" : "");
        }
      }
    }
    FigureSpec.EMPTY.with(given);
  }

  /** Takes values for the options that the user has not given. */
  void addDefaults(Map<FigureOption, String> defaults) {
    defaults.forEach(given::putIfAbsent);
  }

  boolean has(FigureOption option) {
    return !given.getOrDefault(option, "").isEmpty();
  }

  /**
   * Returns the shape that was asked for, or else arcs where another option speaks of a straight
   * spine.
   */
  @Nullable String shape(boolean sequence) {
    return shape == null
            && (sequence
                || compare != null
                || has(FigureOption.VERTICAL)
                || has(FigureOption.REGION))
        ? "arcs"
        : shape;
  }

  /**
   * Returns the network with these options added to its figure, or throws if one does not fit it.
   * The region has to wait for the order.
   */
  Network addTo(Network network) {
    FigureSpec spec = FigureSpec.of(network).with(given);
    given.keySet().stream()
        .filter(option -> option != FigureOption.REGION)
        .forEach(option -> SpecCheck.check(network, spec, option));
    return spec.in(network);
  }
}
