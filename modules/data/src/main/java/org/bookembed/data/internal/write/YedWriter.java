package org.bookembed.data.internal.write;

import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.network.BookColumns;
import org.bookembed.data.internal.network.Network;

/** Writes labels, positions and colours as the elements of yEd's GraphML schema, in its order. */
final class YedWriter {
  private final Network network;
  private final XmlOut xml;
  private final String nodeKey;
  private final String edgeKey;
  private final int[] page;

  /** Declares the two keys. */
  YedWriter(Network network, XmlOut xml, String nodeKey, String edgeKey) {
    this.network = network;
    page = BookColumns.PAGE.read(network, -1);
    this.xml = xml;
    this.nodeKey = nodeKey;
    this.edgeKey = edgeKey;
    xml.open("key")
        .set("id", nodeKey)
        .set("for", "node")
        .set("yfiles.type", "nodegraphics")
        .close();
    xml.open("key")
        .set("id", edgeKey)
        .set("for", "edge")
        .set("yfiles.type", "edgegraphics")
        .close();
  }

  /** yEd places the upper left corner, with y pointing down. */
  void node(int node) {
    xml.open("data").set("key", nodeKey).open("y:ShapeNode");
    xml.open("y:Geometry")
        .set("x", network.x(node) - network.size(node))
        .set("y", -network.y(node) - network.size(node))
        .set("width", 2 * network.size(node))
        .set("height", 2 * network.size(node))
        .close();
    xml.open("y:Fill")
        .set(
            "color",
            (network.nodes.rgba(node) & 0xffffff) == 0
                ? "#e8e8e8"
                : Colors.hex(network.nodes.color(node)))
        .set("transparent", false)
        .close();
    xml.open("y:NodeLabel").text(network.nodes.name(node)).close().close().close();
  }

  void edge(int edge) {
    xml.open("data").set("key", edgeKey).open("y:PolyLineEdge");
    xml.open("y:LineStyle")
        .set("color", Colors.hex(network.edges.color(edge)))
        .set("type", page[edge] == 0 ? "dashed" : "line")
        .set("width", 2.0)
        .close();
    xml.open("y:Arrows")
        .set("source", "none")
        .set("target", network.isDirected(edge) ? "standard" : "none")
        .close();
    String label = network.edges.label(edge);
    if (label != null) {
      xml.open("y:EdgeLabel").text(label).close();
    }
    xml.close().close();
  }
}
