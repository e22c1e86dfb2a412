package org.bookembed.solver.internal.engine.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;

/**
 * Lower bound on the crossings of one track beyond the cheaper order of every pair.
 *
 * <p>Each cycle of the penalty graph loses an arc in any order, so amounts on cycles add up to a
 * bound, less whatever they overload the arcs by. That holds for any amounts; they are tuned by
 * coordinate steps on the augmented Lagrangian of the cycle relaxation, and cycles are added by
 * shortest paths. Arcs between fans that do not overlap are never lost and take any load. O(n²)
 * memory. The bound is rounded with a margin far above the floating-point error.
 */
final class CyclePacking {
  static final int MAX_FANS = 2200;

  private static final int PASSES = 12;
  private static final float NO_ARC = 1e9f;
  private static final float HOP = 1e-3f;

  private final Fans fans;

  private final long[][] extra;

  /** length[v][u] is the length of the arc from u to v, and number[v][u] its number from 1. */
  private final float[][] length;

  private final int[][] number;
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Cycle> cycles = new ArrayList<>();
  private final double stiffness;
  private final long excess;
  private int rounds;

  /** Takes the fans numbered in the best known order, whose lost arcs are the first guess. */
  CyclePacking(Fans fans, SplittableRandom random, Meter meter) {
    this.fans = fans;

    extra = fans.matrix(1, -1, meter);
    length = new float[fans.size][fans.size];
    number = new int[fans.size][fans.size];
    long lost = 0;
    for (int v = 0; v < fans.size; v++) {
      for (int u = 0; u < fans.size; u++) {
        length[v][u] =
            extra[v][u] > 0 ? HOP * (1 + (float) random.nextDouble() / extra[v][u]) : NO_ARC;
        if (u > v && extra[v][u] > 0) {
          arc(u, v).guess = 1;
          lost += extra[v][u];
        }
      }
    }
    excess = lost;
    stiffness = 2.0 * lost / Math.max(1, arcs.size());
  }

  /** Returns what the given order costs beyond the cheaper order of every pair. */
  long excess() {
    return excess;
  }

  private Arc arc(int from, int to) {
    if (number[to][from] == 0) {
      arcs.add(new Arc(from, to, (double) extra[to][from]));
      number[to][from] = arcs.size();
    }
    return arcs.get(number[to][from] - 1);
  }

  /** Adds cycles, tunes the amounts and returns the bound that they give. */
  long round(Meter meter) {
    for (Arc arc : arcs) {
      arc.pressure = stiffness * arc.guess + arc.load - arc.capacity;
      length[arc.to][arc.from] = (float) (Math.max(0, arc.pressure) / stiffness) + HOP;
    }
    separate(meter);
    for (int pass = 0; pass < PASSES; pass++) {
      meter.charge(45L * cycles.size());
      cycles.forEach(this::tune);
    }
    cycles.removeIf(cycle -> cycle.amount == 0);
    arcs.forEach(arc -> arc.load = 0);
    double packed = 0;
    for (Cycle cycle : cycles) {
      packed += cycle.amount;
      for (Arc arc : cycle.arcs) {
        arc.load += cycle.amount;
      }
    }
    double overload = 0;
    boolean moveGuess = ++rounds > 5;
    for (Arc arc : arcs) {
      overload += Math.max(0, arc.load - arc.capacity);
      arc.guess = moveGuess ? Math.max(0, arc.pressure) / stiffness : arc.guess;
    }
    meter.charge(40L * arcs.size());
    return Math.max(0, (long) Math.ceil(packed - overload - 1e-7 * (packed + overload) - 1e-6));
  }

