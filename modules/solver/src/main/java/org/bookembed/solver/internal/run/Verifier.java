package org.bookembed.solver.internal.run;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.WeightRangeException;
import org.bookembed.solver.internal.base.Ints;

/**
 * Recounts an answer from the problem alone and throws if anything is off. It shares no counting
 * code with the solvers, on purpose. O((n + m) log m).
 */
public final class Verifier {
  private final Problem problem;
  private final OrderedGraph graph;
  private final Drawing drawing;
  private final int[] crossings;
  private final int pageCount;

  /** For each edge the weight of those that cross it, where crossings are weighted. */
  private final double[] crossedWeight;

  private final double value;

  /** Recounts a drawing, and throws if it is none for this problem. */
  public Verifier(Problem problem, Drawing drawing) {
    this.problem = problem;
    this.drawing = drawing;
    graph = problem.graph();
    crossings = new int[graph.edgeCount()];
    crossedWeight = new double[problem.weighsCrossings() ? crossings.length : 0];
    pageCount = Math.max(Ints.max(drawing.page), Ints.max(drawing.track));
    require(problem.pageLimit() == 0 || pageCount <= problem.pageLimit(), "too many pages");
    checkLines();
    checkOrder();
    checkEdges();
    int[][] pages = Ints.groups(drawing.page, pageCount + 1);
    for (int q = 1; q <= pageCount; q++) {
      count(pages[q]);
    }
    value = total();
  }

  /** Checks an answer. A failure is a bug in a solver, never bad input. */
  public static Verifier check(Problem problem, Answer answer) {
    Verifier checked = new Verifier(problem, answer.drawing);
    require(
        Math.abs(checked.value - answer.value) <= 1e-9 * checked.value, "the value is miscounted");
    require(answer.bound >= 0 && answer.bound <= answer.value, "the bound exceeds the value");
    checked.checkWitness(answer.witness);
    return checked;
  }

  /** Checks that positions are an order that the problem allows. */
  public static void checkOrder(Problem problem, int[] position) {
    OrderedGraph bare = OrderedGraph.builder(position.length).build();
    Problem posed =
        Problem.pages(bare, 0).withMoves(problem.moves(), Ints.of(position.length, problem::key));
    require(
        Double.isFinite(
            valueOf(posed, new Drawing(new int[0], new int[position.length], position))),
        "the spine is out of order");
  }

  private void checkWitness(int[] witness) {
    boolean tracks = problem.goal() == Goal.TRACKS;
    require(
        Arrays.stream(witness)
            .allMatch(
                i ->
                    i >= 0
                        && (tracks
                            ? i < graph.nodeCount() && !problem.onSpine(i)
                            : i < graph.edgeCount() && !problem.rules().isOut(i))),
        "the witness names what is not drawn");
    int[] low = Ints.filled(tracks ? graph.nodeCount() : graph.edgeCount(), Integer.MAX_VALUE);
    int[] high = new int[low.length];
    for (int e = 0; e < graph.edgeCount() && witness.length > 1; e++) {
      for (int end : new int[] {graph.left(e), graph.right(e)}) {
        int owner = tracks ? graph.left(e) + graph.right(e) - end : e;
        if (problem.onSpine(end) && !problem.rules().isOut(e)) {
          low[owner] = Math.min(low[owner], drawing.position[end]);
          high[owner] = Math.max(high[owner], drawing.position[end]);
        }
      }
    }
    // Each must begin before every other ends; the arcs of a book must also end as they begin.
    int[] byHigh = Ints.sorted(witness, i -> high[i]);
    for (int k = 1; k < byHigh.length; k++) {
      int before = byHigh[k - 1];
      int own = byHigh[k];
      require(
          low[own] < high[byHigh[0]]
              && low[before] < high[own]
              && (tracks || (low[before] < low[own] && high[before] < high[own])),
          "the witness has a pair without a conflict");
    }
    require(Ints.distinct(witness).length == witness.length, "the witness names one twice");
  }

