package org.bookembed.solver.internal.model.order;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;

/**
 * The orders that are allowed: zones follow each other by number, and within a zone the nodes of a
 * group stay together. The order 0, 1, 2, ... is always allowed.
 *
 * <p>Tracks are a book too. The free nodes form one more zone, in which they run backwards, and all
 * edges of a free node share a page.
 */
public final class Rules {
  public final int[] zone;

  /** Numbers below that of the nodes; a node without a group has one of its own. */
  public final int[] group;

  /** The zone of the free nodes of a track drawing, or -1 in a book. */
  public final int freeZone;

  /** Whether every order is allowed, so that the spine may be seen as a circle. */
  public final boolean isOpen;

  /** Takes keys that do not fall. */
  public Rules(int[] zoneKeys, int[] groupKeys, boolean lastZoneIsFree) {
    zone = ranks(zoneKeys);
    group = ranks(groupKeys);
    freeZone = lastZoneIsFree ? Ints.max(zone) : -1;
    isOpen = Ints.max(zone) == 0 && (!hasGroups() || Ints.max(group) == 0);
  }

  private static int[] ranks(int[] keys) {
    int[] rank = new int[keys.length];
    for (int i = 1; i < keys.length; i++) {
      rank[i] = rank[i - 1] + (keys[i] == keys[i - 1] ? 0 : 1);
    }
    return rank;
  }

  /** Returns the rules that allow everything. */
  public static Rules open(int nodes) {
    return new Rules(new int[nodes], Ints.range(nodes), false);
  }

  public boolean hasGroups() {
    return Ints.max(group) < group.length - 1;
  }

  public boolean hasTracks() {
    return freeZone >= 0;
  }

  public boolean isFree(int node) {
    return zone[node] == freeZone;
  }

  /** Returns the rules for some nodes in rising order. */
  public Rules restricted(int[] nodes) {
    return new Rules(Ints.map(nodes, v -> zone[v]), Ints.map(nodes, v -> group[v]), hasTracks());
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
    int[] order = Ints.order(key.length, v -> Ints.key(key[v]));
    if (hasGroups()) {
      order =
          Ints.sorted(
              Ints.sorted(order, v -> group[v]), v -> Ints.key(sum[group[v]] / count[group[v]]));
    }
    return Ints.sorted(order, v -> zone[v]);
  }

  /** Returns the allowed order that comes nearest to another. */
  public int[] nearest(int[] order) {
    return isOpen ? order : nearest(Arrays.stream(Ints.inverse(order)).asDoubleStream().toArray());
  }
}
