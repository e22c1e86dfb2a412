package org.bookembed.cli.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.bookembed.plugin.internal.graph.NodeColumn;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.jspecify.annotations.Nullable;

/** Writes edge and node tables that Gephi and spreadsheets open, with users' text kept as text. */
public final class CsvWriter {
  /** Text that a spreadsheet would run as a formula, after any guards that it already has. */
  private static final Pattern FORMULA =
      Pattern.compile("'*(?:[=@\\t\\r].*|[+-](?![\\d.,]*(?:[eE][+-]?\\d+)?$).*)", Pattern.DOTALL);

  private CsvWriter() {}

  public static void edges(GraphModel model, OutputStream out) throws IOException {
    Map<String, Function<Edge, @Nullable Object>> cells = new LinkedHashMap<>();
    cells.put("Source", edge -> edge.getSource().getId());
    cells.put("Target", edge -> edge.getTarget().getId());
    cells.put("Type", edge -> edge.isDirected() ? "Directed" : "Undirected");
    if (model.getEdgeTypeCount() > 1) {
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
        cells.put(title, row -> row.getAttribute(column));
      }
    }
    CSVPrinter printer =
        CSVFormat.RFC4180
            .builder()
            .setRecordSeparator('\n')
            .build()
            .print(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    printer.printRecord(cells.keySet().stream().map(CsvWriter::guard).toArray());
    for (E row : rows) {
      printer.printRecord(
          cells.values().stream()
              .map(
                  cell -> {
                    Object value = cell.apply(row);
                    return value == null
                        ? ""
                        : value instanceof Number
                            ? value.toString()
                            : guard(
                                AttributeUtils.print(
                                    value, model.getTimeFormat(), model.getTimeZone()));
                  })
              .toArray());
    }
    printer.flush();
  }

  private static String guard(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }

  /** Takes off the apostrophe that writing puts before a would-be formula. */
  public static String unguard(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
  }
}
