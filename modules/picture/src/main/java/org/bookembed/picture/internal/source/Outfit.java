package org.bookembed.picture.internal.source;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.RunRecord;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.picture.internal.Branding;
import org.bookembed.picture.internal.draw.Dress;
import org.bookembed.picture.internal.draw.Key;
import org.bookembed.picture.internal.draw.Ruler;
import org.bookembed.picture.internal.draw.Spine;

/**
 * Reads the columns that a {@link Look} names. Colours and sizes are those of the whole book, so a
 * filter changes none.
 */
public final class Outfit {
  final Dress dress = new Dress();

  /** By row. */
  final int[] edgeColor;

  final int[] nodeColor;
  final float[] nodeSize;
  IntFunction<String> edgeText;
  IntFunction<String> nodeText = node -> "";

  private final Network network;
  private final Look look;

  /** What cannot be shown becomes a warning of the dress. */
  Outfit(StoredBook book, Spine spine) {
    network = book.network;
    look = Look.of(network);
    int[] edges = book.placedEdges(network.edges.all());
    edgeColor = new int[network.edges.size];
    nodeColor = Indices.map(network.nodes.size, network.nodes::rgba);
    nodeSize = new float[nodeColor.length];
    IntStream.range(0, nodeSize.length).forEach(v -> nodeSize[v] = network.size(v));
    edgeText = edge -> Objects.toString(network.edges.label(edge), "");
    if (look.column(Look.Option.EDGE_COLOR).equals(Look.OWN)) {
      dress.colorsEdges = true;
      Arrays.setAll(
          edgeColor,
          e ->
              network.edges.rgba(e) >>> 24 == 0
                  ? Branding.NO_PAGE.getRGB()
                  : network.edges.rgba(e) | 0xff000000);
    } else {
      column(Look.Option.EDGE_COLOR)
          .ifPresent(column -> dress.colorsEdges = paint(column, edges, Key.Kind.LINES, edgeColor));
    }
    column(Look.Option.NODE_COLOR)
        .ifPresent(
            column -> dress.colorsNodes = paint(column, book.placed, Key.Kind.DOTS, nodeColor));
    column(Look.Option.NODE_SIZE).ifPresent(column -> size(column, book.placed));
    column(Look.Option.EDGE_TEXT)
        .ifPresent(
            column -> {
              edgeText = text(column, "On the edges: ");
              dress.labelsEdges = true;
            });
    column(Look.Option.NODE_TEXT).ifPresent(column -> nodeText = text(column, "Second line: "));
    dress.ring = look.isOn(Look.Option.RING);
    dress.arrows = !look.isOn(Look.Option.NO_ARROWS);
    dress.fullLabels = look.isOn(Look.Option.FULL_LABELS);
    RunRecord.in(network).ifPresent(record -> dress.pageNames = record.pageNames);
    if (look.isOn(Look.Option.TO_SCALE)) {
      scale(spine);
    }
  }

  /**
   * Throws {@link InputException} if the network has no such column for an option, unless a run
   * will add it.
   */
  public static void check(Network network, Look.Option option, String name) {
    if (!option.isSwitch() && !name.equals(Look.OWN) && !BookColumns.has(name)) {
      Attribute column =
          option.isOfEdges() ? network.namedEdgeColumn(name) : network.namedNodeColumn(name);
      if (option == Look.Option.NODE_SIZE
          && Palette.numbers(column, network.nodes.all()).isEmpty()) {
        throw new InputException(notNumbers(column));
      }
    }
  }

  private static String notNumbers(Attribute column) {
    return "The size of nodes needs numbers, but "
        + Words.quote(column.title)
        + " holds other values.";
  }

  private Optional<Attribute> column(Look.Option option) {
    String name = look.column(option);
    Optional<Attribute> column =
        name.isEmpty()
            ? Optional.empty()
            : option.isOfEdges() ? network.edgeColumn(name) : network.nodes.lookUp(name);
    if (column.isEmpty() && !name.isEmpty()) {
      dress.warnings.add(option.title + ": there is no column " + Words.quote(name) + ".");
    }
    return column;
  }

  private boolean paint(Attribute column, int[] rows, Key.Kind kind, int[] colors) {
    Palette palette = new Palette(column, rows, kind);
    IntStream.range(0, rows.length).forEach(i -> colors[rows[i]] = palette.rgba[i]);
    dress.keys.addAll(palette.keys);
    return true;
  }

  private IntFunction<String> text(Attribute column, String where) {
    if (!column.id.equals("label")) {
      dress.notes.add(where + Words.shorten(column.title, 40) + ".");
    }
    return row -> Words.value(column.value(row));
  }

  private void size(Attribute column, int[] nodes) {
    Optional<double[]> numbers = Palette.numbers(column, nodes);
    double[] sorted =
        numbers.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(Math::abs)
            .sorted()
            .distinct()
            .toArray();
    if (sorted.length == 0 || sorted[sorted.length - 1] == 0) {
      dress.warnings.add(
          numbers.isEmpty()
              ? notNumbers(column)
              : "No node has a size above 0 in " + Words.quote(column.title) + ".");
      return;
    }
    double[] values = numbers.orElseThrow();
    DoubleUnaryOperator radius =
        value ->
            Double.isFinite(value) ? Math.sqrt(Math.abs(value) / sorted[sorted.length - 1]) : 0;
    IntStream.range(0, nodes.length)
        .forEach(i -> nodeSize[nodes[i]] = (float) radius.applyAsDouble(values[i]));
    dress.sizesNodes = true;
    dress.keys.add(
        new Key(
            column.title
                + (Arrays.stream(values).anyMatch(value -> value < 0) ? ", without its sign" : ""),
            Key.Kind.DOTS,
            IntStream.of(0, sorted.length / 2, sorted.length - 1)
                .distinct()
                .mapToObj(
                    i ->
                        new Key.Entry(
                            Words.amount(sorted[i]),
                            Branding.NO_PAGE,
                            Math.max(Double.MIN_NORMAL, radius.applyAsDouble(sorted[i]))))
                .collect(Collectors.toList())));
  }

  private void scale(Spine spine) {
    dress.ruler = spine.scale.flatMap(Ruler::of);
    if (dress.ruler.isEmpty()) {
      dress.warnings.add(
          "Not to scale: "
              + spine
                  .scale
                  .map(
                      scale ->
                          Arrays.stream(scale.number).filter(Double::isFinite).distinct().count()
                                  < 2
                              ? Words.quote(scale.title)
                                  + " does not hold different numbers or dates."
                              : "the nodes are not in the order of "
                                  + Words.quote(scale.title)
                                  + ", as pins or moves have taken some out of it.")
                  .orElse("the nodes do not follow a column of numbers or dates."));
    }
  }
}
