package org.bookembed.data.internal.write;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.bookembed.data.internal.model.Weights;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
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

  /**
   * Gephi's importer takes keys of these names for its own properties, unless they are for "all".
   */
  private static final Pattern TAKEN =
      Pattern.compile("(?i)[xyz](pos)?|[rgb]|size|color|(node|edge)?label|(edge )?weight");

  private final Network network;
  private final XmlOut xml;
  private final Map<String, String> meta;

  /** Gephi's importer drops a column whose key is that of one of its own. */
  private final Set<String> keys = new HashSet<>(Set.of("id", "timeset"));

  /** Takes the title and the description under these names. */
  public GraphMlWriter(Network network, Map<String, String> meta, XmlOut xml) {
    this.meta = meta;
    this.network = network;
    this.xml = xml;
  }

  /** Writes the whole graph, with yEd's drawing if that is where it came from. */
  public void write() {
    boolean yed = network.notes.containsKey(Network.FROM_YED);
    xml.open("graphml")
        .set("xmlns", "http://graphml.graphdrawing.org/xmlns")
        .set("xmlns:y", yed ? "http://www.yworks.com/xml/graphml" : null);
    Map<String, IntFunction<@Nullable Object>> nodeData = nodeKeys();
    Map<String, IntFunction<@Nullable Object>> edgeData = edgeKeys();
    Optional<YedWriter> drawing =
        yed
            ? Optional.of(
                new YedWriter(
                    network, xml, key("node", "nodegraphics"), key("edge", "edgegraphics")))
            : Optional.empty();
    String title = meta.getOrDefault("title", "");
    String titleKey = title.isEmpty() ? "" : declare("graph", "title", "title", String.class);
    boolean directed = !network.isUndirected();
    xml.open("graph").set("edgedefault", directed ? "directed" : "undirected");
    if (!meta.getOrDefault("description", "").isEmpty()) {
      xml.open("desc").text(meta.getOrDefault("description", "")).close();
    }
    if (!title.isEmpty()) {
      xml.open("data").set("key", titleKey).text(title).close();
    }
    for (int node : network.nodes.all()) {
      xml.open("node").set("id", network.nodes.id(node));
      data(node, nodeData);
      drawing.ifPresent(writer -> writer.node(node));
      xml.close();
    }
    for (int edge : network.edges.all()) {
      xml.open("edge")
          .set("id", network.edges.id(edge))
          .set("source", network.nodes.id(network.source(edge)))
          .set("target", network.nodes.id(network.target(edge)))
          .set("directed", network.isDirected(edge) == directed ? null : false);
      // Gephi reads the kind from here, and without it cannot keep all edges between two nodes
      // apart.
      xml.set("label", network.kind(edge));
      data(edge, edgeData);
      drawing.ifPresent(writer -> writer.edge(edge));
      xml.close();
    }
    xml.close().close();
  }

  private Map<String, IntFunction<@Nullable Object>> nodeKeys() {
    Map<String, IntFunction<@Nullable Object>> data = new LinkedHashMap<>();
    String prefix = prefix(network.nodes);
    data.put(declare("node", "label", "label", String.class), network.nodes::label);
    data.put(declare("node", prefix + "x", prefix + "x", Float.class), network::x);
    data.put(declare("node", prefix + "y", prefix + "y", Float.class), network::y);
    data.put(declare("node", prefix + "size", prefix + "size", Float.class), network::size);
    addShared("node", network.nodes, data);
    return data;
  }

  private Map<String, IntFunction<@Nullable Object>> edgeKeys() {
    Map<String, IntFunction<@Nullable Object>> data = new LinkedHashMap<>();
    data.put(declare("edge", "edgelabel", "label", String.class), network.edges::label);
    data.put(declare("edge", "weight", "weight", Double.class), network::weight);
    Attribute weight = network.edges.byId("weight").orElseThrow();
    if (weight.timing != Attribute.Timing.NONE) {
      data.put(declare("edge", "weights", Weights.OVER_TIME, String.class), weight::cell);
    }
    if (network.hasKinds()) {
      data.put(declare("edge", "kind", "kind", String.class), network::kind);
    }
    addShared("edge", network.edges, data);
    return data;
  }

  /** Position, size and colour give way to columns of their names. */
  private static String prefix(Rows table) {
    return table.attributes.stream()
            .map(column -> column.title.toLowerCase(Locale.ROOT))
            .anyMatch(title -> LOOKS.contains(title) || title.startsWith("viz."))
        ? "viz."
        : "";
  }

  private void addShared(
      String owner, Rows table, Map<String, IntFunction<@Nullable Object>> data) {
    for (String channel : List.of("r", "g", "b")) {
      int shift = 16 - 8 * "rgb".indexOf(channel);
      data.put(
          declare(owner, prefix(table) + channel, prefix(table) + channel, Integer.class),
          row -> table.rgba(row) >>> 24 == 0 ? null : (table.rgba(row) >> shift) & 255);
    }
    if (network.isDynamic()) {
      Attribute times = table.byId("timeset").orElseThrow();
      data.put(
          declare(owner, "timeset", "timeset", String.class),
          row -> CellText.notAnInterval(times.cell(row)));
    }
    for (Attribute column : table.attributes) {
      if (!column.isProperty) {
        boolean taken = TAKEN.matcher(column.title).matches() || TAKEN.matcher(column.id).matches();
        data.put(
            declare(
                taken ? "all" : owner,
                column.id,
                column.title,
                column.timing == Attribute.Timing.NONE ? column.type : String.class),
            column::cell);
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

  private void data(int row, Map<String, IntFunction<@Nullable Object>> data) {
    data.forEach(
        (key, source) -> {
          Object value = source.apply(row);
          if (value != null) {
            xml.open("data").set("key", key).text(CellText.print(value)).close();
          }
        });
  }
}
