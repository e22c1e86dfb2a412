package org.bookembed.graph.internal.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Totals;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.picture.internal.source.DotStyles;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * The figures that a newcomer asks for. Each is a row of defaults over the ordinary settings and
 * figure options, from which the commands and Gephi's choices are both made.
 */
public enum FigureTask {
  ARCS(
      "arcs",
      "Arc diagram",
      "Draws the nodes on a line, with their edges as arcs above and below.",
      "ties",
      Map.of(Setting.GOAL, "crossings", Setting.PAGES, 2, Setting.SHAPE, "arcs"),
      Map.of()),
  CIRCLE(
      "circle",
      "Circle",
      "Draws the nodes on a circle, in an order with few crossings.",
      "groups",
      Map.of(Setting.GOAL, "crossings", Setting.PAGES, 1, Setting.SHAPE, "circle"),
      Map.of()),
  CHORD(
      "chord",
      "Chord diagram",
      "Draws groups on a circle, with a ribbon for all that runs between two.",
      "groups",
      Map.of(Setting.GOAL, "crossings", Setting.PAGES, 1, Setting.SHAPE, "circle"),
      Map.of(FigureOption.BUNDLE, "true")),
  HIERARCHY(
      "hierarchy",
      "Hierarchy",
      "Draws boxes in layers, with the edges pointing down.",
      "ties",
      Map.of(Setting.GOAL, "layers", Setting.SHAPE, "boxes", Setting.VERTICAL, true),
      Map.of()),
  SANKEY(
      "sankey",
      "Sankey diagram",
      "Draws flows as ribbons, each as wide as its weight.",
      "ties",
      Map.of(
          Setting.GOAL,
          "layers",
          Setting.SHAPE,
          "ribbons",
          Setting.WEIGHTED,
          true,
          Setting.ALIGN,
          "justify"),
      Map.of(FigureOption.NODE_TEXT, Totals.TOTAL, FigureOption.EDGE_COLOR, FigureSpec.SOURCE)),
  STORYLINE(
      "storyline",
      "Storyline",
      "Draws a line for each character, side by side with those it meets.",
      "groups",
      Map.of(Setting.GOAL, "layers", Setting.SHAPE, "storylines"),
      Map.of()),
  /** Its command is the ordinary {@code pages}. */
  BOOK(
      "",
      "Book: the fewest pages",
      "Spreads the edges over as few pages as hold them without a crossing.",
      "none",
      Map.of(Setting.GOAL, "pages", Setting.SHAPE, "arcs"),
      Map.of());

  public final String command;
  public final String title;
  public final String description;

  /** How nodes may move if a column gives their order. Without one they move freely. */
  private final String orderedMoves;

  @SuppressWarnings("ImmutableEnumChecker") // Made by Map.of, of strings and boxed primitives.
  private final Map<Setting, Object> settings;

  @SuppressWarnings("ImmutableEnumChecker") // As above.
  private final Map<FigureOption, String> figure;

  FigureTask(
      String command,
      String title,
      String description,
      String orderedMoves,
      Map<Setting, Object> settings,
      Map<FigureOption, String> figure) {
    this.command = command;
    this.title = title;
    this.description = description;
    this.orderedMoves = orderedMoves;
    this.settings = settings;
    this.figure = figure;
  }

  public boolean isLayered() {
    return "layers".equals(settings.get(Setting.GOAL));
  }

  /**
   * Returns its settings for a graph, given whether a column orders the nodes. A file of DOT keeps
   * its direction.
   */
  public Map<Setting, Object> settings(Network network, boolean ordered) {
    Map<Setting, Object> all = settings(ordered);
    DotStyles.runsDownwards(network)
        .filter(any -> this == HIERARCHY)
        .ifPresent(down -> all.put(Setting.VERTICAL, down));
    return all;
  }

  /** Returns its settings before the graph is known. */
  public Map<Setting, Object> settings(boolean ordered) {
    Map<Setting, Object> all = new EnumMap<>(settings);
    all.put(Setting.MOVE, ordered ? orderedMoves : "all");
    return all;
  }

  /**
   * Returns its figure options for a graph. What another task has set there is taken back, and the
   * user's own choices stay.
   */
  public Map<FigureOption, String> figure(Network network) {
    FigureSpec present = FigureSpec.of(network);
    Map<FigureOption, String> all = new EnumMap<>(FigureOption.class);
    Arrays.stream(values())
        .flatMap(task -> task.figure.entrySet().stream())
        .filter(option -> present.text(option.getKey()).equals(option.getValue()))
        .forEach(option -> all.put(option.getKey(), ""));
    figure.forEach(
        (option, value) -> {
          // Cohorts colour their ribbons themselves.
          if ((!present.has(option) || all.containsKey(option))
              && (option != FigureOption.EDGE_COLOR
                  || network.edges.byId(StageTable.COHORT).isEmpty())) {
            all.put(option, value);
          }
        });
    FigureOption.SHAPES.forEach(
        (shape, option) ->
            all.put(
                option,
                shape.equals(settings.get(Setting.SHAPE)) || figure.containsKey(option)
                    ? "true"
                    : ""));
    return all;
  }
}
