package org.bookembed.picture.internal.draw;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bookembed.data.internal.Indices;

/**
 * Where each node goes, as a function of its track and position alone. Because of that, Preview can
 * tell from the columns whether a graph still lies as a layout left it, so these formulas are part
 * of what is stored.
 */
public final class Placement {
  private static final double SMALLEST_EXTENT = 1000;
  private static final double LARGEST_EXTENT = 40_000;

  /** Keeps every node off the origin, where Gephi's GEXF export leaves the position out. */
  private static final double OFF_ORIGIN = 0.5;

  public final Arrangement arrangement;

  /** The least distance between neighbours. */
  public final double scale;

  private final int[] lineLength;
  private final int longest;

  /** Takes the number of places on each line; the scale is 1. */
  public Placement(Arrangement arrangement, int[] lineLength) {
    this(arrangement, lineLength, 1);
  }

  private Placement(Arrangement arrangement, int[] lineLength, double scale) {
    this.arrangement = arrangement;
    this.lineLength = lineLength;
    this.scale = scale;
    longest = Arrays.stream(lineLength).max().orElse(1);
  }

  /** Returns the number of places on each line, given the track and position of every node. */
  public static int[] lineLengths(int[] track, int[] position) {
    int[] length = Indices.map(Arrays.stream(track).max().orElse(0) + 1, line -> 1);
    for (int v = 0; v < track.length; v++) {
      length[track[v]] = Math.max(length[track[v]], position[v]);
    }
    return length;
  }

  /** Scales so that neighbours of these radii do not touch, within Overview's coordinate limit. */
  public static Placement fitted(
      Arrangement arrangement, int[] track, int[] position, IntToDoubleFunction radius) {
    Placement plain = new Placement(arrangement, lineLengths(track, position));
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
    return new Placement(arrangement, lineLength, newScale);
  }

  public Placement withExtent(double newExtent) {
    return withScale(scale * newExtent / extent());
  }

  /** Returns the distance between neighbours on a line. */
  public double step(int track) {
    return scale * longest / lineLength[track];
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
    return Math.max(1.5, longest / (3.0 + levels()));
  }

  /** Returns the angle of a position on the circle, clockwise from the top. */
  double angle(double position) {
    return 2 * Math.PI * (position + (slots() - longest - 1) / 2.0) / slots();
  }

  /** Returns the height of a row. Odd tracks lie above the spine and even ones below. */
  double across(int track) {
    int level = track % 2 == 1 ? (track + 1) / 2 : -track / 2;
    return scale * (OFF_ORIGIN + level * rowGap());
  }

  /** Returns a place on a line, with y pointing up. */
  public Point2D at(int track, double position) {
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
