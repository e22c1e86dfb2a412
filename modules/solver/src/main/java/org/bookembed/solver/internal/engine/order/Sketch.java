package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.Rules;

/**
 * A drawing that the search changes in place, with what it costs: the product of their weights for
 * two edges that cross on a page and, where edges may be left out, a toll for each that is.
 */
final class Sketch {
  final Net net;
  final Rules rules;
  final int pages;

  /** Leaving an edge out costs as much as this many crossings with its like; 0 forbids it. */
  final int toll;

  final int[] order;
  final int[] position;
  final int[] page;
  long cost;

  /** Takes over the arrays. */
  Sketch(Net net, Rules rules, int pages, int toll, int[] order, int[] page) {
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

  /** Returns whether the gap before a position lies between two groups. */
  boolean isBorder(int at) {
    return at == 0 || at == order.length || rules.group[order[at - 1]] != rules.group[order[at]];
  }
}
