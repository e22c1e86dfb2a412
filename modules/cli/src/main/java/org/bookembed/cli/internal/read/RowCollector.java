package org.bookembed.cli.internal.read;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NaturalText;
import org.bookembed.plugin.internal.order.NumberText;
import org.bookembed.solver.OrderedGraph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/**
 * Nodes or edges of a text format, collected as a table so that the table readers can take them.
 */
final class RowCollector {
  private final String[] keys;
  private final Map<Object, Row> rows = new LinkedHashMap<>();

  private RowCollector(String... keys) {
    this.keys = keys;
  }

  static RowCollector ofNodes() {
    return new RowCollector("Id");
  }

  static RowCollector ofEdges() {
    return new RowCollector("Source", "Target", "Type");
  }

  static String type(boolean directed) {
    return directed ? "Directed" : "Undirected";
  }

  /** Adds a row with these key cells and returns its further attributes, to be filled in. */
  Map<String, String> add(int line, String... cells) {
    return find(rows.size(), line, Map.of(), cells);
  }

  /** Like {@link #add}, unless a row with this identity is there already. */
  Map<String, String> find(
      Object identity, int line, Map<String, String> defaults, String... cells) {
    if (rows.size() > OrderedGraph.MAX_EDGES) {
      throw new InputException(
          "line " + line + ": the limit is " + Words.count(OrderedGraph.MAX_EDGES, "edge"));
    }
    return rows.computeIfAbsent(identity, k -> new Row(line, cells, new LinkedHashMap<>(defaults)))
        .attributes;
  }

  int size() {
    return rows.size();
  }

  /** Builds the graph. Node columns x and y, or GML's graphics, also place and colour the nodes. */
  static void load(
      RowCollector nodes, RowCollector edges, GraphModel model, Consumer<String> warn) {
    EdgeTable.read(List.of(edges.sheet()), EdgeTable.Kind.EDGES, model, warn);
    NodeTable.read(List.of(nodes.sheet()), model, warn);
    for (Row row : nodes.rows.values()) {
      Node node = NodeTable.node(model, NaturalText.trim(row.cells[0]));
      row.number("x").ifPresent(x -> node.setX(x.floatValue()));
      row.number("y").ifPresent(y -> node.setY(y.floatValue()));
      String fill = row.attributes.getOrDefault("graphics.fill", "");
      if (fill.matches("#\\p{XDigit}{6}")) {
        node.setColor(Color.decode(fill));
      }
    }
  }

  private CellGrid sheet() {
    List<String> names =
        rows.values().stream()
            .flatMap(row -> row.attributes.keySet().stream())
            .distinct()
            .collect(Collectors.toList());
    CellGrid sheet = new CellGrid("");
    Stream<String> titles =
        names.stream()
            .map(
                name ->
                    Arrays.stream(keys).anyMatch(name::equalsIgnoreCase)
                        ? name + " attribute"
                        : name);
    sheet.add(Stream.concat(Arrays.stream(keys), titles).collect(Collectors.toList()), 1);
    for (Row row : rows.values()) {
      sheet.add(
          Stream.concat(
                  Arrays.stream(row.cells),
                  names.stream().map(name -> row.attributes.getOrDefault(name, "")))
              .collect(Collectors.toList()),
          row.line);
    }
    return sheet;
  }

  private static final class Row {
    final int line;
    final String[] cells;
    final Map<String, String> attributes;

    Row(int line, String[] cells, Map<String, String> attributes) {
      this.line = line;
      this.cells = cells;
      this.attributes = attributes;
    }

    Optional<BigDecimal> number(String name) {
      return Optional.ofNullable(
          NumberText.parse(
              attributes.getOrDefault("graphics." + name, attributes.getOrDefault(name, "")),
              false));
    }
  }
}
