package org.bookembed.picture.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;

/**
 * Where across its row each slot lies, within a given breadth and in the stored order.
 *
 * <p>Row after row moves to the least squared distance from its neighbours, by isotonic regression.
 * Later sweeps weigh near neighbours most, which lines edges up, and at last long edges are made
 * straight, as far as the breadth allows; see {@link AlignedSlots}. O(n + m) a sweep.
 */
public final class LayerCoordinates {
  /** The work of all sweeps together, in segments. */
  private static final int WORK = 1_500_000;

  /** Among more slots than this no eye follows a single edge, so none is straightened. */
  private static final int MOST_ALIGNED = 50_000;

  /**
   * The share of its distance by which a step draws a slot to the middle, so that no part drifts
   * off.
   */
  private static final double GRAVITY = 0.012;

  /** The middle of each slot. */
  public final double[] middle;

  private final SlotRows rows;
  private final double breadth;
  private final double[][] reach;

  /** The courses of the edges, and after them those of the borders. */
  private final int[][] courses;

  private final double[] widths;
  private final double[][] ports;
  private final int sweeps;
  private final AlignedSlots aligned;

  /**
   * Lays the rows out.
   *
   * @param reach how far each slot reaches from its middle towards the start of its row, and
   *     towards its end
   * @param ports for each edge, how far from the middle of its first and of its last slot it is
   *     attached
   * @param widths for each edge its width, if edges are stacked at their nodes; else zeros
   * @param breadth at least {@link #leastBreadth}
   * @param tidy whether parents are to stand over their children
   */
  public LayerCoordinates(
      SlotRows rows,
      double[][] reach,
      double[][] ports,
      double[] widths,
      double breadth,
      boolean tidy) {
    this.rows = rows;
    this.reach = reach;
    this.breadth = breadth;
    courses =
        Stream.concat(Arrays.stream(rows.courses), Arrays.stream(rows.borders))
            .toArray(int[][]::new);
    this.widths = Arrays.copyOf(widths, courses.length);
    this.ports =
        Arrays.stream(ports)
            .map(end -> Arrays.copyOf(end, courses.length))
            .toArray(double[][]::new);
    middle = new double[rows.rowOf.length];
    aligned = new AlignedSlots(rows, reach, breadth);
    sweeps =
        Math.max(
            4,
            Math.min(
                60, WORK / (1 + Arrays.stream(courses).mapToInt(course -> course.length).sum())));
    Arrays.fill(middle, breadth / 2);
    double[] none = new double[middle.length];
    Arrays.stream(rows.rows).forEach(slots -> settle(slots, none, none));
    relax();
    if (middle.length <= MOST_ALIGNED) {
      straighten(tidy);
    }
    place(middle.clone());
  }

  /** Returns the least breadth that holds the rows, with straight frames. */
  public static double leastBreadth(SlotRows rows, double[][] reach) {
    return new AlignedSlots(rows, reach, Double.POSITIVE_INFINITY).leastBreadth();
  }

  /**
   * Returns about the breadth at which long edges are straight, but where they cross each other.
   */
  public static double breadthIfStraight(SlotRows rows, double[][] reach) {
    AlignedSlots aligned = new AlignedSlots(rows, reach, Double.POSITIVE_INFINITY);
    for (int[] course : rows.rowOf.length > MOST_ALIGNED ? new int[0][] : rows.courses) {
      IntStream.range(1, course.length - 2).forEach(i -> aligned.join(course[i], course[i + 1]));
    }
    return aligned.leastBreadth();
  }

  private double at(int edge, int i) {
    return middle[courses[edge][i]]
        + (i == 0 ? ports[0][edge] : i == courses[edge].length - 1 ? ports[1][edge] : 0);
  }

