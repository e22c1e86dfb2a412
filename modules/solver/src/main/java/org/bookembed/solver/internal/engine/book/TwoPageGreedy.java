package org.bookembed.solver.internal.engine.book;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.book.Crossings;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * Few deletions for two crossing-free pages, where the graph nearly fits them.
 *
 * <p>Precondition: p = 2 and d = 0; any weights. No guarantee. Arcs are admitted while their
 * conflict graph stays bipartite, with whole components free to change sides; those that lie in
 * many triangles, or that kept others out in an earlier round, come last. Disjoint odd cycles
 * through the deleted arcs are a bound. A round costs the crossing pairs. Source of the reordering:
 * the squeaky wheel of Joslin and Clements.
 */
public final class TwoPageGreedy implements Engine {
  private static final String NAME = "odd-cycle-greedy";
  private static final int ROUNDS = 12;
  private static final long WORK_PER_PAIR = 500;

  private final BookPart part;
  private final Arcs arcs;
  private final int[] scratch;
  private final double[] blame;
  private int counted;
  private int rounds;

  /** Does no work yet. */
  public TwoPageGreedy(BookPart part) {
    this.part = part;
    arcs = part.arcs;
    scratch = new int[arcs.size];
    blame = new double[arcs.size];
  }

  /** Returns whether the precondition holds, and arcs cross few others. */
  public static boolean isInReach(BookPart part, Run run) {
    return part.pages == 2
        && part.allowed == 0
        && part.pairs() < 60L * part.arcs.size
        && WORK_PER_PAIR * part.pairs() < run.work() / 4;
  }

  @Override
  public boolean step(Meter meter) {
    if (counted < arcs.size) {
      int[] crossing = part.crossing(counted, scratch, meter);
      meter.charge(WORK_PER_PAIR / 2 * crossing.length);
      blame[counted++] =
          0.1 + Arrays.stream(Crossings.degrees(arcs.subset(crossing))).asLongStream().sum();
      return true;
    }
    int[] page =
        admit(Ints.order(arcs.size, e -> Ints.key(blame[e] / (arcs.weight[e] + 1e-9))), meter);
    boolean better = part.offer(page, NAME);
    if (better || rounds == 0) {
      meter.attempt(100 * part.pairs(), () -> packCycles(part.best(), meter));
    }
    for (int e = 0; e < arcs.size; e++) {
      long keptOut =
          Arrays.stream(part.crossing(e, scratch, meter)).filter(f -> page[f] < 0).count();
      blame[e] *= page[e] < 0 ? 1 : Math.sqrt(1.0 + keptOut);
    }
    return ++rounds < ROUNDS;
  }

  /** Joins "e on the first page", 2e, and "e on the second", 2e + 1, to what each implies. */
  private int[] admit(int[] order, Meter meter) {
    int[] parent = Ints.range(2 * arcs.size);
    int[] seenBy = Ints.filled(2 * arcs.size, -1);
    boolean[] admitted = new boolean[arcs.size];
    for (int e : order) {
      int[] others = Ints.filter(part.crossing(e, scratch, meter), f -> admitted[f]);
      meter.charge(100 + 30L * others.length);
      admitted[e] = true;
      for (int f : others) {
        seenBy[Ints.follow(parent, 2 * f)] = e;
        admitted[e] &= seenBy[Ints.follow(parent, 2 * f + 1)] != e;
      }
      for (int i = 0; i < others.length && admitted[e]; i++) {
        parent[Ints.follow(parent, 2 * e)] = Ints.follow(parent, 2 * others[i] + 1);
        parent[Ints.follow(parent, 2 * e + 1)] = Ints.follow(parent, 2 * others[i]);
      }
    }
    return Ints.of(
        arcs.size,
        e ->
            !admitted[e]
                ? -1
                : Ints.follow(parent, 2 * e) < Ints.follow(parent, 2 * e + 1) ? 0 : 1);
  }

  private void packCycles(int[] page, Meter meter) {
    long[] rest = arcs.weight.clone();
    long packed = 0;
    for (int e :
        Ints.sorted(
            Ints.where(arcs.size, f -> page[f] < 0),
            f -> part.crossing(f, scratch, meter).length)) {
      while (rest[e] > 0) {
        List<Integer> cycle = oddCycle(e, page, rest, meter);
        if (cycle.isEmpty()) {
          break;
        }
        long amount = cycle.stream().mapToLong(f -> rest[f]).min().orElseThrow();
        cycle.forEach(f -> rest[f] -= amount);
        packed += amount;
        part.raise(packed, "odd-cycles");
      }
    }
  }

  /** A path between the two pages has an even number of arcs, and e closes it. */
  private List<Integer> oddCycle(int e, int[] page, long[] rest, Meter meter) {
    Map<Integer, Integer> before = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(e));
    while (!queue.isEmpty()) {
      int from = queue.remove();
      for (int f : part.crossing(from, scratch, meter)) {
        meter.charge(40);
        if (page[f] >= 0
            && rest[f] > 0
            && (from != e || page[f] == 0)
            && before.putIfAbsent(f, from) == null) {
          if (page[f] == 1 && arcs.cross(e, f)) {
            return Stream.iterate(f, Objects::nonNull, before::get).collect(Collectors.toList());
          }
          queue.add(f);
        }
      }
    }
    return List.of();
  }
}
