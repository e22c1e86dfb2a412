package org.bookembed.picture.internal.mark;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One line of text, centred across its line on an anchor point. */
public final class Text {
  /** How far letters reach above and below the middle of their line, in ems. */
  private static final double HALF_HEIGHT = 0.48;

  /** Two texts that follow each other more closely than this, in ems, read as one word. */
  private static final double WORD_GAP = 0.2;

  public final String text;
  public final Font font;
  public final Color color;
  public final Point2D anchor;

  /** Radians, clockwise on the screen. */
  public final double angle;

  /** Where along the text the anchor is: 0 at its start, 0.5 in the middle, 1 at its end. */
  public final double align;

  public final double width;

  public Text(String text, Font font, Color color, Point2D anchor, double angle, double align) {
    this.text = text;
    this.font = font;
    this.color = color;
    this.anchor = anchor;
    this.angle = angle;
    this.align = align;
    width = Fonts.width(text, font);
  }

  /** Returns text that runs from a point in a direction, turned so that it is never upside down. */
  public static Text ray(String text, Font font, Color color, Point2D from, Point2D direction) {
    boolean flip = direction.getX() < -1e-9 || (direction.getX() < 1e-9 && direction.getY() > 0);
    double sign = flip ? -1 : 1;
    return new Text(
        text,
        font,
        color,
        from,
        Math.atan2(sign * direction.getY(), sign * direction.getX()),
        flip ? 1 : 0);
  }

  /** Returns other words in the same direction, a distance further down. */
  public Text below(String words, Font otherFont, Color otherColor, double distance) {
    return new Text(
        words,
        otherFont,
        otherColor,
        Curves.moved(anchor, new Point2D.Double(-Math.sin(angle), Math.cos(angle)), distance),
        angle,
        align);
  }

  public double size() {
    return font.getSize2D();
  }

  /** Returns how far below the anchor the baseline lies. */
  public double baseline() {
    return 0.33 * size();
  }

  /** Returns the map from the text's own frame, with its baseline starting at the origin. */
  public AffineTransform frame() {
    AffineTransform frame = AffineTransform.getTranslateInstance(anchor.getX(), anchor.getY());
    frame.rotate(angle);
    frame.translate(-align * width, baseline());
    return frame;
  }

  /** Returns x and y of the four corners of the letters' box, grown across and along its line. */
  private double[] corners(double margin, double atEnds) {
    double top = -baseline() - HALF_HEIGHT * size() - margin;
    double bottom = -baseline() + HALF_HEIGHT * size() + margin;
    double end = 0.04 * size() + atEnds;
    double[] corners = {-end, top, width + end, top, width + end, bottom, -end, bottom};
    frame().transform(corners, 0, corners, 0, 4);
    return corners;
  }

  /** Returns the letters' box, grown by a margin. */
  public Shape box(double margin) {
    double[] corners = corners(margin, margin);
    return Curves.polygon(
        IntStream.range(0, 4)
            .mapToObj(i -> new Point2D.Double(corners[2 * i], corners[2 * i + 1]))
            .collect(Collectors.toList()));
  }

  /** Returns an upright box that also holds accents and descenders. */
  public Rectangle2D bounds() {
    return box(0.12 * size()).getBounds2D();
  }

  /** Returns whether the boxes of two texts meet: whether no side of either separates them. */
  public boolean overlaps(Text other) {
    double[] own = corners(0, WORD_GAP / 2 * size());
    double[] theirs = other.corners(0, WORD_GAP / 2 * other.size());
    for (double turn :
        new double[] {angle, angle + Math.PI / 2, other.angle, other.angle + Math.PI / 2}) {
      double[] one = shadow(own, turn);
      double[] two = shadow(theirs, turn);
      if (one[1] <= two[0] || two[1] <= one[0]) {
        return false;
      }
    }
    return true;
  }

  private static double[] shadow(double[] corners, double turn) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = 0; i < corners.length; i += 2) {
      range[0] = Math.min(range[0], corners[i] * cos + corners[i + 1] * sin);
      range[1] = Math.max(range[1], corners[i] * cos + corners[i + 1] * sin);
    }
    return range;
  }

  /** Returns how far a point is from the text. */
  double distance(Point2D point) {
    Point2D along = new Point2D.Double(Math.cos(angle), Math.sin(angle));
    return Math.max(
        0,
        new Line2D.Double(
                    Curves.moved(anchor, along, -align * width),
                    Curves.moved(anchor, along, (1 - align) * width))
                .ptSegDist(point)
            - 0.3 * size());
  }

  public Shape outline() {
    AffineTransform frame = frame();
    frame.scale(size() / Fonts.SIZE, size() / Fonts.SIZE);
    return frame.createTransformedShape(Fonts.outline(text, font));
  }
}
