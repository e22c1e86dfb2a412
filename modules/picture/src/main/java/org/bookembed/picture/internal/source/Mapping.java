package org.bookembed.picture.internal.source;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Categories;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.network.Totals;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.mark.Fonts;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Key;
import org.bookembed.picture.internal.model.Palette;
import org.bookembed.picture.internal.model.Swatch;
import org.bookembed.picture.internal.spec.FigureOption;
import org.bookembed.picture.internal.spec.FigureSpec;

/**
 * Reads the columns that a {@link FigureSpec} names. Colours and sizes are those of the whole book,
 * so a filter changes none. What cannot be shown becomes a warning.
 */
final class Mapping {
  private static final int MOST_DETAILS = 10;

  private final Network network;
  private final FigureSpec spec;
  private final Drawing stored;
  private final int[] nodes;
  private final int[] edges;
  private final Aesthetics result;
  private final Palette palette;

  /** By row. */
  private Swatch[] nodeSwatch;

  /** Takes the rows of the book's nodes and edges; an edge of a second graph has the row -1. */
  Mapping(Drawing stored, FigureSpec spec, int[] nodes, int[] edges) {
    this.stored = stored;
    this.spec = spec;
    this.nodes = nodes;
    this.edges = edges;
    network = stored.network;
    result = new Aesthetics(nodes.length);
    palette = palette(spec, result.warnings);
    nodeSwatch =
        IntStream.range(0, network.nodes.size)
            .map(network.nodes::rgba)
            .mapToObj(
                rgba -> (rgba & 0xffffff) == 0 ? Swatch.PLAIN : palette.given(new Color(rgba)))
            .toArray(Swatch[]::new);
  }

  private static Palette palette(FigureSpec spec, List<String> warnings) {
    try {
      return ColorText.palette(spec.text(FigureOption.PALETTE));
    } catch (InputException e) {
      warnings.add(String.valueOf(e.getMessage()));
      return Palette.DEFAULT;
    }
  }

