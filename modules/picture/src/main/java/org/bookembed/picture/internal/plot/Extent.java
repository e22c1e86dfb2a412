package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import org.bookembed.picture.internal.model.Style;

/**
 * The room of one node of a layered picture, in ems, with its mark and its name. "Along" runs from
 * layer to layer and is measured from the axis of the node's row; "across" runs within the row and
 * is measured from the middle of the mark.
 */
final class Extent {
  /** The distance between a mark and a name beside it. */
  static final double BESIDE = 0.3;

  final Label name;
  final Style.Outline outline;

  /** The middle of the mark along, and half its size along and across. */
  double shift;

  double halfAlong;
  double halfAcross;

  /** The middle of the name. */
  double nameAlong;

  double nameAcross;

  /** How far the node reaches back and on along, and to either side across. */
  double lead;

  double trail;
  final double[] side = new double[2];

  /** How far the name reaches into the gap after the row, as it does over ribbons. */
  double overhang;

  private final double along;
  private final double across;

  /** Takes whether the layers lie one below the other. */
  Extent(Label name, Style.Outline outline, boolean down) {
    this.name = name;
    this.outline = outline;
    along = down ? name.height : name.width;
    across = down ? name.width : name.height;
  }

  /** Gives the mark its size, and returns this. */
  Extent mark(double alongHalf, double acrossHalf, boolean centred) {
    halfAlong = alongHalf;
    halfAcross = acrossHalf;
    shift = centred ? 0 : alongHalf;
    nameAlong = shift;
    lead = alongHalf - shift;
    trail = alongHalf + shift;
    Arrays.fill(side, acrossHalf);
    return this;
  }

  /** Puts the name before the mark for -1 or after it for 1, and returns this. */
  Extent nameInLine(int way, boolean overhangs) {
    if (!name.isEmpty()) {
      double reach = halfAlong + BESIDE + along;
      nameAlong = way * (reach - along / 2);
      lead = way < 0 ? reach : lead;
      trail = way > 0 && !overhangs ? reach : trail;
      overhang = overhangs ? reach - trail : 0;
      Arrays.fill(side, Math.max(halfAcross, across / 2));
    }
    return this;
  }

  /**
   * Puts the name beside the line on which edges come and go: to the right of it, or above. Returns
   * this.
   */
  Extent nameAside(boolean down) {
    if (!name.isEmpty()) {
      double reach = (down ? halfAcross + BESIDE : 0.15) + across;
      nameAcross = (down ? 1 : -1) * (reach - across / 2);
      nameAlong = down ? 0 : halfAlong + 0.1 + along / 2;
      side[down ? 1 : 0] = Math.max(halfAcross, reach);
      lead = Math.max(lead, along / 2 - nameAlong);
      trail = Math.max(trail, along / 2 + nameAlong);
    }
    return this;
  }

  /** Returns half the length of the outline along, at a distance across from its middle. */
  double borderAlong(double offset) {
    return halfAlong * share(offset / halfAcross);
  }

  /** Returns half the breadth of the outline, at a distance along from its middle. */
  double borderAcross(double offset) {
    return halfAcross * share(offset / halfAlong);
  }

  private double share(double off) {
    double part = Math.min(1, Math.abs(off));
    return outline == Style.Outline.DIAMOND
        ? 1 - part
        : outline == Style.Outline.ELLIPSE || outline == Style.Outline.POINT
            ? Math.sqrt(1 - part * part)
            : 1;
  }

  /** Returns how far from the middle edges may be attached. */
  double portReach() {
    return outline == Style.Outline.POINT
        ? 0
        : outline == Style.Outline.BOX || outline == Style.Outline.NONE
            ? Math.max(0.7 * halfAcross - 0.2, halfAcross - 1.2)
            : 0.6 * halfAcross;
  }
}
