package org.bookembed.solver.internal.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.Rules;
import org.bookembed.solver.Start;
import org.bookembed.solver.internal.base.Ints;
import org.bookembed.solver.internal.model.order.Orders;
import org.bookembed.solver.internal.run.Answer;
import org.bookembed.solver.internal.run.Drawing;
import org.bookembed.solver.internal.run.Verifier;

/**
 * A problem with only the rules that engines need to know of, and the way back from its drawings.
 *
 * <p>Edges that are left out are gone. An edge that must be kept outweighs all others. Pinned nodes
 * of a fixed order stand where they belong, arrows that are exempt are gone, and the pages that
 * rules name come first. Weights may be capped, which keeps every bound valid.
 */
final class Presolve {
  final Problem problem;
  private final Problem given;

  /** For each node and edge here, the given one. */
  private final int[] nodes;

  private final int[] edges;
  private final int[] namedPages;
  private final BigDecimal outWeight;
  private final double keptWeight;
  private final int lastPage;
  private final double cap;
  private final boolean isGiven;

  /** Takes a problem without {@link Contradictions}, and the most that an edge may weigh. */
  Presolve(Problem given, double cap) {
    this.given = given;
    this.cap = cap;
    OrderedGraph graph = given.graph();
    Rules rules = given.rules();
    boolean deleting = given.goal() == Goal.DELETE;
    isGiven = rules.isEmpty() && cap == Double.POSITIVE_INFINITY;
    nodes = order(given);
    edges =
        Ints.where(
            graph.edgeCount(),
            e ->
                isGiven
                    || (!rules.isOut(e)
                        && (Drawing.mayCross(given, e)
                            || (given.goal() != Goal.TRACKS && rules.page(e) == 0))));
    namedPages = Drawing.namedPages(given).stream().toArray();
    lastPage =
        IntStream.range(0, graph.edgeCount())
            .filter(e -> given.goal() != Goal.TRACKS || Drawing.mayCross(given, e))
            .map(rules::page)
            .max()
            .orElse(0);
    outWeight = sum(Ints.where(graph.edgeCount(), e -> deleting && rules.isOut(e)), graph::weight);
    boolean keeps = deleting && Arrays.stream(edges).anyMatch(rules::isKept);
    IntToDoubleFunction capped = e -> Math.min(cap, graph.weight(e));
    double others =
        keeps ? sum(Ints.filter(edges, e -> !rules.isKept(e)), capped).doubleValue() : 0;
    keptWeight =
        !keeps
            ? Double.POSITIVE_INFINITY
            : others == 0
                ? 1
                : Math.min(
                    Double.MAX_VALUE / 2 / edges.length,
                    BigDecimal.valueOf(others).multiply(BigDecimal.valueOf(2)).doubleValue());
    problem =
        isGiven
            ? given
            : simplified(e -> keeps && rules.isKept(e) ? keptWeight : capped.applyAsDouble(e));
  }

