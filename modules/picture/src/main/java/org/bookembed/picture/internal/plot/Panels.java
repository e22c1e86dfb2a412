package org.bookembed.picture.internal.plot;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Arrangement;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.spec.FigureOption;

/** Draws a grid with one small picture per page. The grid does not depend on the magnification. */
final class Panels implements PageLayout {
  /** Above this many dots in all, a panel shows only the nodes that its edges touch. */
  private static final int MOST_DOTS = 20_000;

  private final Geometry geometry;
  private final Book book;
  private final Theme theme;
  private final Pages pages;
  private final EdgePainter edges;
  private final List<Integer> shown;
  private final Rectangle2D cell;
  private final Font font;
  private final double pitchX;
  private final double pitchY;
  private final int columns;

  Panels(Geometry geometry, Pages pages, EdgePainter edges) {
    this.geometry = geometry;
    this.pages = pages;
    this.edges = edges;
    book = geometry.book;
    theme = geometry.theme;
    shown = new ArrayList<>(pages.numbers);
    if (pages.drawsDeleted()) {
      shown.add(Book.DELETED);
    }
    cell = cell();
    double em =
        theme.isPrint ? theme.smallestText : Math.max(cell.getWidth(), geometry.extent / 2) / 22;
    font =
        theme.font(theme.isPrint ? em : Math.min(em, 1.1 * theme.medium.largestText * theme.pixel));
    pitchX = Math.max(cell.getWidth(), theme.isPrint ? 0 : 20 * em) + 1.5 * em;
    pitchY =
        cell.getHeight()
            + em * (2 + 1.2 * shown.stream().mapToInt(page -> title(page).size()).max().orElse(1));
    columns =
        theme.columns > 0
            ? theme.columns
            : IntStream.rangeClosed(1, Math.max(1, shown.size()))
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        count ->
                            Math.max(
                                count * pitchX,
                                theme.medium.aspect
                                    * Math.ceil(shown.size() / (double) count)
                                    * pitchY)))
                .orElse(1);
  }

  private List<String> title(int page) {
    boolean counts = !List.of("keys", "none").contains(book.spec.text(FigureOption.LEGEND));
    return Fonts.wrap(
        book.text().title(page)
            + (counts
                ? ": "
                    + book.text().contents(page)
                    + (page > 0 && book.crossingsOn(page) == 0
                        ? ", no " + book.kind.conflict + "s"
                        : "")
                : ""),
        font,
        pitchX - font.getSize2D());
  }

  /** In its own panel every track lies where the first one does. */
  private Point2D at(int node) {
    int track = geometry.track(node);
    return Curves.moved(
        geometry.plain(node),
        geometry.outward(0, 1),
        geometry.placement.across(track) - geometry.placement.across(Math.min(track, 1)));
  }

  /**
   * Returns a box that any one panel fits in, with room for names and axis. On the screen it allows
   * for the largest names.
   */
  private Rectangle2D cell() {
    Scene probe = theme.newScene();
    Font largest = theme.font(theme.largestText);
    boolean file = theme.medium.kind == Medium.Kind.FILE;
    double[] reach =
        IntStream.range(0, book.spine.lineLength.length)
            .mapToDouble(track -> geometry.labelOffset(track) + geometry.names.reach(track))
            .map(length -> file ? length : 0)
            .toArray();
    for (int v = 0; v < book.nodes.size() && !file; v++) {
      reach[geometry.track(v)] =
          Math.max(
              reach[geometry.track(v)],
              2 * theme.largestText
                  + Math.min(
                      1.2 * theme.nameRoom * theme.largestText,
                      Fonts.width(book.nodes.get(v).label, largest)));
    }
    reach[0] +=
        file
            ? geometry.axisReach - geometry.labelReach
            : book.spine.scale.isPresent() ? geometry.extent / 12 : 0;
    for (int node = 0; node < book.nodes.size(); node++) {
      for (double distance : new double[] {0, reach[geometry.track(node)]}) {
        probe.reserve(
            Curves.disc(
                    Curves.moved(at(node), geometry.outward(node), distance),
                    theme.isPrint ? theme.smallestText : geometry.extent / 100)
                .getBounds2D());
      }
    }
    Rectangle2D box = probe.bounds();
    if (geometry.is(Arrangement.ARCS)) {
      double widest =
          book.edges.stream()
              .mapToDouble(edge -> at(edge.source).distance(at(edge.target)))
              .max()
              .orElse(0);
      box.add(
          Curves.moved(
              geometry.place(0, 1),
              geometry.outward(0, 1),
              -Math.max(geometry.arcHeight(widest), edges.routes.tallest())));
    }
    return box;
  }

  @Override
  public PageSide side(int page) {
    int i =
        Math.max(
            0,
            page == Book.DELETED
                ? shown.lastIndexOf(page)
                : Collections.binarySearch(pages.numbers, page));
    return new PageSide(
        this::at,
        -1,
        new Point2D.Double(i % columns * pitchX, Math.floorDiv(i, columns) * pitchY),
        false);
  }

  @Override
  public PageSide named(int page) {
    return side(page);
  }

  @Override
  public void draw(Scene scene) {
    NodePainter nodes = new NodePainter(geometry, scene, false);
    AxisPainter axis = new AxisPainter(geometry);
    boolean allDots = (long) shown.size() * book.nodes.size() <= MOST_DOTS;
    boolean level = !geometry.isVertical && !geometry.is(Arrangement.CIRCLE);
    double foot =
        level
            ? Math.min(
                cell.getMaxY(),
                geometry.beside(1, geometry.axisReach + 0.15 * geometry.axisText).getY())
            : cell.getMaxY();
    for (int page : shown) {
      PageSide side = side(page);
      scene.reserve(
          new Rectangle2D.Double(
              cell.getX() + side.shift.getX(),
              cell.getY() + side.shift.getY(),
              cell.getWidth(),
              cell.getHeight()));
      List<String> title = title(page);
      for (int i = 0; i < title.size(); i++) {
        scene
            .on(MarkGroup.TITLES)
            .write(
                new Text(
                    title.get(i),
                    font,
                    theme.medium.textColor,
                    Curves.moved(
                        new Point2D.Double(
                            cell.getCenterX(), foot + (0.9 + 1.2 * i) * font.getSize2D()),
                        side.shift,
                        1),
                    0,
                    0.5));
      }
      int[] ends =
          Arrays.stream(book.edgesOn(page))
              .flatMap(
                  edge -> IntStream.of(book.edges.get(edge).source, book.edges.get(edge).target))
              .distinct()
              .toArray();
      int[] dots =
          IntStream.concat(
                  IntStream.range(0, allDots ? book.nodes.size() : 0)
                      .filter(node -> geometry.track(node) == 0),
                  Arrays.stream(ends))
              .distinct()
              .toArray();
      // Where not all names fit, those of the nodes that this page touches have the room.
      Map<Integer, NameRow> all = geometry.names.choose(dots);
      Map<Integer, NameRow> rows =
          all.values().stream().mapToInt(row -> row.names.size()).sum() == dots.length
              ? all
              : geometry.names.choose(ends);
      nodes.names(rows, any -> true, side);
      Optional<NameRow> spineNames = Optional.ofNullable(rows.get(0));
      axis.draw(scene, spineNames, side.shift);
      nodes.spine(spineNames, side.shift);
      edges.draw(scene, book.edgesOn(page), edge -> side, false);
      for (int node : dots) {
        nodes.dot(node, side);
        nodes.base(node, side);
      }
    }
  }

  @Override
  public Map<Integer, Rectangle2D> panels() {
    Map<Integer, Rectangle2D> boxes = new LinkedHashMap<>();
    shown.forEach(
        page ->
            boxes.put(
                page,
                new Rectangle2D.Double(
                    cell.getCenterX() - pitchX / 2 + side(page).shift.getX(),
                    cell.getY() - font.getSize2D() / 2 + side(page).shift.getY(),
                    pitchX,
                    pitchY)));
    return boxes;
  }

  private int panelAt(Point2D point) {
    return shown.stream()
        .min(
            Comparator.comparingDouble(
                page ->
                    Curves.moved(
                            new Point2D.Double(cell.getCenterX(), cell.getCenterY()),
                            side(page).shift,
                            1)
                        .distanceSq(point)))
        .orElse(1);
  }

  @Override
  public Point2D local(Point2D point) {
    return Curves.moved(point, side(panelAt(point)).shift, -1);
  }

  @Override
  public OptionalInt pageAt(Point2D point, int from) {
    return OptionalInt.of(panelAt(point));
  }
}
