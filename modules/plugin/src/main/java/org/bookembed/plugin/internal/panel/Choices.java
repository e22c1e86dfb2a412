package org.bookembed.plugin.internal.panel;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.bookembed.plugin.internal.order.Reading;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.bookembed.solver.Algorithm;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;

/** The entries of the drop-downs: stored values and what the user sees for them. */
public final class Choices {
  private static final int MOST_VALUES = 200;

  private Choices() {}

  /** Returns the choices of a text setting in the order shown. The present value is always one. */
  public static Map<String, String> of(
      Setting setting, Settings settings, @Nullable GraphModel model) {
    Map<String, String> choices = new LinkedHashMap<>();
    if (setting == Setting.THEN || setting == Setting.GROUP) {
      choices.put("", "(none)");
      addColumns(choices, model);
    } else if (setting == Setting.MOVE) {
      choices.put("none", "No");
      choices.put("ties", "Within ties");
      choices.put("groups", "By groups");
      choices.put("all", "Freely");
    } else if (setting == Setting.ORDER) {
      addColumns(choices, model);
      choices.put(NodeColumn.ROW, "(rows of the table)");
      choices.put(NodeColumn.X, "(present x position)");
      if (model != null && model.isDynamic()) {
        choices.put(NodeColumn.TIME, "(first appearance)");
      }
    } else if (setting == Setting.SPINE_COLUMN) {
      choices.put("", "(automatic)");
      addColumns(choices, model);
    } else if (setting == Setting.SPINE_VALUE) {
      choices.put("", "(none)");
      addValues(choices, settings.text(Setting.SPINE_COLUMN), model);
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
    } else if (setting == Setting.SHAPE) {
      choices.put("circle", "Circle");
      choices.put("arcs", "Arcs");
    } else if (setting == Setting.ALGORITHM) {
      Arrays.stream(Algorithm.values()).forEach(a -> choices.put(a.id(), a.id()));
    }
    choices.putIfAbsent(settings.text(setting), settings.text(setting));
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

  private static void addColumns(Map<String, String> choices, @Nullable GraphModel model) {
    for (Column column : model == null ? List.<Column>of() : NodeColumn.offered(model)) {
      String title = NodeColumn.title(column);
      choices.put(
          column.getId(),
          choices.containsValue(title) ? title + " (" + column.getId() + ")" : title);
    }
  }

  private static void addValues(
      Map<String, String> choices, String name, @Nullable GraphModel model) {
    if (model != null && NodeColumn.lookUp(model, name).isPresent()) {
      Graph graph = model.getGraphVisible();
      NodeColumn column = NodeColumn.named(model, name);
      Arrays.stream(graph.getNodes().toArray())
          .map(node -> column.text(node, graph))
          .filter(text -> !text.isEmpty())
          .distinct()
          .limit(MOST_VALUES)
          .sorted()
          .forEach(text -> choices.put(text, text));
    }
  }
}
