package org.bookembed.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.layers.FeedbackArcs;
import org.bookembed.solver.internal.layers.Layering;

/**
 * An immutable question: which layer does each node of a directed graph get, so that edges point on
 * to later layers? On a cycle some must point back.
 *
 * @since 1.4.0
 */
public final class LayerAssignment {
  /** Where a node goes that could lie in several layers. */
  public enum Alignment {
    /** The edges have the least total length. */
    SHORT,
    /** As early as possible. */
    LEFT,
    /** As late as possible. */
    RIGHT,
    /** As early as possible, but a node without an edge onwards lies in the last layer. */
    JUSTIFY
  }

  /** The tie of the nodes that lie in the first layer. */
  public static final int FIRST = -1;

  /** The tie of the nodes that lie in the last layer. */
  public static final int LAST = -2;

  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final int[] lengths;
  private final int[] ties;
  private final Alignment alignment;

  private LayerAssignment(
      int[] sources,
      int[] targets,
      double[] weights,
      int[] lengths,
      int[] ties,
      Alignment alignment) {
    this.sources = sources;
    this.targets = targets;
    this.weights = weights;
    this.lengths = lengths;
    this.ties = ties;
    this.alignment = alignment;
  }

  /** Takes the ends of each edge. Few edges will point back, and edges will be short. */
  public static LayerAssignment of(int nodeCount, int[] sources, int[] targets) {
    Ranges.check("The number of nodes", nodeCount, 0, OrderedGraph.MAX_NODES);
    Ranges.check("The number of targets", targets.length, sources.length, sources.length);
    IntStream.concat(Arrays.stream(sources), Arrays.stream(targets))
        .forEach(v -> Ranges.check("A node number", v, 0, nodeCount - 1));
    return new LayerAssignment(
        sources.clone(),
        targets.clone(),
        new double[0],
        Ints.filled(sources.length, 1),
        new int[nodeCount],
        Alignment.SHORT);
  }

  /**
   * Lets little weight point back, not few edges: the least, where at most 16 nodes share cycles.
   */
  public LayerAssignment withWeights(double... edgeWeights) {
    Ranges.check("The number of weights", edgeWeights.length, sources.length, sources.length);
    if (!Arrays.stream(edgeWeights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("Weights must be finite and not negative.");
    }
    return new LayerAssignment(sources, targets, edgeWeights.clone(), lengths, ties, alignment);
  }

  /** Takes for each edge the least number of layers that it goes on, from 0 to 100. */
  public LayerAssignment withLengths(int... least) {
    Ranges.check("The number of lengths", least.length, sources.length, sources.length);
    Arrays.stream(least).forEach(length -> Ranges.check("A length", length, 0, 100));
    return new LayerAssignment(sources, targets, weights, least.clone(), ties, alignment);
  }

  /**
   * Takes for each node 0, {@link #FIRST}, {@link #LAST}, or a number that all of one layer share.
   */
  public LayerAssignment withTies(int... nodeTies) {
    Ranges.check("The number of ties", nodeTies.length, ties.length, ties.length);
    return new LayerAssignment(sources, targets, weights, lengths, nodeTies.clone(), alignment);
  }

  /** Takes another alignment than {@link Alignment#SHORT}. */
  public LayerAssignment with(Alignment wanted) {
    return new LayerAssignment(sources, targets, weights, lengths, ties, wanted);
  }

  /** Returns a layer from 1 for each node. */
  public int[] layers() {
    Map<Integer, Integer> leader = new HashMap<>();
    int[] merged =
        Ints.of(ties.length, v -> ties[v] == 0 ? v : leader.computeIfAbsent(ties[v], any -> v));
    int first = leader.getOrDefault(FIRST, -1);
    int last = leader.getOrDefault(LAST, -1);
    IntPredicate turned = e -> merged[targets[e]] == first || merged[sources[e]] == last;
    int[] from = Ints.of(sources.length, e -> merged[turned.test(e) ? targets[e] : sources[e]]);
    int[] to = Ints.of(sources.length, e -> merged[turned.test(e) ? sources[e] : targets[e]]);
    Layering layering =
        new Layering(FeedbackArcs.ranks(ties.length, from, to, weights), from, to, lengths);
    int[] layer =
        alignment == Alignment.SHORT
            ? layering.shortest()
            : alignment == Alignment.RIGHT
                ? layering.latest()
                : layering.earliest(alignment == Alignment.JUSTIFY);
    int end = Ints.max(Ints.map(merged, v -> layer[v]));
    return Ints.map(merged, v -> v == first ? 1 : v == last ? end : layer[v]);
  }
}
