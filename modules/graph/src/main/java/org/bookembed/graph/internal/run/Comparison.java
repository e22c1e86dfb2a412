package org.bookembed.graph.internal.run;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.picture.internal.source.SecondGraph;
import org.bookembed.solver.Algorithm;
import org.bookembed.solver.BookSolver;
import org.bookembed.solver.Options;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.bookembed.solver.QueueSolver;

/** Lays a second graph on the nodes of a book, and gives its edges pages in the book's order. */
public final class Comparison {
  /** A second graph is solved again after every run and edit, so it gets no more than this. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private Comparison() {}

  /**
   * Returns the network that is compared with another, whose edges have no pages yet. Nodes match
   * by id or, if more do so, by name. Throws {@link InputException} if none does.
   */
  public static Network of(Network network, String name, Network other, String otherName) {
    int[] byId = matching(network, other, rows -> v -> rows.id(v).toString());
    int[] byName = matching(network, other, rows -> rows::name);
    ToLongFunction<int[]> matched = rows -> Arrays.stream(rows).filter(v -> v >= 0).count();
    // Ids that an import has made up match by chance; then the names of such pairs differ.
    long agreeing =
        IntStream.range(0, byId.length)
            .filter(v -> byId[v] >= 0 && network.nodes.name(byId[v]).equals(other.nodes.name(v)))
            .count();
    int[] row =
        matched.applyAsLong(byName) > agreeing
                && 2 * matched.applyAsLong(byName) > matched.applyAsLong(byId)
            ? byName
            : byId;
    if (matched.applyAsLong(row) == 0) {
      throw new InputException(
          Words.quote(otherName)
              + " cannot be compared: none of its nodes has the id or the name of one in "
              + Words.quote(name)
              + ".");
    }
    List<SecondGraph.Edge> edges =
        Arrays.stream(other.edges.visible())
            .filter(e -> row[other.source(e)] >= 0 && row[other.target(e)] >= 0)
            .mapToObj(
                e ->
                    new SecondGraph.Edge(
                        row[other.source(e)],
                        row[other.target(e)],
                        other.isDirected(e),
                        other.weight(e),
                        Objects.toString(other.edges.label(e), ""),
                        1))
            .collect(Collectors.toList());
    BitSet hit = new BitSet();
    Arrays.stream(row).filter(v -> v >= 0).forEach(hit::set);
    int lost = other.edges.visible().length - edges.size();
    String warning =
        Stream.of(
                some(
                    "Only in "
                        + otherName
                        + (lost == 0
                            ? ", and left out"
                            : ", and left out with " + Words.count(lost, "edge")),
                    other,
                    v -> row[v] < 0),
                some("Only in " + name, network, v -> !hit.get(v)),
                some(
                    "Named otherwise in " + otherName,
                    other,
                    v ->
                        row[v] >= 0
                            && !network.nodes.name(row[v]).equalsIgnoreCase(other.nodes.name(v))
                            && !other.nodes.name(v).equals(other.nodes.id(v).toString())))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" "));
    return new SecondGraph(
            name,
            otherName.equals(name) ? otherName + " (2)" : otherName,
            edges,
            warning.isEmpty() ? "" : "Not all nodes match. " + warning)
        .in(network);
  }

  /**
   * Returns for each node of the other the row with its key, or -1. A key that occurs twice matches
   * nothing.
   */
  private static int[] matching(
      Network network, Network other, Function<Rows, IntFunction<String>> key) {
    Map<String, Integer> rows = new HashMap<>();
    Arrays.stream(network.nodes.all())
        .forEach(v -> rows.merge(key.apply(network.nodes).apply(v), v, (one, two) -> -1));
    return Indices.map(
        other.nodes.size, v -> rows.getOrDefault(key.apply(other.nodes).apply(v), -1));
  }

  private static String some(String what, Network network, IntPredicate test) {
    List<String> names =
        Arrays.stream(network.nodes.all())
            .filter(test)
            .mapToObj(network.nodes::name)
            .collect(Collectors.toList());
    return names.isEmpty() ? "" : what + ": " + Words.examples(names) + ".";
  }

  /** Returns the network with its second graph, if it has one, solved for the goal of a run. */
  public static Network solved(Network network, Settings settings) {
    Optional<SecondGraph> second = SecondGraph.of(network);
    if (second.isEmpty()
        || DrawingColumns.read(network).filter(book -> book.kind.isOnOneLine()).isEmpty()) {
      return network;
    }
    int[] position = BookColumns.POSITION.read(network, 0);
    List<SecondGraph.Edge> edges = second.get().edges;
    int[] placed =
        Indices.where(
            edges.size(),
            e -> position[edges.get(e).source] > 0 && position[edges.get(e).target] > 0);
    OrderedGraph.Builder graph = OrderedGraph.builder(Arrays.stream(position).max().orElse(0));
    // Only the pages are wanted, so the weights may be shares of the largest, which cannot
    // overflow.
    IntToDoubleFunction weight =
        e ->
            settings.isWeighted()
                    && edges.get(e).weight >= 0
                    && Double.isFinite(edges.get(e).weight)
                ? edges.get(e).weight
                : 1;
    double unit = Arrays.stream(placed).mapToDouble(weight).max().orElse(1);
    for (int e : placed) {
      double share =
          unit > 1e100 || (unit > 0 && unit < 1e-100)
              ? weight.applyAsDouble(e) / unit
              : weight.applyAsDouble(e);
      graph.addEdge(
          position[edges.get(e).source] - 1,
          position[edges.get(e).target] - 1,
          share < 1e-150 ? 0 : share);
    }
    Problem problem = settings.problem(graph.build(), new BitSet());
    Options options = settings.options();
    IntUnaryOperator page =
        settings.kind() == Kind.QUEUES
            ? QueueSolver.solve(problem, options.withAlgorithm(Algorithm.AUTO))::queue
            : BookSolver.solve(
                    settings.isWeighted() && problem.countsCrossings()
                        ? problem.withWeightedCrossings()
                        : problem,
                    options
                        .withAlgorithm(Algorithm.AUTO)
                        .withStopWhenSettled(true)
                        .withTimeLimit(Collections.min(List.of(PATIENCE, options.timeLimit()))))
                ::page;
    int[] number = Indices.numbering(placed, edges.size());
    return second.get().withPages(e -> number[e] < 0 ? 1 : page.applyAsInt(number[e])).in(network);
  }
}
