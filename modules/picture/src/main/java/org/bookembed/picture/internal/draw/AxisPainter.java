package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws the values of the order column beyond the labels of the spine. */
final class AxisPainter {
  private final Figure figure;
  private final Style style;
  private final Font font;
  private final double em;
  private final double rail;
  private final List<Ticks.Tick> ticks;

  AxisPainter(Figure figure) {
    this.figure = figure;
    style = figure.style;
    em = figure.axisText;
    font = style.font.deriveFont((float) em);
    rail = figure.rail;
    ticks = figure.ticks;
  }

  void draw(Scene scene, Point2D shift) {
    if (ticks.isEmpty()) {
      return;
    }
    Ink ink = new Ink(style.shade(0.45), 0.07 * em, "axis");
    int bands = 0;
    double lastEnd = -1;
    for (Ticks.Tick tick : ticks) {
      if (tick.from < tick.to) {
        bands = tick.from > lastEnd ? 0 : bands + 1;
        lastEnd = tick.to;
        Path2D band = new Path2D.Double();
        trace(band, tick.from, tick.to, figure.labelOffset(0) / 2, shift);
        trace(band, tick.to, tick.from, rail + (1.6 + Ticks.ROW * tick.row) * em, shift);
        band.closePath();
        scene.fill(band, style.shade(bands % 2 == 0 ? 0.085 : 0.03), "band");
      }
    }
    Path2D line = new Path2D.Double();
    double margin = margin() / figure.placement.slotLength(0);
    trace(line, 1 - margin, figure.book.spine.lineLength[0] + margin, rail, shift);
    scene.stroke(line, ink);
    for (Ticks.Tick tick : ticks) {
      for (double end : DoubleStream.of(tick.from, tick.to).distinct().toArray()) {
        scene.stroke(new Line2D.Double(at(end, rail, shift), at(end, rail + 0.3 * em, shift)), ink);
      }
      write(scene, tick, shift);
    }
  }

  /**
   * Returns how far the axis reaches past its outer nodes: as far as a band does, or as their text
   * needs.
   */
  private double margin() {
    return Math.min(
        figure.placement.step(0) / 2,
        ticks.stream().anyMatch(tick -> tick.from < tick.to) ? Double.MAX_VALUE : 2 * em);
  }

  /** Names the column before the start of a straight axis; a sequence's numbers need no name. */
  void title(Scene scene) {
    boolean numbering =
        figure.lettering.upright
            && figure.book.spine.scale.filter(scale -> scale.title.equals("Id")).isPresent();
    if (!ticks.isEmpty() && !figure.is(Arrangement.CIRCLE) && !numbering) {
      Point2D along =
          figure.is(Arrangement.COLUMNS) ? new Point2D.Double(0, -1) : new Point2D.Double(-1, 0);
      String title = figure.book.shorten(figure.book.spine.scale.orElseThrow().title, 14);
      scene.write(
          Caption.ray(
              title,
              font.deriveFont(Font.ITALIC),
              style.shade(0.6),
              Figure.moved(figure.beside(1, rail - 0.25 * em), along, margin() + 1.1 * em),
              along));
    }
  }

  private void write(Scene scene, Ticks.Tick tick, Point2D shift) {
    double position = tick.middle();
    Point2D outward = figure.outward(0, position);
    double angle =
        Math.atan2(outward.getX(), -outward.getY()) + (outward.getY() > 1e-9 ? Math.PI : 0);
    scene.write(
        new Caption(
            tick.text,
            font,
            style.shade(0.8),
            at(position, rail + (0.95 + Ticks.ROW * tick.row) * em, shift),
            Math.IEEEremainder(angle, 2 * Math.PI),
            0.5));
  }

  private Point2D at(double position, double distance, Point2D shift) {
    return Figure.moved(figure.beside(position, distance), shift, 1);
  }

  private void trace(Path2D path, double from, double to, double distance, Point2D shift) {
    int parts =
        figure.is(Arrangement.CIRCLE)
            ? 1
                + (int)
                    (Math.abs(to - from)
                        / figure.book.spine.lineLength[0]
                        * Math.min(4000, 6 * Math.sqrt(style.pixels)))
            : 1;
    for (int i = 0; i <= parts; i++) {
      Point2D point = at(from + (to - from) * i / parts, distance, shift);
      if (path.getCurrentPoint() == null) {
        path.moveTo(point.getX(), point.getY());
      } else {
        path.lineTo(point.getX(), point.getY());
      }
    }
  }
}
