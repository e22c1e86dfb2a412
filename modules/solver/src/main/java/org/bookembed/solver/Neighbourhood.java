package org.bookembed.solver;

/**
 * The place of an edit, and how much may change round it; immutable. See {@link
 * Options#withNeighbourhood}.
 */
public final class Neighbourhood {
  private final int[] nodes;
  private final int[] edges;
  private final double share;

  private Neighbourhood(int[] nodes, int[] edges, double share) {
    this.nodes = nodes;
    this.edges = edges;
    this.share = share;
  }

  /**
   * Takes the nodes and edges that were edited, and the share of the others, from 0 to 1, that may
   * change with them. Any share above 0 allows at least two of each.
   */
  public static Neighbourhood around(int[] nodes, int[] edges, double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("The share must be from 0 to 1, not " + share + ".");
    }
    return new Neighbourhood(nodes.clone(), edges.clone(), share);
  }

  /** Returns the nodes that were edited. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns the edges that were edited. */
  public int[] edges() {
    return edges.clone();
  }

  /** Returns the share of the other nodes and edges that may change. */
  public double share() {
    return share;
  }
}
