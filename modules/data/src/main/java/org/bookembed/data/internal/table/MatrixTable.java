package org.bookembed.data.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.model.Amounts;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.order.Missing;

/** Reads a table that is a matrix, with or without names for its rows and its columns. */
final class MatrixTable {
  private MatrixTable() {}

  static void read(CellGrid grid, Dataset dataset) {
    List<String> top = grid.rows.get(0);
    int widest = grid.rows.stream().skip(1).mapToInt(List::size).max().orElse(0);
    List<String> left =
        IntStream.range(1, grid.rows.size())
            .mapToObj(row -> Objects.toString(grid.cell(row, 0), ""))
            .collect(Collectors.toList());
    boolean textOnTop = !top.stream().allMatch(MatrixTable::isEntry);
    // Without a cell in the corner, the header is one shorter than the rows.
    boolean shortHeader = !top.get(0).isEmpty() && widest == top.size() + 1;
    boolean rowNames =
        top.get(0).isEmpty()
            || shortHeader
            || !left.stream().allMatch(MatrixTable::isEntry)
            || (left.equals(top.subList(1, top.size()))
                && new HashSet<>(left).size() == left.size()
                && left.size() > 1);
    int firstRow = rowNames || textOnTop ? 1 : 0;
    int firstColumn = rowNames ? 1 : 0;
    List<String> columns =
        firstRow == 0
            ? Matrix.numbered(top.size(), dataset, grid.line(0))
            : names(grid, rowNames && !shortHeader ? 1 : 0);
    int height = grid.rows.size() - firstRow;
    List<String> rows =
        rowNames
            ? left
            : height == columns.size() ? columns : Matrix.numbered(height, dataset, grid.line(0));
    MatrixNames names = new MatrixNames(rows, columns, dataset);
    if (names.rows.contains("")) {
      throw grid.fault(1 + names.rows.indexOf(""), "the name of the row is missing");
    }
    if (names.columns.contains("")) {
      throw grid.fault(
          0, "the name of column " + (firstColumn + 1 + names.columns.indexOf("")) + " is missing");
    }
    Matrix matrix = new Matrix(names, dataset, grid.line(0));
    // The cells that are filled below and above the diagonal.
    long[] filled = new long[2];
    for (int row = firstRow; row < grid.rows.size(); row++) {
      if (grid.rows.get(row).size() > firstColumn + columns.size()) {
        throw grid.fault(row, "the row has more cells than there are columns");
      }
      for (int c = firstColumn; c < grid.rows.get(row).size(); c++) {
        String cell = grid.cell(row, c);
        if (cell != null) {
          matrix.set(row - firstRow, c - firstColumn, cell, grid.line(row));
          filled[c - firstColumn < row - firstRow ? 0 : 1] +=
              c - firstColumn == row - firstRow || Missing.isNoNumber(cell) ? 0 : 1;
        }
      }
    }
    boolean triangle =
        names.oneMode
            && names.rows.equals(names.columns)
            && height > 2
            && Math.min(filled[0], filled[1]) == 0
            && filled[0] + filled[1] == height * (height - 1L) / 2;
    if (triangle) {
      dataset.warnings.add(
          "Only one side of the diagonal is filled, so the edges are undirected. For directed ones,"
              + " write 0 on the other side.");
    }
    matrix.addTo(triangle, grid.line(0));
  }

  private static List<String> names(CellGrid grid, int from) {
    return IntStream.range(from, grid.rows.get(0).size())
        .mapToObj(c -> Objects.toString(grid.cell(0, c), ""))
        .collect(Collectors.toList());
  }

  private static boolean isEntry(String cell) {
    return Missing.isNoNumber(cell)
        || Amounts.parse(cell, false) != null
        || Amounts.parse(cell, true) != null;
  }
}
