package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Spine;

/**
 * Times the frames of the Book window while it pans. It shares the window's package to reach it.
 */
public final class Panning {
  private static final int FRAMES = 300;

  private Panning() {}

  /** Takes the number of edges, which are uniform on a fifth as many nodes and on 200 pages. */
  public static void main(String[] args) throws InterruptedException, InvocationTargetException {
    int edges = args.length > 0 ? Integer.parseInt(args[0]) : 50_000;
    int nodes = edges / 5;
    SplittableRandom random = new SplittableRandom(1);
    Book book =
        new Book(
            IntStream.range(0, nodes)
                .mapToObj(v -> new Book.Vertex("node " + v, 0, v + 1, 0, 10))
                .collect(Collectors.toList()),
            IntStream.range(0, edges)
                .mapToObj(
                    e ->
                        new Book.Link(
                            random.nextInt(nodes),
                            random.nextInt(nodes),
                            1 + e % 200,
                            0,
                            "",
                            1,
                            false))
                .collect(Collectors.toList()),
            new Spine(new int[] {nodes}, false, false, Optional.empty()));
    Choice all = new Choice(Choice.Form.LINE, Set.of(), Color.WHITE);
    BookCanvas canvas = new BookCanvas(all, status -> {});
    SwingUtilities.invokeAndWait(
        () -> {
          canvas.setSize(1600, 1000);
          canvas.show(Optional.of(book), all);
        });
    Thread.sleep(3000);
    SwingUtilities.invokeAndWait(() -> canvas.zoom(3));
    Graphics2D screen = new BufferedImage(1600, 1000, BufferedImage.TYPE_INT_RGB).createGraphics();
    double[] millis = new double[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      double turn = frame / 20.0;
      long start = System.nanoTime();
      SwingUtilities.invokeAndWait(
          () -> {
            canvas.pan(20 * Math.cos(turn), 10 * Math.sin(turn));
            canvas.paint(screen);
          });
      millis[frame] = (System.nanoTime() - start) / 1e6;
      // Pauses let sharp images be painted beside the frames that follow.
      Thread.sleep(frame % 30 == 0 ? 200 : 15);
    }
    Arrays.sort(millis);
    long start = System.nanoTime();
    Take take = Take.fitted(book, all, 1600, 1000, 1);
    take.raster.paint(take.picture.scene, () -> false);
    System.out.printf(
        Locale.ROOT,
        "%d edges: median frame %.1f ms, slowest %.1f ms; a sharp image of all takes %.1f s%n",
        edges,
        millis[FRAMES / 2],
        millis[FRAMES - 1],
        (System.nanoTime() - start) / 1e9);
    System.exit(0);
  }
}
