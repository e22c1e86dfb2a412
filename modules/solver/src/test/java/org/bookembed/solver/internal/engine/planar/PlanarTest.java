package org.bookembed.solver.internal.engine.planar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.Families;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.model.order.BiconnectedBlocks;
import org.bookembed.solver.internal.model.order.Net;
import org.junit.jupiter.api.Test;

/** The planarity test against JGraphT's, and what each planar construction promises. */
class PlanarTest {
  private final Meter meter = Meter.endless();

  private static Net net(Collection<List<Integer>> edges) {
    List<List<Integer>> list = List.copyOf(edges);
    int[] from = Ints.of(list.size(), e -> list.get(e).get(0));
    int[] to = Ints.of(list.size(), e -> list.get(e).get(1));
    return new Net(1 + Math.max(Ints.max(from), Ints.max(to)), from, to, new long[from.length])
        .simple()
        .weighted(e -> 1);
  }

  private static Net largestBlock(Net net) {
    int[] edges =
        Collections.max(
            new BiconnectedBlocks(net).edges, Comparator.comparingInt(block -> block.length));
    return net.subgraph(edges, net.ends(edges));
  }

  /** Returns the pages of a drawing, which must have all nodes and no crossing. */
  private static int pages(Net net, Layout layout) {
    assertThat(Ints.distinct(layout.order)).isEqualTo(Ints.range(net.nodes));
    Arcs arcs = net.arcs(layout.order);
    assertThat(Crossings.total(arcs, Ints.map(arcs.origin, e -> layout.page[e]))).isZero();
    return Ints.max(layout.page) + 1;
  }

  private Plane plane(Net net) {
    return new Plane(net, LeftRight.rotation(net, meter).orElseThrow(), meter);
  }

  @Test
  void agreesWithBoyerAndMyrvoldAndKeepsEulersFormula() {
    int planar = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      int nodes = 6 + seed % 30;
      List<List<Integer>> edges = Families.triangulation(nodes, nodes, random);
      edges.removeIf(any -> random.nextInt(3) == 0);
      IntStream.range(0, seed % 3)
          .forEach(i -> edges.add(List.of(random.nextInt(nodes), random.nextInt(nodes))));
      Net net = net(edges);
      org.jgrapht.Graph<Integer, Integer> graph =
          new org.jgrapht.graph.SimpleGraph<>(null, null, false);
      IntStream.range(0, net.nodes).forEach(graph::addVertex);
      IntStream.range(0, net.size).forEach(e -> graph.addEdge(net.from[e], net.to[e], e));
      boolean expected =
          new org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector<>(graph).isPlanar();
      assertThat(LeftRight.isPlanar(net, meter)).as("seed %d", seed).isEqualTo(expected);
      Net block = largestBlock(net);
      if (expected && block.nodes > 2) {
        planar++;
        Net filled = plane(block).net;
        assertThat(filled.simple().size).isEqualTo(filled.size).isEqualTo(3 * filled.nodes - 6);
      }
    }
    assertThat(planar).isBetween(1200, 2400);
  }

  @Test
  void everyPlanarGraphGetsFourPagesAtMost() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      int nodes = 6 + seed % 200;
      List<List<Integer>> edges = Families.triangulation(nodes, seed % 5 * nodes, random);
      edges.removeIf(any -> nodes % 3 == 0 && random.nextInt(4) == 0);
      Net net = largestBlock(net(edges));
      Plane plane = plane(net);
      int outer = random.nextInt(plane.successor.length);
      assertThat(pages(net, FourPageEmbedding.of(plane, outer, meter))).isLessThanOrEqualTo(4);
      assertThat(Ints.distinct(NestedCycles.of(plane, outer, meter).order)).hasSize(net.nodes);
    }
  }

  @Test
  void withoutTrianglesTwoPagesDoAndWithNestedOnesThree() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<List<Integer>> edges = Families.triangulation(10 + seed, 5 * seed, random);
      Set<Integer> side =
          IntStream.range(0, 10 + seed)
              .filter(v -> v == 0 || (v > 1 && random.nextBoolean()))
              .boxed()
              .collect(Collectors.toSet());
      edges.removeIf(edge -> side.contains(edge.get(0)) == side.contains(edge.get(1)));
      Net bipartite = largestBlock(net(edges));
      if (bipartite.nodes > 3) {
        assertThat(
                pages(bipartite, NestedCycles.of(plane(bipartite), seed % bipartite.size, meter)))
            .isLessThanOrEqualTo(2);
      }
      Net stacked = net(Families.triangulation(5 + seed, 0, random));
      assertThat(pages(stacked, NestedCycles.of(plane(stacked), seed, meter)))
          .isLessThanOrEqualTo(3);
    }
  }

  @Test
  void treewidthTwoGetsTwoPages() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<List<Integer>> edges = Families.twoTree(20 + seed, random);
      edges.removeIf(any -> random.nextInt(8) == 0);
      Net net = largestBlock(net(edges));
      assertThat(pages(net, SeriesParallel.of(net, meter).orElseThrow())).isLessThanOrEqualTo(2);
    }
    assertThat(SeriesParallel.of(net(Families.grid(5)), meter)).isEmpty();
  }

  @Test
  void aGridWithAFewBridgesLosesLittle() {
    List<List<Integer>> edges = Families.grid(30);
    edges.addAll(
        List.of(List.of(95, 804), List.of(200, 261), List.of(500, 531), List.of(501, 530)));
    Net net = net(edges);
    int[] kept = PlanarPart.of(net, Long.MAX_VALUE / 2, meter).orElseThrow();
    assertThat(net.size - kept.length).isBetween(3, 12);
    assertThat(LeftRight.isPlanar(net.subgraph(kept, Ints.range(net.nodes)), meter)).isTrue();
  }
}
