package org.bookembed.solver.internal.paper;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.run.Run;

/**
 * Deletion to p crossing-free pages, exactly and with weights, for a small hitting set.
 *
 * <p>Arcs are grouped by the points of the hitting set that they bridge. An encoding names, for
 * each group and page, the innermost and outermost arc there, or none; one {@link Flow} per group
 * then fills in the rest, and the switching lemma sorts the chains onto pages. Encodings are
 * searched group by group. A branch ends when free flows through the open groups cannot beat the
 * best. m^O(h p) time. Source: the paper's XP theorem.
 */
public final class EncodingSearch {
  private static final int REMEMBERED = 200_000;
  private static final int NONE = -1;

  private final BookPart part;
  private final Arcs arcs;
  private final Meter meter;
  private final int pages;
  private final int[][] groups;
  private final int[] firstPoint;
  private final int[] lastPoint;
  private final int[][] inner;
  private final int[][] outer;
  private final Map<BitSet, Long> flows = new HashMap<>();
  private final long total;

  /** Groups the arcs, those that bridge most first. */
  public EncodingSearch(BookPart part, Meter meter) {
    this.part = part;
    this.meter = meter;
    arcs = part.arcs;
    pages = Math.min(part.pages, arcs.size);
    int[] points = HittingSet.of(arcs);
    firstPoint = Ints.map(arcs.left, v -> Ints.below(points, v));
    lastPoint = Ints.map(arcs.right, v -> Ints.below(points, v) - 1);
    groups =
        IntStream.range(0, arcs.size)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    e -> Ints.pair(firstPoint[e] - lastPoint[e], firstPoint[e]),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(group -> group.stream().mapToInt(e -> e).toArray())
            .toArray(int[][]::new);
    inner = new int[groups.length][];
    outer = new int[groups.length][];
    total = arcs.totalWeight();
  }

  /** Closes the part. */
  public void solve() {
    if (groups.length == 1) {
      Flow.solve(part, meter);
      return;
    }
    part.raise(total - hope(0), Algorithm.HITTING_SET.id());
    // An explicit stack of one cursor per group: the depth can exceed what the call stack takes.
    long[] kept = new long[groups.length + 1];
    long[] promise = new long[groups.length];
    promise[0] = hope(0);
    reset(0);
    for (int g = 0; g >= 0; ) {
      long record = total - part.value();
      if (promise[g] <= record || !advance(g)) {
        g--;
        continue;
      }
      kept[g + 1] = kept[g] + boundedValue(g);
      long reachable = kept[g + 1] + hope(g + 1);
      if (reachable > record && g + 1 == groups.length) {
        part.offer(drawing(), Algorithm.HITTING_SET.id());
      } else if (reachable > record) {
        promise[++g] = reachable;
        reset(g);
      }
    }
    part.raise(part.value(), Algorithm.HITTING_SET.id());
  }

  private void reset(int g) {
    inner[g] = Ints.filled(pages, NONE);
    outer[g] = Ints.filled(pages, NONE);
    inner[g][pages - 1] = NONE - 1;
  }

  /** Steps to the group's next choice of boundary arcs, like an odometer with a wheel per page. */
  private boolean advance(int g) {
    if (inner[g][pages - 1] < NONE) {
      inner[g][pages - 1] = NONE;
      return true;
    }
    for (int q = pages - 1; q >= 0; q--) {
      if (turn(g, q)) {
        return true;
      }
      inner[g][q] = NONE;
      outer[g][q] = NONE;
    }
    return false;
  }

