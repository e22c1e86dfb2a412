package org.bookembed.data.internal.network;

import java.util.Arrays;
import java.util.Optional;
import org.bookembed.data.internal.Indices;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;

/**
 * The result that the columns of a network hold, whichever run, release or file it came from. The
 * arrays are indexed by row, and must not be changed.
 */
public final class StoredBook {
  public final Network network;

  /** The line of each node: 0 for the spine, else its track or its layer. */
  public final int[] track;

  /** From 1; 0 for a node that took no part. */
  public final int[] position;

  /** From 1; 0 for a deleted edge, and negative for one that took no part. */
  public final int[] page;

  public final int[] crossings;

  /** The nodes that have a place. */
  public final int[] placed;

  /** Whether there are lines beside the spine, as layers are too. */
  public final boolean hasTracks;

  public final boolean hasLayers;

  private StoredBook(Network network) {
    this.network = network;
    int[] layer = BookColumns.LAYER.read(network, Integer.MIN_VALUE);
    hasLayers = Arrays.stream(layer).anyMatch(number -> number > 0);
    int[] line = hasLayers ? layer : BookColumns.TRACK.read(network, Integer.MIN_VALUE);
    track = Indices.map(line.length, v -> line[v] == Integer.MIN_VALUE ? 0 : line[v]);
    position = BookColumns.POSITION.read(network, 0);
    page = BookColumns.PAGE.read(network, -1);
    crossings = BookColumns.CROSSINGS.read(network, 0);
    placed = Indices.where(position.length, v -> position[v] > 0);
    hasTracks = Arrays.stream(placed).anyMatch(v -> line[v] >= 0);
  }

  /** Returns the book of a graph, unless its columns are missing, empty or not of our making. */
  public static Optional<StoredBook> in(Network network) {
    return BookColumns.POSITION.in(network).isEmpty() || BookColumns.PAGE.in(network).isEmpty()
        ? Optional.empty()
        : Optional.of(new StoredBook(network)).filter(StoredBook::isPlausible);
  }

  private boolean isPlausible() {
    return placed.length > 0
        && Arrays.stream(placed)
            .allMatch(
                v ->
                    track[v] >= (hasLayers ? 1 : 0)
                        && track[v] <= Math.max(placed.length, Problem.MAX_PAGES)
                        && position[v] <= OrderedGraph.MAX_NODES);
  }

  /** Returns those of the nodes that have a place in the book. */
  public int[] placedNodes(int[] nodes) {
    return Arrays.stream(nodes).filter(v -> position[v] > 0).toArray();
  }

  /** Returns those of the edges whose ends have a place in the book. */
  public int[] placedEdges(int[] edges) {
    return Arrays.stream(edges)
        .filter(e -> position[network.source(e)] > 0 && position[network.target(e)] > 0)
        .toArray();
  }

  /** Returns the number of places on each line, the spine first. */
  public int[] lineLengths() {
    int[] length =
        Indices.map(Arrays.stream(placed).map(v -> track[v]).max().orElse(0) + 1, line -> 1);
    for (int v : placed) {
      length[track[v]] = Math.max(length[track[v]], position[v]);
    }
    return length;
  }

  /** Returns the node at each place of the spine, or -1 where it is gone. */
  public int[] spine() {
    int[] spine = Indices.map(lineLengths()[0], place -> -1);
    Arrays.stream(placed).filter(v -> track[v] == 0).forEach(v -> spine[position[v] - 1] = v);
    return spine;
  }

  /** Returns how many edges took part in the run. */
  public long edgeCount() {
    return Arrays.stream(page).filter(q -> q >= 0).count();
  }

  /** Returns whether nodes of the run are gone, or edges were added between them. */
  public boolean hasGaps() {
    int[] length = lineLengths();
    return Arrays.stream(placed).map(v -> track[v]).distinct().map(line -> length[line]).sum()
            != placed.length
        || Arrays.stream(placedEdges(network.edges.all())).anyMatch(e -> page[e] < 0);
  }
}
