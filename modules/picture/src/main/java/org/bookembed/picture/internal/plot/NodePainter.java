package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/**
 * Draws the nodes of a book, their names, and the faint lines that lead the eye between the two.
 */
final class NodePainter {
  private final Geometry geometry;
  private final Book book;
  private final Scene scene;
  private final Theme theme;
  private final Emphasis emphasis;
  private final boolean lit;

  /** What is lit is never pale. */
  NodePainter(Geometry geometry, Scene scene, boolean lit) {
    this.geometry = geometry;
    this.scene = scene;
    this.lit = lit;
    book = geometry.book;
    theme = geometry.theme;
    emphasis = geometry.names.emphasis;
  }

  /** A node of the spine appears again, smaller, on the far rim of the band. */
  static double radius(Geometry geometry, int node, PageSide side) {
    return side.onRim && geometry.track(node) == 0
        ? Math.max(
            geometry.theme.isPrint ? geometry.theme.pixel : 0,
            Math.min(
                geometry.book.aesthetics.sizesNodes
                    ? 0.3 * geometry.placement.step(0)
                    : geometry.radius(node),
                0.2 * geometry.unit))
        : geometry.radius(node);
  }

  private void guide(Shape shape, double strength) {
    scene
        .on(MarkGroup.AXIS)
        .stroke(
            shape,
            new Ink(
                theme.shade(strength),
                Math.max(0.6 * theme.pixel, 0.035 * geometry.unit),
                "guide"));
  }

  /**
   * Draws the line or the circle that the spine's nodes lie on, and a bar wherever one strand ends
   * and another begins.
   */
  void spine(Optional<NameRow> row, Point2D shift) {
    guide(
        geometry.is(Arrangement.CIRCLE)
            ? Curves.disc(shift, geometry.extent / 2)
            : new Line2D.Double(
                Curves.moved(geometry.place(0, 1), shift, 1),
                Curves.moved(geometry.place(0, book.spine.lineLength[0]), shift, 1)),
        0.16);
    BitSet breaks = book.spine.breaks;
    // Breaks that stand closer than their own length would only be a fence.
    if (breaks.cardinality() * geometry.unit < geometry.extent) {
      breaks.stream()
          .filter(position -> position < book.spine.lineLength[0])
          .forEach(
              position ->
                  scene.stroke(
                      Curves.polyline(
                          geometry.border(
                              (geometry.placement.slot(0, position)
                                      + geometry.placement.slot(0, position + 1))
                                  / 2,
                              row,
                              -0.35 * geometry.unit,
                              Math.max(geometry.labelReach, 0.5 * geometry.unit),
                              shift)),
                      new Ink(theme.shade(0.85), 0.07 * geometry.unit, "break")));
    }
  }

  void dot(int node, PageSide side) {
    Swatch swatch = book.aesthetics.nodeSwatch[node];
    Point2D at = side.at.apply(node);
    double radius = radius(geometry, node, side);
    theme.dot(
        scene.on(MarkGroup.NODES, Subject.node(node)),
        isPale(node)
            ? new Swatch(Swatch.mix(theme.pale(swatch.color), swatch.color, 0.15), swatch.variant)
            : swatch,
        at,
        radius,
        "node");
    if (!side.onRim
        && (book.isOutOfOrder(node)
            || (book.aesthetics.highlightedNodes.get(node)
                && geometry.extent
                    > 10 * geometry.unit * book.aesthetics.highlightedNodes.cardinality()))) {
      scene.stroke(
          Curves.disc(at, radius + 1.5 * theme.pixel),
          new Ink(theme.medium.textColor, theme.pixel, "outline"));
    }
  }

  private boolean isPale(int node) {
    return !lit && emphasis.isPale(node);
  }

  /** Draws the tick that stands for the node's base, if there are such. */
  void base(int node, PageSide side) {
    if (geometry.names.tickLength > 0 && geometry.track(node) == 0) {
      Point2D start =
          Curves.moved(side.at.apply(node), geometry.outward(node), geometry.labelOffset(0));
      scene
          .on(MarkGroup.NODES, Subject.node(node))
          .stroke(
              new Line2D.Double(
                  start, Curves.moved(start, geometry.outward(node), geometry.names.tickLength)),
              new Ink(
                  baseColor(Names.base(book.nodes.get(node)), theme),
                  geometry.placement.step(0),
                  "base"));
    }
  }

