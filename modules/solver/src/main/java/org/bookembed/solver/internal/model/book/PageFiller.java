package org.bookembed.solver.internal.model.book;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Adds arcs to one page for as long as any fits. Afterwards no candidate can join it without giving
 * some arc more than d crossings. Most candidates are dismissed in O(1), the rest in O(d log m).
 */
public final class PageFiller {
  private final Arcs arcs;
  private final int allowed;
  private final Pins pins;
  private final CrossingIndex index;
  private final int[] crossings;
  private final int[] found;
  private final int[] onPage;
  private final int[] reach;
  private final int[] back;

  /** Prepares for pages with at most {@code allowed} crossings per arc. */
  public PageFiller(Arcs arcs, int allowed) {
    this(arcs, allowed, Pins.NONE);
  }

  /** Like the other, but no arc joins a page that its pin forbids. */
  public PageFiller(Arcs arcs, int allowed, Pins pins) {
    this.pins = pins;
    this.arcs = arcs;
    this.allowed = allowed;
    index = new CrossingIndex(arcs);
    crossings = new int[arcs.size];
    found = new int[arcs.size];
    onPage = new int[arcs.size];
    reach = new int[arcs.nodes];
    back = new int[arcs.nodes];
  }

  /** Returns the arcs in the order in which they are best tried: heavy and little crossed first. */
  public static int[] promisingFirst(Arcs arcs) {
    int[] degree = Crossings.degrees(arcs);
    return Ints.order(arcs.size, e -> Ints.key((degree[e] + 1.0) / (arcs.weight[e] + 1e-9)));
  }

  /**
   * Fills each page from the later ones, which may leave some empty. The assignment is valid
   * whenever the meter stops this.
   */
  public void compact(int[] page, Meter meter) {
    int[] waiting = Ints.order(page.length, e -> page[e]);
    int count = waiting.length;
    while (count > 0) {
      int q = page[waiting[0]];
      int size = 0;
      while (size < count && page[waiting[size]] == q) {
        size++;
      }
      int[] members = Arrays.copyOf(waiting, size);
      System.arraycopy(waiting, size, waiting, 0, count - size);
      count = fill(page, q, members, waiting, count - size, meter);
    }
  }

  /** Fills pages 0 to {@code pages - 1} with deleted arcs, tried in the given order. */
  public void fillAll(int[] page, int pages, int[] order, Meter meter) {
    int[] waiting = Ints.filter(order, e -> page[e] < 0);
    int count = waiting.length;
    int[][] members = Ints.groups(page, pages);
    for (int q = 0; q < pages && count > 0; q++) {
      count = fill(page, q, members[q], waiting, count, meter);
    }
  }

  /**
   * Moves what fits of the first {@code count} waiting arcs to page q, which holds {@code members}.
   * The rest moves up in {@code waiting}, and its number is returned.
   */
  public int fill(int[] page, int q, int[] members, int[] waiting, int count, Meter meter) {
    meter.charge(3L * count + 4L * arcs.nodes + 300L * members.length);
    Arcs present = arcs.subset(members);
    int[] degree = allowed == 0 ? new int[present.size] : Crossings.degrees(present);
    int size = 0;
    for (int i = 0; i < present.size; i++) {
      int e = present.origin[i];
      crossings[e] = degree[i];
      index.add(e);
      onPage[size++] = e;
    }
    markWalls(present);
    int rest = 0;
    try {
      for (int i = 0; i < count; i++) {
        int e = waiting[i];
        boolean open = arcs.right[e] <= reach[arcs.left[e]] && arcs.left[e] >= back[arcs.right[e]];
        if (open && pins.allows(e, q) && join(e, meter)) {
          page[e] = q;
          onPage[size++] = e;
        } else {
          waiting[rest++] = e;
        }
      }
    } finally {
      index.clear(onPage, size);
    }
    return rest;
  }

  private boolean join(int e, Meter meter) {
    int count = index.crossing(e, found, allowed);
    meter.charge(200 + 20L * count);
    if (count > allowed) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (crossings[found[i]] >= allowed) {
        return false;
      }
    }
    for (int i = 0; i < count; i++) {
      crossings[found[i]]++;
    }
    crossings[e] = count;
    index.add(e);
    return true;
  }

  /** Notes for each node how far an arc from it can go, right and left, before it cannot fit. */
  private void markWalls(Arcs present) {
    markWalls(Ints.map(present.byLeft, i -> present.origin[i]), 1, arcs.left, arcs.right, reach);
    markWalls(
        Ints.of(present.size, i -> present.origin[present.size - 1 - i]),
        -1,
        arcs.right,
        arcs.left,
        back);
  }

  /** Sweeps in one direction with the open arcs on a stack, sorted with the nearest end on top. */
  private void markWalls(int[] opening, int way, int[] start, int[] end, int[] wall) {
    int[] open = found;
    int depth = 0;
    int next = 0;
    int seenDepth = 0;
    int seenNext = 0;
    int limit = way * arcs.nodes;
    for (int v = way > 0 ? 0 : arcs.nodes - 1; v >= 0 && v < arcs.nodes; v += way) {
      while (depth > 0 && end[open[depth - 1]] == v) {
        depth--;
      }
      if (depth != seenDepth || next != seenNext) {
        int top = depth - 1;
        while (top >= 0 && depth - top <= allowed && crossings[open[top]] < allowed) {
          top--;
        }
        limit = top < 0 ? way * arcs.nodes : end[open[top]];
        seenDepth = depth;
        seenNext = next;
      }
      wall[v] = limit;
      for (; next < opening.length && start[opening[next]] == v; next++) {
        int i = depth++;
        for (; i > 0 && way * end[open[i - 1]] < way * end[opening[next]]; i--) {
          open[i] = open[i - 1];
        }
        open[i] = opening[next];
      }
    }
  }
}
