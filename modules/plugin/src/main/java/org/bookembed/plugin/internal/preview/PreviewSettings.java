package org.bookembed.plugin.internal.preview;

import java.awt.Color;
import java.awt.Font;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Network;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.plot.Medium;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;
import org.bookembed.plugin.internal.host.Overview;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.spi.Renderer;
import org.gephi.preview.types.DependantOriginalColor;
import org.gephi.preview.types.EdgeColor;

/** Our section of Preview's settings. Projects store the names, so they never change. */
final class PreviewSettings {
  static final String ENABLED = "bookembed.enabled";

  private static final String PAGE_COLORS = "bookembed.pageColors";

  /** Gephi's initial arrow size, which stands for our normal size. */
  private static final double ARROW = 3;

  private PreviewSettings() {}

  static Stream<PreviewProperty> properties(Renderer owner) {
    return Stream.concat(
        Stream.of(
            property(
                owner,
                ENABLED,
                true,
                "Draw as a book",
                "Draws graphs placed by one of this plugin's layouts with their arcs and pages."
                    + " Other graphs are never affected."),
            property(
                owner,
                PAGE_COLORS,
                true,
                "Colour by page",
                "Untick to use the colour chosen under Edges.")),
        FigureSheet.properties(owner));
  }

  private static PreviewProperty property(
      Renderer owner, String name, Object initial, String title, String tooltip) {
    return PreviewProperty.createProperty(
            owner, name, initial.getClass(), title, tooltip, "Book Embedding")
        .setValue(initial);
  }

  /** Returns the factor that Gephi 0.11 applies to the size of nodes; 1 in earlier versions. */
  static double nodeScale(PreviewProperties properties) {
    Object value = properties.getValue(name("NODE_SCALE_FACTOR", "node.scale.factor"));
    return value instanceof Number && ((Number) value).doubleValue() > 0
        ? ((Number) value).doubleValue()
        : 1;
  }

  /** The name of a property that is newer than our API is looked up by its constant. */
  private static String name(String constant, String likely) {
    try {
      return String.valueOf(PreviewProperty.class.getField(constant).get(null));
    } catch (ReflectiveOperationException olderGephi) {
      return likely;
    }
  }

  /** Gephi 0.11 takes family and style from Overview, unless a custom font is ticked. */
  static Optional<Font> font(PreviewProperties properties, Supplier<Optional<Font>> ofOverview) {
    Optional<Font> own =
        Optional.ofNullable(properties.getFontValue(PreviewProperty.NODE_LABEL_FONT));
    return Boolean.FALSE.equals(
            properties.getValue(name("NODE_LABEL_CUSTOM_FONT", "node.label.customFont")))
        ? ofOverview
            .get()
            .map(font -> font.deriveFont(own.map(Font::getSize2D).orElse(12f)))
            .or(() -> own)
        : own;
  }

  /**
   * A figure with a printed size is the same as everywhere else, so Gephi's own settings play no
   * part in it.
   */
  static Medium medium(PreviewProperties properties, Network network, FigureSpec spec) {
    Medium medium = Medium.file();
    if (spec.isForPrint()) {
      return medium;
    }
    medium.leavesNodes = true;
    medium.nodeLabels =
        properties.getBooleanValue(PreviewProperty.SHOW_NODE_LABELS) || namesNodes(spec);
    medium.edgeLabels = true;
    medium.nodeScale = nodeScale(properties);
    EdgeColor colors = properties.getValue(PreviewProperty.EDGE_COLOR);
    if (!properties.getBooleanValue(PAGE_COLORS) && colors != null) {
      medium.edgeColor =
          edge -> {
            Color own = network.edges.color(edge);
            return Swatch.translucent(
                colors.getColor(
                    own.getAlpha() == 0 ? null : own,
                    network.nodes.color(network.source(edge)),
                    network.nodes.color(network.target(edge))),
                1);
          };
    }
    medium.showEdges = properties.getBooleanValue(PreviewProperty.SHOW_EDGES);
    // Gephi 0.11's edge scale is the one that we set for Overview, so it plays no part here.
    medium.thickness = properties.getFloatValue(PreviewProperty.EDGE_THICKNESS);
    medium.opacity = properties.getFloatValue(PreviewProperty.EDGE_OPACITY) / 100;
    medium.arrowSize = properties.getFloatValue(PreviewProperty.ARROW_SIZE) / ARROW;
    medium.font = font(properties, Overview::labelFont);
    DependantOriginalColor text = properties.getValue(PreviewProperty.NODE_LABEL_COLOR);
    medium.setPaper(
        Objects.requireNonNullElse(
            properties.getColorValue(PreviewProperty.BACKGROUND_COLOR), Color.WHITE));
    if (text != null && text.getMode() == DependantOriginalColor.Mode.CUSTOM) {
      medium.textColor = text.getCustomColor();
    }
    return medium;
  }

  /** Returns whether the figure asks for names, even if Gephi's labels are off. */
  static boolean namesNodes(FigureSpec spec) {
    return spec.isForPrint()
        || Stream.of(
                FigureOption.BOXES,
                FigureOption.STORYLINES,
                FigureOption.NODE_TEXT,
                FigureOption.LABEL,
                FigureOption.LABEL_BY,
                FigureOption.ALWAYS_LABEL,
                FigureOption.HIGHLIGHT)
            .anyMatch(spec::has);
  }

  static String shortened(String label, PreviewProperties properties, String onOff, String length) {
    return properties.getBooleanValue(onOff)
        ? Words.shorten(label, Math.max(1, properties.getIntValue(length)))
        : label;
  }
}
