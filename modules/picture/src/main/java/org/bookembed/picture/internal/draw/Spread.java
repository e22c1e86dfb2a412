package org.bookembed.picture.internal.draw;

import java.awt.geom.Point2D;
import java.util.OptionalInt;

/** A way to lay the pages out on the paper. */
interface Spread {
  void draw(Scene scene);

  /** Returns where a page's edges go, or would go if the page were shown. */
  Leaf leaf(int page);

  /** Returns the leaf whose nodes carry the labels for a page. */
  Leaf labelled(int page);

  /** Returns where a point would lie if its panel were the only one. */
  Point2D local(Point2D point);

  /** Returns the page that has its place at a point, for an edge that comes from another. */
  OptionalInt pageAt(Point2D point, int from);
}
