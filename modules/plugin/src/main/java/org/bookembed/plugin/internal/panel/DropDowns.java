package org.bookembed.plugin.internal.panel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.NodeColumn;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.network.Totals;
import org.bookembed.data.internal.order.Reading;
import org.bookembed.graph.internal.gate.Gate;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.solver.Algorithm;
import org.jspecify.annotations.Nullable;

/** The entries of the drop-downs: stored values and what the user sees for them. */
public final class DropDowns {
  private static final int MOST_VALUES = 200;

  private DropDowns() {}

  /** Returns the choices of a text setting in the order shown. The present value is always one. */
  public static Map<String, String> of(Setting setting, Settings settings, @Nullable Gate gate) {
    Optional<Network> graph = Optional.ofNullable(gate).map(Gate::readColumns);
    Map<String, String> choices = new LinkedHashMap<>();
    if (setting == Setting.THEN
        || setting == Setting.GROUP
        || setting == Setting.CLUSTER
        || setting == Setting.LAYER
        || (setting == Setting.ORDER && !settings.kind().hasPages())) {
      choices.put("", setting == Setting.LAYER ? "(directions of the edges)" : "(none)");
      graph.ifPresent(columns -> addColumns(choices, columns.nodes));
      addTotals(choices);
    } else if (setting == Setting.ALIGN) {
      choices.put("short", "Shortest edges");
      choices.put("left", "As early as possible");
      choices.put("right", "As late as possible");
      choices.put("justify", "Sources first, sinks last");
    } else if (setting == Setting.PAGE_BY) {
      choices.put("", "(none)");
      graph.ifPresent(columns -> addColumns(choices, columns.edges));
      choices.putIfAbsent(Network.KIND, "(kind of edge)");
    } else if (setting == Setting.DIRECTION) {
      choices.put("any", "Any");
      choices.put("forward", "Forward");
      choices.put("backward", "Backward");
    } else if (setting == Setting.MOVE) {
      choices.put("none", "No");
      choices.put("ties", "Within ties");
      choices.put("groups", "By groups");
      choices.put("all", "Freely");
    } else if (setting == Setting.ORDER) {
      graph.ifPresent(columns -> addColumns(choices, columns.nodes));
      addTotals(choices);
      choices.put(NodeColumn.ROW, "(rows of the table)");
      choices.put(NodeColumn.X, "(present x position)");
      if (graph.filter(Network::isDynamic).isPresent()) {
        choices.put(NodeColumn.TIME, "(first appearance)");
      }
    } else if (setting == Setting.SPINE_COLUMN) {
      choices.put("", "(automatic)");
      graph.ifPresent(columns -> addColumns(choices, columns.nodes));
    } else if (setting == Setting.SPINE_VALUE) {
      choices.put("", "(none)");
      if (gate != null) {
        addValues(choices, settings.text(Setting.SPINE_COLUMN), gate.read().network);
      }
    } else if (setting == Setting.READ_AS) {
      Arrays.stream(Reading.values())
          .forEach(
              r ->
                  choices.put(
                      r.id(),
                      r.phrase.replaceFirst("^as ", "").replace("automatically", "automatic")));
    } else if (setting == Setting.GOAL) {
      choices.put("pages", "Fewest pages");
      choices.put("delete", "Fewest deleted edges");
      choices.put("crossings", "Fewest crossings");
      choices.put("queues", "Fewest queues");
    } else if (setting == Setting.SHAPE && !settings.kind().hasPages()) {
      choices.put("lines", "Lines");
      choices.put("boxes", "Boxes");
      choices.put("ribbons", "Ribbons (Sankey)");
      choices.put("storylines", "Storylines");
    } else if (setting == Setting.SHAPE) {
      choices.put("circle", "Circle");
      choices.put("arcs", "Arcs");
      choices.put("ring", "Ring");
    } else if (setting == Setting.ALGORITHM) {
      Arrays.stream(Algorithm.values()).forEach(a -> choices.put(a.id(), a.id()));
    }
    return finished(choices, settings.text(setting));
  }

  /** Returns the choices of an option of the figure that {@link #isList}. */
  public static Map<String, String> of(FigureOption option, Network network, FigureSpec spec) {
    Map<String, String> choices = new LinkedHashMap<>();
    if (!option.namesAColumn()) {
      List<String> names =
          option.kind == FigureOption.Kind.PALETTE
              ? Palette.NAMES
              : option.kind == FigureOption.Kind.FONT ? Fonts.families() : FigureSpec.LEGENDS;
      names.forEach(name -> choices.put(choices.isEmpty() ? "" : name, name));
    } else {
      choices.put(
          "",
          option == FigureOption.EDGE_COLOR
              ? "(by page)"
              : option == FigureOption.LABEL_BY
                  ? "(degree)"
                  : option == FigureOption.NODE_TEXT || option == FigureOption.EDGE_TEXT
                      ? "(none)"
                      : "(the graph's own)");
      if (option == FigureOption.EDGE_COLOR) {
        choices.put(FigureSpec.OWN, "(the graph's own)");
        choices.put(FigureSpec.SOURCE, "(of the source)");
        choices.put(FigureSpec.TARGET, "(of the target)");
      }
      addColumns(choices, option.isOfEdges() ? network.edges : network.nodes);
      if (!option.isOfEdges()) {
        addTotals(choices);
        choices.put(Totals.SHARE, "(share of the layer)");
      } else if (network.hasKinds()) {
        choices.putIfAbsent(Network.KIND, "(kind of edge)");
      }
    }
    return finished(choices, spec.text(option));
  }

  private static void addTotals(Map<String, String> choices) {
    choices.put(Totals.DEGREE, "(number of edges)");
    choices.put(Totals.IN, "(weight in)");
    choices.put(Totals.OUT, "(weight out)");
    choices.put(Totals.TOTAL, "(total weight)");
  }

  private static Map<String, String> finished(Map<String, String> choices, String present) {
    choices.putIfAbsent(present, present);
    // Swing would render a user's text that begins like this as markup.
    choices.replaceAll(
        (value, shown) -> shown.regionMatches(true, 0, "<html", 0, 5) ? " " + shown : shown);
    return choices;
  }

  /** Returns the stored value for what the user picked or typed. */
  public static String valueOf(Map<String, String> choices, String shown) {
    return choices.entrySet().stream()
        .filter(choice -> choice.getValue().equals(shown))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(shown);
  }

  private static void addColumns(Map<String, String> choices, Rows rows) {
    for (Attribute column : rows.offered()) {
      choices.put(
          column.id,
          choices.containsValue(column.title)
              ? column.title + " (" + column.id + ")"
              : column.title);
    }
  }

  private static void addValues(Map<String, String> choices, String name, Network network) {
    if (network.nodes.lookUp(name).isPresent()) {
      Arrays.stream(network.nodes.visible())
          .mapToObj(NodeColumn.named(network, name)::text)
          .filter(text -> !text.isEmpty())
          .distinct()
          .limit(MOST_VALUES)
          .sorted()
          .forEach(text -> choices.put(text, text));
    }
  }

  /** Returns whether an option of the figure has choices. */
  public static boolean isList(FigureOption option) {
    return option.namesAColumn()
        || option.kind == FigureOption.Kind.PALETTE
        || option.kind == FigureOption.Kind.FONT
        || option.kind == FigureOption.Kind.LEGEND;
  }
}
