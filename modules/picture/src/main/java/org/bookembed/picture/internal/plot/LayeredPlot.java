package org.bookembed.picture.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.mark.Curves;
import org.bookembed.picture.internal.mark.Ink;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Scene;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Placement;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;

/**
 * A layered book, with its edges as curves or, in a Sankey diagram, as ribbons between nodes that
 * are as broad as their flow.
 */
public final class LayeredPlot implements Plot {
  private static final double RIBBON_OPACITY = 0.42;
  private final Book book;
  private final Theme theme;
  private final Emphasis emphasis;
  private final LayerGeometry geometry;
  private final EdgeInks inks;
  private final double em;
  private int unlabelled;

  public LayeredPlot(Book book, Placement placement, Theme theme) {
    this.book = book;
    this.theme = theme;
    emphasis = new Emphasis(book);
    geometry = new LayerGeometry(book, placement, theme, emphasis);
    em = geometry.names.size;
    inks = new EdgeInks(book, theme, emphasis, book.edges.size(), placement.extent(), em);
  }

  @Override
  public void draw(Scene scene) {
    edges(scene, Indices.where(book.edges.size(), any -> theme.medium.showEdges), false);
    if (!theme.isBare()) {
      IntStream.range(0, book.nodes.size()).forEach(v -> node(scene, v, emphasis.isPale(v)));
      Arrays.stream(geometry.names.wanted).forEach(v -> write(scene, v, false));
      headings(scene);
    }
  }

  @Override
  public void light(Scene scene, Focus focus) {
    int[] edges =
        IntStream.concat(Arrays.stream(focus.edges), IntStream.of(focus.tried).filter(e -> e >= 0))
            .toArray();
    edges(scene, edges, true);
    IntStream.concat(
            Arrays.stream(focus.nodes),
            Arrays.stream(edges)
                .mapToObj(book.edges::get)
                .flatMapToInt(link -> IntStream.of(link.source, link.target)))
        .distinct()
        .forEach(
            v -> {
              node(scene, v, false);
              write(scene, v, true);
            });
  }

  private Swatch swatch(int edge) {
    Aesthetics aesthetics = book.aesthetics;
    return aesthetics.colorsEdges()
        ? aesthetics.edgeSwatch[edge]
        : book.edges.get(edge).page < 1
            ? Swatch.NO_VALUE
            : aesthetics.nodesHaveHues || aesthetics.pagePalette.isGrey()
                ? new Swatch(theme.shade(0.55), 0)
                : aesthetics.pagePalette.get(0, true);
  }

  private boolean isBackward(int edge) {
    Book.Link link = book.edges.get(edge);
    return link.directed && geometry.layer(link.source) > geometry.layer(link.target);
  }

  private void edges(Scene scene, int[] edges, boolean lit) {
    EdgeLabels labels = new EdgeLabels(theme, em);
    boolean labelled = EdgeLabels.areWanted(book, theme);
    for (int e : inks.backToFront(edges)) {
      Book.Link link = book.edges.get(e);
      Shape line = geometry.line(e);
      Ink ink = inks.ink(e, swatch(e), inks.width(link.weight), false, lit);
      boolean ribbon = geometry.ribbons && geometry.courses[e].length > 0;
      scene.on(MarkGroup.EDGES, Subject.edge(e));
      if (ribbon) {
        Color color = theme.medium.visible(swatch(e).color);
        boolean dark = lit || emphasis.edges.get(e);
        scene.fill(
            geometry.ribbon(e),
            Swatch.translucent(
                inks.isPale(e) && !lit ? theme.pale(color) : color,
                dark ? 0.75 : book.spec.number(FigureOption.OPACITY, RIBBON_OPACITY)),
            "edge ribbon");
      } else {
        scene.stroke(line, ink);
      }
      if (inks.hasArrow(e) && (!ribbon || isBackward(e))) {
        inks.arrow(
            scene,
            line,
            ribbon ? theme.medium.textColor : ink.color,
            Math.min(ink.width, 2 * inks.baseWidth),
            ribbon
                ? 0
                : isBackward(e) && geometry.namesAreClear && geometry.layer(link.target) > 1
                    ? 0
                    : radius(link.target));
      }
      if (labelled) {
        labels.add(e, line, inks.isPale(e) && !lit ? "" : book.shorten(link.label, 40));
      }
    }
    int lacking = labels.draw(scene);
    unlabelled += lit ? 0 : lacking;
  }

