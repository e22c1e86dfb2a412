package org.bookembed.solver.internal.queues;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.bookembed.solver.internal.run.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an order with one queue less than the best, by annealing the number of nested pairs.
 *
 * <p>Any graph and allowed moves; no guarantee. A move takes a node out, prices all its places with
 * the best queue for each of its edges, and puts it back: O(d (m + q n)) for degree d. Rounds start
 * from the best order or from a breadth-first one.
 */
final class QueueAnnealing implements Engine {
  private static final String NAME = "queue-annealing";
  private static final double HOT = 0.4;
  private static final double COLD = 0.11;
  private static final int STARTS = 8;
  private final SimpleGraph graph;
  private final Part part;
  private final Run run;
  private final SplittableRandom random;
  private final int[] groupSize;
  private int[] order = {};
  private int[] place = {};
  private int[] queue = {};
  private int[][] cost = {};
  private @Nullable Schedule schedule;
  private double hottest;
  private long length;

  QueueAnnealing(SimpleGraph graph, Part part, Run run) {
    this.graph = graph;
    this.part = part;
    this.run = run;
    random = run.random();
    groupSize = new int[graph.nodes];
    Arrays.stream(graph.key).forEach(key -> groupSize[key]++);
    length = 300L * graph.from.length * graph.from.length;
  }

  private int offer(int[] found, String method, Meter meter) {
    int queues = graph.rainbow(found).queues;
    part.offer(found, queues, method);
    meter.charge(100L * (graph.nodes + graph.from.length));
    return queues;
  }

  @Override
  public boolean step(Meter meter) {
    Schedule round =
        schedule == null || cost.length >= part.value() || schedule.progress() >= 1
            ? begin(meter)
            : schedule;
    double temperature = Heat.between(hottest, COLD, Math.min(1, round.progress()));
    for (int i = 0; i < graph.nodes && cost.length > 0; i++) {
      move(random.nextInt(graph.nodes), temperature, meter);
    }
    offer(order, NAME, meter);
    return true;
  }

  private Schedule begin(Meter meter) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < STARTS; i++) {
      int[] next = graph.allowed(graph.breadthFirst(i % 2 == 0, random));
      int queues = offer(next, "breadth-first", meter);
      if (queues < least) {
        least = queues;
        order = next;
      }
    }
    boolean gained = cost.length >= part.value();
    order = gained || random.nextInt(3) == 0 ? part.best().clone() : order;
    hottest = gained ? 2 * COLD : Heat.between(2 * COLD, HOT, random.nextDouble());
    length = Math.max(1, Math.min(gained ? length : length * 5 / 4, run.work() / 4));
    place = Ints.inverse(order);
    cost = new int[(int) part.value() - 1][graph.nodes + 1];
    queue =
        Ints.map(
            graph.rainbow(order).queue,
            q -> q < cost.length ? q : random.nextInt(Math.max(1, cost.length)));
    schedule = new Schedule(run, length, meter);
    return schedule;
  }

  /** Gap p lies before the p-th of the other nodes. */
  private void move(int v, double temperature, Meter meter) {
    int n = graph.nodes;
    for (int i = place[v]; i + 1 < n; i++) {
      order[i] = order[i + 1];
      place[order[i]] = i;
    }
    int[] total = new int[n];
    for (int e : graph.incident[v]) {
      price(v, graph.across(e, v));
      for (int[] row : cost) {
        for (int p = 1; p < n; p++) {
          row[p] += row[p - 1];
        }
        for (int p = 0; p < n; p++) {
          cost[0][p] = Math.min(cost[0][p], row[p]);
        }
      }
      for (int p = 0; p < n; p++) {
        total[p] += cost[0][p];
      }
    }
    int gap = place[v];
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < n; p++) {
      if (total[p] < least + Heat.COLDEST_CHANCE * temperature && (p == place[v] || allows(v, p))) {
        double noisy = total[p] + temperature * Math.log(Heat.allowance(random.nextLong()));
        if (noisy < least) {
          least = noisy;
          gap = p;
        }
      }
    }
    for (int i = n - 1; i > gap; i--) {
      order[i] = order[i - 1];
      place[order[i]] = i;
    }
    order[gap] = v;
    place[v] = gap;
    for (int e : graph.incident[v]) {
      choose(e, temperature);
    }
    meter.owe(20L * n);
    meter.charge(graph.incident[v].length * (9L * queue.length + 2L * cost.length * n));
  }

  private boolean allows(int v, int gap) {
    int before = gap == 0 ? -1 : graph.key[order[gap - 1]];
    int after = gap == graph.nodes - 1 ? -2 : graph.key[order[gap]];
    return before == graph.key[v]
        || after == graph.key[v]
        || (graph.grouped && groupSize[graph.key[v]] == 1 && before != after);
  }

  /**
   * Fills in, as differences from gap to gap, how many edges of each queue would nest with one from
   * v to u.
   */
  private void price(int v, int u) {
    for (int[] row : cost) {
      Arrays.fill(row, 0);
    }
    int at = place[u];
    for (int f = 0; f < queue.length; f++) {
      if (graph.from[f] != v && graph.to[f] != v) {
        int a = Math.min(place[graph.from[f]], place[graph.to[f]]);
        int b = Math.max(place[graph.from[f]], place[graph.to[f]]);
        int[] row = cost[queue[f]];
        if (at < a) {
          row[b + 1]++;
        } else if (at > b) {
          row[0]++;
          row[a + 1]--;
        } else if (at != a && at != b) {
          row[a + 1]++;
          row[b + 1]--;
        }
      }
    }
  }

  private void choose(int e, double temperature) {
    int left = Math.min(place[graph.from[e]], place[graph.to[e]]);
    int right = Math.max(place[graph.from[e]], place[graph.to[e]]);
    int[] nested = new int[cost.length];
    for (int f = 0; f < queue.length; f++) {
      int a = place[graph.from[f]];
      int b = place[graph.to[f]];
      nested[queue[f]] += (long) (Math.min(a, b) - left) * (Math.max(a, b) - right) < 0 ? 1 : 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int q = 0; q < nested.length; q++) {
      double noisy = nested[q] + temperature * Math.log(Heat.allowance(random.nextLong()));
      if (noisy < least) {
        least = noisy;
        queue[e] = q;
      }
    }
  }
}
