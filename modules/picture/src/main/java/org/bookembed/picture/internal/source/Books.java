package org.bookembed.picture.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.data.internal.network.StoredBook;
import org.bookembed.picture.internal.draw.Book;
import org.bookembed.picture.internal.draw.Dress;
import org.bookembed.picture.internal.draw.Spine;

/** Reads a {@link Book} from the columns of a network. */
public final class Books {
  /** The node column that marks a graph as a sentence: the part of speech of CoNLL-U. */
  private static final String PART_OF_SPEECH = "upos";

  private Books() {}

  /** Reads the lines and the values of the order; this sorts a column, or several. */
  public static Spine spine(StoredBook stored) {
    return new Spine(
        stored.lineLengths(),
        stored.hasTracks,
        stored.network.nodes.lookUp(PART_OF_SPEECH).isPresent(),
        Scales.of(stored.network, stored.spine()));
  }

  /** Reads what the filter shows of a network, which may hold no book. */
  public static Book visible(Network network) {
    return StoredBook.in(network)
        .map(stored -> visible(stored, spine(stored)))
        .orElseGet(
            () ->
                new Book(
                    List.of(),
                    List.of(),
                    new Spine(new int[] {1}, false, false, Optional.empty()),
                    new Dress()));
  }

  /** Reads what the filter shows. */
  public static Book visible(StoredBook stored, Spine spine) {
    Network network = stored.network;
    return of(
        stored,
        stored.placedNodes(network.nodes.visible()),
        stored.placedEdges(network.edges.visible()),
        spine,
        network.nodes::name,
        Optional.empty());
  }

  /**
   * Reads these rows, which must have a place. Labels are asked for by row; those of edges only if
   * the look names no text for them.
   */
  public static Book of(
      StoredBook stored,
      int[] nodes,
      int[] edges,
      Spine spine,
      IntFunction<String> nodeLabel,
      Optional<IntFunction<String>> edgeLabel) {
    Network network = stored.network;
    int[] number = Indices.numbering(nodes, network.nodes.size);
    Outfit outfit = new Outfit(stored, spine);
    IntFunction<String> text =
        edgeLabel.filter(given -> !outfit.dress.labelsEdges).orElse(outfit.edgeText);
    IntPredicate nodePinned = PinColumn.filled(network.nodes);
    IntPredicate edgePinned = PinColumn.filled(network.edges);
    return new Book(
        Arrays.stream(nodes)
            .mapToObj(
                v ->
                    new Book.Vertex(
                        v,
                        nodeLabel.apply(v),
                        outfit.nodeText.apply(v),
                        stored.track[v],
                        stored.position[v],
                        outfit.nodeColor[v],
                        outfit.nodeSize[v],
                        nodePinned.test(v)))
            .collect(Collectors.toList()),
        Arrays.stream(edges)
            .mapToObj(
                e ->
                    new Book.Link(
                        e,
                        number[network.source(e)],
                        number[network.target(e)],
                        Math.max(Book.UNPLACED, stored.page[e]),
                        stored.crossings[e],
                        text.apply(e),
                        network.weight(e),
                        network.isDirected(e),
                        outfit.edgeColor[e],
                        edgePinned.test(e)))
            .collect(Collectors.toList()),
        spine,
        outfit.dress);
  }
}
