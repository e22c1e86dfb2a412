package org.bookembed.picture.internal.source;

import java.util.HashMap;
import java.util.Map;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;

/**
 * How the user wants a book drawn. It is kept in a note of the graph, so the window, Preview and
 * all files share it and a project stores it. Never changed.
 */
public final class Look {
  /** As the colour of edges: those that they have in the graph. */
  public static final String OWN = "@own";

  /** What can be set. The keys are stored, so they never change. */
  public enum Option {
    EDGE_COLOR(
        "edgeColor",
        "Edge colour",
        "Colours as written, a palette for categories, or a ramp for numbers."),
    NODE_COLOR(
        "nodeColor",
        "Node colour",
        "Colours as written, a palette for categories, or a ramp for numbers."),
    NODE_SIZE("nodeSize", "Node size", "The area of a node follows a number."),
    EDGE_TEXT("edgeText", "Text on edges", "Writes a column on the arcs."),
    NODE_TEXT("nodeText", "Text under nodes", "Writes a column as a second line of the labels."),
    TO_SCALE(
        "toScale",
        "To scale",
        "Nodes stand at their numbers or dates, so that a long gap looks long."),
    RING("ring", "Ring", "On a circle, draws the even pages outside."),
    NO_ARROWS("noArrows", "No arrowheads", "Draws directed edges as plain arcs."),
    FULL_LABELS("fullLabels", "Full labels", "Never shortens a label.");

    private final String key;
    public final String title;
    public final String tooltip;

    Option(String key, String title, String tooltip) {
      this.key = key;
      this.title = title;
      this.tooltip = tooltip;
    }

    /** Returns whether it is on or off; the others name a column. */
    public boolean isSwitch() {
      return compareTo(TO_SCALE) >= 0;
    }

    public boolean isOfEdges() {
      return this == EDGE_COLOR || this == EDGE_TEXT;
    }
  }

  private static final String NOTE = "bookembed.look";

  private final Map<String, String> values;

  private Look(Map<String, String> values) {
    this.values = values;
  }

  public static Look of(Network network) {
    return new Look(Words.pairs(network.note(NOTE)));
  }

  /** Returns whether the network says anything about its look, which no graph file does. */
  public static boolean isIn(Network network) {
    return network.notes.containsKey(NOTE);
  }

  /** Returns the network with this look. */
  public Network in(Network network) {
    return network.withNotes(Map.of(NOTE, toString()));
  }

  /** Returns the name of the column, or nothing. */
  public String column(Option option) {
    return values.getOrDefault(option.key, "");
  }

  public boolean isOn(Option option) {
    return !column(option).isEmpty();
  }

  public Look with(Option option, String column) {
    Map<String, String> next = new HashMap<>(values);
    next.put(option.key, column);
    next.values().removeIf(String::isEmpty);
    return new Look(next);
  }

  public Look with(Option option, boolean on) {
    return with(option, on ? "true" : "");
  }

  @Override
  public String toString() {
    return Words.pairs(values);
  }
}
