package org.bookembed.solver.internal.queues;

final class LayerP {
  static double P(String k, double d) {
    return Double.parseDouble(System.getProperty(k, "" + d));
  }
}
