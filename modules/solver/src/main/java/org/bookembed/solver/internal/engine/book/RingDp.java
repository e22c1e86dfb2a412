package org.bookembed.solver.internal.engine.book;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.HeaviestPage;

/**
 * A heaviest set of arcs with at most two crossings each: exact deletion to one page for d = 2.
 *
 * <p>Any weights. Crossing arcs form paths and rings, and all else lies in the gaps between their
 * ends. One table holds the best set within each interval, and another the best within one that an
 * arc enters from outside at a node, with one crossing to spare. Where two arcs enter, the value is
 * worked out only if the second table cannot rule it out. On the n nodes of {@link Arcs#compacted},
 * O(n³) memory and O(n⁴) time for the tables, and at worst O(n⁴ m) for the rest. Source: Klute and
 * Nöllenburg, "Minimizing crossings in constrained two-sided circular graph layouts", show that it
 * is polynomial for any fixed d.
 */
public final class RingDp implements HeaviestPage {
  /** With more arcs, even finding the size of the tables would take long. */
  private static final int MOST_ARCS = 10_000;

  /** The work for each cell of the second table, with its share of all else. */
  private static final int WORK_PER_CELL = 70;

  /** A set of arcs in the making: some arcs, and the intervals whose best sets complete it. */
  private static final class Choice {
    final long value;
    final int[] arcs;

    /**
     * Four numbers for each interval: its ends, and the nodes at which arcs enter it. An end stands
     * for no such node.
     */
    final int[] parts;

    Choice(long value, int[] arcs, int... parts) {
      this.value = value;
      this.arcs = arcs;
      this.parts = parts;
    }

    Choice with(long more, int... part) {
      return new Choice(value + more, arcs, join(parts, part));
    }
  }

  private static final Choice NONE = new Choice(-1, new int[0]);

  private final Arcs arcs;
  private final int n;
  private final long[][] best;
  private final Choice[][] choice;

  /** By the two ends of an interval and the node of entry, each counted from the left end. */
  private final long[][][] entered;

  private final Map<Long, Long> enteredTwice = new HashMap<>();
  private long[] weight = {};
  private Meter meter = Meter.endless();

  /** By node: the arcs of some weight that pass over it, the latest left end first. */
  private int[][] over = {};

  /** For the present row, by right end: the best path or ring that ends there. */
  private final Choice[] closed;

  /**
   * For the present row, by a node and a later one: the best that reaches the first, and has an arc
   * to the second that may still be crossed.
   */
  private final Choice[][] open;

  private final BitSet[] openEnds;

  /** For the present row: what reaches a node and has two such arcs, each with the three nodes. */
  private final List<Map.Entry<int[], Choice>> openTwice = new ArrayList<>();