  private double radius(int node) {
    return book.aesthetics.sizesNodes ? sized(book.aesthetics.nodeSize[node]) : sized(1);
  }

  private double sized(double share) {
    return Math.max(theme.pixel, share * geometry.half);
  }

  private void node(Scene scene, int node, boolean pale) {
    Swatch own = book.aesthetics.nodeSwatch[node];
    Swatch swatch =
        pale ? new Swatch(Swatch.mix(theme.pale(own.color), own.color, 0.15), own.variant) : own;
    scene.on(MarkGroup.NODES, Subject.node(node));
    if (!geometry.ribbons) {
      theme.dot(scene, swatch, at(node), radius(node), "node");
      return;
    }
    Rectangle2D bar = box(node);
    scene.fill(bar, swatch.equals(Swatch.PLAIN) ? theme.shade(0.8) : swatch.color, "node");
    if (Math.abs(Swatch.brightness(swatch.color) - Swatch.brightness(theme.medium.paper)) < 0.08) {
      scene.stroke(bar, new Ink(theme.shade(0.85), 0.6 * theme.pixel, "outline"));
    }
  }

  private Rectangle2D box(int node) {
    Point2D half =
        geometry.ribbons
            ? geometry.point(
                sized(1), Math.max(theme.pixel, geometry.unitWidth * geometry.flow(node) / 2))
            : geometry.point(radius(node), radius(node));
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromCenter(at(node), Curves.moved(at(node), half, 1));
    return box;
  }

  private boolean coversANode(Text text) {
    Rectangle2D letters = text.box(0).getBounds2D();
    return geometry.nodesNear(letters).anyMatch(node -> box(node).intersects(letters));
  }

  private int way(int node) {
    return geometry.layer(node) == 1 && geometry.count > 1 ? -1 : 1;
  }

  /** Returns the sides of a node that its name may have, the best first. */
  private List<Point2D> sides(int node, boolean inner) {
    List<Point2D> sides = new ArrayList<>(List.of(geometry.point(way(node), 0)));
    if (inner && !geometry.namesAreClear) {
      sides.add(geometry.point(-1, 0));
      if (!geometry.ribbons) {
        sides.addAll(List.of(geometry.point(0, -1), geometry.point(0, 1)));
      }
    }
    return sides;
  }

  /**
   * A name among the edges stands on a plate, and tries the other sides of its node if a name or a
   * node is in its way.
   */
  private void write(Scene scene, int node, boolean lit) {
    boolean inner = geometry.layer(node) > 1 && geometry.layer(node) < geometry.count;
    for (Point2D side : sides(node, inner)) {
      Text[] texts =
          geometry.names.set(
              node,
              Curves.moved(at(node), side, geometry.nameOffset()),
              side,
              !lit && emphasis.isPale(node));
      if (!lit
          && !emphasis.isForced(node)
          && Arrays.stream(texts).anyMatch(text -> !text.text.isBlank() && coversANode(text))) {
        continue;
      }
      if (inner && geometry.ribbons && !emphasis.isPale(node)) {
        // A grey second line would be lost on the ribbons.
        Arrays.setAll(
            texts, i -> texts[i].below(texts[i].text, texts[i].font, theme.medium.textColor, 0));
      }
      if (scene.on(MarkGroup.NAMES, Subject.node(node)).write(texts)) {
        Arrays.stream(texts)
            .filter(
                text ->
                    !text.text.isBlank()
                        && (lit
                            || (inner
                                && !geometry.namesAreClear
                                && (!geometry.ribbons || emphasis.isOn))))
            .forEach(
                text ->
                    scene
                        .on(MarkGroup.EDGE_LABELS)
                        .fill(
                            text.box(0.08 * em),
                            Swatch.translucent(
                                theme.medium.paper, lit ? 1 : geometry.ribbons ? 0.55 : 0.85),
                            "plate"));
        return;
      }
    }
  }

