package org.bookembed.picture.internal.draw;

import java.awt.geom.Point2D;
import java.util.Set;
import java.util.function.ObjIntConsumer;

/** Draws all pages on one spine: on its two sides, in its circle, or as its tracks. */
final class OneSpine implements Spread {
  private final Figure figure;
  private final Pages pages;
  private final EdgePainter edges;
  private final Leaf near;
  private final Leaf far;

  OneSpine(Figure figure, Pages pages, EdgePainter edges) {
    this.figure = figure;
    this.pages = pages;
    this.edges = edges;
    near = new Leaf(figure::at, -1, new Point2D.Double(), false);
    far = new Leaf(figure::rim, 1, new Point2D.Double(), figure.band > 0);
  }

  /** Returns whether edges leave the spine on the side of its labels. */
  static boolean isTwoSided(Arrangement arrangement, Pages pages) {
    return pages.backToFront().stream().anyMatch(page -> isFar(arrangement, pages, page));
  }

  private static boolean isFar(Arrangement arrangement, Pages pages, int page) {
    return arrangement == Arrangement.ARCS
        ? pages.side(page) > 0
        : arrangement != Arrangement.CIRCLE && page > 0 && page % 2 == 0;
  }

  @Override
  public Leaf leaf(int page) {
    return isFar(figure.placement.arrangement, pages, page)
            && (figure.book.spine.hasTracks || isTwoSided(figure.placement.arrangement, pages))
        ? far
        : near;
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
    forEachEdge((leaf, edge) -> edges.draw(scene, edge, leaf, false));
    forEachEdge((leaf, edge) -> edges.label(scene, edge, leaf));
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
      nodes.label(node, near);
      if (figure.band > 0 && track == 0) {
        nodes.leader(node);
        nodes.dot(node, far);
      }
    }
  }

  private void forEachEdge(ObjIntConsumer<Leaf> action) {
    for (int page : pages.backToFront()) {
      Leaf leaf = isFar(figure.placement.arrangement, pages, page) ? far : near;
      for (int edge : figure.book.edgesOn(page)) {
        action.accept(leaf, edge);
      }
    }
  }
}
