package org.bookembed.data.internal.drawing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.network.Network;

/**
 * The order of each layer of a drawing, passing edges included. Places count from 1 among a layer's
 * nodes and passing edges.
 */
public final class LayerOrder {
  private static final int[] NO_PLACES = {};

  /** That of a drawing without layers. */
  public static final LayerOrder NONE = new LayerOrder();

  /**
   * The rows of the edges whose route does not fit their layers, or shares a place with another.
   */
  final BitSet unrouted = new BitSet();

  /** By row, from the source to the target. */
  private final int[][] routes;

  /** By layer, the place of each position. */
  private final int[][] places;

  /** By layer, how many places all layers before it have. */
  private final int[] offset;

  private LayerOrder() {
    routes = new int[0][];
    places = new int[1][0];
    offset = new int[2];
  }

  LayerOrder(
      Network network, int[] layerOf, int[] length, int[] position, IntFunction<int[]> given) {
    routes = new int[network.edges.size][];
    Arrays.fill(routes, NO_PLACES);
    BitSet[] taken = Stream.generate(BitSet::new).limit(length.length).toArray(BitSet[]::new);
    for (int e :
        Indices.where(
            routes.length,
            k -> position[network.source(k)] > 0 && position[network.target(k)] > 0)) {
      int from = layerOf[network.source(e)];
      int to = layerOf[network.target(e)];
      int[] route = given.apply(e);
      IntUnaryOperator layer = i -> from + Integer.signum(to - from) * (i + 1);
      if (route.length != Math.max(0, Math.abs(to - from) - 1)
          || IntStream.range(0, route.length)
              .anyMatch(
                  i ->
                      route[i] < 1
                          || route[i] > network.nodes.size + 4L * routes.length + 1000
                          || taken[layer.applyAsInt(i)].get(route[i]))) {
        unrouted.set(e);
      } else {
        routes[e] = route;
        IntStream.range(0, route.length).forEach(i -> taken[layer.applyAsInt(i)].set(route[i]));
      }
    }
    places = new int[length.length][];
    offset = new int[length.length + 1];
    for (int l = 0; l < length.length; l++) {
      BitSet passing = taken[l];
      places[l] =
          IntStream.iterate(passing.nextClearBit(1), place -> passing.nextClearBit(place + 1))
              .limit(length[l])
              .toArray();
      offset[l + 1] = offset[l] + Math.max(places[l][length[l] - 1], passing.length() - 1);
    }
  }

  /** Returns the number of the last layer. */
  public int count() {
    return places.length - 1;
  }

  /** Returns an edge's places from its source to its target. The array must not be changed. */
  public int[] route(int edge) {
    return routes[edge];
  }

  /**
   * Returns a number for the first place of a layer, or for the end of the last. The places of all
   * layers are numbered in one run.
   */
  public int firstSlot(int layer) {
    return offset[layer];
  }

  /** Returns that number for a node. */
  public int slot(int layer, int position) {
    return offset[layer] + places[layer][position - 1] - 1;
  }

  /**
   * Returns the slots of an edge from its lowest layer to its highest, or none if it lies within a
   * layer or has no route.
   */
  public int[] course(
      int edge, int sourceLayer, int sourcePosition, int targetLayer, int targetPosition) {
    int span = Math.abs(targetLayer - sourceLayer);
    if (span == 0 || edge >= routes.length || routes[edge].length != span - 1) {
      return NO_PLACES;
    }
    int[] course = new int[span + 1];
    for (int i = 0, way = Integer.signum(targetLayer - sourceLayer); i <= span; i++) {
      course[way > 0 ? i : span - i] =
          i == 0
              ? slot(sourceLayer, sourcePosition)
              : i == span
                  ? slot(targetLayer, targetPosition)
                  : offset[sourceLayer + way * i] + routes[edge][i - 1] - 1;
    }
    return course;
  }

  /**
   * Returns for each of some courses the total weight of those that cross it, once for each
   * crossing.
   */
  public double[] crossed(int[][] courses, IntToDoubleFunction weight) {
    int slots = offset[places.length];
    int[] position = new int[slots];
    int[] side = new int[slots];
    // With every second layer reversed, the drawing is a book of two pages.
    for (int l = 0; l < places.length; l++) {
      for (int slot = offset[l]; slot < offset[l + 1]; slot++) {
        side[slot] = 1 + l % 2;
        position[slot] = l % 2 == 0 ? slot : offset[l] + offset[l + 1] - 1 - slot;
      }
    }
    int[] owner =
        IntStream.range(0, courses.length)
            .flatMap(e -> IntStream.range(1, courses[e].length).map(i -> e))
            .toArray();
    int[] from =
        Arrays.stream(courses)
            .flatMapToInt(course -> Arrays.stream(course).limit(Math.max(0, course.length - 1)))
            .toArray();
    int[] to =
        Arrays.stream(courses).flatMapToInt(course -> Arrays.stream(course).skip(1)).toArray();
    double[] bySegment =
        Recount.of(
            new int[slots],
            position,
            from,
            to,
            Indices.map(from.length, s -> side[from[s]]),
            s -> weight.applyAsDouble(owner[s]));
    double[] sums = new double[courses.length];
    IntStream.range(0, owner.length).forEach(s -> sums[owner[s]] += bySegment[s]);
    return sums;
  }
}
