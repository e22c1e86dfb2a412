package org.bookembed.picture.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.drawing.LayerOrder;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.table.StageTable;
import org.bookembed.picture.internal.model.Aesthetics;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.PageNames;
import org.bookembed.picture.internal.model.Spine;
import org.bookembed.picture.internal.spec.FigureSpec;

/** Reads a {@link Book} from the columns of a network. */
public final class BookSource {
  /** The node column that marks a graph as a sentence: the part of speech of CoNLL-U. */
  private static final String PART_OF_SPEECH = "upos";

  private BookSource() {}

  /** Reads the lines and the values of the order; this sorts a column, or several. */
  public static Spine spine(Drawing stored) {
    if (!stored.kind.hasPages()) {
      return new Spine(stored.lineLengths(), layerNames(stored));
    }
    int[] line = stored.spine();
    return new Spine(
        stored.lineLengths(),
        stored.network.nodes.lookUp(PART_OF_SPEECH).isPresent(),
        ScaleReader.of(stored.network, line),
        ScaleReader.breaks(stored.network, line));
  }

  /**
   * Layers are named by their stages, or by the column that made them unless that only numbers
   * them.
   */
  private static List<String> layerNames(Drawing stored) {
    Network network = stored.network;
    for (Attribute column :
        Stream.of(network.nodes.byId(StageTable.STAGE), ScaleReader.column(network))
            .flatMap(Optional::stream)
            .collect(Collectors.toList())) {
      Map<Integer, Set<String>> values =
          Arrays.stream(stored.placed)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      v -> stored.line[v],
                      Collectors.mapping(v -> Words.value(column.value(v)), Collectors.toSet())));
      if (values.values().stream().allMatch(names -> names.size() == 1)
          && Stream.of(0, 1)
              .noneMatch(
                  shift ->
                      values.keySet().stream()
                          .allMatch(
                              layer ->
                                  Set.of(Integer.toString(layer - shift))
                                      .equals(values.get(layer))))) {
        return IntStream.range(1, stored.lineLengths().length)
            .mapToObj(layer -> String.join("", values.getOrDefault(layer, Set.of())))
            .collect(Collectors.toList());
      }
    }
    return List.of();
  }

  /** Reads what the filter shows of a network, which may hold no book. */
  public static Book visible(Network network) {
    return DrawingColumns.read(network)
        .map(stored -> visible(stored, spine(stored)))
        .orElseGet(
            () ->
                new Book(
                    Kind.BOOK,
                    LayerOrder.NONE,
                    List.of(),
                    List.of(),
                    new Spine(new int[] {1}, List.of()),
                    PageNames.PLAIN,
                    new Aesthetics(0),
                    FigureSpec.of(network)));
  }

  /** Reads what the filter shows. */
  public static Book visible(Drawing stored, Spine spine) {
    Network network = stored.network;
    return new BookReader(stored, spine, FigureSpec.of(network))
        .read(
            stored.placedNodes(network.nodes.visible()),
            stored.placedEdges(network.edges.visible()));
  }

  /**
   * Reads what the filter shows, as a part of the whole book, so that it keeps its place on a
   * screen.
   */
  public static Book forScreen(Drawing stored, Spine spine) {
    Network network = stored.network;
    Book book = visible(stored, spine);
    return network.nodes.visible().length == network.nodes.size
            && network.edges.visible().length == network.edges.size
        ? book
        : book.within(
            new BookReader(stored, spine, book.spec)
                .read(stored.placed, stored.placedEdges(network.edges.all())));
  }

  /** Reads all of the book, whatever filter and figure say. */
  public static Book plain(Drawing stored) {
    return new BookReader(
            stored.on(SecondGraph.none(stored.network)),
            new Spine(stored.lineLengths(), List.of()),
            FigureSpec.EMPTY)
        .read(stored.placed, stored.placedEdges(stored.network.edges.all()));
  }

  /**
   * Returns a warning that names the pinned nodes which stand outside their values, if there are
   * any.
   */
  public static Optional<String> outOfOrder(Drawing stored) {
    Network network = stored.network;
    if (!stored.kind.hasPages()
        || Arrays.stream(stored.placed).noneMatch(PinColumn.filled(network.nodes))) {
      return Optional.empty();
    }
    int[] line = stored.spine();
    return ScaleReader.of(network, line)
        .filter(scale -> !scale.outside.isEmpty())
        .map(
            scale ->
                "Out of order, as pinned: "
                    + scale.outside.stream()
                        .limit(3)
                        .mapToObj(
                            i ->
                                Words.quote(network.nodes.name(line[i]))
                                    + " ("
                                    + Words.shorten(scale.title + " " + scale.at(i + 1), 60)
                                    + ")")
                        .collect(Collectors.joining(", "))
                    + (scale.outside.cardinality() > 3
                        ? " and " + Words.number(scale.outside.cardinality() - 3) + " more."
                        : "."));
  }
}
