package org.bookembed.plugin.internal.preview;

import java.awt.Color;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.draw.Style;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.spi.Renderer;
import org.gephi.preview.types.DependantOriginalColor;
import org.gephi.preview.types.EdgeColor;

/** Our section of Preview's settings. Projects store the names, so they never change. */
final class PreviewSettings {
  static final String ENABLED = "bookembed.enabled";

  private static final String PANELS = "bookembed.panels";
  private static final String ONLY_PAGE = "bookembed.onlyPage";
  private static final String SHOW_DELETED = "bookembed.showDeleted";
  private static final String PAGE_COLORS = "bookembed.pageColors";
  private static final String ARC_HEIGHT = "bookembed.arcHeight";
  private static final String LEGEND = "bookembed.legend";
  private static final String EVERY_LABEL = "bookembed.everyLabel";

  /** Gephi's initial arrow size, which stands for our normal size. */
  private static final double ARROW = 3;

  private PreviewSettings() {}

  static Stream<PreviewProperty> properties(Renderer owner) {
    Style initial = new Style();
    return Stream.of(
        property(
            owner,
            ENABLED,
            true,
            "Draw as a book",
            "Draws graphs placed by Book Embedding or Spine and Tracks with their arcs and pages."
                + " Other graphs are never affected."),
        property(
            owner,
            PANELS,
            initial.panels,
            "One panel per page",
            "Draws each page or track in a small picture of its own."),
        property(owner, ONLY_PAGE, 0, "Only page", "Shows this page or track alone. 0 shows all."),
        property(
            owner,
            SHOW_DELETED,
            initial.showDeleted,
            "Show deleted edges",
            "Draws deleted edges dashed and faint instead of hiding them."),
        property(
            owner,
            PAGE_COLORS,
            true,
            "Colour by page",
            "Untick to use the colour chosen under Edges. Colours, sizes and text from columns, the"
                + " scale and the ring are set under Style in the Book window."),
        property(
            owner,
            ARC_HEIGHT,
            (float) initial.arcHeight,
            "Arc height",
            "1 draws half-circles; less draws flatter arcs. The crossings stay the same."),
        property(
            owner,
            LEGEND,
            initial.legend,
            "Legend",
            "Lists the pages with their colours below the picture."),
        property(
            owner,
            EVERY_LABEL,
            initial.everyLabel,
            "Label every node",
            "On a crowded line only some nodes are labelled, to stay readable. Tick to label all,"
                + " however small."));
  }

  private static PreviewProperty property(
      Renderer owner, String name, Object initial, String title, String tooltip) {
    return PreviewProperty.createProperty(
            owner, name, initial.getClass(), title, tooltip, "Book Embedding")
        .setValue(initial);
  }

  /** Returns the factor that Gephi 0.11 applies to the size of nodes; 1 in earlier versions. */
  static double nodeScale(PreviewProperties properties) {
    return factor(properties, "NODE_SCALE_FACTOR");
  }

  /** The name of a property that is newer than our API is looked up by its constant. */
  private static double factor(PreviewProperties properties, String constant) {
    String name;
    try {
      name = String.valueOf(PreviewProperty.class.getField(constant).get(null));
    } catch (ReflectiveOperationException olderGephi) {
      name = constant.toLowerCase(Locale.ROOT).replace('_', '.');
    }
    Object value = properties.getValue(name);
    return value instanceof Number && ((Number) value).doubleValue() > 0
        ? ((Number) value).doubleValue()
        : 1;
  }

  static Style style(PreviewProperties properties, Network network, int[] edges) {
    Style style = new Style();
    style.drawNodes = false;
    style.panels = properties.getBooleanValue(PANELS);
    style.pages =
        properties.getIntValue(ONLY_PAGE) > 0
            ? Set.of(properties.getIntValue(ONLY_PAGE))
            : Set.of();
    style.nodeLabels = properties.getBooleanValue(PreviewProperty.SHOW_NODE_LABELS);
    style.edgeLabels = true;
    style.nodeScale = nodeScale(properties);
    style.showDeleted = properties.getBooleanValue(SHOW_DELETED);
    EdgeColor colors = properties.getValue(PreviewProperty.EDGE_COLOR);
    if (!properties.getBooleanValue(PAGE_COLORS) && colors != null) {
      style.edgeColor =
          index -> {
            int edge = edges[index];
            Color own = network.edges.color(edge);
            return colors.getColor(
                own.getAlpha() == 0 ? null : own,
                network.nodes.color(network.source(edge)),
                network.nodes.color(network.target(edge)));
          };
    }
    style.arcHeight = Math.max(0.05, Math.min(5, properties.getFloatValue(ARC_HEIGHT)));
    style.legend = properties.getBooleanValue(LEGEND);
    style.everyLabel = properties.getBooleanValue(EVERY_LABEL);
    style.showEdges = properties.getBooleanValue(PreviewProperty.SHOW_EDGES);
    style.thickness =
        properties.getFloatValue(PreviewProperty.EDGE_THICKNESS)
            * factor(properties, "EDGE_SCALE_FACTOR");
    style.opacity = properties.getFloatValue(PreviewProperty.EDGE_OPACITY) / 100;
    style.arrowSize = properties.getFloatValue(PreviewProperty.ARROW_SIZE) / ARROW;
    style.font =
        Objects.requireNonNullElse(
            properties.getFontValue(PreviewProperty.NODE_LABEL_FONT), style.font);
    DependantOriginalColor text = properties.getValue(PreviewProperty.NODE_LABEL_COLOR);
    style.setPaper(
        Objects.requireNonNullElse(
            properties.getColorValue(PreviewProperty.BACKGROUND_COLOR), Color.WHITE));
    if (text != null && text.getMode() == DependantOriginalColor.Mode.CUSTOM) {
      style.textColor = text.getCustomColor();
    }
    return style;
  }

  static String shortened(String label, PreviewProperties properties, String onOff, String length) {
    return properties.getBooleanValue(onOff)
        ? Words.shorten(label, Math.max(1, properties.getIntValue(length)))
        : label;
  }
}
