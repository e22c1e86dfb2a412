package org.bookembed.picture.internal.spec;

import java.util.Locale;
import java.util.Map;

/**
 * What can be set about a figure. The command line's flags, the Style panel and Preview's sheet are
 * generated from this list. Projects store the keys, so those never change.
 */
public enum FigureOption {
  EDGE_COLOR(
      "edgeColor",
      Group.COLOUR,
      Kind.EDGE_COLOR,
      "Edge colour",
      "A column: colours as written, a palette for categories or a ramp for numbers. Or one colour,"
          + " or @source or @target for that of an end."),
  NODE_COLOR(
      "nodeColor",
      Group.COLOUR,
      Kind.NODE_COLOR,
      "Node colour",
      "A column, or one colour, as for edges."),
  NODE_SIZE(
      "nodeSize",
      Group.COLOUR,
      Kind.NODE_COLUMN,
      "Node size",
      "The area of a node follows a number."),
  PALETTE(
      "palette",
      Group.COLOUR,
      Kind.PALETTE,
      "Palette",
      "okabe-ito, tol, bright, dark, viridis, grey (with dashes and shapes), or colours separated"
          + " by commas."),
  OPACITY(
      "opacity",
      Group.COLOUR,
      "Opacity of edges",
      "X",
      0,
      1,
      "The opacity of the edges, from 0 to 1."),

  LABEL("label", Group.NAMES, Kind.NODE_COLUMN, "Names from", "The column with the nodes' names."),
  LABEL_BY(
      "labelBy",
      Group.NAMES,
      Kind.NODE_COLUMN,
      "Name first by",
      "Where not all names fit, larger numbers come first (default: degree)."),
  ALWAYS_LABEL(
      "alwaysLabel",
      Group.NAMES,
      Kind.SELECTIONS,
      "Always name",
      "Nodes that are named in any case: an id, a name, or COLUMN=VALUE."),
  NODE_TEXT(
      "nodeText",
      Group.NAMES,
      Kind.NODE_COLUMN,
      "Text under nodes",
      "Writes a column as a second line of the names."),
  EDGE_TEXT(
      "edgeText", Group.NAMES, Kind.EDGE_COLUMN, "Text on edges", "Writes a column on the edges."),
  UNIT("unit", Group.NAMES, Kind.TEXT, "Unit", "Follows every amount, as in 840 TWh."),
  DIGITS(
      "digits",
      Group.NAMES,
      "Digits",
      "N",
      1,
      15,
      "The significant digits of amounts (default: 3). Whole digits always stay."),
  FULL_LABELS("fullLabels", Group.NAMES, Kind.SWITCH, "Full labels", "Never shortens a label."),
  EVERY_LABEL(
      "everyLabel",
      Group.NAMES,
      Kind.SWITCH,
      "Label every node",
      "Names all nodes, however small; a smallest type size goes first."),

  TO_SCALE(
      "toScale",
      Group.SHAPE,
      Kind.SWITCH,
      "To scale",
      "Nodes stand at their numbers or dates, so that a long gap looks long."),
  RING("ring", Group.SHAPE, Kind.SWITCH, "Ring", "On a circle, draws the even pages outside."),
  BOXES(
      "boxes",
      Group.SHAPE,
      Kind.SWITCH,
      "Boxes",
      "In layers, draws each node as a box round its name."),
  STORYLINES(
      "storylines",
      Group.SHAPE,
      Kind.SWITCH,
      "Storylines",
      "Draws the layers of a story as a line for each character."),
  VERTICAL(
      "vertical",
      Group.SHAPE,
      Kind.SWITCH,
      "Vertical",
      "The spine or the layers run downwards, and the names are level."),
  NO_ARROWS(
      "noArrows",
      Group.SHAPE,
      Kind.SWITCH,
      "No arrowheads",
      "Draws directed edges without arrowheads."),
  PANELS(
      "panels",
      Group.SHAPE,
      Kind.SWITCH,
      "One panel per page",
      "Draws each page or track in a small picture of its own."),
  HIDE_DELETED(
      "hideDeleted",
      Group.SHAPE,
      Kind.SWITCH,
      "Hide deleted edges",
      "Leaves deleted edges out, instead of drawing them dashed."),
  ONLY_PAGE(
      "onlyPage",
      Group.SHAPE,
      "Only page",
      "N",
      0,
      Integer.MAX_VALUE,
      "Shows this page or track alone."),
  ARC_HEIGHT(
      "arcHeight",
      Group.SHAPE,
      "Arc height",
      "X",
      0.05,
      5,
      "1 draws half-circles; the default is 0.6. The crossings stay the same."),

