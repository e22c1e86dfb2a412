package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Subject;

/** Draws the edges of a book on their routes, with their arrows and labels. */
final class EdgePainter {
  /** A curve that many edges share is at most this many lines wide. */
  private static final double WIDEST_SHARED = 6;

  final Routes routes;
  final EdgeInks inks;

  private final Geometry geometry;
  private final Book book;
  private final Pages pages;
  private final Theme theme;
  private final boolean labelled;
  private int unlabelled;

  EdgePainter(Geometry geometry, Pages pages) {
    this.geometry = geometry;
    this.pages = pages;
    book = geometry.book;
    theme = geometry.theme;
    inks =
        new EdgeInks(
            book,
            theme,
            geometry.names.emphasis,
            pages.edgeCount() / (theme.panels ? Math.max(1.0, pages.numbers.size()) : 1),
            geometry.extent,
            geometry.unit);
    labelled = EdgeLabels.areWanted(book, theme);
    Font font = EdgeLabels.font(theme, geometry.unit);
    routes =
        new Routes(
            geometry,
            pages,
            edge -> inks.width(book.edges.get(edge).weight),
            edge -> EdgeLabels.box(font, label(edge)));
  }

  private boolean showsCounts() {
    return inks.sparse && routes.hasShared();
  }

  List<String> notes() {
    return Stream.of(
            showsCounts() ? "×: so many edges share a curve." : "", EdgeLabels.note(unlabelled))
        .filter(note -> !note.isEmpty())
        .collect(Collectors.toList());
  }

  private Ink ink(int edge, boolean lit) {
    Book.Link link = book.edges.get(edge);
    int[] sharing = routes.sharing(edge);
    double width = inks.width(link.weight);
    if (sharing.length > 1) {
      // Each is narrower than the one under it, so every colour keeps a stripe.
      double heaviest =
          inks.width(
              Arrays.stream(sharing)
                  .mapToDouble(e -> Math.abs(book.edges.get(e).weight))
                  .max()
                  .orElse(0));
      width =
          Math.min(
                  WIDEST_SHARED * inks.baseWidth,
                  inks.baseWidth * Math.sqrt(sharing.length - 1.0) + heaviest)
              * (sharing.length - routes.lane(edge))
              / sharing.length;
    }
    boolean deleted = book.pageNames.isDeleted(link.page);
    return inks.ink(
        edge,
        deleted && !book.pageNames.compares() ? pages.ofPage(link.page) : pages.swatch(edge),
        width,
        (deleted && !pages.numbers.isEmpty()) || pages.recedes(link.page),
        lit);
  }

  /** Draws edges on their sides, and then their labels. */
  void draw(Scene scene, int[] given, IntFunction<PageSide> sideOf, boolean lit) {
    EdgeLabels labels = new EdgeLabels(theme, geometry.unit);
    int[] edges = inks.backToFront(given);
    int[] order =
        routes.hasShared()
            ? Arrays.stream(
                    Indices.sorted(
                        edges.length,
                        i -> routes.sharing(edges[i]).length > 1 ? routes.lane(edges[i]) : 0))
                .map(i -> edges[i])
                .toArray()
            : edges;
    for (int edge : order) {
      PageSide side = sideOf.apply(edge);
      Shape curve = routes.curve(edge, side);
      draw(scene.on(MarkGroup.EDGES, Subject.edge(edge)), edge, curve, side, lit);
      int[] sharing = routes.sharing(edge);
      if ((labelled || showsCounts()) && sharing[0] == edge) {
        labels.add(
            edge,
            curve,
            inks.isPale(edge) && !lit
                ? ""
                : sharing.length == 1 ? label(edge) : showsCounts() ? sharedLabel(sharing) : "");
      }
    }
    int lacking = labels.draw(scene);
    unlabelled += lit ? 0 : lacking;
  }

  private String label(int edge) {
    return labelled && book.edges.get(edge).stub == 0
        ? book.shorten(book.edges.get(edge).label, 40)
        : "";
  }

  private String sharedLabel(int[] sharing) {
    return (Arrays.stream(sharing).mapToObj(this::label).distinct().count() == 1
                ? label(sharing[0]) + " "
                : "")
            .stripLeading()
        + "×"
        + Words.number(sharing.length);
  }

  private void draw(Scene scene, int edge, Shape curve, PageSide side, boolean lit) {
    Book.Link link = book.edges.get(edge);
    Ink ink = ink(edge, lit);
    scene.stroke(curve, ink);
    if (inks.hasArrow(edge) && (lit || !pages.recedes(link.page))) {
      int[] sharing = routes.sharing(edge);
      double width = sharing.length == 1 ? ink.width : 0.7 * ink(sharing[0], lit).width;
      double tipRadius = NodePainter.radius(geometry, link.target, side);
      boolean first =
          sharing.length == 1
              || routes.lane(edge) == 0
              || book.edges.get(sharing[routes.lane(edge) - 1]).source != link.source;
      if (first
          && side.at.apply(link.source).distance(side.at.apply(link.target))
              > 3 * width + 2 * tipRadius) {
        inks.arrow(scene, curve, ink.color, width, tipRadius);
      }
    }
  }
}
