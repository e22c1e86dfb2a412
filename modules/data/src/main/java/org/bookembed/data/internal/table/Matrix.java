package org.bookembed.data.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.order.Missing;

/**
 * The entries of a matrix as edges. If rows and columns are one set of nodes and it is symmetric,
 * the graph is undirected.
 */
public final class Matrix {
  private final List<String> rowNames;
  private final List<String> columnNames;
  private final boolean oneMode;
  private final Dataset dataset;
  private final List<Entry> entries = new ArrayList<>();

  /** Takes the names, each of which must differ from the others of its side. */
  public Matrix(MatrixNames given, Dataset dataset, int line) {
    rowNames = given.rows;
    columnNames = given.columns;
    oneMode = given.oneMode;
    this.dataset = dataset;
    for (List<String> names : List.of(rowNames, columnNames)) {
      Set<String> seen = new HashSet<>();
      names.stream()
          .filter(name -> !seen.add(name))
          .findFirst()
          .ifPresent(
              name -> {
                throw dataset.fault(line, "the name " + Words.quote(name) + " is used twice");
              });
    }
  }

  /** Returns the names 1 to n. */
  public static List<String> numbered(int count, Dataset dataset, int line) {
    dataset.expect(count, 0, line);
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).collect(Collectors.toList());
  }

  /** Returns the node of one mode of a two-mode network. */
  static int side(Dataset dataset, int mode, String id, int line) {
    int node = dataset.node(id, line);
    dataset.nodes.field("mode").set(node, Integer.toString(mode));
    return node;
  }

  /** Notes an entry; 0 and NA are no edge. */
  public void set(int row, int column, String weight, int line) {
    Double value =
        Optional.ofNullable(Amounts.parse(weight, false))
            .orElseGet(() -> Amounts.parse(weight, true));
    if (!Missing.isNoNumber(weight) && (value == null || value != 0)) {
      dataset.expect(0, entries.size() + 1L, line);
      entries.add(new Entry(row, column, weight, line));
    }
  }

  /** Adds the nodes and edges; {@code triangle} says that one half stands for both. */
  public void addTo(boolean triangle, int line) {

    boolean clash = !oneMode && !Collections.disjoint(new HashSet<>(rowNames), columnNames);
    if (clash && !dataset.twoMode) {
      dataset.warnings.add(
          "The rows and the columns do not have the same names, so they are two sets of nodes,"
              + " called \"row …\" and \"column …\".");
    }
    int[] from =
        rowNames.stream()
            .mapToInt(
                name ->
                    oneMode
                        ? dataset.node(name, line)
                        : side(dataset, 1, clash ? "row " + name : name, line))
            .toArray();
    int[] to =
        columnNames.stream()
            .mapToInt(
                name ->
                    oneMode
                        ? dataset.node(name, line)
                        : side(dataset, 2, clash ? "column " + name : name, line))
            .toArray();
    Map<List<Integer>, String> weights = new HashMap<>();
    entries.forEach(entry -> weights.put(List.of(from[entry.row], to[entry.column]), entry.weight));
    Set<Integer> withRow = Arrays.stream(from).boxed().collect(Collectors.toSet());
    Set<Integer> withColumn = Arrays.stream(to).boxed().collect(Collectors.toSet());
    Predicate<Entry> mirrored =
        entry -> withRow.contains(to[entry.column]) && withColumn.contains(from[entry.row]);
    boolean symmetric =
        oneMode
            && !triangle
            && weights.size() == entries.size()
            && entries.stream().anyMatch(mirrored)
            && entries.stream()
                .filter(mirrored)
                .allMatch(
                    entry ->
                        entry.weight.equals(
                            weights.get(List.of(to[entry.column], from[entry.row]))));
    for (Entry entry : entries) {
      if (triangle && !oneMode && entry.row != entry.column) {
        dataset.edges.weights.set(
            dataset.edge(from[entry.column], to[entry.row], false, entry.line),
            entry.weight.isEmpty() ? null : entry.weight);
      }
      if (!symmetric || from[entry.row] <= to[entry.column] || !mirrored.test(entry)) {
        dataset.edges.weights.set(
            dataset.edge(from[entry.row], to[entry.column], !symmetric && !triangle, entry.line),
            entry.weight.isEmpty() ? null : entry.weight);
      }
    }
  }

  private static final class Entry {
    final int row;
    final int column;
    final String weight;
    final int line;

    Entry(int row, int column, String weight, int line) {
      this.row = row;
      this.column = column;
      this.weight = weight;
      this.line = line;
    }
  }
}
