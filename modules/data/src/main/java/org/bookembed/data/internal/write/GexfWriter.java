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

  /**
   * Takes the creator, the keywords, the title and the description, by the names of their elements.
   */
  public GexfWriter(Network network, Map<String, String> meta, XmlOut xml) {
    this.network = network;
    this.meta = meta;
    this.xml = xml;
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
    boolean mixed = network.isMixed();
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
    xml.open("nodes");
    Attribute times = nodes.byId("timeset").orElseThrow();
    for (int v = 0; v < nodes.size; v++) {
      xml.open("node").set("id", nodes.id(v)).set("label", nodes.label(v));
      content(v, times, nodeColumns);
      color(nodes.color(v));
      xml.open("viz:position")
          .set("x", network.x(v))
          .set("y", network.y(v))
          .set("z", network.z(v))
          .close();
      xml.open("viz:size").set("value", Math.max(0, network.size(v))).close().close();
    }
    xml.close().open("edges");
    times = edges.byId("timeset").orElseThrow();
    boolean timedWeights = isTimed(edges.byId("weight").orElseThrow());
    for (int e = 0; e < edges.size; e++) {
      xml.open("edge")
          .set("id", edges.id(e))
          .set("source", nodes.id(network.source(e)))
          .set("target", nodes.id(network.target(e)));
      xml.set("type", mixed ? type(network.isDirected(e)) : null).set("kind", network.kind(e));
      xml.set(
              "weight",
              timedWeights || network.weight(e) == 1 ? null : CellText.print(network.weight(e)))
          .set("label", edges.label(e));
      content(e, times, edgeColumns);
      if (edges.color(e).getAlpha() > 0) {
        color(edges.color(e));
      }
      xml.close();
    }
    xml.close().close().close();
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

  private void content(int row, Attribute times, List<Attribute> columns) {
    List<Compound.Spell> spells = CellText.spells(times.cell(row));
    if (spells.size() == 1) {
      time(spells.get(0));
    }
    if (spells.size() > 1) {
      xml.open("spells");
      for (Compound.Spell spell : spells) {
        xml.open("spell");
        time(spell).close();
      }
      xml.close();
    }
    xml.open("attvalues");
    for (Attribute column : columns) {
      Object cell = column.cell(row);
      if (isTimed(column)) {
        for (Compound.Spell spell : CellText.spells(cell)) {
          if (spell.value != null) {
            value(column, spell.value);
            time(spell).close();
          }
        }
      } else if (cell != null) {
        value(column, cell).close();
      }
    }
    xml.close();
  }

  private XmlOut value(Attribute column, Object value) {
    return xml.open("attvalue").set("for", key(column)).set("value", CellText.print(value));
  }

  private XmlOut time(Compound.Spell spell) {
    return xml.set("start", spell.start).set("end", spell.end).set("timestamp", spell.moment);
  }

  private void color(Color color) {
    xml.open("viz:color")
        .set("r", CHANNELS[color.getRed()])
        .set("g", CHANNELS[color.getGreen()])
        .set("b", CHANNELS[color.getBlue()])
        .set("a", color.getAlpha() == 255 ? null : ALPHAS[color.getAlpha()])
        .close();
  }
}
