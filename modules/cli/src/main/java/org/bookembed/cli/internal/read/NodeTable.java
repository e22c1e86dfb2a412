package org.bookembed.cli.internal.read;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Adds the columns of a node table to a graph, and the nodes that have no edge. */
final class NodeTable {
  private static final List<String> ID = List.of("id", "nodeid", "node", "name", "label");
  private static final float SIZE = 10;

  private NodeTable() {}

  static boolean isHeader(List<String> row) {
    return CellGrid.column(row, ID) >= 0;
  }

  /**
   * Returns the node with this id, which is added if it is new. Accents match however they are
   * encoded.
   */
  static Node node(GraphModel model, String written) {
    Class<?> type = model.getConfiguration().getNodeIdType();
    Object id = type == String.class ? written : AttributeUtils.parse(written, type);
    Node node = model.getGraph().getNode(id);
    if (node == null && type == String.class && written.chars().anyMatch(c -> c > 127)) {
      node =
          Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
              .map(form -> model.getGraph().getNode(Normalizer.normalize(written, form)))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    if (node == null) {
      node = model.factory().newNode(id);
      node.setLabel(written);
      node.setSize(SIZE);
      model.getGraph().addNode(node);
    }
    return node;
  }

  static void read(List<CellGrid> sheets, GraphModel model, Consumer<String> warn) {
    CellGrid sheet =
        sheets.stream()
            .filter(s -> s.find(NodeTable::isHeader) >= 0)
            .min(Comparator.comparing(s -> s.find(EdgeTable::isHeader) >= 0))
            .orElseThrow(
                () ->
                    new InputException(
                        "no header names an Id column"
                            + sheets.stream()
                                .flatMap(s -> s.rows.stream())
                                .findFirst()
                                .map(row -> "; the first row has " + Words.list(row, 6))
                                .orElse("")));
    HeadedTable records = new HeadedTable(sheet, sheet.find(NodeTable::isHeader));
    int id = records.take(ID);
    Set<Node> unlisted = new LinkedHashSet<>(Arrays.asList(model.getGraph().getNodes().toArray()));
    Map<String, List<String>> seen = new HashMap<>();
    Node[] nodes = new Node[records.rows.length];
    for (int i = 0; i < nodes.length; i++) {
      int row = records.rows[i];
      String name = sheet.cell(row, id);
      List<String> earlier = seen.put(name, sheet.rows.get(row));
      if (name.isEmpty() || (earlier != null && !earlier.equals(sheet.rows.get(row)))) {
        throw sheet.fault(
            row,
            name.isEmpty()
                ? "the id is missing"
                : "the id " + Words.quote(name) + " is used twice, with different values");
      }
      try {
        nodes[i] = node(model, name);
      } catch (IllegalArgumentException e) {
        throw sheet.fault(row, "the graph has numbers as ids, not " + Words.quote(name));
      }
      unlisted.remove(nodes[i]);
    }
    records.copy(nodes, model.getNodeTable(), model, warn);
    if (!unlisted.isEmpty()) {
      warn.accept(
          "Some nodes of the graph are not in the node table ("
              + Words.count(unlisted.size(), "node")
              + "): "
              + Words.examples(unlisted.stream().map(Node::getId).collect(Collectors.toList()))
              + ".");
    }
  }
}
