package org.bookembed.cli.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.bookembed.cli.internal.file.Guard;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeSet;
import org.jspecify.annotations.Nullable;

/** Writes edge and node tables that Gephi and spreadsheets open, with users' text kept as text. */
public final class CsvWriter {

  private CsvWriter() {}

  public static void edges(GraphModel model, OutputStream out) throws IOException {
    Map<String, Function<Edge, @Nullable Object>> cells = new LinkedHashMap<>();
    cells.put("Source", edge -> edge.getSource().getId());
    cells.put("Target", edge -> edge.getTarget().getId());
    cells.put("Type", edge -> edge.isDirected() ? "Directed" : "Undirected");
    if (Arrays.stream(model.getGraph().getEdges().toArray())
        .anyMatch(edge -> edge.getTypeLabel() != null)) {
      cells.put("Kind", Edge::getTypeLabel);
    }
    write(model, model.getEdgeTable(), model.getGraph().getEdges().toArray(), cells, out);
  }

  public static void nodes(GraphModel model, OutputStream out) throws IOException {
    write(
        model,
        model.getNodeTable(),
        model.getGraph().getNodes().toArray(),
        new LinkedHashMap<>(),
        out);
  }

  private static <E extends Element> void write(
      GraphModel model,
      Table table,
      E[] rows,
      Map<String, Function<E, @Nullable Object>> cells,
      OutputStream out)
      throws IOException {
    for (Column column : table.toArray()) {
      boolean times = column.getId().equals("timeset");
      String title = times ? "timeset" : NodeColumn.title(column);
      while (cells.keySet().stream().anyMatch(title::equalsIgnoreCase)) {
        title += "_";
      }
      if (!times || model.isDynamic()) {
        boolean pairs =
            times
                && Arrays.stream(rows)
                    .map(row -> row.getAttribute(column))
                    .allMatch(set -> set == null || ((TimeSet<?>) set).size() == 2);
        cells.put(
            title,
            row ->
                pairs
                    ? TimeText.notAnInterval(row.getAttribute(column), model)
                    : row.getAttribute(column));
      }
    }
    CSVPrinter printer =
        CSVFormat.RFC4180
            .builder()
            .setRecordSeparator('\n')
            .build()
            .print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    printer.printRecord(cells.keySet().stream().map(Guard::add).toArray());
    for (E row : rows) {
      for (Function<E, @Nullable Object> cell : cells.values()) {
        Object value = cell.apply(row);
        printer.print(
            value == null
                ? ""
                : value instanceof Number || value instanceof Boolean
                    ? value.toString()
                    : Guard.add(TimeText.print(value, model)));
      }
      printer.println();
    }
    printer.flush();
  }
}
