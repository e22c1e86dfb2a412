package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.model.book.Arcs;
import org.bookembed.solver.internal.model.book.BookPart;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.model.order.TrackPins;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Part;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The best drawing over all allowed orders, exactly, by branch and bound.
 *
 * <p>Any rules, goal and weights. Nodes are put in one by one, each into every gap that the rules
 * and {@link Symmetry} allow, and its edges onto every page. It solves the first 4, 5, 6, ...
 * nodes, the most entangled first, and each optimum bounds the part; it stops at 64 edges. A branch
 * ends once the nodes still to come cost too much, each taken alone. Exponential time, O(n²)
 * memory.
 */
public final class OrderTree implements Engine {
  private static final String NAME = "order-tree";

  private final OrderPart part;
  private final Net net;
  private final Orders rules;
  private final int[] sequence;

  /** The edges in the order of their adding; those of the first k nodes number edgesOf[k]. */
  private final int[] edges;

  private final int[] edgesOf;
  private final long[] touching;
  private final boolean unweighted;
  private final int[] line;
  private final int[] rank;

  /** For each of the sequence, those in it that must follow. */
  private BitSet[] following = {};

  /** The edges whose crossings count; the others only tie a free node to a track. */
  private long counting;

  /** Whether only the pinned edges are drawn, to see if there is any drawing at all. */
  private boolean probing;

  private final int[] page = new int[Long.SIZE];
  private final long[] crossing = new long[Long.SIZE];
  private final long[] onPage = new long[Long.SIZE];

  /** For {@link #ahead}: where each of the sequence stands, and the edges that span each gap. */
  private final int[] position = new int[Long.SIZE + 2];

  private final long[] open = new long[Long.SIZE + 3];

  /** For each of the sequence, what {@link #ahead} has found for the nodes after it. */
  private final long[] later = new long[Long.SIZE + 2];

  private int size = 3;
  private int pages;
  private long limit;

  /** Where the search for this size and these pages stands, or null if it is to begin. */
  private @Nullable SearchCheckpoint bookmark;

  /** Chooses the nodes. */
  public OrderTree(OrderPart part) {
    this.part = part;
    net = part.net;
    rules = part.rules;
    int[] chosen = DenseCores.growing(net, Long.SIZE + 2);
    rank = Ints.filled(net.nodes, chosen.length);
    IntStream.range(0, chosen.length).forEach(i -> rank[chosen[i]] = i);
    IntUnaryOperator last = e -> Math.max(rank[net.from[e]], rank[net.to[e]]);
    edges =
        Ints.sorted(
            Ints.where(net.size, e -> last.applyAsInt(e) < chosen.length), last::applyAsInt);
    int[] needed = Ints.map(edges, last);
    edgesOf =
        Ints.filter(
            Ints.of(chosen.length + 1, k -> Ints.below(needed, k)), count -> count <= Long.SIZE);
    sequence = Arrays.copyOf(chosen, edgesOf.length - 1);
    touching = new long[net.nodes];
    for (int i = 0; i < edgesOf[sequence.length]; i++) {
      touching[net.from[edges[i]]] |= 1L << i;
      touching[net.to[edges[i]]] |= 1L << i;
      counting |= net.weight[edges[i]] > 0 || part.goal == Goal.DELETE ? 1L << i : 0;
    }

    unweighted = Arrays.stream(edges).allMatch(e -> net.weight[e] <= 1);
    line = new int[sequence.length];
  }

  /** Returns whether the pages that pins name fit its tables. */
  public static boolean applies(OrderPart part, Run run) {
    return part.pins.pages < Long.SIZE / 2;
  }

  @Override
  public boolean step(Meter meter) {
    boolean fewest = part.goal == Goal.PAGES;
    boolean probed = probing;
    probing = fewest && !rules.hasTracks() && !part.hasDrawing();
    int before = pages;
    size = Math.min(probed && !probing ? 3 : size, sequence.length);
    long wanted =
        fewest
            ? Math.max(Math.max(1, part.pins.pages), probing ? 0 : part.bound())
            : Math.min(part.pages, part.pins.pages + edgesOf[size]);
    if (wanted > Long.SIZE) {
      return false;
    }
    pages = (int) Math.max(1, wanted);
    if (bookmark == null || probed != probing || before != pages) {
      bookmark = new SearchCheckpoint(size + edgesOf[size]);
      following = Symmetry.following(part, Arrays.copyOf(sequence, size), meter);
      limit = fewest ? 1 : Part.NO_DRAWING;
    }
    if (!fewest && part.hasDrawing()) {
      meter.charge(3000 + 3L * net.size);
      limit = Math.min(limit, Math.min(part.value(), restrictedValue()));
    }
    // Turns start short, so that the tests' small graphs have pauses too.
    if (!bookmark.resume(
        () -> insert(0, 0, part.pins.pages, meter), Math.min(Meter.SLICE, meter.used()), meter)) {
      return true;
    }
    bookmark = null;
    if (fewest && limit > 0) {
      part.raise(
          probing || (rules.hasTracks() && pages >= part.pins.pages + size)
              ? Part.NO_DRAWING
              : pages + 1L,
          NAME);
      return true;
    }
    part.raise(limit, NAME);
    return size++ < sequence.length || (probing && part.hasDrawing());
  }

