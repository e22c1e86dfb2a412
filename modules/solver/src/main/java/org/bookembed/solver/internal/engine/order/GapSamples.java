package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.model.order.Net;

/**
 * What the edges that leave a run of nodes would cross on each page, at a few gaps, for all of them
 * at once. O(m), and O(edges · pages) for each gap.
 *
 * <p>The outer ends of those edges cut the spine into slots. Any other edge adds its weight at the
 * slot of one end and takes it off at the other, the other way round while it covers the gap. So
 * sums over the slots give all loads, and the gap passes a node at the cost of its degree.
 */
final class GapSamples {
  /** So many gaps are looked at on either side, at most. */
  static final int EACH_SIDE = 12;

  private final Sketch sketch;
  private final Net net;

  /** The pages, after a column for deleted edges. */
  private final int width;

  /**
   * For each node its index in the spine's order and, in the high half, the first cell of its slot.
   */
  private final long[] key;

  private long[] table = {};
  private long[] saved = {};
  private long[] incident = {};
  private int[] ends = {};
  private int first;
  private int length;
  private final long[][] loads = new long[2 * EACH_SIDE + 1][0];

  /** The gaps of the last call, of which the run's own is the first. */
  final int[] gaps = new int[2 * EACH_SIDE + 1];

  int count;

  GapSamples(Sketch sketch) {
    this.sketch = sketch;
    net = sketch.net;
    width = sketch.pages + 1;
    key = new long[net.nodes];
  }

  /** Returns what a call costs for so many edges and gaps on offer. */
  long work(int edges, int gapsOnOffer) {
    return 1000
        + 3L * net.size
        + 3L * net.nodes
        + 6L * gapsOnOffer * net.size / net.nodes
        + 5L * gaps.length * edges * width;
  }

  /**
   * Takes the distinct outer ends in rising order, counted as {@link GapPrices} does, and spreads
   * the gaps evenly from low to high.
   */
  void take(int start, int nodes, int[] outerEnds, int low, int high, SplittableRandom random) {
    first = start;
    length = nodes;
    ends = outerEnds;
    int cells = (2 * ends.length + 2) * width;
    if (table.length < cells) {
      table = new long[2 * cells];
      saved = new long[2 * cells];
      incident = new long[cells];
    }
    fillTable(cells);
    System.arraycopy(table, 0, saved, 0, cells);
    count = 0;
    note(first);
    int stride = (Math.max(high - first, first - low) + EACH_SIDE - 1) / EACH_SIDE;
    for (int way = 1; way >= -1 && stride > 0; way -= 2) {
      for (int at = first, next = first + way * (1 + random.nextInt(stride));
          next >= low && next <= high;
          next += way * stride) {
        for (; at != next; at += way) {
          pass(node(way > 0 ? at : at - 1), way);
        }
        note(at);
      }
      System.arraycopy(saved, 0, table, 0, cells);
    }
  }

  private int node(int place) {
    return sketch.order[place < first ? place : place + length];
  }

  /** The first row of the table holds what covers the gap, and the slots follow. */
  private void fillTable(int cells) {
    for (int place = 0, passed = 0; place < net.nodes - length; place++) {
      boolean isEnd = passed < ends.length && ends[passed] == place;
      key[node(place)] = (long) (width * (2 * passed + (isEnd ? 2 : 1)) + 1) << 32 | place;
      passed += isEnd ? 1 : 0;
    }
    for (int i = first; i < first + length; i++) {
      key[sketch.order[i]] = -1;
    }
    Arrays.fill(table, 0, cells, 0);
    addAll(table, sketch.page, net.from, net.to, net.weight);
    Arrays.fill(incident, 0, ends.length * width, 0);
    for (int i = 0; i < ends.length; i++) {
      int v = node(ends[i]);
      for (int k = net.start[v]; k < net.start[v + 1]; k++) {
        incident[i * width + 1 + sketch.page[net.edge[k]]] +=
            key[net.neighbour[k]] < 0 ? 0 : net.weight[net.edge[k]];
      }
    }
  }

  private void addAll(long[] cells, int[] page, int[] from, int[] to, long[] weight) {
    int gap = first;
    for (int e = 0; e < page.length; e++) {
      long a = key[from[e]];
      long b = key[to[e]];
      if ((a | b) >= 0) {
        // Without branches, which the processor could not predict.
        int covers = (((int) a - gap) ^ ((int) b - gap)) >> 31;
        int flip = (((int) b - (int) a) >> 31) ^ covers;
        long amount = (weight[e] ^ flip) - flip;
        cells[(int) (a >> 32) + page[e]] += amount;
        cells[(int) (b >> 32) + page[e]] -= amount;
        cells[1 + page[e]] += weight[e] & covers;
      }
    }
  }

  private void pass(int v, int way) {
    long[] cells = table;
    long own = key[v];
    for (int k = net.start[v], last = net.start[v + 1]; k < last; k++) {
      long other = key[net.neighbour[k]];
      if (other >= 0) {
        int q = sketch.page[net.edge[k]];
        long amount = way * net.weight[net.edge[k]];
        int behind = ((int) other - (int) own) >> 31;
        cells[(int) (own >> 32) + q] -= 2 * amount;
        cells[(int) (other >> 32) + q] += 2 * amount;
        cells[1 + q] += (amount ^ behind) - behind;
      }
    }
  }

  /**
   * An edge at an outer end counts half on the way to it and half beyond, and must count nothing.
   */
  private void note(int gap) {
    int pages = sketch.pages;
    long[] out =
        loads[count].length < ends.length * pages
            ? new long[2 * ends.length * pages]
            : loads[count];
    loads[count] = out;
    gaps[count++] = gap;
    long[] cells = table;
    for (int q = 0; q < pages; q++) {
      long running = cells[q + 1];
      for (int i = 0, cell = width + q + 1; i < ends.length; i++, cell += 2 * width) {
        running += cells[cell];
        out[i * pages + q] = running + ((cells[cell + width] - incident[i * width + q + 1]) >> 1);
        running += cells[cell + width];
      }
    }
  }

  /** Returns the loads at one of the gaps, by outer end and then by page. */
  long[] loadsAt(int gap) {
    int i = 0;
    while (gaps[i] != gap) {
      i++;
    }
    return loads[i];
  }
}
