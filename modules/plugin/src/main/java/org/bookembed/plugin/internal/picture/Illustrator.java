package org.bookembed.plugin.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.Branding;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.graph.Arrangement;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.bookembed.plugin.internal.graph.Placement;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;

/**
 * Turns a graph that one of our layouts placed into a {@link Scene}: whole, or a panel per page.
 */
public final class Illustrator {
  private static final Color GUIDE = new Color(128, 128, 128, 70);
  private static final Color PLAIN_NODE = new Color(0x3b4650);
  private static final int LEGEND_ENTRIES = 16;
  private static final int LABELLED_PANEL_NODES = 40;

  public final Scene scene = new Scene();
  public final Figure figure;

  private final Style style;
  private final ToIntFunction<Element> pageOf;
  private final ToIntFunction<Element> crossingsOf;
  private final NavigableMap<Integer, List<Edge>> pages = new TreeMap<>();
  private final EdgePainter painter;

  /** Draws the nodes, which must all have a position, and the edges between them. */
  public Illustrator(
      GraphModel model, Placement placement, Node[] nodes, Edge[] edges, Style style) {
    this.style = style;
    pageOf = BookColumns.PAGE.reader(model, -1);
    crossingsOf = BookColumns.CROSSINGS.reader(model, 0);
    for (Edge edge : edges) {
      int page = pageOf.applyAsInt(edge);
      if (style.showEdges
          && (style.onlyPage > 0 ? page == style.onlyPage : page != 0 || style.showDeleted)) {
        pages.computeIfAbsent(page, q -> new ArrayList<>()).add(edge);
      }
    }
    boolean panels = style.panels && pages.ceilingKey(1) != null;
    boolean twoSided =
        placement.arrangement == Arrangement.ARCS
            ? pages.keySet().stream().anyMatch(q -> side(q) > 0)
            : Arrays.stream(nodes)
                .mapToInt(BookColumns.TRACK.reader(model, 0))
                .anyMatch(t -> t > 1);
    figure = new Figure(model, placement, nodes, style, twoSided && !panels);
    GraphView view = model.getVisibleView();
    painter = new EdgePainter(figure, scene, edges, edge -> edge.getWeight(view), panels ? 1.6 : 1);
    if (panels) {
      drawPanels();
    } else {
      drawWhole();
    }
  }

  /** Returns whether the scene has drawn the nodes wherever they are needed. */
  public boolean drewNodes() {
    return style.drawNodes || (style.panels && pages.ceilingKey(1) != null);
  }

  /** Odd pages lie above the line. Deleted edges go below it, where one page leaves room. */
  private int side(int page) {
    return page % 2 == 0 && style.onlyPage == 0 ? 1 : -1;
  }

  private void drawWhole() {
    if (figure.is(Arrangement.ARCS)) {
      guide(figure.nodes, Figure::plain);
    }
    List<Integer> order = new ArrayList<>(pages.headMap(1).keySet());
    order.addAll(pages.tailMap(1, true).descendingKeySet());
    for (int page : order) {
      for (Edge edge : pages.getOrDefault(page, List.of())) {
        boolean far =
            !edge.isSelfLoop()
                && (figure.is(Arrangement.ARCS) ? side(page) > 0 : page > 0 && page % 2 == 0);
        Function<Node, Point2D> at = far ? figure::rim : figure::at;
        painter.draw(
            edge,
            page,
            at.apply(edge.getSource()),
            at.apply(edge.getTarget()),
            edge.isSelfLoop() ? -1 : side(page),
            far && figure.hasBand() && figure.track.applyAsInt(edge.getTarget()) == 0
                ? rimRadius(edge.getTarget())
                : figure.radius(edge.getTarget()));
      }
    }
    for (Node node : figure.nodes) {
      drawNode(node, figure.at(node), figure.radius(node), style.drawNodes);
      double end = drawLabel(node, figure.at(node), figure.outward(node));
      if (figure.hasBand() && figure.track.applyAsInt(node) == 0) {
        if (!figure.label(node).isEmpty()) {
          scene.stroke(
              new Line2D.Double(
                  Figure.moved(figure.at(node), figure.outward(node), end), figure.rim(node)),
              new Ink(GUIDE, 0.04 * figure.unit, false, "guide"));
        }
        drawNode(node, figure.rim(node), rimRadius(node), true);
      }
    }
    if (style.legend) {
      drawLegend();
    }
  }

