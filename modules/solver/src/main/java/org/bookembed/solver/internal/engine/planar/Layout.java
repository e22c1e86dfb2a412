package org.bookembed.solver.internal.engine.planar;

/** An order of the nodes with a page for each edge, or -1. */
final class Layout {
  final int[] order;
  final int[] page;

  Layout(int[] order, int[] page) {
    this.order = order;
    this.page = page;
  }
}
