package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Graphviz;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Style;
import org.bookembed.picture.internal.model.Swatch;

/**
 * Reads the attributes of a graph that came from DOT. Any other graph has none, whatever its
 * columns.
 */
public final class DotStyles {
  private static final Pattern HSV =
      Pattern.compile("([01]?\\.?\\d*)[, ]+([01]?\\.?\\d*)[, ]+([01]?\\.?\\d*)");

  /** The names that X11, which Graphviz follows, gives to other colours than CSS does. */
  private static final Map<String, String> X11 =
      Map.of(
          "green",
          "#00ff00",
          "gray",
          "#c0c0c0",
          "grey",
          "#c0c0c0",
          "maroon",
          "#b03060",
          "purple",
          "#a020f0",
          "lightgoldenrod",
          "#eedd82",
          "navyblue",
          "navy",
          "violetred",
          "#d02090");

  private final Network network;
  private final Set<String> otherShapes = new TreeSet<>();
  private final Set<String> otherColors = new TreeSet<>();
  private final Map<List<Object>, Optional<Attribute>> columns = new HashMap<>();

  DotStyles(Network network) {
    this.network = network;
  }

  /** Returns TB, BT, LR or RL, unless the graph is not from DOT. */
  static Optional<String> direction(Network network) {
    return network
        .nodes
        .byId(Graphviz.RANKDIR)
        .filter(any -> network.nodes.size > 0)
        .map(column -> column.text(0));
  }

  /** Returns whether a graph from DOT has its layers one below the other. */
  public static Optional<Boolean> runsDownwards(Network network) {
    return direction(network).map(way -> !way.matches("LR|RL"));
  }

  private String text(Rows rows, String name, int row) {
    return columns
        .computeIfAbsent(List.of(rows, name), any -> rows.byId(name))
        .map(column -> Words.value(column.value(row)))
        .orElse("");
  }

  Style ofNode(int row) {
    UnaryOperator<String> attribute =
        name -> text(network.nodes, name, row).toLowerCase(Locale.ROOT);
    Style style = read(attribute);
    String shape = attribute.apply("shape");
    style.doubled = shape.equals("doublecircle") || attribute.apply("peripheries").equals("2");
    style.outline =
        shape.matches("ellipse|oval|(double|m)?circle")
            ? Style.Outline.ELLIPSE
            : shape.matches("m?diamond")
                ? Style.Outline.DIAMOND
                : shape.equals("point")
                    ? Style.Outline.POINT
                    : shape.matches("plain(text)?|none") ? Style.Outline.NONE : Style.Outline.BOX;
    if (style.outline == Style.Outline.BOX && !shape.matches("|box|rect(angle)?|m?square")) {
      otherShapes.add(shape);
    } else if (!attribute.apply("dot label").isEmpty()) {
      otherShapes.add("HTML label");
      style.outline = Style.Outline.BOX;
    }
    return style;
  }

  Style ofEdge(int row) {
    UnaryOperator<String> attribute =
        name -> text(network.edges, name, row).toLowerCase(Locale.ROOT);
    Style style = read(attribute);
    String head = attribute.apply("arrowhead");
    style.head =
        head.equals("none")
            ? Style.Head.NONE
            : head.equals("tee") ? Style.Head.BAR : Style.Head.ARROW;
    return style;
  }

  /** Returns whether a cluster, given by its depth and one of its nodes, is one of DOT. */
  boolean hasCluster(int depth, int node, String name) {
    return text(network.nodes, Graphviz.cluster(depth), node).equals(name);
  }

  String clusterLabel(int depth, int node) {
    return text(network.nodes, Graphviz.cluster(depth) + " label", node);
  }

  Style ofCluster(int depth, int node) {
    return read(
        name ->
            text(network.nodes, Graphviz.cluster(depth) + " " + name, node)
                .toLowerCase(Locale.ROOT));
  }

  private Style read(UnaryOperator<String> attribute) {
    Style style = new Style();
    String kinds = attribute.apply("style");
    style.line =
        kinds.contains("invis")
            ? Style.Line.INVISIBLE
            : kinds.contains("dashed")
                ? Style.Line.DASHED
                : kinds.contains("dotted") ? Style.Line.DOTTED : Style.Line.SOLID;
    float width = Typing.coordinate(attribute.apply("penwidth"));
    style.thickness = width > 0 ? Math.min(6, width) : kinds.contains("bold") ? 2 : 1;
    Function<String, Optional<Color>> color =
        name -> color(attribute.apply(name), attribute.apply("colorscheme"));
    style.color = color.apply("pencolor").or(() -> color.apply("color"));
    style.textColor = color.apply("fontcolor");
    style.fill =
        kinds.contains("filled")
            ? color
                .apply("fillcolor")
                .or(() -> color.apply("color"))
                .or(() -> Optional.of(new Color(0xd3d3d3)))
            : color.apply("bgcolor");
    return style;
  }

  /**
   * Of a list of colours the first counts. A number in a scheme takes a tint of our own palette.
   */
  private Optional<Color> color(String written, String scheme) {
    String text = written.replaceFirst("[:;].*", "").replaceFirst("^/(x11|svg)?/", "").strip();
    Matcher hsv = HSV.matcher(text);
    if (hsv.matches()
        && IntStream.rangeClosed(1, 3).allMatch(i -> Typing.coordinate(hsv.group(i)) <= 1)) {
      return Optional.of(
          Color.getHSBColor(
              Typing.coordinate(hsv.group(1)),
              Typing.coordinate(hsv.group(2)),
              Typing.coordinate(hsv.group(3))));
    }
    if (text.matches("(/\\w+/)?\\d\\d?")) {
      otherColors.add(text.contains("/") ? text : "/" + scheme + "/" + text);
      int index = Integer.parseInt(text.replaceFirst(".*/", ""));
      return Optional.of(
          Swatch.mix(
              Color.WHITE, Palette.DEFAULT.get(index % Palette.DEFAULT.size(), false).color, 0.5));
    }
    // X11 has four shades of many colours, of which the first is the brightest.
    boolean shade = text.matches("(?!gr[ae]y\\d)[a-z]+[1-4]");
    String name = shade ? text.substring(0, text.length() - 1) : text;
    Optional<Color> found =
        text.matches("transparent|none|invis")
            ? Optional.of(new Color(0, true))
            : ColorText.parse(X11.getOrDefault(name, name));
    if (found.isEmpty() && !text.isEmpty()) {
      otherColors.add(text);
    }
    return !shade
        ? found
        : found.map(
            base -> {
              float[] hsb = Color.RGBtoHSB(base.getRed(), base.getGreen(), base.getBlue(), null);
              return Color.getHSBColor(
                  hsb[0],
                  hsb[1],
                  new float[] {1, 0.93f, 0.8f, 0.55f}[text.charAt(name.length()) - '1']);
            });
  }

  /** Returns what was read but cannot be drawn as it is written. */
  List<String> warnings(boolean boxes) {
    List<String> warnings = new ArrayList<>();
    if (boxes && !otherShapes.isEmpty()) {
      warnings.add("Drawn as a box with its text: " + Words.list(otherShapes, 6) + ".");
    }
    if (!otherColors.isEmpty()) {
      warnings.add(
          "Other colours stand in for those that are not known: "
              + Words.list(otherColors, 6)
              + ".");
    }
    return warnings;
  }
}
