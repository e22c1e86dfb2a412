package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.output.QuickPen;
import org.bookembed.picture.internal.output.ScreenPen;

/** A scene painted into an image, which is cheap to move and magnify however much it shows. */
final class Raster {
  /** So many marks are quick with any pen, and get the finer one. */
  private static final int FEW_MARKS = 600;

  final Viewport viewport;
  private final BufferedImage image;
  private final double density;

  /** The density is the screen's dots for each pixel. The ground may be translucent. */
  Raster(Viewport viewport, double density, Color ground) {
    this.viewport = viewport;
    this.density = density;
    image =
        new BufferedImage(
            (int) Math.ceil(viewport.width * density),
            (int) Math.ceil(viewport.height * density),
            ground.getAlpha() == 255
                ? BufferedImage.TYPE_INT_RGB
                : BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(ground);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.dispose();
  }

  /** Returns a raster to lie over this one and dim it. */
  Raster veil(Color paper) {
    return new Raster(
        viewport, density, new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 200));
  }

  /** Paints the scene, and returns false if it was told to give up. */
  boolean paint(Scene scene, BooleanSupplier giveUp) {
    Graphics2D graphics = ScreenPen.smooth(image.createGraphics());
    graphics.scale(density, density);
    graphics.transform(viewport.toScreen());
    boolean whole =
        scene.draw(
            scene.markCount() > FEW_MARKS && image.getType() == BufferedImage.TYPE_INT_RGB
                ? new QuickPen(image, graphics)
                : new ScreenPen(graphics),
            viewport.area(),
            giveUp);
    graphics.dispose();
    return whole;
  }

  /** Copies the image to where another viewport has it. */
  void copyTo(Graphics2D graphics, Viewport target) {
    Rectangle2D area = viewport.area();
    Point2D corner =
        target.toScreen().transform(new Point2D.Double(area.getX(), area.getY()), null);
    double zoom = target.scale / viewport.scale / density;
    graphics.drawImage(
        image,
        new AffineTransform(zoom, 0, 0, zoom, Math.round(corner.getX()), Math.round(corner.getY())),
        null);
  }
}