  /** Prepares any number of solves on arcs whose {@link #work} is finite. */
  public RingDp(Arcs given) {
    arcs = given.compacted();
    n = arcs.nodes;
    best = new long[n][n];
    choice = new Choice[n][n];
    closed = new Choice[n];
    open = new Choice[n][n];
    openEnds = IntStream.range(0, n).mapToObj(any -> new BitSet()).toArray(BitSet[]::new);
    entered =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    IntStream.range(i, n).mapToObj(j -> new long[j - i + 1]).toArray(long[][]::new))
            .toArray(long[][][]::new);
  }

  /**
   * Returns about the work of one solve, or infinity if a few of these tables would not fit in
   * memory.
   */
  public static double work(Arcs arcs, long crossingPairs, long memory) {
    double nodes = arcs.size > MOST_ARCS ? Double.POSITIVE_INFINITY : arcs.compacted().nodes + 1;
    double cells = Math.pow(nodes, 3) / 6;
    return 8 * cells + 150 * nodes * nodes > memory / 4.0
        ? Double.POSITIVE_INFINITY
        : cells * (WORK_PER_CELL + nodes + arcs.size / 8.0)
            + 20.0 * crossingPairs * ((double) crossingPairs / Math.max(1, arcs.size) + nodes / 4);
  }

  @Override
  public int[] heaviest(long[] weights, Meter workMeter) {
    weight = Arrays.stream(arcs.origin).mapToLong(e -> weights[e]).toArray();
    meter = workMeter;
    enteredTwice.clear();
    int[] useful = Ints.sorted(Ints.where(arcs.size, e -> weight[e] > 0), e -> -arcs.left[e]);
    over =
        IntStream.range(0, n)
            .mapToObj(p -> Ints.filter(useful, e -> arcs.left[e] < p && p < arcs.right[e]))
            .toArray(int[][]::new);
    for (int i = n - 1; i >= 0; i--) {
      int start = i;
      solveRow(i, Ints.where(arcs.size, e -> arcs.left[e] == start && weight[e] > 0));
    }
    IntStream.Builder chosen = IntStream.builder();
    Deque<Choice> waiting =
        new ArrayDeque<>(List.of(new Choice(0, new int[0], 0, n - 1, 0, n - 1)));
    while (n > 0 && !waiting.isEmpty()) {
      Choice next = waiting.pop();
      Arrays.stream(next.arcs).map(e -> arcs.origin[e]).forEach(chosen);
      for (int k = 0; k < next.parts.length; k += 4) {
        waiting.push(
            explain(next.parts[k], next.parts[k + 1], next.parts[k + 2], next.parts[k + 3]));
      }
    }
    return chosen.build().toArray();
  }

  private Choice explain(int i, int j, int p, int q) {
    if (p == i || p == j) {
      return q == i || q == j || p == j ? i == j ? NONE : choice[i][j] : explain(i, j, q, j);
    }
    return cover(i, j, p, q, -1);
  }

  private long entered(int i, int j, int p) {
    return entered[i][j - i][p - i];
  }

  /** Takes the arcs that start at the row's node, the shortest first. */
  private void solveRow(int i, int[] starting) {
    Arrays.fill(closed, NONE);
    Arrays.stream(open, i, n).forEach(row -> Arrays.fill(row, NONE));
    Arrays.stream(openEnds).forEach(BitSet::clear);
    openTwice.clear();
    long[][] gains = new long[n][];
    for (int j = i + 1, next = 0; j < n; j++) {
      int first = next;
      long lone = 0;
      for (; next < starting.length && arcs.right[starting[next]] == j; next++) {
        lone += weight[starting[next]];
      }
      int[] spanning = Arrays.copyOfRange(starting, first, next);
      Choice inner = bestBelow(i, j);
      choice[i][j] =
          lone == 0
              ? inner
              : new Choice(inner.value + lone, join(inner.arcs, spanning), inner.parts);
      best[i][j] = choice[i][j].value;
      long[] row = entered[i][j - i];
      row[0] = best[i][j];
      row[j - i] = best[i][j];
      for (int p = i + 1; p < j; p++) {
        long value = best[i][p] + best[p][j];
        long[] beyond = entered[p][j - p];
        long[] own = gains[p];
        int k = 0;
        for (; k < own.length && own[k] <= j; k += 3) {
          int b = (int) own[k];
          value = Math.max(value, Math.max(own[k + 1] + best[b][j], own[k + 2] + beyond[b - p]));
        }
        row[p - i] = value;
        meter.owe(6 + k);
      }
      gains[j] = gains(i, j);
      for (int e : spanning) {
        cross(e);
      }
      meter.charge(300);
    }
  }

  /**
   * Returns the arcs over the right end of an interval that are worth their cut, three numbers for
   * each right end in rising order: that end, the best up to it if the arc is not crossed again
   * beyond the interval, and the best within the interval if it may be.
   */
  private long[] gains(int i, int p) {
    long[][] byEnd = new long[2][n];
    for (int f : over[p]) {
      int a = arcs.left[f];
      if (a < i) {
        break;
      }
      byEnd[0][arcs.right[f]] = Math.max(byEnd[0][arcs.right[f]], weight[f] + entered(i, p, a));
      byEnd[1][arcs.right[f]] =
          Math.max(byEnd[1][arcs.right[f]], weight[f] + best[i][a] + best[a][p]);
    }
    long[] gains = new long[3 * (n - p)];
    int count = 0;
    for (int b = p + 1; b < n; b++) {
      if (byEnd[0][b] > best[i][p]) {
        gains[count++] = b;
        gains[count++] = byEnd[0][b] + best[p][b];

        gains[count++] = byEnd[1][b];
      }
    }
    meter.owe(6L * n + 5L * over[p].length);
    return Arrays.copyOf(gains, count);
  }

  /** Returns the best set within an interval without the arcs that span it. */
  private Choice bestBelow(int i, int j) {
    Choice found = closed[j].value > 0 ? closed[j] : new Choice(0, new int[0]);
    for (int k = i + 1; k < j; k++) {
      if (best[i][k] + best[k][j] > found.value) {
        found = new Choice(best[i][k] + best[k][j], new int[0], i, k, i, k, k, j, k, j);
      }
      // The last open arc must end before j, or nothing could cross it.
      long[] beyond = entered[k][j - k];
      for (int b = openEnds[k].nextSetBit(0); b >= 0 && b < j; b = openEnds[k].nextSetBit(b + 1)) {
        if (open[k][b].value + beyond[b - k] > found.value) {
          found = open[k][b].with(beyond[b - k], k, j, b, j);
        }
      }
      meter.owe(5 + 2L * (j - k));
    }
    for (Map.Entry<int[], Choice> entry : openTwice) {
      int[] at = entry.getKey();
      long reached = entry.getValue().value;
      if (at[2] < j
          && reached + Math.min(entered(at[0], j, at[1]), entered(at[0], j, at[2])) > found.value
          && reached + twice(at[0], j, at[1], at[2]) > found.value) {
        found = entry.getValue().with(twice(at[0], j, at[1], at[2]), at[0], j, at[1], at[2]);
      }
    }
    meter.charge(8L * openTwice.size());
    return found;
  }

  private long twice(int i, int j, int p, int q) {
    if (q == j || p == i) {
      return entered(i, j, q == j ? p : q);
    }
    long key = (((long) i * n + j) * n + p) * n + q;
    Long known = enteredTwice.get(key);
    if (known == null) {
      known = cover(i, j, p, q, -1).value;
      enteredTwice.put(key, known);
    }
    return known;
  }

  /**
   * Returns the best set within an interval that arcs enter at p and at q, which is not before it,
   * without one arc. At most one arc passes over p. It passes over q too and is full, or may be
   * crossed once more: on the left of p, or on the right.
   */
  private Choice cover(int i, int j, int p, int q, int without) {
    long most = best[i][p] + entered(p, j, q);
    int taken = -1;
    int way = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int h : over[p]) {
        int x = arcs.left[h];
        int y = arcs.right[h];
        if (x < i) {
          break;
        }
        if (y > j || h == without) {
          continue;
        }
        long left = weight[h] + best[i][x] + best[x][p];
        long value =
            pass == 0
                ? y > q
                    ? left + best[p][q] + best[q][y] + best[y][j]
                    : weight[h] + entered(i, p, x) + best[p][y] + entered(y, j, q)
                : y <= q && left + Math.min(entered(p, j, y), entered(p, j, q)) > most
                    ? left + twice(p, j, y, q)
                    : 0;
        if (value > most) {
          most = value;
          taken = h;
          way = pass;
        }
      }
    }
    meter.charge(80 + 12L * over[p].length);
    if (taken < 0) {
      return new Choice(most, new int[0], i, p, i, p, p, j, q, j);
    }
    int x = arcs.left[taken];
    int y = arcs.right[taken];
    return new Choice(
        most,
        new int[] {taken},
        way == 1
            ? join(gaps(i, x, p), p, j, y, q)
            : y > q ? gaps(i, x, p, q, y, j) : join(gaps(p, y), i, p, x, p, y, j, q, j));
  }

  /** Returns the intervals between some nodes, which no arc enters. */
  private static int[] gaps(int... nodes) {
    int[] parts = new int[4 * (nodes.length - 1)];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = nodes[k / 4 + k % 2];
    }
    return parts;
  }

  private static int[] join(int[] parts, int... more) {
    int[] all = Arrays.copyOf(parts, parts.length + more.length);
    System.arraycopy(more, 0, all, parts.length, more.length);
    return all;
  }

  /**
   * Notes all paths and rings of which an arc is the leftmost. What does not beat the best set
   * under that arc is of no use.
   */
  private void cross(int e) {
    int i = arcs.left[e];
    int k = arcs.right[e];
    int[] others = Ints.filter(over[k], f -> arcs.left[f] > i);
    long heaviest = Arrays.stream(others).mapToLong(f -> weight[f]).max().orElse(0);
    Choice[] under = new Choice[k];
    long[] surplus = new long[others.length];
    for (int s = 0; s < others.length; s++) {
      int f = others[s];
      int a = arcs.left[f];
      int b = arcs.right[f];
      under[a] = under[a] == null ? cover(i, k, a, k, e) : under[a];
      long both = weight[e] + weight[f];
      surplus[s] = both + under[a].value - best[i][k];
      if (surplus[s] > 0) {
        close(
            b,
            both + under[a].value + best[k][b],
            join(under[a].arcs, e, f),
            join(under[a].parts, gaps(k, b)));
        leaveOpen(i, k, b, both + best[i][a] + best[a][k], new int[] {e, f}, gaps(i, a, k));
      }
    }
    for (int s = 0; s < others.length; s++) {
      for (int t = 0; t < s && surplus[s] + heaviest > 0; t++) {
        int f = others[s];
        int g = others[t];
        if (surplus[s] + weight[g] > 0 && surplus[t] + weight[f] > 0) {
          boolean swap = arcs.left[f] == arcs.left[g] && arcs.right[f] < arcs.right[g];
          crossTwice(
              e,
              swap ? g : f,
              swap ? f : g,
              weight[e] + Math.min(under[arcs.left[f]].value, under[arcs.left[g]].value));
        }
      }
      meter.charge(4L * s);
    }
  }

  private void close(int end, long value, int[] own, int[] parts) {
    closed[end] = value > closed[end].value ? new Choice(value, own, parts) : closed[end];
  }

  /** What does not beat the best set under its first arc is of no use. */
  private void leaveOpen(int start, int reached, int end, long value, int[] own, int[] parts) {
    openEnds[reached].set(
        end, openEnds[reached].get(end) || value > best[start][arcs.right[own[0]]]);
    open[reached][end] =
        value > open[reached][end].value ? new Choice(value, own, parts) : open[reached][end];
  }

  /**
   * Takes an arc e and two that cross it, of which f begins first or is the longer, and a bound on
   * e with all under it.
   */
  private void crossTwice(int e, int f, int g, long bound) {
    int i = arcs.left[e];
    int k = arcs.right[e];
    int a = arcs.left[f];
    int b = arcs.right[f];
    int c = arcs.left[g];
    int d = arcs.right[g];
    int[] own = {e, f, g};
    long all = weight[e] + weight[f] + weight[g];
    long plain = all + best[i][a] + best[a][c] + best[c][k];
    meter.owe(40);
    if (b < d) {
      if (plain + best[k][b] + best[b][d] > Math.max(closed[d].value, best[i][k] + best[k][d])) {
        close(d, plain + best[k][b] + best[b][d], own, gaps(i, a, c, k, b, d));
      }
      return;
    }
    long outerFirst = all + entered(i, c, a) + best[c][k] + entered(k, b, d);
    if (outerFirst > Math.max(closed[b].value, best[i][k] + best[k][b])) {
      close(b, outerFirst, own, join(gaps(c, k), i, c, a, c, k, b, d, b));
    }
    long innerFirst = all + best[i][a] + entered(a, k, c) + best[k][d];
    if (innerFirst > Math.max(open[d][b].value, best[i][k] + best[k][d]) && d < b) {
      leaveOpen(i, d, b, innerFirst, own, join(join(gaps(i, a), gaps(k, d)), a, k, c, k));
    }
    long outside = weight[f] + weight[g] + best[k][d] + best[d][b];
    if (bound + outside > Math.max(closed[b].value, best[i][k] + best[k][b])) {
      Choice under = cover(i, k, a, c, e);
      close(
          b,
          weight[e] + under.value + outside,
          join(under.arcs, own),
          join(under.parts, gaps(k, d, b)));
    }
    if (plain > best[i][k]) {
      openTwice.add(Map.entry(new int[] {k, d, b}, new Choice(plain, own, gaps(i, a, c, k))));
    }
  }
}
