package org.bookembed.plugin.internal.window;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.drawing.LayerOrder;
import org.bookembed.graph.internal.edit.LineShift;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.PageNames;
import org.bookembed.picture.internal.model.Spine;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Times the Book window while it pans, repaints and follows a dragged node. It shares the window's
 * package to reach it.
 */
public final class Panning {
  private static final int FRAMES = 300;
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;
  private static final ViewOptions ALL =
      new ViewOptions(ViewOptions.Form.LINE, Set.of(), Color.WHITE);

  private Panning() {}

  /**
   * Takes the number of edges to pan and to drag among. They are uniform on a fifth as many nodes,
   * and on 200 and 2 pages.
   */
  public static void main(String[] args) throws InterruptedException, InvocationTargetException {
    pan(book(args.length > 0 ? Integer.parseInt(args[0]) : 50_000, 200));
    drag(book(args.length > 1 ? Integer.parseInt(args[1]) : 2_000, 2));
    System.exit(0);
  }

  private static Book book(int edges, int pages) {
    int nodes = edges / 5;
    SplittableRandom random = new SplittableRandom(1);
    return new Book(
        Kind.BOOK,
        LayerOrder.NONE,
        IntStream.range(0, nodes)
            .mapToObj(v -> new Book.Vertex(v, "node " + v, 0, v + 1, false))
            .collect(Collectors.toList()),
        IntStream.range(0, edges)
            .mapToObj(
                e ->
                    new Book.Link(
                        e,
                        random.nextInt(nodes),
                        random.nextInt(nodes),
                        1 + e % pages,
                        "",
                        1,
                        false,
                        false,
                        0))
            .collect(Collectors.toList()),
        new Spine(new int[] {nodes}, List.of()),
        PageNames.PLAIN,
        new Aesthetics(nodes),
        FigureSpec.EMPTY);
  }

  private static BookCanvas shown(Book book, Consumer<String> status)
      throws InterruptedException, InvocationTargetException {
    BookCanvas canvas = new BookCanvas(ALL, status);
    SwingUtilities.invokeAndWait(
        () -> {
          canvas.setSize(WIDTH, HEIGHT);
          canvas.show(Optional.of(book), ALL);
        });
    Thread.sleep(3000);
    return canvas;
  }

  private static void pan(Book book) throws InterruptedException, InvocationTargetException {
    BookCanvas canvas = shown(book, status -> {});
    SwingUtilities.invokeAndWait(() -> canvas.zoom(3));
    Graphics2D screen =
        new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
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
    report("panning", book, millis);
    Thread.sleep(3000);
    double[] sharp = new double[5];
    for (int round = 0; round < sharp.length; round++) {
      long start = System.nanoTime();
      Rendering rendering = Rendering.fitted(book, ALL, WIDTH, HEIGHT, 1);
      rendering.raster.paint(rendering.picture.scene, () -> false);
      sharp[round] = (System.nanoTime() - start) / 1e6;
    }
    report("a sharp image", book, sharp);
  }

  /**
   * A frame lasts from the move until its picture, with its count of crossings, is on the screen.
   */
  private static void drag(Book book) throws InterruptedException, InvocationTargetException {
    Semaphore arrived = new Semaphore(0);
    BookCanvas canvas = shown(book, status -> arrived.release(status.startsWith("moved") ? 1 : 0));
    Graphics2D screen =
        new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB).createGraphics();
    int nodes = book.nodes.size();
    double[] millis = new double[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      long start = System.nanoTime();
      int[] next =
          LineShift.moved(
              new int[nodes],
              IntStream.rangeClosed(1, nodes).toArray(),
              v -> false,
              0,
              1 + frame % nodes);
      SwingUtilities.invokeAndWait(
          () ->
              canvas.preview(
                  () -> book.withPositions(next, 0),
                  moved -> "moved " + moved.totalCrossings(false)));
      arrived.acquire();
      SwingUtilities.invokeAndWait(() -> canvas.paint(screen));
      millis[frame] = (System.nanoTime() - start) / 1e6;
    }
    report("dragging a node", book, millis);
  }

  private static void report(String what, Book book, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%d edges, %s: median %.1f ms, slowest %.1f ms%n",
        book.edges.size(),
        what,
        millis[millis.length / 2],
        millis[millis.length - 1]);
  }
}