  private double rimRadius(Node node) {
    return Math.min(figure.radius(node), 0.17 * figure.unit);
  }

  private void guide(Node[] line, Function<Node, Point2D> at) {
    Comparator<Node> along = Comparator.<Node>comparingDouble(Node::x).thenComparingDouble(Node::y);
    if (line.length > 1) {
      scene.stroke(
          new Line2D.Double(
              at.apply(Collections.min(List.of(line), along)),
              at.apply(Collections.max(List.of(line), along))),
          new Ink(GUIDE, 0.05 * figure.unit, false, "guide"));
    }
  }

  private void drawNode(Node node, Point2D at, double radius, boolean visible) {
    Shape disc = Figure.disc(at, radius);
    if (visible) {
      scene.fill(
          disc, (node.getRGBA() & 0xffffff) == 0 ? PLAIN_NODE : new Color(node.getRGBA()), "node");
    } else {
      scene.reserve(disc.getBounds2D());
    }
  }

  /** Returns how far from the node the label reaches. */
  private double drawLabel(Node node, Point2D at, Point2D outward) {
    String label = figure.label(node);
    if (label.isEmpty()) {
      return figure.labelOffset(node);
    }
    scene.write(
        Caption.ray(
            label,
            figure.font(node),
            style.textColor,
            Figure.moved(at, outward, figure.labelOffset(node)),
            outward));
    return figure.labelOffset(node) + Caption.width(label, figure.font(node)) + 0.2 * figure.unit;
  }

  private String describe(int page, boolean always) {
    List<Edge> edges = pages.getOrDefault(page, List.of());
    double crossings = edges.stream().mapToLong(crossingsOf::applyAsInt).sum() / 2.0;
    String name =
        page == 0
            ? "Deleted"
            : (figure.is(Arrangement.ROWS) || figure.is(Arrangement.COLUMNS) ? "Track " : "Page ")
                + page;
    return name
        + ": "
        + Words.count(edges.size(), "edge")
        + (crossings > 0
            ? ", " + Words.count(Math.ceil(crossings), "crossing")
            : always ? ", no crossings" : "");
  }

  private void drawLegend() {
    List<Integer> entries =
        style.pageColors
            ? pages.tailMap(1).keySet().stream().limit(LEGEND_ENTRIES).collect(Collectors.toList())
            : new ArrayList<>();
    int more = style.pageColors ? pages.tailMap(1).size() - entries.size() : 0;
    if (pages.containsKey(0)) {
      entries.add(0);
    }
    Rectangle2D above = scene.bounds();
    double em = Math.max(figure.extent, Math.max(above.getWidth(), above.getHeight())) / 64;
    Font font = style.font.deriveFont((float) em);
    double width =
        4.2 * em
            + entries.stream()
                .mapToDouble(q -> Caption.width(describe(q, false), font))
                .max()
                .orElse(0);
    int most = Math.max(1, (int) (above.getWidth() / width));
    int rows = (entries.size() + most - 1) / most;
    int columns = rows == 0 ? 1 : (entries.size() + rows - 1) / rows;
    double left = above.getCenterX() - (columns * width - 1.6 * em) / 2;
    for (int i = 0; i < entries.size(); i++) {
      double x = left + i % columns * width;
      double y = above.getMaxY() + em * (2.2 + 1.6 * Math.floorDiv(i, columns));
      int page = entries.get(i);
      scene.stroke(
          new Line2D.Double(x, y, x + 2 * em, y),
          new Ink(
              page == 0 ? new Color(0xaaaaaa) : Branding.color(page),
              em * (page == 0 ? 0.1 : 0.28),
              page == 0,
              "legend"));
      scene.write(
          new Caption(
              describe(page, false),
              font,
              style.textColor,
              new Point2D.Double(x + 2.6 * em, y),
              0,
              0));
    }
    if (more > 0) {
      scene.write(
          new Caption(
              "and " + Words.number(more) + " more",
              font,
              style.textColor,
              new Point2D.Double(above.getCenterX(), above.getMaxY() + em * (2.2 + 1.6 * rows)),
              0,
              0.5));
    }
  }

