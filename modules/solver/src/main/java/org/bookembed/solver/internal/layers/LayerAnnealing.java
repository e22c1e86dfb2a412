package org.bookembed.solver.internal.layers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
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
 * Fewer crossings between layers, by rounds of annealing whose results are spliced with the best
 * order.
 *
 * <p>Any graph and rules; no guarantee. The move is a {@link PathMover}'s, so a long edge goes
 * round an obstacle in one step. Rounds grow longer, and start from barycentres or from the best
 * order.
 */
final class LayerAnnealing implements Engine {

  private static final String NAME = "layer-annealing";

  /**
   * Temperatures, in crossings: of a fresh round, the least of one from the best order, and the
   * last.
   */
  private static final double HOT = 2;

  private static final double WARM = 0.5;
  private static final double COLD = 0.22;

  /** The chance that a path goes on through a node of another degree than 2. */
  private static final double GO_ON = 0.3;

  /** The share of the moves that take a path, not a single vertex. */
  private static final double PATHS = 0.25;

  private static final int LONGEST_PATH = 64;
  private static final int REACH = 5;
  private static final double GROWTH = 2;

  /** As a share of the time limit. */
  private static final double LONGEST_ROUND = 0.3;

  /** Beyond this work, more rounds find more than longer ones. */
  private static final double ENOUGH_PER_VERTEX = 1e6;

  /** So many recent results are spliced with the best. */
  private static final int POOL = 10;

  /** The share of the rounds that start from barycentres. */
  private static final double FRESH = 0.5;

  private static final int SWEEPS = 30;

  private final ProperGraph graph;
  private final LayerRules rules;
  private final Part part;
  private final Run run;
  private final SplittableRandom random;
  private final PathMover mover;
  private final int[] path = new int[LONGEST_PATH];
  private final Deque<int[]> recent = new ArrayDeque<>();

  /** The cost of a crossing of two heavy segments, and of a light one with a middling one. */
  private final double heavy;

  private final double light;
  private @Nullable Schedule schedule;
  private double hottest;
  private long length;

  LayerAnnealing(ProperGraph graph, LayerRules rules, Part part, Run run) {
    this.graph = graph;
    this.rules = rules;
    this.part = part;
    this.run = run;
    random = run.random();
    mover = new PathMover(graph, rules, random);
    long[] weights = Arrays.copyOf(graph.weight[ProperGraph.DOWN], graph.segments());
    Arrays.sort(weights);
    heavy = Math.pow(Arrays.stream(weights).average().orElse(1), 2);
    light =
        weights.length == 0
            ? 1
            : (double) weights[weights.length / 10] * weights[weights.length / 4];
  }

  @Override
  public boolean step(Meter meter) {
    Schedule round = schedule == null ? begin(meter) : schedule;
    double progress = round.progress();
    if (progress < 1) {
      double temperature = Heat.between(hottest, Math.min(hottest, COLD * light), progress);
      for (long end = meter.used() + Math.min(length / 100, Meter.SLICE / 8);
          meter.used() <= end; ) {
        move(random.nextInt(graph.size), temperature, meter);
      }
      return true;
    }
    try {
      for (int v = 0; v < graph.size; v++) {
        move(v, 0, meter);
      }
    } finally {
      offer(mover.order, meter);
    }
    recent.addFirst(mover.order.clone());
    List<int[]> orders = new ArrayList<>(recent);
    orders.add(part.best());
    offer(Splice.of(graph, rules, orders, meter), meter);
    if (recent.size() >= POOL) {
      recent.removeLast();
    }
    schedule = null;
    return true;
  }

  private void offer(int[] order, Meter meter) {
    meter.owe(graph.countingWork());
    part.offer(order, graph.crossings(order), NAME);
  }

