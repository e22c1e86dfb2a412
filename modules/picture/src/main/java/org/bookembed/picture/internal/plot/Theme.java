package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * The sizes, font and inks of one picture, in its own units: points if it is for print. Never
 * changed.
 */
public final class Theme {
  private static final double USUAL_TYPE = 7;
  private static final double USUAL_ARC_HEIGHT = 0.6;
  private static final double HAIRLINE = 0.26;

  /** In print, lines and gaps are as on a screen whose smallest type has so many pixels. */
  private static final double PIXELS_PER_TYPE = 14;

  public final Medium medium;
  public final FigureSpec spec;
  public final boolean isPrint;
  public final boolean panels;

  /** The length of one pixel. */
  public final double pixel;

  public final double smallestText;
  public final double largestText;

  /** The size of names where not all fit. */
  final double crowdedText;

  /** A factor on all that lies across the spine: the height of arcs, or the gap between rows. */
  final double depth;

  /** The height of an arc over half its width. */
  final double arcHeight;

  /** The length in ems from which a name is wrapped or shortened. */
  final double nameRoom;

  /** The columns of a grid of panels, or 0 if the medium's proportions decide. */
  final int columns;

  /** The room that layers may take on a printed sheet; its sides may be infinite. */
  final Rectangle2D room;

  private final Font font;

  private Theme(
      Medium medium,
      FigureSpec spec,
      Font font,
      double extent,
      double pixel,
      double depth,
      double nameRoom,
      int columns,
      Rectangle2D room) {
    this.room = room;
    this.medium = medium;
    this.spec = spec;
    this.font = font;
    this.pixel = pixel;
    this.depth = depth;
    this.nameRoom = nameRoom;
    this.columns = columns;
    isPrint = isPrint(medium, spec);
    panels = hasPanels(medium, spec);
    arcHeight = depth * spec.number(FigureOption.ARC_HEIGHT, USUAL_ARC_HEIGHT);
    smallestText = isPrint ? typeSize(spec) : medium.smallestText * pixel;
    largestText = isPrint ? 1.2 * smallestText : panels ? extent / 36 : medium.largestText * pixel;
    crowdedText =
        isPrint ? smallestText : Math.min(largestText, Math.max(smallestText, 10 * pixel));
  }

  /** Returns the theme for a spine of some extent that takes so many pixels. */
  public static Theme forPixels(Medium medium, FigureSpec spec, double extent, double pixels) {
    return new Theme(
        medium,
        spec,
        font(spec, medium.font),
        extent,
        extent / pixels,
        1,
        13,
        0,
        new Rectangle2D.Double());
  }

  /** Returns the theme for a printed size. */
  public static Theme forPrint(
      Medium medium, FigureSpec spec, double depth, double nameRoom, int columns) {
    return new Theme(
        medium,
        spec,
        font(spec, Optional.empty()),
        0,
        typeSize(spec) / PIXELS_PER_TYPE,
        depth,
        nameRoom,
        columns,
        new Rectangle2D.Double());
  }

  /** Returns the theme for printed layers that may take so many points. */
  public static Theme forRoom(Medium medium, FigureSpec spec, double width, double height) {
    return new Theme(
        medium,
        spec,
        font(spec, Optional.empty()),
        0,
        typeSize(spec) / PIXELS_PER_TYPE,
        1,
        13,
        0,
        new Rectangle2D.Double(0, 0, width, height));
  }

  public static boolean isPrint(Medium medium, FigureSpec spec) {
    return medium.kind == Medium.Kind.FILE && spec.isForPrint();
  }

  public static boolean hasPanels(Medium medium, FigureSpec spec) {
    return medium.kind != Medium.Kind.THUMBNAIL && (medium.panels || spec.has(FigureOption.PANELS));
  }

  /** The margin keeps the type above the limit after rounding in a file. */
  public static double typeSize(FigureSpec spec) {
    return spec.number(FigureOption.FONT_SIZE, USUAL_TYPE) + 0.004;
  }

  /** A project may name a font that this computer lacks; the book then has a warning. */
  private static Font font(FigureSpec spec, Optional<Font> offered) {
    return offered
        .filter(any -> !spec.has(FigureOption.FONT))
        .orElseGet(
            () ->
                Fonts.named(spec.text(FigureOption.FONT))
                    .or(() -> Fonts.named(""))
                    .orElseThrow()
                    .deriveFont(12f));
  }

  public Font font(double size) {
    return font.deriveFont((float) size);
  }

  /** Returns the factor that Preview's font size puts on the names. */
  double nameScale() {
    return font.getSize2D() / 12;
  }

  /** Returns a size for lesser text, which in print is no less than the smallest. */
  public double legible(double size) {
    return isPrint ? Math.max(smallestText, size) : size;
  }

  public Scene newScene() {
    return new Scene(isPrint ? HAIRLINE : 0);
  }

  boolean isBare() {
    return medium.kind == Medium.Kind.THUMBNAIL;
  }

  /** Returns a shade between the paper at 0 and the text at 1. */
  public Color shade(double strength) {
    return Swatch.mix(medium.paper, medium.textColor, strength);
  }

  /** Returns a colour as it is beside something that is highlighted. */
  Color pale(Color color) {
    return Swatch.mix(medium.paper, Swatch.mix(color, shade(0.5), 0.55), 0.3);
  }

  /** Draws a node's sample or mark. One that is as pale as the paper gets an outline. */
  public void dot(Scene scene, Swatch swatch, Point2D centre, double radius, String role) {
    Shape glyph = Curves.glyph(swatch.variant, centre, radius);
    scene.fill(glyph, swatch.equals(Swatch.PLAIN) ? shade(0.8) : swatch.color, role);
    if (Math.abs(Swatch.brightness(swatch.color) - Swatch.brightness(medium.paper)) < 0.08) {
      scene.stroke(glyph, new Ink(shade(0.85), Math.min(0.8 * pixel, radius / 3), "outline"));
    }
  }
}
