package org.bookembed.data.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bookembed.data.internal.Indices;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.Guard;
import org.bookembed.data.internal.formats.Lines;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.model.Elements;
import org.bookembed.data.internal.model.Field;

/** The rows of a grid under their titles, and the copying of their plain columns into a dataset. */
final class HeadedTable {
  final CellGrid grid;

  /** Has an empty title for a column of row names, and for a grid without a header. */
  final List<String> header = new ArrayList<>();

  /** The rows that hold data. */
  final int[] rows;

  private final BitSet taken = new BitSet();

  /** Takes -1 for a grid without a header. */
  HeadedTable(CellGrid grid, int headerRow, Dataset dataset) {
    this.grid = grid;
    List<String> titles = headerRow < 0 ? List.of() : grid.rows.get(headerRow);
    rows = Indices.where(grid.rows.size(), i -> i > headerRow && !grid.rows.get(i).equals(titles));
    titles.forEach(title -> header.add(Guard.remove(title.strip())));
    int widest = Arrays.stream(rows).map(row -> grid.rows.get(row).size()).max().orElse(0);
    if (headerRow < 0) {
      header.addAll(Collections.nCopies(widest, ""));
    } else if (grid.width(headerRow) > titles.size()) {
      header.addAll(Collections.nCopies(grid.width(headerRow) - titles.size(), ""));
    } else if (rows.length > 0 && !header.get(0).isEmpty() && hasRowNames(titles.size(), dataset)) {
      header.add(0, "");
    }
    for (int row : rows) {
      if (grid.rows.get(row).size() > header.size()) {
        throw grid.fault(
            row,
            "the row has "
                + grid.rows.get(row).size()
                + " cells but the header only "
                + header.size()
                + "; put quotes round a cell that holds the separator");
      }
    }
    if (grid.endsShort && rows.length > 0) {
      throw grid.fault(rows[rows.length - 1], "the file ends in the middle of a row");
    }
    IntStream.range(0, headerRow)
        .filter(row -> grid.rows.get(row).size() >= titles.size())
        .forEach(row -> dataset.leaveOut(grid.place(grid.line(row)), "it stands above the header"));
  }

  /**
   * R writes no title over the names of its rows, which differ from each other. If the last cell of
   * every row is empty, that may also be a stray separator; then the names must look like R's.
   */
  private boolean hasRowNames(int titles, Dataset dataset) {
    if (!Arrays.stream(rows).allMatch(row -> grid.width(row) == titles + 1)
        || values(0).distinct().count() < rows.length) {
      return false;
    }
    long full = values(titles).count();
    boolean counted =
        values(0).allMatch(Lines::isWhole)
            && IntStream.range(1, rows.length)
                .allMatch(
                    i ->
                        Long.parseLong(grid.rows.get(rows[i - 1]).get(0))
                            < Long.parseLong(grid.rows.get(rows[i]).get(0)));
    boolean found =
        full > 0
            || grid.endsInQuotes
            || (counted && titles > 2 && values(1).noneMatch(Lines::isWhole));
    if (full < rows.length && (found || counted)) {
      dataset.warnings.add(
          "Every row has one cell more than the header; "
              + (found
                  ? "the first is read as R's row name."
                  : "the last is empty and is passed over. If the first holds row names, start the"
                      + " header with a separator."));
    }
    return found;
  }

  /** Returns the column with one of the names, or -1, and keeps it from being copied. */
  int take(List<String> names) {
    return take(CellGrid.column(header, names));
  }

  int take(int column) {
    if (column >= 0) {
      taken.set(column);
    }
    return column;
  }

  Stream<String> values(int column) {
    return Arrays.stream(rows).mapToObj(row -> grid.cell(row, column)).filter(Objects::nonNull);
  }

  /** Copies a column to a field; {@code target} has the element of each row, or -1. */
  void copy(int column, Field field, int[] target) {
    for (int i = 0; i < rows.length && column >= 0; i++) {
      String text = grid.cell(rows[i], column);
      if (target[i] >= 0 && text != null) {
        field.set(target[i], text);
      }
    }
  }

  /** Copies every column that is not taken. */
  void copyRest(Elements elements, int[] target, Dataset dataset) {
    for (int c = taken.nextClearBit(0); c < header.size(); c = taken.nextClearBit(c + 1)) {
      if (!header.get(c).isEmpty() || values(c).findAny().isPresent()) {
        String written = header.get(c).isEmpty() ? "column " + (c + 1) : header.get(c);
        // Writing puts "_" behind a title that the table needs for itself.
        String bare = written.replaceFirst("_+$", "");
        String title =
            !bare.equals(written) && header.stream().anyMatch(bare::equalsIgnoreCase)
                ? bare
                : written;
        String id = written;
        for (int copy = 2; elements.byId(id).isPresent(); copy++) {
          id = written + " " + copy;
        }
        if (!id.equals(written)) {
          dataset.warnings.add(
              "There is a column "
                  + Words.quote(written)
                  + " already, so the second one is called "
                  + Words.quote(id)
                  + ".");
        }
        copy(c, elements.field(id, id.equals(written) ? title : id), target);
      }
    }
  }
}
