package org.bookembed.data.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bookembed.data.internal.InputException;
import org.bookembed.data.internal.Words;
import org.bookembed.data.internal.file.InputFile;
import org.bookembed.data.internal.model.Dataset;
import org.bookembed.data.internal.network.Rows;
import org.bookembed.data.internal.order.Missing;
import org.jspecify.annotations.Nullable;

/** A table with a record in each row, of which the user has named some columns. */
public final class RecordTable {
  final HeadedTable table;
  final CellGrid grid;

  /** Finds the header that has the titles, or throws {@link InputException}. */
  RecordTable(InputFile file, List<String> wanted, Dataset dataset) throws IOException {
    Predicate<List<String>> isHeader =
        row -> wanted.stream().allMatch(title -> column(row, title) >= 0);
    Optional<CellGrid> found =
        Tables.grids(file, isHeader, dataset).stream()
            .filter(sheet -> sheet.find(isHeader) >= 0)
            .findFirst();
    if (found.isEmpty()) {
      List<String> titles = titles(file);
      throw new InputException(
          "it has no column "
              + Words.examples(
                  wanted.stream()
                      .filter(title -> column(titles, title) < 0)
                      .collect(Collectors.toList()))
              + "; its columns are "
              + Words.list(titles, 20));
    }
    grid = found.get();
    dataset.place = grid::place;
    table = new HeadedTable(grid, grid.find(isHeader), dataset);
  }

  /** Returns the titles of a table's columns. */
  public static List<String> titles(InputFile file) throws IOException {
    Predicate<List<String>> isHeader = row -> row.size() > 1;
    return Tables.grids(file, isHeader, new Dataset()).stream()
        .filter(grid -> grid.find(isHeader) >= 0)
        .findFirst()
        .map(grid -> grid.rows.get(grid.find(isHeader)))
        .orElseThrow(() -> new InputException("it has no row with two or more titles"));
  }

  private static int column(List<String> header, String title) {
    return header.contains(title)
        ? header.indexOf(title)
        : IntStream.range(0, header.size())
            .filter(i -> Rows.canonical(header.get(i)).equalsIgnoreCase(Rows.canonical(title)))
            .findFirst()
            .orElse(-1);
  }

  int column(String title) {
    return column(table.header, title);
  }

  /** Returns what gives a column's text in a row, or null where it has no value. */
  IntFunction<@Nullable String> values(int column) {
    Predicate<String> missing = Missing.among(table.values(column));
    return row -> {
      String text = Rows.canonical(Objects.toString(grid.cell(row, column), ""));
      return text.isEmpty() || missing.test(text) ? null : text;
    };
  }
}
