package org.bookembed.data.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;
import org.jspecify.annotations.Nullable;

/** Adds the columns of a node table to a dataset, and the nodes that have no edge. */
final class NodeTable {
  private static final List<String> ID = List.of("vertex", "id", "nodeid", "node", "name", "label");

  private NodeTable() {}

  /** R leaves the title over its row names empty. */
  static boolean isHeader(List<String> row) {
    return CellGrid.column(row, ID) >= 0
        || (row.size() > 1 && row.get(0).isEmpty() && !row.get(1).isEmpty());
  }

  static void read(List<CellGrid> grids, Dataset dataset) {
    CellGrid grid =
        grids.stream()
            .filter(g -> !g.rows.isEmpty())
            .min(
                Comparator.<CellGrid, Boolean>comparing(g -> g.find(NodeTable::isHeader) < 0)
                    .thenComparing(g -> g.find(EdgeTable.header(List.of())) >= 0))
            .orElseThrow(() -> new InputException("the table is empty"));
    int named = grid.find(row -> CellGrid.column(row, ID) >= 0);
    HeadedTable table =
        new HeadedTable(
            grid, named >= 0 ? named : Math.max(0, grid.find(NodeTable::isHeader)), dataset);
    int id = idColumn(table, dataset);
    Set<Integer> unlisted =
        IntStream.range(0, dataset.nodes.size())
            .boxed()
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Map<Integer, List<String>> seen = new HashMap<>();
    int[] nodes = new int[table.rows.length];
    for (int i = 0; i < nodes.length; i++) {
      int row = table.rows[i];
      nodes[i] = grid.node(row, id, "id", dataset);
      List<String> earlier = seen.put(nodes[i], grid.rows.get(row));
      if (earlier != null && !earlier.equals(grid.rows.get(row))) {
        throw grid.fault(
            row,
            "the id "
                + Words.quote(dataset.nodes.id(nodes[i]))
                + " is used twice, with different values");
      }
      unlisted.remove(nodes[i]);
    }
    int label = table.take(List.of("label"));
    if (IntStream.range(0, nodes.length)
        .anyMatch(
            i ->
                isReplaced(dataset.nodes.labels.text(nodes[i]), grid.cell(table.rows[i], label)))) {
      dataset.leaveOut("labels of the graph", "the node table has others");
    }
    table.copy(label, dataset.nodes.labels, nodes);
    table.copyRest(dataset.nodes, nodes, dataset);
    dataset.listFirst(nodes);
    if (!unlisted.isEmpty()) {
      dataset.warnings.add(
          "Some nodes of the graph are not in the node table ("
              + Words.count(unlisted.size(), "node")
              + "): "
              + Words.examples(
                  unlisted.stream().map(dataset.nodes::id).collect(Collectors.toList()))
              + ".");
    }
  }

  private static boolean isReplaced(@Nullable String old, @Nullable String next) {
    return old != null && next != null && !old.equals(next);
  }

  /**
   * Of the columns that are called like an id, and the row names, it is the one that names most of
   * the graph's nodes. If even that names few, any column will do that names most.
   */
  private static int idColumn(HeadedTable table, Dataset dataset) {
    int[] titled =
        IntStream.concat(
                CellGrid.columns(table.header, ID),
                IntStream.of(0).filter(c -> table.header.get(c).isEmpty()))
            .toArray();
    if (titled.length == 0) {
      throw new InputException(
          "no header names an Id column; the first row has "
              + Words.list(table.grid.rows.get(0), 6));
    }
    Map<Integer, Long> known = new HashMap<>();
    ToLongFunction<Integer> matches =
        column ->
            known.computeIfAbsent(
                column, c -> table.values(c).filter(dataset::hasNode).distinct().count());
    Comparator<Integer> evidence = Comparator.comparingLong(matches);
    int possible = Math.min(table.rows.length, dataset.nodes.size());
    int best = Arrays.stream(titled).boxed().max(evidence).orElseThrow();
    if (2 * matches.applyAsLong(best) < possible) {
      best =
          IntStream.range(0, table.header.size())
              .boxed()
              .filter(
                  c ->
                      2 * matches.applyAsLong(c) > possible
                          && table.values(c).distinct().count() == table.rows.length)
              .max(evidence)
              .orElse(best);
    }
    String title =
        table.header.get(best).isEmpty()
            ? "row names"
            : "column " + Words.quote(table.header.get(best));
    if (2 * matches.applyAsLong(best) < possible) {
      dataset.warnings.add(
          "Only "
              + Words.number((double) matches.applyAsLong(best))
              + " of the graph's "
              + Words.count(dataset.nodes.size(), "node")
              + " are in the node table's "
              + title
              + "; its other rows become new nodes, such as "
              + Words.examples(
                  table
                      .values(best)
                      .filter(id -> !dataset.hasNode(id))
                      .limit(3)
                      .collect(Collectors.toList()))
              + ".");
    } else if (best != titled[0] || CellGrid.columns(table.header, ID.subList(0, 2)).count() > 1) {
      dataset.warnings.add(
          "The node table is joined by its " + title + ", which has the names that the edges use.");
    }
    return table.take(best);
  }
}
