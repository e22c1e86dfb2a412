package org.bookembed.data.internal.read;

import java.awt.Color;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.XmlIn;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Span;
import org.bookembed.data.internal.model.Times;
import org.bookembed.data.internal.model.Typing;
import org.jspecify.annotations.Nullable;

/** Reads GEXF 1.1 to 1.3. A node's parents become the column "pid". */
final class GexfReader {
  private static final Map<String, Class<?>> TYPES =
      Map.ofEntries(
          Map.entry("integer", Integer.class),
          Map.entry("int", Integer.class),
          Map.entry("long", Long.class),
          Map.entry("double", Double.class),
          Map.entry("float", Float.class),
          Map.entry("boolean", Boolean.class),
          Map.entry("bigdecimal", BigDecimal.class),
          Map.entry("biginteger", BigInteger.class),
          Map.entry("byte", Byte.class),
          Map.entry("short", Short.class),
          Map.entry("char", Character.class),
          Map.entry("character", Character.class));

  private final XmlIn xml;
  private final Dataset dataset;
  private final Set<String> declared = new HashSet<>();
  private boolean directed;

  /** The time of a graph that is one slice, which is then that of its elements. */
  private List<Span> slice = List.of();

  GexfReader(XmlIn xml, Dataset dataset) {
    this.xml = xml;
    this.dataset = dataset;
  }

  void read() {
    while (xml.child()) {
      if (xml.name().equals("meta")) {
        while (xml.child()) {
          String name = xml.name();
          if (List.of("creator", "keywords", "title", "description").contains(name)) {
            dataset.meta.put(name, xml.text(this::unknown).strip());
          } else {
            unknown();
          }
        }
      } else if (xml.name().equals("graph")) {
        graph();
      } else {
        unknown();
      }
    }
  }

  private void unknown() {
    dataset.leaveOut("<" + xml.name() + ">", "Gephi has no place for it");
    xml.skip();
  }

  private void graph() {
    directed = xml.attribute("defaultedgetype", "").equalsIgnoreCase("directed");
    String format =
        xml.attribute("timeformat", xml.attribute("timetype", "")).toLowerCase(Locale.ROOT);
    dataset.times.format =
        format.equals("date")
            ? Times.Format.DATE
            : format.equals("datetime") ? Times.Format.DATETIME : Times.Format.DOUBLE;
    dataset.times.stamped = xml.attribute("timerepresentation", "").equalsIgnoreCase("timestamp");
    try {
      dataset.times.zone = ZoneId.of(xml.attribute("timezone", "UTC"));
    } catch (DateTimeException e) {
      throw Lines.fault(
          xml.line(), "there is no time zone " + Words.quote(xml.attribute("timezone", "")));
    }
    slice = xml.attribute("mode", "").equalsIgnoreCase("slice") ? spans("") : List.of();
    Optional.ofNullable(xml.attribute("name"))
        .filter(name -> !name.isEmpty())
        .ifPresent(name -> dataset.meta.putIfAbsent("description", name));
    while (xml.child()) {
      section(null);
    }
  }

  private void section(@Nullable String parent) {
    String section = xml.name();
    Elements rows =
        xml.attribute("class", "node").equalsIgnoreCase("edge") ? dataset.edges : dataset.nodes;
    if (!List.of("attributes", "nodes", "edges").contains(section)) {
      unknown();
      return;
    }
    while (xml.child()) {
      if (xml.name().equals("attribute")) {
        attribute(rows);
      } else if (xml.name().equals("node")) {
        node(parent);
      } else if (xml.name().equals("edge")) {
        edge();
      } else {
        unknown();
      }
    }
  }

  private void attribute(Elements rows) {
    String id = xml.required("id");
    Field field = rows.field(id, xml.attribute("title", id));
    String type = xml.attribute("type", "string").toLowerCase(Locale.ROOT);
    Class<?> item = TYPES.getOrDefault(type.replaceFirst("^list", ""), String.class);
    field.type = type.startsWith("list") ? Array.newInstance(item, 0).getClass() : item;
    while (xml.child()) {
      if (xml.name().equals("default")) {
        field.initial = xml.text(this::unknown);
      } else {
        unknown();
      }
    }
  }

  private void node(@Nullable String parent) {
    String id = xml.required("id");
    int row = dataset.node(id, xml.line());
    if (!declared.add(id)) {
      dataset.warnings.add("Some nodes are listed twice, and are merged.");
    }
    Stream.of(parent, xml.attribute("pid"))
        .filter(Objects::nonNull)
        .forEach(pid -> addParent(row, pid));
    content(dataset.nodes, row, id);
  }

  private void addParent(int row, String parent) {
    Field parents = dataset.nodes.field("pid");
    parents.type = String.class;
    parents.set(row, parents.text(row) == null ? parent : parents.text(row) + ", " + parent);
  }

