package org.bookembed.plugin.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.settings.Setting;
import org.bookembed.plugin.internal.settings.Settings;
import org.bookembed.solver.Goal;
import org.bookembed.solver.OrderedGraph;
import org.bookembed.solver.Problem;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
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

  private final Graph graph;
  private final List<NodeColumn> inputs = new ArrayList<>();
  private final List<Object> state;

  private Snapshot(Graph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    model = graph.getModel();
    edges = graph.getEdges().toArray();
    if (graph.getNodeCount() > OrderedGraph.MAX_NODES || edges.length > OrderedGraph.MAX_EDGES) {
      throw new InputException(
          "The graph is past the limit of "
              + Words.count(OrderedGraph.MAX_NODES, "node")
              + " and "
              + Words.count(OrderedGraph.MAX_EDGES, "edge")
              + ".");
    }
    NodeColumn order = NodeColumn.named(model, settings.text(Setting.ORDER));
    Node[] byId = SpineOrder.byId(graph.getNodes().toArray());
    Predicate<Node> onSpine =
        settings.goal() != Goal.TRACKS
            ? node -> true
            : SpineChoice.choose(
                    graph,
                    byId,
                    edges,
                    settings,
                    node -> !order.text(node, graph).isEmpty(),
                    remarks)
                ::contains;
    Node[] spine =
        SpineOrder.sort(
            Arrays.stream(byId).filter(onSpine).toArray(Node[]::new),
            order,
            graph,
            settings,
            remarks);
    nodes =
        Stream.concat(Arrays.stream(spine), Arrays.stream(byId).filter(onSpine.negate()))
            .toArray(Node[]::new);
    BitSet first = new BitSet();
    first.set(0, spine.length);
    problem = settings.problem(orderedGraph(), first);
    long within =
        settings.goal() != Goal.TRACKS
            ? 0
            : Arrays.stream(edges)
                .filter(e -> onSpine.test(e.getSource()) == onSpine.test(e.getTarget()))
                .count();
    if (within > 0) {
      remarks.warnings.add(
          "Edges within one side are flagged as deleted ("
              + Words.count((double) within, "edge")
              + ").");
    }
    for (String name : settings.inputColumns()) {
      if (NodeColumn.lookUp(model, name).isPresent()) {
        inputs.add(NodeColumn.named(model, name));
      }
    }
    state = state();
  }

  /** Reads the visible graph, or throws {@link InputException}. */
  public static Snapshot take(GraphModel model, Settings settings) {
    BookColumns.checkFree(model, settings.goal());
    Graph graph = model.getGraphVisible();
    graph.readLock();
    try {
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
    return builder.build();
  }

  /** Everything that the answer depends on: all elements, and the values that were read. */
  private List<Object> state() {
    Graph whole = model.getGraph();
    List<Object> all = new ArrayList<>(Arrays.asList(whole.getNodes().toArray()));
    all.addAll(Arrays.asList(whole.getEdges().toArray()));

    for (NodeColumn column : inputs) {
      for (Node node : nodes) {
        all.add(Objects.requireNonNullElse(column.value(node, graph), ""));
      }
    }
    if (settings.isWeighted()) {
      for (Edge edge : edges) {
        all.add(edge.getWeight(graph.getView()));
      }
    }
    return all;
  }

  /** Throws {@link InputException} if the answer no longer fits the graph. Needs a lock. */
  void checkUnchanged() {
    String message = "The graph was changed during the run, so nothing was written. Run again.";
    try {
      List<Object> now = state();
      boolean same = now.size() == state.size();
      for (int i = 0; same && i < now.size(); i++) {
        // Gephi's elements are equal by id, which a replacement can share.
        same =
            now.get(i) instanceof Element
                ? now.get(i) == state.get(i)
                : now.get(i).equals(state.get(i));
      }
      if (!same) {
        throw new InputException(message);
      }
    } catch (IllegalArgumentException columnOrViewGone) {
      throw new InputException(message, columnOrViewGone);
    }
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