  HIGHLIGHT(
      "highlight",
      Group.STORY,
      Kind.SELECTIONS,
      "Highlight",
      "These nodes with their edges, or these edges, are dark, and the rest is pale: an id, a name,"
          + " or COLUMN=VALUE."),
  REGION(
      "region",
      Group.STORY,
      Kind.RANGE,
      "Region",
      "Only this part of the spine, as FROM..TO in the order column's values."),
  BUNDLE(
      "bundle",
      Group.STORY,
      Kind.SWITCH,
      "Ribbons",
      "All edges between two groups of the order column become one ribbon. Layers become a Sankey"
          + " diagram."),

  TITLE("title", Group.TEXT, Kind.TEXT, "Title", "A title above the figure."),
  CAPTION("caption", Group.TEXT, Kind.TEXT, "Caption", "A caption below the figure."),
  LEGEND(
      "legend",
      Group.TEXT,
      Kind.LEGEND,
      "Legend",
      "all (default); keys, which explains colours and sizes without counts; or none."),
  FONT(
      "font",
      Group.TEXT,
      Kind.FONT,
      "Font",
      "An installed font family (default: Liberation Sans, which is as wide as Arial)."),

  WIDTH(
      "width",
      Group.SHEET,
      Kind.LENGTH,
      "Width",
      "The exact width of the sheet, in mm, cm, in or pt."),
  HEIGHT(
      "height", Group.SHEET, Kind.LENGTH, "Height limit", "The most that the sheet may be high."),
  FONT_SIZE(
      "fontSize",
      Group.SHEET,
      "Smallest type (pt)",
      "PT",
      1,
      200,
      "No text is smaller than this (7 once a width is given)."),
  DPI(
      "dpi",
      Group.SHEET,
      "Resolution (dpi)",
      "N",
      10,
      4800,
      "The resolution of PNG (300 once a width is given).");

  /**
   * The switches that a run sets by the name of its shape. They have no flags of their own but for
   * ribbons.
   */
  public static final Map<String, FigureOption> SHAPES =
      Map.of("ring", RING, "boxes", BOXES, "ribbons", BUNDLE, "storylines", STORYLINES);

  /** The headings under which options are listed. */
  public enum Group {
    COLOUR("Colour and size"),
    NAMES("Names"),
    SHAPE("Shape"),
    STORY("Story"),
    TEXT("Text"),
    SHEET("Printed size");

    public final String title;

    Group(String title) {
      this.title = title;
    }
  }

  /** What a value is. Several selections stand on a line each. */
  public enum Kind {
    SWITCH(""),
    NODE_COLUMN("COLUMN"),
    EDGE_COLUMN("COLUMN"),
    NODE_COLOR("COLUMN|COLOUR"),
    EDGE_COLOR("COLUMN|COLOUR"),
    PALETTE("NAME|LIST"),
    NUMBER(""),
    LENGTH("SIZE"),
    TEXT("TEXT"),
    FONT("FAMILY"),
    LEGEND("all|keys|none"),
    SELECTIONS("SELECTION"),
    RANGE("FROM..TO");

    private final String placeholder;

    Kind(String placeholder) {
      this.placeholder = placeholder;
    }
  }

  public final String key;
  public final Group group;
  public final Kind kind;
  public final String title;
  public final String help;

  /** Stands for the value in the command line's help. */
  public final String placeholder;

  final double least;
  final double most;

  FigureOption(String key, Group group, Kind kind, String title, String help) {
    this(key, group, kind, title, kind.placeholder, 0, 0, help);
  }

  FigureOption(
      String key,
      Group group,
      String title,
      String placeholder,
      double least,
      double most,
      String help) {
    this(key, group, Kind.NUMBER, title, placeholder, least, most, help);
  }

  FigureOption(
      String key,
      Group group,
      Kind kind,
      String title,
      String placeholder,
      double least,
      double most,
      String help) {
    this.key = key;
    this.group = group;
    this.kind = kind;
    this.title = title;
    this.placeholder = placeholder;
    this.least = least;
    this.most = most;
    this.help = help;
  }

  /** Returns the flag, such as "--edge-color". */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the title with the flag, for a message. */
  public String named() {
    return title + " (" + flag() + ")";
  }

  public boolean isOfEdges() {
    return kind == Kind.EDGE_COLOR || kind == Kind.EDGE_COLUMN;
  }

  public boolean namesAColumn() {
    return isOfEdges() || kind == Kind.NODE_COLOR || kind == Kind.NODE_COLUMN;
  }

  /** Returns a value for a field of one line, in which selections are separated by semicolons. */
  public String toField(String value) {
    return value.replace("\n", kind == Kind.SELECTIONS ? "; " : " ");
  }

  public String fromField(String text) {
    return kind == Kind.SELECTIONS ? text.strip().replaceAll(";\\s+", "\n") : text.strip();
  }
}
