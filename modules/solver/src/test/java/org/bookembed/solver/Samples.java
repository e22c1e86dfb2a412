package org.bookembed.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;

/** Seeded graphs for tests. */
public final class Samples {
  private Samples() {}

  /**
   * Has shared ends, parallel edges, loops and isolated nodes; some have one gap under all edges.
   */
  public static OrderedGraph random(long seed, int maxEdges, boolean weighted) {
    Random random = new Random(seed);
    int m = random.nextInt(4) == 0 ? random.nextInt(maxEdges + 1) : maxEdges;
    int n = 2 + m / 2 + random.nextInt(m + 2);
    boolean separated = random.nextInt(3) == 0;
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    int u = 0;
    int v = 0;
    for (int e = 0; e < m; e++) {
      if (random.nextInt(10) > 0) {
        u = random.nextInt(separated ? n / 2 : n);
        v =
            separated
                ? n / 2 + random.nextInt(n - n / 2)
                : (u + n / 4 + random.nextInt(n / 2 + 1)) % n;
      }
      builder.addEdge(u, random.nextInt(25) == 0 ? u : v, weighted ? random.nextInt(12) / 4.0 : 1);
    }
    return builder.build();
  }

  /** Returns K_n. */
  public static OrderedGraph complete(int n) {
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    return builder.build();
  }

  /** Returns m uniform edges on n nodes. */
  public static OrderedGraph uniform(long seed, int n, int m) {
    Random random = new Random(seed);
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    for (int e = 0; e < m; e++) {
      builder.addEdge(random.nextInt(n), random.nextInt(n));
    }
    return builder.build();
  }

  /**
   * Returns a track problem, for the fewest tracks if none are given; a few edges stay on a side.
   */
  public static Problem twoMode(long seed, int maxFree, int tracks) {
    Random random = new Random(seed);
    int free = random.nextInt(4) == 0 ? random.nextInt(maxFree + 1) : maxFree;
    int spine = 1 + random.nextInt(3 * maxFree);
    List<Integer> name = IntStream.range(0, spine + free).boxed().collect(Collectors.toList());
    Collections.shuffle(name, random);
    BitSet onSpine = new BitSet();
    name.subList(0, spine).forEach(onSpine::set);
    OrderedGraph.Builder builder = OrderedGraph.builder(name.size());
    for (int e = random.nextInt(5 * free + 1); e > 0; e--) {
      builder.addEdge(
          name.get(random.nextInt(random.nextInt(12) == 0 ? name.size() : spine)),
          name.get(spine + random.nextInt(free)));
    }
    return tracks == 0
        ? Problem.fewestTracks(builder.build(), onSpine)
        : Problem.tracks(builder.build(), onSpine, tracks);
  }

  /** Returns a book problem with small random limits. */
  public static Problem book(long seed, Goal goal, int maxEdges) {
    Random random = new Random(seed * 31 + 7);
    random.nextInt();
    OrderedGraph graph = random(seed, maxEdges, random.nextInt(3) == 0);
    int pages = 1 + random.nextInt(3);
    int allowed = Math.max(0, random.nextInt(6) - 2);
    return goal == Goal.PAGES
        ? Problem.pages(graph, allowed)
        : goal == Goal.DELETE
            ? Problem.delete(graph, pages, allowed)
            : Problem.crossings(graph, pages);
  }

  /** Returns the problem of a goal with these limits. */
  public static Problem like(Goal goal, OrderedGraph graph, BitSet spine, int pages, int allowed) {
    switch (goal) {
      case PAGES:
        return Problem.pages(graph, allowed);
      case DELETE:
        return Problem.delete(graph, pages, allowed);
      case CROSSINGS:
        return Problem.crossings(graph, pages);
      default:
        return pages == 0
            ? Problem.fewestTracks(graph, spine)
            : Problem.tracks(graph, spine, pages);
    }
  }

  /** Returns a dense problem whose orders can all be tried. */
  public static Problem moving(long seed, Goal goal, Moves moves) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean tracks = goal == Goal.TRACKS;
    int n = tracks ? 8 : moves == Moves.ALL ? 4 + random.nextInt(3) : 5 + random.nextInt(3);
    BitSet spine = new BitSet();
    Arrays.stream(Ints.shuffle(Ints.range(n), random)).limit(4).forEach(spine::set);
    OrderedGraph.Builder builder = OrderedGraph.builder(n);
    for (int pair :
        Arrays.stream(Ints.shuffle(Ints.range(n * n), random))
            .filter(i -> i / n < i % n || i % 7 == 0)
            .limit(tracks ? 10 + random.nextInt(20) : 5 + random.nextInt(9))
            .toArray()) {
      builder.addEdge(pair / n, pair % n, seed % 3 == 0 ? random.nextInt(8) / 4.0 : 1);
    }
    int pages = tracks ? random.nextInt(3) : 1 + random.nextInt(4) / 3;
    return like(goal, builder.build(), spine, pages, Math.max(0, random.nextInt(6) - 3))
        .withMoves(moves, random.ints(n, 0, 4).sorted().toArray());
  }

  /** Returns a problem with some of every kind of rule, which may contradict each other. */
  public static Problem ruled(Problem plain, long seed, int strength) {
    SplittableRandom random = new SplittableRandom(~seed);
    OrderedGraph graph = plain.graph();
    int n = graph.nodeCount();
    Rules.Builder rules = Rules.builder();
    int pages = plain.pageLimit() == 0 ? 3 : plain.pageLimit();
    for (int i = random.nextBoolean() ? 1 + random.nextInt(strength) : 0; i > 0; i--) {
      rules.pinNode(
          random.nextInt(n),
          (1 + random.nextInt(Math.max(1, n / 2 - 1))) * (random.nextBoolean() ? 1 : -1));
    }
    boolean pinned = random.nextBoolean();
    int valued = random.nextInt(4) == 0 ? 1 + random.nextInt(3) : 0;
    boolean directed = random.nextBoolean();
    int[] level = Ints.shuffle(Ints.range(n), random);
    for (int e = 0; e < graph.edgeCount(); e++) {
      int u = graph.left(e);
      int v = graph.right(e);
      boolean tracks = plain.goal() == Goal.TRACKS;
      if (random.nextInt(3) < valued) {
        rules.pageOf(e, 1 + (tracks ? plain.onSpine(u) ? v : u : random.nextInt(pages)) % pages);
      }
      if (pinned
          && random.nextInt(graph.edgeCount()) < strength
          && !(tracks && plain.onSpine(u) == plain.onSpine(v))) {
        rules.pinEdge(e, random.nextInt(pages + 2) - 1);
      }
      if (directed && random.nextInt(6) > 0) {
        boolean up = level[u] < level[v] != (random.nextInt(4 * graph.edgeCount()) < 3);
        rules.arrow(up ? u : v, up ? v : u);
      }
    }
    return (plain.countsCrossings() && random.nextBoolean() ? plain.withWeightedCrossings() : plain)
        .withRules(rules.build());
  }

  /**
   * Returns options for one run, which ends after it has asked so often whether to stop, and never
   * by the clock.
   */
  static Options polled(Options options, int times) {
    AtomicInteger asked = new AtomicInteger();
    return options
        .withTimeLimit(Duration.ofHours(1))
        .withMonitor(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return asked.incrementAndGet() > times;
              }
            });
  }
}