  Aesthetics read() {
    nodeColors();
    edgeColors();
    Arrays.setAll(result.nodeSize, i -> network.size(nodes[i]));
    column(FigureOption.NODE_SIZE).ifPresent(this::size);
    column(FigureOption.NODE_TEXT)
        .ifPresent(column -> Arrays.setAll(result.nodeText, i -> text(column, nodes[i], spec)));
    Map.of(FigureOption.NODE_TEXT, "Second line: ", FigureOption.EDGE_TEXT, "On the edges: ")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            text ->
                column(text.getKey())
                    .filter(
                        column ->
                            !column.id.equals("label")
                                && !(isAmount(column) && spec.has(FigureOption.BUNDLE)))
                    .ifPresent(
                        column ->
                            result.notes.add(
                                text.getValue() + Words.shorten(column.title, 40) + ".")));
    column(FigureOption.LABEL);
    column(FigureOption.LABEL_BY)
        .ifPresent(
            column ->
                result.importance =
                    amounts(FigureOption.LABEL_BY, column, nodes).orElse(new double[0]));
    selections();
    Object[] ids = Arrays.stream(nodes).mapToObj(network.nodes::id).toArray();
    result.nodeId = v -> ids[v].toString();
    if (!stored.kind.hasPages()) {
      new LayerMapping(stored, spec, nodes, edges, result).read();
    }
    if (spec.has(FigureOption.FONT) && Fonts.named(spec.text(FigureOption.FONT)).isEmpty()) {
      result.warnings.add(Fonts.unknown(spec.text(FigureOption.FONT)));
    }
    details();
    return result;
  }

  /** A card lists the columns that the figure shows, and then the user's others. */
  private void details() {
    Function<Rows, Stream<Attribute>> own =
        rows ->
            rows.offered().stream()
                .filter(
                    column ->
                        !column.isProperty
                            && !column.id.startsWith("book_")
                            && !column.id.equals(StageTable.PASSES));
    List<Attribute> ofNodes =
        Stream.concat(
                shown(FigureOption.NODE_COLOR, FigureOption.NODE_SIZE, FigureOption.NODE_TEXT)
                    .stream()
                    .filter(column -> !column.id.equals(Totals.TOTAL)),
                own.apply(network.nodes))
            .distinct()
            .limit(MOST_DETAILS)
            .collect(Collectors.toList());
    List<Attribute> ofEdges =
        Stream.of(
                shown(FigureOption.EDGE_COLOR).stream(),
                network
                    .edges
                    .byId("weight")
                    .filter(
                        any -> Arrays.stream(edges).anyMatch(e -> e >= 0 && network.weight(e) != 1))
                    .stream(),
                own.apply(network.edges))
            .flatMap(columns -> columns)
            .distinct()
            .limit(MOST_DETAILS)
            .collect(Collectors.toList());
    int[] nodeRows = nodes;
    int[] edgeRows = edges;
    result.details =
        subject ->
            subject.node >= 0
                ? values(ofNodes, nodeRows[subject.node])
                : subject.edge >= 0 ? values(ofEdges, edgeRows[subject.edge]) : List.of();
  }

  private List<Attribute> shown(FigureOption... options) {
    return Arrays.stream(options)
        .flatMap(option -> find(network, spec, option).stream())
        .distinct()
        .collect(Collectors.toList());
  }

  private static List<String> values(List<Attribute> columns, int row) {
    return columns.stream()
        .filter(column -> row >= 0 && !Words.value(column.value(row)).isEmpty())
        .map(column -> Words.shorten(column.title + ": " + Words.value(column.value(row)), 80))
        .collect(Collectors.toList());
  }

  /** Returns the column that an option names. */
  static Optional<Attribute> find(Network network, FigureSpec spec, FigureOption option) {
    return !spec.has(option)
        ? Optional.empty()
        : option.isOfEdges()
            ? network.edgeColumn(spec.text(option))
            : network.nodeColumn(spec.text(option));
  }

  private static boolean isAmount(Attribute column) {
    return List.of(Totals.IN, Totals.OUT, Totals.TOTAL, Totals.RECORDS, "weight")
        .contains(column.id);
  }

  /**
   * Returns a cell as the figure writes it: amounts rounded and with their unit, and other numbers
   * rounded if that was asked for.
   */
  static String text(Attribute column, int row, FigureSpec spec) {
    Object value = column.value(row);
    if (!(value instanceof Number)) {
      return Words.value(value);
    }
    double number = ((Number) value).doubleValue();
    return column.id.equals(Totals.SHARE)
        ? spec.digits(number) + "%"
        : isAmount(column) || (spec.has(FigureOption.UNIT) && !column.id.equals(Totals.DEGREE))
            ? spec.amount(number)
            : spec.has(FigureOption.DIGITS) ? spec.digits(number) : Words.value(value);
  }

  private Optional<Attribute> column(FigureOption option) {
    Optional<Attribute> column = find(network, spec, option);
    if (column.isEmpty() && spec.has(option) && !isColor(option, spec.text(option))) {
      result.warnings.add(
          option.title + ": there is no column " + Words.quote(spec.text(option)) + ".");
    }
    return column;
  }

  /** Returns whether a value of an option stands for colours without naming a column. */
  static boolean isColor(FigureOption option, String text) {
    return (option == FigureOption.EDGE_COLOR
            && List.of(FigureSpec.OWN, FigureSpec.SOURCE, FigureSpec.TARGET).contains(text))
        || ((option == FigureOption.EDGE_COLOR || option == FigureOption.NODE_COLOR)
            && ColorText.parse(text).isPresent());
  }

  /**
   * Returns by row what it adds to the size of its category: in a Sankey diagram its flow, and else
   * 1.
   */
  private IntToDoubleFunction amounts(boolean ofEdges) {
    Optional<Attribute> total = isFlow() ? network.nodeColumn(Totals.TOTAL) : Optional.empty();
    return row ->
        total.isEmpty()
            ? 1
            : Math.abs(
                ofEdges
                    ? network.weight(row)
                    : ((Number) Objects.requireNonNull(total.get().value(row))).doubleValue());
  }

  private Swatch[] scaled(Attribute column, int size, int[] rows, Palette colors, boolean ofEdges) {
    IntToDoubleFunction amount = amounts(ofEdges);
    ColorScale scale = new ColorScale(column, size, rows, colors, ofEdges, amount);
    if (isFlow() && !ofEdges && scale.isCrowded) {
      // Colours that come again have no key; the names tell the nodes apart.
      return NeighbourHues.of(stored, new Categories(column::value, rows).index, amount, colors);
    }
    result.keys.addAll(scale.keys);
    result.warnings.addAll(scale.warnings);
    return scale.swatches;
  }

  private boolean isFlow() {
    return !stored.kind.hasPages() && spec.has(FigureOption.BUNDLE);
  }

  /** A region is a figure of its own, so its colours span what it shows. */
  private int[] coloured(int[] all, int[] shown) {
    return spec.has(FigureOption.REGION) && stored.kind.hasPages()
        ? Arrays.stream(shown).filter(row -> row >= 0).toArray()
        : all;
  }

  private void nodeColors() {
    Optional<Attribute> column = column(FigureOption.NODE_COLOR);
    Optional<Color> one = ColorText.parse(spec.text(FigureOption.NODE_COLOR));
    if (column.isPresent()) {
      nodeSwatch =
          scaled(column.get(), network.nodes.size, coloured(stored.placed, nodes), palette, false);
    } else {
      one.ifPresent(color -> Arrays.fill(nodeSwatch, palette.given(color)));
    }
    // Ribbons that take the colours of their nodes need nodes that differ.
    boolean byName =
        isFlow()
            && column.isEmpty()
            && one.isEmpty()
            && List.of(FigureSpec.SOURCE, FigureSpec.TARGET)
                .contains(spec.text(FigureOption.EDGE_COLOR))
            && Arrays.stream(stored.placed).mapToObj(v -> nodeSwatch[v]).distinct().count() == 1;
    if (byName) {
      nodeSwatch =
          NeighbourHues.of(
              stored,
              new Categories(network.nodes::name, stored.placed).index,
              amounts(false),
              palette);
    }
    Arrays.setAll(result.nodeSwatch, i -> nodeSwatch[nodes[i]]);
    result.colorsNodes = column.isPresent() || one.isPresent();
    result.colorsGroups = column.isPresent() && column.equals(ScaleReader.column(network));
    // A graph's own colours have no key, and leave the pages theirs.
    Set<Color> used =
        Arrays.stream(stored.placed)
            .filter(any -> result.colorsNodes)
            .mapToObj(v -> nodeSwatch[v].color)
            .collect(Collectors.toSet());
    result.nodesHaveHues = used.size() > 1 && used.stream().anyMatch(Swatch::hasHue);
    result.pagePalette = result.colorsNodes ? palette.without(used) : palette;
  }

  private void edgeColors() {
    String text = spec.text(FigureOption.EDGE_COLOR);
    Optional<Attribute> column =
        column(FigureOption.EDGE_COLOR)
            .or(
                () ->
                    network
                        .edges
                        .byId(StageTable.COHORT)
                        .filter(any -> isFlow() && text.isEmpty()));
    IntFunction<Swatch> swatch;
    if (column.isPresent()) {
      Swatch[] byRow =
          scaled(
              column.get(),
              network.edges.size,
              coloured(stored.placedEdges(network.edges.all()), edges),
              result.pagePalette,
              true);
      swatch = e -> byRow[e];
    } else if (text.equals(FigureSpec.OWN) || (text.isEmpty() && PageColors.areRepainted(stored))) {
      swatch =
          e ->
              palette.given(
                  network.edges.rgba(e) >>> 24 == 0
                      ? Branding.NO_PAGE
                      : new Color(network.edges.rgba(e)));
    } else if (text.equals(FigureSpec.SOURCE) || text.equals(FigureSpec.TARGET)) {
      swatch =
          e -> {
            Swatch end =
                nodeSwatch[text.equals(FigureSpec.SOURCE) ? network.source(e) : network.target(e)];
            return palette.isGrey()
                    && find(network, spec, FigureOption.NODE_COLOR).isPresent()
                    && end.color.getRed() == 255
                ? new Swatch(Branding.NO_PAGE, 1)
                : new Swatch(end.color, 0);
          };
      if (!isFlow()) {
        result.notes.add("An edge has the colour of its " + text.substring(1) + ".");
      }
    } else if (ColorText.parse(text).isPresent()) {
      Swatch one = palette.given(ColorText.parse(text).orElseThrow());
      swatch = e -> one;
    } else {
      return;
    }
    result.edgeSwatch =
        Arrays.stream(edges)
            .mapToObj(e -> e < 0 ? Swatch.NO_VALUE : swatch.apply(e))
            .toArray(Swatch[]::new);
  }

  private Optional<double[]> amounts(FigureOption option, Attribute column, int[] rows) {
    Optional<double[]> numbers = ColorScale.numbers(column, rows, result.warnings::add);
    if (numbers.isEmpty()) {
      result.warnings.add(notNumbers(option, column, rows));
    }
    return numbers;
  }

  static String notNumbers(FigureOption option, Attribute column, int[] rows) {
    return (option == FigureOption.NODE_SIZE ? "The size of nodes" : option.named())
        + " needs numbers, but "
        + Words.quote(column.title)
        + " holds "
        + Arrays.stream(rows)
            .mapToObj(column::text)
            .filter(text -> !Amounts.isNumber(text))
            .findFirst()
            .map(Words::quote)
            .orElse("other values")
        + ".";
  }

  private void size(Attribute column) {
    amounts(FigureOption.NODE_SIZE, column, stored.placed)
        .ifPresent(
            values -> {
              double[] sorted =
                  Arrays.stream(values)
                      .filter(Double::isFinite)
                      .map(Math::abs)
                      .sorted()
                      .distinct()
                      .toArray();
              if (sorted.length == 0 || sorted[sorted.length - 1] == 0) {
                result.warnings.add(
                    "No node has a size above 0 in " + Words.quote(column.title) + ".");
                return;
              }
              DoubleUnaryOperator radius =
                  value ->
                      Double.isFinite(value)
                          ? Math.sqrt(Math.abs(value) / sorted[sorted.length - 1])
                          : 0;
              int[] index = Indices.numbering(stored.placed, network.nodes.size);
              Arrays.setAll(result.nodeSize, i -> radius.applyAsDouble(values[index[nodes[i]]]));
              result.sizesNodes = true;
              result.keys.add(
                  new Key(
                      column.title
                          + (Arrays.stream(values).anyMatch(value -> value < 0)
                              ? ", without its sign"
                              : ""),
                      Key.Kind.DOTS,
                      IntStream.of(0, sorted.length / 2, sorted.length - 1)
                          .distinct()
                          .mapToObj(
                              i ->
                                  new Key.Entry(
                                      Words.amount(sorted[i]),
                                      "",
                                      new Swatch(Branding.NO_PAGE, 0),
                                      Math.max(Double.MIN_NORMAL, radius.applyAsDouble(sorted[i]))))
                          .collect(Collectors.toList())));
            });
  }

  private void selections() {
    SelectionMatcher always = new SelectionMatcher(network, spec, FigureOption.ALWAYS_LABEL);
    SelectionMatcher highlight = new SelectionMatcher(network, spec, FigureOption.HIGHLIGHT);
    for (int i = 0; i < nodes.length; i++) {
      result.alwaysNamed.set(i, always.nodes.get(nodes[i]));
      result.highlightedNodes.set(i, highlight.nodes.get(nodes[i]));
    }
    IntStream.range(0, edges.length)
        .filter(i -> edges[i] >= 0 && highlight.edges.get(edges[i]))
        .forEach(result.highlightedEdges::set);
    result.warnings.addAll(always.faults);
    result.warnings.addAll(highlight.faults);
    if (result.highlights()) {
      List<String> names =
          highlight.names.stream()
              .limit(4)
              .map(name -> Words.shorten(name, 50))
              .collect(Collectors.toCollection(ArrayList::new));
      if (highlight.names.size() > 4) {
        names.add(Words.number(highlight.names.size() - 4) + " more");
      }
      result.notes.add("Highlighted: " + Words.and(names) + ".");
    } else if (!highlight.names.isEmpty()) {
      result.warnings.add("What is highlighted is not in view.");
    }
  }
}
