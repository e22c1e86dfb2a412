package org.bookembed.plugin.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.settings.Settings;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Remembers all that an answer depends on: the elements, and the values that were read. */
final class EditGuard {
  private static final String MESSAGE =
      "The graph was changed during the run, so nothing was written. Run again.";

  private final Graph graph;
  private final Node[] nodes;
  private final Edge[] weighed;
  private final List<NodeColumn> inputs;
  private final List<Object> state;

  /** Needs a lock. */
  EditGuard(Graph graph, Node[] nodes, Edge[] edges, Settings settings) {
    this.graph = graph;
    this.nodes = nodes;
    weighed = settings.isWeighted() ? edges : new Edge[0];
    GraphModel model = graph.getModel();
    inputs =
        settings.inputColumns().stream()
            .filter(name -> NodeColumn.lookUp(model, name).isPresent())
            .map(name -> NodeColumn.named(model, name))
            .collect(Collectors.toList());
    state = state();
  }

  private List<Object> state() {
    Graph whole = graph.getModel().getGraph();
    List<Object> all = new ArrayList<>(Arrays.asList(whole.getNodes().toArray()));
    all.addAll(Arrays.asList(whole.getEdges().toArray()));
    for (NodeColumn column : inputs) {
      for (Node node : nodes) {
        all.add(Objects.requireNonNullElse(column.value(node, graph), ""));
      }
    }
    for (Edge edge : weighed) {
      all.add(edge.getWeight(graph.getView()));
    }
    return all;
  }

  /** Throws {@link InputException} if the answer no longer fits the graph. Needs a lock. */
  void check() {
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
        throw new InputException(MESSAGE);
      }
    } catch (IllegalArgumentException columnOrViewGone) {
      throw new InputException(MESSAGE, columnOrViewGone);
    }
  }
}
