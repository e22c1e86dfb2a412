package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.OptionalInt;
import org.bookembed.picture.internal.mark.Scene;

/** A way to lay the pages of a book out on the paper. */
interface PageLayout {
  void draw(Scene scene);

  /** Returns where a page's edges go, or would go if the page were shown. */
  PageSide side(int page);

  /** Returns the side whose nodes carry the names for a page. */
  PageSide named(int page);

  /** Returns where a point would lie if its panel were the only one. */
  Point2D local(Point2D point);

  /** Returns the page that has its place at a point, for an edge that comes from another. */
  OptionalInt pageAt(Point2D point, int from);

  Map<Integer, Rectangle2D> panels();
}
