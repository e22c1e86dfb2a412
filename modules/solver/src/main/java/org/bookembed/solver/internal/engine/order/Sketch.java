package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Orders;

/**
 * A drawing that the search changes in place, with what it costs: the product of their weights for
 * two edges that cross on a page and, where edges may be left out, a toll for each that is.
 */
final class Sketch {
  final Net net;
  final Orders rules;
  final Pins pins;
  final int pages;

  /** Leaving an edge out costs as much as this many crossings with its like; 0 forbids it. */
  final int toll;

  final int[] order;
  final int[] position;
  final int[] page;
  long cost;

  /** Takes over the arrays. */
  Sketch(Net net, Orders rules, Pins pins, int pages, int toll, int[] order, int[] page) {
    this.pins = pins;
    this.net = net;
    this.rules = rules;
    this.pages = pages;
    this.toll = toll;
    this.order = order;
    this.page = page;
    position = Ints.inverse(order);
    Arcs arcs = net.arcs(order);
    cost = Crossings.total(arcs, Ints.map(arcs.origin, e -> page[e]));
    for (int e = 0; e < net.size; e++) {
      cost += page[e] < 0 ? toll * net.weight[e] * net.weight[e] : 0;
    }
  }

  /** Moves the nodes at first to last so that {@code gap} of the others come before them. */
  void move(int first, int last, int gap, boolean flip) {
    int length = last - first + 1;
    int[] run = Arrays.copyOfRange(order, first, last + 1);
    if (gap < first) {
      System.arraycopy(order, gap, order, gap + length, first - gap);
    } else {
      System.arraycopy(order, last + 1, order, first, gap - first);
    }
    for (int i = 0; i < length; i++) {
      order[gap + i] = run[flip ? length - 1 - i : i];
    }
    for (int i = Math.min(first, gap); i < Math.max(first, gap) + length; i++) {
      position[order[i]] = i;
    }
  }

  /** Lets the nodes at a position and the next change places, and books the cost. */
  void swap(int at, Meter meter) {
    int u = order[at];
    int v = order[at + 1];
    meter.charge(20 + 2L * net.degree(u) * net.degree(v));
    for (int k = net.start[u]; k < net.start[u + 1]; k++) {
      int e = net.edge[k];
      int a = beyond(net.neighbour[k], at);
      for (int j = net.start[v];
          j < net.start[v + 1] && page[e] >= 0 && net.neighbour[k] != v;
          j++) {
        if (page[net.edge[j]] == page[e] && net.neighbour[j] != u) {
          cost +=
              Integer.signum(a - beyond(net.neighbour[j], at))
                  * net.weight[e]
                  * net.weight[net.edge[j]];
        }
      }
    }
    order[at] = v;
    order[at + 1] = u;
    position[v] = at;
    position[u] = at + 1;
  }

  /** Returns how far round the circle from a position a node lies. */
  private int beyond(int node, int at) {
    return position[node] < at ? position[node] + order.length : position[node];
  }

  /** Takes on an order that differs little from the present one. */
  void reorder(int[] wanted, Meter meter) {
    meter.charge(4L * order.length);
    for (int i = 0; i < order.length; i++) {
      while (position[wanted[i]] > i) {
        swap(position[wanted[i]] - 1, meter);
      }
    }
  }

  /**
   * Returns whether an arrow joins two nodes of the run from first to last, so that it cannot be
   * turned.
   */
  boolean hasArrowWithin(int first, int last) {
    for (int i = first; i <= last && !rules.arrows.isEmpty(); i++) {
      for (int u : rules.arrows.after[order[i]]) {
        if (position[u] <= last) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns whether the gap before a position lies between two groups. Pinned nodes belong to none.
   */
  boolean isBorder(int at) {
    int left = at - 1;
    int right = at;
    while (left >= 0 && rules.place[order[left]] >= 0) {
      left--;
    }
    while (right < order.length && rules.place[order[right]] >= 0) {
      right++;
    }
    return left < 0
        || right == order.length
        || rules.group[order[left]] != rules.group[order[right]];
  }

  /** Returns the same drawing with other weights. It takes over the arrays. */
  Sketch weighted(IntToLongFunction weight) {
    return new Sketch(net.weighted(weight), rules, pins, pages, toll, order, page);
  }

  /** Returns the edges that are crossed. O(m log m). */
  int[] crossed() {
    Arcs arcs = net.arcs(order);
    return Arrays.stream(Ints.groups(Ints.map(arcs.origin, e -> page[e]), pages))
        .flatMapToInt(
            members -> {
              Arcs own = arcs.subset(members);
              long[] load = Crossings.sums(own, own.weight);
              return IntStream.range(0, members.length)
                  .filter(i -> load[i] > 0)
                  .map(i -> arcs.origin[members[i]]);
            })
        .toArray();
  }
}
