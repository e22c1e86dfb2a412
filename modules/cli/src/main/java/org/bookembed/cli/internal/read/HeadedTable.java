package org.bookembed.cli.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bookembed.plugin.internal.Indices;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.graph.BookColumns;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.IntervalSet;

/** The rows under a sheet's header, and the copying of their plain columns into a Gephi table. */
final class HeadedTable {
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");
  private static final Pattern DECIMAL = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?\\d{1,3}(?:\\.\\d{3})?");
  private static final Pattern DATE = Pattern.compile("\\d-\\d\\d-\\d\\d(T)?");

  final CellGrid sheet;
  final List<String> header;

  /** The rows that hold data. */
  final int[] rows;

  private final int headerRow;
  private final BitSet taken = new BitSet();

  HeadedTable(CellGrid sheet, int headerRow) {
    this.sheet = sheet;
    this.headerRow = headerRow;
    List<String> titles = sheet.rows.get(headerRow);
    header = titles;
    rows =
        Indices.where(
            sheet.rows.size(),
            i ->
                i > headerRow
                    && !sheet.rows.get(i).equals(titles)
                    && !(titles.size() > 1
                        && sheet.rows.get(i).size() == 1
                        && sheet.cell(i, 0).startsWith("# ")));
    for (int row : rows) {
      if (sheet.rows.get(row).size() > titles.size()) {
        throw sheet.fault(
            row,
            "the row has "
                + sheet.rows.get(row).size()
                + " cells but the header only "
                + titles.size()
                + "; put quotes round a cell that holds the separator");
      }
    }
    if (sheet.endsShort && rows.length > 0) {
      throw sheet.fault(rows[rows.length - 1], "the file ends in the middle of a row");
    }
  }

  /** Returns the column with one of the names, or -1, and keeps it from being copied. */
  int take(List<String> names) {
    int column = CellGrid.column(header, names);
    if (column >= 0) {
      taken.set(column);
    }
    return column;
  }

  Stream<String> values(int column) {
    return Arrays.stream(rows)
        .mapToObj(row -> sheet.cell(row, column))
        .filter(cell -> !cell.isEmpty());
  }

  /** Copies label, times and every column not yet taken to the elements, one for each row. */
  void copy(Element[] elements, Table table, GraphModel model, Consumer<String> warn) {
    int label = take(List.of("label"));
    int times =
        values(CellGrid.column(header, List.of("timeset", "interval")))
                .allMatch(cell -> cell.startsWith("<"))
            ? take(List.of("timeset", "interval"))
            : -1;
    for (int i = 0; i < rows.length; i++) {
      if (!sheet.cell(rows[i], label).isEmpty()) {
        elements[i].setLabel(sheet.cell(rows[i], label));
      }
      if (!sheet.cell(rows[i], times).isEmpty()) {
        addTimes(elements[i], rows[i], sheet.cell(rows[i], times), model);
      }
    }
    for (int c = taken.nextClearBit(0); c < header.size(); c = taken.nextClearBit(c + 1)) {
      if (!header.get(c).isEmpty() || values(c).findAny().isPresent()) {
        Column column = addColumn(table, c, warn);
        for (int i = 0; i < rows.length; i++) {
          String cell = sheet.cell(rows[i], c);
          if (!cell.isEmpty()) {
            elements[i].setAttribute(
                column,
                column.getTypeClass() == String.class
                    ? cell
                    : AttributeUtils.parse(cell, column.getTypeClass()));
          }
        }
      }
    }
  }

  private void addTimes(Element element, int row, String cell, GraphModel model) {
    Matcher date = DATE.matcher(cell);
    if (date.find() && model.getTimeFormat() != TimeFormat.DATETIME) {
      model.setTimeFormat(date.group(1) == null ? TimeFormat.DATE : TimeFormat.DATETIME);
    }
    try {
      Arrays.stream(((IntervalSet) AttributeUtils.parse(cell, IntervalSet.class)).toArray())
          .forEach(element::addInterval);
    } catch (RuntimeException e) {
      throw sheet.fault(
          row, Words.quote(cell) + " is not a set of intervals such as <[1650, 1700]>");
    }
  }

  private Column addColumn(Table table, int c, Consumer<String> warn) {
    String wanted = header.get(c).isEmpty() ? "column " + (c + 1) : header.get(c);
    String title = wanted;
    for (int copy = 2; table.hasColumn(title); copy++) {
      title = wanted + " " + copy;
    }
    if (!title.equals(wanted)) {
      warn.accept(
          sheet
              .fault(
                  headerRow,
                  "there is a column "
                      + Words.quote(wanted)
                      + " already, so this one is called "
                      + Words.quote(title)
                      + ".")
              .getMessage());
    }
    return table.addColumn(title, title, type(c), Origin.DATA, null, false);
  }

  /** A column gets a type only where that loses nothing: "007" and "1.500" stay text. */
  private Class<?> type(int c) {
    if (values(c).findAny().isEmpty()) {
      return BookColumns.typeOf(header.get(c)).orElse(String.class);
    }
    if (values(c).allMatch(cell -> WHOLE.matcher(cell).matches())) {
      return values(c).mapToLong(Long::parseLong).allMatch(v -> v == (int) v)
          ? Integer.class
          : Long.class;
    }
    if (values(c).allMatch(cell -> cell.length() <= 17 && DECIMAL.matcher(cell).matches())
        && !values(c)
            .allMatch(
                cell -> MAYBE_THOUSANDS.matcher(cell).matches() && !cell.matches("-?0\\..*"))) {
      return Double.class;
    }
    return values(c)
            .allMatch(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"))
        ? Boolean.class
        : String.class;
  }
}
