package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/** Draws the values of the order column beyond the names of the spine. */
final class AxisPainter {
  private final Geometry geometry;
  private final Book book;
  private final Theme theme;
  private final Font font;
  private final double em;
  private final double rail;
  private final List<Ticks.Tick> ticks;

  /** The colour of the node at each position of the spine, if colours come from a column. */
  private final NavigableMap<Integer, Color> colors = new TreeMap<>();

  AxisPainter(Geometry geometry) {
    this.geometry = geometry;
    book = geometry.book;
    theme = geometry.theme;
    em = geometry.axisText;
    font = theme.font(em);
    rail = geometry.rail;
    ticks = geometry.ticks;
    IntStream.range(0, book.aesthetics.colorsGroups ? book.nodes.size() : 0)
        .filter(v -> geometry.track(v) == 0)
        .forEach(v -> colors.put(book.nodes.get(v).position, book.aesthetics.nodeSwatch[v].color));
  }

  /** Takes the names of the spine, between which the bands run. */
  void draw(Scene scene, Optional<NameRow> row, Point2D shift) {
    if (ticks.isEmpty()) {
      return;
    }
    int bands = 0;
    double lastEnd = -1;
    for (Ticks.Tick tick : ticks) {
      if (tick.from < tick.to) {
        bands = tick.from > lastEnd ? 0 : bands + 1;
        lastEnd = tick.to;
        band(scene, tick, row, shift, theme.shade(bands % 2 == 0 ? 0.085 : 0.03));
      }
    }
    Ink ink = new Ink(theme.shade(0.45), 0.06 * em, "axis");
    double margin = margin() / geometry.placement.slotLength(0);
    scene
        .on(MarkGroup.AXIS)
        .stroke(
            Curves.polyline(trace(1 - margin, book.spine.lineLength[0] + margin, rail, shift)),
            ink);
    for (Ticks.Tick tick : ticks) {
      DoubleStream.of(tick.from, tick.to)
          .distinct()
          .forEach(
              end ->
                  scene.stroke(
                      new Line2D.Double(at(end, rail, shift), at(end, rail + 0.3 * em, shift)),
                      ink));
      scene.write(text(tick, shift));
    }
  }

  private void band(
      Scene scene, Ticks.Tick tick, Optional<NameRow> row, Point2D shift, Color plain) {
    int first = (int) Math.ceil(tick.from);
    double inner = geometry.labelOffset(0) / 2;
    double outer =
        geometry.isVertical ? geometry.axisReach : rail + (1.6 + Ticks.ROW * tick.row) * em;
    List<Point2D> back = geometry.border(tick.from, row, inner, outer, shift);
    Collections.reverse(back);
    List<Point2D> outline =
        Stream.of(
                trace(tick.from, tick.to, inner, shift),
                geometry.border(tick.to, row, inner, outer, shift),
                trace(tick.to, tick.from, outer, shift),
                back)
            .flatMap(List::stream)
            .collect(Collectors.toList());
    scene
        .on(MarkGroup.BANDS, Subject.group(first))
        .fill(
            Curves.polygon(outline),
            colors.subMap(first, (int) Math.ceil(tick.to)).values().stream()
                .findFirst()
                .map(color -> Swatch.mix(theme.medium.paper, color, 0.22))
                .orElse(plain),
            "band");
  }

  /**
   * Returns how far the axis reaches past its outer nodes: as far as a band does, or as their text
   * needs.
   */
  private double margin() {
    return Math.min(
        geometry.placement.step(0) / 2,
        ticks.stream().anyMatch(tick -> tick.from < tick.to) ? Double.MAX_VALUE : 2 * em);
  }

  /** Returns the sentence that names the column, where the axis has no room for that. */
  Optional<String> note() {
    return book.spine
        .scale
        .filter(
            scale ->
                !ticks.isEmpty()
                    && !scale.title.equals("Id")
                    && (geometry.is(Arrangement.CIRCLE)
                        || theme.panels
                        || (theme.isPrint && !geometry.isVertical)))
        .map(
            scale ->
                (geometry.is(Arrangement.CIRCLE)
                        ? "Clockwise by "
                        : geometry.isVertical ? "Downwards by " : "From left to right by ")
                    + book.shorten(scale.title, 30)
                    + (geometry.placement.ruler.isPresent() ? ", to scale." : "."));
  }

  /** Names the column before the start of a straight axis; a sequence's numbers need no name. */
  void title(Scene scene) {
    book.spine
        .scale
        .filter(scale -> !ticks.isEmpty() && !scale.title.equals("Id") && note().isEmpty())
        .ifPresent(
            scale -> {
              String title = book.shorten(scale.title, 14);
              Point2D start =
                  Curves.moved(
                      geometry.beside(
                          1,
                          geometry.isVertical ? (rail + geometry.axisReach) / 2 : rail - 0.25 * em),
                      geometry.isVertical ? new Point2D.Double(0, -1) : new Point2D.Double(-1, 0),
                      margin() + 1.1 * em);
              scene
                  .on(MarkGroup.AXIS)
                  .write(
                      new Text(
                          title, font, theme.shade(0.65), start, 0, geometry.isVertical ? 0.5 : 1));
            });
  }

  private Text text(Ticks.Tick tick, Point2D shift) {
    double position = tick.middle();
    Point2D outward = geometry.outward(0, position);
    if (geometry.isVertical) {
      return Text.ray(
          tick.text, font, theme.shade(0.8), at(position, rail + 0.5 * em, shift), outward);
    }
    double angle =
        Math.atan2(outward.getX(), -outward.getY()) + (outward.getY() > 1e-9 ? Math.PI : 0);
    return new Text(
        tick.text,
        font,
        theme.shade(0.8),
        at(position, rail + (0.95 + Ticks.ROW * tick.row) * em, shift),
        Math.IEEEremainder(angle, 2 * Math.PI),
        0.5);
  }

  private Point2D at(double position, double distance, Point2D shift) {
    return Curves.moved(geometry.beside(position, distance), shift, 1);
  }

  private List<Point2D> trace(double from, double to, double distance, Point2D shift) {
    int parts =
        geometry.is(Arrangement.CIRCLE)
            ? 1
                + (int)
                    (Math.abs(to - from)
                        / book.spine.lineLength[0]
                        * Math.min(4000, 6 * Math.sqrt(geometry.extent / theme.pixel)))
            : 1;
    return IntStream.rangeClosed(0, parts)
        .mapToObj(i -> at(from + (to - from) * i / parts, distance, shift))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
