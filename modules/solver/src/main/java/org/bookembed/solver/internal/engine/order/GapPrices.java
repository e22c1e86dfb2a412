package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Takes a run of nodes out of a sketch and prices every gap for it, each edge that leaves the run
 * going to its own best page there.
 *
 * <p>Beside its other end such an edge crosses nothing. Walking away from that end, every edge met
 * begins or ends a crossing, so one running sum prices all gaps; where the loads of all pages fit
 * in one word, it prices all pages too. Only the stretch that holds the run, its neighbours and the
 * gaps on offer is looked at: O(its edges) for each edge that leaves. Where that is dear, {@link
 * GapSamples} prices a few gaps instead.
 */
final class GapPrices {
  private static final int FAR = 1 << 29;
  private static final int[] NONE = {};
  private static final double SAMPLES_CHEAPER = 1.5;

  /** The edges that leave the run: their numbers, and the places of their two ends. */
  final int[] edge;

  final int[] inner;

  /** Places outside the run are counted as if it were not there, like gaps. */
  final int[] outer;

  /** The price of each gap on offer. */
  final long[] price;

  int count;

  private final Sketch sketch;
  private final Net net;
  private final int bits;
  private final boolean packed;
  private final int[] entries;
  private final int[] rightKey;
  private final int[] leftKey;
  private final int[] entryPage;
  private final long[] amount;
  private final long[] sum;
  private final long[] load;
  private final GapSamples samples;

  /** For each edge where its loads are among the samples; none if all gaps were priced. */
  private int[] sampled = NONE;

  private int first;
  private int length;

