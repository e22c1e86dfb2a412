package org.bookembed.solver.internal.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.CrossingIndex;
import org.jspecify.annotations.Nullable;

/**
 * Fewest deletions that leave each arc at most d crossings, by dynamic programming over a tree
 * decomposition of the conflict graph.
 *
 * <p>Recursive {@link Separator}s order the arcs, both sides before the separator; an arc's bag is
 * itself and the later arcs that its subtree crosses. A state says for each arc of a bag whether it
 * is deleted, or else how many kept arcs of the subtree cross it: (d + 2)^width states at most.
 */
final class DegreeDp {
  private static final int BASE_CASE = 4;
  private static final int MAX_STATES = 100_000;

  private final Arcs arcs;
  private final int allowed;
  private final int budget;
  private final Meter meter;
  private final int bits;
  private final long gone;
  private @Nullable Choice result;

  DegreeDp(Arcs arcs, int allowed, int budget, Meter meter) {
    this.arcs = arcs;
    this.allowed = allowed;
    this.budget = budget;
    this.meter = meter;
    bits = 32 - Integer.numberOfLeadingZeros(allowed + 1);
    gone = (1L << bits) - 1;
  }

  /** Solves connected arcs. Returns false if a table grew too large; then nothing is known. */
  boolean run() {
    IntStream.Builder builder = IntStream.builder();
    dissect(Ints.range(arcs.size), builder);
    int[] order = builder.build().toArray();
    int[] rank = Ints.inverse(order);
    CrossingIndex index = CrossingIndex.ofAll(arcs);
    int[] found = new int[arcs.size];
    Map<Integer, List<States>> waiting = new HashMap<>();
    for (int i = 0; i < order.length; i++) {
      int self = i;
      int[] later =
          Arrays.stream(found, 0, index.crossing(order[i], found))
              .map(e -> rank[e])
              .filter(j -> j > self)
              .toArray();
      List<States> children = Objects.requireNonNullElse(waiting.remove(i), List.of());
      int[] bag =
          Stream.concat(Stream.of(later, new int[] {i}), children.stream().map(c -> c.bag))
              .flatMapToInt(Arrays::stream)
              .distinct()
              .sorted()
              .toArray();
      States states = bag.length * bits > 62 ? null : joinAll(bag, children, later);
      if (states == null) {
        return false;
      }
      States rest = forgetFirst(states, later, order[i]);
      if (rest.bag.length == 0) {
        result = rest.best.get(0L);
      } else {
        waiting.computeIfAbsent(rest.bag[0], j -> new ArrayList<>()).add(rest);
      }
    }
    return true;
  }

  /** Returns a smallest deletion, or null if it exceeds the budget. */
  @Nullable BitSet deleted() {
    if (result == null) {
      return null;
    }
    BitSet deleted = new BitSet();
    Deque<Choice> open = new ArrayDeque<>(List.of(result));
    while (!open.isEmpty()) {
      Choice choice = open.pop();
      if (choice.arc >= 0) {
        deleted.set(choice.arc);
      }
      choice.parts.forEach(open::push);
    }
    return deleted;
  }

  private void dissect(int[] members, IntStream.Builder order) {
    meter.charge(300L * members.length);
    if (members.length <= BASE_CASE) {
      Arrays.stream(members).forEach(order);
      return;
    }
    int[][] sides = Ints.groups(Separator.sides(arcs.subset(members)), 3);
    dissect(Ints.map(sides[Separator.FIRST], i -> members[i]), order);
    dissect(Ints.map(sides[Separator.SECOND], i -> members[i]), order);
    Arrays.stream(sides[Separator.CUT]).forEach(i -> order.add(members[i]));
  }

