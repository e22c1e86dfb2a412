package org.bookembed.solver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Turns and mirrors a circle of nodes, which keeps its crossings, so that it reads like an earlier
 * order. O(n log n).
 */
final class Rotation {
  /**
   * Below this rank correlation the earlier order is not recognised in any turn, and short arcs
   * matter more.
   */
  private static final double RESEMBLES = 0.5;

  private final Net net;
  private final int[] home;
  private final boolean insists;
  private final int[] position;

  /** Takes the rank that each node had, and whether to follow that however little is left of it. */
  Rotation(Net net, int[] home, boolean insists) {
    this.net = net;
    this.home = home;
    this.insists = insists;
    position = new int[net.nodes];
  }

  /** Takes nodes that no edge leaves. The circle is cut only between nodes of different groups. */
  int[] closest(int[] ring, IntUnaryOperator group) {
    int n = ring.length;
    int[] rank = Ints.ranks(Ints.map(ring, v -> home[v]));
    double middle = (n - 1) / 2.0;
    double[] agreement = new double[n];
    for (int i = 0; i < n; i++) {
      agreement[0] += (i - middle) * (rank[i] - middle);
    }
    for (int cut = 1; cut < n; cut++) {
      agreement[cut] = agreement[cut - 1] + n * (rank[cut - 1] - middle);
    }
    int[] cuts =
        Ints.where(
            n, cut -> cut == 0 || group.applyAsInt(ring[cut - 1]) != group.applyAsInt(ring[cut]));
    int closest =
        Arrays.stream(cuts)
            .reduce((c, d) -> Math.abs(agreement[d]) > Math.abs(agreement[c]) ? d : c)
            .orElse(0);
    int cut =
        insists || Math.abs(agreement[closest]) >= RESEMBLES * n * ((double) n * n - 1) / 12
            ? closest
            : shortest(ring, cuts);
    return Ints.of(n, i -> ring[(cut + (agreement[cut] >= 0 ? i : n - 1 - i)) % n]);
  }

  /** Returns the cut at which the arcs come out shortest. */
  private int shortest(int[] ring, int[] cuts) {
    int n = ring.length;
    IntStream.range(0, n).forEach(i -> position[ring[i]] = i);
    long[] longer = new long[n + 1];
    for (int a = 0; a < n; a++) {
      for (int k = net.start[ring[a]]; k < net.start[ring[a] + 1]; k++) {
        int b = position[net.neighbour[k]];
        if (a < b) {
          longer[a + 1] += n - 2L * (b - a);
          longer[b + 1] -= n - 2L * (b - a);
        }
      }
    }
    Arrays.parallelPrefix(longer, Long::sum);
    return Arrays.stream(cuts).reduce((c, d) -> longer[d] < longer[c] ? d : c).orElse(0);
  }

  /**
   * Joins the circles of blocks, each behind its root, into components, and sets those side by side
   * in their old sequence.
   */
  int[] joined(List<int[]> rings, List<Integer> roots) {
    int[] next = Ints.range(net.nodes);
    int[] previous = next.clone();
    for (int b = 0; b < rings.size(); b++) {
      int[] ring = rings.get(b);
      int root = roots.get(b);
      int shift = Ints.where(ring.length, i -> ring[i] == root)[0];
      int[] rest = Ints.of(ring.length - 1, i -> ring[(shift + 1 + i) % ring.length]);
      double lean =
          IntStream.range(0, rest.length)
              .mapToDouble(i -> (i - (rest.length - 1) / 2.0) * home[rest[i]])
              .sum();
      int before = meanHome(rest) < home[root] ? previous[root] : root;
      for (int i = 0; i < rest.length; i++) {
        int v = rest[lean >= 0 ? i : rest.length - 1 - i];
        next[v] = next[before];
        previous[next[v]] = v;
        next[before] = v;
        previous[v] = before;
        before = v;
      }
    }
    List<int[]> components = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < net.nodes; first = seen.nextClearBit(first)) {
      int[] ring =
          IntStream.iterate(first, v -> !seen.get(v), v -> next[v]).peek(seen::set).toArray();
      components.add(ring.length == 1 ? ring : closest(ring, v -> v));
    }
    return Arrays.stream(Ints.order(components.size(), c -> Ints.key(meanHome(components.get(c)))))
        .flatMap(c -> Arrays.stream(components.get(c)))
        .toArray();
  }

  private double meanHome(int[] nodes) {
    return Arrays.stream(nodes).mapToDouble(v -> home[v]).average().orElse(0);
  }
}
