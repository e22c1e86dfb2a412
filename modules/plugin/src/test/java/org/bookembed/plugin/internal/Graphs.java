package org.bookembed.plugin.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Small Gephi graphs for tests. */
public final class Graphs {
  private Graphs() {}

  /** Takes edges such as "1-3 2-4"; the nodes have their numbers as ids and size 10. */
  public static GraphModel of(String edges) {
    GraphModel model = GraphModel.Factory.newInstance();
    for (String edge : edges.split(" ")) {
      String[] ends = edge.split("-");
      model
          .getGraph()
          .addEdge(model.factory().newEdge(node(model, ends[0]), node(model, ends[1]), false));
    }
    return model;
  }

  /** Returns K_n. */
  public static GraphModel complete(int n) {
    return of(
        IntStream.range(0, n * n)
            .filter(i -> i / n < i % n)
            .mapToObj(i -> (1 + i / n) + "-" + (1 + i % n))
            .collect(Collectors.joining(" ")));
  }

  /** Returns the node, added if need be. */
  public static Node node(GraphModel model, String id) {
    if (!model.getGraph().hasNode(id)) {
      Node node = model.factory().newNode(id);
      node.setSize(10);
      model.getGraph().addNode(node);
    }
    return model.getGraph().getNode(id);
  }

  /** Returns an edge column. */
  public static List<Object> edgeValues(GraphModel model, String column) {
    return Arrays.stream(model.getGraph().getEdges().toArray())
        .map(edge -> edge.getAttribute(column))
        .collect(Collectors.toList());
  }
}
