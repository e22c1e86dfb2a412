package org.bookembed.solver;

import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bookembed.solver.internal.base.Lazy;

/** An immutable question about an ordered graph. Factories reject values out of range. */
public final class Problem {
  /** The most pages or tracks that may be asked for. */
  public static final int MAX_PAGES = 100_000;

  private final Goal goal;
  private final OrderedGraph graph;
  private final int pages;
  private final int maxCrossings;
  private final BitSet spine;
  private final OptionalDouble budget;
  private final Moves moves;
  private final int[] keys;
  private final Rules rules;
  private final boolean weighted;
  private final Supplier<BitSet> exempt = new Lazy<>(() -> Exemptions.of(this));

  private Problem(
      Goal goal,
      OrderedGraph graph,
      int pages,
      int maxCrossings,
      BitSet spine,
      OptionalDouble budget) {
    this.goal = goal;
    this.graph = Objects.requireNonNull(graph);
    this.pages = pages;
    this.maxCrossings =
        Ranges.check("The crossings per edge", maxCrossings, 0, OrderedGraph.MAX_EDGES);
    this.spine = spine.get(0, graph.nodeCount());
    this.budget = budget;
    moves = Moves.NONE;
    keys = new int[0];
    rules = Rules.none();
    weighted = false;
  }

  private Problem(
      Problem base, OptionalDouble budget, Moves moves, int[] keys, Rules rules, boolean weighted) {
    goal = base.goal;
    graph = base.graph;
    pages = base.pages;
    maxCrossings = base.maxCrossings;
    spine = base.spine;
    this.budget = budget;
    this.moves = Objects.requireNonNull(moves);
    this.keys = keys;
    this.rules = rules;
    this.weighted = weighted;
  }

  /** Asks for the fewest pages on which no edge has more than {@code maxCrossings} crossings. */
  public static Problem pages(OrderedGraph graph, int maxCrossings) {
    return new Problem(Goal.PAGES, graph, 0, maxCrossings, new BitSet(), OptionalDouble.empty());
  }

  /** Asks for the lightest set of edges whose deletion lets the rest fit on the given pages. */
  public static Problem delete(OrderedGraph graph, int pages, int maxCrossings) {
    return new Problem(
        Goal.DELETE,
        graph,
        count("pages", pages),
        maxCrossings,
        new BitSet(),
        OptionalDouble.empty());
  }

  /** Asks for the fewest crossings on the given pages. */
  public static Problem crossings(OrderedGraph graph, int pages) {
    return new Problem(
        Goal.CROSSINGS, graph, count("pages", pages), 0, new BitSet(), OptionalDouble.empty());
  }

  /**
   * Asks for the fewest crossings when the nodes in {@code spine} keep their order and the others
   * are placed freely on the given tracks. Edges within one side are deleted and not counted.
   */
  public static Problem tracks(OrderedGraph graph, BitSet spine, int tracks) {
    return new Problem(
        Goal.TRACKS, graph, count("tracks", tracks), 0, spine, OptionalDouble.empty());
  }

  /** Like {@link #tracks}, but asks for the fewest tracks that need no crossing. */
  public static Problem fewestTracks(OrderedGraph graph, BitSet spine) {
    return new Problem(Goal.TRACKS, graph, 0, 0, spine, OptionalDouble.empty());
  }

  private static int count(String what, int count) {
    return Ranges.check("The number of " + what, count, 1, MAX_PAGES);
  }

  /**
   * Turns a deletion problem into a decision: the search ends as soon as it is known whether
   * deleting a weight of at most {@code limit} is enough. See {@link Solution#withinBudget}.
   */
  public Problem withBudget(double limit) {
    if (goal != Goal.DELETE) {
      throw new IllegalArgumentException("Only deletion takes a budget.");
    }
    if (limit < 0 || !Double.isFinite(limit)) {
      throw new IllegalArgumentException("The budget must be 0 or more, not " + limit + ".");
    }
    return new Problem(this, OptionalDouble.of(limit), moves, keys, rules, weighted);
  }

  /**
   * Lets the nodes of the spine move. The bound of a solution then holds for every allowed order,
   * and {@link Solution#position} gives the order found. Only {@link Algorithm#AUTO} moves nodes.
   *
   * @param nodeKeys a key for each node, which must not fall along the spine; nodes with equal keys
   *     are tied. {@link Moves#NONE} and {@link Moves#ALL} need none.
   */
  public Problem withMoves(Moves allowed, int... nodeKeys) {
    if (allowed == Moves.NONE || allowed == Moves.ALL) {
      return new Problem(this, budget, allowed, new int[0], rules, weighted);
    }
    Ranges.check("The number of keys", nodeKeys.length, graph.nodeCount(), graph.nodeCount());
    int last = Integer.MIN_VALUE;
    for (int node = 0; node < nodeKeys.length; node++) {
      if (onSpine(node)) {
        last =
            Ranges.check("The next key along the spine", nodeKeys[node], last, Integer.MAX_VALUE);
      }
    }
    return new Problem(this, budget, allowed, nodeKeys.clone(), rules, weighted);
  }

  /**
   * Asks only for drawings that keep the rules. Rules that contradict each other or the goal are
   * found by {@link BookSolver#solve}.
   */
  public Problem withRules(Rules demanded) {
    Ranges.check(
        "The number of nodes that the rules need", demanded.nodesNamed(), 0, graph.nodeCount());
    Ranges.check(
        "The number of edges that the rules need", demanded.edgesNamed(), 0, graph.edgeCount());
    return new Problem(this, budget, moves, keys, demanded, weighted);
  }

  /** Makes each crossing cost the product of its two edges' weights, on given pages or tracks. */
  public Problem withWeightedCrossings() {
    if (!countsCrossings()) {
      throw new IllegalArgumentException(
          "Only crossings on a given number of pages or tracks can be weighted.");
    }
    return new Problem(this, budget, moves, keys, rules, true);
  }

  /** Returns the rules. */
  public Rules rules() {
    return rules;
  }

  /** Returns whether crossings are what is minimised. */
  public boolean countsCrossings() {
    return goal != Goal.DELETE && pages > 0;
  }

  /** Returns whether a crossing costs the product of the weights. */
  public boolean weighsCrossings() {
    return weighted;
  }

  /**
   * Returns whether an arrow of the rules must hold. It is exempt if it lies on a directed cycle of
   * nodes or of groups, touches a pinned node or one off the spine, or runs against keys that may
   * not move.
   */
  public boolean binds(int arrow) {
    return !exempt.get().get(arrow);
  }

  /** Returns which orders are allowed. */
  public Moves moves() {
    return moves;
  }

  /** Returns the node's key: its own number if nothing may move, and 0 if everything may. */
  public int key(int node) {
    return moves == Moves.NONE ? node : moves == Moves.ALL ? 0 : keys[node];
  }

  /** Returns what is minimised. */
  public Goal goal() {
    return goal;
  }

  /** Returns the graph. */
  public OrderedGraph graph() {
    return graph;
  }

  /** Returns the pages or tracks given, or 0 if their number is what is minimised. */
  public int pageLimit() {
    return pages;
  }

  /** Returns the crossings allowed per edge; 0 for goals that minimise crossings. */
  public int maxCrossings() {
    return maxCrossings;
  }

  /** Returns whether the node lies on the spine; in a book all nodes do. */
  public boolean onSpine(int node) {
    return goal != Goal.TRACKS || spine.get(node);
  }

  /** Returns the budget, if this is a decision problem. */
  public OptionalDouble budget() {
    return budget;
  }
}
