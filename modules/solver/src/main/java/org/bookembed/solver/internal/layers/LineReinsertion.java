package org.bookembed.solver.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Fewer crossings between layers, by taking some neighbouring lines out and putting each back
 * whole. A line is a path with a vertex in each of some layers.
 *
 * <p>Any rules but pins, and layers of at most {@link PathMover#WIDEST} vertices; no guarantee.
 * Each line returns by a shortest path among the lines that are in, and the result is accepted as
 * in annealing. A group or a cluster whose nodes are all out binds nothing, so it can move as no
 * single line could. O(k²) for each vertex that returns among k places. Source: the large
 * neighbourhood search of Shaw, "Using constraint programming and local search methods to solve
 * vehicle routing problems".
 */
final class LineReinsertion implements Engine {
  private static final String NAME = "line-reinsertion";
  private static final int MOST_LINES = 9;

  /**
   * Temperatures, in crossings: at the start of a round and at its end, and the noise of a path.
   */
  private static final double HOT = 3.5;

  private static final double COLD = 0.4;
  private static final double NOISE = 0.02;

  /**
   * A move reaches over up to 2 to this power layers each way. Long moves matter most in long
   * stories.
   */
  private static final int SPAN = 8;

  /** As a share of the time limit. */
  private static final double LONGEST_ROUND = 0.4;

  private final ProperGraph graph;
  private final LayerRules rules;
  private final Part part;
  private final Run run;
  private final SplittableRandom random;
  private final PathMover mover;
  private final boolean[] out;

  /** By side, the index of each segment on the other side. */
  private final int[][] twin = new int[2][];

  /** The crossings below each layer. */
  private final long[] below;

  private final double unit;
  private int[] ranks = {};
  private @Nullable Schedule schedule;
  private long length;
  private long value;

  LineReinsertion(ProperGraph graph, LayerRules rules, Part part, Run run) {
    this.graph = graph;
    this.rules = rules;
    this.part = part;
    this.run = run;
    random = run.random();
    mover = new PathMover(graph, rules, random);
    mover.mask = rules.free ? null : this::forbid;
    out = new boolean[graph.size];
    below = new long[graph.layers];
    for (int side = 0; side < 2; side++) {
      mover.load[side] = graph.weight[side].clone();
      twin[side] = new int[graph.segments()];
      int[] next = graph.start[1 - side].clone();
      for (int s = 0; s < graph.segments(); s++) {
        twin[side][s] = next[graph.other[side][s]]++;
      }
    }
    long[] weights = Arrays.stream(graph.weight[0], 0, graph.segments()).sorted().toArray();
    unit = Math.pow((double) weights[weights.length / 2], 2);
  }

  static boolean suits(ProperGraph graph, LayerRules rules) {
    return Arrays.stream(rules.pin).allMatch(pin -> pin < 0)
        && Ints.max(Ints.of(graph.layers, graph::width)) <= PathMover.WIDEST;
  }

  @Override
  public boolean step(Meter meter) {
    Schedule round = schedule;
    if (round == null || round.progress() >= 1) {
      length =
          Math.max(
              1000,
              Math.min(
                  length == 0 ? 20_000L * graph.size : 3 * length,
                  (long) (LONGEST_ROUND * run.work())));
      mover.load(part.best());
      ranks = rules.clusterRanks(mover.order);
      Arrays.fill(below, 0);
      value = 0;
      recount(0, graph.layers - 1);
      round = new Schedule(run, length, meter);
      schedule = round;
    }
    double temperature = unit * Heat.between(HOT, COLD, Math.min(1, round.progress()));
    for (long end = meter.used() + Math.min(length / 100, Meter.SLICE / 8); meter.used() <= end; ) {
      move(temperature, meter);
      if (value < part.value()) {
        part.offer(mover.order, value, NAME);
      }
    }
    return true;
  }

  private void recount(int first, int last) {
    for (int l = Math.max(0, first - 1); l <= Math.min(last, graph.layers - 2); l++) {
      long count = graph.crossings(l, mover.order, mover.at);
      value += count - below[l];
      below[l] = count;
    }
  }

  private void move(double temperature, Meter meter) {
    int seed = random.nextInt(graph.size);
    int swapped = rules.cluster[seed] > 0 && random.nextInt(8) == 0 ? rules.cluster[seed] : 0;
    int span = Math.min(PathMover.LONGEST / 2 - 1, 2 << random.nextInt(SPAN));
    int first = swapped > 0 ? 0 : Math.max(0, graph.layer[seed] - random.nextInt(span + 1));
    int last =
        swapped > 0
            ? graph.layers - 1
            : Math.min(graph.layers - 1, graph.layer[seed] + random.nextInt(span + 1));
    int[] before = Arrays.copyOfRange(mover.order, graph.first[first], graph.first[last + 1]);
    long[] counted = Arrays.copyOfRange(below, Math.max(0, first - 1), last + 1);
    long old = value;
    int[] oldRanks = ranks;
    if (swapped > 0) {
      swap(swapped);
      meter.owe(20 * graph.countingWork());
    }
    List<int[]> lines = takeOut(seed, first, last);
    for (int i : Ints.shuffle(Ints.range(lines.size()), random)) {
      int[] line = lines.get(i);
      Arrays.stream(line).forEach(v -> set(v, false));
      mover.move(
          line,
          line.length,
          rules.free ? 4 << random.nextInt(4) : PathMover.WIDEST,
          NOISE * unit,
          meter);
    }
    recount(first, last);
    if (value - old > temperature * Heat.allowance(random.nextLong())) {
      IntStream.range(0, before.length).forEach(i -> mover.put(before[i], graph.first[first] + i));
      System.arraycopy(counted, 0, below, Math.max(0, first - 1), counted.length);
      value = old;
      ranks = oldRanks;
    }
    meter.charge(500 + 40L * before.length);
  }

  /** Lets a cluster, or one that holds it, change places with a sibling in all layers. */
  private void swap(int inner) {
    int cluster =
        rules.clusters.parent[inner] > 0 && random.nextBoolean()
            ? rules.clusters.parent[inner]
            : inner;
    int[] siblings =
        Ints.where(ranks.length, c -> rules.clusters.parent[c] == rules.clusters.parent[cluster]);
    int other = siblings[random.nextInt(siblings.length)];
    int[] old = ranks;
    ranks = Ints.of(old.length, c -> old[c == cluster ? other : c == other ? cluster : c]);
    IntStream.range(0, graph.layers).forEach(l -> rules.repair(l, mover.order, ranks));
    mover.load(mover.order);
  }

  /** Takes out the lines through a vertex and its next neighbours, and some that meet them. */
  private List<int[]> takeOut(int seed, int first, int last) {
    List<int[]> lines = new ArrayList<>();
    int count = 1 + random.nextInt(MOST_LINES);
    int way = random.nextBoolean() ? 1 : -1;
    for (int i = 0; i < count; i++) {
      int[] met =
          lines.isEmpty() || random.nextInt(3) > 0
              ? new int[0]
              : lines.get(random.nextInt(lines.size()));
      int beside = met.length == 0 ? seed : met[random.nextInt(met.length)];
      int at = mover.at[beside];
      int step = met.length == 0 || random.nextBoolean() ? way : -way;
      while (isIn(at, graph.layer[beside]) && out[mover.order[at]]) {
        at += step;
      }
      if (isIn(at, graph.layer[beside])) {
        lines.add(line(mover.order[at], first, last));
      }
    }
    return lines;
  }

  private boolean isIn(int index, int layer) {
    return index >= graph.first[layer] && index < graph.first[layer + 1];
  }

  private int[] line(int through, int first, int last) {
    int[] byLayer = new int[2 * Math.min(graph.layers, PathMover.LONGEST / 2) - 1];
    int middle = byLayer.length / 2;
    int[] ends = {middle, middle};
    byLayer[middle] = through;
    for (int side = 0; side < 2; side++) {
      int v = through;
      int step = side == ProperGraph.UP ? -1 : 1;
      while (graph.degree(side, v) > 0
          && graph.layer[v] != (step < 0 ? first : last)
          && Math.abs(ends[side] - middle) < middle) {
        v = graph.other[side][graph.start[side][v] + random.nextInt(graph.degree(side, v))];
        if (out[v]) {
          break;
        }
        ends[side] += step;
        byLayer[ends[side]] = v;
      }
    }
    int[] line = Arrays.copyOfRange(byLayer, ends[ProperGraph.UP], ends[ProperGraph.DOWN] + 1);
    Arrays.stream(line).forEach(v -> set(v, true));
    return line;
  }

  private void set(int v, boolean isOut) {
    out[v] = isOut;
    for (int side = 0; side < 2; side++) {
      for (int s = graph.start[side][v]; s < graph.start[side][v + 1]; s++) {
        long weight = isOut || out[graph.other[side][s]] ? 0 : graph.weight[side][s];
        mover.load[side][s] = weight;
        mover.load[1 - side][twin[side][s]] = weight;
      }
    }
  }

  /** Returns how many groups or clusters hold both of two nodes; 0 if one is missing. */
  private int shared(int u, int v) {
    return u < 0 || v < 0
        ? 0
        : rules.grouped
            ? (rules.key[u] == rules.key[v] ? 1 : 0)
            : rules.clusters.depth[rules.clusters.common(rules.cluster[u], rules.cluster[v])];
  }

  /**
   * Returns a negative number if one node must come before another, and a positive one if after.
   */
  private int compare(int u, int v) {
    if (rules.cluster[u] == rules.cluster[v]) {
      return rules.grouped ? 0 : rules.key[u] - rules.key[v];
    }
    int common = rules.clusters.common(rules.cluster[u], rules.cluster[v]);
    int a = rules.clusters.child(common, rules.cluster[u]);
    int b = rules.clusters.child(common, rules.cluster[v]);
    return a == 0 || b == 0 ? 0 : ranks[a] - ranks[b];
  }

  /** A node must join the nearest of its kind that are in, split no others, and keep its order. */
  private void forbid(int v, double[] cost) {
    if (rules.key[v] < 0) {
      return;
    }
    int first = graph.first[graph.layer[v]];
    int places = graph.width(graph.layer[v]);
    IntUnaryOperator passed =
        p -> {
          int u = mover.order[first + p < mover.at[v] ? first + p : first + p + 1];
          return rules.key[u] < 0 || out[u] ? -1 : u;
        };
    int nearest = 0;
    int low = 0;
    int high = places - 1;
    for (int p = 0; p + 1 < places; p++) {
      int u = passed.applyAsInt(p);
      int way = u < 0 ? 0 : compare(u, v);
      nearest = Math.max(nearest, shared(u, v));
      low = way < 0 ? p + 1 : low;
      high = way > 0 ? Math.min(high, p) : high;
    }
    for (int p = 0, from = 0, before = -1; p < places; p++) {
      int after = p + 1 < places ? passed.applyAsInt(p) : -1;
      if (after >= 0 || p + 1 == places) {
        int left = shared(before, v);
        int right = shared(after, v);
        boolean fits =
            Math.max(left, right) == nearest && shared(before, after) <= Math.min(left, right);
        for (; from <= p; from++) {
          cost[from] = fits && from >= low && from <= high ? cost[from] : Double.POSITIVE_INFINITY;
        }
        before = after;
      }
    }
  }
}