  /**
   * Throws {@link WeightRangeException} if edges of positive weight cross, but their products are
   * too small for a double.
   */
  public void checkUnderflow() {
    if (problem.weighsCrossings()
        && value < Double.MIN_NORMAL
        && IntStream.range(0, crossings.length)
            .anyMatch(e -> graph.weight(e) > 0 && crossedWeight[e] > 0)) {
      throw new WeightRangeException(
          "The weights are too small to weigh crossings: their products are below 1e-308. Multiply"
              + " all weights by one factor.");
    }
  }

  /**
   * Throws {@link WeightRangeException} if the cost of weighted crossings could be too large for a
   * double.
   */
  public static void checkProducts(Problem problem) {
    double earlier = 0;
    double pairs = 0;
    for (int e = 0; problem.weighsCrossings() && e < problem.graph().edgeCount(); e++) {
      pairs += earlier * problem.graph().weight(e);
      earlier += problem.graph().weight(e);
    }
    if (pairs > Double.MAX_VALUE / 4) {
      throw new WeightRangeException(
          "The weights are too large to weigh crossings: their products add up to more than 4e307."
              + " Divide all weights by one factor.");
    }
  }

  /** Returns the value of a drawing from elsewhere, or infinity if it is none for this problem. */
  public static double valueOf(Problem problem, Drawing drawing) {
    try {
      return new Verifier(problem, drawing).value;
    } catch (IllegalStateException broken) {
      return Double.POSITIVE_INFINITY;
    }
  }

  public double value() {
    return value;
  }

  /** Returns the weight of the edges that cross this one, where crossings are weighted. */
  public double crossedWeight(int edge) {
    return crossedWeight[edge];
  }

  public int pageCount() {
    return pageCount;
  }

  public int crossings(int edge) {
    return crossings[edge];
  }

  private void checkLines() {
    int[][] lines = Ints.groups(drawing.track, pageCount + 1);
    for (int t = 0; t < lines.length; t++) {
      boolean[] taken = new boolean[lines[t].length + 1];
      for (int i = 0; i < lines[t].length; i++) {
        int v = lines[t][i];
        int position = drawing.position[v];
        require(problem.onSpine(v) == (t == 0), "a node is on the wrong side");

        require(position >= 1 && position < taken.length && !taken[position], "positions clash");
        taken[position] = true;
        int pin = problem.rules().place(v);
        require(
            pin == 0 || pin == position || pin == position - taken.length, "a node is off its pin");
      }
    }
  }

  /**
   * Among the nodes without a pin, equal keys lie together and, unless groups may move, keys do not
   * fall.
   */
  private void checkOrder() {
    Rules rules = problem.rules();
    for (int i = 0; i < rules.arrowCount(); i++) {
      require(
          drawing.position[rules.earlier(i)] < drawing.position[rules.later(i)]
              || !problem.binds(i),
          "an arrow points back");
    }
    int[] spine =
        Ints.sorted(
            Ints.where(graph.nodeCount(), v -> problem.onSpine(v) && rules.place(v) == 0),
            v -> drawing.position[v]);
    Set<Integer> left = new HashSet<>();
    for (int i = 1; i < spine.length; i++) {
      int before = problem.key(spine[i - 1]);
      int key = problem.key(spine[i]);
      require(
          problem.moves() == Moves.GROUPS
              ? before == key || (left.add(before) && !left.contains(key))
              : before <= key,
          "the spine is out of order");
    }
  }

  private void checkEdges() {
    Rules rules = problem.rules();
    for (int e = 0; e < crossings.length; e++) {
      int page = drawing.page[e];
      require(
          page == 0 ? !rules.isKept(e) : rules.page(e) == 0 || rules.page(e) == page,
          "an edge is off its pin");
      if (rules.isOut(e)) {
        require(page == 0, "an edge is not left out");
      } else if (problem.goal() == Goal.TRACKS) {
        int a = drawing.track[graph.left(e)];
        int b = drawing.track[graph.right(e)];
        require(drawing.page[e] == ((a == 0) == (b == 0) ? 0 : a + b), "an edge is off its track");
      } else {
        require(drawing.page[e] > 0 || problem.goal() == Goal.DELETE, "an edge is missing");
      }
    }
  }

