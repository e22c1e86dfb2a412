package org.bookembed.plugin.internal.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.Function;
import org.bookembed.plugin.internal.graph.Arrangement;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.bookembed.plugin.internal.graph.Placement;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;

/** Turns a graph that one of our layouts placed into a {@link Scene}. */
public final class Illustrator {
  public final Scene scene = new Scene();
  public final Figure figure;

  /** Whether the scene has drawn the nodes wherever they are needed. */
  public final boolean drewNodes;

  private final Style style;

  /** Draws the nodes, which must all have a position, and the edges between them. */
  public Illustrator(
      GraphModel model, Placement placement, Node[] nodes, Edge[] edges, Style style) {
    this.style = style;
    Pages pages = new Pages(model, placement.arrangement, edges, style);
    boolean panels = style.panels && !pages.numbers().isEmpty();
    drewNodes = style.drawNodes || panels;
    boolean twoSided =
        placement.arrangement == Arrangement.ARCS
            ? pages.backToFront().stream().anyMatch(q -> side(q) > 0)
            : Arrays.stream(nodes)
                .mapToInt(BookColumns.TRACK.reader(model, 0))
                .anyMatch(t -> t > 1);
    figure = new Figure(model, placement, nodes, style, twoSided && !panels);
    GraphView view = model.getVisibleView();
    EdgePainter painter =
        new EdgePainter(figure, scene, edges, edge -> edge.getWeight(view), panels ? 1.6 : 1);
    if (panels) {
      new Panels(figure, scene, pages, painter).draw();
      return;
    }
    NodePainter nodePainter = new NodePainter(figure, scene);
    if (figure.is(Arrangement.ARCS)) {
      nodePainter.guide(nodes, Figure::plain);
    }
    pages
        .backToFront()
        .forEach(page -> pages.edges(page).forEach(edge -> drawEdge(painter, edge, page)));
    Arrays.stream(nodes).forEach(node -> drawNode(nodePainter, node));
    if (style.legend) {
      Legend.draw(scene, pages, figure);
    }
  }

  /** Odd pages lie above the line. Deleted edges go below it, where one page leaves room. */
  private int side(int page) {
    return page % 2 == 0 && style.onlyPage == 0 ? 1 : -1;
  }

  private void drawEdge(EdgePainter painter, Edge edge, int page) {
    boolean far =
        !edge.isSelfLoop()
            && (figure.is(Arrangement.ARCS) ? side(page) > 0 : page > 0 && page % 2 == 0);
    Function<Node, Point2D> at = far ? figure::rim : figure::at;
    Node target = edge.getTarget();
    painter.draw(
        edge,
        page,
        at.apply(edge.getSource()),
        at.apply(target),
        edge.isSelfLoop() ? -1 : side(page),
        far && hasTwin(target) ? twinRadius(target) : figure.radius(target));
  }

  private void drawNode(NodePainter painter, Node node) {
    Point2D at = figure.at(node);
    if (style.drawNodes) {
      painter.dot(node, at, figure.radius(node));
    } else {
      scene.reserve(Figure.disc(at, figure.radius(node)).getBounds2D());
    }
    double reach = painter.label(node, at, figure.outward(node));
    if (hasTwin(node)) {
      if (!figure.label(node).isEmpty()) {
        painter.guide(
            new Line2D.Double(
                Figure.moved(at, figure.outward(node), reach + 0.2 * figure.unit),
                figure.rim(node)));
      }
      painter.dot(node, figure.rim(node), twinRadius(node));
    }
  }

  /** A node of the spine appears again, smaller, on the far rim of the band. */
  private boolean hasTwin(Node node) {
    return figure.hasBand() && figure.track.applyAsInt(node) == 0;
  }

  private double twinRadius(Node node) {
    return Math.min(figure.radius(node), 0.17 * figure.unit);
  }
}
