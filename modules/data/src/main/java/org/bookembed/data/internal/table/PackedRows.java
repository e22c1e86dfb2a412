package org.bookembed.data.internal.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Rows of text in one buffer. A cell becomes a string only when it is asked for, which spares the
 * garbage collector the millions of objects of a large table.
 */
final class PackedRows extends AbstractList<List<String>> implements RandomAccess {
  private final StringBuilder text = new StringBuilder();

  /** Where each cell begins in the text, and which cell each row begins with; then the ends. */
  private int[] cellStart = new int[16];

  private int[] rowStart = new int[16];
  private int rows;

  @Override
  public boolean add(List<String> row) {
    int cells = rowStart[rows];
    for (String cell : row) {
      cellStart = with(cellStart, ++cells, text.append(cell).length());
    }
    rowStart = with(rowStart, ++rows, cells);
    return true;
  }

  private static int[] with(int[] values, int index, int value) {
    int[] longer = index < values.length ? values : Arrays.copyOf(values, 2 * index);
    longer[index] = value;
    return longer;
  }

  @Override
  public int size() {
    return rows;
  }

  @Override
  public List<String> get(int row) {
    int first = rowStart[Objects.checkIndex(row, rows)];
    int width = rowStart[row + 1] - first;
    return new AbstractList<>() {
      @Override
      public int size() {
        return width;
      }

      @Override
      public String get(int column) {
        int cell = first + Objects.checkIndex(column, width);
        return text.substring(cellStart[cell], cellStart[cell + 1]);
      }
    };
  }
}
