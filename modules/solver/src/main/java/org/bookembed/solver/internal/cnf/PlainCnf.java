package org.bookembed.solver.internal.cnf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.base.Meter;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;

/**
 * The question whether a graph fits on some pages, as a formula that a reader can check by hand.
 * {@link #description} documents it. O(n³ + p m²) clauses. Source: Bekos, Kaufmann and Zielke, "The
 * book embedding problem from a SAT-solving perspective".
 */
public final class PlainCnf {

  /** Takes clauses. */
  public interface Sink<E extends Exception> {
    void add(int... clause) throws E;
  }

  private final Problem problem;
  private final OrderedGraph graph;
  private final boolean queues;
  private final int pages;
  private final int nodes;
  private final int edges;
  private final boolean moves;

  /** The edges in the sequence in which they may open new pages. */
  private final int[] opening;

  /** For each node the one that must come just before it among its twins, or -1. */
  private final int[] twinBefore;

  /** The node that comes first, or -1. */
  private final int first;

  /** Two nodes that come in this order, or none. */
  private final int[] mirror;

  /**
   * The {@code leading} edges are the first to open pages; edges that conflict in pairs serve best.
   */
  public PlainCnf(Problem problem, boolean queues, int pages, int[] leading) {
    this.problem = problem;
    this.queues = queues;
    this.pages = pages;
    graph = problem.graph();
    nodes = graph.nodeCount();
    edges = graph.edgeCount();
    moves = problem.moves() != Moves.NONE;
    opening =
        IntStream.concat(Arrays.stream(leading), IntStream.range(0, edges))
            .distinct()
            .limit(Math.max(0, pages - 1))
            .toArray();
    twinBefore = Ints.filled(nodes, -1);
    boolean free = problem.moves() == Moves.ALL && nodes > 0 && nodes < 2000;
    BitSet[] near =
        IntStream.range(0, free ? nodes : 0).mapToObj(v -> new BitSet()).toArray(BitSet[]::new);
    for (int e = 0; free && e < edges; e++) {
      near[graph.left(e)].set(graph.right(e), graph.left(e) != graph.right(e));
      near[graph.right(e)].set(graph.left(e), graph.left(e) != graph.right(e));
    }
    int[] byDegree = Ints.order(near.length, v -> nodes - near[v].cardinality());
    first = free && !queues ? byDegree[0] : -1;
    Map<BitSet, Integer> last = new HashMap<>();
    BitSet twins = new BitSet();
    for (int v : Ints.where(near.length, u -> u != first)) {
      BitSet closed = (BitSet) near[v].clone();
      closed.set(v);
      twinBefore[v] = Math.max(last.getOrDefault(near[v], -1), last.getOrDefault(closed, -1));
      last.put(near[v], v);
      last.put(closed, v);
      if (twinBefore[v] >= 0) {
        twins.set(v);
        twins.set(twinBefore[v]);
      }
    }
    int[] single = Ints.filter(byDegree, v -> v != first && !twins.get(v));
    mirror = Arrays.copyOf(single, single.length < 2 ? 0 : 2);
  }

  /** Returns about the most clauses that there can be. */
  public long estimate() {
    return (long)
        Math.min(
            1e18,
            moves
                ? Math.pow(nodes, 3) / 2 + (pages + 8.0) * edges * edges / 2
                : (pages + 1.0) * edges * edges / 2);
  }

  public int variables() {
    return edges * pages + (moves ? nodes * (nodes - 1) / 2 + edges * (edges - 1) / 2 : 0);
  }

  private int on(int edge, int page) {
    return 1 + edge * pages + page;
  }

  private int before(int u, int v) {
    return u > v ? -before(v, u) : 1 + edges * pages + v * (v - 1) / 2 + u;
  }

  private int together(int e, int f) {
    return 1 + edges * pages + nodes * (nodes - 1) / 2 + f * (f - 1) / 2 + e;
  }

  /** Gives all clauses. */
  public <E extends Exception> void clauses(Sink<E> sink) throws E {
    for (int f = 0; f < edges; f++) {
      int edge = f;
      sink.add(Ints.of(pages, page -> on(edge, page)));
      for (int e = 0; e < f; e++) {
        separate(e, f, sink);
      }
    }
    for (int w = 0; moves && w < nodes; w++) {
      for (int v = 0; v < w; v++) {
        for (int u = 0; u < v; u++) {
          sink.add(before(u, v), before(v, w), before(w, u));
          sink.add(before(v, u), before(w, v), before(u, w));
          if (problem.moves() == Moves.GROUPS
              && (problem.key(u) == problem.key(v)) != (problem.key(v) == problem.key(w))) {
            int outsider = problem.key(u) == problem.key(v) ? w : u;
            sink.add(before(u + w - outsider, outsider), before(outsider, v));
            sink.add(before(outsider, u + w - outsider), before(v, outsider));
          }
        }
        if (problem.moves() == Moves.TIES && problem.key(v) != problem.key(w)) {
          sink.add(before(v, w));
        }
      }
    }
    breakSymmetry(sink);
  }

