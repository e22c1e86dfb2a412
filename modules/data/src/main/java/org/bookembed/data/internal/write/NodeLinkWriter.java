package org.bookembed.data.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bookembed.data.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Writes node-link JSON as networkx and d3 read it: "nodes" with id, x and y, and "links", each
 * with all columns.
 */
public final class NodeLinkWriter {
  private final Network network;
  private final com.google.gson.stream.JsonWriter json;

  private NodeLinkWriter(Network network, Writer out) {
    this.network = network;
    json = new com.google.gson.stream.JsonWriter(out);
    json.setSerializeNulls(false);
  }

  /** Takes the title and the description under these names. */
  public static void write(Network network, Map<String, String> meta, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    new NodeLinkWriter(network, text).graph(meta);
    text.append('\n').flush();
  }

  private void graph(Map<String, String> meta) throws IOException {
    boolean directed = !network.isUndirected();
    long pairs =
        IntStream.range(0, network.edges.size)
            .mapToLong(
                e -> {
                  boolean turn = !directed && network.source(e) > network.target(e);
                  return (long) (turn ? network.target(e) : network.source(e)) * network.nodes.size
                      + (turn ? network.source(e) : network.target(e));
                })
            .distinct()
            .count();
    json.beginObject()
        .name("directed")
        .value(directed)
        .name("multigraph")
        .value(pairs < network.edges.size)
        .name("graph")
        .beginObject();
    for (String name : List.of("title", "description")) {
      json.name(name).value(meta.getOrDefault(name, "").isEmpty() ? null : meta.get(name));
    }
    json.endObject();
    Members nodes =
        new Members(network.nodes)
            .with("id", v -> network.nodes.id(v).toString())
            .with("x", network::x)
            .with("y", network::y)
            .with("label", network.nodes::label);
    list("nodes", nodes.withColumns(any -> false));
    Members links =
        new Members(network.edges)
            .with("source", e -> network.nodes.id(network.source(e)).toString())
            .with("target", e -> network.nodes.id(network.target(e)).toString())
            .with("id", e -> network.edges.id(e).toString())
            .with("undirected", e -> (directed && !network.isDirected(e)) ? true : null)
            .with("label", network.edges::label)
            .withWeights(network);
    list("links", links.withColumns(any -> false));
    json.endObject();
  }

  private void list(String name, Members members) throws IOException {
    json.name(name).beginArray();
    for (int row = 0; row < members.rows.size; row++) {
      json.beginObject();
      for (Map.Entry<String, IntFunction<@Nullable Object>> member : members.values.entrySet()) {
        Object value = member.getValue().apply(row);
        json.name(member.getKey());
        if (value instanceof Number && Double.isFinite(((Number) value).doubleValue())) {
          json.value((Number) value);
        } else if (value instanceof Boolean) {
          json.value((Boolean) value);
        } else {
          json.value(value == null ? null : CellText.print(value));
        }
      }
      json.endObject();
    }
    json.endArray();
  }
}
