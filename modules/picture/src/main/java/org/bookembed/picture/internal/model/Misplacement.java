package org.bookembed.picture.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;

/**
 * Finds the pinned nodes of a spine that stand outside their values: the fewest without which it is
 * in order, or in groups.
 */
public final class Misplacement {
  private final int[] rank;
  private final int readRanks;
  private final BitSet pinned;
  final boolean groups;

  /**
   * Takes a rank for each place, negative for no value. Ranks from {@code readRanks} on come last
   * in either direction.
   */
  public Misplacement(int[] rank, int readRanks, BitSet pinned, boolean groups) {
    this.rank = rank;
    this.readRanks = readRanks;
    this.pinned = pinned;
    this.groups = groups;
  }

  Misplacement reordered(int[] origin, int newlyPinned) {
    BitSet next = new BitSet();
    IntStream.range(0, origin.length)
        .filter(i -> pinned.get(origin[i]) || origin[i] == newlyPinned)
        .forEach(next::set);
    return new Misplacement(
        Arrays.stream(origin).map(i -> rank[i]).toArray(), readRanks, next, groups);
  }

  BitSet find() {
    if (pinned.isEmpty()) {
      return new BitSet();
    }
    int[] places = Indices.where(rank.length, i -> rank[i] >= 0);
    return Stream.of(1, -1)
        .filter(any -> !groups)
        .flatMap(way -> outOfOrder(places, way).stream())
        .min(Comparator.comparingInt(BitSet::cardinality))
        .orElseGet(() -> outOfGroups(places));
  }

  /** Returns nothing if even the nodes without a pin are not in this order. */
  private Optional<BitSet> outOfOrder(int[] places, int way) {
    int[] key =
        Arrays.stream(places).map(i -> rank[i] < readRanks ? way * rank[i] : rank[i]).toArray();
    int[] ceiling = new int[key.length];
    for (int k = key.length - 1, next = Integer.MAX_VALUE; k >= 0; k--) {
      ceiling[k] = next;
      next = pinned.get(places[k]) ? next : key[k];
    }
    int[] tails = new int[key.length];
    int[] previous = new int[key.length];
    int length = 0;
    for (int k = 0, floor = Integer.MIN_VALUE; k < key.length; k++) {
      boolean between = floor <= key[k] && key[k] <= ceiling[k];
      if (!between && !pinned.get(places[k])) {
        return Optional.empty();
      }
      floor = pinned.get(places[k]) ? floor : key[k];
      if (between) {
        int at = length;
        while (at > 0 && key[tails[at - 1]] > key[k]) {
          at--;
        }
        previous[k] = at == 0 ? -1 : tails[at - 1];
        tails[at] = k;
        length = Math.max(length, at + 1);
      }
    }
    BitSet outside = new BitSet();
    Arrays.stream(places).forEach(outside::set);
    for (int k = length == 0 ? -1 : tails[length - 1]; k >= 0; k = previous[k]) {
      outside.clear(places[k]);
    }
    return Optional.of(outside);
  }

  /**
   * A pinned node is outside if it splits another group, or if others lie between it and its own.
   */
  private BitSet outOfGroups(int[] places) {
    NavigableMap<Integer, Integer> free = new TreeMap<>();
    Arrays.stream(places).filter(i -> !pinned.get(i)).forEach(i -> free.put(i, rank[i]));
    Set<Integer> anchored = new HashSet<>(free.values());
    BitSet outside = new BitSet();
    for (int i : Arrays.stream(places).filter(pinned::get).toArray()) {
      int before = Optional.ofNullable(free.lowerEntry(i)).map(Map.Entry::getValue).orElse(-1);
      int after = Optional.ofNullable(free.higherEntry(i)).map(Map.Entry::getValue).orElse(-2);
      outside.set(
          i,
          before != rank[i] && after != rank[i] && (before == after || anchored.contains(rank[i])));
    }
    return outside;
  }
}
