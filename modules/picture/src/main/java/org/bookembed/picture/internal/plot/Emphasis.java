package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import java.util.BitSet;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.picture.internal.model.Book;

/** What a highlight makes dark, and which nodes are named first. */
final class Emphasis {
  final boolean isOn;

  /** The highlighted edges, with those of the highlighted nodes. */
  final BitSet edges;

  /** The highlighted nodes, and the ends of those edges. */
  final BitSet nodes;

  private final Book book;
  private final BitSet forced;

  private Emphasis(Emphasis other, BitSet forced) {
    this.forced = forced;
    book = other.book;
    isOn = other.isOn;
    edges = other.edges;
    nodes = other.nodes;
  }

  Emphasis(Book book) {
    this.book = book;
    forced = book.aesthetics.alwaysNamed;
    BitSet chosen = book.aesthetics.highlightedNodes;
    isOn = book.aesthetics.highlights();
    edges = (BitSet) book.aesthetics.highlightedEdges.clone();
    nodes = (BitSet) chosen.clone();
    for (int e = 0; isOn && e < book.edges.size(); e++) {
      Book.Link link = book.edges.get(e);
      if (edges.get(e) || chosen.get(link.source) || chosen.get(link.target)) {
        edges.set(e);
        nodes.set(link.source);
        nodes.set(link.target);
      }
    }
  }

  boolean isPale(int node) {
    return isOn && !nodes.get(node);
  }

  /** Returns whether the node is named in any case. */
  boolean isForced(int node) {
    return forced.get(node) || book.isOutOfOrder(node);
  }

  /** Returns nodes in the order in which they get room for their names. */
  int[] byPriority(int[] candidates) {
    double[] importance = book.aesthetics.importance;
    int[] first =
        Indices.sorted(
            candidates.length,
            i ->
                importance.length == 0
                    ? -book.degree[candidates[i]]
                    : ~sortable((float) importance[candidates[i]]));
    return Arrays.stream(Indices.sorted(first.length, i -> tier(candidates[first[i]])))
        .map(i -> candidates[first[i]])
        .toArray();
  }

  private int tier(int node) {
    return isForced(node)
        ? 0
        : book.aesthetics.highlightedNodes.get(node) ? 1 : nodes.get(node) ? 2 : 3;
  }

  private static int sortable(float value) {
    int bits = Float.floatToIntBits(Float.isNaN(value) ? Float.NEGATIVE_INFINITY : value);
    return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
  }

  /** Returns the node's name; that of one outside its value has a dagger and the value. */
  String name(int node) {
    Book.Vertex vertex = book.nodes.get(node);
    String label = Words.shorten(vertex.label, Integer.MAX_VALUE).strip();
    return book.isOutOfOrder(node)
        ? "† "
            + book.shorten(label, 24)
            + " ("
            + book.shorten(book.spine.scale.orElseThrow().at(vertex.position), 24)
            + ")"
        : label;
  }

  /** Returns the same with other nodes that are named in any case. */
  Emphasis forcing(int[] first) {
    BitSet next = new BitSet();
    Arrays.stream(first).forEach(next::set);
    return new Emphasis(this, next);
  }
}