  /**
   * Rounds the relaxation to an order: next comes the fan that the unplaced ones least need to
   * precede. Where the bound is tight, this finds optima that moving single fans does not.
   */
  int[] rounded(SplittableRandom random, Meter meter) {
    int n = fans.size;
    meter.charge(12L * n * n);
    double cut = 0.35 + 0.5 * random.nextDouble();

    long[] blocked = new long[n];
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < n; u++) {
        blocked[v] += claim(u, v, cut);
      }
    }
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int next = 0;
      for (int v = 1; v < n; v++) {
        next = blocked[v] < blocked[next] ? v : next;
      }
      order[i] = next;
      for (int v = 0; v < n; v++) {
        blocked[v] -= claim(next, v, cut);
      }
      blocked[next] = Long.MAX_VALUE;
    }
    WindowAnnealing.polish(fans, extra, order, random, meter);
    return Ints.map(order, x -> fans.origin[x]);
  }

  private long claim(int from, int to, double cut) {
    if (extra[to][from] <= 0) {
      return 0;
    }
    return number[to][from] == 0
        ? 1000
        : (long) (1000 * Math.max(0, cut - arcs.get(number[to][from] - 1).guess));
  }

  /** Sets the cycle's amount so that the lengths of its arcs add up to 1, if it can. */
  private void tune(Cycle cycle) {
    double step = Double.MAX_VALUE;
    for (Arc arc : cycle.arcs) {
      step = Math.min(step, stiffness - arc.pressure);
    }
    for (int before = -1, active = 0; active != before; ) {
      before = active;
      active = 0;
      double sum = 0;
      for (Arc arc : cycle.arcs) {
        if (arc.pressure + step > 0) {
          active++;
          sum += arc.pressure;
        }
      }
      step = Math.min(step, (stiffness - sum) / active);
    }
    step = Math.max(-cycle.amount, 1.4 * step);
    cycle.amount += step;
    for (Arc arc : cycle.arcs) {
      arc.pressure += step;
    }
  }

  /** For each arc against the order, looks for a short way back to its tail. */
  private void separate(Meter meter) {
    float[] distance = new float[fans.size];
    int[] via = new int[fans.size];
    for (int v = 0; v < fans.size; v++) {
      int last = fans.size - 1;
      while (last > v && extra[v][last] <= 0) {
        last--;
      }
      distance[v] = 0;
      for (int j = v + 1; j <= last; j++) {
        distance[j] = NO_ARC;
        relax(j, v, j, distance, via);
      }
      long span = (long) last - v;
      meter.charge(fans.size + span * span / 2);
      if (rounds % 4 == 3) {
        // Now and then let the way back take arcs against the order too.
        for (int j = last - 1; j > v; j--) {
          relax(j, j + 1, last + 1, distance, via);
        }
        for (int j = v + 1; j <= last; j++) {
          relax(j, v, j, distance, via);
        }
        meter.charge(span * span);
      }
      for (int u = v + 1; u <= last; u++) {
        if (distance[u] + length[v][u] < 1 + 3 * HOP) {
          addCycle(u, v, via);
        }
      }
    }
  }

  private void relax(int j, int from, int to, float[] distance, int[] via) {
    float[] into = length[j];
    float best = distance[j];
    for (int i = from; i < to; i++) {
      if (distance[i] + into[i] < best) {
        best = distance[i] + into[i];
        via[j] = i;
      }
    }
    distance[j] = best;
  }

  private void addCycle(int tail, int head, int[] via) {
    List<Arc> members = new ArrayList<>();
    double pressure = 0;
    for (int from = tail, to = head; ; to = from, from = via[to]) {
      if (fans.high(from) > fans.low(to)) {
        Arc arc = arc(from, to);
        members.add(arc);
        pressure += Math.max(0, arc.pressure);
      }
      if (from == head) {
        break;
      }
    }
    if (pressure < stiffness * (1 - 1e-4) && !members.isEmpty()) {
      Cycle cycle = new Cycle(members.toArray(new Arc[0]));
      cycles.add(cycle);
      tune(cycle);
      for (Arc arc : members) {
        length[arc.to][arc.from] = (float) (Math.max(0, arc.pressure) / stiffness) + HOP;
      }
    }
  }

  private static final class Arc {
    final int from;
    final int to;
    final double capacity;
    double load;

    /** How much of the arc the relaxation is thought to lose, from 0 to 1. */
    double guess;

    /** The arc's length times the stiffness, before negative values are cut off. */
    double pressure;

    Arc(int from, int to, double capacity) {
      this.from = from;
      this.to = to;
      this.capacity = capacity;
      pressure = -capacity;
    }
  }

  private static final class Cycle {
    final Arc[] arcs;
    double amount;

    Cycle(Arc[] arcs) {
      this.arcs = arcs;
    }
  }
}