  private void edge() {
    Elements edges = dataset.edges;
    String type = xml.attribute("type", directed ? "directed" : "undirected");
    int row =
        dataset.edge(
            dataset.node(xml.required("source"), xml.line()),
            dataset.node(xml.required("target"), xml.line()),
            type.equalsIgnoreCase("directed"),
            xml.line());
    if (!type.equalsIgnoreCase("directed") && !type.equalsIgnoreCase("undirected")) {
      dataset.warnings.add("Edges of the type " + Words.quote(type) + " are read as undirected.");
    }
    edges.ids.set(row, xml.attribute("id"));
    edges.kinds.set(row, xml.attribute("kind"));
    edges.weights.set(row, xml.attribute("weight"));
    content(edges, row, null);
  }

  private void content(Elements rows, int row, @Nullable String id) {
    put(rows.labels, row, xml.attribute("label"));
    List<Span> own = spans("");
    (own.isEmpty() ? slice : own).forEach(span -> rows.add(rows.existence, row, span));
    xml.otherAttributes((name, value) -> put(rows.field(name), row, value));
    while (xml.child()) {
      String name = xml.name();
      if (List.of("attvalues", "spells", "slices", "parents").contains(name)) {
        while (xml.child()) {
          item(rows, row);
        }
      } else if (name.equals("nodes") || name.equals("edges")) {
        section(id);
      } else {
        viz(rows, row);
      }
    }
  }

  private void item(Elements rows, int row) {
    if (xml.name().equals("attvalue")) {
      Field field =
          rows.field(xml.attribute("for") == null ? xml.required("id") : xml.required("for"));
      String value = xml.required("value");
      List<Span> spans = spans(value);
      spans.forEach(span -> rows.add(field, row, span));
      put(field, row, spans.isEmpty() ? value : null);
    } else if (xml.name().equals("parent")) {
      addParent(row, xml.required("for"));
    } else {
      spans("").forEach(span -> rows.add(rows.existence, row, span));
    }
    xml.text(this::unknown);
  }

  private void put(Field field, int row, @Nullable String value) {
    if (value != null) {
      if (field.text(row) != null && !value.equals(field.text(row))) {
        dataset.leaveOut(
            field.title + " = " + field.text(row),
            "a later value for the same element replaces it");
      }
      field.set(row, value);
    }
  }

  private void viz(Elements rows, int row) {
    String name = xml.name();
    if (xml.attribute("start") != null || xml.attribute("end") != null) {
      dataset.leaveOut("the times of <" + name + ">", "Gephi has no place for it");
    }
    if (name.equals("position")) {
      Elements.Viz viz = rows.viz(row);
      viz.x = Typing.coordinate(xml.attribute("x"));
      viz.y = Typing.coordinate(xml.attribute("y"));
      viz.z = Typing.coordinate(xml.attribute("z"));
    } else if (name.equals("size")) {
      rows.viz(row).size = Typing.coordinate(xml.attribute("value"));
    } else if (name.equals("color")) {
      Color color =
          xml.attribute("hex") != null
              ? Colors.fromHex(xml.attribute("hex"))
              : Colors.rgb(xml.attribute("r"), xml.attribute("g"), xml.attribute("b"));
      float alpha = Typing.coordinate(xml.attribute("a", xml.attribute("alpha", "")));
      rows.viz(row).color =
          color == null || !(alpha >= 0 && alpha <= 1)
              ? color
              : new Color(
                  color.getRed(), color.getGreen(), color.getBlue(), Math.round(255 * alpha));
    } else if (name.equals("shape") || name.equals("thickness")) {
      rows.field("viz " + name).set(row, xml.attribute("uri", xml.attribute("value", "")));
    } else {
      unknown();
      return;
    }
    xml.text(this::unknown);
  }

  /** Returns the times that the attributes of the present element give. */
  private List<Span> spans(String value) {
    Times times = dataset.times;
    if (xml.attribute("startopen") != null || xml.attribute("endopen") != null) {
      dataset.leaveOut(
          xml.attribute("endopen") != null ? "endopen" : "startopen",
          "Gephi's intervals include their ends, so open ones are closed");
    }
    String start = xml.attribute("start", xml.attribute("startopen", ""));
    String end = xml.attribute("end", xml.attribute("endopen", ""));
    String stamp = xml.attribute("timestamp");
    String stamps = xml.attribute("timestamps");
    String intervals = xml.attribute("intervals");
    List<Span> spans = new ArrayList<>();
    try {
      if (!start.isEmpty() || !end.isEmpty()) {
        spans.add(
            Span.interval(
                start.isEmpty() ? Double.NEGATIVE_INFINITY : times.moment(start),
                end.isEmpty() ? Double.POSITIVE_INFINITY : times.moment(end),
                value));
      }
      if (stamp != null) {
        spans.add(Span.moment(times.moment(stamp), value));
      }
      if (stamps != null || intervals != null) {
        times
            .set(stamps != null ? stamps : Objects.requireNonNull(intervals), stamps != null)
            .forEach(span -> spans.add(span.holding(value)));
      }
    } catch (InputException e) {
      throw Lines.fault(xml.line(), String.valueOf(e.getMessage()));
    }
    return spans;
  }
}
