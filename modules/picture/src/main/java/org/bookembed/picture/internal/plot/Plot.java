package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/** The part of a picture that shows the graph: all but its title, legend and caption. */
public interface Plot {
  void draw(Scene scene);

  /** Draws the edges of a focus, of hidden pages too, with their nodes and names. */
  void light(Scene scene, Focus focus);

  /** Returns what its colours, sizes and dashes stand for. */
  List<Key> keys();

  /** Returns what a reader must know not to misread it. */
  List<String> notes();

  /**
   * Returns the length along the spine that all names would need, or 0 if they are not meant to be
   * read one by one.
   */
  default double lengthForAllNames() {
    return 0;
  }

  /** Returns how many nodes should have their names in the picture. */
  default long nameable() {
    return 0;
  }

  /** Returns where a node is drawn; in a grid, in the first panel. */
  Point2D at(int node);

  /** Returns a node's name as it would stand if it were the only one. */
  Text name(int node);

  /** Returns the position on a node's line that is nearest to a point, if nodes can be dragged. */
  OptionalInt positionAt(int node, Point2D point);

  /** Returns the page that has its place at a point, for an edge that comes from another. */
  default OptionalInt pageAt(Point2D point, int from) {
    return OptionalInt.empty();
  }

  /** Returns how the edges of each page look, if all of a page look alike. */
  default Map<Integer, Swatch> pageSwatches() {
    return Map.of();
  }

  /** Returns the amount of each ribbon between two groups. */
  default Map<Subject, Double> ribbons() {
    return Map.of();
  }

  /** Returns the box of each page's panel, if there are panels. */
  default Map<Integer, Rectangle2D> panels() {
    return Map.of();
  }

  /** Returns the radius that Gephi should give to a node, if the plot has left the nodes to it. */
  default OptionalDouble radiusForGephi(int node) {
    return OptionalDouble.empty();
  }

  /** Returns the layer that is nearest to a point, if a node can be dragged to another. */
  default OptionalInt layerAt(Point2D point) {
    return OptionalInt.empty();
  }

  /** Returns the position that a node from another layer would take at a point. */
  default int positionIn(int layer, Point2D point) {
    return 1;
  }

  /** Returns the size of the names, if they shrink with the figure rather than give way. */
  default double typeSize() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns whether a page lies on the side of the names. */
  default boolean isFar(int page) {
    return false;
  }
}