  private void relax() {
    int[] edge =
        IntStream.range(0, courses.length)
            .flatMap(e -> Arrays.stream(courses[e]).map(slot -> e))
            .toArray();
    int[] index =
        Arrays.stream(courses).flatMapToInt(course -> IntStream.range(0, course.length)).toArray();
    Map<Integer, int[]> byRow =
        Indices.grouped(edge.length, k -> rows.rowOf[courses[edge[k]][index[k]]]);
    double[] pull = new double[middle.length];
    double[] weight = new double[middle.length];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double near = 2 * sweep < sweeps ? breadth : breadth / 300;
      for (int step = 0; step < rows.rows.length; step++) {
        int r = sweep % 2 == 0 ? step : rows.rows.length - 1 - step;
        for (int k : byRow.getOrDefault(r, new int[0])) {
          int e = edge[k];
          int i = index[k];
          for (int j = i == 0 ? 1 : i - 1; j <= i + 1 && j < courses[e].length; j += 2) {
            double distance = at(e, j) - at(e, i);
            double strength = strength(e, Math.min(i, j)) / (1 + Math.abs(distance) / near);
            pull[courses[e][i]] += strength * distance;
            weight[courses[e][i]] += strength;
          }
        }
        settle(rows.rows[r], pull, weight);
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
      sum[blocks] = total[blocks] * (middle[slot] - packed - reach[0][slot]) + pull[slot];
      middle[slot] = packed + reach[0][slot];
      packed += reach[0][slot] + reach[1][slot];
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
    return edge >= rows.courses.length || (i > 0 && i + 2 < courses[edge].length);
  }

  private void straighten(boolean tidy) {
    join(this::isPassing);
    Families families = new Families(rows);
    if (tidy) {
      join((e, i) -> families.isChain(courses[e][i], courses[e][i + 1]));
    }
    // Without long edges and frames the sweeps have left nothing to do.
    int steps =
        tidy
            ? 3 * sweeps
            : Arrays.stream(courses).anyMatch(course -> course.length > 3) ? sweeps / 2 : 0;
    IntStream.range(0, steps).forEach(step -> level(tidy ? GRAVITY : 0));
    for (int step = 0; tidy && step < 4 * sweeps; step++) {
      place(families.centred(middle));
    }
    // A segment that is nearly level looks like a mistake.
    join(
        (e, i) ->
            widths[e] == 0
                && !(tidy && families.isParent(courses[e][i]))
                && 2 * slope(e, i)
                    < Math.min(thickness(courses[e][i]), thickness(courses[e][i + 1])));
  }

  private double thickness(int slot) {
    return 2 * Math.min(reach[0][slot], reach[1][slot]);
  }

  private double slope(int edge, int i) {
    return Math.abs(at(edge, i + 1) - at(edge, i));
  }

  /** Joins the ends of some segments, given by edge and index, the most level first. */
  private void join(BiPredicate<Integer, Integer> wanted) {
    IntStream.range(0, rows.courses.length)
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

  /**
   * Moves all blocks at once towards their neighbours, the near ones most, and by a share towards
   * the middle.
   */
  private void level(double gravity) {
    double[] wanted = new double[middle.length];
    double[] weight = new double[middle.length];
    Arrays.fill(weight, 1e-9);
    for (int e = 0; e < rows.courses.length; e++) {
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
    Arrays.setAll(
        wanted,
        slot ->
            middle[slot] + wanted[slot] / weight[slot] + gravity * (breadth / 2 - middle[slot]));
    place(wanted, weight);
  }

  private void place(double[] wanted) {
    double[] alike = new double[middle.length];
    Arrays.fill(alike, 1);
    place(wanted, alike);
  }

  /** Each border wants to lie close to what its frame holds; inner frames come first. */
  private void place(double[] wanted, double[] weight) {
    for (int b = rows.borders.length - 1; b >= 0; b--) {
      int side = b % 2;
      int inwards = 1 - 2 * side;
      int[] opposite = rows.borders[b ^ 1];
      double close =
          inwards
              * Arrays.stream(rows.borders[b])
                  .filter(slot -> Arrays.binarySearch(opposite, slot + inwards) < 0)
                  .mapToDouble(
                      slot ->
                          inwards * wanted[slot + inwards]
                              - reach[1 - side][slot]
                              - reach[side][slot + inwards])
                  .min()
                  .orElse(0);
      Arrays.stream(rows.borders[b]).forEach(slot -> wanted[slot] = close);
    }
    aligned.place(middle, wanted, weight);
  }
}
