package org.bookembed.solver.internal.engine.planar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;

/**
 * Draws any plane graph on at most four pages, as Yannakakis proved possible, in O(m log m).
 *
 * <p>A region is bounded by a stretch of the spine without chords, and by one or two leaders
 * further left. The edges of each leader have a page, and those that leave the stretch otherwise
 * all have a third. The neighbours of the stretch form the next layer, to its left and in reverse,
 * so that their edges to it nest on the fourth. Chords cut that layer into new stretches.
 *
 * <p>Two kinds of region stay within a stretch, where the leaders' pages are free again, and take
 * one of them each. What lies between two edges of one layer node goes behind the first of their
 * ends, which becomes the second leader. What lies under a chord is led by the chord's left end.
 */
final class FourPageEmbedding {
  private final Plane plane;
  private final Meter meter;
  private final Rings spine;
  private final int[] page;

  /** From 1, a node's number in the stretch or the layer in hand. */
  private final int[] number;

  private final Deque<Runnable> waiting = new ArrayDeque<>();

  /** Each region has a mark on the spine, behind which all of its inside goes. */
  private int marks;

  /** A node, with the page of its edges into a region. */
  private static final class Leader {
    final int node;
    final int page;

    Leader(int node, int page) {
      this.node = node;
      this.page = page;
    }
  }

  /**
   * The leaders next to the first and the last node of a stretch, where it starts, and the page of
   * the next layer's edges.
   */
  private final class Region {
    final Leader first;
    final Leader last;
    final int start;
    final int layerPage;
    final int mark = marks++;

    Region(Leader first, Leader last, int start, int layerPage, int behind) {
      this.first = first;
      this.last = last;
      this.start = start;
      this.layerPage = layerPage;
      spine.insert(mark, behind, 1);
    }
  }

  private FourPageEmbedding(Plane plane, Meter meter) {
    this.plane = plane;
    this.meter = meter;
    marks = plane.net.nodes;
    spine = new Rings(3 * marks);
    page = new int[plane.net.size];
    number = new int[marks];
  }

  /** Takes a dart of the outer face. */
  static Layout of(Plane plane, int outer, Meter meter) {
    FourPageEmbedding layers = new FourPageEmbedding(plane, meter);
    Leader leader = new Leader(plane.head(outer ^ 1), 0);
    int[] nodes = {plane.head(outer), plane.head(plane.successor[outer])};
    layers.spine.insertAll(nodes, leader.node, 1);
    layers.divide(nodes, leader, leader, 1, leader.node, 1);
    while (!layers.waiting.isEmpty()) {
      layers.waiting.pop().run();
    }
    return new Layout(
        layers.spine.from(leader.node, plane.given.nodes),
        Arrays.copyOf(layers.page, plane.given.size));
  }

  private static int other(int a, int b, int c) {
    return Integer.numberOfTrailingZeros(~(1 << a | 1 << b | 1 << c));
  }

  /** Returns the darts from a node to those numbered above some number, by rising number. */
  private int[] numbered(int v, int above) {
    Net net = plane.net;
    meter.charge(400 + 10L * net.degree(v));
    return Ints.sorted(
        IntStream.range(net.start[v], net.start[v + 1])
            .filter(k -> number[net.neighbour[k]] > above)
            .map(k -> 2 * net.edge[k] + (net.from[net.edge[k]] == v ? 0 : 1))
            .toArray(),
        d -> number[plane.head(d)]);
  }

  /**
   * Lays out the neighbours of a stretch, whose own edges have the barred page and whose chords
   * have had the other.
   */
  private void fill(int[] stretch, Region whole, int barred, int spare, int way) {
    IntStream.range(0, stretch.length).forEach(i -> number[stretch[i]] = i + 1);
    Deque<Region> regions = new ArrayDeque<>(List.of(whole));
    while (!regions.isEmpty()) {
      Region region = regions.pop();
      IntStream.Builder layer = IntStream.builder();
      int d =
          Plane.turn(plane.successor, plane.dart(stretch[region.start], region.first.node), way);
      while (plane.head(d) != region.last.node && number[plane.head(d)] == 0) {
        Leader leader = new Leader(plane.head(d), region.layerPage);
        int[] ties = numbered(leader.node, region.start);
        layer.add(leader.node);
        Arrays.stream(ties).forEach(tie -> page[tie / 2] = leader.page);
        for (int k = 0; k + 1 < ties.length; k++) {
          int u = plane.head(ties[k]);
          regions.push(
              new Region(
                  new Leader(u, barred),
                  leader,
                  number[u],
                  whole.layerPage + spare - leader.page,
                  u));
        }
        d = Plane.turn(plane.successor, ties[ties.length - 1] ^ 1, way);
      }
      int[] met = layer.build().toArray();
      int[] nodes = Ints.of(met.length, i -> met[met.length - 1 - i]);
      spine.insertAll(nodes, region.mark, 1);
      waiting.push(
          () ->
              divide(
                  nodes,
                  /* first= */ region.last,
                  /* last= */ region.first,
                  region.layerPage,
                  region.mark,
                  -way));
    }
    Arrays.stream(stretch).forEach(v -> number[v] = 0);
  }

  /** Cuts a layer along its chords and its edges to the leaders. */
  private void divide(int[] nodes, Leader first, Leader last, int barred, int behind, int way) {
    IntStream.range(0, nodes.length).forEach(i -> number[nodes[i]] = i + 1);
    List<Map.Entry<Leader, Integer>> spokes = new ArrayList<>();
    for (Leader leader : first.node == last.node ? List.of(first) : List.of(first, last)) {
      spokes.addAll(
          spokes(
              leader,
              Arrays.stream(nodes)
                  .map(v -> plane.dart(leader.node, v))
                  .filter(d -> d >= 0)
                  .toArray()));
    }
    Deque<List<Map.Entry<Leader, Integer>>> fans = new ArrayDeque<>(List.of(spokes));
    while (!fans.isEmpty()) {
      List<Map.Entry<Leader, Integer>> fan = fans.pop();
      for (int k = 1; k < fan.size(); k++) {
        Leader from = fan.get(k - 1).getKey();
        Leader to = fan.get(k).getKey();
        Region region =
            number[from.node] > 0
                ? new Region(from, to, 0, other(barred, from.page, to.page), from.node)
                : new Region(from, to, 0, other(barred, first.page, last.page), behind);
        int spare = other(barred, region.layerPage, barred);
        int at = fan.get(k - 1).getValue();
        IntStream.Builder kept = IntStream.builder().add(nodes[at]);
        while (at < fan.get(k).getValue()) {
          int[] forward = numbered(nodes[at], at + 1);
          List<Map.Entry<Leader, Integer>> chords =
              spokes(
                  new Leader(
                      nodes[at],
                      forward.length == 1 ? barred : other(barred, region.layerPage, spare)),
                  forward);
          fans.push(chords);
          at = chords.get(chords.size() - 1).getValue();
          kept.add(nodes[at]);
        }
        int[] stretch = kept.build().toArray();
        waiting.push(() -> fill(stretch, region, barred, spare, way));
      }
    }
    Arrays.stream(nodes).forEach(v -> number[v] = 0);
  }

  /** Gives a leader's darts into the layer their page, and returns the indices of their heads. */
  private List<Map.Entry<Leader, Integer>> spokes(Leader leader, int[] darts) {
    Arrays.stream(darts).forEach(d -> page[d / 2] = leader.page);
    return Arrays.stream(darts)
        .mapToObj(d -> Map.entry(leader, number[plane.head(d)] - 1))
        .collect(Collectors.toList());
  }
}
