package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;

/**
 * Writes texts on edges, each where along its curve it covers no other curve and no other text.
 * Only there does it hide the line behind it.
 */
final class EdgeLabels {
  private static final double[] TRIED = {
    0.5, 0.44, 0.56, 0.38, 0.62, 0.31, 0.69, 0.24, 0.76, 0.17, 0.83
  };
  private static final int PIECES = 40;

  /**
   * With more pairs of a text and a curve than this, texts stand in the middle, and hide nothing.
   */
  private static final long MOST_PAIRS = 3_000_000;

  private final Figure figure;
  private final Font font;
  private final List<Shape> curves = new ArrayList<>();
  private final List<Integer> edges = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<Integer, Point2D[]> points = new HashMap<>();

  EdgeLabels(Figure figure) {
    this.figure = figure;
    font = font(figure);
  }

  private static Font font(Figure figure) {
    return figure.style.font.deriveFont((float) (WordSpacing.RELATION_SIZE * figure.unit / 1.1));
  }

  /** Returns the room that a text takes, round the origin. */
  static Rectangle2D box(Figure figure, String text) {
    if (text.isEmpty()) {
      return new Rectangle2D.Double();
    }
    Font font = font(figure);
    double width = Fonts.width(text, font) + 0.4 * font.getSize2D();
    return new Rectangle2D.Double(
        -width / 2, -0.55 * font.getSize2D(), width, 1.1 * font.getSize2D());
  }

  /** Adds a curve to keep clear of, with its text, which may be empty. */
  void add(int edge, Shape curve, String text) {
    edges.add(edge);
    curves.add(curve);
    texts.add(text);
  }

  void draw(Scene scene) {
    int[] labelled = Indices.where(texts.size(), i -> !texts.get(i).isEmpty());
    boolean careful = labelled.length > 0 && (long) labelled.length * curves.size() <= MOST_PAIRS;
    Rectangle2D[] bounds =
        curves.stream()
            .limit(careful ? curves.size() : 0)
            .map(Shape::getBounds2D)
            .toArray(Rectangle2D[]::new);
    List<Spot> taken = new ArrayList<>();
    for (int i : labelled) {
      List<Spot> spots = spots(i);
      Spot best = spots.get(0);
      long least = careful ? Long.MAX_VALUE : 1;
      for (int s = 0; careful && least > 0 && s < spots.size(); s++) {
        Spot spot = spots.get(s);
        long covered =
            PIECES * taken.stream().filter(spot::meets).count()
                + IntStream.range(0, bounds.length)
                    .filter(
                        k ->
                            k != i
                                && spot.bounds.intersects(
                                    bounds[k].getX() - 1,
                                    bounds[k].getY() - 1,
                                    bounds[k].getWidth() + 2,
                                    bounds[k].getHeight() + 2)
                                && spot.cuts(line(k)))
                    .count();
        best = covered < least ? spot : best;
        least = Math.min(least, covered);
      }
      taken.add(best);
      write(scene, i, best, least == 0);
    }
  }

  /**
   * Level text comes first, and then text along the curve. A loop's stands beside it, away from its
   * node.
   */
  private List<Spot> spots(int i) {
    Shape curve = curves.get(i);
    Book.Link link = figure.book.edges.get(edges.get(i));
    Rectangle2D box = box(figure, texts.get(i));
    if (link.source != link.target) {
      return Stream.concat(
              Arrays.stream(TRIED).mapToObj(t -> new Spot(box, Curves.along(curve, t), 0)),
              Arrays.stream(TRIED)
                  .mapToObj(
                      t -> {
                        Point2D from = Curves.along(curve, t - 0.01);
                        Point2D to = Curves.along(curve, t + 0.01);
                        return new Spot(
                            box,
                            Curves.along(curve, t),
                            Math.IEEEremainder(
                                Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()),
                                Math.PI));
                      }))
          .collect(Collectors.toList());
    }
    Rectangle2D loop = curve.getBounds2D();
    Point2D centre = new Point2D.Double(loop.getCenterX(), loop.getCenterY());
    Point2D out = figure.outward(link.source);
    double reach =
        loop.getWidth() / 2
            + Math.abs(out.getX()) * box.getMaxX()
            + Math.abs(out.getY()) * box.getMaxY();
    int way =
        figure.band > 0 && figure.rim(link.source).distance(centre) < loop.getWidth() ? 1 : -1;
    return DoubleStream.of(0, 1, 2)
        .mapToObj(
            row ->
                new Spot(box, Figure.moved(centre, out, way * (reach + row * box.getHeight())), 0))
        .collect(Collectors.toList());
  }

  private Point2D[] line(int k) {
    return points.computeIfAbsent(
        k,
        own ->
            IntStream.rangeClosed(0, PIECES)
                .mapToObj(i -> Curves.along(curves.get(own), (double) i / PIECES))
                .toArray(Point2D[]::new));
  }

  /** A text that is in the way stands just above its curve. */
  private void write(Scene scene, int i, Spot spot, boolean clear) {
    scene.about(Subject.edge(edges.get(i)));
    if (clear) {
      scene.fill(spot.frame.createTransformedShape(spot.box), figure.style.paper, "plate");
    }
    scene.write(
        new Caption(
            texts.get(i),
            font,
            figure.style.shade(0.9),
            spot.frame.transform(new Point2D.Double(0, clear ? 0 : spot.box.getMinY()), null),
            spot.angle,
            0.5));
    scene.about(Subject.NONE);
  }

  /** The box of a text, turned and put somewhere. */
  private static final class Spot {
    final Rectangle2D box;
    final double angle;
    final AffineTransform frame;
    final Rectangle2D bounds;
    private final AffineTransform inverse;

    Spot(Rectangle2D box, Point2D centre, double angle) {
      this.box = box;
      this.angle = angle;
      frame = AffineTransform.getTranslateInstance(centre.getX(), centre.getY());
      frame.rotate(angle);
      inverse = AffineTransform.getRotateInstance(-angle);
      inverse.translate(-centre.getX(), -centre.getY());
      bounds = frame.createTransformedShape(box).getBounds2D();
    }

    boolean cuts(Point2D... line) {
      Point2D[] own = new Point2D[line.length];
      inverse.transform(line, 0, own, 0, line.length);
      return IntStream.range(1, own.length)
          .anyMatch(i -> box.intersectsLine(new Line2D.Double(own[i - 1], own[i])));
    }

    boolean meets(Spot other) {
      return bounds.intersects(other.bounds)
          && inverse
              .createTransformedShape(other.frame.createTransformedShape(other.box))
              .intersects(box);
    }
  }
}
