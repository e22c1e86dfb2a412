package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/** Counts exactly what a run of nodes costs in a gap, either way round, and moves it if it may. */
final class RunPlacement {
  private final Sketch sketch;
  private final Net net;
  private final GapPrices prices;
  private final SplittableRandom random;
  private final long[] load;
  private long[][] outside = {};
  private long[] covering = {};

  RunPlacement(Sketch sketch, GapPrices prices, SplittableRandom random) {
    this.sketch = sketch;
    this.prices = prices;
    this.random = random;
    net = sketch.net;
    load = new long[sketch.pages];
  }

  /** Returns what an edge costs on a page, given what it would cross on each. */
  long cost(int edge, int page, long[] loads) {
    return net.weight[edge] * (page < 0 ? sketch.toll * net.weight[edge] : loads[page]);
  }

  /** Returns a cheap page, or -1 to leave the edge out. */
  int choosePage(int edge, long[] loads, double temperature) {
    int best = 0;
    double least = Double.MAX_VALUE;
    int pin = sketch.pins.page(edge);
    for (int q = sketch.toll > 0 ? -1 : 0; q < loads.length; q++) {
      double cost = (double) cost(edge, q, loads);
      if (cost - Heat.COLDEST_CHANCE * temperature < least && (pin < 0 || q < 0 || q == pin)) {
        cost -= temperature * Heat.allowance(random.nextInt());
        if (cost < least) {
          least = cost;
          best = q;
        }
      }
    }
    return best;
  }

  /** Tries the run that the prices have taken out in a gap that they have priced. */
  void tryAt(int first, int last, int gap, double temperature, Meter meter) {
    int count = prices.count;
    cover(first, last, meter);
    lookOutside(first, meter);
    int[] old = Ints.of(count, j -> sketch.page[prices.edge[j]]);
    long before = total(first, false, 0, old, false, meter);
    if (gap != first) {
      lookOutside(gap, meter);
    }
    boolean mayChoose = !sketch.rules.hasTracks() && (sketch.pages > 1 || sketch.toll > 0);
    long least = before + (long) (temperature * Heat.allowance(random.nextInt())) + 1;
    int best = -1;
    int[] bestPages = old;
    boolean mayFlip = !sketch.hasArrowWithin(first, last);
    int turn =
        mayChoose && sketch.pins.isEmpty() && random.nextBoolean()
            ? random.nextInt(sketch.pages)
            : 0;
    // Bit 0 of a way turns the run over, and bit 1 lets the edges choose pages anew.
    for (int way = gap == first ? 1 : 0; way < (mayChoose ? 4 : 2); way++) {
      if (way % 2 == 1 && !mayFlip) {
        continue;
      }
      int[] pages = old.clone();
      long after = total(gap, way % 2 == 1, way < 2 ? 0 : turn, pages, way >= 2, meter);
      if (after < least) {
        least = after;
        best = way;
        bestPages = pages;
      }
    }
    if (best >= 0) {
      if (best >= 2 && turn > 0) {
        forEachInside(
            first, last, (e, a, b) -> sketch.page[e] = (sketch.page[e] + turn) % sketch.pages);
      }
      for (int j = 0; j < count; j++) {
        sketch.page[prices.edge[j]] = bestPages[j];
      }
      sketch.cost += least - before;
      sketch.move(first, last, gap, best % 2 == 1);
    }
  }

  /**
   * Notes for each node of the run and each page the weight of the inner edges that pass over it.
   */
  private void cover(int first, int last, Meter meter) {
    int pages = sketch.pages;
    int cells = (last - first + 2) * pages;
    meter.charge(3L * cells + 12L * (last - first));
    covering = covering.length < cells ? new long[2 * cells] : covering;
    long[] table = covering;
    Arrays.fill(table, 0, cells, 0);
    forEachInside(
        first,
        last,
        (e, a, b) -> {
          table[(a + 1) * pages + sketch.page[e]] += net.weight[e];
          table[b * pages + sketch.page[e]] -= net.weight[e];
        });
    for (int i = pages; i < cells; i++) {
      table[i] += table[i - pages];
    }
  }

  private void forEachInside(int first, int last, Inside action) {
    for (int i = first; i <= last; i++) {
      int v = sketch.order[i];
      for (int k = net.start[v]; k < net.start[v + 1]; k++) {
        int other = sketch.position[net.neighbour[k]];
        if (other > i && other <= last && sketch.page[net.edge[k]] >= 0) {
          action.accept(net.edge[k], i - first, other - first);
        }
      }
    }
  }

  private void lookOutside(int gap, Meter meter) {
    if (outside.length < prices.count) {
      outside = new long[2 * prices.count][sketch.pages];
    }
    for (int j = 0; j < prices.count; j++) {
      prices.loads(j, gap, outside[j], meter);
    }
  }

  /**
   * Adds up the leaving edges one by one; the pages of the inner ones are shifted by {@code turn}.
   */
  private long total(int gap, boolean flip, int turn, int[] pages, boolean choose, Meter meter) {
    long total = 0;
    int count = sketch.pages;
    for (int j = 0; j < prices.count; j++) {
      meter.charge(20L + 4L * count + 3L * j);
      for (int q = 0; q < count; q++) {
        load[q] =
            outside[j][q]
                + covering[prices.inner[j] * count + (q < turn ? q + count - turn : q - turn)];
      }
      for (int i = 0; i < j; i++) {
        long twist = (long) (prices.inner[i] - prices.inner[j]) * (beyond(i, gap) - beyond(j, gap));
        if (pages[i] >= 0 && (flip ? twist < 0 : twist > 0)) {
          load[pages[i]] += net.weight[prices.edge[i]];
        }
      }
      pages[j] = choose ? choosePage(prices.edge[j], load, 0.01) : pages[j];
      total += cost(prices.edge[j], pages[j], load);
    }
    return total;
  }

  /** Returns how far round the circle from the run the outer end of an edge lies. */
  private int beyond(int j, int gap) {
    return prices.outer[j] < gap ? prices.outer[j] + net.nodes : prices.outer[j];
  }

  private interface Inside {
    void accept(int edge, int from, int to);
  }
}