  GapPrices(Sketch sketch) {
    this.sketch = sketch;
    net = sketch.net;
    bits = Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(net.weight).sum() + 1);
    packed = (long) bits * sketch.pages <= Long.SIZE;
    edge = new int[net.size];
    inner = new int[net.size];
    outer = new int[net.size];
    price = new long[net.nodes + 1];
    entries = new int[net.nodes + 1];
    rightKey = new int[2 * net.size + 1];
    leftKey = new int[rightKey.length];
    entryPage = new int[rightKey.length];
    amount = new long[rightKey.length];
    sum = new long[rightKey.length];
    load = new long[sketch.pages];
    samples = new GapSamples(sketch);
  }

  /** Lists the edges that leave the run from {@code start} to {@code last}. */
  void takeOut(int start, int last) {
    first = start;
    length = last - start + 1;
    count = 0;
    for (int i = start; i <= last; i++) {
      int v = sketch.order[i];
      for (int k = net.start[v]; k < net.start[v + 1]; k++) {
        int other = sketch.position[net.neighbour[k]];
        if (other < start || other > last) {
          edge[count] = net.edge[k];
          inner[count] = i - start;
          outer[count++] = other < start ? other : other - length;
        }
      }
    }
  }

  /** Returns whether samples cost far less than pricing all gaps among the outer ends. */
  boolean prefersSamples() {
    int from = first;
    int to = first;
    for (int j = 0; j < count; j++) {
      from = Math.min(from, outer[j]);
      to = Math.max(to, outer[j]);
    }
    return (3 + count * (packed ? 1.5 : 4)) * 2 * (to - from) * net.size / net.nodes
        > SAMPLES_CHEAPER * samples.work(count, 0);
  }

  /** Like {@link #price}, but for a few of the gaps; all others cost too much to be chosen. */
  void sample(int low, int high, IntUnaryOperator forced, SplittableRandom random, Meter meter) {
    meter.charge(samples.work(count, high - low));
    int[] ends = Ints.distinct(Arrays.copyOf(outer, count));
    sampled = Ints.of(count, j -> Ints.below(ends, outer[j]) * sketch.pages);
    samples.take(first, length, ends, low, high, random);
    int[] only = Ints.of(count, j -> forced.applyAsInt(edge[j]));
    Arrays.fill(price, low, high + 1, Long.MAX_VALUE);
    for (int i = 0; i < samples.count; i++) {
      long[] loads = samples.loadsAt(samples.gaps[i]);
      long total = 0;
      for (int j = 0; j < count; j++) {
        long weight = net.weight[edge[j]];
        long best = sketch.toll == 0 ? Long.MAX_VALUE : sketch.toll * weight;
        for (int q = Math.max(only[j], 0), last = only[j] < 0 ? sketch.pages : q + 1;
            q < last;
            q++) {
          best = least(best, loads[sampled[j] + q]);
        }
        total += weight * best;
      }
      price[samples.gaps[i]] = total;
    }
  }

  /** Prices the gaps from {@code low} to {@code high}; {@code forced} may tie edges to pages. */
  void price(int low, int high, IntUnaryOperator forced, Meter meter) {
    int from = low;
    int to = high;
    for (int j = 0; j < count; j++) {
      from = Math.min(from, outer[j]);
      to = Math.max(to, outer[j] + 1);
    }
    sampled = NONE;
    gather(from, to);
    Arrays.fill(price, low, high + 1, 0);
    long perEdge =
        (long) (entries[to] - entries[from]) * (packed ? 1 : 3)
            + (high - low) * (packed ? 1L + sketch.pages / 2 : 4L)
            + 30
            + sketch.pages;
    meter.charge(60 + 3L * (entries[to] - entries[from]) + 6L * (to - from));
    for (int j = 0; j < count; j++) {
      meter.charge(perEdge);
      long weight = net.weight[edge[j]];
      long cap = sketch.toll == 0 ? Long.MAX_VALUE : sketch.toll * weight;
      int only = forced.applyAsInt(edge[j]);
      if (packed) {
        addPacked(outer[j], low, high, weight, cap, only);
      } else {
        addWalking(outer[j], 1, low, high, weight, cap, only);
        addWalking(outer[j], -1, low, high, weight, cap, only);
      }
    }
  }

  /** A key against the start of a walk tells whether the walk has met the entry's other end. */
  private void gather(int from, int to) {
    int[] position = sketch.position;
    int size = 0;
    for (int place = from; place < to; place++) {
      entries[place] = size;
      int v = sketch.order[place < first ? place : place + length];
      for (int k = net.start[v], end = net.start[v + 1]; k < end; k++) {
        int at = position[net.neighbour[k]];
        int q = sketch.page[net.edge[k]];
        if (q >= 0 && (at < first || at >= first + length)) {
          int other = at < first ? at : at - length;
          rightKey[size] = other > place ? -FAR : other;
          leftKey[size] = other < place ? FAR : other;
          entryPage[size] = q;
          amount[size++] = packed ? net.weight[net.edge[k]] << (bits * q) : net.weight[net.edge[k]];
        }
      }
    }
    entries[to] = size;
  }

  private void addPacked(int end, int low, int high, long weight, long cap, int only) {
    long running = 0;
    sum[entries[end + 1]] = 0;
    for (int k = entries[end + 1], last = entries[Math.max(high, end + 1)]; k < last; k++) {
      running += Integer.signum(end - rightKey[k]) * amount[k];
      sum[k + 1] = running;
    }
    running = 0;
    sum[entries[end]] = 0;
    for (int k = entries[end] - 1, last = entries[Math.min(low, end)]; k >= last; k--) {
      running += Integer.signum(leftKey[k] - end) * amount[k];
      sum[k] = running;
    }
    long mask = (1L << bits) - 1;
    int lanes = only >= 0 ? 1 : sketch.pages;
    int shift = bits * Math.max(only, 0);
    if (lanes <= 2) {
      int second = shift + bits * (lanes - 1);
      for (int gap = low; gap <= high; gap++) {
        long loads = sum[entries[gap]];
        price[gap] += weight * least(cap, least(loads >>> shift & mask, loads >>> second & mask));
      }
      return;
    }
    for (int gap = low; gap <= high; gap++) {
      long loads = sum[entries[gap]];
      long best = cap;
      for (int q = 0; q < lanes; q++, loads >>>= bits) {
        best = least(best, loads & mask);
      }
      price[gap] += weight * best;
    }
  }

  /** Without a branch, which the processor could not predict. */
  private static long least(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  /** With many pages, the cheapest one is looked for only when it has become dearer. */
  private void addWalking(int end, int way, int low, int high, long weight, long cap, int only) {
    Arrays.fill(load, 0);
    int[] key = way > 0 ? rightKey : leftKey;
    int best = Math.max(only, 0);
    for (int gap = way > 0 ? end + 1 : end; way > 0 ? gap <= high : gap >= low; gap += way) {
      if (gap >= low && gap <= high) {
        price[gap] += weight * Math.min(cap, load[best]);
      }
      if (gap == (way > 0 ? high : low)) {
        return;
      }
      int place = way > 0 ? gap : gap - 1;
      long before = load[best];
      for (int k = entries[place]; k < entries[place + 1]; k++) {
        load[entryPage[k]] += (long) way * Integer.signum(end - key[k]) * amount[k];
      }
      if (only < 0 && load[best] > before) {
        for (int q = 0; q < load.length && load[best] > 0; q++) {
          best = load[q] < load[best] ? q : best;
        }
      } else if (only < 0 && before > 0) {
        for (int k = entries[place]; k < entries[place + 1]; k++) {
          best = load[entryPage[k]] < load[best] ? entryPage[k] : best;
        }
      }
    }
  }

  /** Writes what the j-th edge crosses on each page if the run stands in a gap that was priced. */
  void loads(int j, int gap, long[] out, Meter meter) {
    if (sampled.length > 0) {
      meter.charge(15L + 2L * sketch.pages);
      System.arraycopy(samples.loadsAt(gap), sampled[j], out, 0, out.length);
      return;
    }
    int end = outer[j];
    int way = gap > end ? 1 : -1;
    int[] key = way > 0 ? rightKey : leftKey;
    int from = entries[way > 0 ? end + 1 : gap];
    int to = entries[way > 0 ? gap : end];
    meter.charge(15L + 2L * sketch.pages + (to - from));
    if (packed) {
      long running = 0;
      for (int k = from; k < to; k++) {
        running += Integer.signum(end - key[k]) * amount[k];
      }
      running *= way;
      for (int q = 0; q < out.length; q++, running >>>= bits) {
        out[q] = running & ((1L << bits) - 1);
      }
    } else {
      Arrays.fill(out, 0);
      for (int k = from; k < to; k++) {
        out[entryPage[k]] += (long) way * Integer.signum(end - key[k]) * amount[k];
      }
    }
  }
}
