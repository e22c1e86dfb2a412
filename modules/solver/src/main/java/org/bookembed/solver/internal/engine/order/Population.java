package org.bookembed.solver.internal.engine.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Heat;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Pins;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;

/**
 * The best drawings of several rounds of {@link OrderAnnealing}, and children of them for further
 * rounds to start from.
 *
 * <p>Crossings in a free order or within ties; no guarantee. A child is one drawing with a run of
 * nodes as another has it, their pages included. Once annealed, it competes with its first parent
 * alone, which keeps the drawings different. A child costs O(m log m + p² log p).
 */
final class Population {
  private static final int SIZE = 6;
  private static final int LEAST_SIZE = 4;

  /** The best of so many children is annealed. */
  private static final int CHILDREN = 12;

  private static final long CHILD_WORK_PER_EDGE = 150;
  private static final int NONE = -1;

  /** The best first. */
  private final List<Sketch> members = new ArrayList<>();

  private final SplittableRandom random;

  /** The index of the first parent of the child that is being annealed. */
  private int parent = NONE;

  Population(SplittableRandom random) {
    this.random = random;
  }

  /** Returns whether every child of two allowed drawings is allowed too. */
  static boolean suits(OrderPart part) {
    return part.goal == Goal.CROSSINGS
        && !part.staysNear
        && !part.hasRules()
        && !part.rules.hasGroups()
        && !part.rules.hasTracks();
  }

  boolean isReady() {
    return members.size() >= LEAST_SIZE;
  }

  /** Takes a copy of the drawing that a round ends with. */
  void add(Sketch sketch) {
    Sketch copy = like(sketch, sketch.order.clone(), sketch.page.clone());
    if (parent == NONE) {
      members.add(copy);
    } else if (copy.cost <= members.get(parent).cost) {
      members.set(parent, copy);
    }
    parent = NONE;
    members.sort(Comparator.comparingLong(member -> member.cost));
    members.subList(Math.min(SIZE, members.size()), members.size()).clear();
  }

  /** Returns a child of two members, of which the first is likely a good one. */
  Sketch child(Meter meter) {
    int size = members.size();
    parent = Math.min(random.nextInt(size), random.nextInt(size));
    Sketch one = members.get(parent);
    Sketch other = members.get((parent + 1 + random.nextInt(size - 1)) % size);
    int nodes = one.net.nodes;
    int length = Math.max(2, (int) Heat.between(nodes / 8.0, nodes / 2.0, random.nextDouble()));
    meter.charge(CHILDREN * (CHILD_WORK_PER_EDGE * one.net.size + 20L * one.pages * one.pages));
    return Stream.generate(
            () ->
                child(
                    one,
                    other,
                    random.nextInt(one.rules.isOpen ? nodes : nodes - length + 1),
                    length))
        .limit(CHILDREN)
        .min(Comparator.comparingLong(child -> child.cost))
        .orElseThrow();
  }

  /**
   * On a circle the other's run goes, either way round, to where one of its nodes is. Within ties
   * its nodes take each other's places.
   */
  private Sketch child(Sketch one, Sketch other, int first, int length) {
    Net net = one.net;
    int nodes = net.nodes;
    int[] rank = Ints.of(nodes, v -> Math.floorMod(other.position[v] - first, nodes));
    int[] order = one.order.clone();
    if (one.rules.isOpen) {
      int at = one.position[other.order[(first + random.nextInt(length)) % nodes]];
      int way = random.nextBoolean() ? 1 : -1;
      order =
          Ints.order(
              nodes,
              v ->
                  rank[v] < length
                      ? Ints.pair(at, nodes + way * rank[v])
                      : Ints.pair(one.position[v], 0));
    } else {
      for (int i = 0, next = first; i < nodes; i++) {
        order[i] = rank[order[i]] < length ? other.order[next++] : order[i];
      }
    }
    int[] inRun =
        Ints.of(
            net.size,
            e -> (rank[net.from[e]] < length ? 1 : 0) + (rank[net.to[e]] < length ? 1 : 0));
    int[] theirs =
        Pins.renamed(
            other.page, one.page, e -> inRun[e] == 1 || !one.rules.isOpen ? net.weight[e] : 0);
    return like(one, order, Ints.of(net.size, e -> inRun[e] > 0 ? theirs[e] : one.page[e]));
  }

  private static Sketch like(Sketch sketch, int[] order, int[] page) {
    return new Sketch(
        sketch.net, sketch.rules, sketch.pins, sketch.pages, sketch.toll, order, page);
  }
}