  private <E extends Exception> void separate(int e, int f, Sink<E> sink) throws E {
    int a = graph.left(e);
    int b = graph.right(e);
    int c = graph.left(f);
    int d = graph.right(f);
    if (a == b || c == d || a == c || a == d || b == c || b == d) {
      return;
    }
    if (!moves) {
      boolean conflict = queues ? (a < c) == (d < b) : (a < c && c < b) != (a < d && d < b);
      for (int page = 0; conflict && page < pages; page++) {
        sink.add(-on(e, page), -on(f, page));
      }
      return;
    }
    for (int page = 0; page < pages; page++) {
      sink.add(-on(e, page), -on(f, page), together(e, f));
    }
    int[][] ends = {{a, b}, {c, d}};
    for (int way = 0; way < 8; way++) {
      int[] outer = ends[way / 4];
      int[] inner = ends[1 - way / 4];
      int one = outer[way % 2];
      int two = inner[way / 2 % 2];
      int three = queues ? inner[1 - way / 2 % 2] : outer[1 - way % 2];
      int four = a + b + c + d - one - two - three;
      sink.add(-together(e, f), before(two, one), before(three, two), before(four, three));
    }
  }

  private <E extends Exception> void breakSymmetry(Sink<E> sink) throws E {
    for (int i = 0; i < opening.length; i++) {
      for (int page = i + 1; page < pages; page++) {
        sink.add(-on(opening[i], page));
      }
    }
    for (int v = 0; v < nodes; v++) {
      if (first >= 0 && v != first) {
        sink.add(before(first, v));
      }
      if (twinBefore[v] >= 0) {
        sink.add(before(twinBefore[v], v));
      }
    }
    if (mirror.length > 0) {
      sink.add(before(mirror[0], mirror[1]));
    }
  }

  /** Adds the formula to a solver. */
  public void load(ISolver sat, Meter meter) throws ContradictionException {
    sat.newVar(variables());
    clauses(
        clause -> {
          meter.charge(300);
          sat.addClause(new VecInt(clause));
        });
  }

  /** Returns the nodes in the order of the solver's model. */
  public int[] order(ISolver sat) {
    BitSet holds = new BitSet();
    Arrays.stream(sat.model()).filter(literal -> literal > 0).forEach(holds::set);
    return Ints.order(
        nodes,
        v ->
            IntStream.range(0, nodes)
                .filter(u -> u != v && holds.get(Math.abs(before(u, v))) == before(u, v) > 0)
                .count());
  }

  /**
   * Returns the encoding in plain text, with each clause that breaks a symmetry and its reason.
   * Nodes and edges count from 0, pages from 1.
   */
  public String description() {
    String page = queues ? "queue" : "page";
    List<String> lines =
        new ArrayList<>(
            List.of(
                "There are n = "
                    + nodes
                    + " nodes and m = "
                    + edges
                    + " edges, numbered from 0, and p "
                    + page
                    + "s, numbered from 1.",
                "",
                "Variables",
                "  on(e,k) = e*p + k: edge e lies on " + page + " k."));
    if (moves) {
      lines.add("  before(u,v) = m*p + v(v-1)/2 + u + 1 for u < v: node u comes before node v.");
      lines.add("    before(v,u) is its negation.");
      lines.add(
          "  together(e,f) = m*p + n(n-1)/2 + f(f-1)/2 + e + 1 for e < f: the two share a "
              + page
              + ".");
    }
    lines.addAll(List.of("", "Clauses", "  Each edge lies on some " + page + "."));
    if (moves) {
      lines.add(
          "  No three nodes come before each other in a cycle, so \"before\" is a linear order.");
      lines.add(
          "  For edges ab and cd with four different ends: on one "
              + page
              + " they are together, and");
      lines.add(
          "    then their ends do not come as "
              + (queues ? "a c d b" : "a c b d")
              + ", in any of the 8 ways to name them so.");
    } else {
      lines.add(
          "  The nodes come in the order of their numbers. Two edges that "
              + (queues ? "nest" : "cross")
              + " in that order,");
      lines.add("    with four different ends, do not lie on the same " + page + ".");
    }
    if (problem.moves() == Moves.TIES) {
      lines.add("  A node with a smaller key comes before one with a larger key.");
    }
    if (problem.moves() == Moves.GROUPS) {
      lines.add("  No node comes between two nodes that share another key than its own.");
    }
    return String.join("\n", lines) + "\n" + symmetries(page);
  }

  private String symmetries(String page) {
    List<String> lines = new ArrayList<>();
    lines.addAll(
        List.of(
            "",
            "Symmetry breaking, in the last clauses. Any layout can be made to keep all of these,"
                + " in this sequence:"));
    if (first >= 0) {
      lines.add("  Node " + first + " comes first. Rotating the order changes no crossing.");
    }
    if (mirror.length > 0) {
      lines.add(
          "  Node "
              + mirror[0]
              + " comes before node "
              + mirror[1]
              + ". Reversing the order"
              + (first >= 0 ? " of all nodes but the first" : "")
              + " changes no conflict.");
    }
    for (int v : Ints.where(nodes, u -> twinBefore[u] >= 0)) {
      lines.add(
          "  Node "
              + twinBefore[v]
              + " comes before node "
              + v
              + ". They have the same other neighbours, so they can change places.");
    }
    lines.add(
        "  Of the edges "
            + Arrays.toString(opening)
            + ", the i-th lies on one of the first i "
            + page
            + "s. The "
            + page
            + "s can be");
    lines.add(
        "    numbered as these edges first use them. A formula with fewer "
            + page
            + "s needs fewer of them.");
    return String.join("\n", lines) + "\n";
  }
}