  private boolean turn(int g, int q) {
    int[] group = groups[g];
    int lastInner = inner[g][q];
    int lastOuter = outer[g][q];
    // All pages are alike before the first group is placed, so there they are used in order.
    if (g == 0 && q > 0 && inner[g][q - 1] == NONE) {
      return false;
    }
    int from = g == 0 && q > 0 ? Math.max(lastInner, inner[g][q - 1]) : lastInner;
    for (int i = Ints.below(group, from); i < group.length; i++) {
      int e = group[i];
      if (isFree(e, g, q)) {
        for (int j = e == lastInner ? Ints.below(group, lastOuter) + 1 : i; j < group.length; j++) {
          int f = group[j];
          if (f == e || (arcs.inside(e, f) && isFree(f, g, q))) {
            inner[g][q] = e;
            outer[g][q] = f;
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isFree(int e, int g, int q) {
    for (int other = 0; other < q; other++) {
      if (inner[g][other] == e || outer[g][other] == e) {
        return false;
      }
    }
    return fits(e, g, q);
  }

  /** Returns whether the arc crosses no boundary arc that the first groups have on the page. */
  private boolean fits(int e, int placed, int q) {
    meter.charge(5 + 5L * placed);
    for (int g = 0; g < placed; g++) {
      if (inner[g][q] != NONE && (arcs.cross(e, inner[g][q]) || arcs.cross(e, outer[g][q]))) {
        return false;
      }
    }
    return true;
  }

  /** Returns at least the weight that the groups from this one on can keep. */
  private long hope(int placed) {
    long sum = 0;
    for (int g = placed; g < groups.length; g++) {
      BitSet open = new BitSet();
      BitSet usable = new BitSet();
      for (int e : groups[g]) {
        for (int q = 0; q < pages; q++) {
          if (fits(e, placed, q)) {
            open.set(e);
            usable.set(q);
          }
        }
      }
      int units = usable.cardinality();
      open.set(3 * arcs.size + units);
      sum +=
          remembered(
              open,
              () -> {
                Flow flow =
                    new Flow(arcs, open.get(0, arcs.size).stream().toArray(), e -> true, e -> true);
                flow.send(units, meter);
                return flow.keptWeight();
              });
    }
    return sum;
  }

  /** Returns the weight kept between the group's boundary arcs. */
  private long boundedValue(int g) {
    BitSet key = new BitSet();
    for (int q : usedPages(g)) {
      key.set(arcs.size + inner[g][q]);
      key.set(2 * arcs.size + outer[g][q]);
    }
    return remembered(key, () -> boundedFlow(g).keptWeight());
  }

  private int[] usedPages(int g) {
    return Ints.where(pages, q -> inner[g][q] != NONE);
  }

  private Flow boundedFlow(int g) {
    Flow flow =
        new Flow(arcs, groups[g], e -> pageOf(inner[g], e) >= 0, e -> pageOf(outer[g], e) >= 0);
    flow.send(usedPages(g).length, meter);
    return flow;
  }

  private static int pageOf(int[] boundary, int e) {
    for (int q = 0; q < boundary.length; q++) {
      if (boundary[q] == e) {
        return q;
      }
    }
    return -1;
  }

  private long remembered(BitSet key, LongSupplier compute) {
    meter.charge(100 + arcs.size / 8);
    if (flows.size() > REMEMBERED / (1 + arcs.size / 100)) {
      flows.clear();
    }
    return flows.computeIfAbsent(key, k -> compute.getAsLong());
  }

  /** The switching lemma: a chain joins its outer arc's page and takes along what lies under it. */
  private int[] drawing() {
    int[] page = Ints.filled(arcs.size, -1);
    for (int g = groups.length - 1; g >= 0; g--) {
      List<int[]> chains = boundedFlow(g).chains();
      int[] switched = Ints.range(pages);
      for (int[] chain : chains) {
        switched[pageOf(inner[g], chain[0])] = pageOf(outer[g], chain[chain.length - 1]);
      }
      int sample = groups[g][0];
      for (int e = 0; e < arcs.size; e++) {
        if (page[e] >= 0
            && firstPoint[e] >= firstPoint[sample]
            && lastPoint[e] <= lastPoint[sample]) {
          page[e] = switched[page[e]];
        }
      }
      for (int[] chain : chains) {
        for (int e : chain) {
          page[e] = switched[pageOf(inner[g], chain[0])];
        }
      }
    }
    return page;
  }

  /** Returns whether the arcs and the exponent h p are small enough for a try. */
  public static boolean isInReach(BookPart part, Run run) {
    return part.allowed == 0
        && part.arcs.size <= 60
        && HittingSet.of(part.arcs).length * part.pages <= 6;
  }
}
