package org.bookembed.picture.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.drawing.LayerOrder;

/**
 * Where across its layer each node and passing edge lies, within a given breadth and in the stored
 * order.
 *
 * <p>Layer after layer moves to the least squared distance from its neighbours, by isotonic
 * regression. Later sweeps weigh near neighbours most, which lines edges up, and at last long edges
 * are made straight, as far as the breadth allows; see {@link AlignedSlots}. O(n + m) a sweep.
 */
public final class LayerCoordinates {
  /** The work of all sweeps together, in segments. */
  private static final int WORK = 1_500_000;

  /** Among more slots than this no eye follows a single edge, so none is straightened. */
  private static final int MOST_ALIGNED = 50_000;

  /** The middle of each slot. */
  public final double[] middle;

  private final Book book;
  private final double breadth;
  private final double[] thickness;
  private final int[][] courses;
  private final double[] widths;

  /** By layer, the slots that are in use. */
  private final int[][] used;

  /** For each edge, how far from the middle of its first and last slot it is attached. */
  private final double[][] ports;

  private final int sweeps;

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
    middle = new double[thickness.length];
    used = used(book.layers, thickness);
    ports = new double[][] {ports(true), ports(false)};
    sweeps =
        Math.max(
            4,
            Math.min(
                60, WORK / (1 + Arrays.stream(courses).mapToInt(course -> course.length).sum())));
    Arrays.fill(middle, breadth / 2);
    double[] none = new double[middle.length];
    Arrays.stream(used).forEach(slots -> settle(slots, none, none));
    relax();
    if (thickness.length <= MOST_ALIGNED) {
      straighten();
    }
  }

  /** Returns the course of each edge of a layered book. */
  public static int[][] courses(Book book) {
    return IntStream.range(0, book.edges.size()).mapToObj(book::course).toArray(int[][]::new);
  }

  /** Returns the largest sum of a layer's thicknesses. */
  public static double widest(LayerOrder layers, double[] thickness) {
    return IntStream.rangeClosed(1, layers.count())
        .mapToDouble(
            l -> Arrays.stream(thickness, layers.firstSlot(l), layers.firstSlot(l + 1)).sum())
        .max()
        .orElse(0);
  }

  /**
   * Returns about the breadth at which long edges are straight, but where they cross each other.
   */
  public static double widestIfStraight(LayerOrder layers, int[][] courses, double[] thickness) {
    if (thickness.length > MOST_ALIGNED) {
      return widest(layers, thickness);
    }
    AlignedSlots aligned =
        new AlignedSlots(used(layers, thickness), thickness, Double.POSITIVE_INFINITY, WORK);
    for (int[] course : courses) {
      IntStream.range(1, course.length - 2).forEach(i -> aligned.join(course[i], course[i + 1]));
    }
    return aligned.leastBreadth();
  }

  private static int[][] used(LayerOrder layers, double[] thickness) {
    return IntStream.rangeClosed(0, layers.count())
        .mapToObj(
            l ->
                IntStream.range(layers.firstSlot(l), layers.firstSlot(l + 1))
                    .filter(slot -> thickness[slot] > 0)
                    .toArray())
        .toArray(int[][]::new);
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

    for (int sweep = 0; sweep < sweeps; sweep++) {
      double near = 2 * sweep < sweeps ? breadth : breadth / 300;
      for (int step = 0; step < used.length; step++) {
        int l = sweep % 2 == 0 ? step : used.length - 1 - step;
        for (int k : byLayer.get(l)) {
          int e = edge[k];
          int i = index[k];
          for (int j = i == 0 ? 1 : i - 1; j <= i + 1 && j < courses[e].length; j += 2) {
            double distance = at(e, j) - at(e, i);
            double strength = strength(e, Math.min(i, j)) / (1 + Math.abs(distance) / near);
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

  /** Returns how hard the segment after the i-th slot of an edge pulls its two ends level. */
  private double strength(int edge, int i) {
    return (isPassing(edge, i) ? 8 : courses[edge].length > 2 ? 2 : 1)
        * (widths[edge] / breadth + 1e-3);
  }

  private boolean isPassing(int edge, int i) {
    return i > 0 && i + 2 < courses[edge].length;
  }

  private void straighten() {
    AlignedSlots aligned = new AlignedSlots(used, thickness, breadth, WORK);
    join(aligned, this::isPassing);
    // Without long edges the sweeps have left nothing to do.
    int steps = Arrays.stream(courses).anyMatch(course -> course.length > 3) ? sweeps / 2 : 0;
    IntStream.range(0, steps).forEach(step -> level(aligned));
    // A segment that is nearly level looks like a mistake.
    join(
        aligned,
        (e, i) ->
            widths[e] == 0
                && 2 * slope(e, i)
                    < Math.min(thickness[courses[e][i]], thickness[courses[e][i + 1]]));
    double[] alike = new double[middle.length];
    Arrays.fill(alike, 1);
    aligned.place(middle, middle.clone(), alike);
  }

  private double slope(int edge, int i) {
    return Math.abs(at(edge, i + 1) - at(edge, i));
  }

  /** Joins the ends of some segments, given by edge and index, the most level first. */
  private void join(AlignedSlots aligned, BiPredicate<Integer, Integer> wanted) {
    IntStream.range(0, courses.length)
        .boxed()
        .flatMap(
            e ->
                IntStream.range(0, courses[e].length - 1)
                    .filter(i -> wanted.test(e, i))
                    .mapToObj(i -> new int[] {e, i}))
        .sorted(Comparator.comparingDouble(segment -> slope(segment[0], segment[1])))
        .forEach(
            segment ->
                aligned.join(courses[segment[0]][segment[1]], courses[segment[0]][segment[1] + 1]));
  }

  /** Moves all blocks at once towards their neighbours, the near ones most. */
  private void level(AlignedSlots aligned) {
    double[] wanted = new double[middle.length];
    double[] weight = new double[middle.length];
    Arrays.fill(weight, 1e-9);
    for (int e = 0; e < courses.length; e++) {
      for (int i = 0; i + 1 < courses[e].length; i++) {
        double distance = at(e, i + 1) - at(e, i);
        double strength =
            isPassing(e, i) && distance == 0
                ? 0
                : strength(e, i) / (1 + 20 * Math.abs(distance) / breadth);
        for (int end = 0; end < 2; end++) {
          wanted[courses[e][i + end]] += (0.5 - end) * strength * distance;
          weight[courses[e][i + end]] += strength;
        }
      }
    }
    Arrays.setAll(wanted, slot -> middle[slot] + wanted[slot] / weight[slot]);
    aligned.place(middle, wanted, weight);
  }
}
