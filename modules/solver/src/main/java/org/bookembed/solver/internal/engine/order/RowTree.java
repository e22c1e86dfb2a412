package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;

/**
 * The fewest crossings between two rows that may both move, exactly, by branch and bound over the
 * shorter one.
 *
 * <p>One track without groups or rules, any weights. That row is filled from the left. Two nodes of
 * the other cost at least the cheaper of their two orders, as far as it is decided; a full row has
 * the other solved. Of the orders that a symmetry or the mirror makes alike, only the first is
 * tried. Exponential time. Source: Jünger and Mutzel.
 */
public final class RowTree {
  private static final String NAME = "row-tree";
  private static final int LONGEST_ROW = 20;
  private static final int LONGEST_OTHER = 1000;

  /** Solves the part with one row in this order, offers the result and returns its bound. */
  public interface OtherRow {
    long solve(int[] row, long work, Meter meter);
  }

  private final OrderPart part;
  private final OtherRow solver;
  private final Meter meter;
  private final long leafWork;
  private final int[] nodes;
  private final int[] zone;
  private final long[][] weight;
  private final int[][] neighbours;
  private final RowSymmetry symmetry;

  /**
   * For the other row: what u costs before v so far, and the weight of each one's edges to nodes
   * without a place.
   */
  private final long[][] before;

  private final long[] open;
  private final int[] line;
  private long least = Long.MAX_VALUE;

  private RowTree(OrderPart part, OtherRow solver, Meter meter) {
    this.part = part;
    this.solver = solver;
    this.meter = meter;
    leafWork = Meter.SLICE + meter.used() / 2;
    Net net = part.net;
    nodes = Ints.sorted(shorter(part), v -> Ints.pair(part.rules.zone[v], net.degree(v)));
    zone = Ints.map(nodes, v -> part.rules.zone[v]);
    int[] others = Ints.where(net.nodes, v -> part.rules.isFree(v) != part.rules.isFree(nodes[0]));
    meter.charge(2000 + 2L * others.length * others.length);
    weight = new long[nodes.length][others.length];
    open = new long[others.length];
    for (int x = 0; x < nodes.length; x++) {
      for (int k = net.start[nodes[x]]; k < net.start[nodes[x] + 1]; k++) {
        int u = Ints.below(others, net.neighbour[k]);
        weight[x][u] += net.weight[net.edge[k]];
        open[u] += net.weight[net.edge[k]];
      }
    }
    neighbours =
        Arrays.stream(weight)
            .map(own -> Ints.where(own.length, u -> own[u] > 0))
            .toArray(int[][]::new);
    symmetry = new RowSymmetry(weight, zone, meter);
    before = new long[others.length][others.length];
    line = new int[nodes.length];
  }

  /** The track can be the row that is searched only if the spine is as free as it. */
  private static int[] shorter(OrderPart part) {
    int[] spine = Ints.where(part.net.nodes, v -> !part.rules.isFree(v));
    return part.rules.freeZone == 1 && 2 * spine.length > part.net.nodes
        ? Ints.where(part.net.nodes, part.rules::isFree)
        : spine;
  }

  /** Returns whether the question has this form and one row is short. */
  public static boolean applies(OrderPart part, Run run) {
    return part.rules.hasTracks()
        && part.pages == 1
        && !part.hasRules()
        && !part.rules.hasGroups()
        && shorter(part).length <= LONGEST_ROW
        && part.net.nodes <= LONGEST_OTHER;
  }

  /** Returns an engine that starts anew with more work until it has a proof. */
  public static Engine engine(OrderPart part, OtherRow solver) {
    return meter -> {
      meter.attempt(
          8 * Meter.SLICE + 4 * meter.used(),
          () -> {
            RowTree tree = new RowTree(part, solver, meter);
            tree.extend(0, (1 << tree.nodes.length) - 1, 0, true);
            part.raise(Math.min(tree.least, part.value()), NAME);
          });
      return true;
    };
  }

  /**
   * Tries each of the waiting nodes in the next place. Once no symmetry keeps the placed ones, none
   * is looked for.
   */
  private void extend(int place, int waiting, long bound, boolean symmetric) {
    if (waiting == 0) {
      least =
          Math.min(
              least, Math.max(bound, solver.solve(Ints.map(line, x -> nodes[x]), leafWork, meter)));
      return;
    }
    int distinct =
        symmetric ? symmetry.firstOfTheirKind(Arrays.copyOf(line, place), waiting) : waiting;
    // The mirror image of a row whose last node has a smaller number than its first comes earlier.
    boolean mirrored = part.rules.freeZone == 1 && place > 0;
    for (int rest = distinct; rest != 0; rest &= rest - 1) {
      int x = Integer.numberOfTrailingZeros(rest);
      int after = waiting & ~(1 << x);
      if (zone[x] == zone[place] && !(mirrored && after != 0 && after >> line[0] == 0)) {
        line[place] = x;
        long next = bound + book(x, 1);
        if (next < part.value()) {
          extend(place + 1, after, next, distinct != waiting);
        }
        book(x, -1);
      }
    }
  }

  /**
   * Books the crossings of a node's edges with those of the waiting nodes, or takes them back, and
   * returns the change of the bound.
   */
  private long book(int x, int sign) {
    meter.charge(30 + 2L * neighbours[x].length * open.length);
    long[] own = weight[x];
    for (int u = 0; u < open.length && sign > 0; u++) {
      open[u] -= own[u];
    }
    long change = 0;
    for (int u : neighbours[x]) {
      for (int v = 0; v < open.length; v++) {
        if (v != u && open[v] > 0) {
          change -= Math.min(before[v][u], before[u][v]);
          before[v][u] += sign * own[u] * open[v];
          change += Math.min(before[v][u], before[u][v]);
        }
      }
    }
    for (int u = 0; u < open.length && sign < 0; u++) {
      open[u] += own[u];
    }
    return change;
  }
}
