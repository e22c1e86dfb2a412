package org.bookembed.picture.internal.draw;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.Set;

/** Draws all pages on one spine: on its two sides, in or round its circle, or as its tracks. */
final class OneSpine implements Spread {
  private final Figure figure;
  private final Pages pages;
  private final EdgePainter edges;
  private final Leaf near;
  private final Leaf far;
  private final boolean twoSided;

  OneSpine(Figure figure, Pages pages, EdgePainter edges) {
    this.figure = figure;
    this.pages = pages;
    this.edges = edges;
    twoSided = pages.isTwoSided();
    near = new Leaf(figure::at, -1, new Point2D.Double(), false);
    far = new Leaf(figure::rim, 1, new Point2D.Double(), figure.band > 0);
  }

  @Override
  public Leaf leaf(int page) {
    return pages.isFar(page) && (figure.book.spine.hasTracks || twoSided) ? far : near;
  }

  @Override
  public Leaf labelled(int page) {
    return near;
  }

  @Override
  public void draw(Scene scene) {
    NodePainter nodes = new NodePainter(figure, scene);
    AxisPainter axis = new AxisPainter(figure);
    axis.draw(scene, near.shift);
    axis.title(scene);
    nodes.spine(near.shift);
    edges.draw(
        scene,
        pages.backToFront().stream()
            .flatMapToInt(page -> Arrays.stream(figure.book.edgesOn(page)))
            .toArray(),
        edge -> leaf(figure.book.edges.get(edge).page),
        false);
    Set<Integer> chosen = figure.style.pages;
    for (int node = 0; node < figure.book.nodes.size(); node++) {
      int track = figure.track(node);
      if (!figure.style.drawNodes) {
        scene.reserve(Figure.disc(figure.at(node), figure.radius(node)).getBounds2D());
      } else if (track == 0
          || chosen.isEmpty()
          || chosen.contains(track)
          || chosen.contains(Book.DELETED)) {
        nodes.dot(node, near);
      } else {
        continue;
      }
      nodes.label(node, near, figure.lettering.isShown(node));
      if (track == 0 && (figure.band > 0 || figure.placement.ruler.isPresent())) {
        nodes.leader(node);
      }
      if (track == 0 && figure.band > 0) {
        nodes.dot(node, far);
      }
    }
  }

  @Override
  public Point2D local(Point2D point) {
    return point;
  }

  /** That is a page shown on this side, or else the neighbour of the edge's own. */
  @Override
  public OptionalInt pageAt(Point2D point, int from) {
    if (figure.is(Arrangement.CIRCLE) && !figure.book.dress.ring) {
      return OptionalInt.empty();
    }
    Point2D origin = figure.place(0, 1);
    Point2D out = figure.outward(0, 1);
    double across =
        figure.is(Arrangement.CIRCLE)
            ? point.distance(0, 0) - figure.extent / 2
            : (point.getX() - origin.getX()) * out.getX()
                + (point.getY() - origin.getY()) * out.getY();
    boolean beyond = across > figure.band / 2;
    if (from > 0 && pages.isFar(from) == beyond) {
      return OptionalInt.of(from);
    }
    int partner = from <= 0 ? beyond ? 2 : 1 : from + (from % 2 == 1 ? 1 : -1);
    return OptionalInt.of(
        pages.numbers.stream()
            .filter(page -> pages.isFar(page) == beyond)
            .min(Comparator.comparingInt(page -> page == partner ? 0 : page))
            .orElse(partner));
  }
}
