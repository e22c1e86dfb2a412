package org.bookembed.graph.internal.question;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.drawing.Clusters;
import org.bookembed.data.internal.drawing.Drawing;
import org.bookembed.data.internal.drawing.DrawingColumns;
import org.bookembed.data.internal.drawing.Kind;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.PinColumn;
import org.bookembed.graph.internal.settings.Setting;
import org.bookembed.graph.internal.settings.Settings;
import org.bookembed.solver.LayeredDrawing;
import org.bookembed.solver.LayeredProblem;
import org.bookembed.solver.LayeredSolution;
import org.bookembed.solver.Moves;
import org.bookembed.solver.OrderedGraph;

/** The visible part of a network, as a layered problem for the solver. */
public final class LayerQuestion {
  /** The memory that a node or a passing edge takes, from the search to the picture. */
  private static final int BYTES_PER_PLACE = 700;

  public final Network network;

  /** Node i and edge i of the problem are these rows. */
  public final int[] nodes;

  public final int[] edges;
  public final Settings settings;
  public final LayeredProblem problem;
  public final Remarks remarks = new Remarks();
  private final Clusters clusters;

  /** Throws {@link InputException} if the settings do not fit the network. */
  public LayerQuestion(Network network, Settings settings) {
    this.network = network;
    this.settings = settings.copy();
    edges = network.edges.visible();
    Kind.LAYERS.columns().forEach(column -> column.checkFree(network));
    Question.checkSize(network);
    NodeNumbering numbering = new NodeNumbering(network, edges, settings, remarks);
    nodes = numbering.nodes;
    OrderedGraph graph = Question.graph(network, nodes, edges, settings, remarks);
    LayerChoice choice = new LayerChoice(network, nodes, settings, remarks);
    int[] layer = choice.layers(edges);
    clusters = choice.clusters();
    account(graph, layer);
    LayeredProblem ruled =
        withRules(LayeredProblem.of(graph, layer).withMoves(settings.moves(), numbering.keys));
    problem = settings.isWeighted() ? ruled.withWeightedCrossings() : ruled;
  }

  private LayeredProblem withRules(LayeredProblem free) {
    boolean pins = settings.isOn(Setting.PINS);
    if (clusters.count() == 0) {
      return pins ? free.withPins(RuleReader.places(network, nodes, settings)) : free;
    }
    if (settings.moves() == Moves.GROUPS) {
      throw new InputException(
          "Clusters keep their nodes together already, so groups cannot move as well. Let the nodes"
              + " move freely or within ties (--move all, --move ties).");
    }
    if (pins && Arrays.stream(nodes).anyMatch(PinColumn.filled(network.nodes))) {
      remarks.warnings.add(
          "The places that nodes are pinned to are passed over, as the clusters go first.");
    }
    return free.withClusters(
        Indices.map(nodes.length, v -> clusters.of(nodes[v])),
        Indices.map(clusters.count(), i -> clusters.parent(i + 1)));
  }

  /**
   * Refuses layers that would not fit in memory, and tells of the edges that are no part of the
   * count.
   */
  private void account(OrderedGraph graph, int[] layer) {
    IntUnaryOperator span = e -> Math.abs(layer[graph.left(e)] - layer[graph.right(e)]);
    long passing =
        IntStream.range(0, edges.length).mapToLong(e -> Math.max(0, span.applyAsInt(e) - 1)).sum();
    long most = Math.min(OrderedGraph.MAX_NODES, Heap.BYTES / BYTES_PER_PLACE);
    if (nodes.length + passing > most) {
      String column = settings.text(Setting.LAYER);
      throw new InputException(
          (column.isEmpty()
                  ? "The directions of the edges give "
                  : "The column " + Words.quote(column) + " gives ")
              + Words.count(Arrays.stream(layer).max().orElse(0), "layer")
              + ", in which nodes and passing edges would take "
              + Words.count((double) (nodes.length + passing), "place")
              + "; there is room for "
              + Words.number((double) most)
              + ". Take the layers from a column with fewer values, such as decades for years.");
    }
    long within =
        IntStream.range(0, edges.length)
            .filter(e -> span.applyAsInt(e) == 0 && graph.left(e) != graph.right(e))
            .count();
    if (within > 0) {
      remarks.warnings.add(
          "Edges within one layer are drawn, but their crossings are not counted ("
              + Words.count((double) within, "edge")
              + ").");
    }
    if (settings.isOn(Setting.PINS)
        && Arrays.stream(edges).anyMatch(PinColumn.filled(network.edges))) {
      remarks.warnings.add("The pins of edges are passed over, as layers have no pages.");
    }
    if (settings.isSankey() && !settings.isWeighted() && edges.length > 0) {
      String advice =
          Arrays.stream(edges).anyMatch(e -> network.weight(e) != 1)
              ? "Broad and narrow ribbons count alike. \"Use edge weights\" (--weighted) spares the"
                  + " broad ones."
              : "Every edge has the weight 1, so all ribbons are equally wide."
                  + Question.otherWeights(network);
      remarks.warnings.add(advice);
    }
  }

  /** The solver lists a route from the lowest layer, and the column from the edge's source. */
  private int[] turned(int[] route, int edge, IntUnaryOperator layerOfRow) {
    boolean forward =
        layerOfRow.applyAsInt(network.source(edge)) < layerOfRow.applyAsInt(network.target(edge));
    return Indices.map(route.length, i -> route[forward ? i : route.length - 1 - i]);
  }

  /** Returns the drawing that the network holds as a start, if it has layers and one is wanted. */
  public LayeredDrawing start() {
    Optional<Drawing> stored =
        DrawingColumns.read(network)
            .filter(book -> settings.isOn(Setting.RESUME) && settings.canResume(book));
    if (stored.isEmpty()) {
      return LayeredDrawing.of(new int[0]);
    }
    Drawing book = stored.get();

    return LayeredDrawing.of(
        Indices.map(nodes.length, v -> book.position[nodes[v]]),
        Arrays.stream(edges)
            .mapToObj(e -> turned(book.layers.route(e), e, v -> book.line[v]))
            .toArray(int[][]::new));
  }

  public Drawing drawing(LayeredSolution solution) {
    int[] number = Indices.numbering(nodes, network.nodes.size);
    return new Drawing.Builder(network, Kind.LAYERS)
        .nodes(nodes, problem::layer, solution.drawing()::position)
        .edges(edges, e -> 1)
        .in(clusters)
        .routes(
            edges,
            e -> turned(solution.drawing().route(e), edges[e], v -> problem.layer(number[v])))
        .build()
        .counted(edges, solution::crossings);
  }

  /** Returns the rules that the bound speaks of, such as "2 pins". */
  public List<String> rules() {
    int pins = Indices.where(nodes.length, v -> problem.pin(v) != 0).length;
    return Stream.of(
            clusters.count() == 0 ? "" : Words.count(clusters.count(), "cluster"),
            pins == 0 ? "" : Words.count(pins, "pin"))
        .filter(rule -> !rule.isEmpty())
        .collect(Collectors.toList());
  }
}
