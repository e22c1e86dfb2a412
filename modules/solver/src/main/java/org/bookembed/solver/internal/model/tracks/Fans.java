package org.bookembed.solver.internal.model.tracks;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;

/**
 * Immutable free nodes of a track drawing, each seen as the fan of its edges to the spine. A fan
 * has at least one edge, and the spine has no unused places.
 */
public final class Fans {
  public final int size;
  public final int places;

  /** The edges of fan x are those from start[x] to before start[x + 1], by rising place. */
  public final int[] start;

  public final int[] place;

  /** How many parallel edges each entry stands for. */
  public final int[] count;

  /** For each fan, its number in what these were made from. */
  public final int[] origin;

  private Fans(int[] start, int[] rawPlace, int[] count, int[] origin) {
    this.start = start;
    this.count = count;
    this.origin = origin;
    size = origin.length;
    place = new int[rawPlace.length];
    int[] order = Ints.order(rawPlace.length, i -> rawPlace[i]);
    int rank = -1;
    for (int i = 0; i < order.length; i++) {
      rank += i > 0 && rawPlace[order[i]] == rawPlace[order[i - 1]] ? 0 : 1;
      place[order[i]] = rank;
    }
    places = rank + 1;
  }

  /** Makes a fan of each free node that has edges, given as pairs of a free node and a place. */
  public static Fans of(int[] node, int[] spinePlace) {
    return of(node, spinePlace, e -> 1);
  }

  /** Like the other, where each edge stands for so many. */
  public static Fans of(int[] node, int[] spinePlace, IntUnaryOperator weight) {
    int[] order = Ints.order(node.length, e -> Ints.pair(node[e], spinePlace[e]));
    int[] distinct =
        Ints.where(
            order.length,
            i ->
                i == 0
                    || node[order[i]] != node[order[i - 1]]
                    || spinePlace[order[i]] != spinePlace[order[i - 1]]);
    int[] count =
        Ints.of(
            distinct.length,
            i ->
                Arrays.stream(
                        order,
                        distinct[i],
                        i + 1 < distinct.length ? distinct[i + 1] : order.length)
                    .map(weight)
                    .sum());
    int[] owner = Ints.map(distinct, i -> node[order[i]]);
    int[] start =
        Ints.where(owner.length + 1, i -> i == 0 || i == owner.length || owner[i] != owner[i - 1]);
    return new Fans(
        start,
        Ints.map(distinct, i -> spinePlace[order[i]]),
        count,
        Ints.of(start.length - 1, x -> owner[start[x]]));
  }

  /** Returns the chosen fans, numbered in the given order. */
  public Fans subset(int[] chosen) {
    return subset(chosen, Ints.filled(chosen.length, 1));
  }

  /** Returns the chosen fans, each standing for a number of copies that stay side by side. */
  public Fans subset(int[] chosen, int[] copies) {
    int[] from = new int[chosen.length + 1];
    for (int i = 0; i < chosen.length; i++) {
      from[i + 1] = from[i] + start[chosen[i] + 1] - start[chosen[i]];
    }
    int[] newPlace = new int[from[chosen.length]];
    int[] newCount = new int[newPlace.length];
    for (int i = 0; i < chosen.length; i++) {
      for (int k = from[i], old = start[chosen[i]]; k < from[i + 1]; k++, old++) {
        newPlace[k] = place[old];
        newCount[k] = count[old] * copies[i];
      }
    }
    return new Fans(from, newPlace, newCount, chosen);
  }

  public int low(int x) {
    return place[start[x]];
  }

  public int high(int x) {
    return place[start[x + 1] - 1];
  }

  /** Returns the crossings between two fans when x stands before y. */
  public long cost(int x, int y) {
    long total = 0;
    long below = 0;
    for (int i = start[x], j = start[y]; i < start[x + 1]; i++) {
      for (; j < start[y + 1] && place[j] < place[i]; j++) {
        below += count[j];
      }
      total += below * count[i];
    }
    return total;
  }

