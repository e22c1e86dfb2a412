package org.bookembed.picture.internal.model;

import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.jspecify.annotations.Nullable;

/** The node, the edge or the group of a {@link Book} that a mark stands for. */
public final class Subject {
  public static final Subject NONE = new Subject(-1, -1, -1);

  /** The index of the node, or -1. */
  public final int node;

  /** The index of the edge, or -1. */
  public final int edge;

  /** For all nodes of one value in the order column, a position that has that value; or -1. */
  public final int group;

  /** The index of the cluster's frame, or -1. Nothing can point at one. */
  public final int frame;

  /** For a ribbon between two groups, a position in the second; or -1. */
  public final int partner;

  private Subject(int node, int edge, int group) {
    this(node, edge, group, -1, -1);
  }

  private Subject(int node, int edge, int group, int frame, int partner) {
    this.partner = partner;
    this.frame = frame;
    this.node = node;
    this.edge = edge;
    this.group = group;
  }

  public static Subject node(int index) {
    return new Subject(index, -1, -1);
  }

  public static Subject edge(int index) {
    return new Subject(-1, index, -1);
  }

  public static Subject group(int position) {
    return new Subject(-1, -1, position);
  }

  public static Subject frame(int index) {
    return new Subject(-1, -1, -1, index, -1);
  }

  public static Subject ribbon(int position, int other) {
    return new Subject(-1, -1, position, -1, other);
  }

  public boolean isNone() {
    return node < 0 && edge < 0 && group < 0;
  }

  /** Returns the nodes that this stands for. */
  public int[] nodes(Book book) {
    return group < 0
        ? IntStream.of(node).filter(v -> v >= 0).toArray()
        : book.spine
            .scale
            .map(
                scale ->
                    Indices.where(
                        book.nodes.size(),
                        v ->
                            book.nodes.get(v).track == 0
                                && scale
                                    .at(book.nodes.get(v).position)
                                    .equalsIgnoreCase(scale.at(group))))
            .orElse(new int[0]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subject
        && ((Subject) other).node == node
        && ((Subject) other).edge == edge
        && ((Subject) other).group == group
        && ((Subject) other).frame == frame
        && ((Subject) other).partner == partner;
  }

  @Override
  public int hashCode() {
    return node - edge + 31 * group;
  }
}
