package org.bookembed.solver.internal.engine.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.bookembed.solver.internal.base.SatMetering;
import org.bookembed.solver.internal.model.order.Net;
import org.bookembed.solver.internal.model.order.OrderPart;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.run.Engine;
import org.bookembed.solver.internal.run.Run;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/**
 * Asks a SAT solver (Sat4j) whether ever larger cores fit on the pages in any allowed order.
 *
 * <p>For books without an allowance of crossings. A no raises the bound, and a yes for the whole
 * part is optimal. A variable says that one node precedes another, or that an edge lies on a page.
 * O(n³ + p m²) clauses and exponential time. Source: Bekos, Kaufmann and Zielke.
 */
public final class OrderSat implements Engine {
  private static final String NAME = "order-sat";
  private static final int MAX_CLAUSES = 300_000;
  private static final int MAX_NODES = 130;
  private static final int TRUE = 1;

  private final OrderPart part;
  private final Net net;
  private final Orders rules;
  private final int[] sequence;

  /** Edges that need a page each. They come first, which fixes the numbers of their pages. */
  private final int[] twist;

  private int size = 9;
  private @Nullable ISolver solver;
  private int[][] before = {};
  private int[] edges = {};
  private int[] rank = {};
  private int pages;
  private int conflicts;
  private int clauses;

  /** Builds no formula yet. */
  public OrderSat(OrderPart part) {
    this.part = part;
    net = part.net;
    rules = part.rules;
    int[] dense = DenseCores.growing(net, MAX_NODES);
    twist = ForcedTwist.of(net, dense, rules.arrows.closure(dense));
    int[] ends = net.ends(twist);
    sequence = Ints.sorted(dense, v -> Arrays.binarySearch(ends, v) >= 0 ? 0 : 1);

    size = Math.max(size, ends.length);
    Arrays.sort(twist);
    if (twist.length > 1) {
      part.exclude(twist.length - 1, NAME);
    }
  }

  /** Returns whether the question has this form. */
  public static boolean applies(OrderPart part, Run run) {
    return part.allowed == 0 && !part.rules.hasTracks() && (part.pages != 1 || part.rules.isRuled);
  }

  @Override
  public boolean step(Meter meter) {
    boolean counting = part.goal == Goal.PAGES;
    int wanted =
        counting
            ? (int)
                Math.min(
                    net.size + part.pins.pages,
                    Math.max(Math.max(1, part.pins.pages), part.bound()))
            : part.pages;
    if (counting ? wanted < part.bound() : part.bound() > 0) {
      return false;
    }
    try {
      ISolver sat = solver;
      if (sat == null || wanted != pages) {
        pages = wanted;
        size = Math.min(size, sequence.length);
        sat = SolverFactory.newDefault();
        if (!encode(sat, meter)) {
          return false;
        }
        solver = sat;
        conflicts = 300;
      }
      sat.setSearchListener(new SatMetering(meter, 20_000 + 2L * clauses));
      sat.setTimeoutOnConflicts(conflicts);
      conflicts = Math.min(conflicts * 3 / 2, 1 << 24);
      if (sat.isSatisfiable()) {
        return grow(sat);
      }
    } catch (TimeoutException undecided) {
      return true;
    } catch (ContradictionException refuted) {
      solver = null;
    }
    solver = null;
    part.exclude(pages, NAME);
    return counting;
  }

  private boolean grow(ISolver sat) {
    if (size == net.nodes) {
      int[] index = Ints.inverse(edges);
      IntPredicate holds = literal -> sat.model(Math.abs(literal)) == literal > 0;
      int[] order =
          Ints.order(
              size,
              v ->
                  IntStream.range(0, size)
                      .filter(i -> i != rank[v] && holds.test(before[i][rank[v]]))
                      .count());
      part.offer(
          order,
          Ints.of(
              net.size,
              e ->
                  IntStream.range(0, pages)
                      .filter(q -> holds.test(on(index[e], q)) && part.pins.allows(e, q))
                      .findFirst()
                      .orElseThrow()),
          NAME);
    }
    solver = null;
    boolean more = size < sequence.length;
    // Arrows make a yes quick, so that building the formulas is most of the work.
    size += 1 + (rules.arrows.isEmpty() ? size / 4 : size);
    return more;
  }

  private int on(int index, int q) {
    return TRUE + 1 + index * pages + q;
  }

