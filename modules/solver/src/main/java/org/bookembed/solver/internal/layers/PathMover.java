package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Takes a path with one vertex in each of some neighbouring layers out of an order, and puts it
 * back at its best places.
 *
 * <p>The cost of the places is a sum of terms for one layer and for two, so a shortest path through
 * the layers finds the best. Random noise on each place turns that into a move for annealing. A
 * path of one vertex is sifting. O(k² d) for each segment of the path, with k places in reach and
 * degrees d.
 */
final class PathMover {
  static final int LONGEST = 512;
  static final int WIDEST = 256;
  final int[] order;
  final int[] at;

  /** The weights of the segments, by side; those of a vertex that is taken out count as 0. */
  final long[][] load;

  /** If set, it says where a vertex may go, in place of the nodes that it may pass. */
  @Nullable Mask mask;

  /** Rules out places of a vertex by making their costs infinite; its window is its whole layer. */
  interface Mask {
    void apply(int v, double[] cost);
  }

  private final ProperGraph graph;
  private final LayerRules rules;
  private final SplittableRandom random;
  private final int[] low = new int[LONGEST];
  private final int[] places = new int[LONGEST];
  private final int[][] cameFrom;
  private final double[] row;
  private final double[] balance;
  private final double[] table;
  private double[] cost;
  private double[] next;
  private long work;

  PathMover(ProperGraph graph, LayerRules rules, SplittableRandom random) {
    this.graph = graph;
    this.rules = rules;
    this.random = random;
    load = graph.weight.clone();
    order = new int[graph.size];
    at = new int[graph.size];
    int widest = Ints.max(Ints.of(graph.layers, graph::width));
    int most = Math.min(widest, 2 * WIDEST + 1);
    cameFrom = new int[Math.min(LONGEST, graph.layers)][most];
    row = new double[most];
    balance = new double[most];
    cost = new double[most];
    next = new double[most];
    table = new double[widest + 1];
  }

  void load(int[] given) {
    for (int i = 0; i < order.length; i++) {
      put(given[i], i);
    }
  }

  void put(int v, int index) {
    order[index] = v;
    at[v] = index;
  }

  /**
   * Moves the vertices of a path, listed from the top, by at most {@code reach} places each. At
   * temperature 0 it moves only for a gain.
   */
  void move(int[] path, int length, int reach, double temperature, Meter meter) {
    work = 0;
    for (int t = 0; t < length; t++) {
      window(t, path[t], reach);
      if (t == 0) {
        Arrays.fill(cost, 0, places[0], 0);
      } else {
        join(t, path[t - 1], path[t]);
      }
      addCrossings(t, path[t], ProperGraph.UP, t > 0 ? path[t - 1] : -1);
      addCrossings(t, path[t], ProperGraph.DOWN, t + 1 < length ? path[t + 1] : -1);
      long bits = 0;
      for (int p = 0; temperature > 0 && p < places[t]; p++) {
        bits = p % 4 == 0 ? random.nextLong() : bits >>> 16;
        cost[p] -= temperature * Heat.allowance(bits);
      }
      cost[at[path[t]] - low[t]] -= temperature > 0 ? 0 : 0.5 / LONGEST;
      work += 60 + 8L * places[t];
      if (mask != null) {
        mask.apply(path[t], cost);
        work += 12L * places[t];
      }
    }
    int best = 0;
    for (int p = 1; p < places[length - 1]; p++) {
      best = cost[p] < cost[best] ? p : best;
    }
    for (int t = length - 1; t >= 0; t--) {
      int to = low[t] + best;
      for (int i = at[path[t]], step = to > i ? 1 : -1; i != to; i += step) {
        put(order[i + step], i);
      }
      put(path[t], to);
      best = cameFrom[t][best];
    }
    meter.charge(work);
  }

  private void window(int t, int v, int reach) {
    int from = Math.max(graph.first[graph.layer[v]], at[v] - reach);
    int to = Math.min(graph.first[graph.layer[v] + 1] - 1, at[v] + reach);
    for (int i = at[v] - 1; !rules.free && mask == null && i >= from; i--) {
      from = rules.mayPass(v, order[i]) ? from : i + 1;
    }
    for (int i = at[v] + 1; !rules.free && mask == null && i <= to; i++) {
      to = rules.mayPass(v, order[i]) ? to : i - 1;
    }
    low[t] = from;
    places[t] = to - from + 1;
  }

  /** Returns the vertex that v passes on the way from place p of its window to the next. */
  private int passed(int t, int v, int p) {
    return order[low[t] + p < at[v] ? low[t] + p : low[t] + p + 1];
  }

  /** Returns the first place in the window of v at which it lies after u. */
  private int placeAfter(int t, int v, int u) {
    return Math.max(0, Math.min(places[t], at[u] + (at[u] < at[v] ? 1 : 0) - low[t]));
  }