  private void headings(Scene scene) {
    List<String> titles = book.spine.lineNames;
    double edge = geometry.down ? scene.bounds().getMinX() - em : scene.bounds().getMinY() - em;
    IntStream.range(0, titles.size())
        .forEach(
            i ->
                scene
                    .on(MarkGroup.AXIS)
                    .write(
                        new Text(
                            " " + book.shorten(titles.get(i), 30) + " ",
                            theme.font(em),
                            theme.shade(0.7),
                            geometry.point(geometry.along(i + 1), edge),
                            0,
                            geometry.down ? 1 : 0.5)));
  }

  @Override
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    if (theme.medium.kind == Medium.Kind.FILE
        && !book.spec.text(FigureOption.LEGEND).equals("keys")) {
      keys.add(
          new Key(
              "",
              Key.Kind.NONE,
              List.of(
                  new Key.Entry(
                      Words.count(geometry.count, "layer"),
                      book.text().contents(1),
                      Swatch.PLAIN,
                      0))));
    }
    book.aesthetics.keys.stream()
        .filter(key -> !geometry.ribbons || key.entries.stream().allMatch(entry -> entry.size == 0))
        .forEach(key -> keys.add(geometry.ribbons ? key : inks.matched(key.sized(this::sized))));
    keys.add(geometry.ribbons ? widthKey() : inks.weightKey());
    return keys;
  }

  /** The sample is the round weight whose ribbon is about as broad as the type is high. */
  private Key widthKey() {
    double most = 1.2 * em / geometry.unitWidth;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double weight = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    boolean shown =
        Double.isFinite(weight) && book.edges.stream().anyMatch(link -> link.weight != 1);
    return new Key(
        "Weight",
        Key.Kind.LINES,
        shown
            ? List.of(
                new Key.Entry(
                    Words.amount(weight),
                    "",
                    new Swatch(theme.shade(0.35), 0),
                    weight * geometry.unitWidth))
            : List.of());
  }

  @Override
  public List<String> notes() {
    long within =
        book.edges.stream()
            .filter(
                link ->
                    !link.isLoop() && geometry.layer(link.source) == geometry.layer(link.target))
            .count();
    long backward = IntStream.range(0, book.edges.size()).filter(this::isBackward).count();
    return Stream.of(
            within == 0
                ? ""
                : "Beside their layer, and not counted: "
                    + Words.count((double) within, "edge")
                    + ".",
            backward == 0 ? "" : "Pointing back: " + Words.count((double) backward, "edge") + ".",
            EdgeLabels.note(unlabelled))
        .filter(note -> !note.isEmpty())
        .collect(Collectors.toList());
  }

  @Override
  public double lengthForAllNames() {
    return theme.medium.nodeLabels && !theme.isBare() ? geometry.breadth : 0;
  }

  @Override
  public Point2D at(int node) {
    return geometry.at(node);
  }

  @Override
  public Text name(int node) {
    return new Text(
        emphasis.name(node),
        theme.font(em),
        theme.medium.textColor,
        Curves.moved(
            at(node), new Point2D.Double(geometry.down ? 1 : way(node), 0), geometry.nameOffset()),
        0,
        way(node) < 0 && !geometry.down ? 1 : 0);
  }

  @Override
  public OptionalInt positionAt(int node, Point2D point) {
    int layer = geometry.layer(node);
    double across = geometry.down ? point.getX() : point.getY();
    return book.nodes.stream()
        .filter(other -> other.track == layer)
        .min(
            Comparator.comparingDouble(
                other -> Math.abs(geometry.across(layer, other.position) - across)))
        .stream()
        .mapToInt(other -> other.position)
        .findFirst();
  }
}
