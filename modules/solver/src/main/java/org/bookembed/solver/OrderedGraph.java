package org.bookembed.solver;

import java.util.Arrays;

/**
 * An immutable graph whose nodes 0, 1, 2, ... lie on the spine in that order. Edges are numbered in
 * the order they were added. Direction is ignored; parallel edges and self-loops are allowed.
 */
public final class OrderedGraph {
  /** The most nodes that a graph may have. */
  public static final int MAX_NODES = 5_000_000;

  /** The most edges that a graph may have. */
  public static final int MAX_EDGES = 10_000_000;

  private final int nodeCount;
  private final int[] left;
  private final int[] right;
  private final double[] weight;

  private OrderedGraph(Builder builder) {
    nodeCount = builder.nodeCount;
    left = Arrays.copyOf(builder.left, builder.size);
    right = Arrays.copyOf(builder.right, builder.size);
    weight = Arrays.copyOf(builder.weight, builder.size);
  }

  /** Starts a graph on the nodes 0 to {@code nodeCount - 1}. */
  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return left.length;
  }

  /** Returns the end of the edge that comes first on the spine. */
  public int left(int edge) {
    return left[edge];
  }

  /** Returns the end of the edge that comes last on the spine. */
  public int right(int edge) {
    return right[edge];
  }

  /** Returns what deleting the edge costs, and its factor in weighted crossings. */
  public double weight(int edge) {
    return weight[edge];
  }

  /** Collects the edges of a graph. */
  public static final class Builder {
    private final int nodeCount;
    private int[] left = new int[16];
    private int[] right = new int[16];
    private double[] weight = new double[16];
    private int size;
    private double total;

    private Builder(int nodeCount) {
      this.nodeCount = Ranges.check("The number of nodes", nodeCount, 0, MAX_NODES);
    }

    /** Adds an edge of weight 1. */
    public Builder addEdge(int u, int v) {
      return addEdge(u, v, 1);
    }

    /**
     * Adds an edge. Weights must be finite and not negative; only deletion and weighted crossings
     * look at them.
     */
    public Builder addEdge(int u, int v, double edgeWeight) {
      Ranges.check("A node number", u, 0, nodeCount - 1);
      Ranges.check("A node number", v, 0, nodeCount - 1);
      Ranges.check("The number of edges", size + 1, 0, MAX_EDGES);
      if (edgeWeight < 0 || !Double.isFinite(total + edgeWeight)) {
        throw new IllegalArgumentException(
            "Weights must not be negative and their sum must be finite, but edge "
                + size
                + " has weight "
                + edgeWeight
                + ".");
      }
      if (size == left.length) {
        left = Arrays.copyOf(left, 2 * size);
        right = Arrays.copyOf(right, 2 * size);
        weight = Arrays.copyOf(weight, 2 * size);
      }
      left[size] = Math.min(u, v);
      right[size] = Math.max(u, v);
      weight[size++] = edgeWeight;
      total += edgeWeight;
      return this;
    }

    /** Returns the graph. */
    public OrderedGraph build() {
      return new OrderedGraph(this);
    }
  }
}
