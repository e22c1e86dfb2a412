package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.StoredLayers;

/**
 * Where across its layer each node and passing edge lies, within a given breadth and in the stored
 * order.
 *
 * <p>Layer after layer moves to the least squared distance from its neighbours, by isotonic
 * regression. Later sweeps weigh near neighbours most, which lines edges up, and at last each long
 * edge is made straight if it has room. O(n + m) a sweep.
 */
public final class LayerCoordinates {
  /** The work of all sweeps together, in segments. */
  private static final int WORK = 1_500_000;

  /** The middle of each slot. */
  public final double[] middle;

  private final Book book;
  private final StoredLayers layers;
  private final double breadth;
  private final double[] thickness;
  private final int[][] courses;
  private final double[] widths;

  /** By layer, the slots that are in use. */
  private final int[][] used;

  /** For each edge, how far from the middle of its first and last slot it is attached. */
  private final double[][] ports;

  /**
   * Lays a layered book out.
   *
   * @param thickness by slot, with the space round it; 0 for one that is not in use. A layer's sum
   *     must not pass the breadth.
   * @param widths for each edge its width, if edges are stacked at their nodes as in a Sankey
   *     diagram; else zeros
   */
  public LayerCoordinates(
      Book book, int[][] courses, double[] thickness, double[] widths, double breadth) {
    this.book = book;
    this.courses = courses;
    this.thickness = thickness;
    this.widths = widths;
    this.breadth = breadth;
    layers = book.spine.layers.orElseThrow();
    middle = new double[thickness.length];
    used =
        IntStream.rangeClosed(0, layers.count())
            .mapToObj(
                l ->
                    IntStream.range(layers.firstSlot(l), layers.firstSlot(l + 1))
                        .filter(slot -> thickness[slot] > 0)
                        .toArray())
            .toArray(int[][]::new);
    ports = new double[][] {ports(true), ports(false)};
    Arrays.fill(middle, breadth / 2);
    double[] none = new double[middle.length];
    Arrays.stream(used).forEach(slots -> settle(slots, none, none));
    relax();
    Arrays.stream(Indices.sorted(courses.length, e -> -courses[e].length))
        .forEach(this::straighten);
  }

  /** Returns the course of each edge of a layered book. */
  public static int[][] courses(Book book) {
    return IntStream.range(0, book.edges.size()).mapToObj(book::course).toArray(int[][]::new);
  }

  /** Returns the largest sum of a layer's thicknesses. */
  public static double widest(StoredLayers layers, double[] thickness) {
    return IntStream.rangeClosed(1, layers.count())
        .mapToDouble(
            l -> Arrays.stream(thickness, layers.firstSlot(l), layers.firstSlot(l + 1)).sum())
        .max()
        .orElse(0);
  }

  /** Returns where an edge is at the i-th slot of its course. */
  public double at(int edge, int i) {
    return middle[courses[edge][i]] + port(edge, i);
  }

  private double port(int edge, int i) {
    return i == 0 ? ports[0][edge] : i == courses[edge].length - 1 ? ports[1][edge] : 0;
  }

  /** Edges leave a node in the order of their next slots, so that their ends do not cross. */
  private double[] ports(boolean first) {
    double[] offset = new double[courses.length];
    double[] taken = new double[thickness.length];
    IntUnaryOperator end = e -> courses[e][first ? 0 : courses[e].length - 1];
    int[] edges =
        Arrays.stream(
                Indices.sorted(
                    courses.length,
                    e ->
                        courses[e].length == 0 ? 0 : courses[e][first ? 1 : courses[e].length - 2]))
            .filter(e -> courses[e].length > 0)
            .toArray();
    for (int e : edges) {
      offset[e] = taken[end.applyAsInt(e)] + widths[e] / 2;
      taken[end.applyAsInt(e)] += widths[e];
    }
    Arrays.stream(edges).forEach(e -> offset[e] -= taken[end.applyAsInt(e)] / 2);
    return offset;
  }

