package org.bookembed.picture.internal.draw;

import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws a grid with one small picture per page. The grid does not depend on the magnification. */
final class Panels implements Spread {
  /** Above this many dots in all, a panel shows only the nodes that its edges touch. */
  private static final int MOST_DOTS = 20_000;

  private final Figure figure;
  private final Pages pages;
  private final EdgePainter edges;
  private final List<Integer> shown;
  private final Rectangle2D cell;
  private final int columns;
  private final double em;

  Panels(Figure figure, Pages pages, EdgePainter edges) {
    this.figure = figure;
    this.pages = pages;
    this.edges = edges;
    shown = new ArrayList<>(pages.numbers);
    if (pages.drawsDeleted()) {
      shown.add(Book.DELETED);
    }
    cell = cell();
    em = Math.max(cell.getWidth(), figure.extent / 2) / 22;
    IntToDoubleFunction width =
        count ->
            Math.max(
                count * pitchX(),
                figure.style.aspect * Math.ceil(shown.size() / (double) count) * pitchY());
    columns =
        IntStream.rangeClosed(1, Math.max(1, shown.size()))
            .boxed()
            .min(Comparator.comparingDouble(width::applyAsDouble))
            .orElse(1);
  }

  private double pitchX() {
    return Math.max(cell.getWidth(), 20 * em) + 1.5 * em;
  }

  private double pitchY() {
    return cell.getHeight() + 3.2 * em;
  }

  /** In its own panel every track lies where the first one does. */
  private Point2D at(int node) {
    int track = figure.track(node);
    return Figure.moved(
        figure.plain(node),
        figure.outward(0, 1),
        figure.placement.across(track) - figure.placement.across(Math.min(track, 1)));
  }

  /** Returns a box that any one panel fits in, with room for labels and axis. */
  private Rectangle2D cell() {
    Book book = figure.book;
    Scene probe = new Scene();
    double[] reach = new double[book.spine.lineLength.length];
    Font unit = figure.style.font.deriveFont(1f);
    for (Book.Vertex node : book.nodes) {
      double size = figure.extent / 36;
      double length =
          figure.lettering.upright && node.track == 0
              ? figure.lettering.hasTexts() ? 3 : 2
              : 1 + Lettering.width(book, node, unit);
      reach[node.track] = Math.max(reach[node.track], figure.style.nodeLabels ? size * length : 0);
    }
    reach[0] +=
        book.spine.scale.isPresent()
            ? Math.max(figure.extent / 18, figure.axisReach - figure.labelReach)
            : 0;
    for (int node = 0; node < book.nodes.size(); node++) {
      Book.Vertex vertex = book.nodes.get(node);
      for (double distance : new double[] {0, reach[vertex.track]}) {
        probe.reserve(
            Figure.disc(Figure.moved(at(node), figure.outward(node), distance), figure.extent / 100)
                .getBounds2D());
      }
    }
    Rectangle2D box = probe.bounds();
    if (figure.is(Arrangement.ARCS)) {
      double widest =
          book.edges.stream()
              .mapToDouble(edge -> at(edge.source).distance(at(edge.target)))
              .max()
              .orElse(0);
      box.add(
          box.getX(),
          box.getY() - Math.max(widest / 2 * figure.style.arcHeight, edges.routes.tallest()));
    }
    return box;
  }

  @Override
  public Leaf leaf(int page) {
    int i =
        Math.max(
            0,
            page == Book.DELETED
                ? shown.lastIndexOf(page)
                : Collections.binarySearch(pages.numbers, page));
    return new Leaf(
        this::at,
        -1,
        new Point2D.Double(i % columns * pitchX(), Math.floorDiv(i, columns) * pitchY()),
        false);
  }

  @Override
  public Leaf labelled(int page) {
    return leaf(page);
  }

  @Override
  public void draw(Scene scene) {
    Book book = figure.book;
    NodePainter nodes = new NodePainter(figure, scene);
    AxisPainter axis = new AxisPainter(figure);
    boolean allDots = (long) shown.size() * book.nodes.size() <= MOST_DOTS;
    Font font =
        figure.style.font.deriveFont(
            (float) Math.min(em, 1.1 * figure.style.largestText * figure.pixel));
    boolean level = figure.is(Arrangement.ARCS) || figure.is(Arrangement.ROWS);
    double foot =
        level
            ? Math.min(
                cell.getMaxY(), figure.beside(1, figure.axisReach + 0.15 * figure.axisText).getY())
            : cell.getMaxY();
    for (int page : shown) {
      Leaf leaf = leaf(page);
      scene.reserve(
          AffineTransform.getTranslateInstance(leaf.shift.getX(), leaf.shift.getY())
              .createTransformedShape(cell)
              .getBounds2D());
      axis.draw(scene, leaf.shift);
      nodes.spine(leaf.shift);
      edges.draw(scene, book.edgesOn(page), edge -> leaf, false);
      int[] ends =
          Arrays.stream(book.edgesOn(page))
              .flatMap(
                  edge -> IntStream.of(book.edges.get(edge).source, book.edges.get(edge).target))
              .distinct()
              .toArray();
      int[] dots =
          IntStream.concat(
                  IntStream.range(0, allDots ? book.nodes.size() : 0)
                      .filter(node -> figure.track(node) == 0),
                  Arrays.stream(ends))
              .distinct()
              .toArray();
      // Where not all labels fit, those of the nodes that this page touches have the room.
      BitSet labelled = figure.lettering.choose(dots);
      labelled = labelled.cardinality() == dots.length ? labelled : figure.lettering.choose(ends);
      for (int node : dots) {
        nodes.dot(node, leaf);
        nodes.label(node, leaf, labelled.get(node));
      }
      String text =
          book.title(page)
              + ": "
              + book.contents(page)
              + (page > 0 && book.crossingsOn(page) == 0 ? ", no crossings" : "");
      scene.write(
          new Caption(
              text,
              font,
              figure.style.textColor,
              Figure.moved(new Point2D.Double(cell.getCenterX(), foot + 0.9 * em), leaf.shift, 1),
              0,
              0.5));
    }
  }

  private int panelAt(Point2D point) {
    return shown.stream()
        .min(
            Comparator.comparingDouble(
                page ->
                    Figure.moved(
                            new Point2D.Double(cell.getCenterX(), cell.getCenterY()),
                            leaf(page).shift,
                            1)
                        .distanceSq(point)))
        .orElse(1);
  }

  @Override
  public Point2D local(Point2D point) {
    return Figure.moved(point, leaf(panelAt(point)).shift, -1);
  }

  @Override
  public OptionalInt pageAt(Point2D point, int from) {
    return OptionalInt.of(panelAt(point));
  }
}
