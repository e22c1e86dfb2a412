package org.bookembed.data.internal.table;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.Guard;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Heap;
import org.bookembed.solver.OrderedGraph;
import org.jspecify.annotations.Nullable;

/** The rows of a table as text, without blank rows and without empty cells at their ends. */
public final class CellGrid {
  /** The header is looked for in this many rows, below a title or notes. */
  static final int HEADER_ROWS = 50;

  private static final Pattern FILLER = Pattern.compile("[\\h_#%-]+");

  /** Empty for a text file. */
  public final String name;

  final List<List<String>> rows = new PackedRows();

  /** The comment lines above the table. */
  final List<String> comments = new ArrayList<>();

  /** Whether the file stops, without a line break, in a row that is shorter than the one before. */
  boolean endsShort;

  /** Whether some row ends in an empty cell in quotes, which no stray separator makes. */
  boolean endsInQuotes;

  boolean semicolons;

  /** What the reader had to decide, as whole sentences. */
  public final Set<String> warnings = new LinkedHashSet<>();

  /** The cells whose values are not known. */
  public final List<String> unknown = new ArrayList<>();

  private int[] lines = new int[16];
  private int[] widths = new int[16];
  private long cells;

  public CellGrid(String name) {
    this.name = name;
  }

  public void add(List<String> row, long line) {
    int size = row.size();
    while (size > 0 && row.get(size - 1).isEmpty()) {
      size--;
    }
    cells += size + 1;
    if (rows.size() > OrderedGraph.MAX_EDGES + HEADER_ROWS || 40 * cells > Heap.BYTES) {
      throw new InputException(
          place((int) line)
              + ": the table would pass the limit of "
              + (40 * cells > Heap.BYTES
                  ? Heap.advice()
                  : Words.count(OrderedGraph.MAX_EDGES, "row")));
    }
    if (size > 0) {
      lines = lines.length > rows.size() ? lines : Arrays.copyOf(lines, 2 * lines.length);
      lines[rows.size()] = (int) line;
      widths = widths.length > rows.size() ? widths : Arrays.copyOf(widths, lines.length);
      widths[rows.size()] = row.size();
      rows.add(row.subList(0, size));
    }
  }

  /** Returns the first row near the top that passes the test, or -1. */
  int find(Predicate<List<String>> isHeader) {
    return IntStream.range(0, Math.min(rows.size(), HEADER_ROWS))
        .filter(i -> isHeader.test(rows.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the text of a cell, or null if it is empty. */
  @Nullable String cell(int row, int column) {
    List<String> cellsOfRow = rows.get(row);
    String text = column < 0 || column >= cellsOfRow.size() ? "" : cellsOfRow.get(column);
    return text.isEmpty() ? null : Guard.remove(text);
  }

  /** Returns how many cells a row has, the empty ones at its end included. */
  int width(int row) {
    return widths[row];
  }

  int line(int row) {
    return lines[row];
  }

  String place(int line) {
    return (name.isEmpty() ? "line " : "sheet " + Words.quote(name) + ", row ") + line;
  }

  InputException fault(int row, String cause) {
    return new InputException(place(lines[row]) + ": " + cause);
  }

  /** Returns the node that a cell names. Accents match however they are encoded. */
  int node(int row, int column, String what, Dataset dataset) {
    String id = cell(row, column);
    if (id == null) {
      throw fault(row, "the " + what + " is missing");
    }
    if (id.getBytes(StandardCharsets.UTF_8).length > id.length() && !dataset.hasNode(id)) {
      id =
          Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
              .map(form -> Normalizer.normalize(rows.get(row).get(column), form))
              .filter(dataset::hasNode)
              .findFirst()
              .orElse(id);
    }
    if (!id.equals(id.strip())) {
      dataset.warnings.add(
          "Some ids have spaces inside their quotes. These count, so such a node is not the one"
              + " without them.");
    }
    return dataset.node(id, lines[row]);
  }

  /** Returns the column that has the first of the names that any has, or -1. */
  static int column(List<String> header, List<String> names) {
    return columns(header, names).findFirst().orElse(-1);
  }

  /** Returns the columns that have the names, in the order of the names. */
  static IntStream columns(List<String> header, List<String> names) {
    List<String> plain =
        header.stream()
            .map(title -> FILLER.matcher(title.toLowerCase(Locale.ROOT)).replaceAll(""))
            .collect(Collectors.toList());
    return names.stream().mapToInt(plain::indexOf).filter(i -> i >= 0);
  }
}
