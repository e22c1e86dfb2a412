package org.bookembed.data.internal.write;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Compound;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;

/**
 * Writes GEXF 1.3. Gephi's own exporter hides failed writes, and its type names, time formats and
 * metadata are not all valid against the schema.
 */
public final class GexfWriter {
  // Printed once, not for every edge.
  private static final Object[] CHANNELS =
      IntStream.range(0, 256).mapToObj(Integer::toString).toArray();
  private static final Object[] ALPHAS =
      IntStream.range(0, 256).mapToObj(alpha -> Float.toString(alpha / 255f)).toArray();

  private final Network network;
  private final Map<String, String> meta;
  private final XmlOut xml;
  private final Attribute nodeTimes;
  private final Attribute edgeTimes;
  private final boolean timedWeights;
  private final boolean mixed;

  /**
   * Takes the creator, the keywords, the title and the description, by the names of their elements.
   */
  public GexfWriter(Network network, Map<String, String> meta, XmlOut xml) {
    this.network = network;
    this.meta = meta;
    this.xml = xml;
    nodeTimes = network.nodes.byId("timeset").orElseThrow();
    edgeTimes = network.edges.byId("timeset").orElseThrow();
    timedWeights = isTimed(network.edges.byId("weight").orElseThrow());
    mixed = network.isMixed();
  }

  public void write() {
    Rows nodes = network.nodes;
    Rows edges = network.edges;
    List<Attribute> nodeColumns = columns(nodes);
    List<Attribute> edgeColumns = columns(edges);
    xml.open("gexf")
        .set("xmlns", "http://gexf.net/1.3")
        .set("xmlns:viz", "http://gexf.net/1.3/viz")
        .set("version", "1.3")
        .open("meta");
    for (String name : List.of("creator", "keywords", "title", "description")) {
      // The title is Gephi's addition to the schema.
      if (!name.equals("title") || !meta.getOrDefault(name, "").isEmpty()) {
        xml.open(name).text(meta.getOrDefault(name, "")).close();
      }
    }
    // Gephi drops edges that differ from a default type, so a mixed graph has none.
    xml.close().open("graph").set("defaultedgetype", mixed ? null : type(!network.isUndirected()));
    if (network.isDynamic()
        || Stream.concat(nodeColumns.stream(), edgeColumns.stream())
            .anyMatch(column -> column.timing != Attribute.Timing.NONE)) {
      xml.set("mode", "dynamic")
          .set("timeformat", network.timeFormat())
          .set("timerepresentation", network.timeRepresentation())
          .set("timezone", network.timeZone());
    }
    declare("node", nodeColumns);
    declare("edge", edgeColumns);
    xml.open("nodes").rows(nodes.size, (out, v) -> node(out, v, nodeColumns));
    xml.close().open("edges").rows(edges.size, (out, e) -> edge(out, e, edgeColumns));
    xml.close().close().close();
  }

  private void node(XmlOut out, int v, List<Attribute> columns) {
    out.open("node").set("id", network.nodes.id(v)).set("label", network.nodes.label(v));
    content(out, v, nodeTimes, columns);
    color(out, network.nodes.color(v));
    out.open("viz:position")
        .set("x", network.x(v))
        .set("y", network.y(v))
        .set("z", network.z(v))
        .close();
    out.open("viz:size").set("value", Math.max(0, network.size(v))).close().close();
  }

  private void edge(XmlOut out, int e, List<Attribute> columns) {
    out.open("edge")
        .set("id", network.edges.id(e))
        .set("source", network.nodes.id(network.source(e)))
        .set("target", network.nodes.id(network.target(e)))
        .set("type", mixed ? type(network.isDirected(e)) : null)
        .set("kind", network.kind(e))
        .set(
            "weight",
            timedWeights || network.weight(e) == 1 ? null : CellText.print(network.weight(e)))
        .set("label", network.edges.label(e));
    content(out, e, edgeTimes, columns);
    if (network.edges.color(e).getAlpha() > 0) {
      color(out, network.edges.color(e));
    }
    out.close();
  }

  private static String type(boolean directed) {
    return directed ? "directed" : "undirected";
  }

  private static List<Attribute> columns(Rows rows) {
    return rows.attributes.stream()
        .filter(c -> !c.isProperty || (c.id.equals("weight") && isTimed(c)))
        .collect(Collectors.toList());
  }

  private void declare(String owner, List<Attribute> columns) {
    columns.stream()
        .collect(Collectors.groupingBy(GexfWriter::isTimed, TreeMap::new, Collectors.toList()))
        .forEach(
            (timed, group) -> {
              xml.open("attributes").set("class", owner).set("mode", timed ? "dynamic" : "static");
              for (Attribute column : group) {
                xml.open("attribute")
                    .set("id", key(column))
                    .set("title", column.title)
                    .set("type", typeName(column.type));
                if (column.initial != null) {
                  xml.open("default").text(CellText.print(column.initial)).close();
                }
                xml.close();
              }
              xml.close();
            });
  }

  /** Scripts often keep an edge's ends and its columns in one dictionary. */
  private static String key(Attribute column) {
    return column.id.equals("source") || column.id.equals("target")
        ? column.id + " column"
        : column.id;
  }

  private static boolean isTimed(Attribute column) {
    return column.timing == Attribute.Timing.VALUES_OVER_TIME;
  }

  private static String typeName(Class<?> type) {
    String name =
        (type.isArray() ? type.getComponentType() : type).getSimpleName().toLowerCase(Locale.ROOT);
    return (type.isArray() ? "list" : "")
        + Map.of(
                "int",
                "integer",
                "character",
                "char",
                "intervalset",
                "string",
                "timestampset",
                "string")
            .getOrDefault(name, name);
  }

  private static void content(XmlOut out, int row, Attribute times, List<Attribute> columns) {
    List<Compound.Spell> spells = CellText.spells(times.cell(row));
    if (spells.size() == 1) {
      time(out, spells.get(0));
    }
    if (spells.size() > 1) {
      out.open("spells");
      for (Compound.Spell spell : spells) {
        out.open("spell");
        time(out, spell).close();
      }
      out.close();
    }
    out.open("attvalues");
    for (Attribute column : columns) {
      Object cell = column.cell(row);
      if (isTimed(column)) {
        for (Compound.Spell spell : CellText.spells(cell)) {
          if (spell.value != null) {
            value(out, column, spell.value);
            time(out, spell).close();
          }
        }
      } else if (cell != null) {
        value(out, column, cell).close();
      }
    }
    out.close();
  }

  private static XmlOut value(XmlOut out, Attribute column, Object value) {
    return out.open("attvalue").set("for", key(column)).set("value", CellText.print(value));
  }

  private static XmlOut time(XmlOut out, Compound.Spell spell) {
    return out.set("start", spell.start).set("end", spell.end).set("timestamp", spell.moment);
  }

  private static void color(XmlOut out, Color color) {
    out.open("viz:color")
        .set("r", CHANNELS[color.getRed()])
        .set("g", CHANNELS[color.getGreen()])
        .set("b", CHANNELS[color.getBlue()])
        .set("a", color.getAlpha() == 255 ? null : ALPHAS[color.getAlpha()])
        .close();
  }
}
