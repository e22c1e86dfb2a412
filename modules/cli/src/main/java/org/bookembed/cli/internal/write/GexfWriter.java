package org.bookembed.cli.internal.write;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.cli.internal.gephi.Toolkit;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.gephi.project.api.ProjectMetaData;
import org.jspecify.annotations.Nullable;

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

  private final GraphModel model;
  private final Graph graph;
  private final XmlOut xml;

  public GexfWriter(GraphModel model, XmlOut xml) {
    this.model = model;
    this.xml = xml;
    graph = model.getGraph();
  }

  public void write() {
    List<Column> nodeColumns = columns(model.getNodeTable());
    List<Column> edgeColumns = columns(model.getEdgeTable());
    xml.open("gexf")
        .set("xmlns", "http://gexf.net/1.3")
        .set("xmlns:viz", "http://gexf.net/1.3/viz")
        .set("version", "1.3");
    ProjectMetaData about = Toolkit.projects().getCurrentProject().getProjectMetadata();
    xml.open("meta")
        .open("creator")
        .text(about.getAuthor())
        .close()
        .open("keywords")
        .text(about.getKeywords())
        .close();
    xml.open("description")
        .text(Toolkit.projects().getCurrentWorkspace().getWorkspaceMetadata().getDescription())
        .close()
        .close();
    // Gephi drops edges that differ from a default type, so a mixed graph has none.
    boolean mixed = model.isMixed();
    xml.open("graph").set("defaultedgetype", mixed ? null : type(!model.isUndirected()));
    if (model.isDynamic()
        || Stream.concat(nodeColumns.stream(), edgeColumns.stream()).anyMatch(Column::isDynamic)) {
      TimeFormat format = model.getTimeFormat();
      xml.set("mode", "dynamic")
          .set(
              "timeformat",
              format == TimeFormat.DATETIME ? "dateTime" : format.name().toLowerCase(Locale.ROOT));
      xml.set(
              "timerepresentation",
              model.getConfiguration().getTimeRepresentation().name().toLowerCase(Locale.ROOT))
          .set("timezone", model.getTimeZone().getID());
    }
    declare("node", nodeColumns);
    declare("edge", edgeColumns);
    xml.open("nodes");
    for (Node node : graph.getNodes().toArray()) {
      xml.open("node").set("id", node.getId());
      content(node, nodeColumns);
      color(node, true);
      xml.open("viz:position").set("x", node.x()).set("y", node.y()).set("z", node.z()).close();
      xml.open("viz:size").set("value", Math.max(0, node.size())).close().close();
    }
    xml.close().open("edges");
    for (Edge edge : graph.getEdges().toArray()) {
      xml.open("edge")
          .set("id", edge.getId())
          .set("source", edge.getSource().getId())
          .set("target", edge.getTarget().getId());
      xml.set("type", mixed ? type(edge.isDirected()) : null).set("kind", edge.getTypeLabel());
      xml.set(
          "weight",
          edge.hasDynamicWeight() || edge.getWeight() == 1 ? null : print(edge.getWeight()));
      content(edge, edgeColumns);
      color(edge, edge.alpha() > 0);
      xml.close();
    }
    xml.close().close().close();
  }

  private static String type(boolean directed) {
    return directed ? "directed" : "undirected";
  }

  private static List<Column> columns(Table table) {
    return Arrays.stream(table.toArray())
        .filter(c -> !c.isProperty() || (c.getId().equals("weight") && c.isDynamic()))
        .collect(Collectors.toList());
  }

  private void declare(String owner, List<Column> columns) {
    columns.stream()
        .collect(Collectors.groupingBy(GexfWriter::isTimed, TreeMap::new, Collectors.toList()))
        .forEach(
            (timed, group) -> {
              xml.open("attributes").set("class", owner).set("mode", timed ? "dynamic" : "static");
              for (Column column : group) {
                xml.open("attribute")
                    .set("id", column.getId())
                    .set("title", NodeColumn.title(column))
                    .set("type", typeName(column));
                Object initial =
                    column.getDefaultValue() instanceof TimeMap
                        ? Arrays.stream(((TimeMap<?, ?>) column.getDefaultValue()).toValuesArray())
                            .findFirst()
                            .orElse(null)
                        : column.getDefaultValue();
                if (initial != null) {
                  xml.open("default").text(print(initial)).close();
                }
                xml.close();
              }
              xml.close();
            });
  }

  private static boolean isTimed(Column column) {
    return TimeMap.class.isAssignableFrom(column.getTypeClass());
  }

  /** Returns the class of a column's values at one moment. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // Gephi's signature is raw.
  static Class<?> valueClass(Column column) {
    return isTimed(column)
        ? AttributeUtils.getStaticType((Class) column.getTypeClass())
        : column.getTypeClass();
  }

  private static String typeName(Column column) {
    Class<?> type = valueClass(column);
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

  private void content(Element element, List<Column> columns) {
    xml.set("label", element.getLabel());
    TimeSet<?> times = (TimeSet<?>) element.getAttribute("timeset");
    Object[] spells = times == null ? new Object[0] : times.toArray();
    if (spells.length == 1) {
      time(spells[0]);
    }
    if (spells.length > 1) {
      xml.open("spells");
      for (Object spell : spells) {
        xml.open("spell");
        time(spell);
        xml.close();
      }
      xml.close();
    }
    xml.open("attvalues");
    for (Column column : columns) {
      Object value = element.getAttribute(column);
      boolean timed = value instanceof TimeMap;
      Object[] values = timed ? ((TimeMap<?, ?>) value).toValuesArray() : new Object[] {value};
      Object[] when = timed ? ((TimeMap<?, ?>) value).toKeysArray() : values;
      for (int i = 0; i < values.length; i++) {
        if (values[i] != null) {
          xml.open("attvalue").set("for", column.getId()).set("value", print(values[i]));
          if (timed) {
            time(when[i]);
          }
          xml.close();
        }
      }
    }
    xml.close();
  }

  private void time(Object when) {
    if (when instanceof Interval) {
      xml.set("start", moment(((Interval) when).getLow()))
          .set("end", moment(((Interval) when).getHigh()));
    } else {
      xml.set("timestamp", moment((Double) when));
    }
  }

  private @Nullable String moment(double time) {
    return Double.isInfinite(time)
        ? null
        : AttributeUtils.printTimestampInFormat(time, model.getTimeFormat(), model.getTimeZone());
  }

  private void color(ElementProperties element, boolean wanted) {
    if (wanted) {
      Color color = element.getColor();
      xml.open("viz:color")
          .set("r", CHANNELS[color.getRed()])
          .set("g", CHANNELS[color.getGreen()])
          .set("b", CHANNELS[color.getBlue()])
          .set("a", color.getAlpha() == 255 ? null : ALPHAS[color.getAlpha()])
          .close();
    }
  }

  /** Returns a value as XML Schema spells it. */
  static String print(Object value) {
    return value instanceof String || value instanceof Boolean || value instanceof Integer
        ? value.toString()
        : value instanceof Number
            ? value.toString().replace("Infinity", "INF")
            : AttributeUtils.print(value);
  }
}
