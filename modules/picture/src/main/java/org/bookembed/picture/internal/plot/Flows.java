package org.bookembed.picture.internal.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.picture.internal.model.Book;
import org.bookembed.picture.internal.model.SlotRows;

/**
 * The amounts of a Sankey diagram, and how its ribbons are stacked at their nodes. All are in the
 * units of the weights.
 *
 * <p>A return flow, and one from a node to itself, leaves on the outflow side, turns, runs back in
 * a lane beside its nodes, and turns again to enter on the inflow side.
 */
final class Flows {
  final double[] weight;

  /** By node: the largest of its inflow, its outflow and its records. */
  final double[] total;

  /** By end of its course and edge: the distance of the ribbon's middle from that of its node. */
  final double[][] port;

  /**
   * The same for the lane of a return flow, without the space that parts it from the node; else 0.
   */
  final double[][] lane;

  /** By side and node: what its lanes take. */
  final double[][] lanes;

  private final LayerContent content;
  private final SlotRows rows;

  Flows(LayerContent content, SlotRows rows) {
    this.content = content;
    this.rows = rows;
    List<Book.Link> edges = content.book.edges;
    weight =
        edges.stream()
            .mapToDouble(link -> Double.isFinite(link.weight) ? Math.abs(link.weight) : 0)
            .toArray();
    port = new double[2][weight.length];
    lane = new double[2][weight.length];
    lanes = new double[2][rows.ofNode.length];
    double[][] sums = new double[2][rows.ofNode.length];
    IntStream.range(0, weight.length)
        .forEach(
            e -> {
              sums[0][edges.get(e).source] += weight[e];
              sums[1][edges.get(e).target] += weight[e];
            });
    total =
        IntStream.range(0, rows.ofNode.length)
            .mapToDouble(
                v ->
                    Math.max(
                        content.looks.records.applyAsDouble(v), Math.max(sums[0][v], sums[1][v])))
            .toArray();
    int[] ends = Indices.where(2 * weight.length, end -> isRibbon(end / 2));
    Map<Integer, int[]> byNode = Indices.grouped(ends.length, i -> node(ends[i]));
    byNode.replaceAll((node, group) -> Indices.map(group.length, i -> ends[group[i]]));
    byNode.forEach((node, own) -> stack(node, own, end -> side(end, byNode)));
  }

  /**
   * Returns whether an edge is drawn as a ribbon: all are but those between two nodes of one layer.
   */
  boolean isRibbon(int edge) {
    return content.isVisible(edge)
        && (rows.courses[edge].length > 0 || content.book.edges.get(edge).isLoop());
  }

  boolean returns(int edge) {
    Book.Link link = content.book.edges.get(edge);
    return link.isLoop() || (link.directed && content.isBackward(edge));
  }

  /** An end is twice its edge at the start of the course, and one more at its finish. */
  private int node(int end) {
    int[] course = rows.courses[end / 2];
    return course.length == 0
        ? content.book.edges.get(end / 2).source
        : rows.node[course[end % 2 * (course.length - 1)]];
  }

  private int neighbour(int end) {
    int[] course = rows.courses[end / 2];
    return course.length == 0 ? -1 : course[end % 2 == 0 ? 1 : course.length - 2];
  }

