package org.bookembed.data.internal.read;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.table.Json;
import org.bookembed.data.internal.table.Tables;

/**
 * Reads JSON with a list of nodes and one of links or edges, as d3, networkx, graphology and Gephi
 * write it, or with one list of both, as Cytoscape.js does.
 */
final class NodeLinkReader {

  /** The members by which d3's hierarchies and DAGs name the parents of a node. */
  private static final List<String> PARENTS =
      List.of("parentId", "parentIds", "parent_id", "parent_ids", "parent", "parents");

  private NodeLinkReader() {}

  static void read(InputFile file, Dataset dataset) throws IOException {
    JsonObject root;
    try {
      JsonElement whole = JsonParser.parseString(file.wholeText());
      if (whole.isJsonArray()
          && !whole.getAsJsonArray().isEmpty()
          && whole.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonArray)) {
        Tables.readLists(
            whole.getAsJsonArray().asList().stream()
                .map(
                    row ->
                        row.getAsJsonArray().asList().stream()
                            .map(cell -> cell.isJsonNull() ? "" : Json.text(cell))
                            .collect(Collectors.toList()))
                .collect(Collectors.toList()),
            dataset);
        return;
      }
      root = sorted(whole);
    } catch (JsonParseException e) {
      throw new InputException(
          "it is not valid JSON: "
              + Words.cause(e).replaceFirst("^Use JsonReader.* malformed JSON", "unexpected text"),
          e);
    }
    read(root, dataset);
  }

  private static void read(JsonObject root, Dataset dataset) {
    JsonObject graph = root.has("elements") ? object(root.get("elements"), "\"elements\"") : root;
    String list = graph.has("links") ? "links" : "edges";
    List<JsonObject> nodes = entries(graph, "nodes");
    List<JsonObject> listed = entries(graph, list);
    List<JsonObject> edges = listed.isEmpty() ? toParents(nodes) : listed;
    if (edges.isEmpty() && !graph.has(list) && !(root.has("elements") && graph.has("nodes"))) {
      throw new InputException("it has no list called \"links\" or \"edges\"");
    }
    dataset.expectsWeights = true;
    dataset.place = number -> "entry " + number;
    List<String> ends =
        edges.stream()
            .flatMap(edge -> endNames(edge).stream().map(name -> end(edge, name)))
            .collect(Collectors.toList());
    boolean places =
        ends.stream().allMatch(end -> Lines.isWhole(end) && Long.parseLong(end) < nodes.size());
    boolean valued = edges.stream().noneMatch(edge -> edge.has("weight"));
    // Without ids, d3 names the ends by their place in the list, or by their names.
    String key =
        Stream.of("id", "key")
            .filter(name -> nodes.stream().allMatch(node -> node.has(name)))
            .findFirst()
            .orElse(!places && nodes.stream().allMatch(node -> node.has("name")) ? "name" : "");
    if (key.equals("key")) {
      Stream.concat(nodes.stream(), edges.stream()).forEach(NodeLinkReader::dropNulls);
    }
    for (int i = 0; i < nodes.size(); i++) {
      String id = key.isEmpty() ? Integer.toString(i) : Json.text(nodes.get(i).get(key));
      if (dataset.hasNode(id)) {
        throw dataset.fault(i + 1, "the id " + Words.quote(id) + " is used twice");
      }
      Json.flatten(nodes.get(i), Set.of(key), dataset.nodes, dataset.node(id, i + 1));
    }
    boolean byId = ends.stream().allMatch(dataset::hasNode);
    // networkx writes Cytoscape's JSON with each node's own key as its value.
    boolean keyedByValue = root.has("multigraph") && root.has("elements");
    Map<String, Integer> aliases =
        Stream.of("value", "name", "label")
            .filter(name -> (name.equals("value") && keyedByValue) || (!byId && !places))
            .map(name -> rowsBy(name, nodes))
            .filter(
                rows -> rows.size() == nodes.size() && ends.stream().allMatch(rows::containsKey))
            .findFirst()
            .orElse(Map.of());
    boolean byPlace = !byId && places;
    boolean directed =
        !new JsonPrimitive(false).equals(root.get("directed"))
            && !String.valueOf(root.get("options")).contains("\"undirected\"");
    String edgeKey = key.equals("key") && !root.has("multigraph") ? "key" : "id";
    for (int i = 0; i < edges.size(); i++) {
      int number = i + 1;
      ToIntFunction<String> node =
          end ->
              aliases.containsKey(end)
                  ? aliases.get(end)
                  : byPlace ? Integer.parseInt(end) : dataset.node(end, number);
      JsonObject edge = edges.get(i);
      boolean arc = flag(edge, "undirected").map(undirected -> !undirected).orElse(directed);
      int row =
          dataset.edge(
              node.applyAsInt(ends.get(2 * i)), node.applyAsInt(ends.get(2 * i + 1)), arc, number);
      dataset.edges.ids.set(row, edge.has(edgeKey) ? Json.text(edge.remove(edgeKey)) : null);
      Json.flatten(edge, Set.copyOf(endNames(edge)), dataset.edges, row);
      if (valued && edge.has("value") && Amounts.isNumber(Json.text(edge.get("value")))) {
        dataset.edges.weights.set(row, Json.text(edge.get("value")));
      }
    }
    if (!nodes.isEmpty() && dataset.nodes.size() > nodes.size()) {
      dataset.warnings.add(
          "Some links name nodes that are not listed, such as "
              + Words.quote(dataset.nodes.id(nodes.size()))
              + "; they are added.");
    }
    List.of("nodes", list, "elements", "directed", "multigraph", "options").forEach(root::remove);
    ofGraph(root, true, dataset);
  }

  private static Map<String, Integer> rowsBy(String member, List<JsonObject> nodes) {
    Map<String, Integer> rows = new HashMap<>();
    for (int i = 0; i < nodes.size() && nodes.get(i).has(member); i++) {
      rows.put(Json.text(nodes.get(i).get(member)), i);
    }
    return rows;
  }

  /** Returns a link from each parent that a node names. */
  private static List<JsonObject> toParents(List<JsonObject> nodes) {
    List<JsonObject> links = new ArrayList<>();
    for (JsonObject node : nodes) {
      JsonElement id = node.has("id") ? node.get("id") : node.get("name");
      PARENTS.stream()
          .filter(name -> id != null && node.has(name))
          .map(node::get)
          .flatMap(
              named ->
                  named.isJsonArray() ? named.getAsJsonArray().asList().stream() : Stream.of(named))
          .filter(parent -> !parent.isJsonNull() && !Json.text(parent).isEmpty())
          .forEach(
              parent -> {
                JsonObject link = new JsonObject();
                link.add("source", parent);
                link.add("target", id);
                links.add(link);
              });
    }
    return links;
  }

  /** What is said of the whole graph may stand in an object of its own. */
  private static void ofGraph(JsonObject members, boolean outer, Dataset dataset) {
    members
        .asMap()
        .forEach(
            (name, value) -> {
              if (outer && value.isJsonObject() && name.matches("graph|attributes|data")) {
                ofGraph(value.getAsJsonObject(), false, dataset);
              } else if (name.matches("title|name|description|creator|keywords")
                  && value.isJsonPrimitive()) {
                dataset.meta.putIfAbsent(name.equals("name") ? "title" : name, value.getAsString());
              } else if (!value.toString().matches("\\{}|\\[]|null")) {
                dataset.leaveOut(name, "it describes the whole graph");
              }
            });
  }

  /** Returns the file's object, with a single list of elements split into nodes and edges. */
  private static JsonObject sorted(JsonElement file) {
    JsonObject root = file.isJsonArray() ? new JsonObject() : object(file, "the file");
    if (file.isJsonArray()) {
      root.add("elements", file);
    }
    if (root.has("elements") && root.get("elements").isJsonArray()) {
      JsonObject lists = new JsonObject();
      lists.add("nodes", new JsonArray());
      lists.add("edges", new JsonArray());
      for (JsonObject entry : entries(root, "elements")) {
        String group =
            entry.has("group") && Json.text(entry.get("group")).matches("nodes|edges")
                ? entry.remove("group").getAsString()
                : (entry.has("source") && entry.has("target"))
                        || (entry.has("from") && entry.has("to") && !entry.has("id"))
                    ? "edges"
                    : "nodes";
        if (group.equals("nodes") && !entry.has("id") && !entry.has("name")) {
          throw new InputException(
              "an element has neither an id nor a source and a target: " + Words.quote(entry));
        }
        lists.getAsJsonArray(group).add(entry);
      }
      root.add("elements", lists);
    }
    return root;
  }

  /** Takes a member out if it is true or false. */
  private static Optional<Boolean> flag(JsonObject entry, String name) {
    return entry.has(name)
            && entry.get(name).isJsonPrimitive()
            && entry.getAsJsonPrimitive(name).isBoolean()
        ? Optional.of(entry.remove(name).getAsBoolean())
        : Optional.empty();
  }

  /** Gephi writes the text "null" for no value. */
  private static void dropNulls(JsonObject entry) {
    if (entry.has("attributes") && entry.get("attributes").isJsonObject()) {
      entry
          .getAsJsonObject("attributes")
          .asMap()
          .values()
          .removeIf(new JsonPrimitive("null")::equals);
    }
  }

  /** The ends come as a pair: beside "from" and "to", a "source" is an archive. */
  private static List<String> endNames(JsonObject edge) {
    return !(edge.has("source") && edge.has("target")) && edge.has("from")
        ? List.of("from", "to")
        : List.of("source", "target");
  }

  private static String end(JsonObject edge, String name) {
    JsonElement end = edge.get(name);
    if (end == null) {
      throw new InputException("a link has no " + name + ": " + Words.quote(edge));
    }
    // A running d3 simulation puts the node itself in place of what named it.
    return Json.text(
        Stream.of("id", "index", "name")
            .filter(key -> end.isJsonObject() && end.getAsJsonObject().has(key))
            .findFirst()
            .map(key -> end.getAsJsonObject().get(key))
            .orElse(end));
  }

  /** Cytoscape wraps the members of an entry in "data". */
  private static List<JsonObject> entries(JsonObject graph, String name) {
    JsonElement list = graph.has(name) ? graph.get(name) : new JsonArray();
    if (!list.isJsonArray()) {
      throw new InputException(Words.quote(name) + " is not a list");
    }
    List<JsonObject> entries = new ArrayList<>();
    for (JsonElement element : list.getAsJsonArray()) {
      JsonObject entry = object(element, "an entry of " + Words.quote(name));
      if (!entry.has("id") && !entry.has("source") && entry.has("data")) {
        object(entry.remove("data"), "\"data\"")
            .entrySet()
            .forEach(member -> entry.add(member.getKey(), member.getValue()));
      }
      entries.add(entry);
    }
    return entries;
  }

  private static JsonObject object(JsonElement element, String what) {
    if (!element.isJsonObject()) {
      throw new InputException(what + " is not a JSON object");
    }
    return element.getAsJsonObject();
  }
}
