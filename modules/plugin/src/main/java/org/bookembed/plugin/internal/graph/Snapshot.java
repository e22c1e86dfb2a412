package org.bookembed.plugin.internal.graph;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.settings.Settings;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * The visible graph at one moment, as a problem for the solver. Taking it is all that needs a lock.
 */
public final class Snapshot {
  /** Node i and edge i here are node i and edge i of the problem. */
  public final Node[] nodes;

  public final Edge[] edges;
  public final GraphModel model;
  public final Settings settings;
  public final Problem problem;
  public final Remarks remarks = new Remarks();

  final EditGuard guard;
  private final Graph graph;

  private Snapshot(Graph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    model = graph.getModel();
    edges = graph.getEdges().toArray();
    Lineup lineup = new Lineup(graph, edges, settings, remarks);
    nodes = lineup.nodes;
    problem =
        settings.problem(orderedGraph(), lineup.spine()).withMoves(settings.moves(), lineup.keys);
    guard = new EditGuard(graph, nodes, edges, settings);
  }

  private static void checkSize(Graph graph) {
    if (graph.getNodeCount() > OrderedGraph.MAX_NODES
        || graph.getEdgeCount() > OrderedGraph.MAX_EDGES) {
      throw new InputException(
          "The graph is past the limit of "
              + Words.count(OrderedGraph.MAX_NODES, "node")
              + " and "
              + Words.count(OrderedGraph.MAX_EDGES, "edge")
              + ".");
    }
  }

  /** Reads the visible graph, or throws {@link InputException}. */
  public static Snapshot take(GraphModel model, Settings settings) {
    BookColumns.checkFree(model, settings.goal());
    Graph graph = model.getGraphVisible();
    graph.readLock();
    try {
      checkSize(graph);
      return new Snapshot(graph, settings.copy());
    } finally {
      graph.readUnlock();
    }
  }

  private OrderedGraph orderedGraph() {
    ToIntFunction<Node> number = numbering(nodes);
    OrderedGraph.Builder builder = OrderedGraph.builder(nodes.length);
    boolean weighted = settings.isWeighted();
    double total = 0;
    for (Edge edge : edges) {
      double weight = weighted ? edge.getWeight(graph.getView()) : 1;
      total += weight;
      if (weight < 0 || !Double.isFinite(total)) {
        throw new InputException(
            "The edge "
                + Words.quote(edge.getId())
                + " from "
                + Words.quote(name(edge.getSource()))
                + " to "
                + Words.quote(name(edge.getTarget()))
                + " has weight "
                + weight
                + ". Weights must be finite and not negative.");
      }
      builder.addEdge(
          number.applyAsInt(edge.getSource()), number.applyAsInt(edge.getTarget()), weight);
    }
    if (weighted
        && edges.length > 0
        && Arrays.stream(edges).allMatch(edge -> edge.getWeight(graph.getView()) == 1)) {
      remarks.warnings.add(
          "Every edge has the weight 1, so weighing them changes nothing. If the weights are in"
              + " another column of a table, name it with --columns.");
    }
    return builder.build();
  }

  /** Returns the label, or the id where there is none. */
  public static String name(Node node) {
    return node.getLabel() == null || node.getLabel().isBlank()
        ? node.getId().toString()
        : node.getLabel();
  }

  /** Returns the function from a node to its index in the array. */
  public static ToIntFunction<Node> numbering(Node[] nodes) {
    int[] index = new int[Arrays.stream(nodes).mapToInt(Node::getStoreId).max().orElse(0) + 1];
    for (int i = 0; i < nodes.length; i++) {
      index[nodes[i].getStoreId()] = i;
    }
    return node -> index[node.getStoreId()];
  }
}
