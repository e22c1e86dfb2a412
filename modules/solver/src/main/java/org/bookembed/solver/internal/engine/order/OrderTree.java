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

/**
 * The best drawing over all allowed orders, exactly, by branch and bound.
 *
 * <p>Any rules, goal and weights. Nodes are put in one by one, each into every allowed gap and its
 * edges onto every page. It solves the first 4, 5, 6, ... nodes, the most entangled first, and each
 * optimum bounds the part; it stops at 64 edges. Exponential time, O(n²) memory.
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
  private final int[] line;
  private final int[] rank;

  /** For each of the sequence, those in it that must follow. */
  private final BitSet[] following;

  /** The edges whose crossings count; the others only tie a free node to a track. */
  private long counting;

  /** Whether only the pinned edges are drawn, to see if there is any drawing at all. */
  private boolean probing;

  private final int[] page = new int[Long.SIZE];
  private final long[] crossing = new long[Long.SIZE];
  private final long[] onPage = new long[Long.SIZE];
  private int size = 3;
  private int pages;
  private long limit;
  private long effort = Meter.SLICE / 4;

  /** Chooses the nodes. */
  public OrderTree(OrderPart part) {
    this.part = part;
    net = part.net;
    rules = part.rules;
    int[] chosen = DenseCores.growing(net, Long.SIZE + 2);
    rank = Ints.filled(net.nodes, chosen.length);
    IntStream.range(0, chosen.length).forEach(i -> rank[chosen[i]] = i);
    IntUnaryOperator later = e -> Math.max(rank[net.from[e]], rank[net.to[e]]);
    edges =
        Ints.sorted(
            Ints.where(net.size, e -> later.applyAsInt(e) < chosen.length), later::applyAsInt);
    int[] needed = Ints.map(edges, later);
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
    following = rules.arrows.closure(sequence);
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
    size = Math.min(probed && !probing ? 3 : size, sequence.length);
    long wanted =
        fewest
            ? Math.max(Math.max(1, part.pins.pages), probing ? 0 : part.bound())
            : Math.min(part.pages, part.pins.pages + edgesOf[size]);
    if (wanted > Long.SIZE) {
      return false;
    }
    pages = (int) Math.max(1, wanted);
    limit =
        fewest
            ? 1
            : part.hasDrawing() ? Math.min(part.value(), restrictedValue()) : Part.NO_DRAWING;
    Arrays.fill(onPage, 0);
    if (!meter.attempt(effort, () -> insert(0, 0, part.pins.pages, meter))) {
      effort *= 3;
      return true;
    }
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
    int v = sequence[k];
    boolean present = false;
    for (int i = 0; i < k; i++) {
      present |= rules.group[line[i]] == rules.group[v];
    }
    // On a circle the first three nodes have one order, up to turning and mirroring.
    int lowest = !rules.isOpen ? 0 : k < 3 ? k : 1;
    line[k] = v;
    int gap = k;
    for (; cost < limit; gap--) {
      if (fits(gap, k, present)) {
        meter.charge(15L + k);
        assign(k, gap, edgesOf[k], cost, used, meter);
      }
      if (gap == lowest) {
        break;
      }
      line[gap] = line[gap - 1];
      line[gap - 1] = v;
    }
    System.arraycopy(line, gap + 1, line, gap, k - gap);
  }

  private boolean fits(int at, int last, boolean groupIsPresent) {
    int v = line[at];
    for (int i = 0; i <= last && !rules.arrows.isEmpty(); i++) {
      if (i < at ? following[last].get(rank[line[i]]) : following[rank[line[i]]].get(last)) {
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
      page[i] = -1;
      assign(k, at, i + 1, cost, used, meter);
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
      if (next < limit
          && part.pins.allows(e, q)
          && (siblings & ~onPage[q]) == 0
          && (part.goal == Goal.CROSSINGS || hasRoom(here))) {
        page[i] = q;
        crossing[i] = 0;
        toggle(i, q, here);
        assign(k, at, i + 1, next, Math.max(used, q + 1), meter);
        toggle(i, q, here);
      }
    }
    if (part.goal == Goal.DELETE && cost + net.weight[e] < limit) {
      page[i] = -1;
      assign(k, at, i + 1, cost + net.weight[e], used, meter);
    }
  }

  private long weightOf(long some) {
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
