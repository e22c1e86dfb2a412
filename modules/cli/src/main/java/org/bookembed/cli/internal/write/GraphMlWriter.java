package org.bookembed.cli.internal.write;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * Writes GraphML. Gephi's own exporter gives a node column and an edge column of one name the same
 * key, and holds the whole document in memory.
 */
public final class GraphMlWriter {
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          Boolean.class,
          "boolean",
          Byte.class,
          "int",
          Short.class,
          "int",
          Integer.class,
          "int",
          Long.class,
          "long",
          Float.class,
          "float",
          Double.class,
          "double");

  private final GraphModel model;
  private final Graph graph;
  private final XmlOut xml;
  private final Set<String> keys = new HashSet<>();

  public GraphMlWriter(GraphModel model, XmlOut xml) {
    this.model = model;
    this.xml = xml;
    graph = model.getGraph();
  }

  public void write(Consumer<String> warn) {
    if (model.isDynamic()) {
      warn.accept(
          "GraphML has no time: intervals are left out, and dynamic columns have one value. GEXF"
              + " keeps them.");
    }
    xml.open("graphml").set("xmlns", "http://graphml.graphdrawing.org/xmlns");
    Map<String, Function<Node, @Nullable Object>> nodeData = new LinkedHashMap<>();
    nodeData.put(declare("node", "label", "label", String.class), Node::getLabel);
    nodeData.put(declare("node", "x", "x", Float.class), Node::x);
    nodeData.put(declare("node", "y", "y", Float.class), Node::y);
    nodeData.put(declare("node", "size", "size", Float.class), Node::size);
    addColor("node", nodeData);
    addColumns("node", model.getNodeTable(), nodeData);
    Map<String, Function<Edge, @Nullable Object>> edgeData = new LinkedHashMap<>();
    edgeData.put(declare("edge", "edgelabel", "label", String.class), Edge::getLabel);
    edgeData.put(
        declare("edge", "weight", "weight", Double.class), edge -> edge.getWeight(graph.getView()));
    if (model.isMultiGraph()) {
      edgeData.put(declare("edge", "kind", "kind", String.class), Edge::getTypeLabel);
    }
    addColor("edge", edgeData);
    addColumns("edge", model.getEdgeTable(), edgeData);
    boolean directed = !model.isUndirected();
    xml.open("graph").set("edgedefault", directed ? "directed" : "undirected");
    for (Node node : graph.getNodes().toArray()) {
      xml.open("node").set("id", node.getId());
      data(node, nodeData);
    }
    for (Edge edge : graph.getEdges().toArray()) {
      xml.open("edge")
          .set("id", edge.getId())
          .set("source", edge.getSource().getId())
          .set("target", edge.getTarget().getId())
          .set("directed", edge.isDirected() == directed ? null : false);
      data(edge, edgeData);
    }
    xml.close().close();
  }

  private <E extends ElementProperties> void addColor(
      String owner, Map<String, Function<E, @Nullable Object>> data) {
    for (String channel : List.of("r", "g", "b")) {
      int shift = 16 - 8 * "rgb".indexOf(channel);
      data.put(
          declare(owner, channel, channel, Integer.class),
          element -> element.alpha() == 0 ? null : (element.getRGBA() >> shift) & 255);
    }
  }

  private <E extends Element> void addColumns(
      String owner, Table table, Map<String, Function<E, @Nullable Object>> data) {
    for (Column column : table.toArray()) {
      if (!column.isProperty()) {
        data.put(
            declare(owner, column.getId(), NodeColumn.title(column), GexfWriter.valueClass(column)),
            element -> element.getAttribute(column, graph.getView()));
      }
    }
  }

  private String declare(String owner, String id, String title, Class<?> type) {
    String key = id.replaceAll("[^\\p{L}\\p{N}_.-]", "_");
    while (!keys.add(key)) {
      key = owner + "_" + key;
    }
    xml.open("key")
        .set("id", key)
        .set("for", owner)
        .set("attr.name", title)
        .set("attr.type", TYPES.getOrDefault(type, "string"))
        .close();
    return key;
  }

  private <E> void data(E element, Map<String, Function<E, @Nullable Object>> data) {
    data.forEach(
        (key, source) -> {
          Object value = source.apply(element);
          if (value != null) {
            xml.open("data").set("key", key).text(GexfWriter.print(value)).close();
          }
        });
    xml.close();
  }
}