  private void count(int[] edges) {
    int[] a = new int[edges.length];
    int[] b = new int[edges.length];
    for (int i = 0; i < edges.length; i++) {
      int u = graph.left(edges[i]);
      int v = graph.right(edges[i]);
      boolean forward =
          problem.goal() == Goal.TRACKS
              ? problem.onSpine(u)
              : drawing.position[u] <= drawing.position[v];
      a[i] = drawing.position[forward ? u : v];
      b[i] = drawing.position[forward ? v : u];
    }
    addEarlier(edges, a, b);
    int[] mirrorA = Ints.map(a, x -> -x);
    int[] mirrorB = Ints.map(b, x -> -x);
    if (problem.goal() == Goal.TRACKS) {
      addEarlier(edges, mirrorA, mirrorB);
    } else {
      addEarlier(edges, mirrorB, mirrorA);
    }
  }

  /** Adds, for each edge, the crossings with edges that start strictly before it. */
  private void addEarlier(int[] edges, int[] start, int[] end) {
    int[] ends = end.clone();
    Arrays.sort(ends);
    int[] tree = new int[ends.length + 1];
    int[] order = Ints.order(edges.length, i -> start[i]);
    double[] weights = new double[problem.weighsCrossings() ? 2 * ends.length : 0];
    int taken = 0;
    for (int i : order) {
      for (; start[order[taken]] < start[i]; taken++) {
        for (int k = weights.length == 0 ? 0 : ends.length + Ints.below(ends, end[order[taken]]);
            k > 0;
            k /= 2) {
          weights[k] += graph.weight(edges[order[taken]]);
        }
        for (int k = Ints.below(ends, end[order[taken]]) + 1; k < tree.length; k += k & -k) {
          tree[k]++;
        }
      }
      boolean straight = problem.goal() == Goal.TRACKS;
      int from = Ints.below(ends, (straight ? end[i] : start[i]) + 1);
      int to = straight ? ends.length : Math.max(from, Ints.below(ends, end[i]));
      crossings[edges[i]] += sum(tree, to) - sum(tree, from);
      if (weights.length > 0) {
        crossedWeight[edges[i]] += sum(weights, from, to);
      }
    }
  }

  /**
   * Adds up a range of a segment tree. It never subtracts, which would lose light edges beside
   * heavy ones.
   */
  private static double sum(double[] tree, int from, int to) {
    double sum = 0;
    for (int a = from + tree.length / 2, b = to + tree.length / 2; a < b; a = (a + 1) / 2, b /= 2) {
      sum += (a % 2 == 1 ? tree[a] : 0) + (b % 2 == 1 ? tree[b - 1] : 0);
    }
    return sum;
  }

  private static int sum(int[] tree, int count) {
    int sum = 0;
    for (int k = count; k > 0; k &= k - 1) {
      sum += tree[k];
    }
    return sum;
  }

  private double total() {
    if (problem.weighsCrossings()) {
      return IntStream.range(0, crossings.length)
              .mapToDouble(e -> crossedWeight[e] * graph.weight(e))
              .sum()
          / 2;
    }
    if (problem.countsCrossings()) {
      return Arrays.stream(crossings).asLongStream().sum() / 2.0;
    }
    require(Ints.max(crossings) <= problem.maxCrossings(), "an edge has too many crossings");
    if (problem.pageLimit() == 0) {
      return pageCount;
    }
    return IntStream.range(0, crossings.length)
        .filter(e -> drawing.page[e] == 0)
        .mapToDouble(graph::weight)
        .sum();
  }

  public static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException("The result failed its check: " + fault + ".");
    }
  }
}
