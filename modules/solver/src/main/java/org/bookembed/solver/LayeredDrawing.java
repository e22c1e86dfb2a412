package org.bookembed.solver;

import java.util.Arrays;

/**
 * An immutable order of all layers. The passing edges have their places among a layer's nodes and
 * passing edges, and the nodes fill the other places in the order of their positions.
 */
public final class LayeredDrawing {
  private final int[] positions;
  private final int[][] routes;

  private LayeredDrawing(int[] positions, int[][] routes) {
    this.positions = positions;
    this.routes = routes;
  }

  /**
   * Takes a position for each node and a route for each edge. As a start it may be incomplete: a
   * position of 0, a route of the wrong length and what lies past the end of an array are unknown.
   */
  public static LayeredDrawing of(int[] positions, int[]... routes) {
    return new LayeredDrawing(
        positions.clone(),
        Arrays.stream(routes)
            .map(route -> route.length == 0 ? route : route.clone())
            .toArray(int[][]::new));
  }

  /** Returns whether it says nothing. */
  public boolean isEmpty() {
    return positions.length == 0;
  }

  /** Returns the node's place among the nodes of its layer, from 1. */
  public int position(int node) {
    return node < positions.length ? positions[node] : 0;
  }

  /**
   * Returns the edge's place from 1 in each layer that it passes, the layer with the lowest number
   * first.
   */
  public int[] route(int edge) {
    return edge < routes.length ? routes[edge].clone() : new int[0];
  }
}
