package org.bookembed.data.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.model.Dataset;

/** Decides from the names of its rows and columns whether a matrix has one set of nodes or two. */
public final class MatrixNames {
  final List<String> rows;
  final List<String> columns;
  final boolean oneMode;

  /** Where most names agree, an odd one is taken for a slip, and is named in a warning. */
  public MatrixNames(List<String> rowNames, List<String> columnNames, Dataset dataset) {
    rows = new ArrayList<>(rowNames);
    // R turns "Ann Lee" into "Ann.Lee" and "1" into "X1" when it makes a title of it.
    Map<String, String> mangled = new HashMap<>();
    Set<String> inRows = new HashSet<>(rows);
    if (!inRows.containsAll(columnNames) && !dataset.twoMode) {
      rows.forEach(
          name ->
              mangled.put(
                  name.replaceAll("[^\\p{L}\\p{N}_.]", ".").replaceFirst("^(?=[\\d_])", "X"),
                  name));
    }
    List<String> restored =
        columnNames.stream()
            .map(name -> inRows.contains(name) ? name : mangled.getOrDefault(name, name))
            .collect(Collectors.toList());
    long common = restored.stream().filter(inRows::contains).count();
    oneMode =
        !dataset.twoMode
            && (inRows.equals(new HashSet<>(restored))
                || (2 * common > Math.max(rows.size(), restored.size())
                    && !(counts(rows) && counts(restored))));
    columns = oneMode ? restored : columnNames;
    if (oneMode) {
      mend(dataset);
    }
  }

  /** Names that only count the rows say nothing of who they are. */
  private static boolean counts(List<String> names) {
    return IntStream.of(0, 1)
        .anyMatch(
            first ->
                IntStream.range(0, names.size())
                    .allMatch(i -> names.get(i).equals(Integer.toString(first + i))));
  }

  /**
   * Two odd names are one node if they differ only in case and signs, or stand at the same index of
   * a square.
   */
  private void mend(Dataset dataset) {
    Set<String> inRows = new HashSet<>(rows);
    Set<String> inColumns = new HashSet<>(columns);
    Map<String, Integer> oddRows = new HashMap<>();
    IntStream.range(0, rows.size())
        .filter(r -> !inColumns.contains(rows.get(r)))
        .forEach(r -> oddRows.put(bare(rows.get(r)), r));
    List<String> respelled = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      String name = columns.get(c);
      int r = oddRows.getOrDefault(bare(name), rows.size() == columns.size() ? c : -1);
      if (!inRows.contains(name) && r >= 0 && inColumns.add(rows.get(r))) {
        respelled.add(rows.get(r) + " = " + name);
        rows.set(r, rows.get(r).isEmpty() ? name : rows.get(r));
        columns.set(c, rows.get(r));
      }
    }
    Set<String> lone = new LinkedHashSet<>(rows);
    columns.stream().filter(name -> !lone.remove(name)).forEach(lone::add);
    if (!respelled.isEmpty() || !lone.isEmpty()) {
      dataset.warnings.add(
          "Rows and columns have nearly the same names, so they are one set of nodes"
              + (respelled.isEmpty() ? "" : "; read as the same: " + Words.list(respelled, 6))
              + (lone.isEmpty() ? "" : "; only a row or only a column: " + Words.list(lone, 6))
              + ". --two-mode makes two sets.");
    }
  }

  private static String bare(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
