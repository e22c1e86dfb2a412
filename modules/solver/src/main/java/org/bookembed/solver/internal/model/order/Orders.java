package org.bookembed.solver.internal.model.order;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bookembed.solver.internal.base.Ints;

/**
 * The orders that are allowed: zones follow each other by number, within a zone the nodes of a
 * group stay together, pinned nodes have their places, and arrows point forward. A pinned node may
 * stand inside any group.
 *
 * <p>Tracks are a book too. The free nodes form one more zone, in which they run backwards, and all
 * edges of a free node share a page. Their pins depend on the pages; see {@link TrackPins}.
 */
public final class Orders {
  public final int[] zone;

  /** Numbers below that of the nodes; a node without a group has one of its own. */
  public final int[] group;

  /** The zone of the free nodes of a track drawing, or -1 in a book. */
  public final int freeZone;

  /** For a pinned node of the spine its index in the order, and for all others -1. */
  public final int[] place;

  /** Those nodes, from the left. */
  public final int[] placed;

  /** For a free node its pin as the user states it, and for all others 0. */
  public final int[] slot;

  public final Arrows arrows;

  /** Whether a pin or an arrow has a say in the order. */
  public final boolean isRuled;

  /** Whether every order is allowed, so that the spine may be seen as a circle. */
  public final boolean isOpen;

  /** Takes any keys; there are no pins and no arrows. */
  public Orders(int[] zoneKeys, int[] groupKeys, boolean lastZoneIsFree) {
    this(
        zoneKeys,
        groupKeys,
        lastZoneIsFree,
        Ints.filled(zoneKeys.length, -1),
        new int[zoneKeys.length],
        new Arrows(zoneKeys.length, new int[0], new int[0]));
  }

  /** Arrows must form no cycle of nodes or groups, run against no zone and touch no pinned node. */
  public Orders(
      int[] zoneKeys,
      int[] groupKeys,
      boolean lastZoneIsFree,
      int[] place,
      int[] slot,
      Arrows arrows) {
    zone = Ints.ranks(zoneKeys);
    group = Ints.ranks(groupKeys);
    freeZone = lastZoneIsFree ? Ints.max(zone) : -1;
    this.place = place;
    this.slot = slot;
    this.arrows = arrows;
    placed = Ints.sorted(Ints.where(place.length, v -> place[v] >= 0), v -> place[v]);
    isRuled = placed.length > 0 || hasSlots() || !arrows.isEmpty();
    isOpen = !isRuled && Ints.max(zone) == 0 && (!hasGroups() || Ints.max(group) == 0);
  }

  /** Returns the rules that allow everything. */
  public static Orders open(int nodes) {
    return new Orders(new int[nodes], Ints.range(nodes), false);
  }

  public boolean hasGroups() {
    return Ints.max(group) < group.length - 1;
  }

  public boolean hasTracks() {
    return freeZone >= 0;
  }

  public boolean hasSlots() {
    return Arrays.stream(slot).anyMatch(pin -> pin != 0);
  }

  public boolean isFree(int node) {
    return zone[node] == freeZone;
  }

  /** Returns the zones and groups of some nodes in rising order; for all nodes, everything. */
  public Orders restricted(int[] nodes) {
    return nodes.length == zone.length
        ? this
        : new Orders(Ints.map(nodes, v -> zone[v]), Ints.map(nodes, v -> group[v]), hasTracks());
  }

  /**
   * Returns the allowed order that comes nearest to sorting by keys, which must not be negative.
   */
  public int[] nearest(double[] key) {
    double[] sum = new double[key.length];
    int[] count = new int[key.length];
    for (int v = 0; v < key.length; v++) {
      sum[group[v]] += key[v];
      count[group[v]]++;
    }
    int[] order = arrows.forward(Ints.order(key.length, v -> Ints.key(key[v])));
    if (hasGroups()) {
      int groups = Ints.max(group) + 1;
      int[] rank =
          Ints.inverse(
              arrows
                  .between(group, groups)
                  .forward(Ints.order(groups, g -> Ints.key(sum[g] / count[g]))));
      order = Ints.sorted(order, v -> rank[group[v]]);
    }
    return settled(Ints.sorted(order, v -> zone[v]));
  }

  /** Returns the allowed order that comes nearest to another. */
  public int[] nearest(int[] order) {
    return isOpen ? order : nearest(Arrays.stream(Ints.inverse(order)).asDoubleStream().toArray());
  }

  /**
   * Returns the order with the pinned nodes of the spine in their places, and the others in
   * sequence.
   */
  public int[] settled(int[] order) {
    return placed.length == 0 ? order : settled(order, v -> place[v]);
  }

  /** Puts each node that has a place from 0 there, and the others in sequence between them. */
  public static int[] settled(int[] line, IntUnaryOperator placeOf) {
    int[] result = Ints.filled(line.length, -1);
    for (int v : line) {
      if (placeOf.applyAsInt(v) >= 0) {
        result[placeOf.applyAsInt(v)] = v;
      }
    }
    int next = 0;
    for (int v : line) {
      if (placeOf.applyAsInt(v) < 0) {
        while (result[next] >= 0) {
          next++;
        }
        result[next] = v;
      }
    }
    return result;
  }

  /**
   * Returns whether the first nodes of a line leave room for the pins, and keep to zones and
   * groups. O(count²).
   */
  public boolean hasRoom(int[] line, int count) {
    int least = -1;
    int last = -1;
    for (int i = 0; i < count; i++) {
      int v = line[i];
      least++;
      if ((i > 0 && zone[line[i - 1]] > zone[v]) || (place[v] >= 0 && place[v] < least)) {
        return false;
      }
      if (place[v] >= 0) {
        least = place[v];
        continue;
      }
      for (int j = 0; j < i && last >= 0 && group[last] != group[v]; j++) {
        if (group[line[j]] == group[v]) {
          return false;
        }
      }
      last = v;
    }
    return least < zone.length;
  }
}
