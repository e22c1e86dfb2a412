package org.bookembed.solver.internal.engine.tracks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.tracks.Fans;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;

/**
 * Fewer crossings on several tracks, by annealing the choice of track and sifting each track.
 *
 * <p>Any fans and t of at least 2; no guarantee. All fans share one order, and with that fixed a
 * Fenwick tree prices a fan on every track at once, so a heat-bath pass costs O(m t log n). With
 * many tracks a round works on a few of them.
 */
public final class TrackAnnealing implements Engine {
  private static final int TRACKS_AT_ONCE = 12;

  private final Fans fans;
  private final Part part;
  private final int tracks;
  private final SplittableRandom random;
  private final long longestRound;
  private final int[] naturalSlot;

  public TrackAnnealing(Fans fans, Part part, int tracks, Run run) {
    this.fans = fans;
    this.part = part;
    this.tracks = tracks;
    random = run.random();
    naturalSlot = Ints.inverse(fans.centred());
    longestRound = run.work() / 16;
  }

  @Override
  public boolean step(Meter meter) {
    int[] layout = interleaved(part.best());
    int n = fans.size;
    int[] chosen =
        Arrays.copyOf(Ints.shuffle(Ints.range(tracks), random), Math.min(tracks, TRACKS_AT_ONCE));
    Arrays.sort(chosen);
    int[] members =
        Ints.filter(Arrays.copyOf(layout, n), x -> Arrays.binarySearch(chosen, layout[n + x]) >= 0);
    int[] track = Ints.map(members, x -> Ints.below(chosen, layout[n + x]));
    long work = Math.min(longestRound, meter.used() / 4) / tracks * chosen.length;
    meter.charge(200L * fans.place.length);
    try {
      anneal(fans.subset(members), track, chosen.length, work, meter);
      for (int i = 0; i < members.length; i++) {
        layout[n + members[i]] = chosen[track[i]];
      }
      for (int t : chosen) {
        sift(layout, t, work / chosen.length, meter);
      }
    } finally {
      part.offer(layout, fans.crossings(layout), "annealing");
    }
    return true;
  }

  /** Returns the same drawing with a shared order in which each fan is near its natural place. */
  private int[] interleaved(int[] given) {
    int[] layout = given.clone();
    for (int[] line : fans.lines(given)) {
      int[] slots = Ints.map(line, x -> naturalSlot[x]);
      Arrays.sort(slots);
      for (int i = 0; i < line.length; i++) {
        layout[slots[i]] = line[i];
      }
    }
    return layout;
  }

  private void anneal(Fans some, int[] track, int count, long work, Meter meter) {
    long passWork = (40L + 20L * count) * some.place.length + 1;
    int passes = (int) Math.min(5000, work / passWork);
    double hottest = 1 + (double) part.value() / fans.size;
    double start = hottest * Heat.between(0.005, 1, random.nextDouble());
    for (int i = 0; i < passes + 3; i++) {
      double left = Math.max(0, 1 - (double) i / Math.max(1, passes));
      meter.charge(passWork);
      pass(some, track, count, 1e-3 + start * left * left * left);
    }
  }

  private void pass(Fans some, int[] track, int count, double temperature) {
    // The prefix up to a place holds the later edges left of it, less the earlier ones not right of
    // it.
    int[][] tree = new int[count][some.places + 2];
    long[] earlier = new long[count];
    for (int x = 0; x < some.size; x++) {
      add(some, tree[track[x]], x, 2, 1);
    }
    for (int x = 0; x < some.size; x++) {
      add(some, tree[track[x]], x, 2, -1);
      double least = Double.MAX_VALUE;
      for (int t = 0; t < count; t++) {
        long cost = 0;
        for (int i = some.start[x]; i < some.start[x + 1]; i++) {
          long sum = earlier[t];
          for (int k = some.place[i] + 1; k > 0; k &= k - 1) {
            sum += tree[t][k];
          }
          cost += sum * some.count[i];
        }
        double felt = cost - temperature * Heat.allowance(random.nextInt());
        if (felt < least) {
          least = felt;
          track[x] = t;
        }
      }
      earlier[track[x]] += add(some, tree[track[x]], x, 1, -1);
    }
  }

  private static int add(Fans some, int[] tree, int x, int shift, int sign) {
    int edges = 0;
    for (int i = some.start[x]; i < some.start[x + 1]; i++) {
      edges += some.count[i];
      for (int k = some.place[i] + shift; k < tree.length; k += k & -k) {
        tree[k] += sign * some.count[i];
      }
    }
    return edges;
  }

  /** Reorders one track within the slots that it has in the shared order. */
  private void sift(int[] layout, int t, long work, Meter meter) {
    int[] slots = Ints.where(fans.size, i -> layout[fans.size + layout[i]] == t);
    if (slots.length < 2) {
      return;
    }
    Fans line = fans.subset(Ints.map(slots, i -> layout[i]));
    int[] order = Ints.range(line.size);
    WindowAnnealing annealing = new WindowAnnealing(line, random);
    long end = meter.used() + Math.min(work, 30L * line.size * line.size);
    do {
      annealing.improve(order, meter);
    } while (meter.used() < end);
    for (int i = 0; i < slots.length; i++) {
      layout[slots[i]] = line.origin[order[i]];
    }
  }
}