  /**
   * Adds to each place of v the crossings on one side among segments that avoid the path's vertex
   * there.
   */
  private void addCrossings(int t, int v, int side, int avoided) {
    int[] start = graph.start[side];
    int[] other = graph.other[side];
    long[] weight = load[side];
    int degree = start[v + 1] - start[v];
    if (degree == (avoided < 0 ? 0 : 1)) {
      return;
    }
    int far = graph.layer[other[start[v]]];
    int offset = graph.first[far];
    boolean tabled = degree > 2 && degree * places[t] > graph.width(far);
    if (tabled) {
      Arrays.fill(table, 0, graph.width(far) + 1, 0);
      for (int s = start[v]; s < start[v + 1]; s++) {
        double own = other[s] == avoided ? 0 : (double) weight[s];
        table[0] -= own;
        table[at[other[s]] - offset] += own;
        table[at[other[s]] - offset + 1] += own;
      }
      for (int i = 1, width = graph.width(far); i < width; i++) {
        table[i] += table[i - 1];
      }
      work += 2L * graph.width(far);
    }
    double sum = 0;
    for (int p = 1; p < places[t]; p++) {
      int u = passed(t, v, p - 1);
      for (int r = start[u]; r < start[u + 1]; r++) {
        if (other[r] != avoided) {
          int end = at[other[r]];
          long change = 0;
          for (int s = start[v]; !tabled && s < start[v + 1]; s++) {
            change += other[s] == avoided ? 0 : Integer.signum(end - at[other[s]]) * weight[s];
          }
          sum += (double) weight[r] * (tabled ? table[end - offset] : (double) change);
        }
      }
      work += 4 + (start[u + 1] - start[u]) * (tabled ? 3L : 3L + 2L * degree);
      cost[p] += sum;
    }
  }

  /**
   * Turns the costs of the places of x into those of y, below it, by the crossings that depend on
   * both.
   */
  private void join(int t, int x, int y) {
    int count = places[t];
    double link = firstRow(t, x, y);
    int[] start = graph.start[ProperGraph.DOWN];
    int[] from = cameFrom[t];
    Arrays.fill(next, 0, count, Double.POSITIVE_INFINITY);
    for (int p = 0; p < places[t - 1]; p++) {
      int u = p == 0 ? -1 : passed(t - 1, x, p - 1);
      for (int s = u < 0 ? 0 : start[u], end = u < 0 ? 0 : start[u + 1]; s < end; s++) {
        int z = graph.other[ProperGraph.DOWN][s];
        double weight = (double) load[ProperGraph.DOWN][s];
        if (z == y) {
          for (int q = 0; q < count; q++) {
            row[q] += weight * balance[q];
          }
        } else {
          int after = placeAfter(t, y, z);
          double product = weight * link;
          for (int q = 0; q < count; q++) {
            row[q] += q < after ? product : -product;
          }
        }
        work += 10 + count;
      }
      double own = cost[p];
      for (int q = 0; q < count; q++) {
        if (own + row[q] < next[q]) {
          next[q] = own + row[q];
          from[q] = p;
        }
      }
      work += 10 + 2L * count;
    }
    double[] spare = cost;
    cost = next;
    next = spare;
  }

  /**
   * Fills the row for x at its first place, and for each place of y the weight of x's other
   * segments that end before it less those that end after it. Returns the weight between x and y.
   */
  private double firstRow(int t, int x, int y) {
    int count = places[t];
    double link = 0;
    Arrays.fill(balance, 0, count, 0);
    for (int s = graph.start[ProperGraph.DOWN][x]; s < graph.start[ProperGraph.DOWN][x + 1]; s++) {
      int z = graph.other[ProperGraph.DOWN][s];
      double weight = (double) load[ProperGraph.DOWN][s];
      link += z == y ? weight : 0;
      balance[0] -= z == y ? 0 : weight;
      if (z != y && placeAfter(t, y, z) < count) {
        balance[placeAfter(t, y, z)] += 2 * weight;
      }
    }
    int[] start = graph.start[ProperGraph.UP];
    int[] other = graph.other[ProperGraph.UP];
    long[] weight = load[ProperGraph.UP];
    double before = 0;
    for (int s = start[y]; s < start[y + 1]; s++) {
      before += other[s] == x ? 0 : (double) (at[other[s]] < low[t - 1] ? weight[s] : -weight[s]);
    }
    row[0] = 0;
    for (int q = 1; q < count; q++) {
      int z = passed(t, y, q - 1);
      balance[q] += balance[q - 1];
      row[q] = row[q - 1];
      for (int s = start[z]; s < start[z + 1]; s++) {
        row[q] +=
            (double) weight[s]
                * (other[s] == x ? before : at[other[s]] < low[t - 1] ? -link : link);
      }
      work += 4 + 4L * (start[z + 1] - start[z]);
    }
    return link;
  }
}