  /** Sets out[y] to {@code before * cost(x, y) + after * cost(y, x)} for all y. O(n + m). */
  public void row(int x, int before, int after, long[] table, long[] out) {
    long running = 0;
    for (int i = start[x]; i < start[x + 1]; i++) {
      running += (long) before * count[i];
    }
    int s = 0;
    for (int i = start[x]; i < start[x + 1]; i++) {
      Arrays.fill(table, s, place[i], running);
      running -= (long) before * count[i];
      table[place[i]] = running;
      running += (long) after * count[i];
      s = place[i] + 1;
    }
    Arrays.fill(table, s, places, running);
    for (int y = 0, j = 0; y < size; y++) {
      long sum = 0;
      for (; j < start[y + 1]; j++) {
        sum += table[place[j]] * count[j];
      }
      out[y] = sum;
    }
  }

  /** Returns the work of one {@link #row}. */
  public long rowWork() {
    return 20L + places / 4 + 2L * place.length + 3L * size;
  }

  /** Returns all {@link #row}s. Only for small sets of fans. */
  public long[][] matrix(int before, int after, Meter meter) {
    long[][] matrix = new long[size][size];
    long[] table = new long[places];
    for (int x = 0; x < size; x++) {
      meter.charge(rowWork());
      row(x, before, after, table, matrix[x]);
    }
    return matrix;
  }

  /**
   * Returns the crossings of a layout. A layout lists the fans in order and, if there is more than
   * one track, goes on with the track of fan 0, of fan 1, and so on.
   */
  public long crossings(int[] layout) {
    long[] tree = new long[places + 1];
    long total = 0;
    for (int[] line : lines(layout)) {
      for (int x : line) {
        for (int i = start[x]; i < start[x + 1]; i++) {
          for (int k = places - 1 - place[i]; k > 0; k &= k - 1) {
            total += tree[k] * count[i];
          }
        }
        add(tree, x, 1);
      }
      for (int x : line) {
        add(tree, x, -1);
      }
    }
    return total;
  }

  private void add(long[] tree, int x, long sign) {
    for (int i = start[x]; i < start[x + 1]; i++) {
      for (int k = places - place[i]; k <= places; k += k & -k) {
        tree[k] += sign * count[i];
      }
    }
  }

  /** Returns the fans of each track of a layout, in order. */
  public int[][] lines(int[] layout) {
    int[] track = Ints.of(size, i -> layout.length == size ? 0 : layout[size + layout[i]]);
    return Arrays.stream(Ints.groups(track, Ints.max(track) + 1))
        .map(slots -> Ints.map(slots, i -> layout[i]))
        .toArray(int[][]::new);
  }

  /** Returns the layout with this order and these tracks. */
  public static int[] layout(int[] order, int[] track) {
    int[] layout = Arrays.copyOf(order, 2 * order.length);
    System.arraycopy(track, 0, layout, order.length, order.length);
    return layout;
  }

  /** Returns the better of the orders by mean and by median place. */
  public int[] centred() {
    double[] mean = new double[size];
    int[] median = new int[size];
    for (int x = 0; x < size; x++) {
      long edges = 0;
      for (int i = start[x]; i < start[x + 1]; i++) {
        edges += count[i];
        mean[x] += (double) place[i] * count[i];
      }
      mean[x] /= edges;
      int i = start[x];
      for (long passed = count[i]; 2 * passed < edges; passed += count[i]) {
        i++;
      }
      median[x] = place[i];
    }
    int[] byMean = Ints.order(size, x -> Ints.key(mean[x]));
    int[] byMedian = Ints.sorted(byMean, x -> median[x]);
    return crossings(byMean) <= crossings(byMedian) ? byMean : byMedian;
  }

  /** Returns the fans by first place, then by last: any that can precede another for free does. */
  public int[] bySpan() {
    return Ints.order(size, x -> Ints.pair(low(x), high(x)));
  }
}