  /** Returns what the best drawing costs on the nodes in hand. */
  private long restrictedValue() {
    int[] best = part.best();
    int[] position = Ints.inverse(part.order(best));
    int[] some = Arrays.copyOf(edges, edgesOf[size]);
    Arcs arcs =
        Arcs.between(
            Ints.map(some, e -> position[net.from[e]]),
            Ints.map(some, e -> position[net.to[e]]),
            Arrays.stream(some).mapToLong(e -> net.weight[e]).toArray());
    return BookPart.value(part.goal, arcs, Ints.map(arcs.origin, i -> best[net.nodes + some[i]]));
  }

  private void reach(long cost, Meter meter) {
    if (size < net.nodes || edgesOf[size] < net.size) {
      limit = cost;
      return;
    }
    int[] drawn = Ints.map(Ints.inverse(edges), i -> page[i]);
    if (rules.hasSlots()) {
      meter.charge(100L * size);
      if (new TrackPins(net, rules, part.pins)
          .settled(line, drawn)
          .filter(order -> Arrays.equals(order, line))
          .isEmpty()) {
        return;
      }
    }
    limit = cost;
    if (probing) {
      part.offerMended(line, drawn, NAME, Meter.endless());
    } else {
      part.offer(line, drawn, NAME);
    }
  }

  /** Tries every gap for the k-th node. */
  private void insert(int k, long cost, int used, Meter meter) {
    if (k == size) {
      reach(cost, meter);
      return;
    }
    later[k] = 0;
    if (!probing && cost + ahead(k, limit - cost, meter) >= limit) {
      return;
    }
    int v = sequence[k];
    boolean present = false;
    for (int i = 0; i < k; i++) {
      present |= rules.group[line[i]] == rules.group[v];
    }

    line[k] = v;
    int gap = k;
    for (; cost < limit; gap--) {
      if (fits(gap, k, present) && takes(k + edgesOf[k], k - gap, meter)) {
        meter.charge(15L + k);
        assign(k, gap, edgesOf[k], cost, used, meter);
      }
      if (gap == 0 || following[rank[line[gap - 1]]].get(k)) {
        break;
      }
      line[gap] = line[gap - 1];
      line[gap - 1] = v;
    }
    System.arraycopy(line, gap + 1, line, gap, k - gap);
  }

  /**
   * Returns the least that the nodes from the k-th on add, each alone at its best gap. It stops
   * counting at {@code enough}.
   */
  private long ahead(int k, long enough, Meter meter) {
    for (int i = 0; i < k; i++) {
      position[rank[line[i]]] = i;
      open[i + 1] = open[i] ^ touching[line[i]];
    }
    long drawn = ((1L << edgesOf[k]) - 1) & counting;
    long total = 0;
    int work = k;
    for (int j = k; j < size && total < enough; j++) {
      long least = enough - total;
      for (int gap = Math.min(1, k); gap <= k && least > 0; gap++) {
        long cost = 0;
        for (int i = edgesOf[j]; i < edgesOf[j + 1] && cost < least; i++, work++) {
          int other = net.from[edges[i]] + net.to[edges[i]] - sequence[j];
          if (rank[other] < k && (counting >> i & 1) == 1) {
            long crossed = open[gap] ^ open[position[rank[other]]];
            cost += price(edges[i], crossed & drawn & ~touching[other], least);
          }
        }
        least = Math.min(least, cost);
      }
      total += least;
      later[k] += j > k ? least : 0;
    }
    meter.charge(10L + work * (3L + 3L * pages));
    return total;
  }

