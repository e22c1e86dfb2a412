package org.bookembed.cli.internal.write;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bookembed.cli.internal.gephi.Loader;
import org.bookembed.plugin.internal.data.Weights;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/**
 * Writes GraphML. Gephi's own exporter gives a node column and an edge column of one name the same
 * key, and holds the whole document in memory. GraphML has no time, so that is written as text.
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
  private static final List<String> LOOKS = List.of("x", "y", "z", "size", "r", "g", "b");

  private final GraphModel model;
  private final Graph graph;
  private final XmlOut xml;
  private final Set<String> keys = new HashSet<>();

  /** Writes nothing yet. */
  public GraphMlWriter(GraphModel model, XmlOut xml) {
    this.model = model;
    this.xml = xml;
    graph = model.getGraph();
  }

  /** Writes the whole graph, with yEd's drawing if that is where it came from. */
  public void write() {
    boolean yed = graph.getAttribute(Loader.FROM_YED) != null;
    xml.open("graphml")
        .set("xmlns", "http://graphml.graphdrawing.org/xmlns")
        .set("xmlns:y", yed ? "http://www.yworks.com/xml/graphml" : null);
    Map<String, Function<Node, @Nullable Object>> nodeData = nodeKeys();
    Map<String, Function<Edge, @Nullable Object>> edgeData = edgeKeys();
    Optional<YedWriter> drawing =
        yed
            ? Optional.of(
                new YedWriter(xml, key("node", "nodegraphics"), key("edge", "edgegraphics")))
            : Optional.empty();
    boolean directed = !model.isUndirected();
    xml.open("graph").set("edgedefault", directed ? "directed" : "undirected");
    for (Node node : graph.getNodes().toArray()) {
      xml.open("node").set("id", node.getId());
      data(node, nodeData);
      drawing.ifPresent(writer -> writer.node(node));
      xml.close();
    }
    for (Edge edge : graph.getEdges().toArray()) {
      xml.open("edge")
          .set("id", edge.getId())
          .set("source", edge.getSource().getId())
          .set("target", edge.getTarget().getId())
          .set("directed", edge.isDirected() == directed ? null : false);
      data(edge, edgeData);
      drawing.ifPresent(writer -> writer.edge(edge));
      xml.close();
    }
    xml.close().close();
  }

  private Map<String, Function<Node, @Nullable Object>> nodeKeys() {
    Map<String, Function<Node, @Nullable Object>> data = new LinkedHashMap<>();
    String prefix = prefix(model.getNodeTable());
    data.put(declare("node", "label", "label", String.class), Node::getLabel);
    data.put(declare("node", prefix + "x", prefix + "x", Float.class), Node::x);
    data.put(declare("node", prefix + "y", prefix + "y", Float.class), Node::y);
    data.put(declare("node", prefix + "size", prefix + "size", Float.class), Node::size);
    addShared("node", model.getNodeTable(), data);
    return data;
  }

  private Map<String, Function<Edge, @Nullable Object>> edgeKeys() {
    Map<String, Function<Edge, @Nullable Object>> data = new LinkedHashMap<>();
    data.put(declare("edge", "edgelabel", "label", String.class), Edge::getLabel);
    data.put(
        declare("edge", "weight", "weight", Double.class), edge -> edge.getWeight(graph.getView()));
    Column weight = model.getEdgeTable().getColumn("weight");
    if (weight.isDynamic()) {
      data.put(
          declare("edge", "weights", Weights.OVER_TIME, String.class),
          edge -> edge.getAttribute(weight));
    }
    if (Arrays.stream(graph.getEdges().toArray()).anyMatch(edge -> edge.getTypeLabel() != null)) {
      data.put(declare("edge", "kind", "kind", String.class), Edge::getTypeLabel);
    }
    addShared("edge", model.getEdgeTable(), data);
    return data;
  }

  /** Position, size and colour give way to columns of their names. */
  private static String prefix(Table table) {
    return Arrays.stream(table.toArray())
            .map(column -> NodeColumn.title(column).toLowerCase(Locale.ROOT))
            .anyMatch(title -> LOOKS.contains(title) || title.startsWith("viz."))
        ? "viz."
        : "";
  }

  private <E extends Element> void addShared(
      String owner, Table table, Map<String, Function<E, @Nullable Object>> data) {
    for (String channel : List.of("r", "g", "b")) {
      int shift = 16 - 8 * "rgb".indexOf(channel);
      data.put(
          declare(owner, prefix(table) + channel, prefix(table) + channel, Integer.class),
          element -> element.alpha() == 0 ? null : (element.getRGBA() >> shift) & 255);
    }
    if (model.isDynamic()) {
      data.put(
          declare(owner, "timeset", "timeset", String.class),
          element -> TimeText.notAnInterval(element.getAttribute("timeset"), model));
    }
    for (Column column : table.toArray()) {
      if (!column.isProperty()) {
        data.put(
            declare(owner, column.getId(), NodeColumn.title(column), column.getTypeClass()),
            element -> element.getAttribute(column));
      }
    }
  }

  private String key(String owner, String id) {
    String key = id.replaceAll("[^\\p{L}\\p{N}_.-]", "_");
    while (!keys.add(key)) {
      key = owner + "_" + key;
    }
    return key;
  }

  private String declare(String owner, String id, String title, Class<?> type) {
    String key = key(owner, id);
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
            xml.open("data")
                .set("key", key)
                .text(
                    value instanceof Number
                        ? GexfWriter.print(value)
                        : TimeText.print(value, model))
                .close();
          }
        });
  }
}
