package org.bookembed.cli.internal.command;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.draw.Style;
import org.bookembed.picture.internal.source.Look;
import org.bookembed.picture.internal.source.Outfit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a book is drawn. */
final class PictureOptions {
  private static final String COLORS =
      ": as written (#rrggbb, CSS names), a palette for categories or a ramp for numbers.";

  @Option(
      names = "--shape",
      paramLabel = "circle|arcs|ring",
      description =
          "How a book is laid out (default: circle; arcs for RNA and sentences). A ring has its"
              + " even pages outside.",
      order = 22)
  @Nullable String shape;

  @Option(names = "--to-scale", description = "Nodes stand at their numbers or dates.", order = 22)
  private boolean toScale;

  @Option(
      names = "--keep-colors",
      description = "Leave the edges' own colours as they are.",
      order = 22)
  boolean keepColors;

  @Option(
      names = "--edge-color",
      paramLabel = "COLUMN",
      description = "Colour the edges" + COLORS,
      order = 23)
  private @Nullable String edgeColor;

  @Option(
      names = "--node-color",
      paramLabel = "COLUMN",
      description = "Colour the nodes likewise.",
      order = 23)
  private @Nullable String nodeColor;

  @Option(
      names = "--node-size",
      paramLabel = "COLUMN",
      description = "The area of a node follows a number.",
      order = 23)
  private @Nullable String nodeSize;

  @Option(
      names = "--edge-text",
      paramLabel = "COLUMN",
      description = "Write a column on the edges.",
      order = 23)
  private @Nullable String edgeText;

  @Option(
      names = "--node-text",
      paramLabel = "COLUMN",
      description = "Write a column as a second line of the labels.",
      order = 23)
  private @Nullable String nodeText;

  @Option(names = "--edge-labels", description = "Write the edges' labels on them.", order = 23)
  private boolean edgeLabels;

  @Option(names = "--no-arrows", description = "No arrowheads.", order = 24)
  private boolean noArrows;

  @Option(names = "--full-labels", description = "Never shorten a label.", order = 24)
  private boolean fullLabels;

  @Option(names = "--panels", description = "One small panel per page.", order = 25)
  private boolean panels;

  @Option(
      names = "--only-page",
      paramLabel = "N",
      description = "Show this page alone.",
      order = 25)
  int onlyPage;

  @Option(names = "--hide-deleted", description = "Leave deleted edges out.", order = 25)
  private boolean hideDeleted;

  /**
   * Returns the network with these options added to its look, or throws if they name a column that
   * it lacks.
   */
  Network dress(Network network) {
    Map<Look.Option, @Nullable String> given = new EnumMap<>(Look.Option.class);
    given.put(Look.Option.EDGE_COLOR, edgeColor == null && keepColors ? Look.OWN : edgeColor);
    given.put(Look.Option.NODE_COLOR, nodeColor);
    given.put(Look.Option.NODE_SIZE, nodeSize);
    given.put(Look.Option.EDGE_TEXT, edgeText == null && edgeLabels ? "label" : edgeText);
    given.put(Look.Option.NODE_TEXT, nodeText);
    Map.of(
            Look.Option.TO_SCALE,
            toScale,
            Look.Option.NO_ARROWS,
            noArrows,
            Look.Option.FULL_LABELS,
            fullLabels)
        .forEach((option, on) -> given.put(option, on ? "true" : null));
    given.put(
        Look.Option.RING, shape == null ? null : shape.equalsIgnoreCase("ring") ? "true" : "");
    Look look = Look.of(network);
    for (Map.Entry<Look.Option, @Nullable String> option : given.entrySet()) {
      String value = option.getValue();
      if (value != null) {
        look = look.with(option.getKey(), value);
        Outfit.check(network, option.getKey(), value);
      }
    }
    return look.in(network);
  }

  Style style() {
    Style style = new Style();
    style.panels = panels;
    style.pages = onlyPage > 0 ? Set.of(onlyPage) : Set.of();
    style.showDeleted = !hideDeleted;
    return style;
  }
}
