package org.bookembed.picture.internal.model;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Where each node goes, as a function of its track and position alone. Because of that, Preview can
 * tell from the columns whether a graph still lies as a layout left it, so these formulas are part
 * of what is stored.
 */
public final class Placement {
  public static final double SMALLEST_EXTENT = 1000;
  public static final double LARGEST_EXTENT = 40_000;

  /** Keeps every node off the origin, where Gephi's GEXF export leaves the position out. */
  private static final double OFF_ORIGIN = 0.5;

  public final Arrangement arrangement;

  /** The distance between neighbours on the longest line, if that is even. */
  public final double scale;

  private final int[] lineLength;
  private final int longest;

  /** A figure may set its rows nearer or further than a layout does. */
  private final double gapFactor;

  /** Where the nodes of the spine stand, if to scale. */
  public final Optional<Ruler> ruler;

  /** Takes the number of places on each line; the scale is 1. */
  public Placement(Arrangement arrangement, int[] lineLength) {
    this(arrangement, lineLength, 1, Optional.empty(), 1);
  }

  private Placement(
      Arrangement arrangement,
      int[] lineLength,
      double scale,
      Optional<Ruler> ruler,
      double gapFactor) {
    this.gapFactor = gapFactor;
    this.ruler = ruler;
    this.arrangement = arrangement;
    this.lineLength = lineLength;
    this.scale = scale;
    longest = Arrays.stream(lineLength).max().orElse(1);
  }

  /** Scales so that neighbours of these radii do not touch, within Overview's coordinate limit. */
  public Placement fitted(int[] track, int[] position, IntToDoubleFunction radius) {
    Placement plain = withScale(1);
    boolean rows = plain.lineLength.length > 1;
    double[][] radii =
        Arrays.stream(plain.lineLength)
            .mapToObj(length -> new double[length + 2])
            .toArray(double[][]::new);
    for (int v = 0; v < track.length; v++) {
      radii[track[v]][position[v]] = radius.applyAsDouble(v);
    }
    double needed = SMALLEST_EXTENT / plain.extent();
    for (int v = 0; v < track.length; v++) {
      double own = radius.applyAsDouble(v);
      double room =
          Math.max(
              1.25 * (own + radii[track[v]][position[v] + 1]) / plain.step(track[v]),
              rows ? 2.5 * own / plain.rowGap() : 0);
      needed = room > needed ? room : needed;
    }
    return plain.withScale(
        Math.min(
            needed,
            LARGEST_EXTENT
                / Math.max(plain.extent(), rows ? 2 * plain.levels() * plain.rowGap() + 1 : 0)));
  }

  public Placement withScale(double newScale) {
    return new Placement(arrangement, lineLength, newScale, ruler, gapFactor);
  }

  public Placement withGapFactor(double factor) {
    return new Placement(arrangement, lineLength, scale, ruler, factor);
  }

  public Placement withRuler(Optional<Ruler> newRuler) {
    return new Placement(arrangement, lineLength, scale, newRuler, gapFactor);
  }

  public Placement withExtent(double newExtent) {
    return withScale(scale * newExtent / extent());
  }

  /** Returns the least distance between neighbours on a line. */
  public double step(int track) {
    return slotLength(track) * (track == 0 && ruler.isPresent() ? ruler.get().gap : 1);
  }

  /** Returns the distance between neighbours on an even line. */
  public double slotLength(int track) {
    return scale * longest / lineLength[track];
  }

  /** Returns where along its line a position lies, in the positions of an even one. */
  public double slot(int track, int position) {
    return track == 0 && ruler.isPresent() ? ruler.get().slot(position) : position;
  }

  /** Returns the width of the figure. */
  public double extent() {
    return scale * (arrangement == Arrangement.CIRCLE ? 2 * radius() : Math.max(2, longest));
  }

  /** Leaves a gap at the top of the circle, to show where the order begins. */
  private int slots() {
    return longest + 1 + longest / 50;
  }

  private double radius() {
    return 0.5 / Math.sin(Math.PI / slots());
  }

  private int levels() {
    return Math.max(1, lineLength.length / 2);
  }

  private double rowGap() {
    return gapFactor * Math.max(1.5, longest / (3.0 + levels()));
  }

  /** Returns the angle of a slot on the circle, clockwise from the top. */
  public double angle(double position) {
    return 2 * Math.PI * (position + (slots() - longest - 1) / 2.0) / slots();
  }

  /** Returns the height of a row. Odd tracks lie above the spine and even ones below. */
  public double across(int track) {
    int level = track % 2 == 1 ? (track + 1) / 2 : -track / 2;
    return scale * (OFF_ORIGIN + level * rowGap());
  }

  /** Returns a place on a line, with y pointing up. */
  public Point2D at(int track, int position) {
    return atSlot(track, slot(track, position));
  }

  public Point2D atSlot(int track, double position) {
    if (arrangement == Arrangement.CIRCLE) {
      double angle = angle(position);
      return new Point2D.Double(
          scale * radius() * Math.sin(angle), scale * radius() * Math.cos(angle));
    }
    double along = scale * ((position - 0.5) / lineLength[track] - 0.5) * longest;
    double across = across(track);
    return arrangement == Arrangement.COLUMNS
        ? new Point2D.Double(across, -along)
        : new Point2D.Double(along, across);
  }
}
