package org.bookembed.solver;

/**
 * A drawing to carry on from, immutable. It may be incomplete or break the rules; the search then
 * takes from it what it can. See {@link Options#withStart}.
 */
public final class Start {
  private static final Start NONE = new Start(new int[0], new int[0], new int[0]);

  private final int[] positions;
  private final int[] tracks;
  private final int[] pages;

  private Start(int[] positions, int[] tracks, int[] pages) {
    this.positions = positions;
    this.tracks = tracks;
    this.pages = pages;
  }

  /** Returns the start that says nothing. */
  public static Start none() {
    return NONE;
  }

  /**
   * Takes a position and a track for each node and a page for each edge, numbered as in a {@link
   * Solution}. A position of 0, a negative page and what lies past the end of an array are unknown.
   */
  public static Start of(int[] positions, int[] tracks, int[] pages) {
    return new Start(positions.clone(), tracks.clone(), pages.clone());
  }

  /** Returns whether it says nothing. */
  public boolean isEmpty() {
    return positions.length == 0 && pages.length == 0;
  }

  /** Returns the node's place along its line from 1, or 0. */
  public int position(int node) {
    return node < positions.length ? Math.max(0, positions[node]) : 0;
  }

  /** Returns the node's track from 1, or 0. */
  public int track(int node) {
    return node < tracks.length && tracks[node] <= OrderedGraph.MAX_NODES
        ? Math.max(0, tracks[node])
        : 0;
  }

  /** Returns the edge's page from 1, 0 if it is deleted, or -1. */
  public int page(int edge) {
    return edge < pages.length && pages[edge] <= OrderedGraph.MAX_EDGES
        ? Math.max(-1, pages[edge])
        : -1;
  }
}
