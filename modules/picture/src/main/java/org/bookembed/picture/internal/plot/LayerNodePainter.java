package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.SlotRows;
import org.bookembed.picture.internal.model.Style;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/** Draws the nodes of a layered picture with their names, and the frames of its clusters. */
final class LayerNodePainter {
  /** A name that is lit is at least so many pixels high. */
  private static final double LEGIBLE = 12;

  /** A colour of text that differs less in brightness from its ground is not used. */
  private static final double LEAST_CONTRAST = 0.25;

  /**
   * Among more nodes than this, a screen shows the names only once it is zoomed in far enough to
   * see them.
   */
  private static final int MANY = 2000;

  private final LayerGeometry geometry;
  private final LayerContent content;
  private final Theme theme;
  private final double em;

  LayerNodePainter(LayerGeometry geometry) {
    this.geometry = geometry;
    content = geometry.content;
    theme = content.theme;
    em = geometry.em;
  }

  private Color given(Color color) {
    return content.book.aesthetics.pagePalette.given(color).color;
  }

  /** What is lit is never pale. */
  void draw(Scene scene, int node, boolean lit) {
    Style style = content.looks.ofNode.apply(node);
    if (style.line == Style.Line.INVISIBLE) {
      return;
    }
    boolean pale = !lit && content.emphasis.isPale(node);
    Swatch own = content.book.aesthetics.nodeSwatch[node];
    UnaryOperator<Color> faded = color -> pale ? Swatch.mix(theme.pale(color), color, 0.15) : color;
    Rectangle2D box = geometry.box(node);
    Color behind = theme.medium.paper;
    scene.on(MarkGroup.NODES, Subject.node(node));
    if (content.ribbons) {
      Color color = faded.apply(own.equals(Swatch.PLAIN) ? theme.shade(0.8) : own.color);
      scene.fill(box, color, "node");
      if (Math.abs(Swatch.brightness(color) - Swatch.brightness(behind)) < 0.08) {
        scene.stroke(box, new Ink(theme.shade(0.85), 0.6 * theme.pixel, "outline"));
      }
    } else if (geometry.measure.nodes[node].outline == Style.Outline.POINT) {
      theme.dot(
          scene,
          new Swatch(faded.apply(own.color), own.variant),
          centre(box),
          Math.max(theme.isPrint ? 0.45 : theme.pixel, box.getWidth() / 2),
          "node");
    } else {
      // A colour of DOT means what it says there; any other tints the box.
      boolean tinted =
          !own.equals(Swatch.PLAIN)
              && (style == Style.PLAIN || content.book.aesthetics.colorsNodes);
      behind =
          faded.apply(
              tinted
                  ? Swatch.mix(behind, own.color, 0.3)
                  : style
                      .fill
                      .map(this::given)
                      .orElse(theme.shade(style.outline == Style.Outline.NONE ? 0 : 0.035)));
      Ink ink =
          LayerEdgePainter.styled(
              new Ink(
                  faded.apply(
                      tinted && Swatch.hasHue(own.color)
                          ? own.color
                          : style
                              .color
                              .map(this::given)
                              .map(theme.medium::visible)
                              .orElse(theme.shade(0.8))),
                  (lit ? 0.14 : 0.075) * em,
                  "outline"),
              style);
      scene.fill(
          outline(style.outline, box),
          pale && !tinted && style.fill.isEmpty() ? theme.medium.paper : behind,
          "node");
      for (int ring = style.outline == Style.Outline.NONE ? -1 : style.doubled ? 1 : 0;
          ring >= 0;
          ring--) {
        scene.stroke(outline(style.outline, Scene.grown(box, -0.2 * em * ring)), ink);
      }
    }
    name(scene, node, lit, pale ? theme.medium.paper : behind, pale);
  }

  private static Point2D centre(Rectangle2D box) {
    return new Point2D.Double(box.getCenterX(), box.getCenterY());
  }

