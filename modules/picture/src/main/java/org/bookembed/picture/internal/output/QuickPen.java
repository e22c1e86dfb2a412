package org.bookembed.picture.internal.output;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Pen;

/**
 * Draws thin lines straight into the pixels of an opaque image, many times faster than Java 2D does
 * with smoothing. All else goes to Java 2D.
 */
public final class QuickPen implements Pen {
  private static final double WIDEST = 4;

  /** In pixels: how far a straight piece may stray from its curve. */
  private static final double FLATNESS = 0.2;

  private final int[] pixels;
  private final int width;
  private final int height;
  private final AffineTransform toPixels;
  private final Pen others;

  // The line in hand.
  private int color;
  private double alpha;
  private double halfWidth;
  private float[] dashes = {};
  private double period;
  private double travelled;

  /** Takes an image of type {@code INT_RGB}, and its graphics, which may only shift and scale. */
  public QuickPen(BufferedImage image, Graphics2D graphics) {
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    width = image.getWidth();
    height = image.getHeight();
    toPixels = graphics.getTransform();
    others = new ScreenPen(graphics);
  }

  @Override
  public void fill(Shape shape, Color fill, String role) {
    others.fill(shape, fill, role);
  }

  @Override
  public void stroke(Shape shape, Ink ink) {
    double scale = toPixels.getScaleX();
    if (ink.width * scale > WIDEST || ink.role.equals("outline")) {
      others.stroke(shape, ink);
      return;
    }
    color = ink.color.getRGB();
    alpha = 256.0 * ink.color.getAlpha() / 255;
    halfWidth = ink.width * scale / 2;
    dashes = ink.dashes(scale);
    period = IntStream.range(0, dashes.length).mapToDouble(i -> dashes[i]).sum();
    travelled = 0;
    if (shape instanceof Arc2D) {
      arc((Arc2D) shape, scale);
      return;
    }
    double[] point = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(toPixels, FLATNESS);
        !path.isDone();
        path.next()) {
      if (path.currentSegment(point) == PathIterator.SEG_LINETO) {
        piece(x, y, point[0], point[1]);
      }
      x = point[0];
      y = point[1];
    }
  }

  private void arc(Arc2D arc, double scale) {
    double a = arc.getWidth() / 2 * scale;
    double b = arc.getHeight() / 2 * scale;
    double cx = arc.getCenterX() * scale + toPixels.getTranslateX();
    double cy = arc.getCenterY() * scale + toPixels.getTranslateY();
    double turn = Math.toRadians(arc.getAngleExtent());
    int steps = 2 + (int) (Math.abs(turn) * Math.sqrt(Math.max(a, b) / (8 * FLATNESS)));
    double cosStep = Math.cos(turn / steps);
    double sinStep = Math.sin(turn / steps);
    double cos = Math.cos(Math.toRadians(arc.getAngleStart()));
    double sin = Math.sin(Math.toRadians(arc.getAngleStart()));
    for (int i = 0; i < steps; i++) {
      double nextCos = cos * cosStep - sin * sinStep;
      double nextSin = sin * cosStep + cos * sinStep;
      piece(cx + a * cos, cy - b * sin, cx + a * nextCos, cy - b * nextSin);
      cos = nextCos;
      sin = nextSin;
    }
  }

  private void piece(double x0, double y0, double x1, double y1) {
    double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    if (length > 0
        && Math.max(x0, x1) > -WIDEST
        && Math.min(x0, x1) < width + WIDEST
        && Math.max(y0, y1) > -WIDEST
        && Math.min(y0, y1) < height + WIDEST) {
      if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
        walk(x0, y0, x1, y1, length, false);
      } else {
        walk(y0, x0, y1, x1, length, true);
      }
    }
    travelled += length;
  }

  /**
   * Goes along the longer axis u, and shades the pixels across it by how much of each the line
   * covers.
   */
  private void walk(double u0, double v0, double u1, double v1, double length, boolean steep) {
    int along = steep ? width : 1;
    int across = steep ? 1 : width;
    int limit = steep ? width : height;
    double slope = (v1 - v0) / (u1 - u0);
    double stretch = length / Math.abs(u1 - u0);
    double half = halfWidth * stretch;
    int first = (int) Math.max(0, Math.ceil(Math.min(u0, u1) - 0.5));
    int end = (int) Math.min(steep ? height : width, Math.ceil(Math.max(u0, u1) - 0.5));
    double low = v0 + (first + 0.5 - u0) * slope - half;
    for (int u = first; u < end; u++, low += slope) {
      if (period > 0 && isGap((travelled + Math.abs(u + 0.5 - u0) * stretch) % period)) {
        continue;
      }
      double from = low < 0 ? 0 : low;
      double to = low + 2 * half > limit ? limit : low + 2 * half;
      for (int v = (int) from; from < to; from = ++v) {
        blend(u * along + v * across, (int) (alpha * ((to < v + 1 ? to : v + 1) - from)));
      }
    }
  }

  private void blend(int index, int share) {
    int old = pixels[index];
    pixels[index] =
        ((((color & 0xff00ff) * share + (old & 0xff00ff) * (256 - share) + 0x800080) >>> 8)
                & 0xff00ff)
            | ((((color & 0xff00) * share + (old & 0xff00) * (256 - share) + 0x8000) >>> 8)
                & 0xff00);
  }

  private boolean isGap(double along) {
    int i = 0;
    for (double end = dashes[0]; end < along && i + 1 < dashes.length; end += dashes[i]) {
      i++;
    }
    return i % 2 == 1;
  }
}
