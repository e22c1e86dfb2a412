package org.bookembed.picture.internal.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The marks that the editor lays over a picture. No export has them. */
final class Marks {
  private static final Color PIN = new Color(0xc2185b);
  private static final Color HALO = new Color(0xff, 0xc1, 0x07, 130);

  /** More marks than this would hide the picture. */
  private static final int MOST = 5000;

  private final Figure figure;
  private final Book book;
  private final Set<Integer> shown;
  private final Routes routes;
  private final Spread spread;
  private final Scene scene = new Scene();

  Marks(Figure figure, Pages pages, Routes routes, Spread spread) {
    this.figure = figure;
    this.routes = routes;
    this.spread = spread;
    book = figure.book;
    shown = new TreeSet<>(pages.backToFront());
  }

  private List<Leaf> leaves() {
    return figure.style.panels
        ? shown.stream().map(spread::leaf).collect(Collectors.toList())
        : List.of(spread.labelled(1));
  }

  private Optional<Shape> curve(int edge) {
    int page = book.edges.get(edge).page;
    return shown.contains(page)
        ? Optional.of(routes.curve(edge, spread.leaf(page)))
        : Optional.empty();
  }

  /** A ring round a node, and a diamond on an edge. */
  Scene pins() {
    double pixel = figure.pixel;
    List<Leaf> leaves = leaves();
    IntStream.range(0, book.nodes.size())
        .filter(v -> book.nodes.get(v).pinned)
        .limit(MOST)
        .forEach(
            v ->
                leaves.forEach(
                    leaf ->
                        scene.stroke(
                            Figure.disc(leaf.at.apply(v), figure.radius(v) + 3 * pixel),
                            new Ink(PIN, 2 * pixel, "pin"))));
    IntStream.range(0, book.edges.size())
        .filter(e -> book.edges.get(e).pinned)
        .limit(MOST)
        .forEach(
            e ->
                curve(e)
                    .ifPresent(
                        curve -> {
                          Point2D at =
                              Curves.along(curve, book.edges.get(e).label.isEmpty() ? 0.5 : 0.3);
                          AffineTransform place =
                              AffineTransform.getTranslateInstance(at.getX(), at.getY());
                          place.rotate(Math.PI / 4);
                          scene.fill(
                              place.createTransformedShape(
                                  new Rectangle2D.Double(
                                      -3.5 * pixel, -3.5 * pixel, 7 * pixel, 7 * pixel)),
                              PIN,
                              "pin");
                        }));
    return scene;
  }

  Scene halos(Collection<Subject> subjects) {
    List<Leaf> leaves = leaves();
    subjects.stream()
        .limit(MOST)
        .forEach(
            subject -> {
              if (subject.node >= 0) {
                leaves.forEach(
                    leaf ->
                        scene.fill(
                            Figure.disc(
                                leaf.at.apply(subject.node),
                                figure.radius(subject.node) + 6 * figure.pixel),
                            HALO,
                            "selected"));
              } else {
                curve(subject.edge)
                    .ifPresent(
                        curve -> scene.stroke(curve, new Ink(HALO, 7 * figure.pixel, "selected")));
              }
            });
    return scene;
  }
}
