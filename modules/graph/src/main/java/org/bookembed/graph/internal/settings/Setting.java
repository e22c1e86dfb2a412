package org.bookembed.graph.internal.settings;

/**
 * Everything that a user can set, for the layouts, the statistic and the command line. Keys and the
 * values of choices are stored in projects and presets, so they never change. Values are strings,
 * integers, doubles and booleans only, because Gephi restores no other type. Gephi lists the
 * categories by the hashes of their names, which are chosen to come out in this sequence.
 */
public enum Setting {
  LAYER(
      "layer",
      "Order",
      "Layers by",
      "",
      "The column whose equal values make a layer, such as a generation or a stage. Without one,"
          + " the directions of the edges decide."),
  ALIGN(
      "align",
      "Order",
      "Align layers",
      "short",
      "Where the directions of the edges decide the layers: the shortest edges, every node as early"
          + " or as late as possible, or sources first and sinks last."),
  CLUSTER(
      "cluster",
      "Order",
      "Clusters by",
      "",
      "A column whose equal values lie in one frame, across their layers. The clusters of a DOT"
          + " file apply without it."),
  ORDER(
      "order",
      "Order",
      "Order by",
      "id",
      "The column that puts the nodes in order, such as a year or a chapter. Nodes without a value"
          + " go last."),
  THEN(
      "then",
      "Order",
      "Then by",
      "",
      "A second column, for nodes that are equal in the first. Ties that remain go by node id."),
  MOVE(
      "move",
      "Order",
      "Let nodes move",
      "none",
      "Searches for a better order: among nodes of equal value, also among their groups, or among"
          + " all nodes. The proof then speaks of every such order."),
  GROUP(
      "group",
      "Order",
      "Keep together",
      "",
      "A column, such as a community, whose nodes of equal value stay side by side."),
  READ_AS(
      "readAs",
      "Order",
      "Read order as",
      "auto",
      "How to read a text column. Change it when a warning says that dates such as 03/04/1650 or"
          + " numbers such as 1,234 are ambiguous."),
  REVERSE("reverse", "Order", "Reverse order", false, "Puts the largest value first."),
  GOAL(
      "goal",
      "Goal",
      "Goal",
      "pages",
      "What to make as small as possible: the pages, the edges left out of a given number of pages,"
          + " the crossings on them, or the queues: pages on which no edge lies inside another."),
  PAGES(
      "pages",
      "Goal",
      "Pages",
      2,
      "How many pages there are. Used when deleting edges and when minimising crossings."),
  MAX_CROSSINGS(
      "maxCrossings",
      "Goal",
      "Crossings per edge",
      0,
      "How many other edges one edge may cross on its page. Used for the fewest pages and the"
          + " fewest deleted edges."),
  WEIGHTED(
      "weighted",
      "Goal",
      "Use edge weights",
      false,
      "Spares the heavy edges: the total deleted weight is minimised instead of the number, and a"
          + " crossing costs the product of the two weights."),
  TIME_LIMIT(
      "timeLimit",
      "Goal",
      "Time limit (seconds)",
      10.0,
      "The search ends after this time, or sooner once its answer is proven best."),
  SETTLE(
      "settle",
      "Goal",
      "Stop when settled",
      true,
      "Also ends the search once neither the answer nor its bound is likely to move. Untick to use"
          + " all of the time."),
  PAGE_BY(
      "pageBy",
      "Your rules",
      "Page per value of",
      "",
      "An edge column, such as the kind of tie. Each of its values gets a page of its own, in the"
          + " column's order; edges without a value are free."),
  DIRECTION(
      "direction",
      "Your rules",
      "Direction",
      "any",
      "Where nodes may move, allows only orders in which directed edges point this way. Edges on a"
          + " cycle or at a pinned node are exempt."),
  PINS(
      "pins",
      "Your rules",
      "Use pins",
      true,
      "Keeps what the columns book_pin demand. On a node: its place, from 1 or from -1 at the end."
          + " On an edge: its page, 0 for left out, or -1 for never left out."),
  RESUME(
      "resume",
      "Your rules",
      "Start from present book",
      true,
      "Carries on from the book that the graph holds, so that running again never makes it worse."
          + " Untick to start afresh."),
  SPINE_COLUMN(
      "spineColumn",
      "Tracks",
      "Spine column",
      "",
      "The column that tells the two kinds of nodes apart. Left on automatic, a two-mode network is"
          + " split by its edges."),
  SPINE_VALUE(
      "spineValue",
      "Tracks",
      "Spine value",
      "",
      "Nodes with this value in the spine column lie on the spine, in order. All others are"
          + " arranged on the tracks."),
  TRACKS(
      "tracks",
      "Tracks",
      "Tracks",
      1,
      "How many rows the other nodes may use. 0 finds the fewest rows that need no crossing."),
  SHAPE(
      "shape",
      "Picture",
      "Shape",
      "circle",
      "Where the nodes go in Overview and Preview. Overview draws straight lines, so only a circle"
          + " shows the crossings there. A ring is a circle whose even pages lie outside, in"
          + " Preview and the Book window."),
  VERTICAL(
      "vertical",
      "Picture",
      "Vertical",
      false,
      "Draws the spine and the tracks as columns instead of rows."),
  COLOR(
      "color",
      "Picture",
      "Colour edges",
      true,
      "Gives each page or track its own edge colour and makes deleted edges faint. This replaces"
          + " the edges' own colours."),

  ALGORITHM(
      "algorithm",
      "Advanced options",
      "Algorithm",
      "auto",
      "Leave on auto unless you study one algorithm of the paper. The others each take only some"
          + " goals and sizes."),
  SEED(
      "seed",
      "Advanced options",
      "Random seed",
      1,
      "Another number gives another search. On one thread, a run that ends in the first half of its"
          + " time limit is the same for the same seed."),
  THREADS(
      "threads", "Advanced options", "Threads", 0, "How many processor cores to use. 0 uses all.");

  public final String key;
  public final String category;
  public final String title;
  public final String tooltip;

  @SuppressWarnings("ImmutableEnumChecker") // Always a string or a boxed primitive.
  public final Object initial;

  Setting(String key, String category, String title, Object initial, String tooltip) {
    this.key = "bookembed." + key;
    this.category = category;
    this.title = title;
    this.initial = initial;
    this.tooltip = tooltip;
  }
}