  /** Bases are greys, so that every hue is left to the edges. */
  static Color baseColor(int base, Theme theme) {
    return theme.shade(base < 0 ? 0 : new double[] {0.12, 0.65, 0.95, 0.36, 0.36}[base]);
  }

  /** Returns the point beside a name's own slot, or its node's, at a distance from the line. */
  private Point2D beside(int node, double slot, double distance, PageSide side) {
    int track = geometry.track(node);
    Point2D along = Curves.moved(geometry.place(track, slot), geometry.plain(node), -1);
    return Curves.moved(
        Curves.moved(side.at.apply(node), along, 1), geometry.outward(track, slot), distance);
  }

  Text[] texts(NameRow row, NameRow.Name name, PageSide side) {
    int track = geometry.track(name.node);
    double slot = row.upright ? geometry.slot(name.node) : geometry.names.slot(name);
    return row.set(
        name,
        beside(name.node, slot, geometry.labelOffset(track) + row.leader(), side),
        geometry.outward(track, slot),
        isPale(name.node));
  }

  /** Writes the names that were chosen for the lines that are shown. */
  void names(Map<Integer, NameRow> rows, IntPredicate showsTrack, PageSide side) {
    rows.forEach(
        (track, row) ->
            row.names.values().stream()
                .filter(any -> showsTrack.test(track))
                .forEach(
                    name -> {
                      Text[] texts = texts(row, name, side);
                      if (scene.on(MarkGroup.NAMES, Subject.node(name.node)).write(texts)) {
                        Arrays.stream(texts)
                            .filter(text -> lit && !text.text.isBlank())
                            .forEach(
                                text ->
                                    scene
                                        .on(MarkGroup.NODES)
                                        .fill(
                                            text.box(0.1 * text.size()),
                                            theme.medium.paper,
                                            "plate"));
                        leaders(row, name, side);
                      }
                    }));
  }

  /**
   * Leads from a node to its name, from the name across the band, and back to the place of the node
   * or, on an axis to scale, of its value.
   */
  private void leaders(NameRow row, NameRow.Name name, PageSide side) {
    int node = name.node;
    double slot = geometry.names.slot(name);
    double own = geometry.slot(node);
    double offset = geometry.labelOffset(geometry.track(node));
    if (row.leader() > 0) {
      scene
          .on(MarkGroup.AXIS, Subject.node(node))
          .stroke(
              Curves.polyline(
                  List.of(
                      beside(node, own, geometry.radius(node), side),
                      beside(node, own, offset, side),
                      beside(node, slot, offset + 0.65 * row.leader(), side),
                      beside(node, slot, offset + 0.85 * row.leader(), side))),
              new Ink(theme.shade(isPale(node) ? 0.25 : 0.55), 0.5 * theme.pixel, "leader"));
    }
    if (geometry.track(node) > 0 || theme.panels || lit) {
      return;
    }
    double from = offset + row.length(name) + 0.2 * geometry.unit;
    double to = geometry.axisText > 0 ? geometry.labelReach : geometry.band - 0.5 * geometry.unit;
    if ((geometry.band > 0 || geometry.placement.ruler.isPresent()) && !row.upright && from < to) {
      guide(new Line2D.Double(geometry.beside(slot, from), geometry.beside(slot, to)), 0.14);
    }
    double value =
        book.spine
            .scale
            .map(scale -> scale.number[book.nodes.get(node).position - 1])
            .orElse(Double.NaN);
    Point2D end = geometry.beside(slot, to);
    if (geometry.axisText > 0 && geometry.placement.ruler.isPresent()) {
      if (Double.isFinite(value)) {
        double place = geometry.placement.ruler.get().slotOf(value);
        guide(new Line2D.Double(end, geometry.beside(place, geometry.rail)), 0.4);
      }
    } else if (geometry.band > 0 && row.leader() > 0) {
      guide(
          new Line2D.Double(
              end,
              geometry.axisText > 0 ? geometry.beside(own, geometry.rail) : geometry.rim(node)),
          0.3);
    }
  }
}