  private Schedule begin(Meter meter) {
    boolean first = length == 0;
    double longest = LONGEST_ROUND * run.work();
    longest = Math.min(longest, Math.max(longest / 10, ENOUGH_PER_VERTEX * graph.size));
    length =
        (long) Math.max(1000, Math.min(first ? 3000.0 * graph.size : GROWTH * length, longest));
    boolean fresh = first || random.nextDouble() < FRESH;
    if (fresh) {
      Barycentres sweeps = new Barycentres(graph, rules, random);
      long least = Long.MAX_VALUE;
      for (int i = 0; i < SWEEPS; i++) {
        meter.charge(5 * graph.countingWork());
        sweeps.sweep();
        long value = graph.crossings(sweeps.order);
        part.offer(sweeps.order, value, "barycentre");
        if (value < least) {
          least = value;
          mover.load(sweeps.order);
        }
      }
    }
    if (first || !fresh) {
      mover.load(part.best());
    }
    hottest =
        first
            ? COLD * light
            : fresh ? HOT * heavy : Heat.between(WARM * light, HOT * heavy, random.nextDouble());
    schedule = new Schedule(run, length, meter);
    return schedule;
  }

  private void move(int v, double temperature, Meter meter) {
    if (!rules.free && rules.key[v] >= 0 && random.nextInt(graph.width(graph.layer[v])) < 2) {
      exchange(v, temperature, meter);
    }
    int count = 0;
    if (random.nextDouble() < PATHS) {
      for (int u = neighbour(ProperGraph.UP, v);
          u >= 0 && count < path.length / 2;
          u = goesOn(u) ? neighbour(ProperGraph.UP, u) : -1) {
        path[count++] = u;
      }
      for (int i = 0; i < count / 2; i++) {
        int u = path[i];
        path[i] = path[count - 1 - i];
        path[count - 1 - i] = u;
      }
      for (int u = v;
          u >= 0 && count < path.length;
          u = goesOn(u) ? neighbour(ProperGraph.DOWN, u) : -1) {
        path[count++] = u;
      }
    } else {
      path[count++] = v;
    }
    // Twice the reach costs four times the work, and is taken a quarter as often.
    int doublings = Integer.numberOfTrailingZeros(random.nextInt() | 1 << 20) / 2;
    mover.move(
        path,
        count,
        Math.min(PathMover.WIDEST, (count == 1 ? 2 * REACH : REACH) << doublings),
        temperature,
        meter);
  }

  private boolean goesOn(int v) {
    return graph.degree(ProperGraph.UP, v) + graph.degree(ProperGraph.DOWN, v) == 2
        ? random.nextInt(32) > 0
        : random.nextDouble() < GO_ON;
  }

  private int neighbour(int side, int v) {
    return graph.degree(side, v) == 0
        ? -1
        : graph.other[side][graph.start[side][v] + random.nextInt(graph.degree(side, v))];
  }

  /**
   * Exchanges a node with another, or their groups, which is how nodes get past pins and other
   * groups.
   */
  private void exchange(int v, double temperature, Meter meter) {
    int l = graph.layer[v];
    int u = graph.first[l] + random.nextInt(graph.width(l));
    if (rules.key[u] < 0
        || rules.pin[u] >= 0
        || rules.pin[v] >= 0
        || rules.cluster[u] != rules.cluster[v]
        || (rules.key[u] != rules.key[v] && !rules.grouped)) {
      return;
    }
    int[] before = Arrays.copyOfRange(mover.order, graph.first[l], graph.first[l + 1]);
    long old = around(l);
    int[] slots =
        Ints.map(Ints.filter(before, w -> rules.key[w] >= 0 && rules.pin[w] < 0), w -> mover.at[w]);
    boolean single = rules.key[u] == rules.key[v];
    IntUnaryOperator place =
        w ->
            (single ? w == u : rules.key[w] == rules.key[u])
                ? mover.at[v]
                : (single ? w == v : rules.key[w] == rules.key[v]) ? mover.at[u] : mover.at[w];
    int[] sorted = Ints.sorted(Ints.map(slots, i -> mover.order[i]), place::applyAsInt);
    IntStream.range(0, slots.length).forEach(k -> mover.put(sorted[k], slots[k]));
    if (around(l) - old > temperature * Heat.allowance(random.nextLong())) {
      IntStream.range(0, before.length).forEach(k -> mover.put(before[k], graph.first[l] + k));
    }
    meter.charge(500 + 4 * graph.countingWork() / graph.layers);
  }

  private long around(int l) {
    return (l > 0 ? graph.crossings(l - 1, mover.order, mover.at) : 0)
        + (l + 1 < graph.layers ? graph.crossings(l, mover.order, mover.at) : 0);
  }
}