  private @Nullable States joinAll(int[] bag, List<States> children, int[] later) {
    States states = new States(bag);
    states.best.put(0L, new Choice(0, -1, List.of()));
    List<States> factors = new ArrayList<>(children);
    for (int member : IntStream.concat(IntStream.of(bag[0]), Arrays.stream(later)).toArray()) {
      States either = new States(new int[] {member});
      either.best.put(0L, new Choice(0, -1, List.of()));
      either.best.put(gone, new Choice(0, -1, List.of()));
      factors.add(either);
    }
    long known = 0;
    for (States factor : factors) {
      int[] slot = Ints.map(factor.bag, j -> Ints.below(bag, j));
      long covered = Arrays.stream(slot).mapToLong(s -> gone << (s * bits)).sum();
      states = join(states, factor, slot, known & covered);
      known |= covered;
      if (states.best.size() > MAX_STATES) {
        return null;
      }
    }
    return states;
  }

  /** Combines states that delete the same of the shared arcs, adding up their crossings. */
  private States join(States states, States factor, int[] slot, long shared) {
    Map<Long, List<Map.Entry<Long, Choice>>> byDeleted = new HashMap<>();
    factor.best.forEach(
        (state, choice) -> {
          long moved = 0;
          for (int i = 0; i < slot.length; i++) {
            moved |= get(state, i) << (slot[i] * bits);
          }
          byDeleted
              .computeIfAbsent(deletedOf(moved) & shared, k -> new ArrayList<>())
              .add(Map.entry(moved, choice));
        });
    States joined = new States(states.bag);
    for (Map.Entry<Long, Choice> one : states.best.entrySet()) {
      for (Map.Entry<Long, Choice> other :
          byDeleted.getOrDefault(deletedOf(one.getKey()) & shared, List.of())) {
        meter.charge(150);
        long state = one.getKey();
        for (int i = 0; i < slot.length && state >= 0; i++) {
          long count = get(other.getKey(), slot[i]);
          state = count == gone ? state | gone << (slot[i] * bits) : add(state, slot[i], count);
        }
        keep(
            joined,
            state,
            new Choice(
                one.getValue().cost + other.getValue().cost,
                -1,
                List.of(one.getValue(), other.getValue())));
      }
      if (joined.best.size() > MAX_STATES) {
        break;
      }
    }
    return joined;
  }

  private States forgetFirst(States states, int[] later, int arc) {
    int[] slot = Ints.map(later, j -> Ints.below(states.bag, j));
    States rest = new States(Arrays.copyOfRange(states.bag, 1, states.bag.length));
    states.best.forEach(
        (before, choice) -> {
          meter.charge(100);
          long state = before;
          boolean deleted = get(state, 0) == gone;
          for (int i = 0; i < slot.length && state >= 0 && !deleted; i++) {
            if (get(state, slot[i]) != gone) {
              state = add(state, 0, 1);
              state = state < 0 ? state : add(state, slot[i], 1);
            }
          }
          keep(
              rest,
              state >> bits,
              deleted ? new Choice(choice.cost + 1, arc, List.of(choice)) : choice);
        });
    return rest;
  }

  private void keep(States states, long state, Choice choice) {
    if (state >= 0 && choice.cost + Long.bitCount(deletedOf(state)) / bits <= budget) {
      states.best.merge(state, choice, (a, b) -> b.cost < a.cost ? b : a);
    }
  }

  private long get(long state, int slot) {
    return (state >>> (slot * bits)) & gone;
  }

  /** Returns the state with more crossings on a kept arc, or -1 if that is too many. */
  private long add(long state, int slot, long count) {
    return get(state, slot) + count > allowed ? -1 : state + (count << (slot * bits));
  }

  private long deletedOf(long state) {
    long mask = 0;
    for (int slot = 0; slot * bits < 62 && state >>> (slot * bits) != 0; slot++) {
      mask |= get(state, slot) == gone ? gone << (slot * bits) : 0;
    }
    return mask;
  }

  private static final class States {
    final int[] bag;
    final Map<Long, Choice> best = new HashMap<>();

    States(int[] bag) {
      this.bag = bag;
    }
  }

  /** A partial solution: a deleted arc, or -1, on top of earlier ones. */
  private static final class Choice {
    final int cost;
    final int arc;
    final List<Choice> parts;

    Choice(int cost, int arc, List<Choice> parts) {
      this.cost = cost;
      this.arc = arc;
      this.parts = parts;
    }
  }
}
