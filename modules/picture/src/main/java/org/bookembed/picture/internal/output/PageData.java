package org.bookembed.picture.internal.output;

import com.google.gson.Gson;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.figure.Picture;
import org.bookembed.picture.internal.mark.MarkGroup;
import org.bookembed.picture.internal.mark.Text;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.Focus;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Subject;
import org.bookembed.picture.internal.model.Swatch;

/** What the script of a {@link WebPage} knows of the picture. */
final class PageData {
  /** The node at each position of the spine. */
  final Map<Integer, Integer> nodeAt = new HashMap<>();

  private final Picture picture;
  private final Book book;
  private final List<Integer> listed;
  private final boolean round;
  private final Map<Subject, Double> amounts;
  private final Map<Subject, Integer> ribbons = new HashMap<>();

  /** Takes the pages that the reader can switch. */
  PageData(Picture picture, List<Integer> listed, boolean round) {
    this.picture = picture;
    this.listed = listed;
    this.round = round;
    book = picture.book;
    IntStream.range(0, book.nodes.size())
        .filter(v -> book.nodes.get(v).track == 0)
        .forEach(v -> nodeAt.put(book.nodes.get(v).position, v));
    amounts = picture.plot.ribbons();
    amounts.keySet().forEach(ribbon -> ribbons.put(ribbon, ribbons.size()));
  }

  int ribbonIndex(Subject ribbon) {
    return ribbons.getOrDefault(ribbon, -1);
  }

  private static double[] rounded(double... values) {
    return Arrays.stream(values).map(value -> Math.rint(1000 * value) / 1000).toArray();
  }

  private List<String> values(Subject subject) {
    return book.aesthetics.details.apply(subject).stream()
        .map(value -> value + ".")
        .collect(Collectors.toList());
  }

  private Map<String, Object> node(int v, int[] edges) {
    Book.Vertex node = book.nodes.get(v);
    Text label = picture.plot.name(v);
    Point2D at = picture.plot.at(v);
    Map<String, Object> data = new TreeMap<>();
    data.put("name", Words.shorten(label.text, 80));
    data.put("title", book.text().describe(node));
    data.put("order", ((long) node.track << 32) + node.position);
    data.put(
        "group",
        book.spine
            .scale
            .filter(any -> node.track == 0)
            .map(scale -> scale.at(node.position))
            .orElse(""));
    data.put("values", values(Subject.node(v)));
    data.put("flow", book.text().flow(v, edges));
    data.put(
        "sides",
        book.text().sides(v, edges).entrySet().stream()
            .map(side -> List.of(side.getKey(), side.getValue()))
            .toArray());
    data.put("at", rounded(at.getX(), at.getY()));
    data.put(
        "label",
        rounded(
            label.anchor.getX(),
            label.anchor.getY(),
            Math.toDegrees(label.angle),
            label.align,
            label.width / label.size()));
    return data;
  }

  private Map<String, Object> edge(int e, Map<Integer, String> lit) {
    Book.Link link = book.edges.get(e);
    Map<String, Object> data =
        new TreeMap<>(
            Map.of(
                "s",
                link.source,
                "t",
                link.target,
                "page",
                link.page,
                "crossings",
                book.crossings(e),
                "name",
                book.text().name(e),
                "values",
                values(Subject.edge(e))));
    if (book.hasWeights()) {
      data.put("amount", book.spec.amount(link.weight));
    }
    Optional.ofNullable(lit.get(e)).ifPresent(color -> data.put("color", color));
    return data;
  }

  /**
   * Returns the colours that edges have when they are lit, where a highlight has made them pale.
   */
  private Map<Integer, String> litColors() {
    Map<Integer, String> colors = new HashMap<>();
    if (book.aesthetics.highlights()) {
      picture
          .lit(new Focus(Indices.map(book.edges.size(), e -> e), ""))
          .marks(MarkGroup.EDGES)
          .forEach(mark -> colors.putIfAbsent(mark.subject.edge, Colors.hex(mark.color)));
    }
    return colors;
  }

  private void addElements(Map<String, Object> data) {
    Map<Integer, String> lit = litColors();
    Map<Integer, int[]> ends =
        Indices.grouped(
            2 * book.edges.size(),
            i -> i % 2 == 0 ? book.edges.get(i / 2).source : book.edges.get(i / 2).target);
    data.put("noun", book.kind.noun);
    data.put("conflict", book.kind.conflict);
    data.put("interleaves", book.kind == Kind.BOOK);
    data.put(
        "nodes",
        IntStream.range(0, book.nodes.size())
            .mapToObj(
                v ->
                    node(
                        v,
                        Arrays.stream(ends.getOrDefault(v, new int[0]))
                            .map(i -> i / 2)
                            .distinct()
                            .toArray()))
            .toArray());
    data.put("edges", IntStream.range(0, book.edges.size()).mapToObj(e -> edge(e, lit)).toArray());
    data.put(
        "between",
        amounts.entrySet().stream()
            .map(
                ribbon ->
                    List.of(
                        nodeAt.getOrDefault(ribbon.getKey().group, 0),
                        nodeAt.getOrDefault(ribbon.getKey().partner, 0),
                        book.text().ribbon(ribbon.getKey(), ribbon.getValue())))
            .toArray());
  }

  /** Gson escapes what could end the script element. */
  String json() {
    Map<String, Object> data = new TreeMap<>();
    Map<Integer, Swatch> swatches = picture.plot.pageSwatches();
    Palette palette = book.aesthetics.pagePalette;
    addElements(data);
    data.put(
        "titles",
        Stream.concat(book.pages().stream(), Stream.of(Book.DELETED))
            .collect(Collectors.toMap(page -> page, book.text()::title)));
    data.put("far", listed.stream().filter(picture.plot::isFar).toArray());
    // Pages that are grey among many get a colour when few are switched on.
    data.put(
        "receded",
        swatches.keySet().stream()
            .filter(
                page ->
                    swatches.size() > palette.size()
                        && page > Branding.LEADING_PAGES
                        && !palette.isGrey())
            .collect(
                Collectors.toMap(
                    page -> page, page -> Colors.hex(palette.get(page - 1, true).color))));
    data.put("palette", palette.size());
    data.put(
        "panels",
        picture.plot.panels().entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    panel ->
                        rounded(
                            panel.getValue().getX(),
                            panel.getValue().getY(),
                            panel.getValue().getWidth(),
                            panel.getValue().getHeight()))));
    data.put(
        "step",
        !book.kind.hasPages()
            ? 0.7 * picture.plot.typeSize()
            : (round ? Math.PI : 1)
                * Picture.EXTENT
                / (book.hasRibbons() ? 1 : Arrays.stream(book.spine.lineLength).max().orElse(1)));
    data.put(
        "crowded",
        !book.hasRibbons()
            && picture.scene.marks(MarkGroup.NAMES).map(mark -> mark.subject).distinct().count()
                < (book.kind.hasPages() ? book.nodes.size() : picture.plot.nameable()));
    data.put("round", round);
    data.put("layered", !book.kind.hasPages());
    data.put("character", book.aesthetics.layers.character);
    data.put("highlights", book.aesthetics.highlights());
    data.put("ribbons", book.hasRibbons());
    data.put("font", SvgPen.families(picture.theme.font(1)));
    data.put("note", picture.note().replaceFirst("[\\d,]+ \\w+ are overlaid;[^.]*\\. ?", ""));
    return new Gson().toJson(data);
  }
}
