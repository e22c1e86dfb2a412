package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.spec.FigureOption;

/** Draws all pages on one spine: on its two sides, in or round its circle, or as its tracks. */
final class OneSpine implements PageLayout {
  private final Geometry geometry;
  private final Book book;
  private final Pages pages;
  private final EdgePainter edges;
  private final PageSide near;
  private final PageSide far;
  private final boolean twoSided;
  private final boolean drawsNodes;

  OneSpine(Geometry geometry, Pages pages, EdgePainter edges, boolean drawsNodes) {
    this.geometry = geometry;
    this.pages = pages;
    this.edges = edges;
    this.drawsNodes = drawsNodes;
    book = geometry.book;
    twoSided = pages.isTwoSided();
    near = new PageSide(geometry::at, -1, new Point2D.Double(), false);
    far = new PageSide(geometry::rim, 1, new Point2D.Double(), geometry.band > 0);
  }

  @Override
  public PageSide side(int page) {
    return pages.isFar(page) && (!book.kind.isOnOneLine() || twoSided) ? far : near;
  }

  @Override
  public PageSide named(int page) {
    return near;
  }

  @Override
  public void draw(Scene scene) {
    NodePainter nodes = new NodePainter(geometry, scene, false);
    AxisPainter axis = new AxisPainter(geometry);
    nodes.names(geometry.names.rows(), pages::showsTrack, near);
    Optional<NameRow> row = Optional.ofNullable(geometry.names.rows().get(0));
    axis.draw(scene, row, near.shift);
    axis.title(scene);
    nodes.spine(row, near.shift);
    edges.draw(
        scene,
        pages.backToFront().stream()
            .flatMapToInt(page -> Arrays.stream(book.edgesOn(page)))
            .toArray(),
        edge -> side(book.edges.get(edge).page),
        false);
    Emphasis emphasis = geometry.names.emphasis;
    for (int node : Indices.sorted(book.nodes.size(), v -> emphasis.nodes.get(v) ? 1 : 0)) {
      if (!drawsNodes) {
        scene.reserve(Curves.disc(geometry.at(node), geometry.radius(node)).getBounds2D());
      } else if (pages.showsTrack(geometry.track(node))) {
        nodes.dot(node, near);
      }
      nodes.base(node, near);
      if (geometry.track(node) == 0 && geometry.band > 0) {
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
    if (book.pageNames.compares()
        || (geometry.is(Arrangement.CIRCLE) && !book.spec.has(FigureOption.RING))) {
      return OptionalInt.empty();
    }
    Point2D origin = geometry.place(0, 1);
    Point2D out = geometry.outward(0, 1);
    double across =
        geometry.is(Arrangement.CIRCLE)
            ? point.distance(0, 0) - geometry.extent / 2
            : (point.getX() - origin.getX()) * out.getX()
                + (point.getY() - origin.getY()) * out.getY();
    boolean beyond = across > geometry.band / 2;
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

  @Override
  public Map<Integer, Rectangle2D> panels() {
    return Map.of();
  }
}