  private Shape outline(Style.Outline outline, Rectangle2D box) {
    if (outline == Style.Outline.ELLIPSE) {
      return new Path2D.Double(
          new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    }
    return outline == Style.Outline.DIAMOND
        ? Curves.polygon(
            List.of(
                new Point2D.Double(box.getMinX(), box.getCenterY()),
                new Point2D.Double(box.getCenterX(), box.getMinY()),
                new Point2D.Double(box.getMaxX(), box.getCenterY()),
                new Point2D.Double(box.getCenterX(), box.getMaxY())))
        : new RoundRectangle2D.Double(
            box.getX(), box.getY(), box.getWidth(), box.getHeight(), 0.4 * em, 0.4 * em);
  }

  /** Returns the middle of a node's name. */
  Point2D nameAt(int node) {
    Extent own = geometry.measure.nodes[node];
    return geometry.point(
        geometry.axis[geometry.row(node)] + own.nameAlong, geometry.across(node) + own.nameAcross);
  }

  /**
   * A lit name that would be too small to read, or that has no room, stands on a plate over all
   * else.
   */
  private void name(Scene scene, int node, boolean lit, Color behind, boolean pale) {
    if (!lit
        && theme.medium.kind == Medium.Kind.SCREEN
        && content.book.nodes.size() > MANY
        && em < 2 * theme.pixel) {
      return;
    }
    Extent own = geometry.measure.nodes[node];
    boolean enlarged = lit && (own.name.isEmpty() || em < 0.7 * LEGIBLE * theme.pixel);
    Label name =
        enlarged
            ? content.text(
                content.book.nodes.get(node).label, content.book.aesthetics.nodeText[node], 20)
            : own.name;
    boolean dark = behind.getAlpha() > 127 && Swatch.brightness(behind) < 0.45;
    Color plain =
        enlarged || behind.getAlpha() <= 127 || dark == theme.medium.isDark()
            ? theme.medium.textColor
            : dark ? Color.WHITE : new Color(0x222222);
    Color color =
        pale
            ? theme.shade(0.5)
            : content
                .looks
                .ofNode
                .apply(node)
                .textColor
                .map(this::given)
                .filter(
                    wanted ->
                        !enlarged
                            && Math.abs(Swatch.brightness(wanted) - Swatch.brightness(behind))
                                > LEAST_CONTRAST)
                .orElse(plain);
    double aside = nameAt(node).getX() - geometry.box(node).getCenterX();
    Text[] texts =
        name.set(
            theme.font(enlarged ? Math.max(em, LEGIBLE * theme.pixel) : em),
            nameAt(node),
            Math.abs(aside) < 1e-6 * em ? 0.5 : aside > 0 ? 0 : 1,
            color,
            Swatch.mix(color, behind, own.overhang > 0 ? 0.1 : 0.3));
    if (scene.on(MarkGroup.NAMES, Subject.node(node)).write(texts)
        && (enlarged || (own.overhang > 0 && (lit || content.emphasis.isOn)))) {
      Arrays.stream(texts)
          .forEach(
              text ->
                  scene
                      .on(MarkGroup.EDGE_LABELS)
                      .fill(
                          text.box(0.08 * text.size()),
                          Swatch.translucent(theme.medium.paper, lit ? 1 : 0.55),
                          "plate"));
    }
  }

  void frames(Scene scene) {
    LayerMeasure measure = geometry.measure;
    SlotRows rows = geometry.rows;
    for (int f = 0; f < measure.frameLabels.length; f++) {
      int[] border = rows.borders[2 * f];
      Style style = content.looks.frames.get(f).style;
      if (border.length == 0 || style.line == Style.Line.INVISIBLE) {
        continue;
      }
      int first = rows.rowOf[border[0]];
      int last = rows.rowOf[border[border.length - 1]];
      double start = geometry.axis[first] - measure.lead[first] - measure.frameMargin[0][f];
      Shape frame =
          outline(
              Style.Outline.BOX,
              geometry.box(
                  start,
                  geometry.middle[border[0]],
                  geometry.axis[last] + measure.trail[last] + measure.frameMargin[1][f],
                  geometry.middle[rows.borders[2 * f + 1][0]]));
      scene
          .on(MarkGroup.BANDS, Subject.frame(f))
          .fill(
              frame,
              style.fill.map(this::given).orElse(Swatch.translucent(theme.medium.textColor, 0.045)),
              "cluster");
      scene.stroke(
          frame,
          LayerEdgePainter.styled(
              new Ink(
                  style.color.map(this::given).map(theme.medium::visible).orElse(theme.shade(0.45)),
                  0.06 * em,
                  "outline"),
              style));
      Label label = measure.frameLabels[f];
      Color color =
          style
              .fill
              .filter(fill -> fill.getAlpha() > 127)
              .map(fill -> Swatch.brightness(fill) < 0.45 ? Color.WHITE : new Color(0x222222))
              .orElse(theme.shade(0.85));
      if (!Double.isNaN(geometry.frameName[f])) {
        scene
            .on(MarkGroup.AXIS)
            .write(
                label.set(
                    theme.font(em),
                    geometry.point(
                        start + (content.down ? 0.15 + label.height / 2 : 0.4 + label.width / 2),
                        geometry.frameName[f]),
                    0,
                    color,
                    color));
      }
    }
  }
}
