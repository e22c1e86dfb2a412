package org.bookembed.data.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bookembed.data.internal.file.XmlIn;
import org.bookembed.data.internal.model.Colors;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;
import org.bookembed.data.internal.model.Typing;
import org.bookembed.data.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML. A key is used on whatever element has data for it, declared or not. The node that
 * holds a nested graph becomes the column "pid" of that graph's nodes.
 */
final class GraphMlReader {
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "int",
          Integer.class,
          "integer",
          Integer.class,
          "long",
          Long.class,
          "double",
          Double.class,
          "float",
          Float.class,
          "boolean",
          Boolean.class);
  private static final String NO_PLACE = "Gephi has no place for it";

  private final XmlIn xml;
  private final Dataset dataset;
  private final Map<String, Key> keys = new LinkedHashMap<>();

  private static final class Key {
    String title = "";
    String domain = "";
    @Nullable Class<?> type;
    @Nullable String initial;
    boolean yed;
  }

  GraphMlReader(XmlIn xml, Dataset dataset) {
    this.xml = xml;
    this.dataset = dataset;
  }

  void read() {
    int graphs = 0;
    while (xml.child()) {
      if (xml.name().equals("key")) {
        key();
      } else if (xml.name().equals("graph")) {
        if (graphs++ == 1) {
          dataset.warnings.add("The file has several graphs, which are read as one.");
        }
        graph(null);
      } else {
        ofGraph();
      }
    }
    keys.forEach(
        (id, key) -> {
          if (key.domain.equals("all") && key.initial != null && !key.yed) {
            field(dataset.nodes, id);
            field(dataset.edges, id);
          }
        });
    for (Elements rows : List.of(dataset.nodes, dataset.edges)) {
      joinTypes(rows);
      vizzes(rows);
    }
  }

  /**
   * networkx declares a name once for each type that its values have. No element uses two of these.
   */
  private static void joinTypes(Elements rows) {
    Map<String, Field> byTitle = new HashMap<>();
    for (Field field : List.copyOf(rows.fields())) {
      Field first = byTitle.putIfAbsent(field.title, field);
      if (first != null
          && IntStream.range(0, rows.size())
              .allMatch(row -> first.text(row) == null || field.text(row) == null)) {
        IntStream.range(0, rows.size())
            .filter(row -> field.text(row) != null)
            .forEach(row -> first.set(row, field.text(row)));
        Set<@Nullable Class<?>> types = new HashSet<>(Arrays.asList(first.type, field.type));
        first.type =
            types.size() == 1
                ? first.type
                : types.stream()
                        .allMatch(type -> type != null && Number.class.isAssignableFrom(type))
                    ? (types.contains(Double.class) || types.contains(Float.class)
                        ? Double.class
                        : Long.class)
                    : null;
        first.initial = first.initial == null ? field.initial : first.initial;
        rows.remove(field);
      }
    }
  }

  private void key() {
    String id = xml.required("id");
    Key key = new Key();
    key.title = xml.attribute("attr.name", id);
    key.domain = xml.attribute("for", "all");
    String type = xml.attribute("attr.type");
    key.type =
        type == null ? null : TYPES.getOrDefault(type.toLowerCase(Locale.ROOT), String.class);
    key.yed = xml.attribute("yfiles.type") != null;
    // Neo4j declares one id once for nodes and once for edges.
    keys.put(keys.containsKey(id) ? key.domain + " " + id : id, key);
    while (xml.child()) {
      boolean initial = xml.name().equals("default");
      String text = xml.text(xml::skip);
      key.initial = initial && !text.isEmpty() ? text : key.initial;
    }
    if (key.yed) {
      dataset.meta.put(Network.FROM_YED, "");
    } else if (key.domain.equals("node")) {
      field(dataset.nodes, id);
    } else if (key.domain.equals("edge")) {
      field(dataset.edges, id);
    }
  }

  private Field field(Elements rows, String id) {
    Key key = keys.getOrDefault((rows == dataset.nodes ? "node " : "edge ") + id, keys.get(id));
    Field field = rows.field(id, key == null ? id : key.title);
    if (key != null) {
      field.type = key.type;
      field.initial = key.initial;
    }
    return field;
  }

  private void graph(@Nullable String parent) {
    boolean directed = !xml.attribute("edgedefault", "directed").equalsIgnoreCase("undirected");
    while (xml.child()) {
      if (xml.name().equals("node")) {
        String id = xml.required("id");
        int row = dataset.node(id, xml.line());
        if (parent != null) {
          dataset.nodes.field("pid").type = String.class;
          dataset.nodes.field("pid").set(row, parent);
        }
        content(dataset.nodes, row, id);
      } else if (xml.name().equals("edge")) {
        int row =
            dataset.edge(
                dataset.node(xml.required("source"), xml.line()),
                dataset.node(xml.required("target"), xml.line()),
                xml.attribute("directed", Boolean.toString(directed)).strip().matches("(?i)true|1"),
                xml.line());
        dataset.edges.ids.set(row, xml.attribute("id"));
        content(dataset.edges, row, parent);
      } else {
        ofGraph();
      }
    }
  }

  private void ofGraph() {
    String name = xml.name();
    Key key = keys.get(xml.attribute("key", ""));
    String what =
        !name.equals("data")
            ? "<" + name + ">"
            : key == null ? xml.attribute("key", "") : key.title;
    String text = xml.text(xml::skip).strip();
    if (name.equals("desc") || what.equalsIgnoreCase("description")) {
      dataset.meta.merge("description", text, (a, b) -> (a + "\n" + b).strip());
    } else if (what.matches("(?i)title|name") && !dataset.meta.containsKey("title")) {
      dataset.meta.put("title", text);
    } else if (!name.equals("data") || !text.isEmpty()) {
      dataset.leaveOut(
          what,
          name.equals("hyperedge")
              ? "a hyperedge is no edge between two nodes"
              : name.equals("data") ? "it describes the whole graph" : NO_PLACE);
    }
  }

  private void content(Elements rows, int row, @Nullable String id) {
    xml.otherAttributes(
        (name, value) -> {
          if (!name.startsWith("parse.")
              && !(name.equals("label") && rows == dataset.edges && keys.containsKey("kind"))) {
            rows.field(name).set(row, value);
          }
        });
    while (xml.child()) {
      if (xml.name().equals("graph")) {
        graph(id);
      } else if (xml.name().equals("desc")) {
        rows.field("desc").set(row, xml.text(xml::skip));
      } else if (xml.name().equals("data")) {
        String key = xml.required("key");
        boolean[] markup = {false};
        String text =
            xml.text(
                () -> {
                  markup[0] = true;
                  YedGraphics.read(xml, rows, row, dataset);
                });
        if (!markup[0] || !text.isBlank()) {
          Field field = field(rows, key);
          if (field.text(row) != null && !text.equals(field.text(row))) {
            dataset.leaveOut(
                field.title + " = " + field.text(row),
                "a later value for the same element replaces it");
          }
          field.set(row, text);
        }
      } else {
        dataset.leaveOut("<" + xml.name() + ">", NO_PLACE);
        xml.skip();
      }
    }
  }

  /**
   * Gephi writes position, size and colour under keys that are their own names, of the types float
   * and int. We put "viz." before them where a column has such a name. Any other key is a column.
   */
  private static void vizzes(Elements rows) {
    boolean prefixed = rows.fields().stream().anyMatch(field -> field.title.startsWith("viz."));
    Map<String, Field> found = new HashMap<>();
    for (String name : List.of("x", "y", "z", "size", "r", "g", "b")) {
      rows.titled(prefixed ? "viz." + name : name)
          .filter(
              field ->
                  field.type == ("rgb".contains(name) ? Integer.class : Float.class)
                      && (prefixed || field.id.replaceFirst("^edge_", "").equals(name)))
          .ifPresent(field -> found.put(name, field));
    }
    if (!found.keySet().containsAll(List.of("r", "g", "b"))) {
      found.keySet().removeAll(List.of("r", "g", "b"));
    }
    if (!found.containsKey("x") || !found.containsKey("y")) {
      found.keySet().removeAll(List.of("x", "y", "z", "size"));
    }
    for (int i = 0; i < rows.size() && !found.isEmpty(); i++) {
      int row = i;
      Function<String, @Nullable String> text =
          name -> found.containsKey(name) ? found.get(name).textOrDefault(row) : null;
      Elements.Viz viz = rows.viz(row);
      viz.x = Typing.coordinate(text.apply("x"));
      viz.y = Typing.coordinate(text.apply("y"));
      viz.z = Typing.coordinate(text.apply("z"));
      viz.size = Typing.coordinate(text.apply("size"));
      viz.color = Colors.rgb(text.apply("r"), text.apply("g"), text.apply("b"));
    }
    found.values().forEach(rows::remove);
  }
}