  private void stack(int node, int[] ends, IntUnaryOperator sideOfLane) {
    int[] sorted =
        Arrays.stream(ends)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(end -> content.looks.cohort.applyAsInt(end / 2))
                    .thenComparingInt(this::neighbour))
            .mapToInt(end -> end)
            .toArray();
    // By the face of the node and its side: what return flows take there.
    double[][] turning = new double[2][2];
    for (int end :
        Arrays.stream(sorted)
            .filter(end -> returns(end / 2))
            .boxed()
            .sorted(Comparator.comparingInt(end -> rows.courses[end / 2].length))
            .mapToInt(end -> end)
            .toArray()) {
      int e = end / 2;
      int side = sideOfLane.applyAsInt(end);
      int sign = 2 * side - 1;
      port[end % 2][e] = sign * (total[node] / 2 - turning[1 - end % 2][side] - weight[e] / 2);
      turning[1 - end % 2][side] += weight[e];
      boolean known = rows.courses[e].length == 0 && lane[1 - end % 2][e] != 0;
      lane[end % 2][e] =
          known
              ? lane[1 - end % 2][e]
              : sign * (total[node] / 2 + lanes[side][node] + weight[e] / 2);
      lanes[side][node] += known ? 0 : weight[e];
    }
    Map<Integer, double[]> cohorts = new TreeMap<>();
    int[] onward = Arrays.stream(sorted).filter(end -> !returns(end / 2)).toArray();
    for (int end : onward) {
      cohorts
              .computeIfAbsent(content.looks.cohort.applyAsInt(end / 2), any -> new double[2])[
              end % 2] +=
          weight[end / 2];
    }
    // A cohort has one place on both faces, if the node holds all that way.
    boolean level =
        cohorts.size() > 1
            && cohorts.values().stream().mapToDouble(faces -> Math.max(faces[0], faces[1])).sum()
                <= total[node] * (1 + 1e-9) - lanes[0][node] - lanes[1][node];
    double[] next = {turning[0][0] - total[node] / 2, turning[1][0] - total[node] / 2};
    for (int i = 0; i < onward.length; i++) {
      int end = onward[i];
      if (level
          && i > 0
          && content.looks.cohort.applyAsInt(end / 2)
              != content.looks.cohort.applyAsInt(onward[i - 1] / 2)) {
        Arrays.fill(next, Math.max(next[0], next[1]));
      }
      port[end % 2][end / 2] = next[end % 2] + weight[end / 2] / 2;
      next[end % 2] += weight[end / 2];
    }
  }

  /**
   * A lane lies on the side of its node from which it crosses less of the node's other flows.
   * Between neighbouring layers both ends agree.
   */
  private int side(int own, Map<Integer, int[]> byNode) {
    double[] passed = new double[2];
    for (int end : rows.courses[own / 2].length == 2 ? new int[] {own, own ^ 1} : new int[] {own}) {
      Arrays.stream(byNode.getOrDefault(node(end), new int[0]))
          .filter(
              other ->
                  other % 2 == end % 2
                      && !returns(other / 2)
                      && neighbour(end) >= 0
                      && neighbour(other) != neighbour(end))
          .forEach(other -> passed[neighbour(other) < neighbour(end) ? 0 : 1] += weight[other / 2]);
    }
    return passed[0] < passed[1] ? 0 : 1;
  }

  /**
   * Returns by end of its course and edge how far from its node's middle a ribbon leaves for the
   * gap, once a weight of 1 is so broad.
   */
  double[][] ports(double unit) {
    return IntStream.range(0, 2)
        .mapToObj(
            end ->
                IntStream.range(0, weight.length)
                    .mapToDouble(
                        e ->
                            returns(e)
                                ? unit * lane[end][e]
                                    + Math.signum(lane[end][e]) * LayerGeometry.LANE
                                : unit * port[end][e])
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Returns the reach of the slots once a weight of 1 is so broad. */
  double[][] reach(LayerMeasure measure, double unit) {
    double[][] reach = {measure.reach[0].clone(), measure.reach[1].clone()};
    for (int side = 0; side < 2; side++) {
      for (int e = 0; e < weight.length; e++) {
        for (int i = 1; i < rows.courses[e].length - 1; i++) {
          reach[side][rows.courses[e][i]] += unit * weight[e] / 2;
        }
      }
      for (int v = 0; v < total.length; v++) {
        int slot = rows.ofNode[v];
        reach[side][slot] =
            Math.max(
                reach[side][slot],
                unit * (total[v] / 2 + lanes[side][v])
                    + (lanes[side][v] > 0 ? LayerGeometry.LANE : 0)
                    + 0.35 * measure.terms.squeeze.applyAsDouble(rows.rowOf[slot]));
      }
    }
    return reach;
  }

  /** Returns by row the most that the lanes of one node take. Their turns reach that far along. */
  double[] turns() {
    double[] turns = new double[rows.rows.length];
    IntStream.range(0, total.length)
        .forEach(
            v ->
                turns[rows.rowOf[rows.ofNode[v]]] =
                    Math.max(
                        turns[rows.rowOf[rows.ofNode[v]]], Math.max(lanes[0][v], lanes[1][v])));
    return turns;
  }
}
