package org.bookembed.cli.internal.read;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bookembed.plugin.internal.InputException;
import org.bookembed.plugin.internal.Words;
import org.bookembed.plugin.internal.order.NumberText;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;

/** Reads edges from a table. It never guesses: without a header it knows, it says so. */
public final class EdgeTable {
  /** What the rows of a table are. */
  public enum Kind {
    EDGES,
    ADJACENCY,
    MATRIX
  }

  private static final List<String> SOURCE =
      List.of("source", "from", "sourceid", "fromid", "fromnodeid", "src", "node1", "vertex1");
  private static final List<String> TARGET =
      List.of(
          "target", "to", "targetid", "toid", "tonodeid", "dst", "destination", "node2", "vertex2");

  private final CellGrid sheet;
  private final GraphModel model;
  private final Graph graph;

  private EdgeTable(CellGrid sheet, GraphModel model) {
    this.sheet = sheet;
    this.model = model;
    graph = model.getGraph();
  }

  static boolean isHeader(List<String> row) {
    return CellGrid.column(row, SOURCE) >= 0 && CellGrid.column(row, TARGET) >= 0;
  }

  public static void read(
      List<CellGrid> sheets, Kind kind, GraphModel model, Consumer<String> warn) {
    List<CellGrid> usable =
        sheets.stream()
            .filter(s -> kind == Kind.EDGES ? s.find(EdgeTable::isHeader) >= 0 : !s.rows.isEmpty())
            .collect(Collectors.toList());
    if (usable.isEmpty()) {
      CellGrid first =
          sheets.stream()
              .filter(s -> !s.rows.isEmpty())
              .findFirst()
              .orElseThrow(() -> new InputException("the table is empty"));
      throw first.fault(
          0,
          "no header names a Source and a Target column (or From and To); this row has "
              + Words.list(first.rows.get(0), 6)
              + ". Add such a header, or give --table adjacency or --table matrix");
    }
    if (usable.size() > 1) {
      warn.accept(
          "Several sheets hold edges; only " + Words.quote(usable.get(0).name) + " is read.");
    }
    EdgeTable table = new EdgeTable(usable.get(0), model);
    if (kind == Kind.EDGES) {
      table.edges(warn);
    } else if (kind == Kind.ADJACENCY) {
      table.adjacency();
    } else {
      table.matrix();
    }
  }

  private void edges(Consumer<String> warn) {
    int headerRow = sheet.find(EdgeTable::isHeader);
    HeadedTable records = new HeadedTable(sheet, headerRow);
    int source = records.take(SOURCE);
    int target = records.take(TARGET);
    for (int end : new int[] {source, target}) {
      if (records.header.stream().filter(records.header.get(end)::equalsIgnoreCase).count() > 1) {
        throw sheet.fault(
            headerRow, "two columns are called " + Words.quote(records.header.get(end)));
      }
    }
    int id = records.take(List.of("id"));
    int kind = records.take(List.of("kind"));
    int weight = records.take(List.of("weight"));
    int type =
        records
                .values(CellGrid.column(records.header, List.of("type")))
                .allMatch(cell -> cell.matches("(?i)(un)?directed"))
            ? records.take(List.of("type"))
            : -1;
    boolean comma = hasDecimalComma(records, weight, warn);
    Edge[] edges = new Edge[records.rows.length];
    Set<String> named = records.values(id).collect(Collectors.toSet());
    for (int i = 0; i < edges.length; i++) {
      int row = records.rows[i];
      String name = sheet.cell(row, id);
      for (name = name.isEmpty() ? Integer.toString(i) : name;
          sheet.cell(row, id).isEmpty() && named.contains(name); ) {
        name += "_";
      }
      int label = sheet.cell(row, kind).isEmpty() ? 0 : model.addEdgeType(sheet.cell(row, kind));
      edges[i] =
          add(
              row,
              model
                  .factory()
                  .newEdge(
                      name,
                      end(row, source, "source"),
                      end(row, target, "target"),
                      label,
                      weight(row, sheet.cell(row, weight), comma, 1),
                      !sheet.cell(row, type).equalsIgnoreCase("undirected")));
    }
    records.copy(edges, model.getEdgeTable(), model, warn);
  }

  private static boolean hasDecimalComma(HeadedTable records, int column, Consumer<String> warn) {
    Predicate<Boolean> fits =
        comma -> records.values(column).allMatch(cell -> NumberText.parse(cell, comma) != null);
    Optional<String> example =
        records.values(column).filter(cell -> cell.contains(",")).findFirst();
    if (example.isEmpty() || !fits.test(true)) {
      return false;
    }
    boolean ambiguous = fits.test(false);
    if (ambiguous) {
      warn.accept(
          "The weight "
              + Words.quote(example.get())
              + " is ambiguous; its comma was read as a thousands separator. Write weights with a"
              + " decimal point only.");
    }
    return !ambiguous;
  }

  private double weight(int row, String cell, boolean comma, double absent) {
    BigDecimal number = NumberText.parse(cell, comma);
    if (number != null || cell.isEmpty()) {
      return number == null ? absent : number.doubleValue();
    }
    if (cell.matches("(?i)nan|[+-]?inf(inity)?")) {
      return cell.equalsIgnoreCase("nan")
          ? Double.NaN
          : cell.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    throw sheet.fault(row, "the weight " + Words.quote(cell) + " is not a number");
  }

  private void adjacency() {
    for (int row = 0; row < sheet.rows.size(); row++) {
      Node source = end(row, 0, "first cell");
      for (int column = 1; column < sheet.rows.get(row).size(); column++) {
        if (!sheet.cell(row, column).isEmpty()) {
          link(row, source, end(row, column, "target"), 1);
        }
      }
    }
  }

  private void matrix() {
    for (int row = 1; row < sheet.rows.size(); row++) {
      Node source = end(row, 0, "first cell");
      for (int column = 1; column < sheet.rows.get(row).size(); column++) {
        Node target = end(0, column, "name of column " + (column + 1));
        double weight = weight(row, sheet.cell(row, column), false, 0);
        if (weight != 0) {
          link(row, source, target, weight);
        }
      }
    }
  }

  private void link(int row, Node source, Node target, double weight) {
    add(
        row,
        model
            .factory()
            .newEdge(Integer.toString(graph.getEdgeCount()), source, target, 0, weight, true));
  }

  private Node end(int row, int column, String what) {
    if (sheet.cell(row, column).isEmpty()) {
      throw sheet.fault(row, "the " + what + " is missing");
    }
    return NodeTable.node(model, sheet.cell(row, column));
  }

  private Edge add(int row, Edge edge) {
    if (graph.hasEdge(edge.getId())) {
      throw sheet.fault(row, "the edge id " + Words.quote(edge.getId()) + " is used twice");
    }
    edge.setColor(new Color(0, true));
    try {
      graph.addEdge(edge);
    } catch (IllegalArgumentException e) {
      throw sheet.fault(
          row,
          "Gephi cannot hold a directed and an undirected edge between the same nodes unless their"
              + " Kind differs");
    }
    return edge;
  }
}