  private void relax() {
    int[] edge =
        IntStream.range(0, courses.length)
            .flatMap(e -> Arrays.stream(courses[e]).map(slot -> e))
            .toArray();
    int[] index =
        Arrays.stream(courses).flatMapToInt(course -> IntStream.range(0, course.length)).toArray();
    List<int[]> byLayer = new ArrayList<>();
    Map<Integer, int[]> grouped =
        Indices.grouped(
            edge.length,
            k ->
                Math.min(
                        book.nodes.get(book.edges.get(edge[k]).source).track,
                        book.nodes.get(book.edges.get(edge[k]).target).track)
                    + index[k]);
    IntStream.range(0, used.length).forEach(l -> byLayer.add(grouped.getOrDefault(l, new int[0])));
    double[] pull = new double[middle.length];
    double[] weight = new double[middle.length];
    int sweeps = Math.max(4, Math.min(60, WORK / (1 + edge.length)));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double near = 2 * sweep < sweeps ? breadth : breadth / 300;
      for (int step = 0; step < used.length; step++) {
        int l = sweep % 2 == 0 ? step : used.length - 1 - step;
        for (int k : byLayer.get(l)) {
          int e = edge[k];
          int i = index[k];
          for (int j = i == 0 ? 1 : i - 1; j <= i + 1 && j < courses[e].length; j += 2) {
            double distance = at(e, j) - at(e, i);
            boolean passing = Math.min(i, j) > 0 && Math.max(i, j) < courses[e].length - 1;
            double strength =
                (passing ? 8 : courses[e].length > 2 ? 2 : 1)
                    * (widths[e] / breadth + 1e-3)
                    / (1 + Math.abs(distance) / near);
            pull[courses[e][i]] += strength * distance;
            weight[courses[e][i]] += strength;
          }
        }
        settle(used[l], pull, weight);
      }
    }
  }

  /**
   * Pools adjacent violators: slots that would overlap move as one block. It uses up pulls and
   * weights.
   */
  private void settle(int[] slots, double[] pull, double[] weight) {
    double[] sum = new double[slots.length];
    double[] total = new double[slots.length];
    int[] start = new int[slots.length + 1];
    int blocks = 0;
    double packed = 0;
    for (int i = 0; i < slots.length; i++) {
      int slot = slots[i];
      total[blocks] = weight[slot] + 1e-9;
      sum[blocks] = total[blocks] * (middle[slot] - packed - thickness[slot] / 2) + pull[slot];
      middle[slot] = packed + thickness[slot] / 2;
      packed += thickness[slot];
      pull[slot] = 0;
      weight[slot] = 0;
      for (;
          blocks > 0 && sum[blocks - 1] / total[blocks - 1] > sum[blocks] / total[blocks];
          blocks--) {
        sum[blocks - 1] += sum[blocks];
        total[blocks - 1] += total[blocks];
      }
      start[++blocks] = i + 1;
    }
    for (int b = 0; b < blocks; b++) {
      double shift = Math.max(0, Math.min(breadth - packed, sum[b] / total[b]));
      IntStream.range(start[b], start[b + 1]).forEach(i -> middle[slots[i]] += shift);
    }
  }

  private void straighten(int edge) {
    int[] course = courses[edge];
    double low = 0;
    double high = breadth;
    int top =
        Math.min(
            book.nodes.get(book.edges.get(edge).source).track,
            book.nodes.get(book.edges.get(edge).target).track);
    for (int i = 1; i + 1 < course.length; i++) {
      int[] slots = used[top + i];
      int k = Arrays.binarySearch(slots, course[i]);
      low =
          Math.max(
              low,
              (k > 0 ? middle[slots[k - 1]] + thickness[slots[k - 1]] / 2 : 0)
                  + thickness[course[i]] / 2);
      high =
          Math.min(
              high,
              (k + 1 < slots.length ? middle[slots[k + 1]] - thickness[slots[k + 1]] / 2 : breadth)
                  - thickness[course[i]] / 2);
    }
    if (course.length > 3 && low <= high + 1e-9 * breadth) {
      double level = Math.max(low, Math.min(high, middle[course[course.length / 2]]));
      IntStream.range(1, course.length - 1).forEach(i -> middle[course[i]] = level);
    }
  }
}
