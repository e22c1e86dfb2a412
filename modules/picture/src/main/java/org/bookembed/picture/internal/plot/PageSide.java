package org.bookembed.picture.internal.plot;

import java.awt.geom.Point2D;
import java.util.function.IntFunction;
import org.bookembed.picture.internal.mark.Curves;

/** Where the edges of one page are drawn. */
final class PageSide {
  /** Gives the place of a node. */
  final IntFunction<Point2D> at;

  /** Arcs bend up for -1 and down for 1. */
  final int side;

  /** How far the leaf lies from where a picture of its own would have it. */
  final Point2D shift;

  /** Whether its edges start from the small twins on the far rim of the band. */
  final boolean onRim;

  PageSide(IntFunction<Point2D> at, int side, Point2D shift, boolean onRim) {
    this.at = node -> Curves.moved(at.apply(node), shift, 1);
    this.side = side;
    this.shift = shift;
    this.onRim = onRim;
  }
}