  /** Returns false if the formula would be too large. */
  private boolean encode(ISolver sat, Meter meter) throws ContradictionException {
    rank = Ints.filled(net.nodes, size);
    IntStream.range(0, size).forEach(i -> rank[sequence[i]] = i);
    edges =
        Ints.sorted(
            Ints.where(net.size, e -> rank[net.from[e]] < size && rank[net.to[e]] < size),
            e -> Arrays.binarySearch(twist, e) >= 0 ? 0 : 1);
    if ((long) edges.length * edges.length * (pages + 8L) > 40L * MAX_CLAUSES) {
      return false;
    }
    clauses = 0;
    sat.newVar(on(edges.length, 0));
    sat.addClause(new VecInt(new int[] {TRUE}));
    encodeOrder(sat, meter);
    for (int i = 0; i < edges.length && clauses <= MAX_CLAUSES; i++) {
      int index = i;
      int pin = part.pins.page(edges[i]);
      // Pages that no pin names can be numbered as the edges first use them.
      add(
          sat,
          pin >= 0
              ? new int[] {on(i, pin)}
              : Ints.of(Math.min(pages, part.pins.pages + i + 1), q -> on(index, q)));
      for (int j = 0; j < i; j++) {
        meter.charge(300);
        separate(sat, i, j, meter);
      }
    }
    return clauses <= MAX_CLAUSES;
  }

  private void encodeOrder(ISolver sat, Meter meter) throws ContradictionException {
    before = new int[size][size];
    BitSet[] following = Symmetry.following(part, Arrays.copyOf(sequence, size), meter);
    Map<Long, Integer> ofGroups = new HashMap<>();
    boolean grouped = rules.hasGroups() && !rules.isOpen;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        int u = sequence[j];
        int v = sequence[i];
        int a = rules.group[u];
        int b = rules.group[v];
        int literal;
        if (rules.zone[u] != rules.zone[v]) {
          literal = rules.zone[u] < rules.zone[v] ? TRUE : -TRUE;
        } else if (following[j].get(i) || following[i].get(j)) {
          literal = following[j].get(i) ? TRUE : -TRUE;
        } else if (rules.place[u] >= 0 && rules.place[v] >= 0) {
          literal = rules.place[u] < rules.place[v] ? TRUE : -TRUE;
        } else if (a == b || rules.place[u] >= 0 || rules.place[v] >= 0) {
          literal = sat.nextFreeVarId(true);
        } else {
          literal = ofGroups(sat, ofGroups, a, b);
        }
        if (Math.abs(literal) == TRUE
            && a != b
            && rules.place[u] < 0
            && rules.place[v] < 0
            && grouped) {
          // What holds for two nodes holds for their groups.
          add(sat, Integer.signum(literal) * ofGroups(sat, ofGroups, a, b));
        }
        before[j][i] = literal;
        before[i][j] = -literal;
        meter.charge(600L * j);
        for (int k = 0; k < j; k++) {
          add(sat, before[k][j], before[j][i], before[i][k]);
          add(sat, -before[k][j], -before[j][i], -before[i][k]);
        }
      }
    }
    for (int i = 0; i < size; i++) {
      int place = rules.place[sequence[i]];
      if (place >= 0) {
        atMost(sat, i, -1, place);
        atMost(sat, i, 1, net.nodes - 1 - place);
      }
    }
  }

  /** Returns the literal that one group precedes another. */
  private static int ofGroups(ISolver sat, Map<Long, Integer> known, int a, int b) {
    return (a < b ? 1 : -1)
        * known.computeIfAbsent(
            Ints.pair(Math.min(a, b), Math.max(a, b)), pair -> sat.nextFreeVarId(true));
  }

  /** Limits how many nodes come after the i-th, or for a side of -1 before it. */
  private void atMost(ISolver sat, int i, int side, int most) throws ContradictionException {
    int[] literals = Ints.map(Ints.where(size, j -> j != i), j -> side * before[i][j]);
    int[] open = Ints.filter(literals, literal -> Math.abs(literal) != TRUE);
    int left = most - Ints.filter(literals, literal -> literal == TRUE).length;
    if (left < 0) {
      throw new ContradictionException();
    }
    if (open.length > left) {
      sat.addAtMost(new VecInt(open), left);
    }
  }

  /** Keeps two edges off one page in each of the eight orders in which their ends interleave. */
  private void separate(ISolver sat, int i, int j, Meter meter) throws ContradictionException {
    int[] ends = {
      rank[net.from[edges[i]]],
      rank[net.from[edges[j]]],
      rank[net.to[edges[i]]],
      rank[net.to[edges[j]]]
    };
    if (ends[0] == ends[1] || ends[0] == ends[3] || ends[2] == ends[1] || ends[2] == ends[3]) {
      return;
    }
    int cross = 0;
    for (int way = 0; way < 8; way++) {
      int start = way / 2;
      int stride = way % 2 == 0 ? 1 : 3;
      int[] broken =
          Ints.of(
              3,
              k -> -before[ends[(start + stride * k) % 4]][ends[(start + stride * (k + 1)) % 4]]);
      if (broken[0] != TRUE && broken[1] != TRUE && broken[2] != TRUE) {
        cross = cross == 0 ? sat.nextFreeVarId(true) : cross;
        meter.charge(600);
        add(sat, broken[0], broken[1], broken[2], cross);
      }
    }
    for (int q = 0; q < pages && cross != 0; q++) {
      meter.charge(500);
      add(sat, -cross, -on(i, q), -on(j, q));
    }
  }

  private void add(ISolver sat, int... literals) throws ContradictionException {
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
    }
    clauses++;
    sat.addClause(new VecInt(literals));
  }
}
