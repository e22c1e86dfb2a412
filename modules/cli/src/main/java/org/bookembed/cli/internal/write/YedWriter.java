package org.bookembed.cli.internal.write;

import org.bookembed.plugin.internal.Branding;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.bookembed.plugin.internal.graph.Snapshot;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;

/** Writes labels, positions and colours as the elements of yEd's GraphML schema, in its order. */
final class YedWriter {
  private final XmlOut xml;
  private final String nodeKey;
  private final String edgeKey;

  /** Declares the two keys. */
  YedWriter(XmlOut xml, String nodeKey, String edgeKey) {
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
  void node(Node node) {
    xml.open("data").set("key", nodeKey).open("y:ShapeNode");
    xml.open("y:Geometry")
        .set("x", node.x() - node.size())
        .set("y", -node.y() - node.size())
        .set("width", 2 * node.size())
        .set("height", 2 * node.size())
        .close();
    xml.open("y:Fill")
        .set("color", (node.getRGBA() & 0xffffff) == 0 ? "#e8e8e8" : Branding.hex(node.getColor()))
        .set("transparent", false)
        .close();
    xml.open("y:NodeLabel").text(Snapshot.name(node)).close().close().close();
  }

  void edge(Edge edge) {
    xml.open("data").set("key", edgeKey).open("y:PolyLineEdge");
    xml.open("y:LineStyle")
        .set("color", Branding.hex(edge.getColor()))
        .set(
            "type",
            Boolean.TRUE.equals(edge.getAttribute(BookColumns.DELETED.id)) ? "dashed" : "line")
        .set("width", 2.0)
        .close();
    xml.open("y:Arrows")
        .set("source", "none")
        .set("target", edge.isDirected() ? "standard" : "none")
        .close();
    if (edge.getLabel() != null) {
      xml.open("y:EdgeLabel").text(edge.getLabel()).close();
    }
    xml.close().close();
  }
}
