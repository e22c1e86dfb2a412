package org.bookembed.cli.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.cli.internal.write.CsvWriter;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NaturalText;
import org.bookembed.solver.OrderedGraph;

/**
 * The rows of a table as trimmed text, without blank rows and without empty cells at their ends.
 */
final class CellGrid {
  /** The header is looked for in this many rows, below a title or notes. */
  static final int HEADER_ROWS = 50;

  final String name;
  final List<List<String>> rows = new ArrayList<>();

  /** Whether the file stops, without a line break, in a row that is shorter than the one before. */
  boolean endsShort;

  private final List<Long> lines = new ArrayList<>();

  /** The name is empty for a text file. */
  CellGrid(String name) {
    this.name = name;
  }

  void add(List<String> cells, long line) {
    int size = cells.size();
    while (size > 0 && NaturalText.trim(cells.get(size - 1)).isEmpty()) {
      size--;
    }
    if (size > 0) {
      if (rows.size() > OrderedGraph.MAX_EDGES + HEADER_ROWS) {
        throw new InputException("the limit is " + Words.count(OrderedGraph.MAX_EDGES, "row"));
      }
      rows.add(
          List.of(
              cells.stream()
                  .limit(size)
                  .map(cell -> CsvWriter.unguard(NaturalText.trim(cell)))
                  .toArray(String[]::new)));
      lines.add(line);
    }
  }

  /** Returns the first row near the top that passes the test, or -1. */
  int find(Predicate<List<String>> isHeader) {
    return IntStream.range(0, Math.min(rows.size(), HEADER_ROWS))
        .filter(i -> isHeader.test(rows.get(i)))
        .findFirst()
        .orElse(-1);
  }

  String cell(int row, int column) {
    return column >= 0 && column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  InputException fault(int row, String cause) {
    return new InputException(
        (name.isEmpty() ? "line " : "sheet " + Words.quote(name) + ", row ")
            + lines.get(row)
            + ": "
            + cause);
  }

  /** Returns the column that has the first of the names that any has, or -1. */
  static int column(List<String> header, List<String> names) {
    List<String> plain =
        header.stream()
            .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[\\h_#-]+", ""))
            .collect(Collectors.toList());
    return names.stream().mapToInt(plain::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }
}
