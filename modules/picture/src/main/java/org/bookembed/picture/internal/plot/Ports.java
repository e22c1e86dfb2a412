package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;

/**
 * Spreads the ends of lines over the borders of their nodes, so that they neither meet nor cross
 * there.
 */
final class Ports {
  /** The distance between two ends, in ems, where the node is broad enough. */
  private static final double PITCH = 0.8;

  private Ports() {}

  /**
   * Returns by end of its course and edge the distance from its node's middle. An end leans towards
   * where its edge goes.
   */
  static double[][] spread(LayerMeasure measure, double[] middle) {
    int[][] courses = measure.rows.courses;
    double[][] ports = new double[2][courses.length];
    for (int end = 0; end < 2; end++) {
      int side = end;
      IntUnaryOperator own = e -> courses[e][side * (courses[e].length - 1)];
      IntUnaryOperator next = e -> courses[e][side == 0 ? 1 : courses[e].length - 2];
      int[] edges =
          Arrays.stream(
                  Indices.sorted(
                      courses.length, e -> courses[e].length == 0 ? 0 : next.applyAsInt(e)))
              .filter(e -> courses[e].length > 0 && measure.content.isVisible(e))
              .toArray();
      Indices.grouped(edges.length, i -> own.applyAsInt(edges[i]))
          .forEach(
              (slot, group) -> {
                double reach = measure.nodes[measure.rows.node[slot]].portReach();
                double[] wanted =
                    Arrays.stream(group)
                        .map(i -> edges[i])
                        .mapToDouble(
                            e -> {
                              double off =
                                  middle[next.applyAsInt(e)]
                                      + (side == 1 && courses[e].length == 2 ? ports[0][e] : 0)
                                      - middle[slot];
                              return Math.abs(off) <= reach
                                  ? off
                                  : Math.signum(off) * reach * (group.length == 1 ? 0.3 : 0.6);
                            })
                        .toArray();
                double[] places = apart(wanted, reach);
                IntStream.range(0, group.length)
                    .forEach(i -> ports[side][edges[group[i]]] = places[i]);
              });
    }
    return ports;
  }

  /** Pushes places apart from either side, and takes the mean of the two. */
  private static double[] apart(double[] wanted, double reach) {
    int last = wanted.length - 1;
    double pitch = Math.min(PITCH, 2 * reach / Math.max(1, last));
    double[] places = new double[wanted.length];
    double low = -reach;
    double high = reach;
    for (int i = 0; i <= last; i++) {
      low = Math.min(Math.max(low, wanted[i]), reach - (last - i) * pitch);
      high = Math.max(Math.min(high, wanted[last - i]), (last - i) * pitch - reach);
      places[i] += low / 2;
      places[last - i] += high / 2;
      low += pitch;
      high -= pitch;
    }
    return places;
  }
}
