package org.bookembed.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.Figures;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.ConflictComponents;
import org.bookembed.solver.internal.model.book.FirstFit;
import org.bookembed.solver.internal.model.book.PageFiller;

/** Reads and generates the graphs of the benchmarks. Generators are seeded. */
final class Graphs {
  private Graphs() {}

  /** Reads a CSV edge list with a header, whose node ids are spine positions. */
  static OrderedGraph read(Path file) throws IOException {
    return of(pairs(file));
  }

  /** Reads the first two columns of a CSV file with a header, as numbers. */
  static List<int[]> pairs(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(
            line ->
                Arrays.stream(line.trim().split(","))
                    .limit(2)
                    .mapToInt(Integer::parseInt)
                    .toArray())
        .collect(Collectors.toList());
  }

  /** Reads a tab-separated table into one map per row. */
  static List<Map<String, String>> table(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split("\t", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      rows.add(
          IntStream.range(0, Math.min(header.length, cells.length))
              .filter(i -> !cells[i].isBlank())
              .boxed()
              .collect(Collectors.toMap(i -> header[i], i -> cells[i])));
    }
    return rows;
  }

  private static OrderedGraph of(List<int[]> edges) {
    OrderedGraph.Builder builder =
        OrderedGraph.builder(edges.stream().flatMapToInt(Arrays::stream).max().orElse(0) + 1);
    edges.forEach(edge -> builder.addEdge(edge[0], edge[1]));
    return builder.build();
  }

  private static OrderedGraph of(int edges, IntFunction<int[]> edge) {
    return of(IntStream.range(0, edges).mapToObj(edge).collect(Collectors.toList()));
  }

  static OrderedGraph complete(int n) {
    return of(
        IntStream.range(0, n * n)
            .filter(i -> i / n < i % n)
            .mapToObj(i -> new int[] {i / n, i % n})
            .collect(Collectors.toList()));
  }

  static OrderedGraph uniform(int n, int m) {
    Random random = new Random(1);
    return of(m, e -> new int[] {random.nextInt(n), random.nextInt(n)});
  }

  /** Returns long edges that form one dense component. */
  static OrderedGraph tangled(int m) {
    Random random = new Random(1);
    return of(m, e -> new int[] {4 * e, 4 * (m + e) + random.nextInt(2 * m)});
  }

  /** Returns one component of m edges whose pages the first answer and the twist leave open. */
  static OrderedGraph pastItsTwist(int m) {
    for (long seed = 0; ; seed++) {
      Random random = new Random(seed);
      OrderedGraph graph = of(m, e -> new int[] {random.nextInt(4 * m), random.nextInt(4 * m)});
      Arcs arcs = Arcs.of(graph, e -> 1);
      if (new ConflictComponents(arcs).components().stream().anyMatch(c -> c.length == m)
          && Ints.max(FirstFit.pages(arcs, 0)) >= Figures.of(graph).twist()) {
        return graph;
      }
    }
  }

  /** Returns edges that each span one or more of h given points. */
  static OrderedGraph bridging(long seed, int m, int h) {
    Random random = new Random(seed);
    return of(
        m,
        e -> {
          int a = random.nextInt(h);
          int b = random.nextInt(3) == 0 ? random.nextInt(h) : a;
          return new int[] {
            Math.min(a, b) * m + random.nextInt(m), (Math.max(a, b) + 1) * m + random.nextInt(m)
          };
        });
  }

  /** Returns m edges that fit the pages and the allowance, but for some uniform ones. */
  static OrderedGraph planted(long seed, int m, int pages, int allowed, int extra) {
    Random random = new Random(seed);
    int n = m / 2;
    OrderedGraph pool =
        of(
            30 * m,
            e -> {
              int u = random.nextInt(n);
              return new int[] {
                u, Math.min(n, u + 1 + (int) Math.pow(n, Math.pow(random.nextDouble(), 2)))
              };
            });
    Arcs arcs = Arcs.of(pool, e -> 1);
    int[] page = Ints.filled(arcs.size, -1);
    int[] distinct =
        Ints.where(
            arcs.size,
            e -> e == 0 || arcs.left[e] != arcs.left[e - 1] || arcs.right[e] != arcs.right[e - 1]);
    new PageFiller(arcs, allowed)
        .fillAll(page, pages, Ints.shuffle(distinct, new SplittableRandom(seed)), Meter.endless());
    int[] kept = Ints.shuffle(Ints.where(arcs.size, e -> page[e] >= 0), new SplittableRandom(seed));
    int fitting = Math.min(kept.length, m - extra);
    return of(
        fitting + extra,
        e ->
            e < fitting
                ? new int[] {arcs.left[kept[e]], arcs.right[kept[e]]}
                : new int[] {random.nextInt(n), random.nextInt(n)});
  }

  /** Returns free nodes with five edges each to a spine of 60. */
  static Problem twoMode(int free, int tracks) {
    Random random = new Random(1);
    return onTracks(of(5 * free, e -> new int[] {random.nextInt(60), 60 + e / 5}), 60, tracks);
  }

  /** Makes the first nodes the spine; no tracks ask for the fewest. */
  static Problem onTracks(OrderedGraph graph, int spineSize, int tracks) {
    BitSet spine = new BitSet();
    spine.set(0, spineSize);
    return tracks == 0 ? Problem.fewestTracks(graph, spine) : Problem.tracks(graph, spine, tracks);
  }

  static Problem problem(OrderedGraph graph, String goal, int pages, int allowed) {
    return goal.equals("pages")
        ? Problem.pages(graph, allowed)
        : goal.equals("delete")
            ? Problem.delete(graph, pages, allowed)
            : Problem.crossings(graph, pages);
  }
}
