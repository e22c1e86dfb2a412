package org.bookembed.data.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.bookembed.data.internal.file.Guard;
import org.bookembed.data.internal.network.Attribute;
import org.bookembed.data.internal.network.Network;
import org.bookembed.data.internal.network.Rows;
import org.jspecify.annotations.Nullable;

/** Writes edge and node tables that Gephi and spreadsheets open, with users' text kept as text. */
public final class CsvWriter {
  private CsvWriter() {}

  public static void edges(Network network, OutputStream out) throws IOException {
    Map<String, IntFunction<@Nullable Object>> cells = new LinkedHashMap<>();
    cells.put("Source", e -> network.nodes.id(network.source(e)));
    cells.put("Target", e -> network.nodes.id(network.target(e)));
    cells.put("Type", e -> network.isDirected(e) ? "Directed" : "Undirected");
    if (network.hasKinds()) {
      cells.put("Kind", network::kind);
    }
    write(network, network.edges, cells, out);
  }

  public static void nodes(Network network, OutputStream out) throws IOException {
    write(network, network.nodes, new LinkedHashMap<>(), out);
  }

  private static void write(
      Network network,
      Rows rows,
      Map<String, IntFunction<@Nullable Object>> cells,
      OutputStream out)
      throws IOException {
    for (Attribute column : rows.attributes) {
      boolean times = column.id.equals("timeset");
      String title = times ? "timeset" : column.title;
      while (cells.keySet().stream().anyMatch(title::equalsIgnoreCase)) {
        title += "_";
      }
      if (!times || network.isDynamic()) {
        boolean pairs =
            times
                && IntStream.range(0, rows.size)
                    .mapToObj(column::cell)
                    .allMatch(set -> set == null || CellText.spells(set).size() == 2);
        cells.put(
            title, row -> pairs ? CellText.notAnInterval(column.cell(row)) : column.cell(row));
      }
    }
    CSVPrinter printer =
        CSVFormat.RFC4180
            .builder()
            .setRecordSeparator('\n')
            .build()
            .print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    printer.printRecord(cells.keySet().stream().map(Guard::add).toArray());
    for (int row = 0; row < rows.size; row++) {
      for (IntFunction<@Nullable Object> cell : cells.values()) {
        Object value = cell.apply(row);
        printer.print(
            value == null
                ? ""
                : value instanceof Number || value instanceof Boolean
                    ? value.toString()
                    : Guard.add(value.toString()));
      }
      printer.println();
    }
    printer.flush();
  }
}
