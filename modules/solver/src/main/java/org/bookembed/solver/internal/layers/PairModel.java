package org.bookembed.solver.internal.layers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * The crossings as a function of one variable for each pair of vertices in a layer, which says who
 * comes first.
 *
 * <p>Two segments cross when two such literals differ. So the crossings are a constant plus the
 * weights of the terms whose two literals differ. Source: Jünger, Lee, Mutzel and Odenthal, "A
 * polyhedral approach to the multi-layer crossing minimization problem". O(m²) for the m segments
 * between two layers.
 */
final class PairModel {
  /**
   * The literal that always holds. Variables count from it, and a negative literal is the opposite
   * of one.
   */
  static final int TRUE = 1;

  final ProperGraph graph;
  final LayerRules rules;
  final long constant;
  final int[] one;
  final int[] two;
  final long[] weight;
  private final int[] firstPair;
  private final int[] literals;

  /** The variable for two children of one cluster, each a cluster or the complement of a node. */
  private final Map<List<Integer>, Integer> ofSiblings = new HashMap<>();

  private int variables = TRUE;

  /**
   * Leaves out the segments between layers other than these, and beyond the first {@code mostPairs}
   * pairs, which keeps bounds valid.
   */
  PairModel(ProperGraph graph, LayerRules rules, Meter meter) {
    this.graph = graph;
    this.rules = rules;
    firstPair = new int[graph.size + 1];
    for (int v = 0; v < graph.size; v++) {
      firstPair[v + 1] = firstPair[v] + v - graph.first[graph.layer[v]];
    }
    literals = new int[firstPair[graph.size]];
    IntStream.range(0, graph.layers).forEach(this::number);
    for (int[] siblings : rules.clusters.children()) {
      meter.charge(100L * siblings.length * siblings.length);
      Arrays.stream(siblings)
          .forEach(
              a -> Arrays.stream(siblings).filter(b -> a < b).forEach(b -> siblingBefore(a, b)));
    }
    LongStream.Builder keys = LongStream.builder();
    LongStream.Builder prices = LongStream.builder();
    long fixed = 0;
    int[] start = graph.start[ProperGraph.DOWN];
    int[] other = graph.other[ProperGraph.DOWN];
    for (int v = 0; v < graph.size; v++) {
      for (int u = graph.first[graph.layer[v]]; u < v; u++) {
        meter.charge(20 + 60L * (start[u + 1] - start[u]) * (start[v + 1] - start[v]));
        for (int r = start[u]; r < start[u + 1]; r++) {
          for (int s = start[v]; s < start[v + 1]; s++) {
            if (other[r] != other[s]) {
              int a = before(u, v);
              int b = before(other[r], other[s]);
              long price = graph.weight[ProperGraph.DOWN][r] * graph.weight[ProperGraph.DOWN][s];
              boolean opposite = (a < 0) != (b < 0);
              fixed += opposite ? price : 0;
              if (Math.abs(a) != Math.abs(b)) {
                keys.add(
                    (long) Math.min(Math.abs(a), Math.abs(b)) << 32
                        | Math.max(Math.abs(a), Math.abs(b)));
                prices.add(opposite ? -price : price);
              }
            }
          }
        }
      }
    }
    long[] key = keys.build().toArray();
    long[] price = prices.build().toArray();
    int[] sorted = Ints.order(key);
    for (int i = 1; i < sorted.length; i++) {
      if (key[sorted[i]] == key[sorted[i - 1]]) {
        price[sorted[i]] += price[sorted[i - 1]];
        price[sorted[i - 1]] = 0;
      }
    }
    int[] terms = Ints.filter(sorted, i -> price[i] != 0);
    one = Ints.map(terms, i -> (int) (key[i] >> 32));
    two = Ints.map(terms, i -> Long.signum(price[i]) * (int) key[i]);
    weight = Arrays.stream(terms).mapToLong(i -> Math.abs(price[i])).toArray();
    constant = fixed + Arrays.stream(terms).mapToLong(i -> Math.min(0, price[i])).sum();
  }

  /** Returns about the number of variables and terms. */
  static double size(ProperGraph graph) {
    int[] start = graph.start[ProperGraph.DOWN];
    return IntStream.range(0, graph.layers)
            .mapToDouble(
                l ->
                    Math.pow(graph.width(l), 2)
                        + Math.pow(start[graph.first[l + 1]] - start[graph.first[l]], 2))
            .sum()
        / 2;
  }

  /** Pairs that the rules decide get no variable, and all pairs of two groups share one. */
  private void number(int l) {
    Map<Long, Integer> ofGroups = new HashMap<>();
    int last = rules.nodes(l).length - 1;
    for (int v = graph.first[l]; v < graph.first[l + 1]; v++) {
      for (int u = graph.first[l]; u < v; u++) {
        int a = rules.key[u];
        int b = rules.key[v];
        int p = rules.pin[u];
        int q = rules.pin[v];
        int literal;
        if (rules.mayPass(u, v)) {
          literal = ++variables;
        } else if (rules.cluster[u] != rules.cluster[v]) {
          int common = rules.clusters.common(rules.cluster[u], rules.cluster[v]);
          literal = siblingBefore(sibling(common, u), sibling(common, v));
        } else if (p >= 0 || q >= 0) {
          literal =
              p == 0 || q == last || (p >= 0 && p < q)
                  ? TRUE
                  : q == 0 || p == last || (q >= 0 && q < p) ? -TRUE : ++variables;
        } else {
          literal =
              (a < b ? 1 : -1)
                  * (rules.grouped
                      ? ofGroups.computeIfAbsent(
                          Ints.pair(Math.min(a, b), Math.max(a, b)), any -> ++variables)
                      : TRUE);
        }
        literals[firstPair[v] + u - graph.first[l]] = literal;
      }
    }
  }

  private int sibling(int outer, int v) {
    int child = rules.clusters.child(outer, rules.cluster[v]);
    return child > 0 ? child : ~v;
  }

  /** Returns the literal that one child of a cluster comes before another. */
  int siblingBefore(int a, int b) {
    return a < b
        ? ofSiblings.computeIfAbsent(List.of(a, b), any -> ++variables)
        : -siblingBefore(b, a);
  }

  int variables() {
    return variables;
  }

  /** Returns the literal that u comes before v, another vertex of its layer. */
  int before(int u, int v) {
    return u < v ? literals[firstPair[v] + u - graph.first[graph.layer[v]]] : -before(v, u);
  }
}