  private static BigDecimal sum(int[] edges, IntToDoubleFunction weight) {
    return Arrays.stream(edges)
        .mapToObj(e -> BigDecimal.valueOf(weight.applyAsDouble(e)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * Returns the nodes as they are to be numbered: in a fixed order, with the pinned ones of the
   * spine in their places.
   */
  static int[] order(Problem problem) {
    int[] nodes = Ints.range(problem.graph().nodeCount());
    if (!problem.rules().isEmpty() && OrderModel.isFixed(problem)) {
      int[] spine = Ints.filter(nodes, problem::onSpine);
      int[] line =
          Orders.settled(spine, v -> OrderModel.index(problem.rules().place(v), spine.length));
      IntStream.range(0, spine.length).forEach(i -> nodes[spine[i]] = line[i]);
    }
    return nodes;
  }

  private Problem simplified(IntToDoubleFunction weight) {
    OrderedGraph graph = given.graph();
    Rules rules = given.rules();
    int[] number = Ints.inverse(nodes);
    boolean fixed = OrderModel.isFixed(given);
    BitSet spine = new BitSet();
    IntStream.range(0, nodes.length).filter(given::onSpine).forEach(spine::set);
    // Free nodes get their tracks through edges, so those need a spine to end at.
    int count = nodes.length + (spine.isEmpty() && given.goal() == Goal.TRACKS ? 1 : 0);
    spine.set(nodes.length, count);
    Rules.Builder left = Rules.builder();
    IntStream.range(0, nodes.length)
        .filter(v -> rules.place(v) != 0 && !(fixed && given.onSpine(v)))
        .forEach(v -> left.pinNode(number[v], rules.place(v)));
    IntStream.range(0, edges.length)
        .filter(e -> rules.page(edges[e]) > 0)
        .forEach(e -> left.pageOf(e, 1 + Ints.below(namedPages, rules.page(edges[e]))));
    IntStream.range(0, fixed ? 0 : rules.arrowCount())
        .filter(given::binds)
        .forEach(i -> left.arrow(rules.earlier(i), rules.later(i)));
    Problem plain =
        Subproblems.of(
                given.goal(),
                Subproblems.graph(
                    count, edges, e -> number[graph.left(e)], e -> number[graph.right(e)], weight),
                spine,
                given.pageLimit(),
                given.maxCrossings(),
                given.weighsCrossings())
            .withRules(left.build());
    return fixed || count > nodes.length
        ? plain
        : plain.withMoves(given.moves(), Ints.of(count, given::key));
  }

  /**
   * Returns a start in the numbering of the simpler problem. An edge that must be kept gets a page.
   */
  Start start(Start start) {
    if (start.isEmpty()) {
      return start;
    }
    int[] seen =
        Ints.distinct(
            IntStream.concat(
                    Arrays.stream(edges).map(start::page), Arrays.stream(nodes).map(start::track))
                .filter(q -> q > 0 && Arrays.binarySearch(namedPages, q) < 0)
                .toArray());
    IntUnaryOperator page =
        q ->
            q <= 0
                ? q
                : Arrays.binarySearch(namedPages, q) >= 0
                    ? 1 + Ints.below(namedPages, q)
                    : 1 + namedPages.length + Ints.below(seen, q);
    return Start.of(
        Ints.map(nodes, start::position),
        Ints.map(nodes, v -> page.applyAsInt(start.track(v))),
        Ints.map(
            edges,
            e ->
                start.page(e) <= 0 && given.rules().isKept(e)
                    ? 1
                    : page.applyAsInt(start.page(e))));
  }

  /** Returns a bound in the terms of the given problem; infinity if it can have no drawing. */
  double bound(double simpler) {
    return simpler >= 0.75 * keptWeight
        ? Double.POSITIVE_INFINITY
        : given.pageLimit() == 0
            ? Math.max(simpler, lastPage)
            : outWeight.signum() == 0
                ? simpler
                : outWeight.add(BigDecimal.valueOf(simpler)).doubleValue();
  }

  /** Returns the same for a value; infinity also if it may hide an edge that was capped. */
  double value(double simpler, double lightest) {
    return simpler * (1 + 1000 * Answer.NOISE) >= cap * (given.weighsCrossings() ? lightest : 1)
        ? Double.POSITIVE_INFINITY
        : bound(simpler);
  }

  /** Returns the answer to the given problem, with an infinite value if it breaks a rule. */
  Answer answer(Answer simpler) {
    if (isGiven || simpler.value == Double.POSITIVE_INFINITY) {
      return simpler;
    }
    double value = bound(simpler.value);
    if (value == Double.POSITIVE_INFINITY) {
      return Answer.NONE;
    }
    IntUnaryOperator name =
        q -> q == 0 ? 0 : q <= namedPages.length ? namedPages[q - 1] : lastPage + q;
    int[] number = Ints.inverse(nodes);
    int[] page = new int[given.graph().edgeCount()];
    IntStream.range(0, edges.length)
        .forEach(e -> page[edges[e]] = name.applyAsInt(simpler.drawing.page[e]));
    Drawing drawing =
        Drawing.numbered(
            given,
            page,
            Ints.map(number, v -> name.applyAsInt(simpler.drawing.track[v])),
            Ints.map(number, v -> simpler.drawing.position[v]));
    double recounted =
        cap == Double.POSITIVE_INFINITY ? value : new Verifier(given, drawing).value();
    return new Answer(
        drawing,
        recounted > value * (1 + Answer.NOISE) ? recounted : value,
        bound(simpler.bound),
        simpler.algorithm,
        Ints.map(simpler.witness, i -> given.goal() == Goal.TRACKS ? nodes[i] : edges[i]));
  }
}