  /** Returns what an edge costs on its best page, if that is under {@code most}. */
  private long price(int e, long crossed, long most) {
    long least = part.goal == Goal.DELETE ? Math.min(most, net.weight[e]) : most;
    for (int q = 0; q < pages && least > 0; q++) {
      long here = crossed & onPage[q];
      least =
          part.goal == Goal.CROSSINGS
              ? Math.min(least, net.weight[e] * weightOf(here))
              : hasRoom(here) ? 0 : least;
    }
    return least;
  }

  private boolean fits(int at, int last, boolean groupIsPresent) {
    int v = line[at];
    for (int i = 0; i < at && !rules.arrows.isEmpty(); i++) {
      if (following[last].get(rank[line[i]])) {
        return false;
      }
    }
    if (rules.placed.length > 0) {
      return rules.hasRoom(line, last + 1);
    }
    int before = at > 0 ? rules.group[line[at - 1]] : -1;
    int after = at < last ? rules.group[line[at + 1]] : -2;
    return (at == 0 || rules.zone[line[at - 1]] <= rules.zone[v])
        && (at == last || rules.zone[v] <= rules.zone[line[at + 1]])
        && (groupIsPresent ? before == rules.group[v] || after == rules.group[v] : before != after);
  }

  /** Tries every page for the i-th edge, which belongs to the node that stands at {@code at}. */
  private void assign(int k, int at, int i, long cost, int used, Meter meter) {
    if (i == edgesOf[k + 1]) {
      insert(k + 1, cost, used, meter);
      return;
    }
    int e = edges[i];
    if (probing && part.pins.page(e) < 0) {
      if (takes(k + 1 + i, 0, meter)) {
        page[i] = -1;
        assign(k, at, i + 1, cost, used, meter);
      }
      return;
    }
    int other = net.from[e] + net.to[e] - line[at];
    long earlier = (1L << i) - 1;
    long crossed =
        (counting >> i & 1) == 0
            ? 0
            : between(at, other) & earlier & counting & ~touching[other] & ~touching[line[at]];
    meter.charge(12L + k);
    long siblings = rules.hasTracks() ? touching[Math.max(other, line[at])] & earlier : 0;
    for (int q = 0; q < Math.min(pages, used + 1); q++) {
      long here = crossed & onPage[q];
      long next = cost + (part.goal == Goal.CROSSINGS ? net.weight[e] * weightOf(here) : 0);
      if (next + later[k] < limit
          && part.pins.allows(e, q)
          && (siblings & ~onPage[q]) == 0
          && (part.goal == Goal.CROSSINGS || hasRoom(here))
          && takes(k + 1 + i, q, meter)) {
        page[i] = q;
        crossing[i] = 0;
        toggle(i, q, here);
        assign(k, at, i + 1, next, Math.max(used, q + 1), meter);
        toggle(i, q, here);
      }
    }
    if (part.goal == Goal.DELETE
        && cost + net.weight[e] < limit
        && takes(k + 1 + i, pages, meter)) {
      page[i] = -1;
      assign(k, at, i + 1, cost + net.weight[e], used, meter);
    }
  }

  private boolean takes(int level, int choice, Meter meter) {
    return bookmark != null && bookmark.takes(level, choice, meter);
  }

  private long weightOf(long some) {
    if (unweighted) {
      return Long.bitCount(some);
    }
    long total = 0;
    for (long rest = some; rest != 0; rest &= rest - 1) {
      total += net.weight[edges[Long.numberOfTrailingZeros(rest)]];
    }
    return total;
  }

  /** Returns the edges with exactly one end between a place and a node. */
  private long between(int at, int node) {
    long left = 0;
    for (int i = at - 1; i >= 0; i--) {
      if (line[i] == node) {
        return left;
      }
      left ^= touching[line[i]];
    }
    long right = 0;
    for (int i = at + 1; line[i] != node; i++) {
      right ^= touching[line[i]];
    }
    return right;
  }

  private boolean hasRoom(long crossed) {
    boolean room = Long.bitCount(crossed) <= part.allowed;
    for (long rest = crossed; room && rest != 0; rest &= rest - 1) {
      room = Long.bitCount(crossing[Long.numberOfTrailingZeros(rest)]) < part.allowed;
    }
    return room;
  }

  private void toggle(int i, int q, long crossed) {
    onPage[q] ^= 1L << i;
    for (long rest = part.allowed > 0 ? crossed : 0; rest != 0; rest &= rest - 1) {
      crossing[Long.numberOfTrailingZeros(rest)] ^= 1L << i;
      crossing[i] ^= Long.lowestOneBit(rest);
    }
  }
}