  private void drawPanels() {
    List<Integer> shown = new ArrayList<>(pages.tailMap(1).keySet());
    boolean labelled = figure.nodes.length <= LABELLED_PANEL_NODES;
    Rectangle2D cell = panelBox(shown, labelled);
    int columns =
        (int)
            Math.max(
                1,
                Math.min(
                    shown.size(),
                    Math.round(
                        Math.sqrt(2.0 * shown.size() * cell.getHeight() / cell.getWidth()))));
    Font font =
        style.font.deriveFont(
            (float) Math.min(cell.getWidth() / 24, cell.getWidth() * columns / 60));
    double em = font.getSize2D();
    for (int i = 0; i < shown.size(); i++) {
      double dx = i % columns * (cell.getWidth() + 2 * em);
      double dy = Math.floorDiv(i, columns) * (cell.getHeight() + 4 * em);
      int page = shown.get(i);
      Function<Node, Point2D> at =
          node -> Figure.moved(inPanel(node), new Point2D.Double(dx, dy), 1);
      drawPanel(page, at, labelled);
      scene.write(
          new Caption(
              describe(page, true),
              font,
              style.textColor,
              new Point2D.Double(cell.getCenterX() + dx, cell.getMaxY() + dy + 1.2 * em),
              0,
              0.5));
    }
  }

  /** In its own panel every track lies where the first one does. */
  private Point2D inPanel(Node node) {
    double across =
        figure.placement.across(figure.track.applyAsInt(node) == 0 ? 0 : 1)
            - figure.placement.across(figure.track.applyAsInt(node));
    return figure.is(Arrangement.COLUMNS)
        ? new Point2D.Double(node.x() + across, -node.y())
        : new Point2D.Double(node.x(), -node.y() - across);
  }

  private Point2D outwardInPanel(Node node) {
    int track = figure.track.applyAsInt(node);
    return Figure.moved(
        new Point2D.Double(), figure.outward(node), track > 0 && track % 2 == 0 ? -1 : 1);
  }

  private Rectangle2D panelBox(List<Integer> shown, boolean labelled) {
    Scene probe = new Scene();
    for (Node node : figure.nodes) {
      probe.reserve(Figure.disc(inPanel(node), figure.radius(node)).getBounds2D());
      if (labelled) {
        probe.write(
            Caption.ray(
                figure.label(node),
                figure.font(node),
                style.textColor,
                Figure.moved(inPanel(node), outwardInPanel(node), figure.labelOffset(node)),
                outwardInPanel(node)));
      }
    }
    Rectangle2D box = probe.bounds();
    if (figure.is(Arrangement.ARCS)) {
      double widest =
          shown.stream()
              .flatMap(q -> pages.getOrDefault(q, List.of()).stream())
              .mapToDouble(e -> Math.abs(e.getSource().x() - e.getTarget().x()))
              .max()
              .orElse(0);
      box.add(box.getX(), box.getY() - widest / 2 * style.arcHeight);
    }
    return box;
  }

  private void drawPanel(int page, Function<Node, Point2D> at, boolean labelled) {
    Node[] spine =
        Arrays.stream(figure.nodes)
            .filter(node -> figure.track.applyAsInt(node) == 0)
            .toArray(Node[]::new);
    if (figure.is(Arrangement.CIRCLE)) {
      scene.stroke(
          Figure.disc(
              Figure.moved(at.apply(spine[0]), figure.outward(spine[0]), -figure.extent / 2),
              figure.extent / 2),
          new Ink(GUIDE, 0.05 * figure.unit, false, "guide"));
    } else {
      guide(spine, at);
    }
    Set<Node> touched = new LinkedHashSet<>(labelled ? List.of(spine) : List.of());
    for (Edge edge : pages.getOrDefault(page, List.of())) {
      painter.draw(
          edge,
          page,
          at.apply(edge.getSource()),
          at.apply(edge.getTarget()),
          -1,
          figure.radius(edge.getTarget()));
      touched.add(edge.getSource());
      touched.add(edge.getTarget());
    }
    for (Node node : touched) {
      drawNode(node, at.apply(node), figure.radius(node), true);
      if (labelled) {
        drawLabel(node, at.apply(node), outwardInPanel(node));
      }
    }
  }
}
