package org.bookembed.solver.internal.paper;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.CrossingIndex;
import org.bookembed.solver.internal.model.book.Crossings;

/**
 * The kernel for one page with at most d crossings per arc and a budget of k deletions.
 *
 * <p>Precondition: no weights. The optimum is that of the arcs which are left plus those that are
 * forced, whenever it is within the budget; and then at most {@link #largest} arcs are left, O(k²)
 * for a fixed d. An arc with more than k + d crossings is forced. So are the centres of a crown:
 * disjoint stars whose leaves, and the arcs that cross those, are harmless once the centres are
 * gone. An arc is dropped if neither it nor any that crosses it has too many crossings. Polynomial
 * time. Sources: Fellows, Guo, Moser and Niedermeier; Xiao.
 */
final class DegreeKernel {
  /** Arcs that some optimal deletion contains. */
  final BitSet forced = new BitSet();

  private final BitSet left = new BitSet();
  private final Arcs arcs;
  private final int allowed;
  private final int budget;
  private final Meter meter;
  private final CrossingIndex index;
  private final int[] scratch;

  DegreeKernel(Arcs arcs, int allowed, int budget, Meter meter) {
    this.arcs = arcs;
    this.allowed = allowed;
    this.budget = budget;
    this.meter = meter;
    index = CrossingIndex.ofAll(arcs);
    scratch = new int[arcs.size];
    left.set(0, arcs.size);
    for (int before = -1; before != left.cardinality() && forced.cardinality() <= budget; ) {
      before = left.cardinality();
      applyDegreeRules();
      if (before == left.cardinality() && !exceedsBudget()) {
        removeCrown();
      }
    }
  }

  /** Returns the size that no kernel exceeds if the budget suffices. */
  static double largest(int allowed, int budget) {
    return budget + (double) budget * (budget + (double) allowed) * (allowed + 1.0);
  }

  /** Returns whether the kernel alone shows that the budget is too small. */
  boolean exceedsBudget() {
    int rest = budget - forced.cardinality();
    return rest < 0 || left.cardinality() > largest(allowed, rest);
  }

  int[] left() {
    return left.stream().toArray();
  }

  private int[] crossing(int e) {
    int count = index.crossing(e, scratch);
    meter.charge(200 + 10L * count);
    return Ints.filter(Arrays.copyOf(scratch, count), left::get);
  }

  private void force(int e) {
    forced.set(e);
    left.clear(e);
  }

  private void applyDegreeRules() {
    meter.charge(500L * arcs.size);
    Arcs rest = arcs.subset(left());
    int[] degree = Crossings.degrees(rest);
    long most = (long) budget - forced.cardinality() + allowed;
    long[] troubled =
        Crossings.sums(
            rest, Arrays.stream(degree).mapToLong(count -> count > allowed ? 1 : 0).toArray());
    for (int e = 0; e < rest.size; e++) {
      if (degree[e] > most) {
        force(rest.origin[e]);
      } else if (degree[e] <= allowed && troubled[e] == 0) {
        left.clear(rest.origin[e]);
      }
    }
  }

  /** Starts from the arcs of a maximal packing of stars, and drops those that find no leaves. */
  private void removeCrown() {
    BitSet outside = (BitSet) left.clone();
    for (int e : left()) {
      int[] free = outside.get(e) ? Ints.filter(crossing(e), outside::get) : new int[0];
      if (free.length > allowed) {
        outside.clear(e);
        Arrays.stream(free, 0, allowed + 1).forEach(outside::clear);
      }
    }
    BitSet leaves = (BitSet) outside.clone();
    int[] centres = Ints.filter(left(), e -> !outside.get(e));
    for (int before = -1; before != centres.length; ) {
      before = centres.length;
      int[] owner = Ints.filled(arcs.size, -1);
      meter.charge(arcs.size);
      Map<Boolean, List<Integer>> served =
          Arrays.stream(centres)
              .boxed()
              .collect(
                  Collectors.partitioningBy(
                      e ->
                          IntStream.rangeClosed(0, allowed)
                              .allMatch(i -> addLeaf(e, leaves, owner))));
      for (int e : Objects.requireNonNull(served.get(false))) {
        for (int near : Ints.filter(crossing(e), outside::get)) {
          leaves.clear(near);
          Arrays.stream(crossing(near)).forEach(leaves::clear);
        }
      }
      centres = Objects.requireNonNull(served.get(true)).stream().mapToInt(e -> e).toArray();
    }
    Arrays.stream(centres).forEach(this::force);
  }

  /** Finds one more leaf for a centre, along an augmenting path. */
  private boolean addLeaf(int centre, BitSet leaves, int[] owner) {
    // For each centre that is reached: the leaf that it would give up, and to whom.
    Map<Integer, int[]> gives = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(centre));
    while (!queue.isEmpty()) {
      int taker = queue.remove();
      for (int leaf : Ints.filter(crossing(taker), leaves::get)) {
        if (owner[leaf] < 0) {
          for (int[] move = {leaf, taker}; move != null; move = gives.get(move[1])) {
            owner[move[0]] = move[1];
          }
          return true;
        }
        if (owner[leaf] != centre
            && gives.putIfAbsent(owner[leaf], new int[] {leaf, taker}) == null) {
          queue.add(owner[leaf]);
        }
      }
    }
    return false;
  }
}
