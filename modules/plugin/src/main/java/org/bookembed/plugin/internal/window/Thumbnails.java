package org.bookembed.plugin.internal.window;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.plot.Medium;
import org.openide.util.RequestProcessor;

/** Small pictures of single pages, drawn off the UI thread when the list first asks for them. */
final class Thumbnails {
  static final int WIDTH = 72;
  static final int HEIGHT = 44;
  private static final int KEPT = 300;

  private final RequestProcessor thread = new RequestProcessor("bookembed-thumbnails");
  private final Map<Integer, Raster> drawn = new HashMap<>();
  private final Set<Integer> asked = new HashSet<>();
  private final JComponent list;
  private final AtomicInteger generation = new AtomicInteger();

  Thumbnails(JComponent list) {
    this.list = list;
  }

  /** The old pictures stay until the new ones are ready, so that a search does not flicker. */
  void renew() {
    generation.incrementAndGet();
    asked.clear();
  }

  /** Returns an icon for a page, or for all pages if the choice names none. */
  Icon icon(int row, Book book, ViewOptions choice) {
    if (drawn.size() > KEPT) {
      drawn.clear();
      renew();
    }
    if (asked.add(row)) {
      int wanted = generation.get();
      double density =
          list.getGraphicsConfiguration() == null
              ? 1
              : list.getGraphicsConfiguration().getDefaultTransform().getScaleX();
      thread.execute(
          () -> {
            if (wanted == generation.get()) {
              draw(book, choice, density, () -> wanted != generation.get())
                  .ifPresent(
                      raster ->
                          SwingUtilities.invokeLater(
                              () -> {
                                drawn.put(row, raster);
                                list.repaint();
                              }));
            }
          });
    }
    return new Icon() {
      @Override
      public void paintIcon(Component component, Graphics graphics, int x, int y) {
        Graphics2D cell = (Graphics2D) graphics.create(x, y, WIDTH, HEIGHT);
        cell.setColor(choice.paper);
        cell.fillRect(0, 0, WIDTH, HEIGHT);
        Optional.ofNullable(drawn.get(row))
            .ifPresent(raster -> raster.copyTo(cell, raster.viewport));
        cell.dispose();
      }

      @Override
      public int getIconWidth() {
        return WIDTH;
      }

      @Override
      public int getIconHeight() {
        return HEIGHT;
      }
    };
  }

  private static Optional<Raster> draw(
      Book book, ViewOptions choice, double density, BooleanSupplier overtaken) {
    Medium medium = choice.forScreen(Medium.Kind.THUMBNAIL, WIDTH / Picture.EXTENT, 1);
    medium.thickness = 0.5;
    medium.nodeScale = 0.3;
    Picture picture = Picture.magnified(book, choice.arrangement(book), medium);
    Scene scene = picture.scene;
    Raster raster =
        new Raster(Viewport.fitting(picture.sheet, WIDTH, HEIGHT), density, choice.paper);
    return Optional.of(raster).filter(small -> small.paint(scene, overtaken));
  }
}
