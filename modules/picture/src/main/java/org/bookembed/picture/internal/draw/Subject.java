package org.bookembed.picture.internal.draw;

import org.jspecify.annotations.Nullable;

/** The node or the edge of a {@link Book} that a mark stands for. */
public final class Subject {
  public static final Subject NONE = new Subject(-1, -1);

  /** The index of the node, or -1. */
  public final int node;

  /** The index of the edge, or -1. */
  public final int edge;

  private Subject(int node, int edge) {
    this.node = node;
    this.edge = edge;
  }

  public static Subject node(int index) {
    return new Subject(index, -1);
  }

  public static Subject edge(int index) {
    return new Subject(-1, index);
  }

  public boolean isNone() {
    return node < 0 && edge < 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subject
        && ((Subject) other).node == node
        && ((Subject) other).edge == edge;
  }

  @Override
  public int hashCode() {
    return node - edge;
  }
}
